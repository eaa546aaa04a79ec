#include "jointlife/widgets/results/pane_view.h"

#include "jointlife/io/tables/table_writer.h"
#include "jointlife/io/workbooks/workbook.h"
#include "jointlife/widgets/base/file_dialogs.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/figures/figure_dialog.h"
#include "jointlife/widgets/figures/spot_menus.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "jointlife/widgets/plots/sketch_view.h"
#include "jointlife/widgets/scene/assembly_controls.h"
#include "jointlife/widgets/scene/scene_controls.h"
#include "jointlife/widgets/scene/scene_view.h"
#include "jointlife/widgets/scene/spot_controls.h"
#include "jointlife/widgets/tables/result_table_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QToolButton>

namespace jointlife {

PaneView::PaneView(const Pane& pane, QWidget* parent)
    : QFrame(parent), title_(plainLabel({}, "heading"))
{
    setObjectName(qs("pane:" + pane.key));
    setProperty("role", "card");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 3);
    layout->setSpacing(0);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(6, 0, 0, 0);
    header->addWidget(title_, 1);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    title_->setMinimumHeight(20);
    layout->addLayout(header);

    if (std::holds_alternative<Plot>(pane.content)) {
        layout->addWidget(plot_ = new PlotWidget, 1);
        addPlotButtons(*header);
    } else if (std::holds_alternative<Sketch>(pane.content)) {
        layout->addWidget(sketch_ = new SketchView, 1);
        connect(sketch_, &SketchView::dimensionClicked, this, &PaneView::dimensionClicked);
    } else if (std::holds_alternative<std::shared_ptr<const Scene>>(pane.content)) {
        layout->addWidget(scene_ = new SceneView, 1);
        header->addWidget(sceneControls_ = new SceneControls(*scene_));
        connect(scene_, &SceneView::picked, this, &PaneView::inputsPicked);
        layout->addWidget(assemblyControls_ = new AssemblyControls(*scene_));
        layout->addWidget(spotControls_ = new SpotControls(*scene_));
        const auto save = [this](const SceneSettings& scene) {
            FigureSettings edited = settings_;
            edited.scene = scene;
            Q_EMIT settingsEdited(edited);
        };
        connect(scene_, &SceneView::edited, this, save);
        connect(sceneControls_, &SceneControls::edited, this, save);
        connect(assemblyControls_, &AssemblyControls::edited, this, save);
        connect(spotControls_, &SpotControls::edited, this, save);
    } else {
        layout->addWidget(table_ = new ResultTableView, 1);
        header->addWidget(filter_ = new QLineEdit);
        filter_->setObjectName(qs("filter:" + pane.key));
        filter_->setPlaceholderText(tr("Filter"));
        filter_->setClearButtonEnabled(true);
        filter_->setFixedWidth(150);
        connect(filter_, &QLineEdit::textChanged, table_, &ResultTableView::setFilter);
        connect(table_, &ResultTableView::picked, this, &PaneView::inputsPicked);
    }
    addExports(*header, pane);
    connectSpots();
}

void PaneView::connectSpots()
{
    if (plot_ != nullptr) {
        connect(plot_, &PlotWidget::menuRequested, this,
                [this](const PlotSpot& spot, QPoint onScreen) {
                    showSpotMenu(onScreen, [&](QMenu& menu, const FigureEdit& edit) {
                        offerAnnotations(menu, spot, curveKeys_, settings_, edit);
                    });
                });
        connect(plot_, &PlotWidget::annotationMoved, this,
                [this](std::size_t number, std::array<double, 2> offset) {
                    if (FigureSettings edited = settings_; number < edited.annotations.size()) {
                        edited.annotations[number].offset = offset;
                        Q_EMIT settingsEdited(edited);
                    }
                });
    } else if (scene_ != nullptr) {
        connect(scene_, &SceneView::menuRequested, this, [this](QPoint onScreen) {
            showSpotMenu(onScreen, [&](QMenu& menu, const FigureEdit& edit) {
                offerProbes(menu, scene_->placeUnderCursor(), settings_, edit);
            });
        });
    }
}

void PaneView::showSpotMenu(QPoint onScreen,
                            const std::function<void(QMenu&, const FigureEdit&)>& fill)
{
    if (!hasControls_) {
        return;
    }
    auto* menu = new QMenu(window());
    menu->setObjectName("spotMenu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fill(*menu, [self = QPointer(this)](const FigureSettings& settings) {
        if (!self.isNull()) {
            Q_EMIT self->settingsEdited(settings);
        }
    });
    menu->addSeparator();
    menu->addAction(tr("Edit and save the figure…"), this, &PaneView::editFigure);
    menu->popup(onScreen);
}

void PaneView::editFigure()
{
    const QPointer self(this); // new results may replace this view meanwhile
    FigureDialog dialog(figure(), window());
    if (dialog.exec() == QDialog::Accepted && !self.isNull()) {
        Q_EMIT settingsEdited(dialog.settings());
    }
}

void PaneView::hideControls()
{
    hasControls_ = false;
    for (QWidget* child : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (child != title_ && child != plot_ && child != sketch_ && child != scene_ &&
            child != table_) {
            child->hide();
        }
    }
    for (QWidget* child : findChildren<QWidget*>()) {
        child->setFocusPolicy(Qt::NoFocus); // the arrow keys belong to the lecture
    }
    if (plot_ != nullptr) {
        plot_->setHandlesEnabled(false);
    } else if (sketch_ != nullptr) {
        sketch_->setEnabled(false);
    }
}

void PaneView::display(std::shared_ptr<const Pane> shown, const EvaluatedItem& source)
{
    const Pane& pane = *shown;
    const FigureSettings settings = source.settingsAt({source.id, pane.key});
    source_ = source;
    title_->setText(settings.title.empty() ? translate(pane.title) : qs(settings.title));
    pane_ = std::move(shown);
    settings_ = settings;
    if (const auto* plot = std::get_if<Plot>(&pane.content)) {
        displayPlot(*plot);
    } else if (const auto* sketch = std::get_if<Sketch>(&pane.content)) {
        sketch_->setSketch(*sketch);
    } else if (const auto* scene = std::get_if<std::shared_ptr<const Scene>>(&pane.content)) {
        scene_->setScene(*scene, settings.scene);
        sceneControls_->refresh();
        assemblyControls_->refresh();
        spotControls_->refresh();
    } else {
        const auto& table = std::get<ResultTable>(pane.content);
        filter_->setVisible(table.pick || table.rowCount() > 24 || !filter_->text().isEmpty());
        table_->setTable(table);
    }
    if (!hasControls_) {
        hideControls();
    }
}

Figure PaneView::figure() const
{
    return {*pane_, settings_, source_};
}

void PaneView::addExports(QHBoxLayout& header, const Pane& pane)
{
    auto* menu = new QMenu(this);
    const auto addFile = [this, menu](const QString& text, const QString& format,
                                      const QString& ending,
                                      const std::function<std::string()>& bytes) {
        menu->addAction(text, this, [=, this] {
            exportToFile(this, format, safeFileName(title_->text()) + ending, bytes);
        });
    };
    if (isFigure(pane)) {
        menu->addAction(tr("Edit and save the figure…"), this, &PaneView::editFigure);
        menu->addAction(tr("Copy the figure"), this, [this] { copyFigure(figure(), this); });
    }
    if (plot_ != nullptr || table_ != nullptr) {
        const auto numbers = [this] {
            return plot_ != nullptr ? numbersOf(printedPlot(figure()))
                                    : std::get<ResultTable>(pane_->content);
        };
        addFile(tr("Its numbers as CSV…"), "CSV", ".csv",
                [numbers] { return "\uFEFF" + writeDelimited(numbers(), ','); });
        addFile(tr("Its numbers as a workbook…"), "Excel", ".xlsx", [this, numbers] {
            return writeWorkbook({{title_->text().toStdString(), numbers()}});
        });
    }
    if (scene_ != nullptr) {
        addFile(tr("The field as .vtu, for ParaView…"), "VTK", ".vtu",
                [this] { return sceneAsVtu(*scene_->display().scene); });
    }
    QToolButton* button = smallButton(tr("Export"), tr("Edit, copy or export"));
    button->setIcon(icon("export"));
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    header.addWidget(button);
}

void PaneView::addPlotButtons(QHBoxLayout& header)
{
    const auto addButton = [&](const QString& text, const QString& tip) {
        QToolButton* button = smallButton(text, tip);
        header.addWidget(button);
        return button;
    };
    const auto addScaleButton = [&](const QString& text,
                                    std::optional<AxisScale> FigureSettings::* scale) {
        QToolButton* button = addButton(text, tr("Logarithmic or linear axis"));
        button->setCheckable(true);
        connect(button, &QToolButton::clicked, this, [this, scale](bool isLog) {
            FigureSettings edited = settings_;
            edited.*scale = isLog ? AxisScale::Log : AxisScale::Linear;
            Q_EMIT settingsEdited(edited);
        });
        return button;
    };
    logX_ = addScaleButton(tr("log x"), &FigureSettings::xScale);
    logY_ = addScaleButton(tr("log y"), &FigureSettings::yScale);
    QToolButton* fit = addButton(
        tr("Fit all"), tr("Fit to the data (double click). The wheel zooms and a drag pans."));
    fit->setIcon(icon("fit"));
    connect(plot_, &PlotWidget::zoomChanged, fit, [fit](bool isZoomed) {
        fit->setText(isZoomed ? tr("Zoomed: fit") : tr("Fit all"));
        fit->setToolButtonStyle(isZoomed ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    });
    connect(fit, &QToolButton::clicked, plot_, &PlotWidget::fitToData);
}

void PaneView::displayPlot(const Plot& own)
{
    auto [plot, keys] = edited(own, settings_, source_);
    curveKeys_ = std::move(keys);
    if (!hasControls_) {
        dropHandles(plot);
    }
    for (const auto& [axis, button] : {std::pair(&plot.x, logX_), std::pair(&plot.y, logY_)}) {
        button->setVisible(hasControls_ && axis->categories.empty() && !plot.isPolar);
        button->setChecked(axis->scale == AxisScale::Log);
    }
    plot_->setPlot(std::move(plot));
}

} // namespace jointlife

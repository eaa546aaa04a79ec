#include "jointlife/widgets/pane_view.h"

#include "jointlife/widgets/icons.h"
#include "jointlife/widgets/plot_widget.h"
#include "jointlife/widgets/qt_text.h"
#include "jointlife/widgets/result_table_view.h"
#include "jointlife/widgets/scene_controls.h"
#include "jointlife/widgets/scene_view.h"
#include "jointlife/widgets/sketch_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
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
    } else if (std::holds_alternative<std::shared_ptr<const Scene>>(pane.content)) {
        layout->addWidget(scene_ = new SceneView, 1);
        header->addWidget(sceneControls_ = new SceneControls(*scene_));
        connect(scene_, &SceneView::picked, this, &PaneView::inputsPicked);
        connect(sceneControls_, &SceneControls::edited, this,
                [this](const SceneSettings& scene) { Q_EMIT settingsEdited({.scene = scene}); });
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
}

void PaneView::display(const Pane& pane, const FigureSettings& settings)
{
    title_->setText(qs(pane.title));
    settings_ = settings;
    if (const auto* plot = std::get_if<Plot>(&pane.content)) {
        displayPlot(*plot);
    } else if (const auto* sketch = std::get_if<Sketch>(&pane.content)) {
        sketch_->setSketch(*sketch);
    } else if (const auto* scene = std::get_if<std::shared_ptr<const Scene>>(&pane.content)) {
        scene_->setScene(*scene, settings.scene);
        sceneControls_->refresh();
    } else {
        const auto& table = std::get<ResultTable>(pane.content);
        filter_->setVisible(table.pick || table.rows.size() > 24 || !filter_->text().isEmpty());
        table_->setTable(table);
    }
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
        tr("Fit"), tr("Fit to the data (double click). The wheel zooms and a drag pans."));
    fit->setIcon(icon("fit"));
    connect(plot_, &PlotWidget::zoomChanged, fit, [fit](bool isZoomed) {
        fit->setText(isZoomed ? tr("Zoomed: fit") : tr("Fit"));
        fit->setToolButtonStyle(isZoomed ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    });
    connect(fit, &QToolButton::clicked, plot_, &PlotWidget::fitToData);
}

void PaneView::displayPlot(Plot plot)
{
    const auto settle = [](Axis& axis, std::optional<AxisScale> chosen, QToolButton& button) {
        axis.scale = axis.categories.empty() ? chosen.value_or(axis.scale) : AxisScale::Linear;
        button.setVisible(axis.categories.empty());
        button.setChecked(axis.scale == AxisScale::Log);
    };
    settle(plot.x, settings_.xScale, *logX_);
    settle(plot.y, settings_.yScale, *logY_);
    plot_->setPlot(std::move(plot));
}

} // namespace jointlife

#include "jointlife/widgets/figures/figure_dialog.h"

#include "jointlife/widgets/base/file_dialogs.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/figures/settings_list.h"
#include "jointlife/widgets/scene/scene_renderer.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFontComboBox>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QTabWidget>

namespace jointlife {

namespace {

constexpr QSize previewSize(640, 430);

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) {
        row->addWidget(widget, 1);
    }
    return row;
}

} // namespace

FigureDialog::FigureDialog(Figure figure, QWidget* parent)
    : QDialog(parent), figure_(std::move(figure)), preview_(plainLabel({}, "problem")),
      caption_(plainLabel({}, "muted"))
{
    setWindowTitle(tr("Figure"));
    pause_.setSingleShot(true);
    pause_.setInterval(120);
    connect(&pause_, &QTimer::timeout, this, &FigureDialog::showPreview);
    QWidget* tabs = makeTabs();
    preview_->setObjectName("preview");
    preview_->setFixedSize(previewSize);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setWordWrap(true);
    auto* grid = new QGridLayout(this);
    grid->setSpacing(10);
    grid->addWidget(tabs, 0, 0, 2, 1);
    grid->addWidget(preview_, 0, 1);
    grid->addWidget(caption_, 1, 1, Qt::AlignHCenter);
    grid->addLayout(makeButtons(), 2, 0, 1, 2);
    reload();
    showPreview();
}

FigureSettings FigureDialog::settings() const
{
    FigureSettings kept = figure_.settings;
    std::erase_if(kept.series, [](const auto& each) { return each.second == SeriesLook(); });
    std::erase_if(kept.scene.colourRanges,
                  [](const auto& each) { return each.second == ColourRange(); });
    return kept;
}

void FigureDialog::reload()
{
    for (const auto& reloadOne : reloaders_) {
        reloadOne();
    }
    pause_.start();
}

QWidget* FigureDialog::makeTabs()
{
    auto* tabs = new QTabWidget;
    tabs->setMinimumWidth(560);
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins(0, 8, 0, 0);
    form->setHorizontalSpacing(12);
    addPresets(*form);
    addSize(*form);
    addTexts(*form);
    tabs->addTab(page, tr("Page and axes"));
    const auto addList = [&](SettingsList* list, const QString& title) {
        connect(list, &SettingsList::edited, this, &FigureDialog::reload);
        tabs->addTab(list, title);
    };
    if (std::holds_alternative<Plot>(figure_.pane.content)) {
        addList(makeCurveList(figure_), tr("Curves"));
        addList(makeAnnotationList(figure_), tr("Labels and lines"));
    }
    addList(makePanelList(figure_), tr("Panels"));
    return tabs;
}

void FigureDialog::addPresets(QFormLayout& form)
{
    auto* presets = new QComboBox;
    presets->setObjectName("preset");
    presets->setPlaceholderText(tr("Choose…"));
    presets->addItems({tr("One column"), tr("Two columns"), tr("Slide"), tr("Black and white")});
    presets->setCurrentIndex(-1);
    connect(presets, &QComboBox::activated, this, [this](int index) {
        PrintSettings& print = figure_.settings.print;
        PrintSettings monochrome = print;
        monochrome.isMonochrome = true;
        print = std::array{PrintSettings{85.0, 64.0, 600.0, 8.0, print.font},
                           PrintSettings{.font = print.font},
                           PrintSettings{300.0, 160.0, 150.0, 18.0, print.font}, monochrome}
                    .at(index);
        reload();
    });
    form.addRow(tr("Preset"), presets);
}

void FigureDialog::addSize(QFormLayout& form)
{
    PrintSettings& print = figure_.settings.print;
    const auto number = [this](const char* name, double& value, Range range, const char* unit) {
        auto* box = new QDoubleSpinBox;
        box->setObjectName(name);
        box->setRange(range.lowest, range.highest);
        box->setDecimals(range.whole ? 0 : 1);
        box->setSuffix(QString(" ") + unit);
        reloaders_.emplace_back([box, &value] { box->setValue(value); });
        connect(box, &QDoubleSpinBox::valueChanged, this, [this, &value](double typed) {
            value = typed;
            pause_.start();
        });
        const QSignalBlocker quiet(box);
        box->setValue(value);
        return box;
    };
    const auto flag = [this](const QString& text, bool& value) {
        auto* box = new QCheckBox(text);
        reloaders_.emplace_back([box, &value] { box->setChecked(value); });
        connect(box, &QCheckBox::clicked, this, [this, &value](bool isOn) {
            value = isOn;
            pause_.start();
        });
        return box;
    };
    form.addRow(tr("Width and height"),
                rowOf({number("width", print.width, {20.0, 500.0}, "mm"),
                       number("height", print.height, {20.0, 500.0}, "mm")}));
    form.addRow(tr("Resolution"),
                number("resolution", print.resolution,
                       {.lowest = 50.0, .highest = 1200.0, .whole = true}, "dpi"));
    auto* fonts = new QFontComboBox;
    fonts->setFontFilters(QFontComboBox::ScalableFonts);
    fonts->setCurrentFont(print.font.empty() ? font() : QFont(qs(print.font)));
    fonts->setMaximumWidth(150);
    connect(fonts, &QFontComboBox::currentFontChanged, this, [this](const QFont& chosen) {
        figure_.settings.print.font = chosen.family().toStdString();
        pause_.start();
    });
    form.addRow(tr("Font"), rowOf({fonts, number("fontSize", print.fontSize, {4.0, 60.0}, "pt")}));
    form.addRow(QString(), flag(tr("Black and white"), print.isMonochrome));
    form.addRow(QString(), flag(tr("With its title"), print.showsTitle));
}

QLineEdit* FigureDialog::textEditor(const QString& name, std::string& text, const QString& usual)
{
    auto* line = new QLineEdit(qs(text));
    line->setObjectName(name);
    line->setPlaceholderText(usual);
    connect(line, &QLineEdit::textEdited, this, [this, &text](const QString& typed) {
        text = typed.toStdString();
        pause_.start();
    });
    return line;
}

void FigureDialog::addTexts(QFormLayout& form)
{
    FigureSettings& settings = figure_.settings;
    form.addRow(tr("Title"), textEditor("title", settings.title, translate(figure_.pane.title)));
    if (const auto* scene = std::get_if<std::shared_ptr<const Scene>>(&figure_.pane.content)) {
        const SceneDisplay display(*scene, settings.scene);
        ColourRange& range = settings.scene.colourRanges[display.component().key];
        if (display.component().categories.empty()) {
            addRange(form, "colours", tr("Range of the colours"), display.unit, range.lowest,
                     range.highest);
        }
    }
    const auto* plot = std::get_if<Plot>(&figure_.pane.content);
    if (plot == nullptr) {
        return;
    }
    addAxis(form, "x", plot->x, settings.x);
    addAxis(form, "y", plot->y, settings.y);
    auto* legend = new QComboBox;
    legend->setObjectName("legend");
    legend->addItems({tr("Above the axes"), tr("Top right"), tr("Top left"), tr("Bottom right"),
                      tr("Bottom left"), tr("None")});
    legend->setCurrentIndex(static_cast<int>(settings.legend));
    connect(legend, &QComboBox::activated, this, [this](int index) {
        figure_.settings.legend = static_cast<LegendPlace>(index);
        pause_.start();
    });
    form.addRow(tr("Legend"), legend);
}

void FigureDialog::addAxis(QFormLayout& form, const QString& name, const Axis& axis,
                           AxisSettings& settings)
{
    form.addRow(tr("Label of %1").arg(name),
                textEditor(name + "Label", settings.label, translate(axis.label)));
    if (axis.categories.empty()) {
        addRange(form, name, tr("Range of %1").arg(name), axis.unit, settings.lowest,
                 settings.highest);
    }
}

void FigureDialog::addRange(QFormLayout& form, const QString& name, const QString& label, Unit unit,
                            std::optional<double>& lowest, std::optional<double>& highest)
{
    const auto limit = [&](const char* end, std::optional<double>& value) {
        QLineEdit* line =
            optionalNumberEditor(value, unit, [this, &value](std::optional<double> typed) {
                value = typed;
                pause_.start();
            });
        line->setObjectName(name + end);
        line->setPlaceholderText(tr("automatic"));
        return line;
    };
    form.addRow(translate(labelWithUnit(label.toStdString(), unit)),
                rowOf({limit("From", lowest), limit("To", highest)}));
}

QLayout* FigureDialog::makeButtons()
{
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& text, const auto& work) {
        row->addWidget(dialogButton(text, this, work));
    };
    add(tr("Save as PDF…"), [this] { save("PDF", "pdf", &FigureDrawing::pdf); });
    add(tr("Save as SVG…"), [this] { save("SVG", "svg", &FigureDrawing::svg); });
    add(tr("Save as PNG…"), [this] { save("PNG", "png", &FigureDrawing::png); });
    add(tr("Copy"), [this] {
        copyFigure(figure_, this);
        caption_->setText(tr("Copied to the clipboard."));
    });
    row->addStretch();
    add(tr("Keep the settings"), [this] { accept(); });
    add(tr("Cancel"), [this] { reject(); });
    return row;
}

void FigureDialog::save(const QString& format, const QString& ending,
                        std::string (FigureDrawing::*bytes)() const)
{
    if (!exportToFile(this, format, safeFileName(figure_.title()) + "." + ending, [&] {
             return (FigureDrawing(figure_).*bytes)();
         }).isEmpty()) {
        caption_->setText(tr("Saved as %1.").arg(format));
    }
}

void FigureDialog::showPreview()
{
    const PrintSettings& print = figure_.settings.print;
    const QSizeF paper(print.width, print.height);
    const QSize dots = (paper * print.resolution / 25.4).toSize();
    caption_->setText(tr("%1 × %2 mm. As PNG, %3 × %4 dots.")
                          .arg(print.width)
                          .arg(print.height)
                          .arg(dots.width())
                          .arg(dots.height()));
    QPixmap picture(
        (paper.scaled(previewSize, Qt::KeepAspectRatio) * devicePixelRatioF()).toSize());
    Figure quick = figure_;
    quick.settings.print.resolution = 100.0;
    try {
        QPainter painter(&picture);
        FigureDrawing(quick).paint(painter, picture.rect());
    } catch (const InputError& error) {
        preview_->setText(translate(error.message()));
        return;
    }
    picture.setDevicePixelRatio(devicePixelRatioF());
    preview_->setPixmap(picture);
}

void copyFigure(const Figure& figure, QWidget* parent)
{
    try {
        QGuiApplication::clipboard()->setImage(FigureDrawing(figure).image());
    } catch (const InputError& error) {
        showError(parent, FigureDialog::tr("Copy"), translate(error.message()));
    }
}

} // namespace jointlife

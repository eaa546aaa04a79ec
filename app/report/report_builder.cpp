#include "jointlife/app/report/report_builder.h"

#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/plots/sketch_view.h"
#include "jointlife/widgets/working/working_html.h"

#include <QObject>

#include <algorithm>

namespace jointlife {

namespace {

constexpr double figurePoints = 7.5; // of the type

bool isWide(const Figure& figure)
{
    const auto* plot = std::get_if<Plot>(&figure.pane.content);
    const auto isLong = [](const std::string& name) { return name.size() > 24; };
    if (!figure.settings.panels.empty() || plot == nullptr) {
        return !figure.settings.panels.empty() ||
               std::holds_alternative<Sketch>(figure.pane.content);
    }
    return plot->map ||
           std::ranges::count_if(plot->series,
                                 [](const Series& series) { return !series.name.empty(); }) > 6 ||
           plot->y.categories.size() > 9 || std::ranges::any_of(plot->y.categories, isLong);
}

double heightOf(const Figure& figure, bool isLeading = false)
{
    const auto* plot = std::get_if<Plot>(&figure.pane.content);
    if (const auto count = std::ssize(panelsOf(figure)); count > 1) {
        const auto rows = (count - 1) / figure.settings.panelColumns + 1;
        return std::min(60.0 * static_cast<double>(rows), 220.0);
    }
    if (plot != nullptr && !plot->y.categories.empty()) {
        const bool isShared = std::ranges::any_of(plot->series, [](const Series& series) {
            return series.style == SeriesStyle::Steps && !series.name.empty();
        });
        return std::clamp(20.0 + (isShared ? 8.0 : 5.0) *
                                     static_cast<double>(plot->y.categories.size()),
                          40.0, 130.0);
    }
    if (const auto* sketch = std::get_if<Sketch>(&figure.pane.content)) {
        constexpr double unitsPerMillimetre = 11.0 / figurePoints * 72.0 / 25.4;
        const QSizeF most(reportTextWidth, isLeading ? 58.0 : 52.0);
        return std::max(
            std::ceil(sketchHeightIn(most * unitsPerMillimetre, *sketch) / unitsPerMillimetre) +
                2.0,
            20.0);
    }
    return isWide(figure) || isLeading || plot == nullptr ? 66.0 : 56.0;
}

QString captionOf(const Figure& figure)
{
    const std::vector<Figure> panels = panelsOf(figure);
    QStringList titles;
    for (const Figure& panel : panels) {
        const bool isForeign = panel.source.id != figure.source.id;
        titles << (panels.size() > 1 ? panelLetter(titles.size()) + " " : "") +
                      (isForeign ? qs(panel.source.project.nameOf(panel.source.id)) + ": " : "") +
                      panel.title();
    }
    return titles.join("; ");
}

} // namespace

void ReportBuilder::section(const QString& title)
{
    chapter_ = QString::number(++sections_);
    subsections_ = 0;
    add(Heading{1, chapter_, title});
}

void ReportBuilder::appendix(const QString& title)
{
    // After Z come AA and BB, as in Word.
    chapter_ = QString(appendices_ / 26 + 1, QChar('A' + appendices_ % 26));
    subsections_ = 0;
    add(Heading{1, chapter_, title, true, appendices_++ == 0});
}

QString ReportBuilder::subsection(const QString& title)
{
    QString number = QString("%1.%2").arg(chapter_).arg(++subsections_);
    add(Heading{2, number, title, appendices_ > 0});
    return number;
}

void ReportBuilder::leadIn(RichText text)
{
    add(Paragraph{std::move(text), Paragraph::Look::Body, true});
}

void ReportBuilder::table(const QString& caption, ReportTable table)
{
    if (!table.rows.empty()) {
        table.caption = Caption{QObject::tr("Table"), ++tables_, caption};
        add(std::move(table));
    }
}

void ReportBuilder::table(const QString& caption, const ResultTable& table, int digits,
                          std::size_t lengthFactor)
{
    if (table.columns.empty()) {
        return;
    }
    FittedTable fitted = fittedTable(table, lengthFactor * mostRows_, digits);
    for (std::size_t i = 0; i < fitted.parts.size(); ++i) {
        if (fitted.rowsLeftOut > 0 && i + 1 == fitted.parts.size()) {
            fitted.parts[i].rows.back().keepsWithNext = true;
        }
        this->table(i == 0 ? caption : QObject::tr("%1, continued").arg(caption),
                    std::move(fitted.parts[i]));
    }
    if (fitted.rowsLeftOut > 0) {
        add(Paragraph{richText(furtherRowsNote(fitted.rowsLeftOut), Emphasis::Muted)});
    }
}

void ReportBuilder::figures(std::vector<Figure> figures)
{
    while (!figures.empty()) {
        const Figure first = figures.front();
        figures.erase(figures.begin());
        const auto partner =
            isWide(first) ? figures.end() : std::ranges::find_if_not(figures, isWide);
        if (partner == figures.end()) {
            addRow({first},
                   {isWide(first) ? reportTextWidth : 0.7 * reportTextWidth, heightOf(first)});
        } else {
            addRow({first, *partner},
                   {reportTextWidth / 2.0 - 2.0, std::max(heightOf(first), heightOf(*partner))});
            figures.erase(partner);
        }
    }
}

void ReportBuilder::leadingFigure(const Figure& figure, const QString& item)
{
    addRow({figure},
           {isWide(figure) ? reportTextWidth : 0.75 * reportTextWidth, heightOf(figure, true)},
           item + ": ");
}

void ReportBuilder::addRow(const std::vector<Figure>& figures, QSizeF size, const QString& prefix)
{
    FigureRow row;
    for (Figure figure : figures) {
        PrintSettings& print = figure.settings.print;
        print = {size.width(), size.height(),      240.0, figurePoints,
                 print.font,   print.isMonochrome, false};
        auto& drawing = drawings_[{figure.source.id, figure.pane.key, size.width()}];
        try {
            drawing = drawing && drawing->millimetres() == size
                          ? drawing
                          : std::make_shared<const FigureDrawing>(figure);
        } catch (const InputError& error) {
            add(Paragraph{
                richText(figure.title() + ": " + translate(error.message()), Emphasis::Bad)});
            continue;
        }
        const QString caption = captionOf(figure);
        row.figures.push_back({drawing,
                               {QObject::tr("Figure"), ++figures_,
                                caption.startsWith(prefix) ? caption : prefix + caption}});
    }
    if (!row.figures.empty()) {
        add(std::move(row));
    }
}

} // namespace jointlife

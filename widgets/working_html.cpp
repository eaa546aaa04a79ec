#include "jointlife/widgets/working_html.h"

#include "jointlife/widgets/qt_text.h"
#include "jointlife/widgets/theme.h"

#include <QStringList>

namespace jointlife {
namespace {

QString escaped(std::string_view text)
{
    return qs(text).toHtmlEscaped();
}

/// Rich text has one level of sub- and superscripts, so one inside another stays on its line.
QString formulaHtml(const std::string& markup)
{
    const QString text = escaped(markup);
    QString html;
    QStringList closers;
    for (qsizetype i = 0; i < text.size(); ++i) {
        const QStringView rest = QStringView(text).mid(i);
        if (rest.startsWith(u"_{") || rest.startsWith(u"^{")) {
            const QString tag = rest.startsWith('_') ? "sub>" : "sup>";
            html += closers.isEmpty() ? "<" + tag : "";
            closers.push_back(closers.isEmpty() ? "</" + tag : "");
            ++i;
        } else if (rest.startsWith('}') && !closers.isEmpty()) {
            html += closers.takeLast();
        } else {
            html += rest.front();
        }
    }
    return html;
}

QString resultHtml(double value, Quantity quantity)
{
    const std::string base = formatQuantity(value, baseUnit(quantity), Working::digits);
    const std::string readable = formatQuantity(value, quantity);
    const bool differs = readableUnit(quantity, value).factor != 1.0 && base != readable;
    return "<b>" + escaped(differs ? base + " = " + readable : base).replace(' ', "&nbsp;") +
           "</b>";
}

QString stepHtml(const WorkingStep& step)
{
    QStringList sides;
    for (const std::string& side : {step.formula, step.numbers}) {
        if (!side.empty()) {
            sides << formulaHtml(side);
        }
    }
    constexpr std::size_t longestLine = 44;
    const bool breaks = plainFormula(step.formula + step.numbers).size() > longestLine;
    QString equation = sides.join(breaks ? "<br>= " : " = ");
    if (step.value) {
        equation += (sides.isEmpty() ? "" : " = ") + resultHtml(*step.value, step.quantity);
    }
    const QString source =
        step.source.empty() ? "" : "<br><span class=source>" + escaped(step.source) + "</span>";
    return QString("<tr><td width=30% class=label>%1</td><td width=7% align=right>%2</td><td "
                   "width=63%>= %3%4</td></tr>")
        .arg(escaped(step.label), formulaHtml(step.symbol), equation, source);
}

QString tableHtml(const ResultTable& table)
{
    std::vector<ColumnFormat> formats;
    QString html = "<table cellspacing=0 cellpadding=3 class=data><tr>";
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        html += "<td align=right class=head>&nbsp;&nbsp;" +
                escaped(formats.emplace_back(table, i).header()) + "</td>";
    }
    for (const auto& row : table.rows) {
        html += "</tr><tr>";
        for (std::size_t i = 0; i < row.size(); ++i) {
            html += "<td align=right>&nbsp;&nbsp;" + escaped(formats[i].text(row[i], 5)) + "</td>";
        }
    }
    return html + "</tr></table>";
}

} // namespace

QString workingHtml(const Working& working, const Theme& colours)
{
    QString html =
        QString("<style>h4 { color: %1; margin: 14px 0 2px 3px; } p { color: %2; margin: 0 0 2px "
                "3px; } "
                ".label { color: %2; } .source { color: %2; font-size: 11px; } "
                ".head { color: %2; background-color: %3; } .data { margin-top: 6px; }</style>")
            .arg(colours.accent.name(), colours.muted.name(), colours.window.name());
    for (int number = 1; const WorkingSection& section : working.sections()) {
        html +=
            QString("<h4>%1.&nbsp; %2</h4>").arg(QString::number(number++), escaped(section.title));
        html += section.note.empty() ? "" : "<p>" + escaped(section.note) + "</p>";
        if (!section.steps.empty()) {
            html += "<table width=100% cellspacing=0 cellpadding=3>";
            for (const WorkingStep& step : section.steps) {
                html += stepHtml(step);
            }
            html += "</table>";
        }
        html += section.table ? tableHtml(*section.table) : "";
    }
    return html;
}

} // namespace jointlife

#include "jointlife/widgets/working/working_html.h"

#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QObject>

#include <algorithm>

namespace jointlife {

namespace {

QString escaped(const Message& text)
{
    return translate(text).toHtmlEscaped();
}

RichText resultText(double value, Quantity quantity)
{
    const Message base = formatQuantity(value, baseUnit(quantity), Working::digits);
    const Message readable = formatQuantity(value, quantity);
    const bool differs = readableUnit(quantity, value).factor != 1.0 && base != readable;
    const QString text =
        translate(differs ? base + " = " + readable : base).replace(' ', u'\u00A0');
    return richText(signedText(text), Emphasis::Strong);
}

QString stepHtml(const WorkingStep& step)
{
    StepText text = textOf(step);
    QString html;
    for (const RichText& line : text.lines) {
        html += QString("<tr><td width=28% valign=middle>%1</td><td width=9% valign=middle "
                        "align=right>%2</td><td width=63% valign=middle>%3</td></tr>")
                    .arg(htmlOf(std::exchange(text.label, {}), Medium::Document),
                         htmlOf(std::exchange(text.symbol, {}), Medium::Document),
                         htmlOf(line, Medium::Document));
    }
    return html;
}

QString tableHtml(const ResultTable& table)
{
    constexpr std::size_t mostRows = 200;
    std::vector<ColumnFormat> formats;
    const auto side = [&](std::size_t i) {
        return QString(formats[i].isNumeric() ? "align=right nowrap" : "align=left");
    };
    QString html = QString("<table cellspacing=0 cellpadding=2 class=data%1><thead><tr>")
                       .arg(table.columns.size() > 9 ? " style='font-size: small'" : "");
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        formats.emplace_back(table, i);
        html += "<td class=head style='padding-left: 8px' " + side(i).remove(" nowrap") + ">" +
                escaped(formats[i].header()) + "</td>";
    }
    html += "</tr></thead>";
    for (std::size_t row = 0; row < std::min(table.rowCount(), mostRows); ++row) {
        html += table.highlightedRow == row || std::ranges::binary_search(table.markedRows, row)
                    ? "<tr class=marked>"
                    : "<tr>";
        for (std::size_t i = 0; i < formats.size(); ++i) {
            html += "<td style='padding-left: 8px' " + side(i) + ">" +
                    translate(formats[i].text(table.cell(row, i), 5)).toHtmlEscaped() + "</td>";
        }
        html += "</tr>";
    }

    return html + "</table>" +
           (table.rowCount() > mostRows
                ? "<p class=note>" + furtherRowsNote(table.rowCount() - mostRows) + "</p>"
                : "");
}

} // namespace

StepText textOf(const WorkingStep& step)
{
    constexpr std::size_t longestLine = 60;
    const bool breaks = plainFormula(step.formula + step.numbers).size() > longestLine;
    StepText text{richText(translate(step.label), Emphasis::Muted), formulaText(step.symbol), {{}}};
    if (!step.source.empty()) {
        text.label.push_back({"\n" + translate(step.source), Emphasis::Source});
    }
    const auto addSide = [&](const RichText& side) {
        RichText& line = text.lines.back();
        line = line + richText(line.empty() ? "= " : " = ") + side;
    };
    for (const std::string& side : {step.formula, step.numbers}) {
        if (!side.empty() && breaks && !text.lines.back().empty()) {
            text.lines.emplace_back();
        }
        if (!side.empty()) {
            addSide(formulaText(side));
        }
    }
    if (step.value) {
        addSide(resultText(*step.value, step.quantity));
    }
    return text;
}

QString furtherRowsNote(std::size_t count)
{
    return QObject::tr("Further rows, which are not shown: %1.").arg(count);
}

QString workingHtml(const Working& working)
{
    const Theme& colours = theme();
    QString html =
        QString("<style>h4 { color: %1; margin: 12px 0 2px 3px; } .note { color: %2; margin: 0 "
                "0 2px 3px; } .head { color: %2; background-color: %3; } .data { margin-top: 5px; "
                "} .marked "
                "{ background-color: %4; }</style>")
            .arg(colours.accent.name(), colours.muted.name(), colours.window.name(),
                 colours.selection.name());
    for (int number = 1; const WorkingSection& section : working.sections()) {
        html +=
            QString("<h4>%1.&nbsp; %2</h4>").arg(QString::number(number++), escaped(section.title));
        html += section.note.empty() ? "" : "<p class=note>" + escaped(section.note) + "</p>";
        if (!section.steps.empty()) {
            html += "<table width=100% cellspacing=0 cellpadding=2>";
            for (const WorkingStep& step : section.steps) {
                html += stepHtml(step);
            }
            html += "</table>";
        }
        if (const auto& table = section.table) {
            html += tableHtml(*table);
        }
    }
    return html;
}

} // namespace jointlife

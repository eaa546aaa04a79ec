#include "jointlife/app/report/report_files.h"
#include "jointlife/base/language.h"

#include <QFile>
#include <QObject>

#include <numeric>

namespace jointlife {

namespace {

QString browserHtml(const RichText& text)
{
    return htmlOf(text, Medium::Browser).replace("font-size: small", "font-size: 85%");
}

QString shareOfPage(double width)
{
    return QString(" style='width: %1%'").arg(100.0 * width / reportTextWidth, 0, 'f', 1);
}

QString dataOf(const char* type, const std::string& bytes)
{
    return QString("data:%1;base64,").arg(type) + QByteArray::fromStdString(bytes).toBase64();
}

QString rowHtml(const ReportRow& row, const QString& tag)
{
    QString html = QString("<tr class='%1 %2'>")
                       .arg(row.isMarked ? "marked" : "", row.hasRuleAbove ? "ruled" : "");
    for (const ReportCell& cell : row.cells) {
        html += "<" + tag + (cell.isRightAligned ? " class=number" : "") +
                (cell.indent > 0.0 ? " class=indented" : "") +
                (cell.span > 1 ? QString(" colspan=%1>").arg(cell.span) : ">") +
                browserHtml(cell.text) + "</" + tag + ">";
    }
    return html + "</tr>\n";
}

struct BlockHtml {
    const ReportDocument& document;

    QString operator()(const Masthead& head) const
    {
        const QString logo = head.logo.isNull()
                                 ? ""
                                 : "<img alt=''" + shareOfPage(head.logoSize().width()) + " src='" +
                                       dataOf("image/png", pngOf(head.logo)) + "'>";
        return "<header><div><p>" + head.subtitle.toHtmlEscaped() + "</p><h1>" +
               head.title.toHtmlEscaped() + "</h1></div>" + logo + "</header>";
    }

    QString operator()(const Heading& heading) const
    {
        const QString number = heading.label();
        return QString("<h%1 id='section-%2'%3>%4</h%1>")
            .arg(QString::number(heading.level + 1), heading.number,
                 heading.startsPage ? " class=fresh" : "",
                 (number.isEmpty() ? "" : number + "&ensp;") + heading.text.toHtmlEscaped());
    }

    QString operator()(const Paragraph& paragraph) const
    {
        const std::array<QString, 3> openers{"<p>", "<p class=bullet>",
                                             "<p class=verdict style='border-color: " +
                                                 colourOf(paragraph.text.front().emphasis).name() +
                                                 "'>"};
        return openers.at(static_cast<std::size_t>(paragraph.look)) + browserHtml(paragraph.text) +
               "</p>";
    }

    QString operator()(const ReportTable& table) const
    {
        const double width = std::accumulate(table.widths.begin(), table.widths.end(), 0.0);
        QString html =
            QString("<table class='%1 %2'")
                .arg(std::array{"data", "boxed", "steps"}.at(static_cast<std::size_t>(table.look)),
                     table.fontPixels < 11 ? "small" : "") +
            shareOfPage(width) + ">";
        html +=
            table.caption ? "<caption>" + browserHtml(table.caption->whole()) + "</caption>" : "";
        for (const double column : table.widths) {
            html += "<col" + shareOfPage(column * reportTextWidth / width) + ">";
        }
        html += table.head ? "<thead>" + rowHtml(*table.head, "th") + "</thead>" : "";
        for (const ReportRow& row : table.rows) {
            html += rowHtml(row, "td");
        }
        return html + "</table>";
    }

    QString operator()(const FigureRow& row) const
    {
        QString html = "<div class=figures>";
        for (const auto& [drawing, caption] : row.figures) {
            html += "<figure" + shareOfPage(drawing->millimetres().width()) + "><img alt=\"" +
                    caption.text.toHtmlEscaped() + "\" src='" +
                    dataOf("image/svg+xml", drawing->svg()) + "'><figcaption>" +
                    browserHtml(caption.whole()) + "</figcaption></figure>";
        }
        return html + "</div>";
    }

    QString operator()(const Contents& /*contents*/) const
    {
        QString html = "<nav>";
        for (const Heading& heading : document.listedHeadings()) {
            html += QString("<a href='#section-%1'><span>%1</span>%2</a>")
                        .arg(heading.number, heading.text.toHtmlEscaped());
        }
        return html + "</nav>";
    }
};

} // namespace

std::string reportHtml(const ReportDocument& document)
{
    QFile style(":/report/report.css");
    style.open(QIODevice::ReadOnly);
    QString html = QString("<!DOCTYPE html><html lang=%1><meta charset=utf-8><meta name=viewport "
                           "content='width=device-width'>"
                           "<title>%2</title><style>%3</style><body>\n")
                       .arg(language() == Language::English ? "en" : "zh-CN",
                            document.title.toHtmlEscaped(), style.readAll());
    for (const ReportBlock& block : document.blocks) {
        html += std::visit(BlockHtml{document}, block) + "\n";
    }
    return (html + "<footer>" + document.footer.toHtmlEscaped() + " · " + document.stamp +
            "</footer></body></html>\n")
        .toStdString();
}

} // namespace jointlife

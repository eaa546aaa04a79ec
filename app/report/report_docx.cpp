#include "jointlife/app/report/report_files.h"
#include "jointlife/app/report/report_pages.h"
#include "jointlife/app/report/word_text.h"
#include "jointlife/io/archive/zip_archive.h"
#include "jointlife/widgets/base/theme.h"

#include <QFile>
#include <QObject>

#include <numeric>

namespace jointlife {

namespace {

/// A file of resources/report, with its @names@ filled in. What is put in is not searched again.
QString filled(const QString& name, const std::map<QString, QString>& values = {})
{
    QFile file(":/report/" + name + ".xml");
    file.open(QIODevice::ReadOnly);
    QString xml;
    for (bool isName = false; const QString& part : QString(file.readAll()).split('@')) {
        xml += std::exchange(isName, !isName) ? values.at(part) : part;
    }
    return xml;
}

QString twips(double millimetres)
{
    return QString::number(qRound(millimetres * 1440.0 / 25.4));
}

QString wordParagraph(const QString& style, const QString& runs, const QString& more = {})
{
    return "<w:p><w:pPr><w:pStyle w:val='" + style + "'/>" + more + "</w:pPr>" + runs + "</w:p>\n";
}

QString keptWithNext(bool isKept)
{
    return isKept ? "<w:keepNext/>" : "";
}

QString alignedTo(const char* side)
{
    return QString("<w:jc w:val='%1'/>").arg(side);
}

QString wordCaption(const Caption& caption, const QString& more)
{
    const auto bold = [](const QString& text) {
        return wordRuns(richText(text, Emphasis::Strong));
    };
    return wordParagraph("Caption",
                         bold(caption.word + " ") +
                             wordField("SEQ " + caption.word + R"( \* ARABIC)",
                                       bold(QString::number(caption.number))) +
                             bold(". ") + wordRuns(richText(caption.text)),
                         more);
}

QString wordCell(double width, const QString& paragraphs, const QString& more = {})
{
    return "<w:tc><w:tcPr><w:tcW w:w='" + twips(width) + "' w:type='dxa'/>" + more + "</w:tcPr>" +
           paragraphs + "</w:tc>";
}

QString wordTable(const QString& style, const std::vector<double>& widths, const QString& rows)
{
    QString xml = "<w:tbl><w:tblPr><w:tblStyle w:val='" + style + "'/><w:tblW w:w='" +
                  twips(std::accumulate(widths.begin(), widths.end(), 0.0)) +
                  "' w:type='dxa'/><w:tblLayout w:type='fixed'/></w:tblPr><w:tblGrid>";
    for (const double width : widths) {
        xml += "<w:gridCol w:w='" + twips(width) + "'/>";
    }
    return xml + "</w:tblGrid>" + rows + "</w:tbl>\n";
}

QString wordRow(const ReportTable& table, const ReportRow& row, bool isHead)
{
    QString look;
    if (row.hasRuleAbove && &row != table.rows.data()) {
        look += "<w:tcBorders><w:top w:val='single' w:sz='4' w:space='0' w:color='" +
                theme().grid.name().mid(1) + "'/></w:tcBorders>";
    }
    if (isHead || row.isMarked) {
        look += "<w:shd w:val='clear' w:color='auto' w:fill='" +
                (isHead ? theme().window : theme().selection).name().mid(1) + "'/>";
    }
    if (isHead || table.look == ReportTable::Look::Steps) {
        look += QString("<w:vAlign w:val='%1'/>").arg(isHead ? "bottom" : "center");
    }
    QString xml =
        QString("<w:tr><w:trPr><w:cantSplit/>%1</w:trPr>").arg(isHead ? "<w:tblHeader/>" : "");
    for (auto width = table.widths.begin(); const ReportCell& cell : row.cells) {
        xml += wordCell(
            std::accumulate(width, width + cell.span, 0.0),
            wordParagraph(
                table.fontPixels < 11 ? "TableSmall" : "TableText", wordRuns(cell.text),
                keptWithNext(isHead || row.keepsWithNext) +
                    (cell.indent > 0.0 ? "<w:ind w:left='" + twips(cell.indent) + "'/>" : "") +
                    (cell.isRightAligned ? alignedTo("right") : "")),
            (cell.span > 1 ? QString("<w:gridSpan w:val='%1'/>").arg(cell.span) : "") + look);
        width += cell.span;
    }
    return xml + "</w:tr>";
}

QString plainRow(const QString& cells)
{
    return "<w:tr><w:trPr><w:cantSplit/></w:trPr>" + cells + "</w:tr>";
}

class WordBody {
public:
    explicit WordBody(const ReportDocument& document) : document_(document) {}

    const std::vector<std::string>& pictures() const { return pictures_; }

    QString operator()(const Masthead& head)
    {
        QString titles = wordParagraph("Subtitle", wordRuns(richText(head.subtitle))) +
                         wordParagraph("Title", wordRuns(richText(head.title)));
        if (head.logo.isNull()) {
            return titles;
        }
        const std::vector widths{reportTextWidth - 50.0, 50.0};
        const QString logo = wordParagraph(
            "TableText", picture(pngOf(head.logo), head.logoSize(), {}), alignedTo("right"));
        return wordTable("Bare", widths,
                         plainRow(wordCell(widths[0], titles) + wordCell(widths[1], logo)));
    }

    QString operator()(const Heading& heading)
    {
        QString runs = wordRuns(richText(heading.text));
        if (heading.isListed()) {
            ++bookmarks_;
            runs = QString("<w:bookmarkStart w:id='%1' w:name='_Toc%1'/>").arg(bookmarks_) + runs +
                   QString("<w:bookmarkEnd w:id='%1'/>").arg(bookmarks_);
        }
        const QString lettered =
            QString("<w:numPr><w:ilvl w:val='%1'/><w:numId w:val='2'/></w:numPr>")
                .arg(heading.level - 1);
        return wordParagraph(
            heading.number.isEmpty() ? "TOCHeading" : QString("Heading%1").arg(heading.level), runs,
            (heading.startsPage ? "<w:pageBreakBefore/>" : "") +
                (heading.isInAppendix ? lettered : ""));
    }

    QString operator()(const Paragraph& paragraph) const
    {
        const QString bar = "<w:pBdr><w:left w:val='single' w:sz='24' w:space='6' w:color='" +
                            colourOf(paragraph.text.front().emphasis).name().mid(1) +
                            "'/></w:pBdr>";
        return wordParagraph(std::array{"Normal", "ListBullet", "Verdict"}.at(
                                 static_cast<std::size_t>(paragraph.look)),
                             wordRuns(paragraph.text),
                             keptWithNext(paragraph.keepsWithNext) +
                                 (paragraph.look == Paragraph::Look::Verdict ? bar : ""));
    }

    QString operator()(const ReportTable& table) const
    {
        QString rows = table.head ? wordRow(table, *table.head, true) : "";
        for (const ReportRow& row : table.rows) {
            rows += wordRow(table, row, false);
        }
        return (table.caption ? wordCaption(*table.caption, keptWithNext(true)) : "") +
               wordTable(
                   std::array{"Data", "Boxed", "Bare"}.at(static_cast<std::size_t>(table.look)),
                   table.widths, rows);
    }

    QString operator()(const FigureRow& row)
    {
        const std::vector widths(row.figures.size(),
                                 reportTextWidth / static_cast<double>(row.figures.size()));
        QString xml;
        for (const auto& [drawing, caption] : row.figures) {
            // In a cell, a paragraph that is kept with the next would chain the row to what
            // follows.
            const QString paragraphs =
                wordParagraph("Figure",
                              picture(drawing->png(), drawing->millimetres(), caption.text),
                              widths.size() > 1 ? "<w:keepNext w:val='0'/>" : "") +
                wordCaption(caption, "<w:spacing w:before='20'/>" + alignedTo("center"));
            xml += widths.size() > 1 ? wordCell(widths[0], paragraphs) : paragraphs;
        }
        return widths.size() > 1 ? wordTable("Bare", widths, plainRow(xml)) : xml;
    }

    /// Its page numbers are the PDF's until the field is updated.
    QString operator()(const Contents& /*contents*/) const
    {
        const std::vector<Heading> listed = document_.listedHeadings();
        const std::vector<int> pages = ReportPages(document_).headingPages();
        QString xml;
        for (std::size_t i = 0; i < listed.size(); ++i) {
            const QString anchor = QString("_Toc%1").arg(i + 1);
            xml += wordParagraph(
                "TOC1",
                (i == 0 ? wordFieldStart(R"(TOC \o "1-1" \h)") : "") + "<w:hyperlink w:anchor='" +
                    anchor + "'>" + wordRuns(richText(listed[i].label() + " " + listed[i].text)) +
                    "<w:r><w:tab/></w:r>" +
                    wordField("PAGEREF " + anchor + R"( \h)",
                              wordRuns(richText(QString::number(pages.at(i))))) +
                    "</w:hyperlink>" + (i + 1 == listed.size() ? wordFieldEnd() : ""),
                keptWithNext(i + 1 < listed.size()));
        }
        return xml;
    }

private:
    QString picture(std::string png, QSizeF millimetres, const QString& description)
    {
        constexpr double unitsPerMillimetre = 36000.0;
        pictures_.push_back(std::move(png));
        const QSize size = (millimetres * unitsPerMillimetre).toSize();
        return filled("picture", {{"number", QString::number(pictures_.size())},
                                  {"width", QString::number(size.width())},
                                  {"height", QString::number(size.height())},
                                  {"description", xmlText(description)}});
    }

    const ReportDocument& document_;
    std::vector<std::string> pictures_;
    int bookmarks_ = 0;
};

QString wordFooter(const ReportDocument& document)
{
    const QString tab = "<w:r><w:tab/></w:r>";
    QString runs =
        wordRuns(richText(document.footer)) + tab + wordRuns(richText(document.stamp)) + tab;
    for (const QString& part :
         QObject::tr("Page %1 of %2").arg("|PAGE|", "|NUMPAGES|").split('|', Qt::SkipEmptyParts)) {
        runs += part.contains("PAGE") ? wordField(part, wordRuns(richText("1")))
                                      : wordRuns(richText(part));
    }
    return wordParagraph("Footer", runs);
}

} // namespace

std::string reportDocx(const ReportDocument& document)
{
    WordBody body(document);
    QString blocks;
    for (const ReportBlock& block : document.blocks) {
        const QString xml = std::visit(body, block);
        // Word joins two tables that have no paragraph between them.
        const bool wouldJoin = xml.startsWith("<w:tbl>") && blocks.endsWith("</w:tbl>\n");
        blocks += (wouldJoin ? wordParagraph("TableText", {},
                                             "<w:spacing w:line='20' w:lineRule='exact'/>")
                             : "") +
                  xml;
    }
    blocks += blocks.endsWith("</w:tbl>\n") ? wordParagraph("Normal", {}) : "";
    std::vector<ArchivedFile> pictures;
    QString links;
    for (const std::string& png : body.pictures()) {
        const QString name = QString("picture%1").arg(pictures.size() + 1);
        pictures.push_back({"word/media/" + name.toStdString() + ".png", png});
        links += QString("<Relationship Id='%1' Target='media/%1.png' "
                         "Type='http://schemas.openxmlformats.org/officeDocument/2006/"
                         "relationships/image'/>")
                     .arg(name);
    }
    const auto part = [](const char* path, const QString& xml) {
        return ArchivedFile{path, xml.toStdString()};
    };
    std::vector<ArchivedFile> files{
        part("[Content_Types].xml", filled("content-types")),
        part("_rels/.rels", filled("package-rels")),
        part("docProps/core.xml", filled("core", {{"title", xmlText(document.title)},
                                                  {"author", xmlText(document.author)}})),
        part("word/document.xml", filled("document", {{"blocks", blocks}})),
        part("word/_rels/document.xml.rels", filled("document-rels", {{"pictures", links}})),
        part("word/styles.xml", filled("styles")),
        part("word/numbering.xml",
             filled("numbering", {{"appendix", Heading{1, "%1", {}, true}.label()}})),
        part("word/settings.xml", filled("settings")),
        part("word/footer.xml", filled("footer", {{"paragraph", wordFooter(document)}}))};
    std::ranges::move(pictures, std::back_inserter(files));
    return zipped(files);
}

} // namespace jointlife

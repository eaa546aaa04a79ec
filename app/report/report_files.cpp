#include "jointlife/app/report/report_files.h"

#include "jointlife/app/report/report_pages.h"
#include "jointlife/base/files.h"
#include "jointlife/io/tables/table_writer.h"
#include "jointlife/project/project_tables.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QDir>

namespace jointlife {

void writeReport(const Reported& reported, const QString& path)
{
    const QString ending = QFileInfo(path).suffix().toLower();
    if (!QStringList{"pdf", "docx", "html", "htm"}.contains(ending)) {
        refuse("A report's name must end in .pdf, .docx or .html, but is “{}”.",
               path.toStdString());
    }
    const PrintTheme white;
    DrawingCache drawings;
    const ReportDocument document = reportOf(reported, drawings);
    if (ending == "pdf") {
        writeFileAtomically(path.toStdString(), ReportPages(document).pdf());
    } else {
        writeFileAtomically(path.toStdString(),
                            ending == "docx" ? reportDocx(document) : reportHtml(document));
    }
}

QStringList writeFigures(const Reported& reported, const QString& folder)
{
    if (!QDir().mkpath(folder)) {
        refuse("Cannot make the folder {}.", folder.toStdString());
    }
    QStringList omissions;
    for (int number = 1; const Item* item : inReadingOrder(reported.project)) {
        const Outcome& outcome = reported.evaluation.of(item->id);
        const QString name = QString("%1/%2-%3-")
                                 .arg(folder, QString::number(number++).rightJustified(2, '0'),
                                      safeFileName(qs(item->name)));
        if (outcome.problem) {
            omissions << qs(item->name) + ": " + translate(describe(*outcome.problem, *item));
            continue;
        }
        for (const Pane& pane : outcome.results->panes) {
            const auto found =
                figureAt({reported.project, reported.evaluation}, {item->id, pane.key});
            if (!found) {
                continue;
            }
            const Figure& figure = *found;
            std::map<std::string, std::string> files;
            try {
                const FigureDrawing drawing(figure);
                files = {{".pdf", drawing.pdf()}, {".svg", drawing.svg()}};
                files.emplace(".png", drawing.png());
            } catch (const InputError& error) {
                omissions << qs(item->name) + ": " + translate(error.message());
            }
            if (std::holds_alternative<Plot>(pane.content)) {
                files[".csv"] = "\uFEFF" + writeDelimited(numbersOf(printedPlot(figure)), ',');
            }
            for (const auto& [ending, bytes] : files) {
                writeFileAtomically((name + safeFileName(qs(pane.key))).toStdString() + ending,
                                    bytes);
            }
        }
    }
    return omissions;
}

} // namespace jointlife

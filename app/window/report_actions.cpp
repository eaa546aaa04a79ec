#include "jointlife/app/window/report_actions.h"

#include "jointlife/app/document/document.h"
#include "jointlife/app/report/report_dialog.h"
#include "jointlife/app/report/report_files.h"
#include "jointlife/app/window/main_window.h"
#include "jointlife/app/window/workbench.h"
#include "jointlife/base/files.h"
#include "jointlife/project/project_tables.h"
#include "jointlife/widgets/base/file_dialogs.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QApplication>
#include <QFileDialog>
#include <QMenu>
#include <QStatusBar>
#include <QToolBar>

namespace jointlife {

namespace {

void sayExported(MainWindow& window, const QString& path)
{
    window.statusBar()->showMessage(QObject::tr("Exported to %1.").arg(path), 8000);
}

/// Waits until the results are those of the inputs as they stand, and then writes.
void exportTo(MainWindow& window, const QString& path,
              const std::function<void(const Reported&)>& write)
{
    if (path.isEmpty()) {
        return;
    }
    QApplication::setOverrideCursor(Qt::WaitCursor);
    window.workbench().waitForResults();
    QString problem;
    try {
        write({window.document().project(), window.workbench().evaluation(),
               window.document().title()});
    } catch (const InputError& error) {
        problem = translate(error.message());
    }
    QApplication::restoreOverrideCursor();
    if (problem.isEmpty()) {
        sayExported(window, path);
    } else {
        showError(&window, QObject::tr("Export"), problem);
    }
}

/// The plan is kept however the dialog is closed, since undo takes it back.
void planReport(MainWindow& window)
{
    commitPendingEdit();
    QApplication::setOverrideCursor(Qt::WaitCursor);
    window.workbench().waitForResults();
    ReportDialog dialog(
        {window.document().project(), window.workbench().evaluation(), window.document().title()},
        &window);
    QApplication::restoreOverrideCursor();
    QObject::connect(&dialog, &ReportDialog::exported, &window,
                     [&window](const QString& path) { sayExported(window, path); });
    dialog.exec();
    window.document().edit({QObject::tr("change the report")}, [&](Project& project) {
        project.setPublication({dialog.plan(), project.publication().lesson});
    });
}

} // namespace

void addReportActions(MainWindow& window, QMenu& menu, QToolBar& toolBar)
{
    const auto ask = [&window](const QString& format, const QString& ending) {
        commitPendingEdit();
        return askFileToSave(&window, QObject::tr("Export"),
                             QString("%1 (*.%2)").arg(format, ending),
                             safeFileName(window.document().title()) + "." + ending);
    };
    const std::array actions{
        menu.addAction(icon("report"), QObject::tr("&Report…"), Qt::CTRL | Qt::Key_P, &window,
                       [&window] { planReport(window); }),
        menu.addAction(
            QObject::tr("All &figures…"), &window,
            [&window] {
                commitPendingEdit();
                const QString folder = QFileDialog::getExistingDirectory(
                    &window, QObject::tr("A folder for the figures"));
                exportTo(window, folder, [&](const Reported& reported) {
                    if (const QStringList omissions = writeFigures(reported, folder);
                        !omissions.isEmpty()) {
                        const QString lead =
                            QObject::tr("The figures are in %1, but for these:").arg(folder);
                        throw InputError((lead + "\n\n" + omissions.join('\n')).toStdString());
                    }
                });
            }),
        menu.addAction(QObject::tr("All &tables as a workbook…"), &window, [&window, ask] {
            const QString path = ask("Excel", "xlsx");
            exportTo(window, path, [&](const Reported& reported) {
                writeFileAtomically(path.toStdString(),
                                    writeWorkbook(sheetsOf(reported.project, reported.evaluation)));
            });
        })};
    toolBar.addSeparator();
    toolBar.addAction(actions[0]);
    QObject::connect(&window.workbench(), &Workbench::refreshed, &menu, [&window, actions] {
        for (QAction* action : actions) {
            action->setEnabled(window.workbench().selection().has_value());
        }
    });
}

} // namespace jointlife

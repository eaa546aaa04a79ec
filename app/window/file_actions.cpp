#include "jointlife/app/window/file_actions.h"

#include "jointlife/app/document/document.h"
#include "jointlife/app/settings.h"
#include "jointlife/app/window/workbench.h"
#include "jointlife/project/sharing.h"
#include "jointlife/project/source_files.h"
#include "jointlife/widgets/base/file_dialogs.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QToolBar>

namespace jointlife {
namespace {

QString projectFilter()
{
    return FileActions::tr("JointLife projects (*.jlife);;All files (*)");
}

} // namespace

FileActions::FileActions(Document& document, Workbench& workbench, QWidget& window)
    : QObject(&window), document_(document), workbench_(workbench), window_(window)
{
}

void FileActions::addTo(QMenu& menu, QToolBar& toolBar)
{
    toolBar.addAction(menu.addAction(icon("home"), tr("&New, from the start page"),
                                     QKeySequence::New, this, &FileActions::startAfresh));
    toolBar.addAction(menu.addAction(icon("open"), tr("&Open…"), QKeySequence::Open, this,
                                     &FileActions::askAndOpen));
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
    QMenu* exampleMenu = menu.addMenu(tr("Open an &example"));
    for (const Example& example : examples()) {
        exampleMenu->addAction(example.title, this, [this, example] { openExample(example); });
    }
    menu.addSeparator();
    toolBar.addAction(
        menu.addAction(icon("save"), tr("&Save"), QKeySequence::Save, this, &FileActions::save));
    menu.addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileActions::saveAs);
    menu.addSeparator();
    menu.addAction(tr("Import a solved &model…"), this, [this] {
        const QStringList paths =
            askFilesToOpen(&window_, tr("Import a model"),
                           tr("Nastran and CalculiX files (*.bdf *.dat *.frd *.nas *.inp *.blk "
                              "*.f06 *.op2 *.BDF *.DAT *.F06 *.OP2)"));
        if (!paths.isEmpty()) {
            addModelFiles(paths);
        }
    });
    addSharing(menu);
    menu.addSeparator();
    menu.addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, &window_, &QWidget::close);
}

bool FileActions::mayLeave()
{
    commitPendingEdit();
    if (!document_.isModified()) {
        return true;
    }
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"),
                    tr("Save the changes to “%1”?").arg(document_.title()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void FileActions::askAndOpen()
{
    if (mayLeave()) {
        load(askFileToOpen(&window_, tr("Open a project"), projectFilter()));
    }
}

void FileActions::open(const QString& path)
{
    if (mayLeave()) {
        load(path);
    }
}

void FileActions::openExample(const Example& example)
{
    if (mayLeave()) {
        document_.reset(loadExample(example), example.title);
        if (example.isLesson()) {
            Q_EMIT lessonOpened();
        }
    }
}

void FileActions::addModelFiles(const QStringList& paths)
{
    commitPendingEdit();
    std::vector<std::string> files;
    for (const QString& path : paths) {
        files.push_back(path.toStdString());
    }
    try {
        ItemId reader;
        document_.edit({tr("import")}, [&](Project& project) {
            reader = addSourceFiles(project, files, workbench_.selection());
        });
        workbench_.select(reader);
    } catch (const InputError& error) {
        showError(&window_, tr("Import a model"), translate(error.message()));
    }
}

void FileActions::startAfresh()
{
    if (mayLeave()) {
        document_.reset({}, tr("Untitled"));
    }
}

void FileActions::load(const QString& path)
{
    if (path.isEmpty()) {
        return;
    }
    try {
        document_.open(path);
        addRecentProject(path);
    } catch (const InputError& error) {
        showError(&window_, tr("Open a project"), translate(error.message()));
    }
}

bool FileActions::save()
{
    if (document_.hasChangedOnDisk()) {
        QMessageBox box(QMessageBox::Warning, tr("Changed on disk"),
                        tr("“%1” may have been changed by another program since it was opened. "
                           "Saving over it would lose those changes.")
                            .arg(document_.path()),
                        QMessageBox::Cancel, &window_);
        box.setTextFormat(Qt::PlainText);
        QPushButton* elsewhere =
            box.addButton(tr("Save under another name…"), QMessageBox::AcceptRole);
        const QPushButton* overwrite = box.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
        box.setDefaultButton(elsewhere);
        box.exec();
        if (box.clickedButton() != overwrite) {
            return box.clickedButton() == elsewhere && saveAs();
        }
    }
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool FileActions::saveAs()
{
    const QString suggestion =
        document_.path().isEmpty() ? safeFileName(document_.title()) + ".jlife" : document_.path();
    const QString path =
        askFileToSave(&window_, tr("Save the project"), projectFilter(), suggestion);
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path)
{
    commitPendingEdit();
    try {
        document_.save(path, workbench_.view(), workbench_.evaluation());
    } catch (const InputError& error) {
        showError(&window_, tr("The project was not saved"), translate(error.message()));
        return false;
    }
    addRecentProject(path);
    Q_EMIT remarked(tr("Saved to %1.").arg(path));
    return true;
}

void FileActions::addSharing(QMenu& menu)
{
    const auto shareable = [this]() -> const Item* {
        const auto id = workbench_.selection();
        const Item* item = id ? document_.project().find(*id) : nullptr;
        return item != nullptr && canBeShared(*item) ? item : nullptr;
    };
    menu.addAction(tr("&Import spectra, curves and tables…"), this, &FileActions::importItems);
    QAction* share = menu.addAction(tr("E&xport the item…"), this, [this, shareable] {
        commitPendingEdit();
        if (const Item* item = shareable()) {
            exportItem(*item);
        }
    });
    share->setStatusTip(
        tr("Saves the selected spectrum, curve or set of tables for other projects."));
    connect(&menu, &QMenu::aboutToShow, this,
            [share, shareable] { share->setEnabled(shareable() != nullptr); });
}

void FileActions::importItems()
{
    commitPendingEdit();
    const QString title = tr("Import spectra, curves and tables");
    const QString path = askFileToOpen(&window_, title, projectFilter());
    if (path.isEmpty()) {
        return;
    }
    try {
        std::vector<ItemId> added;
        document_.edit({tr("import")}, [&](Project& project) {
            added = importShared(project, path.toStdString());
        });
        workbench_.select(added.front());
        Q_EMIT remarked(tr("Items imported: %1.").arg(added.size()));
    } catch (const InputError& error) {
        showError(&window_, title, translate(error.message()));
    }
}

void FileActions::exportItem(const Item& item)
{
    const QString path = exportToFile(
        &window_, tr("JointLife item"), safeFileName(qs(item.name)) + ".jlife",
        [file = sharedFile(item)] { return projectBytes(file, Evaluation(file.project)); });
    if (!path.isEmpty()) {
        Q_EMIT remarked(tr("Exported to %1.").arg(path));
    }
}

void FileActions::fillRecent(QMenu& menu)
{
    menu.clear();
    for (const QString& path : recentProjects()) {
        menu.addAction(withoutMnemonic(path), this, [this, path] { open(path); });
    }
    menu.setEnabled(!menu.isEmpty());
}

} // namespace jointlife

#include "jointlife/app/window/main_window.h"

#include "jointlife/app/document/autosave.h"
#include "jointlife/app/document/document.h"
#include "jointlife/app/lecture/lecture_actions.h"
#include "jointlife/app/window/file_actions.h"
#include "jointlife/app/window/item_actions.h"
#include "jointlife/app/window/project_tree.h"
#include "jointlife/app/window/report_actions.h"
#include "jointlife/app/window/start_page.h"
#include "jointlife/app/window/view_menus.h"
#include "jointlife/app/window/workbench.h"
#include "jointlife/project/source_files.h"
#include "jointlife/widgets/base/keyboard_focus.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QProgressBar>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace jointlife {
namespace {

QStringList droppedFiles(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (const QString path = url.toLocalFile();
            path.endsWith(".jlife") || isSourceFile(path.toStdString())) {
            paths << path;
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : document_(new Document(this)), workbench_(new Workbench(*document_)),
      files_(new FileActions(*document_, *workbench_, *this)),
      autosave_(new Autosave(*document_, *workbench_, this))
{
    auto* start = new StartPage;
    auto* stack = new QStackedWidget;
    stack->addWidget(start);
    stack->addWidget(workbench_);
    setCentralWidget(stack);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    statusBar()->setSizeGripEnabled(false);
    resize(1366, 768);

    QToolBar* toolBar = addToolBar(tr("Main"));
    toolBar->setMovable(false);
    toolBar->setIconSize({18, 18});
    files_->addTo(*menuBar()->addMenu(tr("&File")), *toolBar);
    auto* items = new ItemActions(*document_, *workbench_);
    QMenu* editMenu = menuBar()->addMenu(tr("&Edit"));
    QMenu* addMenu = menuBar()->addMenu(tr("&Add"));
    items->addTo(*editMenu, *addMenu, *menuBar()->addMenu(tr("&What if")), *toolBar);
    QMenu* presentMenu = menuBar()->addMenu(tr("&Present"));
    addReportActions(*this, *presentMenu, *toolBar);
    addLectureActions(*this, *presentMenu, *toolBar);
    addProgress(*editMenu);
    addViewMenu(*this);
    addHelpMenu(*this);

    connect(start, &StartPage::exampleChosen, files_, &FileActions::openExample);
    connect(start, &StartPage::projectChosen, files_, &FileActions::open);
    connect(start, &StartPage::openRequested, files_, &FileActions::askAndOpen);
    connect(start, &StartPage::startChosen, items, &ItemActions::begin);
    connect(start, &StartPage::kindChosen, items, &ItemActions::add);
    connect(files_, &FileActions::lessonOpened, this, [this] { startLecture(*this); });
    connect(autosave_, &Autosave::failed, this, &MainWindow::showRemark);
    connect(files_, &FileActions::remarked, this, &MainWindow::showRemark);
    connect(workbench_, &Workbench::remarked, this, &MainWindow::showRemark);
    connect(workbench_, &Workbench::refreshed, this, [this, stack] {
        const bool wasStarting = stack->currentIndex() == 0;
        // First, or Qt would pass the keyboard on from the start page, and scroll the form to it.
        if (wasStarting && workbench_->selection()) {
            workbench_->tree().setFocus();
        }
        stack->setCurrentIndex(workbench_->selection() ? 1 : 0);
    });
    connect(document_, &Document::identityChanged, this, &MainWindow::updateTitle);
    document_->reset({}, tr("Untitled"));
}

MainWindow::~MainWindow()
{
    // The views go before the document that they listen to.
    document_->disconnect();
    delete takeCentralWidget();
}

void MainWindow::openProject(const QString& path)
{
    files_->open(path);
}

bool MainWindow::offerRecovery()
{
    return autosave_->offerRecovery(*this);
}

void MainWindow::restoreLayout()
{
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    workbench_->restoreState(settings.value("panes").toByteArray());
}

/// Qt's own order is that in which the widgets were made, which changes with every item shown.
bool MainWindow::focusNextPrevChild(bool isForward)
{
    return isFocusSteady() && centralWidget() != nullptr
               ? moveFocusAmong(tabStopsIn(*centralWidget()) + tabStopsIn(*statusBar()), isForward)
               : QMainWindow::focusNextPrevChild(isForward);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(files_->mayLeave());
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    if (workbench_->isVisible()) {
        settings.setValue("panes", workbench_->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!droppedFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QStringList paths = droppedFiles(*event->mimeData());
    if (paths.value(0).endsWith(".jlife")) {
        openProject(paths[0]);
    } else {
        files_->addModelFiles(paths);
    }
}

void MainWindow::addProgress(QMenu& menu)
{
    auto* bar = new QProgressBar;
    bar->setFixedSize(160, 8);
    bar->setTextVisible(false);
    QToolButton* cancel =
        smallButton(tr("Cancel"), tr("Stop the calculation. F5 starts it again."));
    for (QWidget* widget : std::initializer_list<QWidget*>{bar, cancel}) {
        statusBar()->addPermanentWidget(widget);
        widget->hide();
    }
    connect(cancel, &QToolButton::clicked, &workbench_->live(), &LiveEvaluation::cancel);
    connect(&workbench_->live(), &LiveEvaluation::progressed, this,
            [bar, cancel](std::optional<double> share) {
                bar->setValue(static_cast<int>(100.0 * share.value_or(0.0)));
                bar->setVisible(share.has_value());
                cancel->setVisible(share.has_value());
            });
    menu.addSeparator();
    menu.addAction(tr("Re&calculate"), Qt::Key_F5, workbench_, &Workbench::recalculate);
}

void MainWindow::showRemark(const QString& text)
{
    statusBar()->showMessage(text, 8000);
}

void MainWindow::updateTitle()
{
    setWindowTitle(document_->title() + "[*] – JointLife");
    setWindowModified(document_->isModified());
}

} // namespace jointlife

#include "jointlife/app/lecture/lecture_actions.h"

#include "jointlife/app/document/document.h"
#include "jointlife/app/lecture/lecture_view.h"
#include "jointlife/app/lecture/lesson_editor.h"
#include "jointlife/app/window/main_window.h"
#include "jointlife/app/window/workbench.h"
#include "jointlife/project/variables.h"
#include "jointlife/widgets/base/icons.h"

#include <QMenu>
#include <QToolBar>

namespace jointlife {

namespace {

EvaluatedItem selectedItem(MainWindow& window)
{
    return {window.document().project(), window.workbench().evaluation(),
            window.workbench().selection().value_or(ItemId())};
}

/// From the tab that is open, with the number that the window's slider has.
std::vector<LessonStep> tourOfSelection(MainWindow& window)
{
    const EvaluatedItem item = selectedItem(window);
    const Place aimed = window.workbench().aimedPlace();
    std::vector<LessonInput> sliders;
    for (const Variable& variable : variablesOf(item.project, item.id)) {
        if (variable.item == item.id && variable.place.key == aimed.key &&
            variable.place.row == aimed.row && variable.place.column == aimed.column) {
            sliders.push_back({variable.path});
        }
    }
    return tourOf(item, window.workbench().view().page, sliders);
}

void editLesson(MainWindow& window)
{
    commitPendingEdit();
    window.workbench().waitForResults();
    LessonStep fresh = tourOfSelection(window).front();
    fresh.question.clear();
    LessonEditor editor(selectedItem(window), fresh, &window);
    editor.exec();
    std::vector<LessonStep> steps = editor.steps();
    std::erase(steps, fresh); // one that was never written
    window.document().edit({QObject::tr("change the lesson")}, [&](Project& project) {
        project.setPublication({project.publication().report, steps});
    });
}

} // namespace

void startLecture(MainWindow& window)
{
    commitPendingEdit();
    std::vector<LessonStep> steps = window.document().project().publication().lesson;
    if (steps.empty()) {
        window.workbench().waitForResults();
        steps = tourOfSelection(window);
    }
    auto* lecture = new LectureView(window.document().project(), window.workbench().evaluation(),
                                    steps, 0, &window);
    lecture->setAttribute(Qt::WA_DeleteOnClose);
    lecture->setWindowModality(Qt::WindowModal);
    lecture->show();
    lecture->activateWindow();
    lecture->setFocus();
}

void addLectureActions(MainWindow& window, QMenu& menu, QToolBar& toolBar)
{
    menu.addSeparator();
    QAction* lecture = menu.addAction(icon("lesson"), QObject::tr("&Lecture"), Qt::Key_F11, &window,
                                      [&window] { startLecture(window); });
    lecture->setStatusTip(QObject::tr(
        "The project's lesson on the whole screen, or without one the item's figures."));
    QAction* write = menu.addAction(QObject::tr("&Write the lesson…"), &window,
                                    [&window] { editLesson(window); });
    toolBar.addAction(lecture);
    QObject::connect(&window.workbench(), &Workbench::refreshed, &menu, [&window, lecture, write] {
        lecture->setEnabled(window.workbench().selection().has_value());
        write->setEnabled(lecture->isEnabled());
    });
}

} // namespace jointlife

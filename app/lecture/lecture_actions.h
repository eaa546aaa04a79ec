#pragma once

class QMenu;
class QToolBar;

namespace jointlife {

class MainWindow;

void addLectureActions(MainWindow& window, QMenu& menu, QToolBar& toolBar);

/// The project's lesson, or without one a tour of the selected item's figures.
void startLecture(MainWindow& window);

} // namespace jointlife

#pragma once

#include <QMainWindow>

namespace jointlife {

class Document;
class FileActions;
class Workbench;

/// Holds the menus, and shows the start page or the workbench.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document& document() { return *document_; }
    Workbench& workbench() { return *workbench_; }

    /// Tells the user if it cannot be opened.
    void openProject(const QString& path);

    /// The size and the panes' widths as they were at the last close.
    void restoreLayout();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addViewAndHelpMenus();
    void addProgress(QMenu& menu);
    void showAbout();
    void showRemark(const QString& text);
    void updateTitle();

    Document* document_;
    Workbench* workbench_;
    FileActions* files_;
};

} // namespace jointlife

#pragma once

#include "jointlife/widgets/forms/examples.h"

#include <QObject>

class QMenu;
class QToolBar;
class QWidget;

namespace jointlife {

class Document;
class Workbench;
struct Item;

/// Opening, saving and closing, with the prompts and error boxes that go with them.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, Workbench& workbench, QWidget& window);

    void addTo(QMenu& menu, QToolBar& toolBar);

    /// Asks about unsaved changes. False if the user would rather stay, or saving failed.
    bool mayLeave();

    void askAndOpen();
    void open(const QString& path);
    void openExample(const Example& example);

    /// A solver's model, its results, or both.
    void addModelFiles(const QStringList& paths);

Q_SIGNALS:
    void lessonOpened();
    void remarked(const QString& text);

private:
    void startAfresh();
    void load(const QString& path);
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    void fillRecent(QMenu& menu);
    void addSharing(QMenu& menu);
    void importItems();
    void exportItem(const Item& item);

    Document& document_;
    Workbench& workbench_;
    QWidget& window_;
};

} // namespace jointlife

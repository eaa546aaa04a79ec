#pragma once

#include "jointlife/app/document/document.h"
#include "jointlife/app/window/main_window.h"
#include "jointlife/app/window/workbench.h"
#include "support/support.h"

#include <QPoint>

class QDialog;
class QTableView;

namespace jointlife {
class PlotWidget;
}

namespace jointlife::test {

/// The real window, worked with the mouse and the keys as a user would.
class Window : public testing::Test {
protected:
    void SetUp() override;

    /// Waits until the results are those of the last edit, and are drawn.
    void settle();

    void clickCard(const QString& title);
    void openBoltedPlate() { clickCard("Bolted plate on a shaker"); }
    void clickItem(const QString& name);
    void clickTab(const QString& title);
    void clickCell(const QString& key, int row, int column);
    void click(QWidget& widget, QPoint at = {});
    void drag(QWidget& widget, QPoint from, QPoint to);

    /// To the widget that has the keyboard.
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString& text);

    /// Replaces a field's text, and presses Enter.
    void enter(const QString& key, const QString& text);
    void choose(const QString& key, const QString& option);

    /// The menu entry that starts with this text, within `owner` if that is given.
    void trigger(const QString& text, const QWidget* owner = nullptr);

    /// Has the next dialog, which is of the product's own, worked by this.
    void workNext(std::function<void(QDialog&)> work) { dialogWork_ = std::move(work); }

    /// Answers the next message box with this button, or the next file dialog with this path.
    /// A box's text is added to `dialogTexts`.
    void answerNext(const QString& answer);

    template <class Widget>
    Widget& shown(const QString& name)
    {
        for (QWidget* named : window.findChildren<QWidget*>(name)) {
            auto* widget = qobject_cast<Widget*>(named);
            widget = widget != nullptr ? widget : named->findChild<Widget*>();
            if (widget != nullptr && widget->isVisible()) {
                return *widget;
            }
        }
        throw std::runtime_error("nothing on screen is called " + name.toStdString());
    }

    PlotWidget& plot(const QString& key);
    QTableView& grid(const QString& key);
    QString headline(const QString& key);

    /// The text of every label on screen.
    std::string screenText();

    const Project& project() { return window.document().project(); }
    double result(std::string_view item, std::string_view key);

    Scratch scratch;
    std::string dialogTexts;
    MainWindow window;

private:
    void answerDialog();

    QStringList answers_;
    std::function<void(QDialog&)> dialogWork_;
};

/// What another program prints.
std::string outputOf(const QString& program, const QStringList& arguments);

/// For tests of the 3D view, which are skipped without a display.
class WindowWith3d : public Window {
protected:
    void SetUp() override;
};

} // namespace jointlife::test

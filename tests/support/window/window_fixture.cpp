#include "support/window/window_fixture.h"

#include "jointlife/app/window/project_tree.h"
#include "jointlife/widgets/plots/plot_widget.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QTimer>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>
#include <QtWidgets/qtestsupport_widgets.h>

namespace jointlife::test {

std::string outputOf(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(100'000);
    return process.readAllStandardOutput().toStdString();
}

void Window::SetUp()
{
    auto* watch = new QTimer(&window);
    QObject::connect(
        watch, &QTimer::timeout, &window, [this] { answerDialog(); }, Qt::QueuedConnection);
    watch->start(20);
    window.show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
    settle();
}

void WindowWith3d::SetUp()
{
    if (QApplication::platformName() == "offscreen") {
        GTEST_SKIP() << "The 3D view needs a display; ./run.sh test provides one.";
    }
    Window::SetUp();
}

void Window::settle()
{
    if (QApplication::activePopupWidget() == nullptr &&
        QApplication::activeModalWidget() == nullptr && !window.isActiveWindow() &&
        window.isVisible()) {
        window.activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }
    ASSERT_TRUE(QTest::qWaitFor([this] { return window.workbench().isSettled(); }, 100000));
    QTest::qWait(15);
}

void Window::clickCard(const QString& title)
{
    for (QPushButton* card : window.findChildren<QPushButton*>()) {
        if (card->accessibleName() == title && card->isVisible()) {
            click(*card);
            return;
        }
    }
    FAIL() << "no card " << title.toStdString();
}

void Window::clickItem(const QString& name)
{
    ProjectTree& tree = window.workbench().tree();
    click(*tree.viewport(),
          tree.visualItemRect(tree.findItems(name, Qt::MatchExactly).at(0)).center());
}

void Window::clickTab(const QString& title)
{
    auto& tabs = shown<QTabBar>("pages");
    for (int i = 0; i < tabs.count(); ++i) {
        if (tabs.tabText(i) == title) {
            click(tabs, tabs.tabRect(i).center());
        }
    }
}

void Window::clickCell(const QString& key, int row, int column)
{
    QTableView& table = grid(key);
    table.clearSelection();
    click(*table.viewport(), table.visualRect(table.model()->index(row, column)).center());
}

void Window::click(QWidget& widget, QPoint at)
{
    QTest::mouseClick(&widget, Qt::LeftButton, {}, at);
    settle();
}

void Window::drag(QWidget& widget, QPoint from, QPoint to)
{
    QWindow* native = window.windowHandle();
    QTest::mousePress(native, Qt::LeftButton, {}, widget.mapTo(&window, from));
    for (int step = 1; step <= 4; ++step) {
        QTest::mouseMove(native, widget.mapTo(&window, from + (to - from) * step / 4));
        settle();
    }
    QTest::mouseRelease(native, Qt::LeftButton, {}, widget.mapTo(&window, to));
    settle();
}

void Window::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(window.windowHandle(), key, modifiers);
    settle();
}

void Window::type(const QString& text)
{
    for (const QChar letter : text) {
        QTest::keyClick(window.windowHandle(), letter.toLatin1());
    }
}

void Window::enter(const QString& key, const QString& text)
{
    click(shown<QLineEdit>("input:" + key));
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_Backspace);
    type(text);
    press(Qt::Key_Return);
}

void Window::choose(const QString& key, const QString& option)
{
    auto& list = shown<QComboBox>("input:" + key);
    ASSERT_GE(list.findText(option), 0) << option.toStdString();
    list.setFocus();
    list.showPopup();
    list.view()->setCurrentIndex(list.model()->index(list.findText(option), 0));
    QTest::keyClick(list.view(), Qt::Key_Return);
    settle();
}

void Window::trigger(const QString& text, const QWidget* owner)
{
    for (QAction* action : (owner != nullptr ? owner : &window)->findChildren<QAction*>()) {
        if (action->text().remove('&').startsWith(text)) {
            action->trigger();
            settle();
            return;
        }
    }
    FAIL() << "There is no action " << text.toStdString();
}

void Window::answerNext(const QString& answer)
{
    answers_ << answer;
}

void Window::answerDialog()
{
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || dialog->property("worked").toBool() ||
        dialog->objectName() == "lecture") {
        return;
    }
    if (!dialog->inherits("QMessageBox") && !dialog->inherits("QFileDialog") && dialogWork_) {
        dialog->setProperty("worked", true);
        std::exchange(dialogWork_, {})(*dialog);
        return;
    }
    const QString answer = answers_.isEmpty() ? QString() : answers_.takeFirst();
    if (const auto* box = qobject_cast<QMessageBox*>(dialog)) {
        dialogTexts += box->text().toStdString() + '\n';
        for (QAbstractButton* button : box->buttons()) {
            if (!answer.isEmpty() && button->text().remove('&').contains(answer)) {
                QTest::mouseClick(button, Qt::LeftButton);
                return;
            }
        }
    } else if (auto* name = dialog->findChild<QLineEdit*>("fileNameEdit");
               name != nullptr && !answer.isEmpty()) {
        name->setText(answer);
        QTest::keyClick(name, Qt::Key_Return);
        return;
    }
    ADD_FAILURE() << "unexpected dialog: " << dialog->windowTitle().toStdString() << "\n"
                  << dialogTexts;
    dialog->reject();
}

PlotWidget& Window::plot(const QString& key)
{
    return shown<PlotWidget>("pane:" + key);
}

QTableView& Window::grid(const QString& key)
{
    return shown<QTableView>("input:" + key);
}

QString Window::headline(const QString& key)
{
    return shown<QLabel>("headline:" + key).text();
}

std::string Window::screenText()
{
    std::string text;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        text += label->isVisible() ? label->text().toStdString() + '\n' : "";
    }
    return text;
}

double Window::result(std::string_view item, std::string_view key)
{
    const Outcome& outcome = window.workbench().evaluation().of(project().find(item)->id);
    if (outcome.problem) {
        throw std::runtime_error(outcome.problem->message);
    }
    return valueOf(*outcome.results, key);
}

} // namespace jointlife::test

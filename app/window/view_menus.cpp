#include "jointlife/app/window/view_menus.h"

#include "jointlife/app/document/document.h"
#include "jointlife/app/settings.h"
#include "jointlife/app/window/main_window.h"
#include "jointlife/app/window/manual.h"
#include "jointlife/app/window/workbench.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QMessageBox>

namespace jointlife {

namespace {

/// Entries of which one is checked, and then a separator.
template <class Choice>
void addChoices(QMenu& menu, const std::vector<std::pair<Choice, QString>>& choices,
                const Choice& present, const std::function<void(Choice)>& choose)
{
    auto* group = new QActionGroup(&menu);
    for (const auto& each : choices) {
        QAction* action =
            menu.addAction(each.second, &menu, [choose, choice = each.first] { choose(choice); });
        action->setCheckable(true);
        action->setChecked(each.first == present);
        group->addAction(action);
    }
    menu.addSeparator();
}

void addNavigation(QMenu& menu, Workbench& bench)
{
    menu.addAction(QObject::tr("&Next tab"), &bench, [&bench] { bench.turnPage(1); })
        ->setShortcuts({Qt::CTRL | Qt::Key_PageDown, Qt::CTRL | Qt::Key_Tab});
    menu.addAction(QObject::tr("Pre&vious tab"), &bench, [&bench] { bench.turnPage(-1); })
        ->setShortcuts({Qt::CTRL | Qt::Key_PageUp, Qt::CTRL | Qt::SHIFT | Qt::Key_Backtab});
    menu.addAction(QObject::tr("Ne&xt pane"), Qt::Key_F6, &bench,
                   [&bench] { bench.focusNextPane(true); });
    menu.addAction(QObject::tr("Previ&ous pane"), Qt::SHIFT | Qt::Key_F6, &bench,
                   [&bench] { bench.focusNextPane(false); });
    menu.addSeparator();
}

void showAbout(QWidget& parent)
{
    QMessageBox::about(
        &parent, QObject::tr("About JointLife"),
        QObject::tr("<h3>JointLife %1</h3><p>The fatigue life of fastened joints.</p>"
                    "<p>Free software under the GNU General Public License, version 3 or later, "
                    "without any "
                    "warranty. Check each handbook value against its source before you rely on a "
                    "result.</p>")
            .arg(qs(programVersion())));
}

} // namespace

void addViewMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(QObject::tr("&View"));
    addNavigation(menu, window.workbench());
    addChoices<ThemeMode>(menu,
                          {{ThemeMode::System, QObject::tr("Theme of the &desktop")},
                           {ThemeMode::Light, QObject::tr("&Light theme")},
                           {ThemeMode::Dark, QObject::tr("Dar&k theme")}},
                          savedTheme(), [](ThemeMode mode) {
                              saveTheme(mode);
                              applyTheme(mode);
                          });
    addChoices<UnitSystem>(menu,
                           {{UnitSystem::Metric, QObject::tr("&mm, N and MPa")},
                            {UnitSystem::Inch, QObject::tr("&in, lbf and ksi")}},
                           unitSystem(), [&window](UnitSystem system) {
                               commitPendingEdit();
                               saveUnitSystem(system);
                               setUnitSystem(system);
                               window.workbench().restart();
                           });
    addChoices<QString>(
        menu,
        {{"", QObject::tr("Language of the &system")},
         {"en", "&English"},
         {"zh_CN", "简体中文(&C)"}},
        savedLanguage(), [&window](const QString& code) {
            saveLanguage(code);
            QMessageBox::information(
                &window, "JointLife",
                "The language changes at the next start.\n语言设置将在下次启动时生效。");
        });
}

void addHelpMenu(MainWindow& window)
{
    QMenu& menu = *window.menuBar()->addMenu(QObject::tr("&Help"));
    menu.addAction(QObject::tr("Help on this &item"), Qt::Key_F1, &window, [&window] {
        const Item* item =
            window.document().project().find(window.workbench().selection().value_or(ItemId()));
        showManual(window, manualPageOf(item != nullptr ? item->kind : nullptr));
    });
    menu.addAction(QObject::tr("&Manual"), &window,
                   [&window] { showManual(window, manualPageOf(nullptr)); });
    menu.addAction(QObject::tr("&Tutorial"), &window,
                   [&window] { showManual(window, "using/tutorial.md"); });
    menu.addAction(QObject::tr("&About JointLife"), &window, [&window] { showAbout(window); });
}

} // namespace jointlife

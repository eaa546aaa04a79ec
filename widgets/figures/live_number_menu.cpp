#include "jointlife/widgets/figures/live_number_menu.h"

#include "jointlife/widgets/base/qt_text.h"

#include <QMenu>
#include <QToolButton>

namespace jointlife {

namespace {

using Insert = std::function<void(const QString&)>;

void addResults(QMenu& menu, const Results* results, const QString& pattern, const Insert& insert)
{
    for (std::size_t i = 0; results != nullptr && i < results->values.size(); ++i) {
        const ResultValue& value = results->values[i];
        menu.addAction(withoutMnemonic(translate(value.label)) + "\t" + translate(value.shown(3)),
                       &menu, [insert, name = pattern.arg(qs(value.key))] { insert(name); });
    }
    menu.setEnabled(!menu.isEmpty());
}

} // namespace

QToolButton* liveNumberButton(const std::function<EvaluatedItem()>& source, Tenses tenses,
                              const std::function<void(const QString&)>& insert)
{
    QToolButton* button = smallButton(QObject::tr("Insert a number ▾"),
                                      QObject::tr("A number in the text that follows the results"));
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setFocusPolicy(Qt::NoFocus);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=] {
        const EvaluatedItem own = source();
        qDeleteAll(menu->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
        menu->clear();
        const auto addMenu = [&](const QString& title, ItemId id, const QString& pattern) {
            addResults(*menu->addMenu(withoutMnemonic(title)), own.evaluation.of(id).results.get(),
                       pattern, insert);
        };
        addMenu(qs(own.project.nameOf(own.id)), own.id, "{%1}");
        if (tenses == Tenses::NowAndBefore) {
            addMenu(QObject::tr("The same, before the answer"), own.id, "{was %1}");
        }
        menu->addSeparator();
        for (const auto& item : own.project.items()) {
            if (item->id != own.id) {
                addMenu(qs(item->name), item->id, "{%1@" + QString::number(item->id.number) + "}");
            }
        }
    });
    return button;
}

} // namespace jointlife

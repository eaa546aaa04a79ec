#include "jointlife/widgets/figures/settings_list.h"

#include "jointlife/base/text.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace jointlife {

SettingsList::SettingsList(Figure& figure)
    : figure_(figure), scroll_(new QScrollArea), foot_(new QHBoxLayout)
{
    scroll_->setWidgetResizable(true);
    foot_->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 6, 0, 0);
    layout->addWidget(scroll_, 1);
    layout->addLayout(foot_);
}

void SettingsList::rebuild()
{
    if (QWidget* old = scroll_->takeWidget()) {
        old->deleteLater(); // one of its buttons may be at work
    }
    auto* page = new QWidget;
    rows_ = new QVBoxLayout(page);
    rows_->setContentsMargins({});
    rows_->setSpacing(4);
    addRows();
    rows_->addStretch();
    scroll_->setWidget(page);
}

void SettingsList::restructure(const std::function<void()>& change)
{
    change();
    rebuild();
    Q_EMIT edited();
}

void SettingsList::addRow(const QWidgetList& editors)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (int stretch = 1; QWidget * editor : editors) {
        row->addWidget(editor, editor->inherits("QLineEdit") ? std::exchange(stretch, 0) : 0);
    }
    rows_->addLayout(row);
}

QMenu& SettingsList::addMenuButton(const QString& text)
{
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    button->setMenu(new QMenu(button));
    addToFoot(button);
    return *button->menu();
}

void SettingsList::addToFoot(QWidget* widget)
{
    foot_->insertWidget(foot_->count() - 1, widget);
}

QWidget* SettingsList::removeButton(const std::function<void()>& remove)
{
    QToolButton* button = smallButton(tr("Remove"), tr("Remove"));
    button->setIcon(icon("delete"));
    connect(button, &QToolButton::clicked, this, [this, remove] { restructure(remove); });
    return button;
}

QLineEdit* optionalNumberEditor(std::optional<double> value, Unit unit,
                                const std::function<void(std::optional<double>)>& edit)
{
    auto* line = new QLineEdit(value ? qs(formatNumber(*value / unit.factor, 6)) : "");
    QObject::connect(line, &QLineEdit::textEdited, line, [line, unit, edit](const QString& typed) {
        const std::string text = withNarrowFigures(typed.trimmed().toStdString());
        const auto number = leadingNumber(text);
        const bool isGood = number && (number->rest.empty() || number->rest == unit.symbol);
        setStyleState(*line, "state", isGood || text.empty() ? "" : "bad");
        edit(isGood ? std::optional(number->value * unit.factor) : std::nullopt);
    });
    return line;
}

} // namespace jointlife

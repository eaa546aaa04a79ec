#include "jointlife/app/window/start_page.h"

#include "jointlife/analyses/registry.h"
#include "jointlife/app/settings.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShowEvent>

#include <algorithm>

namespace jointlife {
namespace {

QLabel* picture(const QIcon& icon, QSize size)
{
    auto* label = new QLabel;
    label->setPixmap(icon.pixmap(size, label->devicePixelRatioF()));
    label->setAlignment(Qt::AlignCenter);
    return label;
}

class Card final : public QPushButton {
protected:
    /// Qt would move down the column.
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) {
            QPushButton::keyPressEvent(event);
            return;
        }
        const QPoint aim = pos() + QPoint(event->key() == Qt::Key_Right ? width() : -width(), 0);
        QList<QPushButton*> cards = parentWidget()->findChildren<QPushButton*>();
        cards.removeIf([](const QPushButton* card) { return card->isHidden(); });
        std::ranges::min(cards, {}, [aim](const QPushButton* card) {
            return std::pair(std::abs(card->x() - aim.x()), std::abs(card->y() - aim.y()));
        })->setFocus(Qt::TabFocusReason);
    }
};

QPushButton* addButton(QBoxLayout& column, const char* role, const QString& title,
                       const QString& summary)
{
    auto* card = new Card;
    card->setProperty("role", role);
    card->setAccessibleName(title);
    card->setAccessibleDescription(summary);
    card->setCursor(Qt::PointingHandCursor);
    card->setAutoDefault(true);
    card->setSizePolicy(column.direction() == QBoxLayout::TopToBottom ? QSizePolicy::Ignored
                                                                      : QSizePolicy::Preferred,
                        QSizePolicy::Fixed);
    column.insertWidget(column.count() - 1, card);
    return card;
}

/// One line, whose summary shows on hovering.
QPushButton* addEntry(QBoxLayout& column, const QIcon& icon, const QString& title,
                      const QString& summary)
{
    QPushButton* entry = addButton(column, "entry", title, summary);
    entry->setText(withoutMnemonic(title));
    entry->setIcon(icon);
    entry->setToolTip(toolTipFor(summary));
    return entry;
}

QPushButton* addPictureCard(QBoxLayout& column, const Start& start)
{
    QPushButton* card = addButton(column, "card", translate(start.title), translate(start.summary));
    card->setFixedHeight(132);
    auto* rows = new QVBoxLayout(card);
    rows->setContentsMargins(12, 6, 12, 4);
    rows->setSpacing(2);
    rows->addWidget(picture(icon(start.picture, &Theme::accent), {208, 78}));
    for (QLabel* label : {plainLabel(translate(start.title), "title"),
                          plainLabel(translate(start.summary), "muted")}) {
        label->setWordWrap(true);
        rows->addWidget(label);
    }
    rows->addStretch();
    return card;
}

void addHeading(QBoxLayout& column, const QString& title)
{
    QLabel* heading = plainLabel(title, "heading");
    heading->setContentsMargins(4, 2, 0, 2);
    column.insertWidget(column.count() - 1, heading);
}

QVBoxLayout* addColumn(QHBoxLayout& columns)
{
    auto* column = new QVBoxLayout;
    column->setSpacing(0);
    column->addStretch();
    columns.addLayout(column, 1);
    columns.setSpacing(14);
    return column;
}

QLayout* banner(QLineEdit& search)
{
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(plainLabel(StartPage::tr("What do you have?"), "brand"));
    words->addWidget(plainLabel(StartPage::tr("JointLife gives the fatigue life of fastened "
                                              "joints, with the working behind every number."),
                                "muted"));
    search.setObjectName("search");
    search.setPlaceholderText(StartPage::tr("Search calculators and examples"));
    search.setClearButtonEnabled(true);
    search.setFixedWidth(280);
    auto* row = new QHBoxLayout;
    row->setSpacing(14);
    row->addWidget(picture(icon("jointlife"), {42, 42}));
    row->addLayout(words, 1);
    row->addWidget(&search);
    return row;
}

} // namespace

StartPage::StartPage(QWidget* parent) : QScrollArea(parent)
{
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
}

void StartPage::showEvent(QShowEvent* event)
{
    if (!event->spontaneous()) {
        rebuild();
    }
    QScrollArea::showEvent(event);
}

QLayout* StartPage::makeWaysIn()
{
    auto* columns = new QHBoxLayout;
    auto* rows = new QVBoxLayout;
    rows->setSpacing(7);
    rows->addLayout(columns);
    for (const Start& start : starts()) {
        QBoxLayout* column = nullptr;
        if (start.picture != nullptr) {
            column = addColumn(*columns);
            connect(addPictureCard(*column, start), &QPushButton::clicked, this,
                    [this, &start] { Q_EMIT startChosen(&start); });
            column->insertSpacing(1, 4);
        } else { // what all the questions share runs under them all
            rows->addLayout(column = new QHBoxLayout);
            column->setSpacing(14);
            column->addStretch();
            addHeading(*column, translate(start.title));
        }
        for (const std::string_view key : start.kinds) {
            const Kind& kind = kindCalled(key);
            connect(addEntry(*column, iconOf(kind.category), translate(kind.label),
                             translate(kind.summary)),
                    &QPushButton::clicked, this, [this, &kind] { Q_EMIT kindChosen(&kind); });
        }
    }
    return rows;
}

QLayout* StartPage::makeProjects()
{
    auto* columns = new QHBoxLayout;
    QVBoxLayout* own = addColumn(*columns);
    addHeading(*own, tr("Your projects"));
    connect(addEntry(*own, icon("open"), tr("Open a project…"),
                     tr("A .jlife file. Those you have used lately are listed here.")),
            &QPushButton::clicked, this, &StartPage::openRequested);
    for (const QString& path : recentProjects().mid(0, 5)) {
        const QFileInfo file(path);
        connect(addEntry(*own, icon("new"), file.completeBaseName(), file.absolutePath()),
                &QPushButton::clicked, this, [this, path] { Q_EMIT projectChosen(path); });
    }
    const std::array samples{addColumn(*columns), addColumn(*columns)};
    addHeading(*samples[0], tr("Examples"));
    addHeading(*samples[1], " ");
    QVBoxLayout* lessons = addColumn(*columns);
    addHeading(*lessons, tr("Lessons"));
    const std::vector<Example> all = examples();
    const auto half = (std::ssize(all) - std::ranges::count_if(all, &Example::isLesson) + 1) / 2;
    for (int shown = 0; const Example& example : all) {
        QPushButton* entry =
            example.isLesson()
                ? addEntry(*lessons, icon("lesson", &Theme::accent), example.title, example.summary)
                : addEntry(*samples.at(shown++ < half ? 0 : 1), icon("new"), example.title,
                           example.summary);
        connect(entry, &QPushButton::clicked, this,
                [this, example] { Q_EMIT exampleChosen(example); });
    }
    return columns;
}

/// Keeps the entries that have every word in their title or summary.
void StartPage::search(const QString& text)
{
    const QStringList wanted = text.split(' ', Qt::SkipEmptyParts);
    for (QPushButton* entry : widget()->findChildren<QPushButton*>()) {
        const QString words = entry->accessibleName() + " " + entry->accessibleDescription();
        entry->setVisible(entry->property("role") == "card" ||
                          std::ranges::all_of(wanted, [&](const QString& word) {
                              return words.contains(word, Qt::CaseInsensitive);
                          }));
    }
    for (QLabel* label : widget()->findChildren<QLabel*>()) {
        label->setHidden(label->property("role") == "heading" && !wanted.isEmpty());
    }
}

void StartPage::rebuild()
{
    auto* searched = new QLineEdit;
    connect(searched, &QLineEdit::textChanged, this, &StartPage::search);
    connect(searched, &QLineEdit::returnPressed, this, [this, searched] {
        for (QPushButton* entry : widget()->findChildren<QPushButton*>()) {
            if (entry->property("role") == "entry" && entry->isVisible() &&
                !searched->text().isEmpty()) {
                entry->click();
                return;
            }
        }
    });
    auto* content = new QWidget;
    content->setMaximumWidth(1400);
    auto* rows = new QVBoxLayout(content);
    rows->setContentsMargins(10, 4, 10, 0);
    rows->setSpacing(8);
    rows->addLayout(banner(*searched));
    rows->addLayout(makeWaysIn());
    rows->addLayout(makeProjects(), 1);
    auto* page = new QWidget;
    auto* centred = new QHBoxLayout(page);
    centred->setContentsMargins(10, 0, 10, 0);
    centred->addStretch(1);
    centred->addWidget(content, 100);
    centred->addStretch(1);
    if (QWidget* old = takeWidget()) {
        old->deleteLater();
    }
    setWidget(page);
}

} // namespace jointlife

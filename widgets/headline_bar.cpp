#include "jointlife/widgets/headline_bar.h"

#include "jointlife/widgets/qt_text.h"

#include <QBoxLayout>
#include <QLabel>

namespace jointlife {
namespace {

QString stateOf(const ResultValue& value, bool isFirst, bool isStale)
{
    if (isStale) {
        return "stale";
    }
    if (value.verdict != Verdict::None) {
        return value.verdict == Verdict::Pass ? "pass" : "fail";
    }
    return isFirst ? "first" : "";
}

QString captionOf(const ResultValue& value)
{
    if (value.verdict == Verdict::None) {
        return qs(value.label);
    }
    return (value.verdict == Verdict::Pass ? HeadlineBar::tr("%1: passes")
                                           : HeadlineBar::tr("%1: fails"))
        .arg(qs(value.label));
}

} // namespace

HeadlineBar::HeadlineBar(QWidget* parent) : QWidget(parent)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void HeadlineBar::display(const Results* results, bool isStale)
{
    std::size_t used = 0;
    for (std::size_t i = 0; results != nullptr && i < results->values.size(); ++i) {
        const ResultValue& value = results->values[i];
        if (!value.headline) {
            continue;
        }
        const Card card = used < cards_.size() ? cards_[used] : addCard();
        const int digits = value.quantity == Quantity::Number ||
                                   value.quantity == Quantity::Percentage ||
                                   value.quantity == Quantity::Angle
                               ? 3
                               : 4;
        card.caption->setText(captionOf(value));
        card.figure->setText(value.text.empty() ? qs(value.shown(digits)).replace('-', "−")
                                                : qs(value.text));
        card.figure->setObjectName(qs("headline:" + value.key));
        setStyleState(*card.figure, "state", stateOf(value, used++ == 0, isStale));
    }
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        cards_[i].frame->setVisible(i < used);
    }
}

HeadlineBar::Card HeadlineBar::addCard()
{
    const Card card{new QFrame, plainLabel({}, "muted"), plainLabel({}, "figure")};
    card.frame->setProperty("role", "card");
    card.figure->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* column = new QVBoxLayout(card.frame);
    column->setContentsMargins(9, 5, 6, 5);
    column->setSpacing(0);
    column->addWidget(card.caption);
    column->addWidget(card.figure);
    static_cast<QHBoxLayout*>(layout())->addWidget(card.frame, 1);
    return cards_.emplace_back(card);
}

} // namespace jointlife

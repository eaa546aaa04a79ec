#include "jointlife/widgets/results/headline_bar.h"

#include "jointlife/base/text.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QBoxLayout>
#include <QLabel>

namespace jointlife {
namespace {

constexpr int gap = 6;

QString stateOf(const ResultValue& value, bool isFirst, bool isStale)
{
    if (isStale || value.isSuperseded) {
        return "stale";
    }
    if (value.verdict != Verdict::None) {
        return value.verdict == Verdict::Pass ? "pass" : "fail";
    }
    return isFirst ? "first" : "";
}

QString captionOf(const ResultValue& value, bool isStale)
{
    if (value.isSuperseded) {
        return HeadlineBar::tr("%1: unsafe").arg(translate(value.label));
    }
    if (value.verdict == Verdict::None || isStale) {
        return translate(value.label);
    }
    return (value.verdict == Verdict::Pass ? HeadlineBar::tr("%1: passes")
                                           : HeadlineBar::tr("%1: fails"))
        .arg(translate(value.label));
}

/// A share says little of a margin or an error, or from nothing, so those give the old value.
QString changeOf(const ResultValue& value)
{
    const double before = value.baseline.value_or(value.value);
    const double ratio = value.value / before;
    if (!value.baselineText.empty() && value.baselineText != value.text) {
        return HeadlineBar::tr("was %1").arg(translate(value.baselineText));
    }
    if (before == value.value || !value.baselineText.empty()) {
        return HeadlineBar::tr("no change");
    }
    if (!std::isfinite(ratio) || ratio <= 0.0 || before < 0.0 || value.verdict != Verdict::None ||
        value.quantity == Quantity::Percentage || value.quantity == Quantity::Identifier ||
        !value.text.empty()) {
        return HeadlineBar::tr("was %1").arg(
            translate(formatQuantity(before, value.quantity, 3)).replace('-', "−"));
    }
    const QString sign = ratio > 1.0 ? "+" : "−";
    return ratio >= 3.0 ? "× " + qs(formatNumber(ratio, 3))
                        : sign + qs(formatNumber(100.0 * std::abs(ratio - 1.0), 3)) + " %";
}

} // namespace

HeadlineBar::HeadlineBar(QWidget* parent) : QWidget(parent)
{
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(gap);
    for (QHBoxLayout*& row : rows_) {
        rows->addLayout(row = new QHBoxLayout);
    }
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void HeadlineBar::display(const Results* results, bool isStale)
{
    std::size_t used = 0;
    bool leads = true;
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
        card.caption->setText(captionOf(value, isStale));
        card.figure->setText(value.text.empty() ? translate(value.shown(digits)).replace('-', "−")
                                                : translate(value.text));
        card.change->setText(changeOf(value));
        card.change->setVisible(value.baseline.has_value());
        card.change->setObjectName(qs("change:" + value.key));
        card.figure->setObjectName(qs("headline:" + value.key));
        setStyleState(*card.figure, "state", stateOf(value, leads, isStale));
        leads = leads && value.isSuperseded;
        ++used;
    }
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        cards_[i].frame->setVisible(i < used);
    }
    shownCount_ = used;
    arrange();
}

void HeadlineBar::resizeEvent(QResizeEvent* /*event*/)
{
    arrange();
}

void HeadlineBar::arrange()
{
    int needed = -gap;
    for (std::size_t i = 0; i < shownCount_; ++i) {
        cards_[i].frame->layout()->invalidate();
        needed += cards_[i].frame->sizeHint().width() + gap;
    }
    const std::size_t inFirstRow = needed > width() ? (shownCount_ + 1) / 2 : shownCount_;
    if (std::exchange(inFirstRow_, inFirstRow) == inFirstRow) {
        return;
    }
    for (const Card& card : cards_) {
        for (QHBoxLayout* row : rows_) {
            row->removeWidget(card.frame);
        }
    }
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        rows_.at(i < inFirstRow ? 0 : 1)->addWidget(cards_[i].frame, 1);
    }
}

HeadlineBar::Card HeadlineBar::addCard()
{
    const Card card{new QFrame, plainLabel({}, "muted"), plainLabel({}, "figure"),
                    plainLabel({}, "change")};
    card.frame->setProperty("role", "card");
    card.figure->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* column = new QVBoxLayout(card.frame);
    column->setContentsMargins(9, 5, 6, 5);
    column->setSpacing(0);
    column->addWidget(card.caption);
    column->addWidget(card.figure);
    column->addWidget(card.change);
    column->addStretch();
    rows_[1]->addWidget(card.frame, 1);
    return cards_.emplace_back(card);
}

} // namespace jointlife

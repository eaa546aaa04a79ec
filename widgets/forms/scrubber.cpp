#include "jointlife/widgets/forms/scrubber.h"

#include "jointlife/base/text.h"
#include "jointlife/model/value_text.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/forms/input_state.h"

#include <QGridLayout>
#include <QLabel>
#include <QSlider>

#include <algorithm>

namespace jointlife {

namespace {

constexpr int reach = 100;

/// A blank input starts from the value that it has by default.
std::optional<double> numberAt(const InputState& state, const Place& place)
{
    const auto* table = std::get_if<Table>(&state.value);
    if (table != nullptr && place.row >= table->rows()) {
        return std::nullopt;
    }
    const Value& value =
        table != nullptr ? table->at(place.row.value_or(0), columnIndex(state.field, place.column))
                         : state.value;
    if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    }
    const auto hint = std::ranges::find_if(state.hints, [&](const Hint& each) {
        return each.place.row == place.row && each.place.column == place.column;
    });
    return hint != state.hints.end() ? hint->value : 0.0;
}

/// How far the slider goes either way from zero, where a factor would lead nowhere.
double spanFromZero(Quantity quantity)
{
    switch (quantity) {
    case Quantity::Level:
    case Quantity::Slope:
        return 12.0;
    case Quantity::Stress:
    case Quantity::Angle:
        return 100.0;
    case Quantity::Force:
    case Quantity::Moment:
        return 2000.0;
    case Quantity::Length:
        return 0.1;
    default:
        return 1.0;
    }
}

} // namespace

Scrubber::Scrubber(QWidget* parent)
    : QFrame(parent), name_(plainLabel({}, "muted")), low_(plainLabel({}, "muted")),
      high_(plainLabel({}, "muted")), slider_(new QSlider(Qt::Horizontal))
{
    setObjectName("scrubber");
    slider_->setRange(-reach, reach);
    slider_->setSingleStep(2);
    slider_->setAccessibleName(tr("Slider"));
    name_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    low_->setFixedWidth(qRound(48 * theme().scale));
    high_->setFixedWidth(low_->maximumWidth());
    high_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(10, 5, 10, 5);
    grid->setSpacing(2);
    grid->addWidget(name_, 0, 0, 1, 3);
    grid->addWidget(low_, 1, 0);
    grid->addWidget(slider_, 1, 1);
    grid->addWidget(high_, 1, 2);
    setFocusProxy(slider_);
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        const double value = valueAt(position);
        if (!problemWith(field_, value)) {
            sent_ = value;
            Q_EMIT scrubbed(Place(place_), value);
        }
    });
    connect(slider_, &QSlider::sliderPressed, this, &Scrubber::started);
    connect(slider_, &QSlider::sliderReleased, this, &Scrubber::finished);
}

void Scrubber::aimAt(const Place& place)
{
    place_ = place;
    sent_.reset();
}

void Scrubber::display(const Project& project, const Item& item, const Outcome& outcome)
{
    if (std::exchange(item_, item.id) != item.id) {
        aimAt({});
    }
    const Field* input = findField(item.kind->fields, place_.key);
    const InputState state =
        input != nullptr ? stateOf(project, item, *input, outcome) : InputState();
    const Field* field = place_.row ? findField(state.field.columns, place_.column) : &state.field;
    const bool isNumber =
        input != nullptr && field != nullptr && field->type == FieldType::Number &&
        field->quantity != Quantity::Identifier && isInUse(*input, item.kind->fields, item.inputs);
    const auto value = isNumber ? numberAt(state, place_) : std::nullopt;
    slider_->setEnabled(value.has_value());
    if (!value) {
        name_->setText(tr("Click a number, then slide it here."));
        low_->clear();
        high_->clear();
        return;
    }
    field_ = *field;
    const double number = value.value_or(0.0);
    // At an end, the slider starts afresh from there, so that it can go on.
    if (number != sent_ || (!slider_->isSliderDown() && std::abs(slider_->value()) == reach)) {
        const QSignalBlocker quiet(slider_);
        middle_ = number;
        slider_->setValue(0);
    }
    const Unit unit = shownUnitOf(field_);
    const QString label = place_.row && item.inputs.table(place_.key).rows() > 1
                              ? tr("%1, row %2").arg(translate(field_.label)).arg(*place_.row + 1)
                              : translate(field_.label);
    name_->setText(label + " = " + translate(formatQuantity(number, unit)));
    low_->setText(qs(formatNumber(valueAt(-reach) / unit.factor, 3)));
    high_->setText(qs(formatNumber(valueAt(reach) / unit.factor, 3)));
}

double Scrubber::valueAt(int position) const
{
    const double share = static_cast<double>(position) / reach;
    const bool adds =
        middle_ == 0.0 || field_.quantity == Quantity::Level || field_.quantity == Quantity::Angle;
    const double free = adds ? middle_ + share * spanFromZero(field_.quantity)
                             : middle_ * std::pow(2.0, middle_ > 0.0 ? share : -share);
    const double factor = shownUnitOf(field_).factor;
    const double round =
        field_.range.whole ? std::round(free) : factor * roundedToDigits(free / factor, 3);
    return position == 0 ? middle_ : std::clamp(round, field_.range.lowest, field_.range.highest);
}

} // namespace jointlife

#include "jointlife/model/results.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

void requireNumber(double value, const Message& label)
{
    if (std::isnan(value)) {
        refuse("{} cannot be computed: the inputs are beyond the range of numbers.", label);
    }
}

} // namespace

void Results::add(std::string key, Message label, double value, Quantity quantity)
{
    values.push_back({std::move(key), std::move(label), value, quantity});
}

void Results::headline(std::string key, Message label, double value, Quantity quantity,
                       Verdict verdict)
{
    values.push_back({std::move(key), std::move(label), value, quantity, true, verdict});
}

void Results::show(Message page, std::string key, Message title, Pane::Content content)
{
    panes.push_back({std::move(page), std::move(key), std::move(title), std::move(content)});
}

void Results::showAside(Message page, std::string key, Message title, Pane::Content content)
{
    show(std::move(page), std::move(key), std::move(title), std::move(content));
    panes.back().isAside = true;
}

void Results::warn(Warning warning)
{
    if (std::ranges::count(warnings, warning.text, &Warning::text) == 0) {
        const auto place = std::ranges::upper_bound(warnings, warning.level, {}, &Warning::level);
        warnings.insert(place, std::move(warning));
    }
}

std::optional<double> Results::value(std::string_view key) const
{
    const auto found = std::ranges::find(values, key, &ResultValue::key);
    return found == values.end() ? std::nullopt : std::optional(found->value);
}

void Results::require(std::string_view key, double least)
{
    if (const auto found = std::ranges::find(values, key, &ResultValue::key);
        found != values.end()) {
        found->required = least;
    }
}

const Pane* Results::pane(std::string_view key) const
{
    const auto found = std::ranges::find(panes, key, &Pane::key);
    return found == panes.end() ? nullptr : &*found;
}

Results withBaseline(Results results, const Results& baseline)
{
    for (ResultValue& value : results.values) {
        const auto old = std::ranges::find(baseline.values, value.key, &ResultValue::key);
        if (old != baseline.values.end()) {
            value.baseline = old->value;
            value.baselineText = old->text;
        }
    }
    for (Pane& pane : results.panes) {
        const Pane* old = baseline.pane(pane.key);
        const auto* before = old != nullptr ? std::get_if<Plot>(&old->content) : nullptr;
        if (auto* plot = std::get_if<Plot>(&pane.content); plot != nullptr && before != nullptr) {
            addGhosts(*plot, *before);
        }
    }
    return results;
}

void requireNumbers(const Results& results)
{
    for (const ResultValue& value : results.values) {
        requireNumber(value.value, value.label);
    }
    for (const Pane& pane : results.panes) {
        const auto* table = std::get_if<ResultTable>(&pane.content);
        for (std::size_t row = 0; table != nullptr && row < table->rowCount(); ++row) {
            for (std::size_t column = 0; column < table->columns.size(); ++column) {
                const ResultCell cell = table->cell(row, column);
                if (const auto* number = std::get_if<double>(&cell)) {
                    requireNumber(*number, table->columns[column].label);
                }
            }
        }
    }
}

} // namespace jointlife

#include "jointlife/project/publishing/live_text.h"

#include "jointlife/base/text.h"
#include "jointlife/project/variables.h"

#include <algorithm>
#include <regex>

namespace jointlife {

namespace {

using Match = std::match_results<std::string_view::const_iterator>;

enum Group { Was = 1, Name, Id, DivisorWas, DivisorName, DivisorId, Percent };

template <class Visit>
void forEachName(std::string_view text, const Visit& visit)
{
    static const std::string one = R"((was )?([a-z][\w.\[\]]{0,80})(?:@(\d{1,9}))?)";
    static const std::regex braces(R"(\{)" + one + R"((?: ?/ ?)" + one + R"(( ?%)?)?\})");
    using Iterator = std::regex_iterator<std::string_view::const_iterator>;
    for (Iterator match(text.begin(), text.end(), braces); match != Iterator(); ++match) {
        visit(*match);
    }
}

struct LiveNumber {
    double value = std::nan("");
    Message shown = std::string("?");
};

/// None if the item has results, but no number of this name.
std::optional<LiveNumber> numberCalled(const std::string& name, const EvaluatedItem& item)
{
    const Results* results = item.project.find(item.id) != nullptr ? item.results() : nullptr;
    if (results == nullptr) {
        return LiveNumber();
    }
    if (const ResultValue* value = watchedResult(*results, name)) {
        return LiveNumber{value->value, value->isSuperseded
                                            ? compose("{} (superseded)", value->shown(3))
                                            : value->shown(3)};
    }
    try {
        const Variable input = variableAt(item.project, item.id, name, [&](ItemId id) {
            return item.evaluation.of(id).results.get();
        });
        return LiveNumber{input.value, formatQuantity(input.value, input.quantity, 3)};
    } catch (const InputError&) {
        return results->awaitsCheck ? std::optional(LiveNumber()) : std::nullopt;
    }
}

std::optional<std::string> shownFor(const Match& match, const EvaluatedItem& now,
                                    const EvaluatedItem& before)
{
    const auto numberAt = [&](Group was, Group name, Group id) {
        const EvaluatedItem& state = match[was].matched ? before : now;
        return numberCalled(match[name],
                            match[id].matched ? state.at({std::stoi(match[id])}) : state);
    };
    const auto number = numberAt(Was, Name, Id);
    if (!number || !match[DivisorName].matched) {
        return number ? std::optional(number->shown.translated()) : std::nullopt;
    }
    const auto divisor = numberAt(DivisorWas, DivisorName, DivisorId);
    if (!divisor) {
        return std::nullopt;
    }
    const double ratio = number->value / divisor->value;
    if (!std::isfinite(ratio)) {
        return "?";
    }
    return formatQuantity(ratio, match[Percent].matched ? Quantity::Percentage : Quantity::Number,
                          match[Percent].matched && ratio > 0.98 ? 3 : 2)
        .translated();
}

} // namespace

std::string withLiveNumbers(std::string_view text, const EvaluatedItem& now,
                            const EvaluatedItem* before)
{
    std::string filled;
    std::string_view::const_iterator done = text.begin();
    forEachName(text, [&](const Match& match) {
        const auto shown = shownFor(match, now, before != nullptr ? *before : now);
        filled.append(done, match[0].first);
        // A number and its unit stay on one line.
        filled += shown ? replaced(shown->starts_with('-') ? "−" + shown->substr(1) : *shown, " ",
                                   "\u00A0")
                        : match.str();
        done = match[0].second;
    });
    return filled.append(done, text.end());
}

std::vector<std::string> unknownNumbersIn(std::string_view text, const EvaluatedItem& item)
{
    std::vector<std::string> unknown;
    forEachName(text, [&](const Match& match) {
        if (!shownFor(match, item, item)) {
            unknown.push_back(match.str());
        }
    });
    return unknown;
}

std::vector<ItemId> itemsNamedIn(std::string_view text)
{
    std::vector<ItemId> ids;
    forEachName(text, [&](const Match& match) {
        for (const Group group : {Id, DivisorId}) {
            if (match[group].matched) {
                ids.push_back({std::stoi(match[group])});
            }
        }
    });
    return ids;
}

std::string withoutNumbersOf(const std::string& text, ItemId id)
{
    std::string loose = text;
    forEachName(text, [&](const Match& match) {
        const std::regex own(fmt::format(R"(@{}\b)", id.number));
        loose = replaced(loose, match.str(), std::regex_replace(match.str(), own, "@0"));
    });
    return loose;
}

} // namespace jointlife

#include "jointlife/project/publishing/conclusion.h"

#include <algorithm>

namespace jointlife {

namespace {

bool isMargin(const ResultValue& value)
{
    return value.key.ends_with("margin");
}

bool isShort(const MarginRow& row)
{
    return row.margin.value_or(0.0) < 0.0;
}

/// The analysis's own margin joins the row that it restates, or else has its own.
void addOwnMargin(std::vector<MarginRow>& rows, const ResultValue& own)
{
    const auto same = std::ranges::find_if(rows, [&](const MarginRow& row) {
        return row.margin && (*row.margin == own.value || std::abs(*row.margin - own.value) <=
                                                              1e-6 * (1.0 + std::abs(own.value)));
    });
    (same != rows.end() ? *same : rows.emplace_back(MarginRow{std::nullopt, own.label, own.value}))
        .governs = true;
}

std::vector<MarginRow> marginRowsOf(const Results& results)
{
    std::vector<MarginRow> rows;
    for (const ResultValue& value : results.values) {
        // A life that the count has checked is shown with the count's.
        const bool isLife = rows.size() == 1 && value.key == "rainflow_life";
        if (value.headline && !isMargin(value) &&
            (rows.empty() || isLife || value.required || value.verdict != Verdict::None)) {
            rows.push_back(
                {value, value.label,
                 value.required ? std::optional(value.value / *value.required - 1.0) : std::nullopt,
                 value.verdict != Verdict::None});
        }
    }
    for (const ResultValue& value : results.values) {
        if (isMargin(value) && value.headline) {
            addOwnMargin(rows, value);
        }
    }
    if (!rows.empty() && std::ranges::none_of(rows, &MarginRow::governs)) {
        const auto worst = std::ranges::find_if(rows, isShort);
        (worst != rows.end() ? *worst : rows.front()).governs = true;
    }
    return rows;
}

Standing standingOf(const Results& results, const std::vector<MarginRow>& rows)
{
    const auto has = [&](Verdict verdict) {
        return std::ranges::count(results.values, verdict, &ResultValue::verdict) > 0;
    };
    const bool fallsShort = std::ranges::any_of(rows, isShort);
    const bool hasOwnMargin = std::ranges::any_of(results.values, isMargin);
    if (has(Verdict::Fail) || (fallsShort && !has(Verdict::Pass) && !hasOwnMargin)) {
        return Standing::Fails;
    }
    if (has(Verdict::Pass)) {
        return fallsShort ? Standing::NotProved : Standing::Passes;
    }
    const bool isWithheld = std::ranges::any_of(results.values, [&](const ResultValue& value) {
        return value.headline && (isMargin(value) || value.key == "damage" ||
                                  (value.required && results.isProvisional));
    });
    return isWithheld ? Standing::NotProved : Standing::NothingRequired;
}

/// A caution that is passed on has the name of each item on its way before it.
Doubt atItsSource(const Doubt& doubt, const Project& project)
{
    const std::vector<Message> parts = doubt.text.arguments();
    return doubt.text.pattern() == "%1: %2" && parts.size() == 2 &&
                   project.find(parts[0]) != nullptr
               ? atItsSource({parts[0].english(), parts[1]}, project)
               : doubt;
}

} // namespace

Conclusion conclusionOf(const Outcome& outcome)
{
    if (!outcome.results) {
        return {};
    }
    std::vector<MarginRow> rows = marginRowsOf(*outcome.results);
    return {standingOf(*outcome.results, rows), std::move(rows)};
}

bool isDoubt(const Warning& warning)
{
    const std::string words = warning.text.pattern(); // without the user's own
    return warning.level == Warning::Level::Caution || words.find("assumed") != std::string::npos ||
           words.find("unconfirmed") != std::string::npos;
}

std::vector<Doubt> doubtsOn(const std::vector<const Item*>& items, const Project& project,
                            const Evaluation& evaluation)
{
    std::vector<Doubt> doubts;
    for (const Item* item : items) {
        const auto& results = evaluation.of(item->id).results;
        for (const Warning& warning : results ? results->warnings : std::vector<Warning>()) {
            const Doubt doubt = atItsSource({item->name, warning.text}, project);
            const bool isKnown = std::ranges::any_of(doubts, [&](const Doubt& known) {
                return known.item == doubt.item && known.text == doubt.text;
            });
            if (isDoubt(warning) && !isKnown) {
                const auto last =
                    std::ranges::find(doubts.rbegin(), doubts.rend(), doubt.item, &Doubt::item);
                doubts.insert(last != doubts.rend() ? last.base() : doubts.end(),
                              doubt); // with its item's others
            }
        }
    }
    return doubts;
}

} // namespace jointlife

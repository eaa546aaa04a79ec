#include "jointlife/io/stated_units.h"

#include "jointlife/io/column_names.h"
#include "jointlife/numerics/error.h"
#include "jointlife/numerics/text.h"

#include <algorithm>

namespace jointlife {

namespace {

/// Something in a title that may be a unit.
struct Mention {
    std::string text;
    std::size_t line = 0;
    std::optional<std::size_t> place{}; ///< for a cell that heads one column
    bool isStated = true;               ///< else it is only a word of a sentence
};

std::string withNarrowMarks(std::string_view text)
{
    std::string plain = replaced(replaced(text, "（", "("), "）", ")");
    for (const std::string_view mark : {"：", "，", "；", ":", ",", ";", "="}) {
        plain = replaced(plain, mark, " ");
    }
    return plain;
}

void addMentions(std::vector<Mention>& mentions, const TextRow& row)
{
    // "Sample rate (kHz), 20" is a figure of its own, and heads no column.
    const bool isFigure = std::ranges::any_of(row.cells, [](const std::string& cell) {
        return leadingNumber(cell) && unitIn(cell).empty();
    });
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        if (const std::string unit = unitIn(row.cells[i]); !unit.empty() && !isFigure) {
            mentions.push_back(
                {unit, row.line, row.cells.size() > 1 ? std::optional(i) : std::nullopt});
        }
    }
    bool followsUnitWord = false;
    bool followsNumber = false;
    for (std::string word : split(withNarrowMarks(joined(row.cells, " ")), ' ')) {
        word.erase(word.find_last_not_of('.') + 1);
        // "20 kHz" is a figure, and "in" or "m" may be anything.
        if (!followsNumber && (followsUnitWord || word.size() > 2)) {
            mentions.push_back({word, row.line, {}, followsUnitWord});
        }
        followsUnitWord = (followsUnitWord && isUnit(word)) || isWordForUnit(word);
        followsNumber = leadingNumber(word).has_value();
    }
}

/// The units of a quantity among the mentions that pass the test, each once.
template <class Test>
std::vector<std::pair<Unit, std::size_t>> unitsAmong(const std::vector<Mention>& mentions,
                                                     Quantity quantity, const Test& test)
{
    std::vector<std::pair<Unit, std::size_t>> found;
    for (const Mention& mention : mentions) {
        const auto unit = test(mention) ? findUnit(mention.text, quantity) : std::nullopt;
        if (unit && std::ranges::none_of(found, [&](const auto& other) {
                return other.first.factor == unit->factor;
            })) {
            found.emplace_back(*unit, mention.line);
        }
    }
    return found;
}

void takeUnit(TableHeader& header, std::size_t place, const Field& column,
              const std::vector<Mention>& mentions)
{
    const auto own = unitsAmong(mentions, column.quantity,
                                [place](const Mention& each) { return each.place == place; });
    // Any column is a plain number, so a % elsewhere says nothing about it.
    const auto elsewhere = [&](bool isStated) {
        return unitsAmong(mentions, column.quantity, [&](const Mention& each) {
            return each.isStated == isStated && column.quantity != Quantity::Number;
        });
    };
    const auto stated = own.empty() ? elsewhere(true) : own;
    std::optional<Unit>& unit = header.uses[place].unit;
    if (stated.size() > 1) {
        header.problem = fmt::format(
            "Line {}: the column {} could be in {} or in {}. Put its unit in its header.",
            stated[1].second, column.label, stated[0].first.symbol, stated[1].first.symbol);
    } else if (!stated.empty()) {
        unit = stated[0].first;
        if (unit->factor != 1.0) {
            header.remarks.push_back(
                fmt::format("Line {} gives the unit {}, which was taken for the column {}.",
                            stated[0].second, unit->symbol, column.label));
        }
    }
    for (const auto& [mentioned, line] : elsewhere(false)) {
        if (!unit && mentioned.factor != 1.0) {
            header.remarks.push_back(
                fmt::format("The column {} states no unit, but line {} mentions {}. Check that it "
                            "is read in the right one.",
                            column.label, line, mentioned.symbol));
        }
    }
}

/// A cell that was merged over two columns is saved in the first alone.
void remarkOnLoneUnits(TableHeader& header, std::span<const Field> columns)
{
    for (const ColumnUse& bare : header.uses) {
        const auto beside = std::ranges::find_if(header.uses, [&](const ColumnUse& other) {
            return bare.column && !bare.unit && other.column && other.unit &&
                   other.unit->factor != 1.0 &&
                   columns[*other.column].quantity == columns[*bare.column].quantity &&
                   columns[*bare.column].quantity != Quantity::Number;
        });
        if (beside != header.uses.end()) {
            header.remarks.push_back(fmt::format("The column {} states no unit, but another is in "
                                                 "{}. Check that it is read in the right one.",
                                                 columns[bare.column.value_or(0)].label,
                                                 beside->unit.value_or(Unit()).symbol));
        }
    }
}

} // namespace

std::string unitIn(std::string_view heading)
{
    std::string text = replaced(replaced(heading, "（", "("), "）", ")");
    if (isUnit(text)) {
        return text;
    }
    const std::size_t open = text.find_first_of("([");
    if (open != std::string::npos && (text.ends_with(')') || text.ends_with(']'))) {
        return text.substr(open);
    }
    const std::size_t mark = text.find_first_of(",/");
    return mark != std::string::npos && isUnit(text.substr(mark + 1)) ? text.substr(mark + 1) : "";
}

void takeUnitsFromTitles(TableHeader& header, const TextGrid& grid, std::span<const Field> columns,
                         std::size_t titleRows)
{
    constexpr std::size_t mostComments = 200;
    std::vector<Mention> mentions;
    for (const auto rows :
         {std::span(grid.rows).first(titleRows),
          std::span(grid.comments).first(std::min(grid.comments.size(), mostComments))}) {
        for (const TextRow& row : rows) {
            addMentions(mentions, row);
        }
    }
    for (std::size_t place = 0; place < header.uses.size(); ++place) {
        const auto [column, unit] = header.uses[place];
        if (column && !unit && columns[*column].type == FieldType::Number) {
            takeUnit(header, place, columns[*column], mentions);
        }
    }
    remarkOnLoneUnits(header, columns);
}

} // namespace jointlife

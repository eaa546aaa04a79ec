#include "jointlife/io/stated_units.h"

#include "jointlife/io/column_names.h"
#include "jointlife/numerics/error.h"
#include "jointlife/numerics/text.h"

#include <algorithm>
#include <array>

namespace jointlife {

namespace {

struct Title {
    std::size_t line = 0;
    std::string text;
    bool isAboveData = true;
};

/// A column of the file that has a dimension, and no unit yet.
struct BareColumn {
    const Field* field;
    ColumnUse* use;
};

std::string withBlanksFor(std::string text, std::initializer_list<std::string_view> marks)
{
    for (const std::string_view mark : marks) {
        text = replaced(text, mark, " ");
    }
    return text;
}

std::vector<std::string> wordsOf(const std::string& text)
{
    std::vector<std::string> words =
        split(withBlanksFor(text, {"，", "；", "、", ",", ";", ":", "=", "_"}), ' ');
    for (std::string& word : words) {
        word.erase(word.find_last_not_of('.') + 1);
    }
    return words;
}

std::vector<Title> titlesOf(const TextGrid& grid, const TableHeader& header)
{
    constexpr std::size_t most = 400;
    const std::size_t dataLine =
        header.firstDataRow < grid.rows.size() ? grid.rows[header.firstDataRow].line : 0;
    std::vector<Title> titles;
    for (const auto rows :
         {std::span(grid.rows).first(header.namesRow), std::span(grid.comments)}) {
        for (const TextRow& row : rows.first(std::min(rows.size(), most))) {
            const std::string text = joined(row.cells, grid.separator == ' ' ? " " : ", ");
            titles.push_back(
                {row.line, replaced(withNarrowBrackets(text), "：", ":"), row.line < dataLine});
        }
    }
    return titles;
}

bool speaksOfUnits(const Title& title)
{
    const std::string text = lowered(title.text);
    return std::ranges::any_of(std::array{"units", "unit:", "单位"}, [&](const char* word) {
        return text.find(word) != std::string::npos;
    });
}

/// The units of a title that has "Units:" and then nothing but units. Empty for any other title.
std::vector<std::string> unitsListedIn(const Title& title)
{
    const std::size_t colon = title.text.find(':');
    const std::string lead = lowered(trimmed(title.text.substr(0, colon)));
    if (colon == std::string::npos ||
        (lead != "units" && lead != "unit" && lead != "单位" && !lead.ends_with(" 单位"))) {
        return {};
    }
    const std::string list(trimmed(title.text.substr(colon + 1)));
    if (isUnit(list) || list.empty()) {
        return {list};
    }
    std::vector<std::string> units = wordsOf(replaced(list, " and ", " "));
    // "in" with no comma after it is no inch.
    return std::ranges::all_of(units, isUnit) && split(list, ' ').front() != "in"
               ? units
               : std::vector<std::string>();
}

/// False if the title lists no unit that suits a column.
bool takeListedUnits(TableHeader& header, const Title& title, std::span<const BareColumn> bare)
{
    bool isTaken = false;
    const std::vector<std::string> listed = unitsListedIn(title);
    for (const auto& [field, use] : bare) {
        const auto suits = [quantity = field->quantity](const std::string& each) {
            return findUnit(each, quantity).has_value();
        };
        if (use->unit || std::ranges::count_if(listed, suits) != 1) {
            continue;
        }
        const Unit unit =
            findUnit(*std::ranges::find_if(listed, suits), field->quantity).value_or(Unit());
        use->unit = unit;
        isTaken = true;
        if (unit.factor != 1.0) {
            header.remarks.push_back(
                fmt::format("Line {} gives the unit {}, which was taken for the column {}.",
                            title.line, unit.symbol, field->label));
        }
    }
    return isTaken;
}

/// A unit other than the base one, unless it belongs to a figure, as in "20 kHz" or "Rate (kHz),
/// 20".
std::optional<Unit> unitMentionedIn(const Title& title, Quantity quantity)
{
    const std::vector<std::string> words = wordsOf(title.text);
    const auto isFigure = [&](std::size_t i) {
        const auto number = i < words.size() ? leadingNumber(words[i]) : std::nullopt;
        return number && number->rest.empty();
    };
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string word = unitIn(words[i]);
        const bool isBracketed = word.find_first_of("([") == 0;
        const auto unit = findUnit(word, quantity);
        if (!unit || unit->factor == 1.0 || isFigure(i + 1) || (isFigure(i - 1) && !isBracketed)) {
            continue;
        }
        // "in", "min" and "MS" are words too.
        if (isBracketed ||
            (word.size() > 2 ? lowered(word) != "min"
                             : word == unit->symbol && word.size() == 2 && word != "in")) {
            return unit;
        }
    }
    return std::nullopt;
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
    std::string text = withNarrowBrackets(heading);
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

void takeUnitsFromTitles(TableHeader& header, const TextGrid& grid, std::span<const Field> columns)
{
    std::vector<BareColumn> bare;
    for (ColumnUse& use : header.uses) {
        const Field* field = use.column && !use.unit ? &columns[*use.column] : nullptr;
        if (field != nullptr && field->type == FieldType::Number &&
            field->quantity != Quantity::Number && unitsOf(field->quantity).size() > 1) {
            bare.push_back({field, &use});
        }
    }
    std::vector<Title> titles = titlesOf(grid, header);
    std::erase_if(titles, [&](const Title& title) {
        return title.isAboveData && takeListedUnits(header, title, bare);
    });
    for (const Title& title : titles) {
        const std::size_t before = header.remarks.size();
        for (const auto& [field, use] : bare) {
            if (const auto unit = unitMentionedIn(title, field->quantity); unit && !use->unit) {
                header.remarks.push_back(
                    fmt::format("The column {} states no unit, but line {} mentions {}. Check that "
                                "it is read in the right one.",
                                field->label, title.line, unit->symbol));
            }
        }
        if (header.remarks.size() == before && speaksOfUnits(title) &&
            std::ranges::any_of(bare, [](const BareColumn& each) { return !each.use->unit; })) {
            header.remarks.push_back(fmt::format("Line {} speaks of units, but none was taken from "
                                                 "it. Put each unit in its column's header.",
                                                 title.line));
        }
    }
    remarkOnLoneUnits(header, columns);
}

} // namespace jointlife

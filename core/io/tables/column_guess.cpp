#include "jointlife/io/tables/column_guess.h"

#include "jointlife/base/error.h"
#include "jointlife/base/text.h"
#include "jointlife/io/tables/column_names.h"
#include "jointlife/io/tables/heading_words.h"
#include "jointlife/model/value_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace jointlife {
namespace {

std::vector<std::string> bracketsIn(const std::string& text)
{
    std::vector<std::string> brackets;
    int depth = 0;
    for (std::size_t start = 0, i = 0; i < text.size(); ++i) {
        const bool opens = text[i] == '(' || text[i] == '[';
        const bool closes = depth > 0 && (text[i] == ')' || text[i] == ']');
        start = opens && depth == 0 ? i : start;
        depth += static_cast<int>(opens) - static_cast<int>(closes);
        if (closes && depth == 0) {
            brackets.push_back(text.substr(start, i + 1 - start));
        }
    }
    return brackets;
}

/// What has the place of a unit: in the row of units, or in brackets.
std::vector<std::string> statedUnitsOf(const FileColumn& given)
{
    std::vector<std::string> stated =
        bracketsIn(withoutQualifiers(withNarrowBrackets(given.heading)));
    if (!given.unit.empty()) {
        stated.push_back(given.unit);
    }
    return stated;
}

/// The longest ending of the heading that is a unit, as in "Ch 1 m²/s³", or nothing.
std::string closingUnitOf(const std::string& heading)
{
    for (std::size_t start = 0; start < heading.size(); ++start) {
        const bool startsWord =
            start == 0 || heading[start] == '(' ||
            std::string_view(" _,/\n").find(heading[start - 1]) != std::string_view::npos;
        if (std::string ending = heading.substr(start); startsWord && isUnit(ending)) {
            return withoutLeadingIn(ending);
        }
    }
    return {};
}

/// The words that could be a unit. "in" and a lone letter are none, nor is an opening "min".
std::vector<std::string> unitWordsOf(const std::string& heading, Quantity quantity)
{
    constexpr std::size_t twoChinese = 6; // bytes, as in 试验时间小时
    std::vector<std::string> found;
    for (bool isFirst = true; const std::string& word : wordsOf(heading)) {
        const std::string small = lowered(word);
        const bool isOfTime = quantity == Quantity::Time && !std::exchange(isFirst, false);
        if (small == "min" || small == "h" ? isOfTime : word.size() > 1 && small != "in") {
            found.push_back(word);
        }
        if (word.size() > twoChinese && static_cast<unsigned char>(word.back()) >= 0x80) {
            found.push_back(word.substr(word.size() - twoChinese));
        }
        // "Stress/ksi max", but not "g²/Hz".
        if (const std::size_t stroke = word.find('/');
            stroke != std::string::npos && !isUnit(word.substr(0, stroke)) && !isUnit(word)) {
            found.push_back(word.substr(stroke + 1));
        }
    }
    return found;
}

std::optional<Unit> suitingUnit(const FileColumn& given, Quantity quantity)
{
    std::vector<std::string> symbols = statedUnitsOf(given);
    const std::string heading = withNarrowBrackets(given.heading);
    symbols.insert(symbols.begin(), closingUnitOf(heading));
    std::ranges::copy(unitWordsOf(heading, quantity), std::back_inserter(symbols));
    // A script's name has no stroke, as in psd_g2_hz.
    for (const Unit& unit : unitsOf(quantity)) {
        const std::string run = replaced(lowered(unit.symbol), "²/", "2");
        const std::string name = "_" + replaced(lowered(heading + given.unit), "2_", "2");
        if (run.ends_with("2hz") && name.ends_with("_" + run)) {
            symbols.emplace_back(unit.symbol);
        }
    }
    // Under "h:mm" a spreadsheet keeps days.
    if (std::ranges::any_of(symbols, [](const std::string& symbol) {
            return lowered(symbol).find("h:m") != std::string::npos;
        })) {
        symbols.emplace_back("days");
    }
    std::optional<Unit> found;
    for (const std::string& symbol : symbols) {
        // In "Cycles (reversals)" the base unit is only the name.
        const auto unit = findUnit(symbol, quantity);
        found = unit && (!found || (quantity == Quantity::Cycles && found->factor == 1.0)) ? unit
                                                                                           : found;
    }
    return found;
}

/// A word that makes the numbers something other than the column's plain values, or nothing.
std::string puzzlingWordIn(const std::string& heading, const std::optional<Unit>& unit)
{
    for (const char* mark : {"10^", "x10", "×10", "*10", "/10", "10³", "10⁴", "10⁵", "10⁶", "万",
                             "strain", "sqrt", "√", "rthz"}) {
        if (lowered(heading).find(mark) != std::string::npos) {
            return mark;
        }
    }
    std::string word = wordAmong(heading, "log,lg,ln,log10,lgn,logn,logs,lgs,ue,应变,对数,"
                                          "million,1000,1e3,1e6,"
                                          "structural,loss,结构,损耗");
    word = word.empty() ? scaleWordIn(heading) : word;
    if (word.empty() && unit.value_or(Unit()).factor == 1.0) {
        word = wordAmong(heading, "half,half-cycles,2n,反向,半");
    }
    return word.empty() && !unit ? wordAmong(heading, "db,omega,ω,angular,circular,圆频率,角频率")
                                 : word;
}

class Guesser {
public:
    Guesser(TableHeader& header, std::span<const FileColumn> given, const TextGrid& grid,
            std::span<const Field> columns)
        : header_(header), given_(given), columns_(columns), line_(grid.rows[header.namesRow].line),
          rows_(std::span(grid.rows).subspan(header.firstDataRow))
    {
    }

    void guess()
    {
        takeFlags();
        takeNumbers();
        takeNames();
    }

private:
    enum class Ground { Unit, Words, Elimination, Order, Cells };

    void takeNumbers()
    {
        std::vector<std::size_t> open;
        for (std::size_t place = 0; place < given_.size(); ++place) {
            if (!header_.uses[place].column && !isDouble(place) && holdsMeasurements(place)) {
                open.push_back(place);
            }
        }
        constexpr std::size_t mostOpen = 64;
        if (open.empty() || open.size() > mostOpen) {
            return;
        }
        // A controller's bounds are no measurement.
        std::erase_if(open, [&](std::size_t place) {
            return !wordAmong(given_[place].heading, "abort,alarm,tolerance,报警,中止,容差")
                        .empty();
        });
        const auto byUnit = [&](std::size_t place, const Field& column) {
            return column.quantity != Quantity::Number &&
                   suitingUnit(given_[place], column.quantity);
        };
        const auto byWords = [&](std::size_t place, const Field& column) {
            return mentionsColumn(given_[place].heading, column);
        };
        takeSoleFits(open, Ground::Words, [&](std::size_t place, const Field& column) {
            return byUnit(place, column) && byWords(place, column);
        });
        takeSoleFits(open, Ground::Unit, [&](std::size_t place, const Field& column) {
            return isWanted(column) && isAloneOfItsQuantity(column) && byUnit(place, column);
        });
        takeSoleFits(open, Ground::Words, [&](std::size_t place, const Field& column) {
            return isWanted(column) && byWords(place, column);
        });
        takeSoleFits(open, Ground::Elimination, [&](std::size_t place, const Field& column) {
            // A plain number could be anything: a damping, a loss factor or a Q.
            return open.size() == 1 && columns_.size() <= 3 && isMissing(column) &&
                   isAloneOfItsQuantity(column) && mayPassFor(place, column) &&
                   (column.quantity != Quantity::Number || column.takesAnyUnit);
        });
        if (open.size() == 2 && isCurve(columns_) && !isTaken(0) && !isTaken(1) &&
            mayPassFor(open[0], columns_[0]) && mayPassFor(open[1], columns_[1])) {
            take(open[0], 0, Ground::Order);
            take(open[1], 1, Ground::Order);
        }
    }

    /// "Bolt ID" for the bolt.
    void takeNames()
    {
        for (const Field& column : columns_) {
            std::vector<std::size_t> fits;
            for (std::size_t place = 0; place < given_.size(); ++place) {
                if (!header_.uses[place].column && statedUnitsOf(given_[place]).empty() &&
                    mentionsColumn(given_[place].heading, column)) {
                    fits.push_back(place);
                }
            }
            if (column.type == FieldType::Text && !column.optional && !isTaken(indexOf(column)) &&
                fits.size() == 1) {
                take(fits[0], indexOf(column), Ground::Words);
            }
        }
    }

    /// Whether it could be this column, where nothing says that it is.
    bool mayPassFor(std::size_t place, const Field& column) const
    {
        const auto says = [&](std::string_view words) {
            return !wordAmong(given_[place].heading, words).empty();
        };
        const bool isStranger =
            says("mode,no,nr,index,id,specimen,r,ratio,temp,temperature,mean,limit,upper,lower,"
                 "phase,序号,编号,阶,比,温度,平均,相位") ||
            (column.quantity != Quantity::Time && says("time,duration,时间"));
        const auto isFraction = [&](const TextRow& row) {
            const auto number = leadingNumber(row.cellAt(place));
            return number && number->value < 10.0 && number->value != std::floor(number->value);
        };
        return !isStranger && (column.quantity != Quantity::Cycles ||
                               (!says("level,级") && std::ranges::none_of(rows_, isFraction)));
    }

    /// A second column of the same name has been refused already.
    bool isDouble(std::size_t place) const
    {
        return columnCalled(given_[place].heading, columns_, Naming::Common).has_value();
    }

    /// Numbers, but not the rows' own, which count 1, 2, 3 under a heading without a unit.
    bool holdsMeasurements(std::size_t place) const
    {
        const auto rows = rows_.first(std::min<std::size_t>(rows_.size(), 50));
        std::size_t numbers = 0;
        bool counts = rows.size() > 1 && statedUnitsOf(given_[place]).empty() &&
                      std::ranges::none_of(columns_, [&](const Field& column) {
                          return mentionsColumn(given_[place].heading, column);
                      });
        for (double next = 1.0; const TextRow& row : rows) {
            const auto number = leadingNumber(row.cellAt(place));
            numbers += number ? 1 : 0;
            counts = counts && number && number->rest.empty() && number->value == next++;
        }
        return !given_[place].heading.empty() && (rows.empty() || numbers > 0) && !counts;
    }

    bool isTaken(std::size_t column) const
    {
        return std::ranges::count(header_.uses, column, &ColumnUse::column) > 0;
    }

    std::size_t indexOf(const Field& column) const { return &column - columns_.data(); }

    /// Of two rivals, the first stands for both.
    bool isMissing(const Field& column) const
    {
        const Field* rival = findField(columns_, column.rival);
        return rival != nullptr ? rival > &column && !isTaken(indexOf(*rival)) : !column.optional;
    }

    /// A wide table has too many optional columns that a stranger could pass for.
    bool isWanted(const Field& column) const { return isMissing(column) || columns_.size() <= 3; }

    bool isAloneOfItsQuantity(const Field& column) const
    {
        return std::ranges::count_if(columns_, [&](const Field& other) {
                   return other.type == FieldType::Number && other.quantity == column.quantity;
               }) == 1;
    }

    template <class Fits>
    void takeSoleFits(std::vector<std::size_t>& open, Ground ground, const Fits& fits)
    {
        std::vector<std::pair<std::size_t, std::size_t>> pairs;
        for (const std::size_t place : open) {
            for (const Field& column : columns_) {
                if (column.type == FieldType::Number && !isTaken(indexOf(column)) &&
                    fits(place, column)) {
                    pairs.emplace_back(place, indexOf(column));
                }
            }
        }
        for (const auto& pair : pairs) {
            if (std::ranges::count_if(pairs, [&](const auto& other) {
                    return other.first == pair.first || other.second == pair.second;
                }) == 1) {
                take(pair.first, pair.second, ground);
                std::erase(open, pair.first);
            }
        }
    }

    void takeFlags()
    {
        for (const Field& column : columns_) {
            for (std::size_t place = 0; !column.words.yes.empty() && place < given_.size();
                 ++place) {
                const auto says = [&](const TextRow& row) {
                    return !leadingNumber(row.cellAt(place)) &&
                           flagSaidBy(column, row.cellAt(place));
                };
                const bool isInverted = flagSaidBy(column, given_[place].heading) == false &&
                                        std::ranges::any_of(rows_, [&](const TextRow& row) {
                                            return saysNo(row.cellAt(place));
                                        });
                if (!isTaken(indexOf(column)) && !header_.uses[place].column &&
                    (isInverted || std::ranges::any_of(rows_, says))) {
                    take(place, indexOf(column), Ground::Cells);
                    header_.uses[place].isInverted = isInverted;
                }
            }
        }
    }

    void take(std::size_t place, std::size_t index, Ground ground)
    {
        constexpr std::array grounds{
            "The column “{}” was taken for {}, by its unit.",
            "The column “{}” was taken for {}, by its words.",
            "The column “{}” was taken for {}, as the only one left.",
            "The column “{}” was taken for {}, by its place.",
            "The column “{}” was taken for {}, by what its cells say. Other words count as no."};
        const Field& column = columns_[index];
        const std::string& heading = given_[place].heading;
        header_.uses[place] = {index, unitOf(given_[place], column, line_, header_), true};
        std::erase(header_.unknown, heading);
        header_.remarks.push_back(compose(
            fmt::runtime(grounds.at(static_cast<std::size_t>(ground))), heading, column.label));
        const std::string word = puzzlingWordIn(heading, header_.uses[place].unit);
        if (!word.empty() && header_.problem.empty() && !column.takesAnyUnit &&
            column.type == FieldType::Number) {
            header_.problem = compose("Line {}: “{}” may be the column {}, but its “{}” is not "
                                      "understood. Give plain values.",
                                      line_, heading, column.label, word);
        }
    }

    TableHeader& header_;
    std::span<const FileColumn> given_;
    std::span<const Field> columns_;
    std::size_t line_;
    std::span<const TextRow> rows_;
};

} // namespace

std::optional<Unit> unitOf(const FileColumn& given, const Field& column, std::size_t line,
                           TableHeader& header)
{
    if (column.type != FieldType::Number) {
        return std::nullopt;
    }
    if (column.takesAnyUnit) {
        const std::string scale = wordAmong(given.heading + " " + given.unit, "db,psd,hz");
        if (!scale.empty()) {
            header.remarks.push_back(compose("The column {} seems to be in decibels, or a "
                                             "power. Check that the item says so too.",
                                             column.label));
        }
        return Unit();
    }
    const auto unit = suitingUnit(given, column.quantity);
    if (unit && column.quantity == Quantity::Cycles && unit->factor < 1.0) {
        header.remarks.push_back(compose(
            "The column {} counts reversals, which were halved to give cycles.", column.label));
    }
    std::vector<std::string> stated = statedUnitsOf(given);
    if (const std::string closing = closingUnitOf(withNarrowBrackets(given.heading));
        !closing.empty()) {
        stated.push_back(closing);
    }
    for (const std::string& symbol : stated) {
        const std::string bare =
            replaced(replaced(replaced(replaced(symbol, "(", ""), ")", ""), "[", ""), "]", "");
        const bool isAmplitude = column.key == "stress" &&
                                 !columnCalled("max", {&column, 1}, Naming::Own) &&
                                 !wordAmong(bare, "sa,σa").empty();
        const bool isName =
            isAmplitude || columnCalled(bare, {&column, 1}, Naming::Common) ||
            (column.quantity == Quantity::Cycles && (lowered(bare) == "nf" || bare == "-"));
        if (!unit && !isName) {
            const std::string_view base = baseUnit(column.quantity).symbol;
            header.problem = compose(
                "Line {}: the column {} is in “{}”, which is no known unit for it. Expected: {}.",
                line, column.label, symbol,
                base.empty() ? Message("a plain number") : Message(base));
        }
    }
    return unit;
}

void guessColumns(TableHeader& header, std::span<const FileColumn> given, const TextGrid& grid,
                  std::span<const Field> columns)
{
    Guesser(header, given, grid, columns).guess();
}

bool isCurve(std::span<const Field> columns)
{
    return columns.size() >= 2 && columns.size() <= 3 && columns[0].type == FieldType::Number &&
           columns[1].type == FieldType::Number && columns[0].quantity != columns[1].quantity &&
           (columns.size() == 2 || columns[2].optional);
}

} // namespace jointlife

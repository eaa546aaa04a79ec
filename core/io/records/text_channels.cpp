#include "jointlife/io/records/text_channels.h"

#include "jointlife/base/error.h"
#include "jointlife/base/text.h"
#include "jointlife/io/records/channel_table.h"
#include "jointlife/io/tables/column_names.h"
#include "jointlife/io/tables/long_history.h"
#include "jointlife/io/tables/stated_units.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace jointlife {

namespace {

/// Where the bracket opens that closes the text, if one does.
std::size_t closingBracketIn(std::string_view text)
{
    const bool isClosed = text.ends_with(')') || text.ends_with(']');
    int depth = 0;
    for (std::size_t end = isClosed ? text.size() : 0; end > 0; --end) {
        const char c = text[end - 1];
        depth += static_cast<int>(c == ')' || c == ']') - static_cast<int>(c == '(' || c == '[');
        if (depth == 0) {
            return end - 1;
        }
    }
    return std::string_view::npos;
}

/// "SG1 (µε)" or "SG1_ksi" as a name and a unit.
Channel channelHeaded(const std::string& given, const std::string& givenBelow)
{
    const std::string heading = withNarrowBrackets(given);
    std::string below = withNarrowBrackets(givenBelow);
    below = closingBracketIn(below) == 0 ? below.substr(1, below.size() - 2) : below;
    const bool hasUnitBelow = below.find_first_not_of("-()[]") != std::string::npos;
    Channel channel{.name = heading, .hasPlainNumbers = true};
    if (const std::size_t open = closingBracketIn(heading); open != std::string::npos) {
        channel.name = trimmed(heading.substr(0, open));
        channel.unit = heading.substr(open + 1, heading.size() - open - 2);
        // What else stands below, such as a multiplier, must not be passed over.
        channel.unit += hasUnitBelow && below != channel.unit ? "; " + below : "";
    } else if (hasUnitBelow) {
        channel.unit = below;
    } else if (const std::size_t gap = heading.find_last_of(" _,"); gap != std::string::npos) {
        if (const std::string word = heading.substr(gap + 1); isUnit(word) || isStrainUnit(word)) {
            channel.name = trimmed(heading.substr(0, gap));
            channel.unit = word;
        }
    }
    return channel;
}

/// The numbers as they stand, since the channel's unit is applied later.
ChannelSamples textSamplesOf(const TableSource& source, const Field& table,
                             const TableHeader& layout, std::size_t most)
{
    std::optional<TableSource> start;
    if (most < mostChannelSamples) {
        const auto rows = std::span(source.grid.rows)
                              .first(std::min(source.grid.rows.size(), layout.firstDataRow + most));
        start = {.grid = {{rows.begin(), rows.end()}, source.grid.separator}};
    }
    const ImportedTable imported = readRows(start ? *start : source, table, layout);
    requireGoodCells(imported, table);
    const auto places = imported.table.column(0).numbers();
    const auto values = imported.table.column(1).numbers();
    ChannelSamples samples{
        {values.begin(), values.end()}, {places.begin(), places.end()}, imported.remarks};
    samples.values.resize(imported.table.rows(), std::nan(""));
    return samples;
}

std::vector<TextRow>::const_iterator firstRowOfNumbers(const std::vector<TextRow>& rows)
{
    const auto data = std::ranges::find_if(rows, [&](const TextRow& row) {
        return 2 * std::ranges::count_if(
                       row.cells,
                       [](const std::string& cell) { return leadingNumber(cell).has_value(); }) >
               std::ssize(rows.back().cells);
    });
    if (data == rows.end()) {
        refuse("There are no rows of data.");
    }
    return data;
}

std::size_t rowCountFrom(const TableSource& source, std::size_t first)
{
    const std::vector<TextRow>& rows = source.grid.rows;
    return source.whole ? lineCountOf(*source.whole) + 1 - rows[first].line : rows.size() - first;
}

Abscissa abscissaOfTable(const Field& table)
{
    return table.columns[0].quantity == Quantity::Time ? Abscissa::Time : Abscissa::Frequency;
}

} // namespace

std::vector<Channel> channelsIn(TableSource source, const Field& table)
{
    const auto kept = std::make_shared<const TableSource>(std::move(source));
    const std::vector<TextRow>& rows = kept->grid.rows;
    const auto data = firstRowOfNumbers(rows);
    const auto above = data - rows.begin();
    const bool hasUnits =
        above > 1 && (isUnitsRow(data[-1]) || std::ranges::any_of(data[-1].cells, isStrainUnit));
    const TextRow names = above > 0
                              ? data[hasUnits ? -2 : -1]
                              : TextRow{1, std::vector<std::string>(rows.back().cells.size())};

    const auto firstDataRow = static_cast<std::size_t>(above);
    TableHeader layout{
        std::vector<ColumnUse>(std::max(names.cells.size(), rows.back().cells.size())),
        {},
        firstDataRow,
        firstDataRow - std::min<std::size_t>(firstDataRow, hasUnits ? 2 : 1)};
    std::vector<std::pair<std::size_t, Channel>> columns;
    bool hasAbscissa = false;
    for (std::size_t i = 0; i < names.cells.size(); ++i) {
        const Channel column =
            channelHeaded(names.cells[i], hasUnits ? std::string(data[-1].cellAt(i)) : "");
        const auto unit =
            column.unit.empty() ? std::nullopt : findUnit(column.unit, table.columns[0].quantity);
        if (hasAbscissa ||
            (!unit && columnCalled(column.name, table.columns, Naming::Common) != 0)) {
            columns.emplace_back(i, column);
            continue;
        }
        if (!unit && !column.unit.empty()) {
            refuse("Its abscissa is in “{}”, which is no time or frequency.", column.unit);
        }
        hasAbscissa = true;
        layout.uses[i] = {0, unit};
    }
    const std::size_t count = rowCountFrom(*kept, firstDataRow);
    std::vector<Channel> channels;
    for (auto& [place, channel] : columns) {
        TableHeader own = layout;
        own.uses[place] = {1, channel.unit.empty() ? std::nullopt : std::optional(Unit())};
        takeUnitsFromTitles(own, kept->grid, table.columns);
        if (const Unit titled = std::exchange(own.uses[place].unit, Unit()).value_or(Unit());
            channel.unit.empty()) {
            channel.unit = titled.symbol;
        }
        channel.name = channel.name.empty() ? std::to_string(place + 1) : channel.name;
        channel.count = count;
        channel.abscissa = abscissaOfTable(table);
        channel.read = [kept, table, own](std::size_t most) {
            return textSamplesOf(*kept, table, own, most);
        };
        channels.push_back(std::move(channel));
    }
    return channels;
}

} // namespace jointlife

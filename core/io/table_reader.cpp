#include "jointlife/io/table_reader.h"

#include "jointlife/io/files.h"
#include "jointlife/io/table_header.h"
#include "jointlife/io/text_encoding.h"
#include "jointlife/model/value_text.h"
#include "jointlife/numerics/error.h"
#include "jointlife/numerics/text.h"

#include <algorithm>
#include <ranges>

namespace jointlife {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

/// Whether the mark could be a thousands separator: "2,000" and "12.500", but not "0,010" or "1,5".
bool couldGroupThousands(std::string_view cell, char mark)
{
    cell.remove_prefix(cell.starts_with('-') ? 1 : 0);
    const std::size_t at = cell.find(mark);
    return at >= 1 && at <= 3 && cell.size() == at + 4 && !cell.starts_with('0') &&
           std::ranges::count_if(cell, isDigit) + 1 == std::ssize(cell);
}

bool provesDecimalMark(const std::string& cell, char mark)
{
    const auto number = leadingNumber(replaced(cell, ",", "."));
    return number && number->rest.find('.') == std::string_view::npos &&
           cell.find(mark) != std::string::npos && !couldGroupThousands(cell, mark);
}

class RowReader {
public:
    RowReader(const TextGrid& grid, const Field& table, TableHeader header, bool usesShownUnits)
        : rows_(std::span(grid.rows).subspan(header.firstDataRow)), columns_(table.columns),
          uses_(std::move(header.uses)), usesShownUnits_(usesShownUnits),
          decimalComma_(anyNumberProves(',') && !anyNumberProves('.'))
    {
    }

    ImportedTable read() const
    {
        ImportedTable imported;
        std::vector<Value> cells(rows_.size() * columns_.size());
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            imported.lines.push_back(rows_[row].line);
            readRow(rows_[row], std::span(cells).subspan(row * columns_.size(), columns_.size()));
        }
        imported.table = Table(columns_.size(), std::move(cells));
        for (const ColumnUse& use : uses_) {
            if (use.column) {
                imported.filledColumns.push_back(*use.column);
            }
        }
        return imported;
    }

private:
    bool anyNumberProves(char mark) const
    {
        return std::ranges::any_of(rows_, [&](const TextRow& row) {
            for (std::size_t i = 0; i < std::min(row.cells.size(), uses_.size()); ++i) {
                const auto column = uses_[i].column;
                if (column && columns_[*column].type == FieldType::Number &&
                    provesDecimalMark(row.cells[i], mark)) {
                    return true;
                }
            }
            return false;
        });
    }

    void readRow(const TextRow& row, std::span<Value> values) const
    {
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            if (i >= uses_.size() && !row.cells[i].empty()) {
                refuse("Line {} has {} cells, but there are only {} columns to take them.",
                       row.line, row.cells.size(), uses_.size());
            }
            if (const auto column = i < uses_.size() ? uses_[i].column : std::nullopt) {
                values[*column] =
                    readCell(row.cells[i], columns_[*column], uses_[i].unit, row.line);
            }
        }
    }

    Value readCell(const std::string& cell, const Field& column, std::optional<Unit> unit,
                   std::size_t line) const
    {
        const bool convertsComma = decimalComma_ && column.type == FieldType::Number;
        if (convertsComma && couldGroupThousands(cell, '.')) {
            refuse("Line {}: “{}” is ambiguous among decimal commas. Remove the thousands "
                   "separators.",
                   line, cell);
        }
        return parseOrKeep(column, convertsComma ? replaced(cell, ",", ".") : cell,
                           unit.value_or(usesShownUnits_ ? shownUnitOf(column) : Unit{}));
    }

    std::span<const TextRow> rows_;
    std::span<const Field> columns_;
    std::vector<ColumnUse> uses_;
    bool usesShownUnits_;
    bool decimalComma_;
};

TableHeader byPosition(const TextGrid& grid, const Field& table, std::size_t firstColumn)
{
    std::size_t widest = 0;
    for (const TextRow& row : grid.rows) {
        widest = std::max(widest, row.cells.size());
    }
    TableHeader header;
    for (auto i = firstColumn; i < std::min(table.columns.size(), firstColumn + widest); ++i) {
        header.uses.push_back({i});
    }
    return header;
}

std::string columnKeys(const Field& table)
{
    std::vector<std::string> keys;
    std::ranges::transform(table.columns, std::back_inserter(keys), &Field::key);
    return joined(keys, ", ");
}

/// A column with a rival may be blank row by row, but one of the two must be there.
void requireColumns(const TableHeader& header, const Field& table)
{
    const auto has = [&](const std::string& key) {
        return std::ranges::count(header.uses, columnIndex(table, key), &ColumnUse::column) > 0;
    };
    for (const Field& column : table.columns) {
        const bool needed = !column.optional || (!column.rival.empty() && !has(column.rival));
        if (needed && !has(column.key)) {
            refuse("There is no column for {}{}. The headers should be: {}.", column.label,
                   header.unknown.empty()
                       ? ""
                       : " (not understood: " + joined(header.unknown, ", ") + ")",
                   columnKeys(table));
        }
    }
}

ImportedTable readUnderHeader(const TextGrid& grid, const Field& table, const TableHeader& header,
                              bool usesShownUnits)
{
    ImportedTable imported = RowReader(grid, table, header, usesShownUnits).read();
    imported.hasHeader = true;
    for (const std::string& name : header.unknown) {
        imported.remarks.push_back(fmt::format("The column “{}” was left out: it is none of {}.",
                                               name, columnKeys(table)));
    }
    return imported;
}

bool hasNumber(const TextRow& row)
{
    return std::ranges::any_of(row.cells,
                               [](const auto& cell) { return leadingNumber(cell).has_value(); });
}

/// Scripts often write their header as a comment, and its units must not be missed.
std::optional<TableHeader> headerInComments(const TextGrid& grid, const Field& table)
{
    auto header = findHeader({grid.comments, grid.separator}, table.columns);
    if (!header || header->unknown.size() > 1) {
        return std::nullopt; // prose that happens to name a column
    }
    header->firstDataRow = 0;
    return header;
}

/// In a table of numbers, the lines after the last row that start with a word.
std::vector<TextRow> takeFooter(TextGrid& grid, const Field& table)
{
    const auto isRow = [](const TextRow& row) {
        const std::string& first = *std::ranges::find_if_not(row.cells, &std::string::empty);
        return std::ranges::any_of(first, isDigit) || first.starts_with('#');
    };
    const auto last = std::ranges::find_if(grid.rows | std::views::reverse, isRow);
    const auto isNumber = [](const Field& column) { return column.type == FieldType::Number; };
    if (last == grid.rows.rend() || !std::ranges::all_of(table.columns, isNumber) ||
        !leadingNumber(last->cells.front())) {
        return {};
    }
    std::vector<TextRow> footer(last.base(), grid.rows.end());
    grid.rows.erase(last.base(), grid.rows.end());
    return footer;
}

ImportedTable readGrid(const TextGrid& grid, const Field& table)
{
    auto header = findHeader(grid, table.columns);
    header = header ? header : headerInComments(grid, table);
    if (grid.rows.size() <= (header ? header->firstDataRow : 0)) {
        refuse("There are no rows of data.");
    }
    if (header) {
        requireColumns(*header, table);
        return readUnderHeader(grid, table, *header, false);
    }
    if (!hasNumber(grid.rows.front())) {
        refuse("Line {} names none of the columns. The headers should be: {}.",
               grid.rows.front().line, columnKeys(table));
    }
    // One column alone is the one that cannot be left out, as in a history without its times.
    const bool isOneColumn =
        std::ranges::all_of(grid.rows, [](const TextRow& row) { return row.cells.size() == 1; });
    const auto needed = std::ranges::find(table.columns, false, &Field::optional);
    const std::size_t first =
        isOneColumn && needed != table.columns.end() ? needed - table.columns.begin() : 0;
    return RowReader(grid, table, byPosition(grid, table, first), false).read();
}

} // namespace

ImportedTable readTable(std::string_view text, const Field& table)
{
    TextGrid grid = splitText(text);
    const std::vector<TextRow> footer = takeFooter(grid, table);
    ImportedTable imported = readGrid(grid, table);
    for (const TextRow& row : footer) {
        imported.remarks.push_back(
            fmt::format("Line {} was left out as a footer: {}", row.line, joined(row.cells, " ")));
    }
    for (const TextRow& comment : grid.comments) {
        if (hasNumber(comment)) {
            imported.remarks.push_back(
                fmt::format("Line {} was left out as a comment.", comment.line));
        }
    }
    return imported;
}

ImportedTable readTableFile(const std::filesystem::path& path, const Field& table)
{
    const std::string bytes = readFile(path);
    try {
        return readTable(decodeText(bytes), table);
    } catch (const InputError& error) {
        refuse("{}: {}", path.string(), error.what());
    }
}

ImportedTable readPastedCells(std::string_view text, const Field& table, PasteTarget target)
{
    const std::string decoded = decodeText(text);
    // One column from a spreadsheet has no tab, and its commas and blanks belong to its cells.
    const bool isOneColumn = table.columns.at(target.firstColumn).type != FieldType::Number ||
                             target.firstColumn + 1 == table.columns.size();
    const bool hasTabs = decoded.find('\t') != std::string::npos;
    const TextGrid grid =
        hasTabs || isOneColumn ? splitSpreadsheetCells(decoded) : splitText(decoded);
    const auto header = findHeader(grid, table.columns);
    if (header && header->firstDataRow < grid.rows.size()) {
        return readUnderHeader(grid, table, *header, true);
    }
    return RowReader(grid, table, byPosition(grid, table, target.firstColumn), true).read();
}

void requireGoodCells(const ImportedTable& imported, const Field& table)
{
    for (std::size_t row = 0; row < imported.table.rows(); ++row) {
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            const Field& column = table.columns[i];
            const auto problem = problemWith(column, imported.table.at(row, i));
            if (problem && column.type != FieldType::Link) {
                refuse("Line {}: {}", imported.lines[row], *problem);
            }
        }
    }
}

} // namespace jointlife

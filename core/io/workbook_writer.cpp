#include "jointlife/io/files.h"
#include "jointlife/io/language.h"
#include "jointlife/io/workbook.h"
#include "jointlife/numerics/error.h"
#include "jointlife/numerics/text.h"

#include <unistd.h>
#include <xlsxwriter.h>

#include <algorithm>
#include <cmath>
#include <set>

namespace jointlife {

namespace {

/// Excel takes 31 characters, none of []:*?/\, and no name twice in any case.
std::string sheetName(std::string_view wanted, std::set<std::string>& taken)
{
    std::string name;
    int letters = 0;
    for (const char c : wanted) {
        if ((c & 0xC0) != 0x80 && ++letters > 27) {
            break;
        }
        name +=
            std::string_view("[]:*?/\\'").find(c) != std::string_view::npos || (c >= 0 && c < ' ')
                ? ' '
                : c;
    }
    const std::string stem(trimmed(name));
    name = stem;
    for (int number = 2; name.empty() || !taken.insert(lowered(name)).second; ++number) {
        name = fmt::format("{} {}", stem, number);
    }
    return name;
}

void writeColumn(lxw_worksheet* sheet, const ResultTable& table, lxw_col_t column, lxw_format* bold)
{
    const ColumnFormat format(table, column);
    const std::string header = translated(format.header());
    std::size_t width = header.size();
    worksheet_write_string(sheet, 0, column, header.c_str(), bold);
    for (lxw_row_t row = 1; row <= table.rows.size(); ++row) {
        const ResultCell& cell = table.rows[row - 1][column];
        if (const auto* number = std::get_if<double>(&cell);
            number != nullptr && std::isfinite(*number)) {
            worksheet_write_number(sheet, row, column, *number / format.unit().factor, nullptr);
        } else if (!std::holds_alternative<Blank>(cell)) {
            const std::string text = translatedName(format.text(cell));
            width = std::max(width, text.size());
            worksheet_write_string(sheet, row, column, text.c_str(), nullptr);
        }
    }
    worksheet_set_column(sheet, column, column,
                         std::clamp(static_cast<double>(width) + 2.0, 12.0, 60.0), nullptr);
}

} // namespace

std::string writeWorkbook(const std::vector<Sheet>& sheets)
{
    // The library writes only to a path.
    std::string path = std::filesystem::temp_directory_path() / "jointlife-XXXXXX";
    const int descriptor = ::mkstemp(path.data());
    if (descriptor < 0) {
        refuse("The workbook cannot be made, as the temporary folder cannot be written.");
    }
    ::close(descriptor);
    lxw_workbook* book = workbook_new(path.c_str());
    lxw_format* bold = workbook_add_format(book);
    format_set_bold(bold);
    std::set<std::string> names{"history"}; // which Excel keeps for itself
    for (const auto& [name, table] : sheets) {
        lxw_worksheet* sheet = workbook_add_worksheet(book, sheetName(name, names).c_str());
        sheet = sheet != nullptr ? sheet : workbook_add_worksheet(book, nullptr);
        worksheet_freeze_panes(sheet, 1, 0);
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            writeColumn(sheet, table, static_cast<lxw_col_t>(column), bold);
        }
    }
    const lxw_error error = workbook_close(book);
    std::string bytes = error == LXW_NO_ERROR ? readFile(path) : "";
    ::unlink(path.c_str());
    if (error != LXW_NO_ERROR) {
        refuse("The workbook cannot be made: {}", lxw_strerror(error));
    }
    return bytes;
}

} // namespace jointlife

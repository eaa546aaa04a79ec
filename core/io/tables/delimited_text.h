#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace jointlife {

struct TextRow {
    std::size_t line = 0;           ///< counted from 1
    std::vector<std::string> cells; ///< trimmed

    /// Empty past the row's end.
    std::string_view cellAt(std::size_t place) const
    {
        return place < cells.size() ? std::string_view(cells[place]) : "";
    }
};

/// Text cut into cells.
struct TextGrid {
    std::vector<TextRow> rows{};
    char separator = ',';            ///< a blank for runs of blanks
    std::vector<TextRow> comments{}; ///< lines that start with # or //; only "#1" keeps its mark
};

bool hasNumber(const TextRow& row);

/// Such as "#1", which may be a name as well as a comment.
bool isNumbered(std::string_view text);

/// Finds the separator (tab, semicolon, comma or blanks) and honours quotes as spreadsheets do.
/// Blank lines are left out.
TextGrid splitText(std::string_view text);

/// Tab-separated cells from a spreadsheet's clipboard. Every row keeps its place, blank or not.
TextGrid splitSpreadsheetCells(std::string_view text);

/// One line, quoted where needed. Text that a spreadsheet would run as a formula gets a leading
/// apostrophe, which splitText() takes off again.
std::string joinCells(const std::vector<std::string>& cells, char separator);

} // namespace jointlife

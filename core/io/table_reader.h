#pragma once

#include "jointlife/model/field.h"

#include <filesystem>

namespace jointlife {

struct ImportedTable {
    Table table;                    ///< with all the field's columns; bad cells stay as text
    std::vector<std::size_t> lines; ///< the line of each row, counted from 1
    std::vector<std::size_t> filledColumns;
    std::vector<std::string> remarks; ///< what was left out
    bool hasHeader = false;
};

/// Cells from a spreadsheet, going into a table on screen.
struct PasteTarget {
    std::size_t firstColumn = 0;
};

/// Reads a table as people save it. Without a unit in the header, numbers are in base units.
ImportedTable readTable(std::string_view text, const Field& table);
ImportedTable readTableFile(const std::filesystem::path& path, const Field& table);

/// The same for pasted cells. Without a header they start at the target, in the units shown.
ImportedTable readPastedCells(std::string_view text, const Field& table, PasteTarget target);

/// Refuses the first bad cell, with its line and column.
void requireGoodCells(const ImportedTable& imported, const Field& table);

} // namespace jointlife

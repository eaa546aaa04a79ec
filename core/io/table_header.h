#pragma once

#include "jointlife/io/delimited_text.h"
#include "jointlife/model/field.h"

#include <optional>

namespace jointlife {

/// Where one column of a text goes.
struct ColumnUse {
    std::optional<std::size_t> column{}; ///< in the table; none to leave it out
    std::optional<Unit> unit{};          ///< as its header states it
};

struct TableHeader {
    std::vector<ColumnUse> uses;
    std::vector<std::string> unknown; ///< headers that name no column
    std::size_t firstDataRow = 0;
};

/// Finds the row that names the columns, by key, label or alias, and the units in it or under it.
/// Lines above it are titles. Refuses a unit that does not suit its column.
std::optional<TableHeader> findHeader(const TextGrid& grid, std::span<const Field> columns);

} // namespace jointlife

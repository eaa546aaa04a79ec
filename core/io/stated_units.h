#pragma once

#include "jointlife/io/table_header.h"

namespace jointlife {

/// The unit that a heading states: all of it, or its closing bracket. Empty if there is none.
std::string unitIn(std::string_view heading);

/// Gives the columns that have no unit one from the titles and comments: from the cell above the
/// column, from brackets, or after the word "unit". Remarks on each unit that is in doubt.
void takeUnitsFromTitles(TableHeader& header, const TextGrid& grid, std::span<const Field> columns,
                         std::size_t titleRows);

} // namespace jointlife

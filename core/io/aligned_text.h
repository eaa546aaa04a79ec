#pragma once

#include "jointlife/io/delimited_text.h"

namespace jointlife {

/// Blanks cannot mark an empty cell. Where the columns of `text` stand under each other, this gives
/// each row of its grid a cell for every column. Other grids stay as they are.
void placeByAlignment(TextGrid& grid, std::string_view text);

} // namespace jointlife

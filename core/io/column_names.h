#pragma once

#include "jointlife/model/field.h"

#include <optional>
#include <span>

namespace jointlife {

/// By key, English or Chinese label, alias or common Chinese name, in any case.
std::optional<std::size_t> columnCalled(std::string_view name, std::span<const Field> columns);

/// Whether a row with this name sums up the others.
bool namesASummary(std::string_view name);

/// Such as "Units" or "单位".
bool isWordForUnit(std::string_view word);

} // namespace jointlife

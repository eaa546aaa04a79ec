#pragma once

#include "jointlife/model/field.h"

namespace jointlife {

/// The inputs with their choices switched so that every given field is in use. A choice that was
/// given itself is not switched. Refuses fields that exclude each other; `prefix` goes before their
/// keys in the message.
Inputs withImpliedChoices(std::span<const Field> fields, Inputs inputs,
                          const std::vector<const Field*>& given, std::string_view prefix);

} // namespace jointlife

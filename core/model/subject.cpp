#include "jointlife/model/subject.h"

#include <algorithm>

namespace jointlife {

double Trial::value(std::string_view key) const
{
    const auto found = std::ranges::find(values, key, &ResultValue::key);
    return found == values.end() ? std::nan("") : found->value;
}

} // namespace jointlife

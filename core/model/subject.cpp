#include "jointlife/model/subject.h"

#include <algorithm>

namespace jointlife {

double Trial::value(std::string_view key) const
{
    const auto found = std::ranges::find(values, key, &ResultValue::key);
    return found == values.end() ? std::nan("") : found->value;
}

const ResultValue* watchedResult(const Results& results, std::string_view key)
{
    const auto found = std::ranges::find_if(results.values, [key](const ResultValue& each) {
        return key.empty() ? each.headline : each.key == key;
    });
    return found == results.values.end() ? nullptr : &*found;
}

std::vector<Variable> worthVarying(std::vector<Variable> variables)
{
    std::erase_if(variables, [](const Variable& each) { return each.value == 0.0; });
    std::ranges::stable_sort(variables, {},
                             [](const Variable& each) { return each.field->advanced; });
    return variables;
}

} // namespace jointlife

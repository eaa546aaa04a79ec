#pragma once

#include <limits>

namespace jointlife {

constexpr double infinity = std::numeric_limits<double>::infinity();

constexpr double squared(double x)
{
    return x * x;
}

} // namespace jointlife

#include "jointlife/numerics/interpolation.h"

#include <algorithm>
#include <cmath>

namespace jointlife {

double interpolate(Point from, Point to, double x, Interpolation interpolation)
{
    if (x == to.x || from.x == to.x) {
        return to.y;
    }
    if (x == from.x) {
        return from.y;
    }
    if (isPowerLaw(from, to, interpolation)) {
        return from.y * std::pow(to.y / from.y, std::log(x / from.x) / std::log(to.x / from.x));
    }
    return std::lerp(from.y, to.y, (x - from.x) / (to.x - from.x));
}

double interpolate(std::span<const Point> points, double x, Interpolation interpolation)
{
    const auto to =
        std::ranges::upper_bound(points.begin() + 1, points.end() - 1, x, {}, &Point::x);
    return interpolate(*(to - 1), *to, x, interpolation);
}

std::vector<double> linearlySpaced(double first, double last, std::size_t count)
{
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i) {
        values[i] = std::lerp(first, last, static_cast<double>(i) / static_cast<double>(count - 1));
    }
    return values;
}

std::vector<double> logarithmicallySpaced(double first, double last, std::size_t count)
{
    std::vector<double> values = linearlySpaced(std::log(first), std::log(last), count);
    std::ranges::transform(values, values.begin(), [](double value) { return std::exp(value); });
    values.front() = first; // exp(ln x) is not quite x
    values.back() = last;
    return values;
}

} // namespace jointlife

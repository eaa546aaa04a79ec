#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace jointlife {

struct Point {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Point&) const = default;
};

enum class Interpolation { LogLog, Linear };

/// A segment that touches zero on either axis has no logarithm, and so is linear.
inline bool isPowerLaw(Point from, Point to, Interpolation interpolation)
{
    return interpolation == Interpolation::LogLog && from.x > 0.0 && from.y > 0.0 && to.y > 0.0;
}

/// The value at x on the segment, or on its extension.
double interpolate(Point from, Point to, double x, Interpolation interpolation);

/// The value at x along two or more points that ascend in x. The end segments are extended.
double interpolate(std::span<const Point> points, double x, Interpolation interpolation);

std::vector<double> linearlySpaced(double first, double last, std::size_t count);
std::vector<double> logarithmicallySpaced(double first, double last, std::size_t count);

template <class Function>
std::vector<Point> sampled(const std::vector<double>& xs, const Function& function)
{
    std::vector<Point> points;
    points.reserve(xs.size());
    for (const double x : xs) {
        points.push_back({x, function(x)});
    }
    return points;
}

} // namespace jointlife

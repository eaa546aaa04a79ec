#include "jointlife/numerics/plane_stress.h"

#include <cmath>
#include <numbers>

namespace jointlife {
namespace {

constexpr double degree = std::numbers::pi / 180.0;

} // namespace

Point directionOf(double angle)
{
    // Exact at right angles, so that a load along one axis has none along the other.
    const auto exact = [](double value) { return std::abs(value) < 1e-15 ? 0.0 : value; };
    return {exact(std::cos(angle * degree)), exact(std::sin(angle * degree))};
}

double angleOf(Point vector)
{
    return std::atan2(vector.y, vector.x) / degree;
}

double lengthOf(Point vector)
{
    return std::hypot(vector.x, vector.y);
}

Point inAxesTurnedBy(double angle, Point vector)
{
    return inAxesAlong(directionOf(angle), vector);
}

PlaneStress PlaneStress::inAxesTurnedBy(double angle) const
{
    return inAxesAlong(directionOf(angle));
}

PlaneStress PlaneStress::inAxesAlong(Point direction) const
{
    const Point doubled{direction.x * direction.x - direction.y * direction.y,
                        2.0 * direction.x * direction.y};
    const Point deviator = jointlife::inAxesAlong(doubled, {0.5 * (x - y), shear});
    return {0.5 * (x + y) + deviator.x, 0.5 * (x + y) - deviator.x, deviator.y};
}

double PlaneStress::hoopAt(Point place) const
{
    return (x * place.y * place.y + y * place.x * place.x - 2.0 * shear * place.x * place.y) /
           (place.x * place.x + place.y * place.y);
}

double PlaneStress::largestPrincipal() const
{
    return 0.5 * (x + y) + std::sqrt(0.25 * (x - y) * (x - y) + shear * shear);
}

double PlaneStress::principalAngle() const
{
    return 0.5 * angleOf({x - y, 2.0 * shear});
}

double PlaneStress::vonMises() const
{
    return std::sqrt(x * x - x * y + y * y + 3.0 * shear * shear);
}

} // namespace jointlife

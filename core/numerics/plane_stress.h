#pragma once

#include "jointlife/numerics/interpolation.h"

namespace jointlife {

/// Angles are in degrees, anticlockwise from x.
Point directionOf(double angle);
double angleOf(Point vector); ///< from −180 to 180
double lengthOf(Point vector);

/// The vector's components in axes that are turned by the angle.
Point inAxesTurnedBy(double angle, Point vector);

/// The same, in axes whose x is this unit vector.
inline Point inAxesAlong(Point direction, Point vector)
{
    return {direction.x * vector.x + direction.y * vector.y,
            direction.x * vector.y - direction.y * vector.x};
}

inline double cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

/// In MPa.
struct PlaneStress {
    double x = 0.0;
    double y = 0.0;
    double shear = 0.0;

    PlaneStress inAxesTurnedBy(double angle) const;
    PlaneStress inAxesAlong(Point direction) const;

    /// The normal stress across the radius through a point: the hoop stress about the origin.
    double hoopAt(Point place) const;

    double largestPrincipal() const;
    double principalAngle() const;
    double vonMises() const;

    PlaneStress plus(double factor, const PlaneStress& other) const
    {
        return {x + factor * other.x, y + factor * other.y, shear + factor * other.shear};
    }
};

} // namespace jointlife

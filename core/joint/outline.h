#pragma once

#include "jointlife/numerics/plane_stress.h"

#include <optional>

namespace jointlife {

/// The cuts through the hole's centre, in mm.
struct Cuts {
    double width = 0.0;  ///< across the pin load
    double length = 0.0; ///< along it
};

/// The boundary of a region of plate, measured from a hole's centre. Directions are unit vectors.
class Outline {
public:
    /// The corners go round either way. Refuses an outline that crosses itself or encloses nothing.
    explicit Outline(std::vector<Point> corners);

    const std::vector<Point>& corners() const { return corners_; }
    double area() const { return area_; }
    double size() const { return size_; } ///< the corners' mean distance from the centre

    /// From the hole's centre to the nearest point of the outline.
    double leastRadius() const { return leastRadius_; }

    /// None where the region does not surround the hole's centre.
    std::optional<Cuts> cutsFor(Point direction) const;

    /// Of the area, the part behind the centre: it carries the pin load too.
    double shareBehind(Point direction) const;

private:
    std::vector<Point> corners_;
    double area_ = 0.0;
    double size_ = 0.0;
    double leastRadius_ = 0.0;
};

} // namespace jointlife

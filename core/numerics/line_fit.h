#pragma once

#include "jointlife/numerics/interpolation.h"

#include <span>

namespace jointlife {

struct LineFit {
    double intercept = 0.0;
    double slope = 0.0;
    double squaredError = 0.0;  ///< the sum over the points
    double determination = 1.0; ///< R²
};

/// Least squares of y on x. The points must hold two different values of x.
LineFit fitLine(std::span<const Point> points);

} // namespace jointlife

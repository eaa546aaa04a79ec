#pragma once

#include "jointlife/numerics/interpolation.h"

#include <array>

namespace jointlife {

/// The nodes of a nine-node quadrilateral, row by row: node i + 3j lies at r = i − 1, s = j − 1.
/// The r and s directions must turn anticlockwise.
using Quad9 = std::array<int, 9>;

struct PlaneMesh {
    std::vector<Point> nodes;
    std::vector<Quad9> elements;
};

struct ElasticPlate {
    double thickness = 0.0; ///< mm
    double modulus = 0.0;   ///< MPa
    double poisson = 0.0;

    bool operator==(const ElasticPlate&) const = default;
};

} // namespace jointlife

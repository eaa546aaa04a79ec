#pragma once

#include "jointlife/fatigue/sn_forms.h"

#include <span>

namespace jointlife {

/// A median curve through failed specimens, in the basis of their stresses.
struct SnFit {
    ThreeParameterLaw law;
    double determination = 0.0;      ///< R² of lg N
    std::optional<double> scatter{}; ///< standard deviation of lg N; needs a spare specimen
};

/// Least squares of lg N on lg S: the life is the scattered variable. Needs two stress levels.
SnFit fitPowerLaw(std::span<const SnPoint> failures);

/// The same on lg(S − limit), with the limit that leaves the least error. Needs three levels.
SnFit fitThreeParameterLaw(std::span<const SnPoint> failures);

} // namespace jointlife

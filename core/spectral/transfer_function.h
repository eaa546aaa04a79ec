#pragma once

#include "jointlife/spectral/psd.h"

#include <functional>

namespace jointlife {

struct Mode {
    double frequency = 0.0; ///< Hz
    double damping = 0.0;   ///< share of critical
    double gain = 0.0;      ///< the mode's static stress in MPa per g, with its sign
};

/// Stress per unit of base acceleration.
struct TransferFunction {
    std::function<double(double)> squaredMagnitude; ///< |H(f)|² in (MPa/g)²
    /// Ascending frequencies, close enough that no peak hides between two of them.
    std::function<std::vector<double>(double from, double to)> grid;
    double lowestFrequency = 0.0;
    double highestFrequency = 0.0;
};

/// H(f) = Σ gain/(1 − r² + 2iζr), r = f/fn.
TransferFunction modalTransfer(std::vector<Mode> modes);

/// |H| in MPa/g against Hz, as a solver or a test gives it.
TransferFunction tabulatedTransfer(std::vector<Point> magnitudes, Interpolation interpolation);

/// |H|²·G where both are known, on a grid refined until its RMS is right to about 0.01 %.
Psd responsePsd(const Psd& load, const TransferFunction& transfer);

} // namespace jointlife

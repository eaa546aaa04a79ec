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

/// 1/(1 − r² + 2iζr) with r = f/fn: its real part as x and its imaginary part as y.
Point unitResponse(const Mode& mode, double frequency);

/// H(f) = Σ gain·unitResponse, plus the gain of modes that lie far above the load.
TransferFunction modalTransfer(std::vector<Mode> modes, double staticGain = 0.0);

/// |H| in MPa/g against Hz, as a solver or a test gives it.
TransferFunction tabulatedTransfer(std::vector<Point> magnitudes, Interpolation interpolation);

/// |H|²·G where both are known, on a grid refined until its RMS is right to about 0.01 %.
Psd responsePsd(const Psd& load, const TransferFunction& transfer);

} // namespace jointlife

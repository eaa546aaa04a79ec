#pragma once

#include "jointlife/numerics/interpolation.h"

#include <span>

namespace jointlife {

/// A resonance in a measured frequency response. Frequencies are in Hz.
struct ResonancePeak {
    double frequency = 0.0;
    double magnitude = 0.0;
    double lowerHalfPower = 0.0;
    double upperHalfPower = 0.0;
    std::size_t linesWithin = 0; ///< of the half-power band

    double damping() const { return (upperHalfPower - lowerHalfPower) / (2.0 * frequency); }
};

/// The peaks that fall by 3 dB on both sides before the response rises above them again, and that
/// reach `leastShare` of the highest. The magnitudes must ascend in frequency.
std::vector<ResonancePeak> findResonances(std::span<const Point> magnitudes, double leastShare);

} // namespace jointlife

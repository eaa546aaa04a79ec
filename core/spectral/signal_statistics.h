#pragma once

#include "jointlife/spectral/psd.h"

namespace jointlife {

struct SignalStatistics {
    double mean = 0.0;
    double rms = 0.0;      ///< about the mean
    double skewness = 0.0; ///< 0 for a Gaussian signal, and for a constant one
    double kurtosis = 3.0; ///< 3 for a Gaussian signal, and for a constant one
};

SignalStatistics statisticsOf(std::span<const double> samples);

/// Welch's estimate: Hann windows of `window` samples that overlap by half, each less its own mean.
Psd welchPsd(std::span<const double> samples, double sampleRate, std::size_t window);

} // namespace jointlife

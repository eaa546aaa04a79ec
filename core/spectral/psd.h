#pragma once

#include "jointlife/numerics/interpolation.h"

#include <optional>
#include <span>
#include <vector>

namespace jointlife {

/// A one-sided power spectral density: x in Hz, y in unit²/Hz, zero outside its points.
class Psd {
public:
    /// Needs two or more points by rising frequency. Two at one frequency make a step.
    explicit Psd(std::vector<Point> points, Interpolation interpolation = Interpolation::LogLog);

    const std::vector<Point>& points() const { return points_; }
    Interpolation interpolation() const { return interpolation_; }
    double lowestFrequency() const { return points_.front().x; }
    double highestFrequency() const { return points_.back().x; }

    double at(double frequency) const;

    /// The density times a factor, so the RMS times its root.
    Psd scaled(double factor) const;

private:
    std::vector<Point> points_;
    Interpolation interpolation_;
};

/// The factor on a PSD for a change of level in dB.
double powerRatio(double decibels);

/// dB/octave. None where the segment has no logarithm or no width.
std::optional<double> slopeBetween(Point from, Point to);

/// A row of a test specification: a density, or the slope of the segment that ends here.
struct BreakPoint {
    double frequency = 0.0;
    std::optional<double> density{};
    std::optional<double> slope{}; ///< dB/octave
};

/// Works out the missing densities from the slopes, forwards and backwards. Row order is kept.
std::vector<Point> resolveBreakPoints(std::span<const BreakPoint> rows);

} // namespace jointlife

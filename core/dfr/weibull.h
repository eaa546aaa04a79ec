#pragma once

#include "jointlife/numerics/interpolation.h"

// Lives at one stress level, with a Weibull shape that is known from the material.
namespace jointlife {

struct Specimen {
    double cycles = 0.0;
    bool isRunOut = false;
};

double failuresAmong(std::span<const Specimen> specimens);

/// β = (Σ N^α/failures)^(1/α), summed over the run-outs too. Refuses a set without a failure.
double characteristicLife(std::span<const Specimen> specimens, double shape);

/// S_R, the characteristic life over the life that this share of parts reaches.
double reliabilityFactor(double reliability, double shape);

/// χ² for this confidence, with two degrees of freedom to each failure.
double chiSquaredOf(double confidence, double failures);

/// S_C, the estimate of β over its lower confidence bound.
double confidenceFactor(double confidence, double failures, double shape);

/// The failures that lie so far from the others, either way, that a set of this size would show one
/// less than once in 100 times. It needs three failures.
std::vector<std::size_t> suspectSpecimens(std::span<const Specimen> specimens, double shape);

/// Each failure's life (x) and median rank (y): Benard's, with Johnson's adjustment for run-outs.
std::vector<Point> medianRanks(std::vector<Specimen> specimens);

} // namespace jointlife

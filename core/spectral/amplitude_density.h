#pragma once

#include "jointlife/fatigue/damage_law.h"

#include <vector>

namespace jointlife {

/// A generalized gamma density, p(S) ∝ S^(order·shape − 1)·exp(−(S/scale)^shape).
/// Order 1 is Weibull's; order ½ with shape 2 is the half-normal.
struct DensityTerm {
    double weight = 1.0;
    double shape = 2.0;
    double scale = 1.0; ///< MPa
    double order = 1.0;

    bool operator==(const DensityTerm&) const = default;
};

DensityTerm rayleighTerm(double weight, double sigma);
DensityTerm halfNormalTerm(double weight, double sigma);

/// A share of the cycles, all at one amplitude.
struct AmplitudeLevel {
    double share = 0.0;
    double amplitude = 0.0;
};

/// Amplitudes above `from`, up to and including `to`.
struct AmplitudeBand {
    double from = 0.0;
    double to = infinity;
};

/// How the cycles spread over amplitude. What the weights leave of 1 has zero amplitude.
struct AmplitudeDensity {
    std::vector<DensityTerm> terms{};
    std::vector<AmplitudeLevel> levels{};

    /// p(S) in 1/MPa, without the levels.
    double at(double amplitude) const;

    double shareOfCycles(AmplitudeBand band) const;

    /// ∫ p(S)/N(S) dS: closed form for power laws, quadrature for any other law.
    double damagePerCycle(const DamageLaw& law, AmplitudeBand band = {}) const;
};

double damagePerCycle(const DensityTerm& term, const DamageLaw& law, AmplitudeBand band = {});

} // namespace jointlife

#pragma once

#include "jointlife/fatigue/miner.h"

// The detail fatigue rating (DFR) is the maximum stress at R = 0.06 that gives 1e5 cycles, with 95
// % reliability and 95 % confidence. Stresses are in MPa.
namespace jointlife {

constexpr double ratingCycles = 1e5;
constexpr double ratingStressRatio = 0.06;
constexpr double ratingReliability = 0.95;

struct DfrMaterial {
    double weibullShape = 0.0;
    double meanStressLimit = 0.0; ///< σm0, where all lines of constant life meet zero amplitude
    double slope = 0.0;           ///< S, the ratio of the amplitudes that give N and 10·N cycles

    bool operator==(const DfrMaterial&) const = default;
};

constexpr LoadLevel cycleAt(double max, double stressRatio)
{
    return {max, stressRatio * max, 1.0};
}

/// Z, the cycle's amplitude over the one that gives 1e5 cycles at its mean. It is 0 for a cycle
/// that is wholly compressive. Refuses a mean stress, or a rating's, at or over σm0.
double amplitudeRatio(const LoadLevel& cycle, double rating, const DfrMaterial& material);

/// N95/95. There is no fatigue limit.
double ratedLife(const LoadLevel& cycle, double rating, const DfrMaterial& material);

/// The rating of a detail whose N95/95 under this cycle is `life`.
double ratingFor(const LoadLevel& cycle, double life, const DfrMaterial& material);

/// The amplitude that gives `life` at this mean stress.
double allowableAmplitude(double mean, double life, double rating, const DfrMaterial& material);

/// The maximum stress that gives `life` at this stress ratio. Far into compression it is infinite.
double allowableStress(double stressRatio, double life, double rating, const DfrMaterial& material);

/// ψ of an aluminium joint in double shear, from (R1/P)·(s/d)·(t/d) (Tao et al. 2021, eq. 3).
double loadTransferFactor(double jointParameter);

/// What a transverse stress does to the rating, from σy/σx. Refuses |σy| over σx.
double biaxialFactor(double transverseRatio);

/// The same without that limit: Kirsch's peak across x holds for any compression across it.
constexpr double openHoleBiaxialFactor(double transverseRatio)
{
    return 3.0 / (3.0 - transverseRatio);
}

/// Rc for this many like details. The formula is commonly quoted, but unconfirmed.
double detailCountFactor(double details, const DfrMaterial& material);

} // namespace jointlife

#pragma once

#include "jointlife/spectral/psd.h"

namespace jointlife {

/// m_i = ∫ f^i·G df, with f in Hz. The rates and ratios need a spectrum that is not silent.
struct SpectralMoments {
    double m0 = 0.0;
    double m1 = 0.0;
    double m2 = 0.0;
    double m4 = 0.0;

    /// Of this PSD plus a factor times another.
    SpectralMoments plus(double factor, const SpectralMoments& other) const
    {
        return {m0 + factor * other.m0, m1 + factor * other.m1, m2 + factor * other.m2,
                m4 + factor * other.m4};
    }

    bool isSilent() const { return m0 == 0.0; }
    double rms() const;
    double zeroCrossingRate() const; ///< ν0, upward crossings per second
    double peakRate() const;         ///< νp
    double gamma1() const;
    double gamma2() const;    ///< the irregularity factor ν0/νp
    double bandwidth() const; ///< ε
};

/// Integrates each log-log or linear segment exactly.
SpectralMoments spectralMoments(const Psd& psd);

/// Moments of any order ≥ 0, one for each order given.
std::vector<double> spectralMoments(const Psd& psd, std::span<const double> orders);

/// γ_i = m_i/√(m0·m_2i), one for each order i given.
std::vector<double> bandwidthParameters(const Psd& psd, std::span<const double> orders);

} // namespace jointlife

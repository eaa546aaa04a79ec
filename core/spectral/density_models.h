#pragma once

#include "jointlife/spectral/amplitude_density.h"
#include "jointlife/spectral/moments.h"

#include <functional>

// Each model is a struct of its published coefficients, so that they can be shown and checked.
// All but Steinberg's are 0/0 as γ2 → 1; see isNarrowBandLimit().
namespace jointlife {

/// Dirlik (1985).
struct DirlikModel {
    explicit DirlikModel(const SpectralMoments& moments);
    AmplitudeDensity density() const;

    double sigma, x, d1, u, r, d2, d3, q;
};

/// Benasciutti and Tovo (2005).
struct TovoBenasciuttiModel {
    explicit TovoBenasciuttiModel(const SpectralMoments& moments);
    AmplitudeDensity density() const;

    double sigma, gamma2, b;
};

/// Zhao and Baker (1992). Out of range where w > 1, below γ2 ≈ 0.13.
struct ZhaoBakerModel {
    explicit ZhaoBakerModel(const SpectralMoments& moments);
    AmplitudeDensity density() const;

    double sigma, a, b, w;
};

/// Park, Choung and Kim (2014). Out of range where sg < 0.
struct ParkModel {
    ParkModel(const SpectralMoments& moments, const Psd& psd);
    AmplitudeDensity density() const;

    double sigma, gamma2, m2, m3, c1, c2, cg, sg;
};

/// Wang Mingzhu's three Weibull terms. Neither variant is safe on broad spectra.
struct WangModel {
    /// Adjusted has (1 − γ2) for the leading γ2 of w2, as Dirlik's algebra would. It is
    /// unpublished.
    enum class Variant { Printed, Adjusted };

    WangModel(const SpectralMoments& moments, Variant variant);
    AmplitudeDensity density() const;

    double shape1, beta1, beta2, beta3, w1, w2, w3;
};

/// Whether γ2 is so close to 1 that the broad-band densities are replaced by their limit,
/// Rayleigh's.
bool isNarrowBandLimit(const SpectralMoments& moments);

/// Dirlik's damage per second from the moments alone, given each term's damage per cycle.
double dirlikDamageRate(const SpectralMoments& moments,
                        const std::function<double(const DensityTerm&)>& damageOf);
double dirlikDamageRate(const SpectralMoments& moments, const DamageLaw& law);

AmplitudeDensity rayleighDensity(double sigma);

/// Steinberg's three bands at σ, 2σ and 3σ.
AmplitudeDensity steinbergDensity(double sigma);

} // namespace jointlife

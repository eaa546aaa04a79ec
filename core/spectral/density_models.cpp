#include "jointlife/spectral/density_models.h"

#include <array>
#include <cmath>
#include <numbers>

namespace jointlife {

using std::numbers::pi;
using std::numbers::sqrt2;

DirlikModel::DirlikModel(const SpectralMoments& moments) : sigma(moments.rms())
{
    const double g2 = moments.gamma2();
    x = moments.gamma1() * g2;
    d1 = 2.0 * (x - squared(g2)) / (1.0 + squared(g2));
    u = 1.0 - g2 - d1 + squared(d1);
    r = (g2 - x - squared(d1)) / u;
    d2 = u / (1.0 - r);
    d3 = 1.0 - d1 - d2;
    // The published 1.25·(γ2 − D3 − D2·R)/D1 reduces to this, which does not cancel.
    q = 1.25 * d1;
}

AmplitudeDensity DirlikModel::density() const
{
    return {{{d1, 1.0, q * sigma}, rayleighTerm(d2, std::abs(r) * sigma), rayleighTerm(d3, sigma)}};
}

TovoBenasciuttiModel::TovoBenasciuttiModel(const SpectralMoments& moments)
    : sigma(moments.rms()), gamma2(moments.gamma2())
{
    const double g1 = moments.gamma1();
    b = (g1 - gamma2) *
        (1.112 * (1.0 - g1) * (1.0 - gamma2) * std::exp(2.11 * gamma2) + g1 - gamma2) /
        squared(gamma2 - 1.0);
}

AmplitudeDensity TovoBenasciuttiModel::density() const
{
    return {{rayleighTerm(b * gamma2, sigma), rayleighTerm(1.0 - b, gamma2 * sigma)}};
}

ZhaoBakerModel::ZhaoBakerModel(const SpectralMoments& moments) : sigma(moments.rms())
{
    const double g2 = moments.gamma2();
    a = 8.0 - 7.0 * g2;
    b = g2 > 0.9 ? 1.1 + 9.0 * (g2 - 0.9) : 1.1;
    w = (1.0 - g2) /
        (1.0 - std::sqrt(2.0 / pi) * std::tgamma(1.0 + 1.0 / b) * std::pow(a, -1.0 / b));
}

AmplitudeDensity ZhaoBakerModel::density() const
{
    return {{{w, b, sigma * std::pow(a, -1.0 / b)}, rayleighTerm(1.0 - w, sigma)}};
}

ParkModel::ParkModel(const SpectralMoments& moments, const Psd& psd)
    : sigma(moments.rms()), gamma2(moments.gamma2())
{
    const auto gamma = bandwidthParameters(psd, std::array{0.95, 1.97, 0.54, 0.93, 1.95});
    m2 = gamma[0] * gamma[1];
    m3 = gamma[2] * gamma[3] * gamma[4];
    c1 = (m2 - m3) / (squared(gamma2) * (1.0 - gamma2));
    c2 = (m3 - gamma2 * m2) / (1.0 - gamma2);
    cg = 1.0 - c1 - c2;
    sg = pi / 2.0 * (gamma2 - c1 * gamma2 - c2) / cg;
}

AmplitudeDensity ParkModel::density() const
{
    return {{halfNormalTerm(cg, sg * sigma), rayleighTerm(c1, gamma2 * sigma),
             rayleighTerm(c2, sigma)}};
}

WangModel::WangModel(const SpectralMoments& moments, Variant variant)
    : shape1(2.0 - moments.bandwidth()), beta3(sqrt2 * moments.rms())
{
    const double g1 = moments.gamma1();
    const double g2 = moments.gamma2();
    beta1 = beta3 * (g1 - g2) / (g1 + g2);
    beta2 = beta3 * g2 * (1.0 - g1) / (1.0 - g2);
    w1 = 2.0 * sqrt2 * g2 * (g1 - g2) / (1.0 + squared(g2));
    w2 = (variant == Variant::Printed ? g2 : 1.0 - g2) * (1.0 - g2 - w1 + squared(w1)) /
         (1.0 - 2.0 * g2 + g1 * g2);
    w3 = 1.0 - w1 - w2;
}

AmplitudeDensity WangModel::density() const
{
    return {{{w1, shape1, beta1}, {w2, 2.0, beta2}, {w3, 2.0, beta3}}};
}

bool isNarrowBandLimit(const SpectralMoments& moments)
{
    // Dirlik's 1 − R is of the order of 1 − γ2 and is found from terms of the order of its square.
    return 1.0 - moments.gamma2() < 1e-5;
}

double dirlikDamageRate(const SpectralMoments& moments,
                        const std::function<double(const DensityTerm&)>& damageOf)
{
    if (moments.isSilent()) {
        return 0.0;
    }
    if (isNarrowBandLimit(moments)) {
        return moments.zeroCrossingRate() * damageOf(rayleighTerm(1.0, moments.rms()));
    }
    double damage = 0.0;
    for (const DensityTerm& term : DirlikModel(moments).density().terms) {
        damage += damageOf(term);
    }
    return moments.peakRate() * std::max(damage, 0.0);
}

double dirlikDamageRate(const SpectralMoments& moments, const DamageLaw& law)
{
    return dirlikDamageRate(moments,
                            [&](const DensityTerm& term) { return damagePerCycle(term, law); });
}

AmplitudeDensity rayleighDensity(double sigma)
{
    return {{rayleighTerm(1.0, sigma)}};
}

AmplitudeDensity steinbergDensity(double sigma)
{
    return {.levels = {{0.683, sigma}, {0.271, 2.0 * sigma}, {0.0433, 3.0 * sigma}}};
}

} // namespace jointlife

#include "jointlife/spectral/amplitude_density.h"

#include "jointlife/numerics/calculus.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace jointlife {
namespace {

/// The variable in which a term is a plain gamma density.
double reduced(const DensityTerm& term, double amplitude)
{
    return std::pow(amplitude / term.scale, term.shape);
}

double unweightedDensity(const DensityTerm& term, double amplitude)
{
    const double normal =
        term.shape / (term.scale * (term.order == 1.0 ? 1.0 : std::tgamma(term.order)));
    if (amplitude <= 0.0) {
        return term.order * term.shape == 1.0 ? normal : 0.0;
    }
    const double logRatio = std::log(amplitude / term.scale);
    return normal *
           std::exp((term.order * term.shape - 1.0) * logRatio - std::exp(term.shape * logRatio));
}

double closedFormDamage(const DensityTerm& term, const PowerSegment& segment, AmplitudeBand band)
{
    const double from = std::max(band.from, segment.from);
    const double to = std::min(band.to, segment.to);
    if (from >= to) {
        return 0.0;
    }
    const double a = term.order + segment.exponent / term.shape;
    const double share = gammaShare(a, reduced(term, from), reduced(term, to));
    if (share <= 0.0) {
        return 0.0;
    }
    return std::exp(segment.exponent * std::log(term.scale / segment.anchor.stress) + logGamma(a) -
                    logGamma(term.order) + std::log(share / segment.anchor.cycles));
}

/// Integrates outwards in panels that widen with the density's decay and end at the law's knees.
double quadratureDamage(const DensityTerm& term, const DamageLaw& law, AmplitudeBand band)
{
    constexpr double underflow = 740.0; // exp(−740) is the last positive double
    const auto integrand = [&](double s) { return unweightedDensity(term, s) / law.cycles(s); };
    double sum = 0.0;
    double from = std::max(band.from, law.threshold());
    for (double step = 1.0; from < band.to && reduced(term, from) < underflow;) {
        const auto knee = std::ranges::upper_bound(law.knees(), from);
        const double wide = term.scale * std::pow(reduced(term, from) + step, 1.0 / term.shape);
        const double to = std::min({wide, band.to, knee == law.knees().end() ? infinity : *knee});
        // S = from + t² smooths the law's start, where 1/N rises as a broken power.
        const double panel = integrate([&](double t) { return 2.0 * t * integrand(from + t * t); },
                                       0.0, std::sqrt(to - from));
        sum += panel;
        if (to == wide) {
            if (panel < 1e-5 * sum) {
                break;
            }
            step *= 2.0;
        }
        from = to;
    }
    return sum;
}

bool holds(AmplitudeBand band, double amplitude)
{
    return amplitude > band.from && amplitude <= band.to;
}

bool hasAmplitude(const DensityTerm& term)
{
    return term.scale > 0.0 && term.weight != 0.0;
}

} // namespace

DensityTerm rayleighTerm(double weight, double sigma)
{
    return {weight, 2.0, std::numbers::sqrt2 * sigma};
}

DensityTerm halfNormalTerm(double weight, double sigma)
{
    return {weight, 2.0, std::numbers::sqrt2 * sigma, 0.5};
}

double damagePerCycle(const DensityTerm& term, const DamageLaw& law, AmplitudeBand band)
{
    if (!hasAmplitude(term)) {
        return 0.0;
    }
    if (law.segments().empty()) {
        return term.weight * quadratureDamage(term, law, band);
    }
    double sum = 0.0;
    for (const PowerSegment& segment : law.segments()) {
        sum += closedFormDamage(term, segment, band);
    }
    return term.weight * sum;
}

double AmplitudeDensity::at(double amplitude) const
{
    double sum = 0.0;
    for (const DensityTerm& term : terms) {
        sum += hasAmplitude(term) ? term.weight * unweightedDensity(term, amplitude) : 0.0;
    }
    return sum;
}

double AmplitudeDensity::shareOfCycles(AmplitudeBand band) const
{
    double sum = 0.0;
    for (const DensityTerm& term : terms) {
        if (hasAmplitude(term)) {
            sum += term.weight *
                   gammaShare(term.order, reduced(term, band.from), reduced(term, band.to));
        }
    }
    for (const AmplitudeLevel& level : levels) {
        sum += holds(band, level.amplitude) ? level.share : 0.0;
    }
    return sum;
}

double AmplitudeDensity::damagePerCycle(const DamageLaw& law, AmplitudeBand band) const
{
    double sum = 0.0;
    for (const DensityTerm& term : terms) {
        sum += jointlife::damagePerCycle(term, law, band);
    }
    for (const AmplitudeLevel& level : levels) {
        sum += holds(band, level.amplitude) ? level.share / law.cycles(level.amplitude) : 0.0;
    }
    return sum;
}

} // namespace jointlife

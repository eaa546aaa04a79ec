#include "jointlife/analyses/vibration/rainflow_check.h"

#include "jointlife/base/text.h"
#include "jointlife/spectral/density_models.h"

#include <algorithm>
#include <cmath>

namespace jointlife {

void CheckedDamage::add(double factor, const CheckedDamage& other)
{
    counted += factor * other.counted;
    variance += squared(factor) * other.variance;
    bounded += factor * other.bounded;
}

double CheckedDamage::reach() const
{
    return 1.96 * std::sqrt(variance);
}

CheckedDamage checkedDamageOf(const std::optional<SimulatedDamage>& count,
                              const SpectralMoments& moments, const DamageLaw& law)
{
    constexpr double mostError = 0.25;
    if (count && count->damageRate > 0.0 && count->standardError < mostError) {
        return {count->damageRate, squared(count->damageRate * count->standardError)};
    }
    return {.bounded = moments.isSilent() ? 0.0
                                          : moments.zeroCrossingRate() *
                                                rayleighDensity(moments.rms()).damagePerCycle(law)};
}

std::optional<SpectralEstimate> tryToCount(const Psd& stress, const DamageLaw& law,
                                           const SpectralOptions& options)
{
    try {
        return estimateDamage(SpectralMethod::Rainflow, stress, law, options);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

CheckedDamage checkDamage(const Psd& stress, const DamageLaw& law, const Progress& progress)
{
    const auto count =
        tryToCount(stress, law,
                   {.simulation = {.standardError = 0.025, .mostSamples = mostCheckedSamples},
                    .progress = progress});
    return checkedDamageOf(count ? count->simulated : std::nullopt, spectralMoments(stress), law);
}

bool wasSuperseded(const RunContext& context)
{
    return context.previous &&
           std::ranges::any_of(context.previous->values, &ResultValue::isSuperseded);
}

Verdict RainflowCheck::verdict(double allowedDamage) const
{
    if (damage > allowedDamage ||
        (checked && checked->counted - checked->reach() > allowedDamage)) {
        return Verdict::Fail;
    }
    const bool isInDoubt =
        isAwaited || (checked && checked->total() + checked->reach() > allowedDamage);
    return isInDoubt ? Verdict::None : Verdict::Pass;
}

void RainflowCheck::report(Results& results, std::optional<Remedy> instead) const
{
    results.awaitsCheck = isAwaited;
    if (isAwaited && wasTooLong) {
        results.caution(
            "check_rainflow",
            "The life by {} was too long at the last rainflow count. A new count is on its way.",
            method);
    }
    if (!checked || checked->total() == 0.0) {
        return;
    }
    const double ratio = checked->total() / damage;
    results.add(std::string(lifeOverCountKey), "Formula's life over rainflow's", ratio);
    if (!isTooLong()) {
        return;
    }
    if (std::isinf(ratio)) {
        results.caution("check_rainflow",
                        "{} finds no damage, but the rare peaks that rainflow counts do some.",
                        method);
    } else if (checked->isOnlyABound()) {
        results.caution("check_rainflow",
                        "Rainflow could not count the damage, so the narrow-band bound stands in "
                        "for it. The life by {} is {} times that bound's, and may be too long.",
                        method, formatNumber(ratio, 3));
    } else {
        results.warn({Warning::Level::Caution,
                      compose("The life by {} is too long for this spectrum: {} times that of "
                              "a rainflow count. Go by the count.",
                              method, formatNumber(ratio, 3)),
                      "check_rainflow", std::move(instead)});
    }
}

void RainflowCheck::addLives(Results& results, double allowedDamage) const
{
    results.values.back().isSuperseded = supersedes();
    if (isAwaited) {
        results.headline("rainflow_awaited", "Life, rainflow", 0.0, Quantity::Time);
        results.values.back().text = "Counting…";
    }
    if (!checked) {
        return;
    }
    const double total = checked->total();
    results.headline("rainflow_life",
                     checked->isOnlyABound() ? "Life, rainflow, at least" : "Life, rainflow",
                     allowedDamage / total, Quantity::Time);
    results.add("rainflow_life_lower", "Rainflow life, lower 95 % bound",
                allowedDamage / (total + checked->reach()), Quantity::Time);
    results.add("rainflow_life_upper", "Rainflow life, upper 95 % bound",
                allowedDamage / std::max(checked->counted - checked->reach(), 0.0), Quantity::Time);
    results.add("standard_error", "Standard error",
                total > 0.0 ? std::sqrt(checked->variance) / total : 0.0, Quantity::Percentage);
}

void RainflowCheck::addSteps(Working& w, Quantity quantity) const
{
    if (!checked || checked->total() == 0.0 || damage == 0.0) {
        return;
    }
    w.section("Check by rainflow",
              checked->isOnlyABound() ? "Nothing was counted. The narrow-band damage, which a "
                                        "count cannot exceed, stands in for it."
                                      : "Simulated histories are counted by ASTM E1049, with their "
                                        "level crossings as a control variate.");
    w.given("Damage by the formula", "D_{f}", damage, quantity, method);
    w.given("Damage by the count", "D_{rf}", checked->total(), quantity,
            checked->isOnlyABound() ? "the narrow-band bound" : "");
    w.given("Half of its 95 % interval", "e_{95}", checked->reach() / checked->total(),
            Quantity::Percentage);
    w.step("Formula's life over rainflow's", "q", "[D_{rf}]/[D_{f}]", checked->total() / damage);
}

} // namespace jointlife

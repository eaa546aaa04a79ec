#include "jointlife/analyses/modal/shaken_life.h"

#include "jointlife/analyses/common/local_yield.h"
#include "jointlife/analyses/common/ranking.h"
#include "jointlife/analyses/vibration/method_working.h"
#include "jointlife/base/text.h"

#include <algorithm>

namespace jointlife {

namespace {

std::vector<double> sharesOfDamage(const Shaking& shaking, const ShakenPlace& place)
{
    // Under a fatigue limit the mean square stands in.
    const bool isDamaged = shaking.damageRateOf(place) > 1e-250;
    const auto harmOf = [&](const ShakenPlace& each) {
        return isDamaged ? shaking.damageRateOf(each)
                         : shaking.momentsOf(each, shaking.worstAxisOf(place)).m0;
    };
    const double whole = harmOf(place);
    std::vector<double> shares;
    for (std::size_t mode = 0; mode < shaking.modes.size(); ++mode) {
        ShakenPlace without = place;
        for (StressPoint& point : without.along) {
            point.gains[mode] = 0.0;
            for (std::vector<double>& gains : point.otherGains) {
                gains[mode] = 0.0;
            }
        }
        shares.push_back(whole > 0.0 ? 1.0 - harmOf(without) / whole : 0.0);
    }
    return shares;
}

RainflowCheck checkOf(const Shaking& shaking, std::span<const ShakenPlace> places,
                      const RunContext& context)
{
    const bool isWanted = shaking.in.checksByRainflow;
    RainflowCheck check{Message::ours(nameOf(shaking.in.method).label),
                        shaking.damageRateOf(places.front()),
                        {},
                        isWanted && context.checks == Checks::Later,
                        wasSuperseded(context)};
    if (!isWanted || context.checks != Checks::Now) {
        return check;
    }
    CheckedDamage worst;
    double lastRate = -1.0;
    constexpr std::size_t mostCounted = 8;
    for (const ShakenPlace& place : places.first(std::min(places.size(), mostCounted))) {
        double bound = 0.0;
        for (const Direction axis : shaking.axes) {
            bound += checkedDamageOf({}, shaking.momentsOf(place, axis), place.law()).total();
        }
        // A mirror image needs no count of its own, nor a place whose bound is under the worst.
        const double rate = shaking.damageRateOf(place);
        if (std::abs(rate - std::exchange(lastRate, rate)) >= 1e-3 * rate &&
            bound > worst.total()) {
            const CheckedDamage own = countedDamageOf(shaking, place, context.progress);
            worst = own.total() > worst.total() ? own : worst;
        }
    }
    check.checked = worst;
    return check;
}

void addDamageWorking(Results& results, const Shaking& shaking, const ShakenPlace& place)
{
    const Direction axis = shaking.worstAxisOf(place);
    const DamageLaw law = place.law();
    const Psd stress = shaking.psdOf(place, axis);
    const SpectralEstimate estimate = estimateDamage(shaking.in.method, stress, law);
    Working& w = results.working;
    w.include(place.sn.results->working);
    w.section(compose("Moments of the stress at {}, shaken along {}", place.front().name,
                      axisName(axis)));
    w.given("Fatigue notch factor", "K_{f}", place.front().kf);
    addMomentSteps(w, spectralMoments(stress), Quantity::Stress);
    if (estimate.isValid()) {
        addMethodWorking(w, estimate, stress, law, "r");
    } else {
        results.caution("method", "{} is out of range here, so the narrow band stands in for it.",
                        Message::ours(nameOf(shaking.in.method).label));
    }
    w.section("Life");
    std::vector<std::string> rates;
    for (const Direction each : shaking.axes) {
        const std::string symbol = fmt::format("r_{{{}}}", axisName(each));
        w.given(compose("Damage rate along {}", axisName(each)), symbol,
                shaking.damageRateOf(place, each), Quantity::PerSecond);
        rates.push_back("[" + symbol + "]");
    }
    w.given("Allowable damage", "D_{a}", shaking.in.allowableDamage);
    w.given("Scatter factor", "F", shaking.in.scatterFactor);
    w.step("Life", "T", "[D_{a}]/([F]·(" + joined(rates, " + ") + "))",
           shaking.lifeAt(shaking.damageRateOf(place)), Quantity::Time);
    const SpectralMoments moments = shaking.momentsOf(place, axis);
    const double notch = place.front().kf * place.sn->kt;
    if (!moments.isSilent()) {
        warnOfYield(results, place.front().mean + 3.0 * notch * moments.rms(), place.sn, {},
                    strainLifeUnderRandom(notch, moments.rms(), place.front().mean / notch,
                                          moments.zeroCrossingRate()));
    }
    if (const double all = estimate.isValid() ? estimate.density.damagePerCycle(law) : 0.0;
        all > 0.0) {
        warnOfDamageOutside(
            results, place.sn->range,
            estimate.density.damagePerCycle(law,
                                            {law.amplitude(place.sn->range.shortest), infinity}) /
                all,
            estimate.density.damagePerCycle(law, {0.0, law.amplitude(place.sn->range.longest)}) /
                all);
    }
    warnOfNotchCountedTwice(results, *place.sn, place.front().kf, "");
}

} // namespace

ResultTable describeModes(Results& results, const Shaking& shaking, const Message& title,
                          const Message& note)
{
    const ModalResults& model = *shaking.model.results;
    const bool isCorrected = model.stresses.size() > model.modes.size();
    ResultTable table{{{"mode", "Mode"},
                       {"frequency", "Frequency", Quantity::Frequency},
                       {"damping", "ζ", Quantity::Percentage}}};
    Working& w = results.working;
    w.section(title, note);
    w.law("Stress of a mode for 1 g", "gain", "−Γ·s·g/ω^{2}");
    w.law("Transfer function of any stress", "H",
          isCorrected ? "Σ gain/(1 − r^{2} + 2iζr) + static gain" : "Σ gain/(1 − r^{2} + 2iζr)",
          "r = f/fn; all cross terms are kept");
    for (const Mode& mode : shaking.modes) {
        table.rows.push_back(
            {static_cast<double>(table.rows.size() + 1), mode.frequency, mode.damping});
    }
    for (const Direction direction : shaking.axes) {
        const auto axis = static_cast<std::size_t>(direction);
        const std::string name(axisName(direction));
        table.columns.push_back(
            {shaking.axes.size() > 1 ? "effective_mass_" + name : "effective_mass",
             compose("Effective mass, {}", name), Quantity::Mass});
        const double largest = std::ranges::max(model.modes, {}, [axis](const NaturalMode& mode) {
                                   return mode.effectiveMass(axis);
                               }).effectiveMass(axis);
        double sum = 0.0;
        for (std::size_t i = 0; const NaturalMode& mode : model.modes) {
            const double mass = mode.effectiveMass(axis);
            table.rows[i++].emplace_back(mass > 1e-12 * largest ? shaking.model.toKilograms() * mass
                                                                : 0.0);
            sum += mass;
        }
        if (model.totalMass <= 0.0) {
            results.note("model", "The model's mass is not known, so neither is the modes' share "
                                  "of it. PARAM,GRDPNT prints it in the F06.");
            continue;
        }
        w.given(compose("Effective mass along {}", name), "m_{" + name + "}", sum / model.totalMass,
                Quantity::Percentage);
        if (constexpr double enough = 0.8; !isCorrected && sum < enough * model.totalMass) {
            results.caution("model",
                            "Along {} the modes carry only {:.2g} % of the mass. The stress that "
                            "the rest causes is missing, so solve for more modes.",
                            name, 100.0 * sum / model.totalMass);
        }
    }
    w.table(table);
    if (const double top = shaking.in.loadPsd->psd.highestFrequency();
        !isCorrected && shaking.modes.back().frequency < top) {
        results.caution("model",
                        "The modes end at {:.4g} Hz, but the load reaches {:.4g} Hz. Resonances "
                        "may be missed, so solve for more modes.",
                        shaking.modes.back().frequency, top);
    }
    warnOfHeavyDamping(results, shaking.modes, "damping");
    return table;
}

CheckedDamage countedDamageOf(const Shaking& shaking, const ShakenPlace& place,
                              const Progress& progress)
{
    CheckedDamage sum;
    const double whole = shaking.damageRateOf(place);
    for (const Direction axis : shaking.axes) {
        const CheckedDamage bound =
            checkedDamageOf({}, shaking.momentsOf(place, axis), place.law());
        sum.add(1.0, bound.total() > 0.01 * whole
                         ? checkDamage(shaking.psdOf(place, axis), place.law(), progress)
                         : bound);
    }
    return sum;
}

void describeLife(Results& results, const Shaking& shaking, std::span<const ShakenPlace> places,
                  const RunContext& context)
{
    const ShakenPlace& worst = places.front();
    const ShakingInputs& in = shaking.in;
    const RainflowCheck check = checkOf(shaking, places, context);
    const double life = shaking.lifeAt(check.damage);
    results.headline("life",
                     shaking.axes.size() > 1 ? Message("Life, on each axis") : Message("Life"),
                     life, Quantity::Time);
    check.addLives(results, shaking.lifeAt(1.0));
    check.report(results);
    addDamageWorking(results, shaking, worst);
    check.addSteps(results.working, Quantity::PerSecond);
    if (const auto duration = in.duration) {
        results.require("life", *duration);
        const double governing =
            check.supersedes() && check.checked ? shaking.lifeAt(check.checked->total()) : life;
        results.headline("margin", "Margin on life", governing / *duration - 1.0, Quantity::Number,
                         check.verdict(shaking.lifeAt(*duration)));
    }
}

std::size_t leadingModeOf(const Shaking& shaking, const ShakenPlace& place)
{
    const std::vector<double> shares = sharesOfDamage(shaking, place);
    return static_cast<std::size_t>(std::ranges::max_element(shares) - shares.begin()) + 1;
}

void showPlace(Results& results, const Shaking& shaking, const ShakenPlace& place,
               const Message& page)
{
    Plot spectra = spectrumPlot(SpectrumQuantity::Stress);
    const bool isAlone = shaking.axes.size() == 1;
    const double loudest = shaking.momentsOf(place, shaking.worstAxisOf(place)).m0;
    for (const Direction axis : shaking.axes) {
        if (isAlone || shaking.momentsOf(place, axis).m0 > 1e-8 * loudest) {
            spectra.series.push_back({isAlone ? Message() : compose("Along {}", axisName(axis)),
                                      curveOf(shaking.psdOf(place, axis)),
                                      isAlone ? SeriesStyle::Area : SeriesStyle::Line,
                                      isAlone ? 0 : static_cast<int>(axis)});
        }
    }
    results.show(page, "point_psd", compose("Stress PSD: {}", place.front().name),
                 std::move(spectra));
    std::vector<Ranked> ranked;
    for (std::size_t mode = 0; const double share : sharesOfDamage(shaking, place)) {
        ranked.push_back(
            {compose("Mode {}, {}\u00A0Hz", mode + 1, formatNumber(shaking.modes[mode].frequency)),
             std::max(std::round(1e3 * share) / 1e3, 0.0)});
        ++mode;
    }
    std::ranges::stable_sort(ranked, std::greater(), &Ranked::value);
    ranked.resize(std::min<std::size_t>(ranked.size(), 4));
    results.show(page, "mode_shares", "Damage by mode",
                 rankingPlot(ranked, Worst::Largest,
                             axisOf("Damage that would go with the mode", Quantity::Percentage)));
}

std::optional<FieldComponent> lifeComponentOf(const Shaking& shaking,
                                              std::vector<double> damageRates)
{
    double worst = 0.0;
    for (const double rate : damageRates) {
        worst = std::max(worst, rate);
    }
    for (double& value : damageRates) {
        value = shaking.lifeAt(std::max(value, 1e-6 * worst));
    }
    return worst > 1e-250 ? std::optional(FieldComponent{"life", "Life", Quantity::Time,
                                                         std::move(damageRates), true})
                          : std::nullopt;
}

} // namespace jointlife

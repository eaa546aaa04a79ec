#include "jointlife/analyses/nastran_holes.h"
#include "jointlife/fatigue/rainflow.h"

#include <algorithm>

namespace jointlife {

namespace {

using In = NastranHolesInputs;
using enum HoleRemark;
using nastran::HoleBody;

void remark(HoleLife& hole, HoleRemark which, bool holds)
{
    if (holds) {
        hole.remarks.insert(which);
    }
}

/// Returns each step's stress in its own frame.
std::vector<double> findPeak(HoleLife& hole, const std::vector<FlightStep>& flight)
{
    std::vector<double> own(flight.size());
    for (std::size_t i = 0; i < flight.size(); ++i) {
        const auto [loadCase, factor, count] = flight[i];
        if (!loadCase || factor == 0.0) {
            continue;
        }
        const nastran::HoleForces& forces = hole.body.forcesIn(*loadCase);
        const nastran::HoleState state = hole.body.stateIn(*loadCase, factor);
        const double pin = std::sqrt(squared(state.pin.x) + squared(state.pin.y));
        hole.pinLoad = std::max(hole.pinLoad, pin);
        hole.residual = std::max(hole.residual, static_cast<double>(forces.residual));
        remark(hole, NoResults, !forces.isKnown());
        const auto frame = hole.body.ratingFrame(state);
        if (!frame) {
            hole.remarks.insert(TooSmall);
            continue;
        }
        const nastran::NominalLoads loads = hole.body.ratedLoadsIn(*frame, state);
        own[i] = loads.stress;
        if (!hole.peak || loads.stress > hole.peak->loads.stress) {
            hole.peak = {i, *frame, loads, pin};
        }
    }
    return own;
}

/// False for a hole that cannot be rated, which keeps only the first reason.
bool settleObstacles(HoleLife& hole, const In& in)
{
    remark(hole, NoThickness, hole.body.thickness() <= 0.0);
    remark(hole, AtEdge, hole.body.isAtEdge() && !in.pitch);
    const bool isRated = hole.remarks.empty();
    if (!isRated) {
        hole.remarks = {*hole.remarks.begin()};
        hole.peak.reset();
    }
    remark(hole, Unbalanced, hole.residual > 0.01);
    return isRated;
}

void remarkOnRegion(HoleLife& hole, const HolePeak& peak, const FlightStep& step)
{
    const std::size_t loadCase = step.loadCase.value_or(0);
    const nastran::HoleState state = hole.body.stateIn(loadCase, step.factor);
    const auto& outline = hole.body.outline();
    remark(hole, FollowsStress, peak.frame.followsStress);
    remark(hole, OtherLoads, state.other > 0.1 * peak.loads.total());
    remark(hole, BypassIgnored,
           peak.loads.section.bypass < 1e-6 * peak.pin &&
               hole.body.loadsIn(peak.frame, state).section.bypass < -0.1 * peak.pin);
    remark(hole, Crowded, peak.frame.isCrowded);
    remark(hole, Stepped, hole.body.hole().isStepped);
    remark(hole, Rods, hole.body.hole().hasRods);
    remark(hole, BeyondBiaxial, peak.transverseRatio() < -1.0);
    remark(hole, NearOutline,
           outline && !hole.body.isAtEdge() &&
               outline->leastRadius() < 1.999 * hole.body.diameter());
}

std::optional<double> psiOf(const In& in, double parameter)
{
    try {
        return in.psiLaw == PsiLaw::Formula
                   ? loadTransferFactor(parameter)
                   : (*in.DfrDetailInputs::tables)["psi"].lookUp(in.psiCurve, parameter).value;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void rateByDfr(HoleLife& hole, const HolePeak& peak, const In& in, const RatingLaw& law,
               const std::vector<LoadLevel>& cycles)
{
    const auto psi = psiOf(in, jointParameter(hole.body, peak));
    if (!psi) {
        hole.remarks.insert(BeyondPsi);
        return;
    }
    remark(hole, PsiHeld, !law.cutoff && *psi > in.highestPsi);
    const double rating = law.cutoff ? std::min(law.base * *psi * law.factors, *law.cutoff)
                                     : law.base * std::min(*psi, in.highestPsi) * law.factors;
    hole.rating = rating;
    try {
        const RatedBlock block = ratedBlock(law, rating, peak, cycles);
        const double damage = totalDamage(block.levels);
        hole.flights = 1.0 / damage;
        if (in.requiredFlights) {
            hole.margin = damage > 0.0
                              ? checkSheet(block, {*in.requiredFlights, in.lifeFactor}).margin
                              : infinity;
        }
    } catch (const InputError&) { // it must head the ranking, and not drop out of it
        hole.remarks.insert(OverStressed);
        hole.flights = 0.0;
        hole.margin = in.requiredFlights ? std::optional(-1.0) : std::nullopt;
    }
}

void rateBySsf(HoleLife& hole, const HolePeak& peak, const In& in, const RatingLaw& law,
               const std::vector<LoadLevel>& cycles)
{
    const HoleInStrip strip(hole.body.diameter(), peak.frame.cuts.width, hole.body.thickness());
    const auto& family = in.sn->family;
    try {
        const double theta = in.theta
                                 ? *in.theta
                                 : in.SsfFactorInputs::tables->theta
                                       .lookUp(in.shearRow, 1.0 / strip.diameterOverThickness())
                                       .value;
        const double ssf = law.ssfFactors *
                           peakStress(strip, peak.frame.cuts.length, peak.alongFrame(),
                                      {openHoleKt(strip), bearingKt(strip), theta})
                               .total() /
                           peak.loads.stress;
        hole.ssf = ssf;
        if (family) {
            remark(hole, BeyondFamily, !family->covers(ssf));
            const SnCurve curve = family->at(ssf);
            hole.ssfFlights = 0.0; // which stands if a mean stress is beyond the strength
            hole.ssfFlights = 1.0 / totalDamage(damageByLevel(cycles, 1.0, curve, in.correction()));
        }
    } catch (const InputError&) {
        hole.remarks.insert(hole.ssfFlights ? OverStressed : NoSsfLife);
    }
}

} // namespace

RatingLaw chooseRatingLaw(Results& results, const In& in)
{
    results.working.section("Factors of every hole");
    RatingLaw law{chooseDfrMaterial(results, in), chooseBase(results, in)};
    warnOfOtherBase(results, in.base ? "" : in.baseRow, in.material);
    for (const double factor : chooseFactors(results, in)) {
        law.factors *= factor;
    }
    law.cutoff =
        in.limit == Limit::Cutoff ? std::optional(chooseCutoff(results, in)) : std::nullopt;
    law.ssfFactors = chooseAlpha(results, in) * chooseBeta(results, in);
    // What would fail for every hole is refused once, at its input.
    Results trial;
    trial.working.section({});
    trial.working.given({}, "x", 1.0);
    choosePsi(trial, in, 1.0, false);
    chooseTheta(trial, in, 0.5);
    if (const auto& family = in.sn->family) {
        blaming("mean_correction", [&] {
            return damageByLevel({}, 1.0, family->members().front().curve, in.correction());
        });
    }
    return law;
}

std::vector<double> stressHistory(const HoleBody& body, const nastran::HoleFrame& frame,
                                  const std::vector<FlightStep>& flight)
{
    std::vector<double> history;
    for (const auto& [loadCase, factor, count] : flight) {
        history.push_back(
            loadCase ? body.ratedLoadsIn(frame, body.stateIn(*loadCase, factor)).stress : 0.0);
    }
    return history;
}

std::vector<LoadLevel> cyclesOf(const std::vector<double>& history,
                                const std::vector<FlightStep>& flight)
{
    std::vector<LoadLevel> cycles;
    const auto add = [&](const Cycle& cycle, double count) {
        if (count > 0.0 && cycle.from != cycle.to) {
            cycles.push_back(
                {std::max(cycle.from, cycle.to), std::min(cycle.from, cycle.to), count});
        }
    };
    countRainflow(history, Residue::Repeat).forEach(add);
    // Each further visit goes back to the step before and returns, which closes one cycle.
    for (std::size_t i = 0; i < history.size(); ++i) {
        add({i > 0 ? history[i - 1] : history.back(), history[i]}, flight[i].count - 1.0);
    }
    return cycles;
}

double jointParameter(const HoleBody& body, const HolePeak& peak)
{
    constexpr double least = 1e-6; // ψ has no value at 0, and is limited long before
    return std::max(peak.loadRatio() * peak.frame.cuts.width * body.thickness() /
                        squared(body.diameter()),
                    least);
}

RatedBlock ratedBlock(const RatingLaw& law, double rating, const HolePeak& peak,
                      const std::vector<LoadLevel>& cycles)
{
    const double biaxial = openHoleBiaxialFactor(peak.transverseRatio());
    RatedBlock block{law.material, biaxial, rating * biaxial};
    for (const LoadLevel& cycle : cycles) {
        const double life = block.lifeOf(cycle);
        block.levels.push_back({cycle, life, cycle.cycles / life});
    }
    return block;
}

void rateHole(HoleLife& hole, const In& in, const HoleLives& lives)
{
    const std::vector<double> own = findPeak(hole, lives.flight);
    if (!settleObstacles(hole, in) || !hole.peak) {
        return;
    }
    const HolePeak peak = *hole.peak;
    if (peak.loads.stress <= 0.0) {
        hole.remarks.insert(NoTension);
        hole.flights = hole.ssfFlights = infinity;
        return;
    }
    remarkOnRegion(hole, peak, lives.flight[peak.step]);
    const std::vector<double> history = stressHistory(hole.body, peak.frame, lives.flight);
    for (std::size_t i = 0; i < own.size(); ++i) {
        remark(hole, OtherDirection, own[i] - std::max(history[i], 0.0) > 0.25 * peak.loads.stress);
    }
    const std::vector<LoadLevel> cycles = cyclesOf(history, lives.flight);
    rateByDfr(hole, peak, in, lives.law, cycles);
    rateBySsf(hole, peak, in, lives.law, cycles);
}

} // namespace jointlife

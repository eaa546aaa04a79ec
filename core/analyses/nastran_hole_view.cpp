#include "jointlife/analyses/free_body_views.h"
#include "jointlife/analyses/nastran_holes.h"
#include "jointlife/numerics/text.h"

#include <algorithm>

namespace jointlife {

namespace {

using In = NastranHolesInputs;

void addFreeBodySteps(Working& w, const HoleLife& hole, const HolePeak& peak,
                      const nastran::HoleState& state)
{
    const nastran::HoleBody& body = hole.body;
    const Point direction = peak.frame.direction;
    const PlaneStress moments = state.sums.moments.inAxesAlong(direction);
    const SectionLoads section = body.loadsIn(peak.frame, state).section;
    const std::string cutSource = body.isAtEdge() ? "the typed pitch" : "";
    w.given("Hole diameter", "d", body.diameter(), Quantity::Length);
    w.given("Thickness", "t", body.thickness(), Quantity::Length);
    w.given("Pin load in the plane", "P", peak.pin, Quantity::Force,
            "the fastener's rows of the force balance");
    w.given(peak.frame.followsStress ? "Direction of the principal stress"
                                     : "Direction of the pin load",
            "φ", angleOf(direction), Quantity::Angle);
    w.given("Pin load along it", "P_{dc}", peak.loads.pin, Quantity::Force);
    w.given("Cut across it", "W", peak.frame.cuts.width, Quantity::Length,
            peak.frame.isCrowded ? "the spacing to the next fastener" : cutSource);
    w.given("Cut along it", "L", peak.frame.cuts.length, Quantity::Length, cutSource);
    if (const auto& outline = body.outline()) {
        addMeanStressSteps(w, outline->area(), outline->shareBehind(direction),
                           {moments.x, moments.y}, section);
    }
    if (section.bypass != peak.loads.section.bypass) {
        w.given("The part of it that counts", "P_{bp}", peak.loads.section.bypass, Quantity::Force,
                "compression counts only beyond the size of the pin load");
    }
    w.step("Nominal stress", "σ_{x}", "([P_{dc}] + [P_{bp}])/(([W] − [d])·[t])", peak.loads.stress,
           Quantity::Stress);
    w.step("Transverse stress", "σ_{y}", "[P_{y}]/(([L] − [d])·[t])", peak.loads.transverseStress,
           Quantity::Stress);
}

void addRatingSteps(Results& results, const In& in, const RatingLaw& law, const HoleLife& hole,
                    const HolePeak& peak, double rating)
{
    Working& w = results.working;
    w.section("Its rating");
    w.step("Load ratio", "R_{1}/P", peak.loadRatio() < 1.0 ? "[P]/([P_{dc}] + [P_{bp}])" : "",
           peak.loadRatio());
    const double parameter = jointParameter(hole.body, peak);
    w.step("Joint parameter", "x", parameter > 1e-6 ? "[R_{1}/P]·([W]/[d])·([t]/[d])" : "",
           parameter);
    choosePsi(results, in, parameter, lowered(in.shearRow).find("single") != std::string::npos);
    if (hole.remarks.contains(HoleRemark::PsiHeld)) {
        w.given("It is held at", "ψ", in.highestPsi, Quantity::Number, "assumed");
    }
    w.step("Rating", "DFR",
           rating == law.cutoff ? "[DFR_{cut}]" : "[DFR_{0}]·[ψ]·[A]·[B]·[C]·[D]·[E]·[U]·[R_{c}]",
           rating, Quantity::Stress, "Tao et al. (2021), eq. 2");
    w.given("Transverse over main stress", "σ_{y}/σ_{x}", peak.transverseRatio());
    w.step("Effective rating", "DFR_{e}", "[DFR]·3/(3 − [σ_{y}/σ_{x}])",
           rating * openHoleBiaxialFactor(peak.transverseRatio()), Quantity::Stress,
           "open-hole theory");
}

ResultTable damageTable(std::vector<LevelDamage> levels)
{
    std::ranges::stable_sort(levels, std::greater(), &LevelDamage::damage);
    ResultTable table{{{"max", "Max", Quantity::Stress},
                       {"min", "Min", Quantity::Stress},
                       {"cycles", "Count", Quantity::Cycles},
                       {"life", "Life", Quantity::Cycles},
                       {"damage", "Damage"}}};
    for (const auto& [level, life, damage] : levels) {
        table.rows.push_back({level.max, level.min, level.cycles, life, damage});
    }
    return table;
}

void addLifeSteps(Results& results, const In& in, const RatedBlock& block)
{
    Working& w = results.working;
    const double damage = totalDamage(block.levels);
    if (damage == 0.0) {
        return;
    }
    w.section("Its life by DFR",
              "The most damaging cycle, and then all that rainflow counts in a flight.");
    w.given("Life factor at 95 % reliability", "k", 1.0);
    addCycleSteps(w, block, std::ranges::max(block.levels, {}, &LevelDamage::damage).level);
    w.step("Damage of a flight", "D", "Σ n/N", damage, Quantity::Number, "Miner's rule");
    w.step("Life in flights", "F", "1/[D]", 1.0 / damage);
    w.table(damageTable(block.levels));
    if (in.requiredFlights) {
        addCheckSheetSteps(results, block, {*in.requiredFlights, in.lifeFactor});
    }
}

void addSsfSteps(Results& results, const In& in, const HoleLife& hole, const HolePeak& peak,
                 const std::vector<LoadLevel>& cycles)
{
    const auto& family = in.sn->family;
    if (!hole.ssf || !hole.ssfFlights || *hole.ssfFlights == 0.0 || !family) {
        return;
    }
    Working& w = results.working;
    w.section("Its equivalent SSF");
    rateHole(results,
             {{hole.body.diameter(), peak.frame.cuts.width, hole.body.thickness()},
              peak.frame.cuts.length,
              peak.alongFrame()},
             in);
    w.section("Its life by SSF", fmt::format("{}: {}", in.sn.name, citation(in.sn->provenance)));
    const std::vector<LevelDamage> levels =
        damageByLevel(cycles, 1.0, family->at(*hole.ssf), in.correction());
    w.step("Damage of a flight", "D", "Σ n/N", totalDamage(levels), Quantity::Number,
           "Miner's rule, on the curve at Kt = SSF");
    w.step("Median life in flights", "F", "1/[D]", *hole.ssfFlights);
    w.table(damageTable(levels));
    warnAboutFamily(results, *in.sn, *hole.ssf, "sn", Warning::Level::Note);
    warnAboutLevels(results, in.sn->range, levels, in.meanCorrection);
}

Offer holeStressOf(const HoleLife& hole, const HolePeak& peak, const nastran::HoleState& state)
{
    const nastran::HoleBody& body = hole.body;
    const auto [width, length] = peak.frame.cuts;
    const Point pin = inAxesAlong(peak.frame.direction, state.pin);
    const auto& outline = body.outline();
    const double shear = outline ? state.sums.moments.inAxesAlong(peak.frame.direction).shear /
                                       (outline->area() * body.thickness())
                                 : 0.0;
    Offer offer{"Open in hole stress",
                "hole-stress",
                fmt::format("Hole {}", body.hole().grid),
                {{"modulus", 72000.0}, {"poisson", 0.33}}};
    for (const auto& [key, value] : std::initializer_list<std::pair<const char*, double>>{
             {"diameter", body.diameter()},
             {"thickness", body.thickness()},
             {"width", width},
             {"edge_distance", std::max(width, length)},
             {"length", std::max(width, length)},
             {"pin_load", peak.pin},
             {"pin_angle", std::round(10.0 * angleOf(pin)) / 10.0},
             {"bypass_load", body.loadsIn(peak.frame, state).section.bypass},
             {"transverse_stress", peak.loads.section.transverse / (length * body.thickness())},
             {"shear_stress", std::round(1e3 * shear) / 1e3}}) {
        offer.inputs.set(key, roundedToDigits(value, 5));
    }
    return offer;
}

/// That of the largest pin load, for a hole that has no peak.
std::size_t stepToShow(const HoleLife& hole, const std::vector<FlightStep>& flight)
{
    const auto pinIn = [&](const FlightStep& step) {
        return step.loadCase ? lengthOf(hole.body.stateIn(*step.loadCase, step.factor).pin) : -1.0;
    };
    return hole.peak ? hole.peak->step
                     : std::ranges::max_element(flight, {}, pinIn) - flight.begin();
}

Plot historyPlot(const std::vector<double>& history)
{
    std::vector<Point> points;
    for (const double stress : history) {
        points.push_back({static_cast<double>(points.size() + 1), stress});
    }
    return {{.label = "Step of the flight", .isWhole = true},
            axisOf("Nominal stress", Quantity::Stress),
            {{"", points}, {"", points, SeriesStyle::Points}}};
}

} // namespace

void showHole(Results& results, const In& in, const HoleLives& lives, const HoleLife& hole)
{
    const FlightStep& step = lives.flight[stepToShow(hole, lives.flight)];
    const std::size_t loadCase = step.loadCase.value_or(0);
    const nastran::HoleState state = hole.body.stateIn(loadCase, step.factor);
    const std::string title = fmt::format("Hole {} in subcase {} × {:g}", hole.body.hole().grid,
                                          lives.extract->cases[loadCase].subcase, step.factor);
    const nastran::Axes& axes = hole.body.hole().axes;
    const auto shown = [](const nastran::Vector& v) {
        return fmt::format("({:.3f}, {:.3f}, {:.3f})", v.x + 0.0, v.y + 0.0, v.z + 0.0);
    };
    results.working.section(
        title,
        fmt::format(
            "Shells at its grid: {}. The fitted plane has x along {} and its normal along {}. {}",
            hole.body.hole().shells, shown(axes.x), shown(axes.z), remarksOn(hole)));
    results.working.given("Imbalance", "ε", hole.residual, Quantity::Percentage,
                          "the largest of the flight");
    if (hole.body.outline()) {
        results.show("Hole", "free_body",
                     fmt::format("{}, forces in {}", title, displayUnit(Quantity::Force).symbol),
                     freeBodySketch(hole.body.nodesIn(loadCase, step.factor), state.pin,
                                    hole.body.diameter(), {"x", "y"}));
    }
    if (!hole.peak) {
        return;
    }
    const HolePeak& peak = *hole.peak;
    addFreeBodySteps(results.working, hole, peak, state);
    const std::vector<double> history = stressHistory(hole.body, peak.frame, lives.flight);
    const std::vector<LoadLevel> cycles = cyclesOf(history, lives.flight);
    results.show("Hole", "history", "Its nominal stress in a flight", historyPlot(history));
    results.offers.push_back(holeStressOf(hole, peak, state));
    if (hole.rating) {
        addRatingSteps(results, in, lives.law, hole, peak, *hole.rating);
    }
    if (hole.rating && hole.flights > 0.0) {
        addLifeSteps(results, in, ratedBlock(lives.law, *hole.rating, peak, cycles));
    }
    addSsfSteps(results, in, hole, peak, cycles);
}

} // namespace jointlife

#include "jointlife/analyses/common/secondary_bending.h"
#include "jointlife/analyses/load_path/free_body_views.h"
#include "jointlife/analyses/nastran/flight_plan.h"
#include "jointlife/analyses/nastran/nastran_holes.h"
#include "jointlife/analyses/nastran/nastran_methods.h"
#include "jointlife/base/text.h"

#include <algorithm>

namespace jointlife {

namespace {

const RatingLaw& lawOf(const HoleLife& hole, const HoleLives& lives)
{
    return hole.rule ? hole.rule->law : lives.law;
}

/// Ends with the life in flights.
void addDamageSteps(Working& w, const HoleLives& lives, double damage, const Message& life,
                    const Message& rule)
{
    const double flights = flightsIn(lives.flight);
    w.step(flights > 1.0 ? Message("Damage of a block") : "Damage of a flight", "D", "Σ n/N",
           damage, Quantity::Number, rule);
    if (flights > 1.0) {
        w.given("Flights in a block", "f", flights);
    }
    w.step(life, "F", flights > 1.0 ? "[f]/[D]" : "1/[D]", flights / damage);
}

void addFreeBodySteps(Working& w, const HoleLife& hole, const HolePeak& peak,
                      const nastran::HoleState& state)
{
    const nastran::HoleBody& body = hole.body;
    const Point direction = peak.frame.direction;
    const PlaneStress moments = state.sums.moments.inAxesAlong(direction);
    const SectionLoads section = body.loadsIn(peak.frame, state).section;
    const Message cutSource = body.isAtEdge() ? "the typed pitch" : "";
    w.given("Hole diameter", "d", body.diameter(), Quantity::Length);
    w.given("Thickness", "t", body.thickness(), Quantity::Length);
    w.given("Pin load in the plane", "P", peak.pin, Quantity::Force,
            "the fastener's rows of the force balance");
    w.given("Direction that does the most damage", "φ", angleOf(direction), Quantity::Angle);
    w.given("Pin load along it", "P_{dc}", peak.loads.pin, Quantity::Force);
    w.given("Cut across it", "W", peak.frame.cuts.width, Quantity::Length,
            peak.frame.isCrowded ? "the spacing to the next fastener" : cutSource);
    w.given("Cut along it", "L", peak.frame.cuts.length, Quantity::Length, cutSource);
    if (body.isInterpolated()) {
        w.given("Reach of the region", "r", 2.0 * body.diameter(), Quantity::Length,
                "the sums below are interpolated between two regions");
    }
    if (const auto& outline = body.outline()) {
        addMeanStressSteps(w, outline->area(), body.shareBehind(direction), {moments.x, moments.y},
                           section);
    }
    const nastran::NominalLoads loads = body.loadsIn(peak.frame, state);
    w.step("Nominal stress", "σ_{x}", "([P_{dc}] + [P_{bp}])/(([W] − [d])·[t])", loads.stress,
           Quantity::Stress);
    w.step("Transverse stress", "σ_{y}", "[P_{y}]/(([L] − [d])·[t])", loads.transverseStress,
           Quantity::Stress);
}

void addRatingSteps(Results& results, const NastranHolesInputs& in, const RatingLaw& law,
                    const SectionStress& stress, const StepRating& step)
{
    Working& w = results.working;
    w.section("Its rating at that step");
    if (std::abs(step.stress - stress.along) > 1e-6 * std::abs(step.stress)) {
        w.given("Stress that is rated", "σ_{r}", step.stress, Quantity::Stress,
                "the tension that is left under compression, at least 45 % of the pin load's own");
    }
    const bool isPlain = stress.along >= std::max(stress.pin, -stress.across) && stress.along > 0.0;
    w.step("Load ratio", "R_{1}/P", isPlain ? "[P]/([P_{dc}] + [P_{bp}])" : "", step.loadRatio);
    w.step("Joint parameter", "x", step.parameter > 1e-6 ? "[R_{1}/P]·([W]/[d])·([t]/[d])" : "",
           step.parameter);
    choosePsi(results, in, step.parameter, namesSingleShear(in.shearRow));
    if (step.isPsiHeld) {
        w.given("It is held at", "ψ", in.highestPsi, Quantity::Number, "assumed");
    }
    w.step("Rating", "DFR",
           step.rating == law.cutoff ? "[DFR_{cut}]"
                                     : "[DFR_{0}]·[ψ]·[A]·[B]·[C]·[D]·[E]·[U]·[R_{c}]",
           step.rating, Quantity::Stress, "Tao et al. (2021), eq. 2");
    w.given("Transverse over main stress", "σ_{y}/σ_{x}", step.transverseRatio);
    w.step("Effective rating", "DFR_{e}", "[DFR]·3/(3 − [σ_{y}/σ_{x}])", step.effective(),
           Quantity::Stress, "open-hole theory");
}

ResultTable damageTable(std::vector<RatedCycle> cycles, ResultColumn grade)
{
    std::ranges::stable_sort(cycles, std::greater(),
                             [](const RatedCycle& cycle) { return cycle.damage.damage; });
    ResultTable table{{{"max", "Max", Quantity::Stress},
                       {"min", "Min", Quantity::Stress},
                       std::move(grade),
                       {"cycles", "Count", Quantity::Cycles},
                       {"life", "Life", Quantity::Cycles},
                       {"damage", "Damage"}}};
    for (const RatedCycle& cycle : cycles) {
        const auto& [level, life, damage] = cycle.damage;
        table.rows.push_back({level.max, level.min, cycle.grade, level.cycles, life, damage});
    }
    return table;
}

Plot historyPlot(const FlightDamage& flight, const DfrMethod& method)
{
    Series way;
    Series steps{.style = SeriesStyle::Points};
    for (const FlightPoint& point : flight.path) {
        way.points.push_back(
            {point.step + 1.0, method.ratingOf(point.stress, flight.place).stress});
        if (point.step == std::floor(point.step)) {
            steps.points.push_back(way.points.back());
        }
    }
    way.points.push_back(
        {steps.points.back().x + 1.0, way.points.front().y}); // into the next flight
    return {{.label = "Position in the flight", .isWhole = true},
            axisOf("Nominal stress", Quantity::Stress),
            {way, steps}};
}

void showDfr(Results& results, const NastranHolesInputs& in, const HoleLives& lives,
             const HoleLife& hole)
{
    DfrMethod method(in, lawOf(hole, lives), hole.body);
    const auto flight =
        hole.rating ? HoleFlight(hole.body, lives.flight).worstDamage(method) : std::nullopt;
    if (!flight) {
        return;
    }
    method.enter(flight->frame);
    results.show("Hole", "history", "Nominal stress through a flight",
                 historyPlot(*flight, method));
    const SectionStress& peak = flight->peak().stress;
    addRatingSteps(results, in, lawOf(hole, lives), peak, method.ratingOf(peak, flight->place));
    if (flight->damage == 0.0 || std::isinf(flight->damage) || hole.margin == -1.0) {
        return;
    }
    Working& w = results.working;
    const RatedBlock block = method.blockOf(*flight);
    w.section("Its life by DFR",
              "The widest cycle, and then all that rainflow counts in a flight. Each has the least "
              "favourable rating of the steps that reach it.");
    w.given("Life factor at 95 % reliability", "k", 1.0);
    addCycleSteps(w, block, std::ranges::max(block.levels, {}, [](const LevelDamage& each) {
                                return each.level.amplitude();
                            }).level);
    addDamageSteps(w, lives, flight->damage, "Life in flights", "Miner's rule");
    w.table(damageTable(flight->cycles, {"dfr", "Effective DFR", Quantity::Stress}));
    if (in.requiredFlights) {
        addCheckSheetSteps(results, block,
                           {*in.requiredFlights, in.lifeFactor, flightsIn(lives.flight)});
    }
}

ShownHole shownHoleOf(const NastranHolesInputs& in, const HoleLives& lives, const HoleLife& hole,
                      const FlightDamage& damage)
{
    ShownHole shown{hole.body.hole().grid,
                    {hole.body.diameter(), damage.frame.cuts.width, hole.body.thickness()},
                    hole.sharpness.value_or(1.0),
                    in.plateMaterial};
    shown.isSingleShear = namesSingleShear(in.shearRow);
    for (const FlightPoint& point : damage.path) {
        shown.flight.push_back({point.stress, point.rated.measure});
    }
    shown.repeats = damage.repeats;
    shown.flights = flightsIn(lives.flight);
    const HoleLife& worst = *std::ranges::max_element(lives.holes, {}, [](const HoleLife& each) {
        return std::pair(-each.ssfFlights.value_or(infinity), each.localStress);
    });
    if (worst.ssfFlights.value_or(infinity) < 0.9 * hole.ssfFlights.value_or(infinity) ||
        worst.localStress > 1.03 * hole.localStress) {
        shown.worseGrid = worst.body.hole().grid;
    }
    return shown;
}

void addSsfSteps(Results& results, const NastranHolesInputs& in, const HoleLives& lives,
                 const HoleLife& hole)
{
    if (!hole.sharpness || !hole.ssfFlights || *hole.ssfFlights == 0.0) {
        return;
    }
    SsfMethod method(in, lawOf(hole, lives), hole.body);
    const HoleFlight loads(hole.body, lives.flight);
    const FlightDamage flight = loads.worstDamage(method).value_or(FlightDamage());
    results.moreProducts.emplace_back(shownHoleOf(in, lives, hole, flight));
    const HolePeak peak = loads.peakOf(flight);
    const double netArea = (peak.frame.cuts.width - hole.body.diameter()) * hole.body.thickness();
    Working& w = results.working;
    w.section("Its equivalent SSF",
              compose("At step {} of the flight, along {:.0f}°.", lives.flight[peak.step].number,
                      angleOf(peak.frame.direction) + 0.0));
    rateHole(results,
             {{hole.body.diameter(), peak.frame.cuts.width, hole.body.thickness()},
              peak.frame.cuts.length,
              {peak.pin, flight.peak().stress.along * netArea - peak.pin,
               peak.loads.section.transverse, flight.peak().stress.bending}},
             in);
    w.section("Its life by SSF", compose("{}: {}", in.sn.name, citation(in.sn->provenance)));
    addDamageSteps(w, lives, flight.damage, "Median life in flights",
                   "Miner's rule, with SSF·σref over the Kt of each cycle's curve");
    w.table(damageTable(flight.cycles, {"kt", "Kt of the curve"}));
    std::vector<LevelDamage> levels;
    std::ranges::transform(flight.cycles, std::back_inserter(levels), &RatedCycle::damage);
    warnAboutFamily(results, *in.sn, flight.peak().rated.grade, "sn", Warning::Level::Note);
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
                compose("Hole {}", body.hole().grid),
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

std::vector<NodalForce> nodesAt(const nastran::HoleBody& body, const FlightStep& step)
{
    std::vector<NodalForce> nodes = body.nodesIn(0, 0.0);
    for (const auto& [loadCase, factor] : casesOf(step)) {
        for (std::size_t i = 0; const NodalForce& more : body.nodesIn(loadCase, factor)) {
            Point& force = nodes[i++].force;
            force = {force.x + more.force.x, force.y + more.force.y};
        }
    }
    return nodes;
}

/// That of the largest pin load, for a hole that has no peak.
std::size_t stepToShow(const HoleLife& hole, const std::vector<FlightStep>& flight)
{
    const auto pinIn = [&](const FlightStep& step) {
        return step.loadCase ? lengthOf(stateAt(hole.body, step).pin) : -1.0;
    };
    return hole.peak && flight[hole.peak->step].loadCase
               ? hole.peak->step
               : std::ranges::max_element(flight, {}, pinIn) - flight.begin();
}

} // namespace

void showHole(Results& results, const NastranHolesInputs& in, const HoleLives& lives,
              const HoleLife& hole)
{
    const FlightStep& step = lives.flight[stepToShow(hole, lives.flight)];
    const nastran::HoleState state = stateAt(hole.body, step);
    const Message title =
        compose("Hole {} ({})", hole.body.hole().grid, loadNameOf(step, *lives.extract));
    const nastran::Axes& axes = hole.body.hole().axes;
    const auto shown = [](const nastran::Vector& v) {
        return fmt::format("({:.3f}, {:.3f}, {:.3f})", v.x + 0.0, v.y + 0.0, v.z + 0.0);
    };
    results.working.section(
        title,
        compose(
            "Shells at its grid: {}. The fitted plane has x along {} and its normal along {}. {}",
            hole.body.hole().shells, shown(axes.x), shown(axes.z), remarksOn(hole)));
    results.working.given("Imbalance", "ε", hole.residual, Quantity::Percentage,
                          "the largest of the flight");
    if (hole.body.outline()) {
        results.show(
            "Hole", "free_body", compose("{}, forces in {}", title, unitSymbol(Quantity::Force)),
            freeBodySketch(nodesAt(hole.body, step), state.pin, hole.body.diameter(), {"x", "y"}));
    }
    if (!hole.peak || hole.remarks.contains(HoleRemark::NoTension)) {
        return;
    }
    const HolePeak& peak = *hole.peak;
    addFreeBodySteps(results.working, hole, peak, state);
    if (hole.remarks.contains(HoleRemark::NotMetal)) {
        return;
    }
    results.offers.push_back(holeStressOf(hole, peak, state));
    showDfr(results, in, lives, hole);
    addSsfSteps(results, in, lives, hole);
}

} // namespace jointlife

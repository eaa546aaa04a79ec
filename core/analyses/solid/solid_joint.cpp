#include "jointlife/analyses/common/hole_source.h"
#include "jointlife/analyses/common/local_yield.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/solid/solid_views.h"
#include "jointlife/fem/solid/solid_deck.h"

namespace jointlife {
namespace {

using SharedSolution = std::shared_ptr<const SolidSolution>;

/// The last solution on each mesh, whose factorisation the next edit may use.
struct KeptSolutions {
    SharedSolution coarser;
    SharedSolution chosen;
};

bool answers(const SharedSolution& solution, const SolidShape& shape, const SolidLoading& loading)
{
    return solution && solution->model->shape == shape && solution->loading == loading;
}

SharedSolution solutionOf(const SolidShape& shape, const SolidLoading& loading,
                          const SharedSolution& last, const Progress& progress)
{
    if (answers(last, shape, loading)) {
        return last;
    }
    const auto half = [&](double from) {
        return Progress{progress.stop,
                        [&progress, from](double share) { progress.reach(from + share / 2.0); }};
    };
    const bool isRough = loading.friction > 0.0;
    const bool isKept =
        last && last->model->shape == shape && (last->model->takesFriction || !isRough);
    return std::make_shared<const SolidSolution>(
        isKept ? last->model : std::make_shared<const SolidModel>(shape, isRough, half(0.0)),
        loading, half(0.5));
}

struct Solved {
    KeptSolutions kept;
    SharedSolution shown{};
    SharedSolution other{}; ///< on the coarser mesh, where both were solved
};

/// The window gets the coarser mesh's answer first. A study gets only the chosen mesh's.
Solved solveMeshes(const SolidCase& solid, const RunContext& context)
{
    const auto* last = context.previous ? context.previous->productOf<KeptSolutions>() : nullptr;
    Solved solved{last != nullptr ? *last : KeptSolutions()};
    KeptSolutions& kept = solved.kept;
    SolidShape coarser = solid.shape;
    coarser.around -= 4;
    if (context.checks == Checks::Later && !context.isBrief &&
        !answers(kept.chosen, solid.shape, solid.loading)) {
        solved.shown = kept.coarser =
            solutionOf(coarser, solid.loading, kept.coarser, context.progress);
        return solved;
    }
    forEachInParallel(context.isBrief ? 1 : 2, [&](std::size_t i) {
        if (i == 0) {
            solved.shown = kept.chosen =
                solutionOf(solid.shape, solid.loading, kept.chosen, context.progress);
            return;
        }
        try {
            solved.other = kept.coarser =
                solutionOf(coarser, solid.loading, kept.coarser, {context.progress.stop});
        } catch (const InputError&) {
            solved.other = nullptr; // the warnings say that the mesh error is not known
        }
    });
    return solved;
}

struct HoopStresses {
    double peak = -infinity;
    double structural = -infinity;
    double range = 0.0; ///< of the structural stress, between the maximum and the minimum load
    std::size_t hole = 0;
};

HoopStresses hoopStressesOf(const SolidSolution& solution)
{
    HoopStresses found;
    for (std::size_t i = 0; const SolidHole& hole : solution.holes) {
        const BoreStress& bore = hole.states[solution.history.endOf(1)];
        const Eigen::VectorXd stresses = bore.structural();
        // Of two holes that mirror each other, the first is named.
        found.hole = stresses.maxCoeff() - 1e-3 * std::abs(stresses.maxCoeff()) > found.structural
                         ? i
                         : found.hole;
        found.structural = std::max(found.structural, stresses.maxCoeff());
        found.peak = std::max(found.peak, bore.peak());
        found.range =
            std::max(found.range, (stresses - hole.states.back().structural()).maxCoeff());
        ++i;
    }
    return found;
}

void addMeshError(Results& results, const Solved& solved, const HoopStresses& stresses)
{
    if (!solved.other) {
        results.caution("mesh",
                        "The coarser mesh did not converge, so the mesh error is not known.");
        return;
    }
    const HoopStresses rough = hoopStressesOf(*solved.other);
    const auto change = [](double before, double now) {
        return std::abs(now - before) / std::max({std::abs(now), std::abs(before), 1e-3});
    };
    const double error = change(rough.structural, stresses.structural);
    results.headline("mesh_error", "Mesh error", error, Quantity::Percentage);
    results.add("peak_mesh_error", "Mesh error of the peak", change(rough.peak, stresses.peak),
                Quantity::Percentage);
    if (error > 0.05) {
        results.caution("mesh",
                        "The structural stress changes by {:.2g} % from the next coarser mesh.",
                        100.0 * error);
    }
}

void addClampValues(Results& results, const SolidCase& solid, const SolidSolution& solution)
{
    const SolidLoading& loading = solid.loading;
    const SolidShape& shape = solid.shape;
    const std::size_t top = solution.history.endOf(1);
    results.add("preload", "Preload", loading.preload, Quantity::Force);
    results.add("slip_load", "Slip load", loading.slipLoad(shape), Quantity::Force);
    if (loading.preload > 0.0) {
        results.add("clamp_compliance", "Clamp compliance",
                    solution.shortening(0) / loading.preload, Quantity::Flexibility);
    }
    if (solid.load() == 0.0) {
        return;
    }
    if (shape.stack == Stack::SingleLap) {
        results.add("bending_ratio", "Bending over tension, in a", solution.bendingRatio(top));
    }
    const auto frictionAt = [&](std::size_t state) {
        double sum = 0.0;
        for (int row = 0; row < shape.rows; ++row) {
            sum += solution.forcesOf(row, state).friction;
        }
        return sum;
    };
    const double share = frictionAt(top) / solid.load();
    const double fall = solid.load() - loading.peaks.back();
    const double cyclicShare =
        fall > 0.0 ? (frictionAt(top) - frictionAt(solution.history.states.size() - 1)) / fall
                   : 0.0;
    results.headline("friction_share", "Carried by friction", share, Quantity::Percentage);
    if (std::max(share, cyclicShare) > 0.5) {
        results.warnings.insert(
            results.warnings.begin(),
            {Warning::Level::Caution,
             compose("Friction carries {:.0f} % of {}. Such a joint tends to crack by fretting "
                     "near the head's rim, which this model does not rate. So nothing passes.",
                     100.0 * std::min(std::max(share, cyclicShare), 1.0),
                     cyclicShare > share + 0.01 ? Message("the load's range")
                                                : Message("the load")),
             "preload"});
        if (ResultValue& first = results.values.front(); first.key.starts_with("safe_")) {
            first.label = "Life of the hole only";
        }
        results.isProvisional = true;
    }
}

/// Returns the critical hole.
std::size_t addSolidLife(Results& results, const RatedJoint& joint, const SolidSolution& solution,
                         const RunContext& context, Working& working)
{
    const JointDescription& described = joint.description;
    const MethodLife life = lifeBySolid(joint, solution);
    const double blocks = life.blocks.value_or(0.0);
    const BlockSize size = sizeOf(described);
    const double safe = size.shown(blocks) / described.scatterFactor;
    if (size.flights) {
        results.headline("safe_flights", "Safe life, flights", safe);
        results.add("flights", "Median life, flights", size.shown(blocks));
    } else {
        results.headline("safe_cycles", "Safe life", safe, Quantity::Cycles);
    }
    results.add("life", "Median life", blocks * size.cycles, Quantity::Cycles);
    if (const auto required = described.requiredFlights) {
        results.headline("margin", "Margin on life", safe / *required - 1.0, Quantity::Number,
                         safe < *required ? Verdict::Fail : Verdict::Pass);
        results.require("safe_flights", *required);
    }
    for (Warning warning : life.steps.warnings) {
        warning.inputKey = "joint";
        results.warn(std::move(warning));
    }
    const SolidHole& hole = solution.holes[life.hole];
    const BoreStress& bore = hole.states[solution.history.endOf(1)];
    const double structural = bore.structural().maxCoeff();
    if (structural > 0.0 && bore.peak() > 1.15 * structural) {
        results.caution("",
                        "The hoop stress peaks at {}, well over the structural {} that the life "
                        "rests on. The life may be too long, so nothing passes.",
                        formatStress(bore.peak(), 3), formatStress(structural, 3));
        results.isProvisional = true;
    }
    warnOfYield(results, structural, described.materialOf(placeOf(hole).isInA)->yieldStrength, "",
                strainLifeOf("joint"));
    if (!context.isBrief) {
        showSolidLives(results, joint, life, size.shown(1.0), size.flights.has_value());
        working = life.steps.working;
    }
    return life.hole;
}

void addSolidWorking(Working& w, const SolidInputs& in, const SolidSolution& solution)
{
    const SolidModel& model = *solution.model;
    w.section("The solid model", "27-node bricks with hard contact, node to node. The joint is "
                                 "assembled without friction, and then loaded.");
    w.given("Elements round a hole", "n_{θ}", 2.0 * model.shape.around);
    w.given("Degrees of freedom", "n_{u}", static_cast<double>(model.degreesOfFreedom()));
    w.given("Contact points", "n_{c}", static_cast<double>(model.contactPoints()));
    w.given("Newton iterations", "n_{i}", solution.history.iterations);
    if (!model.shape.isLap()) {
        return;
    }
    w.section("Clamp-up");
    if (in.tightening == Tightening::Torque) {
        w.given("Torque", "T", in.torque, Quantity::Moment);
        w.given("Nut factor", "K", in.nutFactor);
        w.given("Diameter", "d", model.shape.diameter, Quantity::Length);
        w.step("Preload", "F", "[T]/([K]·[d])", solution.loading.preload, Quantity::Force);
    } else {
        w.given("Preload", "F", solution.loading.preload, Quantity::Force);
    }
    w.given("Friction coefficient", "μ", solution.loading.friction);
    w.given("Rows", "n", model.shape.rows);
    w.given("Faying surfaces", "k", model.shape.straps());
    w.step("Slip load", "P_{s}", "[μ]·[F]·[n]·[k]", solution.loading.slipLoad(model.shape),
           Quantity::Force, "nominal: the plates thin under load, and lose some preload");
}

Results analyse(const SolidInputs& in, const RunContext& context)
{
    Results results;
    const SolidCase solid = caseOf(results, in);
    const Solved solved = solveMeshes(solid, context);
    const SolidSolution& solution = *solved.shown;
    results.product = solved.kept;
    const HoopStresses stresses = hoopStressesOf(solution);
    Working ofLife;
    const std::size_t critical =
        in.joint ? addSolidLife(results, *in.joint, solution, context, ofLife) : stresses.hole;
    results.add("peak_hoop_stress", "Peak hoop stress", stresses.peak, Quantity::Stress);
    results.values.back().headline = !in.joint;
    results.headline("structural_hoop_stress", "Structural stress", stresses.structural,
                     Quantity::Stress);
    results.add("extension", "Extension",
                solution.history.states[solution.history.endOf(1)].extension, Quantity::Length);
    if (solid.unloads()) {
        results.add("hoop_stress_range", "Largest stress range", stresses.range, Quantity::Stress);
        results.values.back().headline = !in.joint;
        results.add("min_extension", "Extension at the minimum",
                    solution.history.states.back().extension, Quantity::Length);
    }
    if (solid.shape.isLap()) {
        results.headline("critical_hole",
                         in.joint ? Message("Critical hole") : Message("Highest stress at"),
                         static_cast<double>(critical + 1));
        results.values.back().text = placeOf(solution.holes[critical]).name();
        addClampValues(results, solid, solution);
    }
    if (solid.shape.isLap() && solid.load() > 0.0) {
        addFlexibilities(results, in, solid, solution);
    }
    if (context.isBrief) {
        return results;
    }
    results.awaitsCheck = solution.model->shape.around != solid.shape.around;
    if (results.awaitsCheck) {
        results.isProvisional = true;
        results.headline("mesh_error", "Mesh error", 0.0, Quantity::Percentage);
        results.values.back().text = "refining…";
    } else {
        addMeshError(results, solved, stresses);
    }
    std::vector<Pane> lives = std::exchange(results.panes, {});
    showSolidScenes(results, solved.shown);
    const auto picked = std::ranges::find(solution.holes, in.shownHole, placeOf);
    showBore(results, solution,
             picked != solution.holes.end() ? *picked : solution.holes[critical]);
    showLoadPath(results, solution);
    results.panes.insert(results.panes.end(), lives.begin(), lives.end());
    if (solid.handbook && solid.load() > 0.0) {
        showAgainstHandbook(results, solution, *solid.handbook, critical);
    }
    showSolidTables(results, solution);
    addSolidWorking(results.working, in, solution);
    results.working.include(ofLife);
    results.files.push_back({"calculix", "CalculiX deck", "solid-joint.inp",
                             [shown = solved.shown] { return solidCalculixDeck(*shown); }});
    return results;
}

} // namespace

Kind solidJointKind()
{
    return solidSchema().bind(
        {.key = "solid-joint",
         .label = "Solid joint",
         .summary = "The joint in 3D solids with contact: what preload, friction and clearance do.",
         .starter = {{"shear", "double"},
                     {"fastener_modulus", 110000.0},
                     {"preload", 3000.0},
                     {"friction", 0.2},
                     {"min_load", 800.0}}},
        analyse);
}

} // namespace jointlife

#include "jointlife/analyses/nastran/nastran_holes.h"

#include "jointlife/analyses/common/local_yield.h"
#include "jointlife/analyses/common/secondary_bending.h"
#include "jointlife/analyses/joint/joint_description.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/nastran/flight_plan.h"
#include "jointlife/analyses/nastran/hole_groups.h"
#include "jointlife/analyses/nastran/hole_story.h"
#include "jointlife/base/text.h"

#include <algorithm>

namespace jointlife {

namespace {

void addFasteners(Schema<NastranHolesInputs>& s)
{
    using In = NastranHolesInputs;
    s.group("Fasteners");
    s.link(&In::model, "model", "Model",
           {.kind = "nastran-model", .shownKeys = {"model", "results", "units"}})
        .required()
        .help("The deck and its grid point forces.");
    s.number(&In::hole, "hole", "Shown hole", Quantity::Identifier)
        .range(anyId)
        .help("The grid whose free body and working are shown. A click in the table or the model "
              "sets it, and blank takes the critical one.");
    s.number(&In::otherHole, "other_hole", "Compared with", Quantity::Identifier)
        .range(anyId)
        .help("A second hole for the Why tab. Ctrl and a click in the model sets it.");
    s.number(&In::diameter, "diameter", "Diameter d", Quantity::Length)
        .range(positive)
        .help("Of every fastener that has none from the deck, its property or its group.");
    s.number(&In::pitch, "pitch", "Pitch at edges", Quantity::Length)
        .range(positive)
        .help("W and L of the holes on the mesh's edge, unless they stand closer. Blank leaves "
              "them unrated.");
    s.text(&In::properties, "properties", "Only properties")
        .advanced()
        .help("Such as “1, 5-9”. Blank takes all.");
    s.text(&In::ids, "ids", "Only elements")
        .advanced()
        .help("The fasteners' ids, such as “100-199, 250”. Blank takes all.");
    s.text(&In::selection, "selection", "Selected elements")
        .advanced()
        .help("A box drawn in the model sets them. It narrows the ranking, and not the verdict.");
    addGroupsInput(s);
    Schema<DiameterRow> row;
    row.number(&DiameterRow::property, "property", "Property", Quantity::Identifier)
        .range(anyId)
        .aliases({"pid"});
    row.number(&DiameterRow::diameter, "diameter", "Diameter", Quantity::Length).range(positive);
    s.table(&In::diameters, "diameters", "Diameters", row)
        .advanced()
        .help("By the fastener's property. CELAS2 springs have property 0.");
}

Schema<NastranHolesInputs> nastranHolesSchema()
{
    using In = NastranHolesInputs;
    Schema<In> s;
    addFasteners(s);
    s.group("Plates");
    addPlateMaterial(s, "It gives the DFR constants, the base rating and the S-N curves.");
    addMaterialsInput(s);
    s.group("Flight");
    addFlightInputs(s);
    addRequiredFlights(s);
    s.group("Load transfer");
    addPsiLaw(s);
    s.include(dfrDetailSchema({{"properties_from", {"typed"}}}));
    s.number(&In::highestPsi, "highest_psi", "Highest ψ")
        .when("limit", {"none"})
        .range(positive)
        .help("Stands in for a cut-off, since ψ grows without bound as the pin load falls. 1 is "
              "assumed: it holds the rating at its base.");
    s.group("Life by SSF");
    addAlphaAndBeta(s, "ssf_tables");
    addTheta(s, [](const FieldBuilder&) {}, "ssf_tables");
    s.link(&In::sn, "sn", "S-N curves", snFamilyTarget())
        .when("properties_from", {"typed"})
        .help("A family is interpolated at Kt = SSF. A single curve is entered with SSF·σref over "
              "its Kt.");
    addMeanStressRule(s);
    s.flag(&In::ratesBending, "bending", "Shells' bending")
        .help("Adds the bending stress of the shells' own moments. A linear run overstates it in "
              "a thin lap joint, whose tension pulls it straight.");
    return s;
}

std::shared_ptr<const HoleLives> livesOf(const NastranHolesInputs& in, const RunContext& context)
{
    using Shared = std::shared_ptr<const HoleLives>;
    const auto onlyChoosesTheView = [](const std::string& key) {
        return key == "hole" || key == "other_hole" || key == "selection";
    };
    if (context.previous && context.changedKeys &&
        std::ranges::all_of(*context.changedKeys, onlyChoosesTheView)) {
        return std::any_cast<Shared>(context.previous->product);
    }
    HoleLives lives{in.model->extract, flightOf(in)};
    chooseHoles(lives, in);
    constexpr std::size_t batch = 64;
    forEachInParallel((lives.holes.size() + batch - 1) / batch, [&](std::size_t number) {
        const std::size_t first = number * batch;
        if (first > 0) {
            context.progress.reach(static_cast<double>(first) /
                                   static_cast<double>(lives.holes.size()));
        }
        for (std::size_t i = first; i < std::min(first + batch, lives.holes.size()); ++i) {
            rateHole(lives.holes[i], in, lives);
        }
    });
    std::ranges::stable_sort(lives.holes, {}, [](const HoleLife& hole) {
        return std::tuple(!hole.flights, hole.flights.value_or(0.0), -hole.pinLoad);
    });
    return std::make_shared<const HoleLives>(std::move(lives));
}

/// Data that was kept before rigid fasteners were looked for.
bool mayHideFasteners(const nastran::Extract& extract)
{
    return !extract.isAudited && std::ranges::any_of(extract.skippedCards, [](const auto& card) {
        return card.first.starts_with('R') || card.first == "MPC";
    });
}

void warnOfUnrated(Results& results, const NastranHolesInputs& in, const HoleLives& lives)
{
    constexpr std::size_t mostNamed = 10;
    std::vector<std::string> ids;
    for (const nastran::Unresolved& each : lives.unrated) {
        if (ids.size() <= mostNamed) {
            ids.push_back(ids.size() < mostNamed ? std::to_string(each.id) : "…");
        }
    }
    if (!ids.empty()) {
        results.caution(
            "model",
            "Connectors that are not rated: {} (elements {}). Their holes "
            "may be the critical ones, so nothing passes. The Tables tab has the reasons.",
            lives.unrated.size(), joined(ids, ", "));
    }
    if (!in.ids.empty() || !in.properties.empty()) {
        results.note(in.ids.empty() ? "properties" : "ids",
                     "The lives and the verdict are those of the filtered fasteners alone.");
    }
}

/// The hole with the least of these, or the first if none has any.
const HoleLife& leastBy(const HoleLives& lives, std::optional<double> HoleLife::* member)
{
    return *std::ranges::min_element(lives.holes, {}, [&](const HoleLife& hole) {
        return std::pair(!(hole.*member), hole.*member);
    });
}

void addCounts(Results& results, const HoleLives& lives, std::ptrdiff_t rated)
{
    const auto unrated =
        std::ranges::count(lives.unrated, nastran::Joining::Plates, &nastran::Unresolved::joins);
    const auto joining = std::ranges::count_if(
        lives.fasteners, [&](std::size_t i) { return lives.extract->fasteners[i].joinsPlates(); });
    const auto oneEnded = std::ssize(lives.fasteners) - joining;
    results.headline("fasteners", "Fasteners", static_cast<double>(joining + unrated));
    if (oneEnded > 0) {
        results.values.back().text = fmt::format("{} + {}", joining + unrated, oneEnded);
        results.note("", "Fasteners with only one end on a shell, which are rated there: {}.",
                     oneEnded);
    }
    results.add("one_ended_fasteners", "Fasteners with one end on a shell",
                static_cast<double>(oneEnded));
    results.add("unrated_connectors", "Connectors not rated",
                static_cast<double>(lives.unrated.size()));
    results.headline("rated_holes", "Holes rated", static_cast<double>(rated));
    results.values.back().text = compose("{} of {}", rated, std::ssize(lives.holes) + 2 * unrated);
}

void addHeadlines(Results& results, const NastranHolesInputs& in, const HoleLives& lives)
{
    const auto rated = std::ranges::count_if(
        lives.holes, [](const HoleLife& hole) { return hole.flights.has_value(); });
    const bool isWhole = rated == std::ssize(lives.holes) && lives.unrated.empty() &&
                         !mayHideFasteners(*lives.extract);
    if (const HoleLife& worst = lives.holes.front(); worst.flights) {
        results.headline("life_flights", isWhole ? "Flights, by DFR" : "Flights, rated holes only",
                         *worst.flights);
        results.headline("critical_hole", "Critical hole", worst.body.hole().grid,
                         Quantity::Identifier);
    }
    const HoleLife& bySsf = leastBy(lives, &HoleLife::ssfFlights);
    const double required = in.requiredFlights.value_or(0.0) * in.lifeFactor;
    // It is a median, so it needs the scatter factor that a joint gives it.
    const double scatter = std::max(in.lifeFactor, JointDescription().scatterFactor);
    const double requiredMedian = in.requiredFlights.value_or(0.0) * scatter;
    const bool failsBySsf = bySsf.ssfFlights.value_or(infinity) < requiredMedian;
    const bool isDoubtful = std::ranges::any_of(lives.holes, [](const HoleLife& hole) {
        return hole.remarks.contains(HoleRemark::SharedGrids) ||
               hole.remarks.contains(HoleRemark::ShortEdge);
    });
    const Verdict atBest = isWhole && !failsBySsf && !isDoubtful ? Verdict::Pass : Verdict::None;
    if (const auto margin = leastBy(lives, &HoleLife::margin).margin) {
        results.headline("margin", "Margin on stress", *margin, Quantity::Number,
                         *margin < 0.0 ? Verdict::Fail : atBest);
    }
    if (bySsf.ssfFlights) {
        results.headline("ssf_life_flights", "Median flights, by SSF", *bySsf.ssfFlights);
    }
    if (failsBySsf) {
        results.caution("required_flights",
                        "By SSF, hole {} does not last the required flights times a scatter factor "
                        "of {:g}, so nothing passes.",
                        bySsf.body.hole().grid, scatter);
    }
    if (in.requiredFlights) {
        results.require("life_flights", required);
        results.require("ssf_life_flights", requiredMedian);
    }
    addCounts(results, lives, rated);
    results.add("pin_load", "Largest pin load",
                std::ranges::max_element(lives.holes, {}, &HoleLife::pinLoad)->pinLoad,
                Quantity::Force);
    results.add("residual", "Largest imbalance",
                std::ranges::max_element(lives.holes, {}, &HoleLife::residual)->residual,
                Quantity::Percentage);
}

/// So that a view of a hole takes over only those that bear on it.
void scopeWarnings(Results& results)
{
    const std::set<std::string_view> ofLoads{"",          "model",  "hole",       "diameter",
                                             "diameters", "pitch",  "properties", "ids",
                                             "flight",    "groups", "mission"};
    const std::set<std::string_view> ofSsf{"hole_condition", "hole_filling", "alpha",
                                           "beta",           "shear",        "theta"};
    for (Warning& warning : results.warnings) {
        if (!ofLoads.contains(warning.inputKey)) {
            warning.scope =
                ofSsf.contains(warning.inputKey) ? WarningScope::Ratings : WarningScope::Lives;
        }
    }
}

void warnOfBending(Results& results, const NastranHolesInputs& in, const HoleLives& lives)
{
    const auto isBent = [](const HoleLife& hole) {
        return hole.peak && hole.peak->loads.stress > 0.0 &&
               hole.bendingStress > 0.05 * hole.peak->loads.stress;
    };
    const HoleLife& hole = *std::ranges::min_element(lives.holes, {}, [&](const HoleLife& each) {
        return std::tuple(!isBent(each), each.ssfFlights.value_or(infinity), -each.localStress);
    });
    if (hole.peak && isBent(hole)) {
        results.caution("bending",
                        "At hole {} the shells bend by {}, beside a nominal stress of {}. The life "
                        "by SSF includes that, and the DFR leaves it out.",
                        hole.body.hole().grid, formatStress(hole.bendingStress, 3),
                        formatStress(hole.peak->loads.stress, 3));
    } else if (namesSingleShear(in.shearRow)) {
        warnThatBendingIsLeftOut(results, "shear");
    }
}

void warnOfRule(Results& results, const HoleRule& rule, const HoleLives& lives)
{
    const HoleLife* worst = nullptr;
    double localStress = 0.0;
    for (const HoleLife& hole : lives.holes) {
        if (hole.rule.get() == &rule) {
            worst = worst != nullptr ? worst : &hole;
            localStress = std::max(localStress, hole.localStress);
        }
    }
    warnOfYield(results, localStress, rule.in.sn, rule.in.yieldStrength, strainLifeOf("nastran"));
    warnOfSharperCurve(results, *rule.in.sn,
                       worst != nullptr ? worst->sharpness.value_or(infinity) : infinity);
}

/// Null for a blank, and with a warning for a grid that is no hole.
const HoleLife* holeCalled(Results& results, const HoleLives& lives, std::optional<double> grid,
                           const std::string& key)
{
    const auto found = std::ranges::find(lives.holes, grid, [](const HoleLife& hole) {
        return std::optional<double>(hole.body.hole().grid);
    });
    if (found == lives.holes.end() && grid) {
        results.caution(key, "Grid {:.0f} is none of these holes, so it is not shown.", *grid);
    }
    return found == lives.holes.end() ? nullptr : &*found;
}

Results analyse(const NastranHolesInputs& given, const RunContext& context)
{
    NastranHolesInputs in = given;
    in.sn = in.plateMaterial ? curveOf(in.plateMaterial) : in.sn;
    in.groups = groupsIn(in.typedGroups, context);
    const auto lives = livesOf(in, context);
    Results results{.product = lives};
    addHeadlines(results, in, *lives);
    warnOfUnrated(results, in, *lives);
    warnOfRemarks(results, *lives);
    for (const auto& rule : lives->rules) {
        warnOfRule(results, *rule, *lives);
    }
    warnOfBending(results, in, *lives);
    if (in.flight.empty()) {
        results.caution("flight",
                        "No flight is given, so one goes from no load through each subcase once.");
    }
    for (const auto& rule : lives->rules) {
        for (const Warning& warning : rule->factors.warnings) {
            results.warn(warning);
        }
    }
    const HoleLife* chosen = holeCalled(results, *lives, in.hole, "hole");
    const HoleLife& shown = chosen != nullptr ? *chosen : lives->holes.front();
    results.hints = lives->rules.back()->factors.hints;
    results.hints.push_back({{"hole"}, static_cast<double>(shown.body.hole().grid)});
    results.working = shown.rule->factors.working;
    showHoles(results, in, lives, &shown - lives->holes.data());
    showWhy(results, *lives, shown, holeCalled(results, *lives, in.otherHole, "other_hole"));
    showHole(results, shown.rule->in, *lives, shown);
    showGroups(results, in, *lives);
    std::ranges::stable_partition(results.panes, [](const Pane& pane) {
        return pane.page != "Loads" && pane.page != "Tables";
    });
    scopeWarnings(results);
    return results;
}

} // namespace

Kind nastranHolesKind()
{
    return nastranHolesSchema().bind(
        {.key = "nastran-holes",
         .label = "Holes of a Nastran model",
         .summary = "Every fastener hole of a solved model, ranked by its life under a flight.",
         .starter = {{"diameter", 5.0}},
         .forwardedKeys = {"results", "units", "rings"}},
        analyse);
}

} // namespace jointlife

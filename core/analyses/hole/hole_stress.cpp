#include "jointlife/analyses/hole/hole_stress.h"

#include "jointlife/analyses/common/local_yield.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/materials/material.h"
#include "jointlife/joint/ssf.h"
#include "jointlife/model/schema.h"

#include <cmath>

namespace jointlife {
namespace {

enum class PinKind { Rigid, None };
enum class MeshDensity {
    Coarse = 32,
    Normal = 64,
    Fine = 96,
    Finest = 160
}; // elements round the hole

struct HoleInputs : HolePlan, ElasticPlate, HoleLoading {
    std::optional<double> yieldStrength;
    PinKind pin = PinKind::Rigid;
    double fit = 0.0;
    MeshDensity mesh = MeshDensity::Normal;
    PropertySource propertiesFrom = PropertySource::Typed;
    Linked<Material> material;
};

Schema<HoleInputs> holeStressSchema()
{
    using In = HoleInputs;
    Schema<In> s;
    const auto length = [&](double In::* member, const std::string& key, const Message& label,
                            Message help) {
        s.number(member, key, label, Quantity::Length)
            .range(positive)
            .required()
            .help(std::move(help));
    };
    s.group("Plate");
    length(&In::diameter, "diameter", "Diameter d",
           "Of the hole, which lies on the plate's centre line.");
    length(&In::width, "width", "Width W", "Across the load. In a row of holes, the pitch.");
    length(&In::edgeDistance, "edge_distance", "Edge distance e",
           "From the hole's centre to the free end; 2d is usual.");
    length(&In::length, "length", "Length", "From the hole's centre to the loaded end.");
    length(&In::thickness, "thickness", "Thickness t",
           "Of the plate. In bending Kt rises with t/d.");
    addPropertySource(s);
    s.link(&In::material, "material", "Material", materialTarget({{"properties_from", "material"}}))
        .when("properties_from", {"material"})
        .required()
        .help("It gives the modulus, Poisson's ratio and the yield strength.");
    s.number(&In::modulus, "modulus", "Modulus E", Quantity::Stress)
        .when("properties_from", {"typed"})
        .range(positive)
        .required()
        .help("Young's modulus. It changes the stresses only where there is clearance or "
              "interference.");
    s.number(&In::poisson, "poisson", "Poisson's ratio")
        .when("properties_from", {"typed"})
        .range({0.0, 0.5})
        .required()
        .help("About 0.33 for aluminium and 0.3 for steel.");
    s.choice(&In::mesh, "mesh", "Mesh",
             {{MeshDensity::Coarse, "coarse", "32 round the hole"},
              {MeshDensity::Normal, "normal", "64 round the hole"},
              {MeshDensity::Fine, "fine", "96 round the hole"},
              {MeshDensity::Finest, "finest", "160 round the hole"}})
        .advanced()
        .help("The number of quadratic elements on the hole's edge.");
    s.number(&In::yieldStrength, "yield_strength", "Yield strength", Quantity::Stress)
        .when("properties_from", {"typed"})
        .range(positive)
        .advanced()
        .help("A peak over it gets a warning. It may be blank.");
    s.group("Pin");
    s.choice(&In::pin, "pin", "Pin",
             {{PinKind::Rigid, "rigid", "Rigid, frictionless"},
              {PinKind::None, "none", "None: open hole"}})
        .help("The pin bears by contact, evenly through the thickness.");
    s.number(&In::fit, "clearance", "Clearance", Quantity::Length)
        .help("On the diameter. Negative for interference, 0 for a neat fit.");
    s.number(&In::pinLoad, "pin_load", "Pin load", Quantity::Force)
        .help("What the pin presses into the plate.");
    s.number(&In::pinAngle, "pin_angle", "Pin load angle", Quantity::Angle)
        .range({-360.0, 360.0})
        .help("0 points to the free end. The side behind the pin balances a sideways part.");
    s.group("Other loads");
    s.number(&In::bypass, "bypass_load", "Bypass load", Quantity::Force)
        .help("What passes the hole, from end to end. Tension is positive.");
    s.number(&In::transverseStress, "transverse_stress", "Transverse stress", Quantity::Stress)
        .help("On both sides. Tension is positive.");
    s.number(&In::shearStress, "shear_stress", "Shear stress", Quantity::Stress)
        .help("On all four edges.");
    s.number(&In::moment, "moment", "Bending moment", Quantity::Moment)
        .help("Over the whole width, out of the plane. Positive stretches the top.");
    return s;
}

/// Takes over the models of the last run if the plate is the same.
void prepareModels(HoleStress& hole, int elements, const RunContext& context)
{
    const auto* last =
        context.previous ? std::any_cast<HoleStress>(&context.previous->product) : nullptr;
    const bool isSame = last != nullptr && last->model->isFor(hole.plan, hole.plate, elements);
    hole.model =
        isSame ? last->model : std::make_shared<const HoleModel>(hole.plan, hole.plate, elements);
    hole.coarseModel = isSame
                           ? last->coarseModel
                           : std::make_shared<const HoleModel>(hole.plan, hole.plate, elements / 2);
}

void addNominalStresses(Working& w, HoleStress& hole)
{
    const double d = hole.plan.diameter;
    const double width = hole.plan.width;
    const double t = hole.plate.thickness;
    const HoleLoading& load = hole.loading;
    const double pinAlong = load.pinLoad * directionOf(load.pinAngle).x;
    // Whichever end carries more. The free end does, where the pin pushes away from it.
    const double endLoad = std::max(load.bypass + pinAlong, load.bypass);
    hole.grossStress =
        std::max(endLoad / (width * t) + 6.0 * std::abs(load.moment) / (width * t * t), 0.0);
    hole.netStress = hole.grossStress * width / (width - d);
    hole.bearingStress = std::abs(load.pinLoad) / (d * t);

    w.given("Hole diameter", "d", d, Quantity::Length);
    w.given("Width", "W", width, Quantity::Length);
    w.given("Thickness", "t", t, Quantity::Length);
    w.given("Pin load", "P", std::abs(load.pinLoad), Quantity::Force);
    w.given("The larger end load", "F", endLoad, Quantity::Force,
            "the bypass load, with the pin load's part along the plate");
    w.given("Bending moment", "M", std::abs(load.moment), Quantity::Moment);
    if (hole.grossStress > 0.0) {
        w.step("Gross stress", "σ_{g}", "[F]/([W]·[t]) + 6·[M]/([W]·[t]^{2})", hole.grossStress,
               Quantity::Stress);
        w.step("Net stress", "σ_{n}", "[σ_{g}]·[W]/([W] − [d])", hole.netStress, Quantity::Stress);
    }
    w.step("Bearing stress", "σ_{br}", "[P]/([d]·[t])", hole.bearingStress, Quantity::Stress);
}

void addKts(Results& results, const HoleStress& hole)
{
    const auto add = [&](std::string key, const Message& basis, const std::string& nominal,
                         double stress) {
        if (stress > 0.0) {
            results.headline(std::move(key), compose("Kt, {}", basis), hole.peak / stress);
            results.working.step(compose("Kt, {}", basis), "K_{t}", "[σ_{max}]/[" + nominal + "]",
                                 hole.peak / stress);
        }
    };
    add("kt_gross", "gross", "σ_{g}", hole.grossStress);
    add("kt_net", "net", "σ_{n}", hole.netStress);
    add("kt_bearing", "bearing", "σ_{br}", hole.bearingStress);
    if (hole.grossStress > 0.0 && hole.peak > 30.0 * hole.grossStress) {
        results.note("bypass_load", "The gross stress is small beside the other loads or the fit, "
                                    "so a Kt on it means little.");
    }
}

void addMeshError(Results& results, const HoleStress& hole)
{
    const double coarse = hole.coarseModel->solve(hole.loading).peak().hoop();
    const double scale = std::max({std::abs(hole.peak), 1e-3 * hole.bearingStress, 1e-9});
    const double error = std::abs(hole.peak - coarse) / scale;
    results.headline("mesh_error", "Mesh error", error, Quantity::Percentage);
    results.working.given("Peak on a mesh half as fine", "σ_{c}", coarse, Quantity::Stress);
    results.working.step(
        "Estimate of the mesh error", "e", "|σ_{max} − σ_{c}|/σ_{max}", error, Quantity::Percentage,
        "the whole change from the coarser mesh, so usually more than the true error");
    if (error > 0.02) {
        results.caution(
            "mesh", "The peak changes by {:.2g} % from a mesh half as fine. Choose a finer mesh.",
            100.0 * error);
    }
}

void addContact(Results& results, HoleStress& hole, const HoleSolution& solution)
{
    if (!hole.loading.clearance) {
        return;
    }
    results.headline("contact_arc", "Contact arc", solution.contactArc(), Quantity::Angle);
    results.add("peak_pressure", "Peak contact pressure", solution.peakPressure(),
                Quantity::Stress);
    results.working.given("Contact arc", "2α", solution.contactArc(), Quantity::Angle,
                          "to within one node at each end");
    results.working.given("Peak contact pressure", "p_{max}", solution.peakPressure(),
                          Quantity::Stress);
    const double nodes = solution.contactArc() / 360.0 * static_cast<double>(solution.edge.size());
    if (nodes > 0.0 && nodes < 6.5) {
        results.caution("mesh",
                        "The pin touches only {:.0f} nodes, too few for the pressure and the arc. "
                        "Choose a finer mesh.",
                        nodes);
    }
    if (*hole.loading.clearance < 0.0) {
        const double unloaded = hole.model->solve({.clearance = hole.loading.clearance})
                                    .edge[&solution.peak() - solution.edge.data()]
                                    .membrane;
        hole.fitStress = unloaded;
        results.add("interference_stress", "Hoop stress from the fit alone, at the peak", unloaded,
                    Quantity::Stress);
        results.add("load_stress", "Rise of the peak under load", hole.peak - unloaded,
                    Quantity::Stress);
        results.note(
            "clearance",
            "The fit alone gives {} at the peak, which the load raises by {}. Kt includes both.",
            formatStress(unloaded), formatStress(hole.peak - unloaded));
    }
    if (hole.loading.moment != 0.0) {
        results.note("moment",
                     "The pin does not restrain the bending, which is that of an open hole.");
    }
}

/// The equivalent SSF formula with θ = 1, for the loads that it covers.
void compareWithHandbook(Results& results, const HoleStress& hole)
{
    const HoleLoading& load = hole.loading;
    const bool isCovered = (load.pinLoad == 0.0 || directionOf(load.pinAngle).x == 1.0) &&
                           load.pinLoad >= 0.0 && load.bypass >= 0.0 && load.shearStress == 0.0 &&
                           load.transverseStress <= hole.grossStress &&
                           load.clearance.value_or(0.0) >= 0.0;
    if (!isCovered || hole.grossStress == 0.0 || hole.peak <= 0.0) {
        return;
    }
    const HoleInStrip strip(hole.plan.diameter, hole.plan.width, hole.plate.thickness);
    const double t = strip.thickness();
    const double length = hole.plan.length + hole.plan.edgeDistance;
    const double bending =
        6.0 * std::abs(load.moment) / ((strip.width() - strip.diameter()) * t * t);
    const PeakFactors factors{openHoleKt(strip), bearingKt(strip), 1.0, bendingKt(strip)};
    const PeakStress fit = peakStress(
        strip, length, {load.pinLoad, load.bypass, load.transverseStress * length * t, bending},
        factors);
    results.add("handbook_peak_stress", "Peak by the handbook fits", fit.total(), Quantity::Stress);
    results.add("handbook_difference", "Handbook against the model", fit.total() / hole.peak - 1.0,
                Quantity::Percentage);

    Working& w = results.working;
    w.section("The handbook fits, for comparison",
              "For a long strip and a neat pin, with θ = 1 as in the model. All are second-hand.");
    w.step("From the bypass load", "σ_{1}",
           fmt::format("{:.6g}·{:.6g}/(([W] − [d])·[t])", factors.ktg, load.bypass), fit.fromBypass,
           Quantity::Stress, "Ktg by Peterson");
    w.step("From bearing", "σ_{2}", fmt::format("{:.6g}·[σ_{{br}}]", factors.ktb), fit.fromBearing,
           Quantity::Stress, "Ktb by the exponential fit");
    w.step("From bending", "σ_{3}",
           fmt::format("{:.6g}·6·[M]/(([W] − [d])·[t]^{{2}})", factors.ktBending), fit.fromBending,
           Quantity::Stress, "Kt by Pilkey");
    w.given("Transverse stress on its net section", "σ_{y}", fit.transverse, Quantity::Stress);
    w.step("Peak", "σ_{fit}", "[σ_{1}] + [σ_{2}] + [σ_{3}] − [σ_{y}]", fit.total(),
           Quantity::Stress);
}

/// For the strain life: a cycle from no load to this one, on the net section.
Inputs cycleFromZero(const HoleStress& hole)
{
    const double net = (std::abs(hole.loading.pinLoad) + std::abs(hole.loading.bypass)) /
                       ((hole.plan.width - hole.plan.diameter) * hole.plate.thickness);
    const double nominal = net > 0.0 ? std::min(net, std::abs(hole.peak)) : std::abs(hole.peak);
    Inputs inputs = strainLifeUnder(std::abs(hole.peak) / nominal, {{nominal, 0.0, 1.0}});
    inputs.setAll(
        {{"spectrum.mark", "assumed"},
         {"spectrum.source", Message("One cycle, from no load to the hole model's").translated()}});
    return inputs;
}

Results analyse(const HoleInputs& in, const RunContext& context)
{
    if (in.pin == PinKind::None && in.fit != 0.0) {
        refuseAt({"clearance"},
                 "An open hole has no clearance. Put a pin in it, or set the clearance to 0.");
    }
    HoleStress hole{in, in, in};
    if (in.material) {
        hole.plate.modulus = in.material->modulus;
        hole.plate.poisson = in.material->poisson;
    }
    hole.loading.clearance = in.pin == PinKind::Rigid ? std::optional(in.fit) : std::nullopt;
    prepareModels(hole, static_cast<int>(in.mesh), context);
    const HoleSolution solution = hole.model->solve(hole.loading);
    hole.peak = solution.peak().hoop();
    if (!std::isfinite(hole.peak)) {
        refuse("The stresses are beyond the range of numbers. Check the units of the loads.");
    }

    Results results;
    results.working.section(
        compose("Hole model: {}", context.itemName),
        compose(
            "Linear elastic: {} nine-node elements, in plane stress and shear-deformable bending.",
            hole.model->mesh().elements.size()));
    addNominalStresses(results.working, hole);
    warnOfYield(results, hole.peak, in.material ? in.material->yieldStrength : in.yieldStrength,
                in.material ? "material" : "yield_strength", [&] { return cycleFromZero(hole); });
    results.headline("peak_hoop_stress", "Peak hoop stress", hole.peak, Quantity::Stress);
    results.headline("peak_angle", "Peak at", std::remainder(solution.peak().angle, 360.0),
                     Quantity::Angle);
    results.working.given("Peak hoop stress, at the surface", "σ_{max}", hole.peak,
                          Quantity::Stress,
                          compose("finite elements, at {:.1f}° from x",
                                  std::remainder(solution.peak().angle, 360.0)));
    addKts(results, hole);
    addContact(results, hole, solution);
    addMeshError(results, hole);
    compareWithHandbook(results, hole);
    results.show("3D", "field", "Stress round the hole", holeScene(hole, solution));
    addHolePlots(results, hole, solution);
    results.product = hole;
    return results;
}

} // namespace

PlaneStress HoleStress::farField() const
{
    return {loading.bypass / (plan.width * plate.thickness), loading.transverseStress,
            loading.shearStress};
}

Kind holeStressKind()
{
    return holeStressSchema().bind(
        {.key = "hole-stress",
         .label = "Hole stress",
         .summary = "The stress round a pin-loaded hole, by finite elements with contact, in 3D.",
         .starter = {{"diameter", 6.0},
                     {"width", 24.0},
                     {"edge_distance", 15.0},
                     {"length", 24.0},
                     {"thickness", 3.0},
                     {"modulus", 70000.0},
                     {"poisson", 0.33},
                     {"pin_load", 1500.0},
                     {"bypass_load", 2000.0}}},
        analyse);
}

} // namespace jointlife

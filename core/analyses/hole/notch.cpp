#include "jointlife/analyses/hole/notch.h"

#include "jointlife/analyses/hole/hole_stress.h"
#include "jointlife/analyses/hole/notch_geometry.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/materials/material.h"
#include "jointlife/joint/severity.h"

namespace jointlife {
namespace {

enum class KtSource { Typed, Geometry, HoleModel };
enum class ConstantSource { Table, Steel, Typed, Material };

struct NotchInputs : NotchGeometry {
    KtSource ktFrom = KtSource::Typed;
    double kt = 3.0;
    double radius = 3.0;
    Linked<HoleStress> hole;
    ConstantSource constantFrom = ConstantSource::Table;
    std::string material = "304 steel";
    double ultimateStrength = 570.0;
    double materialConstant = 0.254;
    Linked<Material> plateMaterial;
};

void addGeometry(Schema<NotchInputs>& s)
{
    using In = NotchInputs;
    s.choice(&In::loading, "loading", "Loading",
             {{NotchLoading::Tension, "tension", "Tension"},
              {NotchLoading::Bearing, "bearing", "Bearing"},
              {NotchLoading::Bending, "bending", "Bending"}})
        .when("kt_from", {"geometry"})
        .help("Tension past an open hole, load through the pin, or bending out of the plane.");
    s.choice(&In::section, "section", "Nominal stress on",
             {{NominalSection::Gross, "gross", "Gross section"},
              {NominalSection::Net, "net", "Net section"},
              {NominalSection::Bearing, "bearing", "Bearing area"}})
        .when("kt_from", {"geometry", "hole"})
        .help("It must match the stress PSD. A model without holes gives the gross stress.");
    const auto length = [&](double In::* member, const std::string& key, const Message& label,
                            Message help) {
        s.number(member, key, label, Quantity::Length)
            .when("kt_from", {"geometry"})
            .range(positive)
            .required()
            .help(std::move(help));
    };
    length(&In::diameter, "diameter", "Diameter d", "Of the hole. The notch radius is half of it.");
    length(&In::width, "width", "Width W",
           "The plate's width for one hole: the pitch, in a row of several.");
    length(&In::thickness, "thickness", "Thickness t", "Of the plate.");
    s.number(&In::pinShare, "pin_share", "Pin's share of load")
        .when("loading", {"bearing"})
        .range(upToOne)
        .help("The part of the plate's load that this pin takes. The rest bypasses the hole.");
    addTheta(s, [](FieldBuilder field) { field.when("loading", {"bearing"}); });
    s.choice(&In::bearingFit, "bearing_fit", "Bearing fit",
             {{BearingFit::Exponential, "exponential", "Exponential"},
              {BearingFit::NiuChart, "niu", "Niu's chart"},
              {BearingFit::FrochtHill, "frocht-hill", "Frocht and Hill"}})
        .when("loading", {"bearing"})
        .advanced()
        .help("The source of Ktb. The exponential fit is 8 % under Niu's chart at d/W = 0.5.");
    s.number(&In::countersinkDepth, "countersink_depth", "Countersink depth", Quantity::Length)
        .when("kt_from", {"geometry"})
        .range(notNegative)
        .advanced()
        .help("Multiplies Kt by 1 + 0.72·depth/t.");
}

void addMaterial(Schema<NotchInputs>& s)
{
    using In = NotchInputs;
    s.choice(&In::constantFrom, "constant_from", "Notch constant",
             {{ConstantSource::Table, "table", "From the table"},
              {ConstantSource::Steel, "steel", "From steel strength"},
              {ConstantSource::Typed, "typed", "Typed"},
              {ConstantSource::Material, "material", "From a material"}})
        .help("Where Peterson's material constant a comes from.");
    s.link(&In::plateMaterial, "plate_material", "Material",
           materialTarget({{"constant_from", "material"}}))
        .when("constant_from", {"material"})
        .required()
        .help("It gives the notch constant.");
    s.rowName(&In::material, "material", "Material", {"tables", "notch_constant"})
        .when("constant_from", {"table"})
        .required()
        .help("A row of the notch-constant table.");
    s.number(&In::ultimateStrength, "ultimate_strength", "Ultimate strength", Quantity::Stress)
        .when("constant_from", {"steel"})
        .range(positive)
        .required()
        .help("For steels, a = 0.025·(2070/σb)^1.8 mm.");
    s.number(&In::materialConstant, "material_constant", "Constant a", Quantity::Length)
        .when("constant_from", {"typed"})
        .range(notNegative)
        .required()
        .help("0 gives full notch sensitivity, Kf = SSF.");
}

Schema<NotchInputs> notchSchema()
{
    using In = NotchInputs;
    Schema<In> s;
    s.group("Stress concentration");
    s.choice(&In::ktFrom, "kt_from", "Kt",
             {{KtSource::Typed, "typed", "Typed"},
              {KtSource::Geometry, "geometry", "From the geometry"},
              {KtSource::HoleModel, "hole", "From the hole model"}})
        .help("Type a Kt, or take it from the handbook fits for a hole in a strip, or from a "
              "hole-stress analysis.");
    s.number(&In::kt, "kt", "Value of Kt")
        .when("kt_from", {"typed"})
        .range(atLeastOne)
        .required()
        .help("Peak elastic stress over nominal stress, on the same section as the stress PSD.");
    s.number(&In::radius, "radius", "Notch radius ρ", Quantity::Length)
        .when("kt_from", {"typed"})
        .range(positive)
        .required()
        .help("Half the hole's diameter.");
    s.link(&In::hole, "hole", "Hole model",
           {.kind = "hole-stress", .whenFound = {{"kt_from", "hole"}}})
        .when("kt_from", {"hole"})
        .required()
        .help("Its loads should be in the proportions that the vibration gives.");
    addGeometry(s);
    s.group("Hole and fastener");
    addAlphaAndBeta(s);
    s.group("Material");
    addMaterial(s);
    return s;
}

double ktFromModel(Results& results, const NotchInputs& in)
{
    const HoleStress& hole = *in.hole;
    const std::array nominals{hole.grossStress, hole.netStress, hole.bearingStress};
    const double nominal = nominals.at(static_cast<std::size_t>(in.section));
    const double rise = hole.peak - hole.fitStress;
    if (nominal <= 0.0 || rise <= 0.0) {
        refuseAt({"section"}, "“{}” has no tension on that section, and so no Kt.", in.hole.name);
    }
    results.working.given("Hole diameter", "d", hole.plan.diameter, Quantity::Length);
    results.working.given("Peak hoop stress from the load", "σ_{max}", rise, Quantity::Stress,
                          in.hole.name);
    results.working.given("Nominal stress", "σ_{nom}", nominal, Quantity::Stress);
    results.working.step("Stress concentration", "K_{t}", "[σ_{max}]/[σ_{nom}]", rise / nominal);
    if (hole.fitStress > 0.0) {
        results.caution(
            "hole",
            "Kt leaves out the {} of the interference, which is steady: count it as a mean stress.",
            formatStress(hole.fitStress, 3));
    }
    if (hole.loading.clearance.value_or(0.0) != 0.0) {
        results.caution("hole",
                        "With clearance or interference, Kt holds only at the load of “{}”.",
                        in.hole.name);
    }
    if (hole.loading.pinLoad != 0.0) {
        results.caution("hole", "The hole model bears evenly through the thickness (θ = 1). A "
                                "tilting pin in single shear raises the peak.");
    }
    return rise / nominal;
}

double materialConstant(Results& results, const NotchInputs& in)
{
    if (in.plateMaterial) {
        return notchConstantOf(results, in.plateMaterial, "plate_material");
    }
    if (in.constantFrom == ConstantSource::Steel) {
        const double constant = steelNotchConstant(in.ultimateStrength);
        results.working.given("Ultimate strength", "σ_{b}", in.ultimateStrength, Quantity::Stress);
        results.working.step("Notch constant", "a", "0.025·(2070/[σ_{b}])^{1.8}", constant,
                             Quantity::Length, "Peterson, for steel (second-hand)");
        return constant;
    }
    const auto typed = in.constantFrom == ConstantSource::Typed ? std::optional(in.materialConstant)
                                                                : std::nullopt;
    return chooseCoefficient(
        results, {"material", "material_constant", "Notch constant", "a", Quantity::Length}, typed,
        in.tables->notchConstant, in.material);
}

Plot kfAgainstRadius(const NotchFactors& factors, const Notch& notch)
{
    const auto kfAt = [&](double radius) {
        return fatigueNotchFactor(factors.ssf, {radius, notch.materialConstant});
    };
    return {axisOf("Notch radius ρ", Quantity::Length, AxisScale::Log),
            {"Kf"},
            {{"Peterson",
              sampled(logarithmicallySpaced(notch.radius / 30.0, notch.radius * 10.0, 60), kfAt)},
             {"This hole", {{notch.radius, factors.kf}}, SeriesStyle::Points, 1}},
            {{Marker::Direction::Level, factors.ssf, "SSF"}}};
}

Plot factorBars(const NotchFactors& factors)
{
    return {{"Factor on the nominal stress"},
            {.categories = {"Kt", "SSF", "Kf"}},
            {{"", {{factors.kt, 0.0}, {factors.ssf, 1.0}}, SeriesStyle::Bars, mutedColour},
             {"", {{factors.kf, 2.0}}, SeriesStyle::Bars}}};
}

Results analyse(const NotchInputs& in, const RunContext& context)
{
    Results results;
    Working& working = results.working;
    working.section(compose("Notch: {}", context.itemName));
    NotchFactors factors{.kt = in.kt};
    Notch notch{.radius = in.radius};
    if (in.ktFrom != KtSource::Typed) {
        factors.kt = in.hole ? ktFromModel(results, in) : ktFromGeometry(results, in);
        notch.radius = (in.hole ? in.hole->plan.diameter : in.diameter) / 2.0;
        working.step("Notch radius", "ρ", "[d]/2", notch.radius, Quantity::Length);
    } else {
        working.given("Stress concentration", "K_{t}", factors.kt, Quantity::Number, "typed");
        working.given("Notch radius", "ρ", notch.radius, Quantity::Length);
    }
    const double alpha = chooseAlpha(results, in);
    const double beta = chooseBeta(results, in);
    factors.ssf = stressSeverityFactor(factors.kt, alpha, beta);
    working.step("Stress severity factor", "SSF", "[α]·[β]·[K_{t}]", factors.ssf, Quantity::Number,
                 "vibration SSF paper, eq. 1");
    notch.materialConstant = materialConstant(results, in);
    factors.kf = fatigueNotchFactor(factors.ssf, notch);
    working.step("Fatigue notch factor", "K_{f}", "1 + ([SSF] − 1)/(1 + [a]/[ρ])", factors.kf,
                 Quantity::Number, "Peterson; vibration SSF paper, eq. 2");

    results.headline("kf", "Kf", factors.kf);
    results.headline("ssf", "SSF", factors.ssf);
    results.headline("kt", "Kt", factors.kt);
    results.add("alpha", "Hole-condition factor α", alpha);
    results.add("beta", "Hole-filling factor β", beta);
    results.add("material_constant", "Notch constant a", notch.materialConstant, Quantity::Length);
    results.add("radius", "Notch radius ρ", notch.radius, Quantity::Length);
    if (factors.ssf < 1.0) {
        results.caution("beta", "The SSF is below 1, which makes the hole stronger than plain "
                                "material. Check α and β.");
    }
    results.show("Overview", "factors", "From Kt to Kf", factorBars(factors));
    results.showAside("Overview", "kf", "Notch sensitivity", kfAgainstRadius(factors, notch));
    results.product = factors;
    return results;
}

} // namespace

Kind notchKind()
{
    return notchSchema().bind(
        {.key = "notch",
         .label = "Notch factor",
         .summary = "From Kt, typed or from the hole's geometry, to the SSF and Kf.",
         .starter = {{"kt_from", "geometry"}}},
        analyse);
}

} // namespace jointlife

#include "jointlife/analyses/ssf_tables.h"

#include "jointlife/analyses/library.h"

#include <algorithm>

namespace jointlife {
namespace {

struct SsfTablesInputs {
    Rows<CoefficientRow> alpha;
    Rows<CoefficientRow> beta;
    Rows<CoefficientRow> theta;
    Rows<CoefficientRow> notchConstant;
};

Schema<SsfTablesInputs> schema()
{
    using In = SsfTablesInputs;
    Schema<In> s;
    s.table(&In::alpha, "alpha", "Hole condition α", coefficientSchema({"Hole condition", "α"}))
        .wide()
        .help("The effect of how the hole was made.");
    s.table(&In::beta, "beta", "Hole filling β", coefficientSchema({"Hole filling", "β"}))
        .wide()
        .help("The effect of the fastener's fit.");
    s.table(&In::theta, "theta", "Bearing distribution θ",
            coefficientSchema({.name = "Joint", .value = "θ", .ratio = "t/d"}))
        .wide()
        .help("The peak bearing stress through the thickness over its mean.");
    s.table(&In::notchConstant, "notch_constant", "Notch constant a",
            coefficientSchema({"Material", "a", Quantity::Length}))
        .wide()
        .help("Peterson's material constant, which turns the SSF into Kf.");
    return s;
}

Plot barsOf(const CoefficientTable& table, Axis values)
{
    Plot plot{std::move(values), {.categories = table.names()}, {{.style = SeriesStyle::Bars}}};
    for (double place = 0.0; const std::string& name : plot.y.categories) {
        plot.series[0].points.push_back({table.lookUp(name).value, place++});
    }
    return plot;
}

Plot curvesOf(const CoefficientTable& table)
{
    Plot plot{{"Thickness over diameter, t/d"}, {"θ"}};
    for (int colour = 0; const std::string& name : table.names()) {
        plot.series.push_back({name, table.curve(name), SeriesStyle::Line, colour});
        plot.series.push_back({"", table.curve(name), SeriesStyle::Points, colour++});
    }
    return plot;
}

/// A row whose value was changed no longer has the authority of the library's source.
Rows<CoefficientRow> withEditsOwned(Rows<CoefficientRow> rows, const Rows<CoefficientRow>& library)
{
    for (CoefficientRow& row : rows) {
        const auto isEditOf = [&](const CoefficientRow& original) {
            return original.name == row.name && original.ratio == row.ratio &&
                   original.source == row.source && original.value != row.value;
        };
        if (std::ranges::any_of(library, isEditOf)) {
            row.source = "edited from " + row.source;
            row.mark = row.mark == Mark::Assumed ? row.mark : Mark::User;
        }
    }
    return rows;
}

Results analyse(const SsfTablesInputs& in, const RunContext& /*context*/)
{
    static const SsfTablesInputs library =
        schema().read(libraryOf(ssfTablesKind()).front().inputs, {});
    double rowCount = 0.0;
    double unconfirmed = 0.0;
    const auto table = [&](const std::string& key, Rows<CoefficientRow> SsfTablesInputs::* member) {
        const Rows<CoefficientRow> rows = withEditsOwned(in.*member, library.*member);
        rowCount += static_cast<double>(rows.size());
        unconfirmed +=
            static_cast<double>(std::ranges::count(rows, Mark::Unconfirmed, &Provenance::mark));
        return rows.blame(key, [&] { return CoefficientTable(rows); });
    };
    const SsfTables tables{table("alpha", &SsfTablesInputs::alpha),
                           table("beta", &SsfTablesInputs::beta),
                           table("theta", &SsfTablesInputs::theta),
                           table("notch_constant", &SsfTablesInputs::notchConstant)};
    Results results;
    results.headline("rows", "Rows", rowCount);
    results.headline("unconfirmed_rows", "Unconfirmed", unconfirmed);
    results.show("Factors", "alpha", "Hole condition", barsOf(tables.alpha, {"α"}));
    results.show("Factors", "beta", "Hole filling", barsOf(tables.beta, {"β"}));
    results.show("Bearing and material", "theta", "Bearing distribution", curvesOf(tables.theta));
    results.show("Bearing and material", "notch_constant", "Notch constant",
                 barsOf(tables.notchConstant, axisOf("a", Quantity::Length)));
    results.product = tables;
    return results;
}

} // namespace

Kind ssfTablesKind()
{
    Kind kind = schema().bind({.key = "ssf-tables",
                               .label = "SSF tables",
                               .summary = "The coefficients α, β, θ and a, each with its source.",
                               .category = Category::Tables},
                              analyse);
    const Inputs& standard = libraryOf(kind).front().inputs;
    for (Field& field : kind.fields) {
        field.initial = standard[field.key];
    }
    return kind;
}

double chooseAlpha(Results& results, const SsfFactorInputs& in)
{
    return chooseCoefficient(results, {"hole_condition", "alpha", "Hole-condition factor", "α"},
                             in.alpha, in.tables->alpha, in.holeCondition);
}

double chooseBeta(Results& results, const SsfFactorInputs& in)
{
    return chooseCoefficient(results, {"hole_filling", "beta", "Hole-filling factor", "β"}, in.beta,
                             in.tables->beta, in.holeFilling);
}

double chooseTheta(Results& results, const SsfFactorInputs& in, double thicknessOverDiameter)
{
    return chooseCoefficient(results, {"shear", "theta", "Bearing distribution factor", "θ"},
                             in.theta, in.tables->theta, in.shearRow, thicknessOverDiameter);
}

} // namespace jointlife

#include "jointlife/analyses/joint/joint_views.h"

#include "jointlife/analyses/common/ranking.h"
#include "jointlife/analyses/registry.h"

#include <algorithm>

namespace jointlife {
namespace {

Plot livesPlot(const JointDescription& joint, const LifeComparison& lives)
{
    Plot plot{
        {lives.isInFlights ? "Safe life, in flights" : "Safe life, in cycles", {}, AxisScale::Log},
        {},
        {{"", {}, SeriesStyle::Bars}, {"", {}, SeriesStyle::Bars, mutedColour}}};
    for (const MethodLife& method : lives.methods) {
        if (method.blocks) {
            plot.series[&method == &lives.governing() ? 0 : 1].points.push_back(
                {lives.safeLife(method) * lives.perBlock,
                 static_cast<double>(plot.y.categories.size())});
            plot.y.categories.push_back(method.isMedian
                                            ? compose("{} ÷ {:g}", method.name, lives.scatterFactor)
                                            : compose("{}, 95/95", method.name));
        }
    }
    if (joint.requiredFlights) {
        plot.markers.push_back({Marker::Direction::Upright, *joint.requiredFlights, "Required"});
    }
    return plot;
}

ResultTable methodsTable(const JointLoads& loads, const LifeComparison& lives)
{
    ResultTable table{{{"method", "Method"},
                       {"life", lives.isInFlights ? "Flights" : "Cycles"},
                       {"safe_life", "Safe life"},
                       {"hole", "Hole"},
                       {"basis", "What it rests on"}}};
    table.endsInProse = true;
    for (const MethodLife& method : lives.methods) {
        table.highlightedRow =
            &method == &lives.governing() ? table.rows.size() : table.highlightedRow;
        const Option name{method.key, method.name};
        table.rows.push_back(
            method.blocks ? std::vector<ResultCell>{name, *method.blocks * lives.perBlock,
                                                    lives.safeLife(method) * lives.perBlock,
                                                    loads.holes[method.hole].place.name,
                                                    listed(method.basis, " ")}
                          : std::vector<ResultCell>{name, {}, {}, {}, listed(method.basis, " ")});
    }
    return table;
}

ResultTable holesTable(const JointLoads& loads, const LifeComparison& lives)
{
    ResultTable table{{{"name", "Hole"},
                       {"pin_load", "Pin load", Quantity::Force},
                       {"bypass_load", "Bypass", Quantity::Force},
                       {"reference_stress", "σref", Quantity::Stress},
                       {"bending_stress", "Bending", Quantity::Stress},
                       {"ssf", "SSF"},
                       {"life_ssf", lives.isInFlights ? "Flights, by SSF" : "Cycles, by SSF"}},
                      {},
                      lives.governing().hole};
    for (const LoadedHole& hole : loads.holes) {
        table.rows.push_back(
            {hole.place.name, hole.place.pin, hole.place.bypass, hole.rating.referenceStress,
             hole.loading.loads.bendingStress, cellOf(hole.rating.ssf),
             lives.methods.front().blocksByHole[table.rows.size()] * lives.perBlock});
    }
    return table;
}

Inputs holeModelInputs(const JointDescription& joint, const LoadedHole& hole)
{
    const HoleInStrip& strip = hole.place.strip;
    const bool isAtFreeEnd = hole.place.bypass == 0.0;
    const double clear = std::max(joint.pitch.value_or(0.0), strip.width());
    const double section = (strip.width() - strip.diameter()) * squared(strip.thickness()) / 6.0;
    return {{"diameter", strip.diameter()},
            {"width", strip.width()},
            {"edge_distance", isAtFreeEnd ? joint.edgeDistance : clear},
            {"length", clear},
            {"thickness", strip.thickness()},
            {"modulus", joint.sheetOf(hole.place.isInA).modulus},
            {"poisson", joint.materialOf(hole.place.isInA)->poisson},
            {"clearance", joint.clearance.value_or(0.0)},
            {"pin_load", hole.place.pin},
            {"bypass_load", hole.place.bypass},
            {"moment", hole.loading.loads.bendingStress * section}};
}

} // namespace

const MethodLife& LifeComparison::governing() const
{
    return *std::ranges::min_element(methods, {},
                                     [&](const MethodLife& method) { return safeLife(method); });
}

void showLives(Results& results, const JointDescription& joint, const JointLoads& loads,
               const LifeComparison& lives)
{
    results.show("Lives", "lives", "Safe life by method: the shortest governs",
                 livesPlot(joint, lives));
    results.show("Lives", "methods", "The lives, and why they differ", methodsTable(loads, lives));
}

void showHoles(Results& results, const JointLoads& loads, const LifeComparison& lives)
{
    const LoadedHole& critical = loads.holes[lives.governing().hole];
    std::vector<Ranked> severities;
    for (const LoadedHole& hole : loads.holes) {
        severities.push_back({hole.place.name, hole.rating.severity});
    }
    const Pane& sketch = *loads.transfer.pane("sketch");
    results.show("Holes", "loads",
                 compose("Loads at the spectrum's maximum ({})", unitSymbol(Quantity::Force)),
                 sketch.content);
    results.show("Holes", "ranking", "Holes by severity",
                 rankingPlot(severities, Worst::Largest, axisOf("SSF·σref", Quantity::Stress)));
    results.show("Holes", "parts", compose("The peak at hole {}", critical.place.name),
                 peakPartsPlot(critical.rating.stress));
    results.show("Tables", "holes", "Holes, at the spectrum's maximum", holesTable(loads, lives));
    results.panes.push_back(*loads.transfer.pane("rows"));
}

void showCriticalHole(Results& results, const JointDescription& joint, const LoadedHole& hole,
                      const RunContext& context)
{
    const Kind& kind = kindCalled("hole-stress");
    const Inputs own = holeModelInputs(joint, hole);
    results.offers.push_back({"Open the critical hole as a hole model", kind.key,
                              compose("Hole {}", hole.place.name), own});
    const auto* last =
        context.previous ? context.previous->productOf<CriticalHoleModel>() : nullptr;
    CriticalHoleModel model = last != nullptr ? *last : CriticalHoleModel();
    results.awaitsCheck = context.checks == Checks::Later;
    if (context.checks == Checks::Now) {
        Inputs inputs = defaultInputs(kind);
        inputs.setAll(own);
        try {
            model.results =
                std::make_shared<const Results>(runKind(kind, inputs,
                                                        {.itemName = context.itemName,
                                                         .previous = model.results,
                                                         .progress = context.progress}));
            results.add("hole_peak_stress", "Peak hoop stress, by the hole model",
                        model.results->value("peak_hoop_stress").value_or(0.0), Quantity::Stress);
        } catch (const InputError& error) {
            model.results = nullptr;
            results.note("", "The hole cannot be shown in 3D: {}", error.message());
        }
    }
    if (hole.place.countersinkDepth > 0.0) {
        results.note(
            "", "The 3D hole has a rigid pin and no countersink. The lives do not rest on it.");
    }
    if (model.results) {
        results.show("3D hole", "field", compose("Hole {}", hole.place.name),
                     model.results->pane("field")->content);
    }
    results.moreProducts.emplace_back(model);
}

} // namespace jointlife

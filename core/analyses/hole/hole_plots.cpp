#include "jointlife/analyses/hole/hole_stress.h"
#include "jointlife/joint/ssf.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace jointlife {
namespace {

/// From −180° to 180°, so that a pin that pushes along x bears in the middle.
template <class Value>
std::vector<Point> roundTheEdge(const HoleSolution& solution, const Value& value)
{
    const std::size_t count = solution.edge.size();
    std::vector<Point> points;
    for (std::size_t i = 0; i <= count; ++i) {
        points.push_back({-180.0 + 360.0 * static_cast<double>(i) / static_cast<double>(count),
                          std::invoke(value, solution.edge[(i + count / 2) % count])});
    }
    return points;
}

Plot edgePlot(Message label)
{
    Plot plot{axisOf("Angle from the free end", Quantity::Angle),
              axisOf(std::move(label), Quantity::Stress)};
    plot.x.lowest = -180.0;
    plot.x.highest = 180.0;
    return plot;
}

Plot hoopPlot(const HoleStress& hole, const HoleSolution& solution)
{
    Plot plot = edgePlot("Hoop stress");
    const HoleLoading& load = hole.loading;
    if (load.moment == 0.0) {
        plot.series.push_back({"Model", roundTheEdge(solution, &EdgeState::membrane)});
    } else {
        plot.series.push_back({"Top face", roundTheEdge(solution, [](const EdgeState& s) {
                                   return s.membrane + s.bending;
                               })});
        plot.series.push_back(
            {"Bottom face",
             roundTheEdge(solution, [](const EdgeState& s) { return s.membrane - s.bending; }),
             SeriesStyle::Line, 2});
    }
    const auto addClosedForm = [&](Message name, const BiaxialHole& form, int colour) {
        plot.series.push_back(
            {std::move(name),
             roundTheEdge(solution, [&](const EdgeState& s) { return form.hoopStress(s.angle); }),
             SeriesStyle::Dashed, colour});
    };
    if (hole.farField().vonMises() > 0.0) {
        addClosedForm(load.pinLoad != 0.0 ? "Kirsch, no pin" : "Kirsch", {hole.farField()},
                      mutedColour);
    }
    if (load.pinLoad != 0.0) {
        const double ktb = bearingKt({hole.plan.diameter, hole.plan.width, hole.plate.thickness});
        addClosedForm(load.moment != 0.0 ? "SSF formula, no bending" : "SSF formula",
                      {hole.farField(), ktb * hole.bearingStress, load.pinAngle}, 1);
    }
    return plot;
}

Plot pressurePlot(const HoleStress& hole, const HoleSolution& solution)
{
    Plot plot = edgePlot("Pressure");
    plot.series.push_back(
        {"Model", roundTheEdge(solution, &EdgeState::pressure), SeriesStyle::Area});
    const HoleLoading& load = hole.loading;
    if (load.pinLoad != 0.0) {
        const double peak =
            std::copysign(4.0 / std::numbers::pi * hole.bearingStress, load.pinLoad);
        const auto cosine = [&](const EdgeState& s) {
            return std::max(peak * directionOf(s.angle - load.pinAngle).x, 0.0);
        };
        plot.series.push_back(
            {"Cosine law", roundTheEdge(solution, cosine), SeriesStyle::Dashed, mutedColour});
    }
    if (const double interference = -load.clearance.value_or(0.0); interference > 0.0) {
        const double lame =
            hole.plate.modulus * interference / (hole.plan.diameter * (1.0 + hole.plate.poisson));
        plot.series.push_back(
            {"Lamé, no load", {{-180.0, lame}, {180.0, lame}}, SeriesStyle::Dashed, 1});
    }
    return plot;
}

/// On the side of the hole, and the surface, with the more tension.
Plot netSectionPlot(const HoleStress& hole, const HoleSolution& solution)
{
    const double radius = hole.plan.diameter / 2.0;
    const std::size_t quarter = solution.edge.size() / 4;
    const double side =
        solution.edge[quarter].hoop() >= solution.edge[3 * quarter].hoop() ? 1.0 : -1.0;
    Series model{"Model", {}, SeriesStyle::Area};
    for (std::size_t i = 0; const Point& place : hole.model->mesh().nodes) {
        const NodeState& node = solution.nodes[i++];
        if (std::abs(place.x) < 1e-9 * radius && side * place.y > 0.0) {
            model.points.push_back({std::max(side * place.y - radius, 0.0),
                                    node.membrane.x + std::abs(node.bending.x)});
        }
    }
    std::ranges::sort(model.points, {}, &Point::x);
    Plot plot{axisOf("From the hole's edge", Quantity::Length),
              axisOf("Stress σx", Quantity::Stress),
              {model}};
    if (hole.farField().x != 0.0 || hole.farField().y != 0.0) {
        Series& kirsch = plot.series.emplace_back(
            Series{hole.loading.pinLoad != 0.0 ? "Kirsch, no pin" : "Kirsch",
                   {},
                   SeriesStyle::Dashed,
                   mutedColour});
        for (const Point& point : model.points) {
            kirsch.points.push_back(
                {point.x, kirschOnNetSection(hole.farField(), 1.0 + point.x / radius)});
        }
    }
    if (hole.netStress > 0.0) {
        plot.series.push_back({"Net stress",
                               {{0.0, hole.netStress}, {model.points.back().x, hole.netStress}},
                               SeriesStyle::Dashed,
                               1});
    }
    return plot;
}

Plot peakBars(const Results& results, const HoleStress& hole)
{
    Plot plot{
        axisOf("Stress", Quantity::Stress),
        {.categories = {"Peak, model"}},
        {{"", {{hole.peak, 0.0}}, SeriesStyle::Bars}, {"", {}, SeriesStyle::Bars, mutedColour}}};
    const auto add = [&](Message name, double stress) {
        if (stress > 0.0) {
            plot.series[1].points.push_back(
                {stress, static_cast<double>(plot.y.categories.size())});
            plot.y.categories.push_back(std::move(name));
        }
    };
    add("Peak, handbook", results.value("handbook_peak_stress").value_or(0.0));
    add("Bearing", hole.bearingStress);
    add("Net", hole.netStress);
    add("Gross", hole.grossStress);
    return plot;
}

ResultTable edgeTable(const HoleSolution& solution)
{
    ResultTable table{{{"angle", "Angle", Quantity::Angle},
                       {"hoop_stress", "Hoop, surface", Quantity::Stress},
                       {"membrane_stress", "Hoop, mid-plane", Quantity::Stress},
                       {"pressure", "Pressure", Quantity::Stress}}};
    for (const EdgeState& state : solution.edge) {
        table.rows.push_back(
            {std::remainder(state.angle, 360.0), state.hoop(), state.membrane, state.pressure});
    }
    return table;
}

} // namespace

void addHolePlots(Results& results, const HoleStress& hole, const HoleSolution& solution)
{
    const Message page = "Hole edge";
    results.show(page, "hoop", "Hoop stress round the edge", hoopPlot(hole, solution));
    if (hole.loading.clearance) {
        results.show(page, "pressure", "Contact pressure", pressurePlot(hole, solution));
    }
    results.show(page, "net_section", "Stress along the net section",
                 netSectionPlot(hole, solution));
    results.show(page, "peaks", "Peak and nominal stresses", peakBars(results, hole));
    results.show("Tables", "edge", "Round the edge", edgeTable(solution));
}

} // namespace jointlife

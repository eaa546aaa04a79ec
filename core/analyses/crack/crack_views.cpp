#include "jointlife/analyses/crack/crack_life.h"

#include <algorithm>

namespace jointlife {
namespace {

Series lengthsOf(Message name, const CrackHistory& history, const BlockSize& size)
{
    Series series{std::move(name)};
    for (const auto& [blocks, crack] : history.points) {
        series.points.push_back({size.shown(blocks), crack.length});
    }
    return series;
}

void addInspectionMarks(Plot& plot, const CrackInputs& in, const CrackLife& life,
                        const BlockSize& size)
{
    constexpr std::size_t mostMarked = 30;
    const std::vector<Point> curve = plot.series.front().points;
    const double end = size.shown(life.history().blocks());
    const double interval =
        size.shown(life.blocksFromDetectable.value_or(0.0)) / in.inspectionFactor;
    Series marks{"Inspections", {}, SeriesStyle::Points, 1};
    for (double at = end / in.inspectionFactor;
         at < (1.0 - 1e-3) * end && marks.points.size() < mostMarked;
         at += interval > 0.0 ? interval : end) {
        marks.points.push_back({at, interpolate(curve, at, Interpolation::Linear)});
    }
    plot.series.push_back(std::move(marks));
}

Plot growthPlot(const CrackInputs& in, const CrackLife& life, const BlockSize& size)
{
    Plot plot{{.label = size.unit(), .lowest = 0.0},
              axisOf("Crack length", Quantity::Length),
              {lengthsOf("Length c", life.history(), size)}};
    plot.y.lowest = 0.0;
    plot.y.highest = 1.12 * std::max(life.problem.endLength, life.problem.start.length);
    if (life.problem.start.depth) {
        Series& depths = plot.series.emplace_back(Series{"Depth a", {}, SeriesStyle::Line, 2});
        for (const auto& [blocks, crack] : life.history().points) {
            if (crack.depth) {
                depths.points.push_back({size.shown(blocks), *crack.depth});
                plot.y.highest = std::max(plot.y.highest.value_or(0.0), 1.12 * *crack.depth);
            }
        }
    }
    if (life.retarded) {
        Series& steady = plot.series.emplace_back(lengthsOf("Unretarded", life.steady, size));
        steady.style = SeriesStyle::Dashed;
        steady.colour = mutedColour;
    }
    addInspectionMarks(plot, in, life, size);
    plot.markers.push_back(
        {Marker::Direction::Level, life.problem.endLength,
         life.problem.endLength < life.critical.length ? "Final length" : "Critical"});
    if (const auto length = life.detectableLength) {
        plot.markers.push_back({Marker::Direction::Level, *length, "Detectable"});
    }
    return plot;
}

/// Of through cracks, from the first one to a little past the last.
std::vector<double> lengthsShown(const CrackLife& life)
{
    const double first = life.problem.start.length;
    const double last = std::max(life.critical.length, first);
    return linearlySpaced(0.5 * first,
                          std::min(1.3 * last, 0.4 * last + 0.6 * life.site.strip.ligament()), 120);
}

Plot intensityPlot(const CrackLife& life)
{
    Plot plot{axisOf("Crack length", Quantity::Length),
              axisOf("K", Quantity::StressIntensity),
              {{"On the face"}, {"In the bore", {}, SeriesStyle::Line, 2}}};
    plot.x.lowest = plot.y.lowest = 0.0;
    for (const GrowthPoint& point : life.history().points) {
        const FrontValues k = life.site.strip.intensity(point.crack);
        plot.series[0].points.push_back({point.crack.length, life.highestStress * k.face});
        if (point.crack.depth) {
            plot.series[1].points.push_back({point.crack.length, life.highestStress * k.bore});
        }
    }
    plot.series[0].name = life.problem.start.depth ? plot.series[0].name : "";
    plot.series[0].style =
        life.history().points.size() > 1 ? SeriesStyle::Line : SeriesStyle::Points;
    if (const auto toughness = life.problem.law.toughness) {
        plot.markers.push_back({Marker::Direction::Level, *toughness, "Toughness Kc"});
        plot.y.highest = 1.12 * std::max(*toughness, plot.series[0].points.front().y);
    } else if (life.critical.by == CriticalBy::Ligament) {
        plot.y.highest = std::max(10.0 * plot.series[0].points.front().y, 1.0);
    }
    return plot;
}

Plot residualStrengthPlot(const CrackLife& life)
{
    const CrackedStrip& strip = life.site.strip;
    const GrowthLaw& law = life.problem.law;
    Plot plot{axisOf("Length of a through crack", Quantity::Length),
              axisOf("Gross stress", Quantity::Stress),
              {},
              {{Marker::Direction::Level, life.problem.limitStress, "Limit stress"},
               {Marker::Direction::Upright, life.critical.length, "Critical", true}}};
    plot.x.lowest = plot.y.lowest = 0.0;
    if (const auto toughness = law.toughness) {
        plot.series.push_back({"Fracture", sampled(lengthsShown(life), [&](double c) {
                                   return *toughness / strip.intensity({c}).face;
                               })});
    }
    if (const auto strength = law.yieldStrength) {
        plot.series.push_back(
            {"Net-section yield",
             sampled(lengthsShown(life),
                     [&](double c) { return strip.netYieldStress(c, *strength); }),
             SeriesStyle::Line, 1});
    }
    return plot;
}

/// At the ratio of the level that grows the first crack most, with the stretch that it passes over.
Plot usedLawPlot(const CrackLife& life)
{
    const GrowthRate rate(life.problem.law);
    const auto rateOf = [&](const LoadLevel& level, const Crack& crack) {
        const double k = life.site.strip.intensity(crack).face;
        return Point{k * (level.max - level.min), rate(k * level.max, k * level.min, crack.length)};
    };
    const Crack& start = life.problem.start;
    const double firstK = life.site.strip.intensity(start).face;
    const LoadLevel worst = std::ranges::max(life.problem.cycles, {}, [&](const LoadLevel& level) {
        return std::pair(level.cycles * rate(firstK * level.max, firstK * level.min, start.length),
                         level.amplitude());
    });
    Plot plot = growthLawPlot(life.problem.law);
    plot.series = {
        growthCurve(life.problem.law, worst.max > 0.0 ? worst.min / worst.max : 0.0, mutedColour),
        {"Used by the most harmful level"}};
    for (const GrowthPoint& point : life.history().points) {
        plot.series[1].points.push_back(rateOf(worst, point.crack));
    }
    return plot;
}

} // namespace

void showCrackLife(Results& results, const CrackInputs& in, const CrackLife& life,
                   const BlockSize& size)
{
    results.show("Growth", "growth",
                 life.site.hole.empty() ? "Crack length"
                                        : compose("Crack length at hole {}", life.site.hole),
                 growthPlot(in, life, size));
    results.show("Growth", "front",
                 size.flights ? "The crack's front, marked in flights"
                              : "The crack's front, marked in cycles",
                 crackFrontSketch(life, size));
    results.show("Strength", "intensity", "Stress intensity at the spectrum's maximum",
                 intensityPlot(life));
    if (life.problem.law.toughness || life.problem.law.yieldStrength) {
        results.show("Strength", "residual_strength", "Residual strength",
                     residualStrengthPlot(life));
    }
    results.show("Law", "law", compose("Growth law: {}", nameOf(life.problem.law.form)),
                 usedLawPlot(life));
    ResultTable table{{{"blocks", "Blocks"},
                       {"cycles", "Cycles"},
                       {"length", "Length c", Quantity::Length},
                       {"depth", "Depth a", Quantity::Length},
                       {"k", "K", Quantity::StressIntensity}}};
    for (const auto& [blocks, crack] : life.history().points) {
        table.rows.push_back({blocks, blocks * size.cycles, crack.length,
                              crack.depth.value_or(life.site.strip.thickness),
                              life.highestStress * life.site.strip.intensity(crack).face});
    }
    results.show("Tables", "history", "The crack's growth", std::move(table));
}

} // namespace jointlife

#include "jointlife/widgets/plots/plot_ranges.h"

#include <algorithm>

namespace jointlife {

namespace {

struct Extent {
    std::vector<double> xs;
    std::vector<double> ys;
};

void addSeries(Extent& extent, const Plot& plot, const Series& series, bool hasBars)
{
    const double barRoom = plot.x.scale == AxisScale::Log ? 4.0 : 1.2; // for its value
    if (series.style == SeriesStyle::Bars || series.style == SeriesStyle::Columns) {
        (hasBars ? extent.xs : extent.ys).push_back(0.0);
    }
    for (const Point& point : series.points) {
        extent.xs.insert(extent.xs.end(), {hasBars ? point.x * barRoom : point.x,
                                           hasBars ? point.x / 2.0 : point.x});
        extent.ys.push_back(point.y);
        if (series.handles && plot.y.scale == AxisScale::Log) {
            extent.ys.push_back(2.0 * point.y); // room to drag it up
        }
    }
}

void makeRoomOnManyDecades(std::vector<double>& xs, const Plot& plot)
{
    std::erase_if(xs, [](double x) { return !isDrawable(x, AxisScale::Log); });
    if (xs.empty()) {
        return;
    }
    auto [least, most] = std::ranges::minmax(xs);
    for (const Marker& marker : plot.markers) {
        least = marker.position > 0.0 ? std::min(least, marker.position) : least;
    }
    xs.push_back(std::max(most, most / 4.0 * std::pow(most / least, 0.2)));
}

AxisRange exactly(const Axis& axis, const std::vector<double>& values)
{
    const AxisRange range{axis.lowest.value_or(values.front()) / axis.unit.factor,
                          axis.highest.value_or(values.back()) / axis.unit.factor};
    return isDrawable(range.lowest, axis.scale) && range.lowest < range.highest
               ? range
               : fittingRange(axis, values, AxisDirection::Level);
}

} // namespace

std::pair<AxisRange, AxisRange> rangesOf(const Plot& plot)
{
    if (plot.map) {
        return {exactly(plot.x, plot.map->xs), exactly(plot.y, plot.map->ys)};
    }
    const bool hasBars = std::ranges::any_of(plot.series, [](const Series& series) {
        return series.style == SeriesStyle::Bars || series.style == SeriesStyle::Steps;
    });
    Extent extent;
    for (const Series& series : plot.series) {
        addSeries(extent, plot, series, hasBars);
    }
    if (hasBars && !extent.xs.empty() && std::ranges::min(extent.xs) < 0.0) {
        extent.xs.push_back(std::ranges::min(extent.xs) - 0.08 * std::ranges::max(extent.xs));
    }
    for (const Marker& marker : plot.markers) {
        const bool isUpright = marker.direction == Marker::Direction::Upright;
        (isUpright ? extent.xs : extent.ys)
            .push_back(marker.position * (isUpright && hasBars ? 1.4 : 1.0));
    }
    if (hasBars && plot.x.scale == AxisScale::Log) {
        makeRoomOnManyDecades(extent.xs, plot);
    }
    for (const CallOut& callOut : plot.callOuts) {
        extent.xs.push_back(callOut.annotation.x);
        extent.ys.push_back(callOut.annotation.y);
    }
    AxisRange y = fittingRange(plot.y, extent.ys, AxisDirection::Upright);
    // Above a ranking's bars a marker's label needs room of its own.
    if (!plot.y.categories.empty() && !plot.markers.empty()) {
        y.lowest -= 0.1 * (y.highest - y.lowest);
    }
    return {fittingRange(plot.x, extent.xs, AxisDirection::Level), y};
}

} // namespace jointlife

#include "jointlife/analyses/studies/overlay.h"

#include <algorithm>

namespace jointlife {
namespace {

/// The leading curve of each analysis's plot; none unless they differ and share their axes.
std::optional<Plot> overlay(const Pane& pane, const std::vector<LinkedItem>& items)
{
    const auto* first = std::get_if<Plot>(&pane.content);
    if (first == nullptr || !first->x.categories.empty() || !first->y.categories.empty()) {
        return std::nullopt;
    }
    Plot plot{first->x, first->y};
    for (const LinkedItem& item : items) {
        const Pane* own = item.results->pane(pane.key);
        const auto* theirs = own != nullptr ? std::get_if<Plot>(&own->content) : nullptr;
        if (theirs == nullptr || theirs->x.label != plot.x.label ||
            theirs->y.label != plot.y.label) {
            return std::nullopt;
        }
        const auto curve = std::ranges::find_if(theirs->series, [](const Series& series) {
            return series.colour != mutedColour &&
                   (series.style == SeriesStyle::Line || series.style == SeriesStyle::Area);
        });
        if (curve == theirs->series.end()) {
            return std::nullopt;
        }
        plot.series.push_back( // more than two fills would muddy each other
            {item.name, curve->points, items.size() > 2 ? SeriesStyle::Line : curve->style,
             static_cast<int>(plot.series.size())});
    }
    plot.x.lowest = plot.x.highest = plot.y.highest = std::nullopt;
    return std::ranges::count(plot.series, plot.series[0].points, &Series::points) <
                   std::ssize(plot.series)
               ? std::optional(plot)
               : std::nullopt;
}

} // namespace

void showOverlays(Results& results, const std::vector<LinkedItem>& items)
{
    for (int shown = 0; const Pane& pane : items.front().results->panes) {
        if (const auto plot = shown < 4 ? overlay(pane, items) : std::nullopt) {
            results.show("Curves", "plot_" + pane.key, pane.title, *plot);
            ++shown;
        }
    }
}

} // namespace jointlife

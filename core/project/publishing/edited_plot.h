#pragma once

#include "jointlife/project/publishing/evaluated_item.h"

namespace jointlife {

/// A series that a user can name, with those that belong to it: the unnamed ones of its colour that
/// follow, such as its dashed ends and its handles.
struct Curve {
    std::string key; ///< stays the same while the numbers in its name change
    Message name;
    std::size_t first = 0;
    std::size_t count = 1;
};

/// All but a baseline's ghosts.
std::vector<Curve> curvesOf(const Plot& plot);

/// Whether it is a line or points, and so can be drawn in another way, or on another plot.
bool isRestylable(SeriesStyle style);

/// As an annotation names it.
std::string keyOf(const Overlay& overlay);

struct OverlayOffer {
    Overlay overlay;
    Message figure;
    Message name;
};

/// The curves of the project's other plots whose axes measure what this one's do.
std::vector<OverlayOffer> overlaysFor(const Plot& plot, const std::string& pane,
                                      const EvaluatedItem& source);

/// A plot with the user's edits, as the present results make them.
struct EditedPlot {
    Plot plot;
    std::vector<std::string> keys{}; ///< of each series' curve; empty for a ghost
};

EditedPlot edited(const Plot& plot, const FigureSettings& settings, const EvaluatedItem& source);

/// For print and for an audience, where nothing is dragged.
void dropHandles(Plot& plot);

/// Whether the axis can show such a value.
bool measures(const Axis& axis, Quantity quantity);

/// Such as "200 Hz, 41.2 MPa", or "Row 1: 1383 N" for a bar.
Message readingAt(const Plot& plot, Point point);

} // namespace jointlife

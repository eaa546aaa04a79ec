#pragma once

#include "jointlife/model/scene.h"
#include "jointlife/model/value.h"
#include "jointlife/numerics/interpolation.h"
#include "jointlife/numerics/units.h"

#include <optional>

namespace jointlife {

enum class AxisScale { Linear, Log };

/// Values and limits are in base units; `unit` is what the axis shows.
struct Axis {
    std::string label{};
    Unit unit{};
    AxisScale scale = AxisScale::Linear;
    std::optional<double> lowest{};        ///< else from the data
    std::optional<double> highest{};       ///< else from the data
    std::vector<std::string> categories{}; ///< names for the positions 0, 1, 2 …
    bool isWhole = false;                  ///< it counts things, so only whole numbers are marked
};

inline Axis axisOf(std::string label, Quantity quantity, AxisScale scale = AxisScale::Linear)
{
    return {std::move(label), readableUnit(quantity, 0.0), scale};
}

enum class SeriesStyle {
    Line,
    Dashed,
    Area,
    Points,
    OpenPoints,
    Columns, ///< upright bars, at x
    Bars,    ///< level bars, at y
    Steps,   ///< a waterfall's level bars, each between a pair of points
};

/// Says that a series' points are rows of an input table, and so can be dragged.
struct PointHandles {
    std::optional<ItemId> item{}; ///< none for the item that made the plot
    std::string table{};
    std::string xColumn{};
    std::string yColumn{};
    std::vector<std::size_t> rows{}; ///< one for each point
};

/// A series with this colour is drawn in grey, as background to the others.
constexpr int mutedColour = -1;

struct Series {
    std::string name{}; ///< empty keeps it out of the legend
    std::vector<Point> points{};
    SeriesStyle style = SeriesStyle::Line;
    int colour = 0; ///< a place in the theme's palette
    std::optional<PointHandles> handles{};
};

/// A labelled line across the plot.
struct Marker {
    enum class Direction { Upright, Level };

    Direction direction = Direction::Upright;
    double position = 0.0;
    std::string label{};
    bool labelsLeft = false; ///< of an upright line
};

struct Plot {
    Axis x{};
    Axis y{};
    std::vector<Series> series{};
    std::vector<Marker> markers{};
};

/// What a user has changed about one figure. It is saved with the item.
struct FigureSettings {
    std::optional<AxisScale> xScale{};
    std::optional<AxisScale> yScale{};
    SceneSettings scene{};

    bool operator==(const FigureSettings&) const = default;
};

using FigureSettingsByPane = std::map<std::string, FigureSettings, std::less<>>;

} // namespace jointlife

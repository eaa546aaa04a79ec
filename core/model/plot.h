#pragma once

#include "jointlife/base/units.h"
#include "jointlife/model/result_table.h"
#include "jointlife/model/scene.h"
#include "jointlife/model/value.h"
#include "jointlife/numerics/interpolation.h"

#include <optional>

namespace jointlife {

enum class AxisScale { Linear, Log };

/// Values and limits are in base units; `unit` is what the axis shows.
struct Axis {
    Message label{};
    Unit unit{};
    AxisScale scale = AxisScale::Linear;
    std::optional<double> lowest{};  ///< else from the data
    std::optional<double> highest{}; ///< else from the data
    Messages categories{};           ///< names for the positions 0, 1, 2 …
    bool isWhole = false;            ///< it counts things, so only whole numbers are marked
};

inline Axis axisOf(Message label, Quantity quantity, AxisScale scale = AxisScale::Linear)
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
    Dotted,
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
    Message name{}; ///< empty keeps it out of the legend
    std::vector<Point> points{};
    SeriesStyle style = SeriesStyle::Line;
    int colour = 0; ///< a place in the theme's palette
    std::optional<PointHandles> handles{};
    bool isGhost = false; ///< of a baseline, drawn faintly
    Messages labels{};    ///< beside its points, where it has any
    double weight = 1.0;  ///< a factor on its line's width and its points' size
};

/// A labelled line across the plot.
struct Marker {
    enum class Direction { Upright, Level };

    Direction direction = Direction::Upright;
    double position = 0.0;
    Message label{};
    bool labelsLeft = false; ///< of an upright line
    bool isLimit = false;    ///< the user's own, which is drawn boldly
};

/// What a user has added to a plot. Places are in base units.
struct Annotation {
    enum class Form { Label, Arrow, ReadOut, LevelLine, UprightLine };

    Form form = Form::Label;
    std::string text{}; ///< with live numbers in braces
    double x = 0.0;
    double y = 0.0;
    std::string series{}; ///< the key of the curve that it rides on, at x
    std::string result{}; ///< the key of the value that a line stands at
    /// From its point to its text, in lines of text, right and down. None has a place found.
    std::optional<std::array<double, 2>> offset{};

    bool isLine() const { return form == Form::LevelLine || form == Form::UprightLine; }
    bool operator==(const Annotation&) const = default;
};

/// An annotation as the present results have it.
struct CallOut {
    Annotation annotation;
    std::size_t number = 0; ///< its place among the figure's annotations
};

/// Values over a grid, drawn as contours. NaN is a point that failed.
struct ContourMap {
    std::vector<double> xs; ///< rising, as are the ys
    std::vector<double> ys;
    std::vector<double> values; ///< along x for one y after another
    Axis z;
    std::optional<double> required{}; ///< a level that gets a contour of its own
};

enum class LegendPlace { Above, TopRight, TopLeft, BottomRight, BottomLeft, None };

struct Plot {
    Axis x{};
    Axis y{};
    std::vector<Series> series{};
    std::vector<Marker> markers{};
    std::optional<ContourMap> map{};
    LegendPlace legend = LegendPlace::Above;
    bool isPolar =
        false; ///< x and y are a vector's parts, drawn to one scale over rings and spokes
    std::vector<CallOut> callOuts{};
};

/// Blank parts are the analysis's own. Limits are in base units.
struct AxisSettings {
    std::string label{};
    std::optional<double> lowest{};
    std::optional<double> highest{};

    bool operator==(const AxisSettings&) const = default;
};

/// How a figure is written to a file.
struct PrintSettings {
    double width = 170.0; ///< mm
    double height = 90.0;
    double resolution = 300.0; ///< dots per inch
    double fontSize = 9.0;     ///< points
    std::string font{};        ///< empty for the window's
    bool isMonochrome = false;
    bool showsTitle = true;

    bool operator==(const PrintSettings&) const = default;
};

/// Blank parts are the analysis's own.
struct SeriesLook {
    std::string name{};
    std::optional<int> colour{};
    std::optional<SeriesStyle> style{};
    double weight = 1.0;
    bool isHidden = false;

    bool operator==(const SeriesLook&) const = default;
};

struct FigureLink {
    ItemId item{};
    std::string pane{};

    bool operator==(const FigureLink&) const = default;
};

/// A curve of another plot.
struct Overlay {
    FigureLink from{};
    std::string series{};
    SeriesLook look{};

    bool operator==(const Overlay&) const = default;
};

/// What a user has changed about one figure. It is saved with the item.
struct FigureSettings {
    std::optional<AxisScale> xScale{};
    std::optional<AxisScale> yScale{};
    SceneSettings scene{};
    std::string title{};
    AxisSettings x{};
    AxisSettings y{};
    LegendPlace legend = LegendPlace::Above;
    PrintSettings print{};
    std::map<std::string, SeriesLook> series{}; ///< by their keys
    std::vector<Overlay> overlays{};
    std::vector<Annotation> annotations{};
    std::vector<FigureLink> panels{}; ///< printed with it, as (b), (c) …
    int panelColumns = 2;

    bool operator==(const FigureSettings&) const = default;
};

Plot withSettings(Plot plot, const FigureSettings& settings);

/// Adds what has changed since `before`, if their axes mean the same.
void addGhosts(Plot& plot, const Plot& before);

/// Every point, with its series.
ResultTable numbersOf(const Plot& plot);

using FigureSettingsByPane = std::map<std::string, FigureSettings, std::less<>>;

} // namespace jointlife

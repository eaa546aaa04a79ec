#include "jointlife/project/publishing/edited_plot.h"

#include "jointlife/project/publishing/live_text.h"

#include <algorithm>

namespace jointlife {

namespace {

bool measureTheSame(const Axis& one, const Axis& other)
{
    if (!one.categories.empty() || !other.categories.empty()) {
        return false;
    }
    if (one.unit.symbol.empty() || other.unit.symbol.empty()) {
        return one.unit.symbol == other.unit.symbol && one.label == other.label;
    }
    // Of a time, one plot may have minutes and another hours.
    return one.unit.symbol == other.unit.symbol ||
           (measures(one, Quantity::Time) && measures(other, Quantity::Time));
}

const Plot* plotToOverlay(const Plot& plot, const Pane* pane)
{
    const Plot* other = pane != nullptr ? std::get_if<Plot>(&pane->content) : nullptr;
    return other != nullptr && other->isPolar == plot.isPolar && measureTheSame(plot.x, other->x) &&
                   measureTheSame(plot.y, other->y)
               ? other
               : nullptr;
}

void addCurve(EditedPlot& to, const Plot& from, const Curve& curve, const SeriesLook& look)
{
    for (std::size_t i = 0; i < curve.count && !look.isHidden; ++i) {
        Series& series = to.plot.series.emplace_back(from.series[curve.first + i]);
        series.colour = look.colour.value_or(series.colour);
        series.weight = series.handles ? 1.0 : look.weight;
        if (i == 0 && !look.name.empty()) {
            series.name = look.name;
        }
        if (i == 0 && look.style && isRestylable(series.style) && isRestylable(*look.style)) {
            series.style = *look.style;
        }
        to.keys.push_back(curve.key);
    }
}

int freeColourIn(const Plot& plot)
{
    int colour = 0;
    while (std::ranges::count(plot.series, colour, &Series::colour) > 0) {
        ++colour;
    }
    return colour;
}

/// A limit that the analysis has set for its own curves must not cut off another's.
void widen(Axis& axis, const Axis& other)
{
    axis.lowest = axis.lowest && other.lowest ? std::min(axis.lowest, other.lowest) : std::nullopt;
    axis.highest =
        axis.highest && other.highest ? std::max(axis.highest, other.highest) : std::nullopt;
}

void addOverlay(EditedPlot& to, const Overlay& overlay, const EvaluatedItem& source)
{
    const Plot* other = plotToOverlay(to.plot, source.paneAt(overlay.from));
    const std::vector<Curve> curves = other != nullptr ? curvesOf(*other) : std::vector<Curve>();
    const auto found = std::ranges::find(curves, overlay.series, &Curve::key);
    if (found == curves.end() || overlay.look.isHidden) {
        return;
    }
    SeriesLook look = overlay.look;
    look.colour = look.colour.value_or(freeColourIn(to.plot));
    if (other->series[found->first].style ==
        SeriesStyle::Area) { // two fills would muddy each other
        look.style = look.style.value_or(SeriesStyle::Line);
    }
    const std::size_t first = to.plot.series.size();
    addCurve(to, *other, {keyOf(overlay), {}, found->first, found->count}, look);
    Series& lead = to.plot.series[first];
    if (const std::string item = source.project.nameOf(overlay.from.item); look.name.empty()) {
        lead.name = lead.name.empty() ? Message(item) : compose("{}: {}", item, lead.name);
    }
    for (std::size_t i = to.plot.series.size(); i-- > first;) {
        if (to.plot.series[i].handles) { // they would move another item's points
            to.plot.series.erase(to.plot.series.begin() + static_cast<std::ptrdiff_t>(i));
            to.keys.pop_back();
        }
    }
    if (const auto place = static_cast<std::ptrdiff_t>(first);
        look.colour == mutedColour) { // grey is background
        std::ranges::rotate(to.plot.series, to.plot.series.begin() + place);
        std::ranges::rotate(to.keys, to.keys.begin() + place);
    }
    widen(to.plot.x, other->x);
    widen(to.plot.y, other->y);
}

/// Beside another item's curve, the plot's own needs a name too.
void nameOwnCurve(EditedPlot& shown, const std::string& item)
{
    const auto own = std::ranges::find(shown.plot.series, false, &Series::isGhost);
    if (own != shown.plot.series.end() && own->name.empty()) {
        own->name = item;
    }
}

double along(const Axis& axis, double value)
{
    return axis.scale == AxisScale::Log ? std::log(value) : value;
}

/// Where the series is at the annotation's x, as it is drawn. A loop is there more than once.
void addCrossings(std::vector<Point>& found, const Plot& plot, const Series& series, Point near)
{
    const bool isLevel = series.style == SeriesStyle::Bars || series.style == SeriesStyle::Steps;
    const bool isLine = isRestylable(series.style) && series.style != SeriesStyle::Points &&
                        series.style != SeriesStyle::OpenPoints;
    if (!isLine && !series.points.empty()) {
        // Of a waterfall's two points, the later is its end.
        found.push_back(*std::ranges::min_element(
            series.points.rbegin(), series.points.rend(), {},
            [&](Point point) { return std::abs(isLevel ? point.y - near.y : point.x - near.x); }));
    }
    for (std::size_t i = 1; isLine && i < series.points.size(); ++i) {
        const Point a = series.points[i - 1];
        const Point b = series.points[i];
        const double share = (along(plot.x, near.x) - along(plot.x, a.x)) /
                             (along(plot.x, b.x) - along(plot.x, a.x));
        const double y = std::lerp(along(plot.y, a.y), along(plot.y, b.y), share);
        if (share >= 0.0 && share <= 1.0 && std::isfinite(y)) {
            found.push_back({near.x, plot.y.scale == AxisScale::Log ? std::exp(y) : y});
        }
    }
}

/// None once its curve has gone, or no longer reaches there.
std::optional<Point> pointOf(const Annotation& annotation, const EditedPlot& shown)
{
    const Point near{annotation.x, annotation.y};
    std::vector<Point> found;
    for (std::size_t i = 0; i < shown.keys.size(); ++i) {
        if (shown.keys[i] == annotation.series && !shown.plot.series[i].handles) {
            addCrossings(found, shown.plot, shown.plot.series[i], near);
        }
    }
    if (annotation.series.empty() || found.empty()) {
        return annotation.series.empty() ? std::optional(near) : std::nullopt;
    }
    return std::ranges::min(found, {}, [&](Point point) { return std::abs(point.y - near.y); });
}

void addLine(Plot& plot, const Annotation& line, const Results* results)
{
    const bool isLevel = line.form == Annotation::Form::LevelLine;
    std::optional<double> position = isLevel ? line.y : line.x;
    if (!line.result.empty()) {
        position = results != nullptr ? results->value(line.result) : std::nullopt;
    }
    if (position) {
        plot.markers.push_back(
            {.direction = isLevel ? Marker::Direction::Level : Marker::Direction::Upright,
             .position = *position,
             .label = line.text.empty()
                          ? formatQuantity(*position, (isLevel ? plot.y : plot.x).unit)
                          : Message(line.text),
             .isLimit = true});
    }
}

void addAnnotation(EditedPlot& shown, CallOut callOut, const EvaluatedItem& source)
{
    Annotation& annotation = callOut.annotation;
    annotation.text = withLiveNumbers(annotation.text, source);
    if (annotation.isLine()) {
        addLine(shown.plot, annotation, source.results());
    } else if (const auto point = pointOf(annotation, shown)) {
        annotation.x = point->x;
        annotation.y = point->y;
        if (annotation.form == Annotation::Form::ReadOut) {
            annotation.text +=
                (annotation.text.empty() ? "" : ": ") + readingAt(shown.plot, *point).translated();
        }
        shown.plot.callOuts.push_back(std::move(callOut));
    }
}

Message coordinateOn(const Axis& axis, double value)
{
    if (axis.categories.empty()) {
        return formatQuantity(value, axis.unit);
    }
    const auto last = static_cast<double>(axis.categories.size() - 1);
    return axis.categories[std::lround(std::clamp(value, 0.0, last))];
}

} // namespace

std::vector<Curve> curvesOf(const Plot& plot)
{
    std::vector<Curve> curves;
    int unnamed = 0;
    for (std::size_t i = 0; i < plot.series.size(); ++i) {
        const Series& series = plot.series[i];
        if (series.isGhost) {
            continue;
        }
        if (series.name.empty() && !curves.empty() &&
            plot.series[curves.back().first].colour == series.colour) {
            ++curves.back().count;
        } else if (series.name.empty()) {
            ++unnamed;
            curves.push_back({fmt::format("#{}", unnamed),
                              unnamed == 1 && !plot.y.label.empty() ? plot.y.label
                                                                    : compose("Series {}", unnamed),
                              i});
        } else {
            const std::string pattern = series.name.pattern();
            const bool isOwn = !series.name.isVerbatim() &&
                               std::ranges::count_if(plot.series, [&](const Series& other) {
                                   return other.name.pattern() == pattern;
                               }) == 1;
            curves.push_back(
                {isOwn && !pattern.empty() ? pattern : series.name.english(), series.name, i});
        }
    }
    return curves;
}

bool isRestylable(SeriesStyle style)
{
    return style != SeriesStyle::Bars && style != SeriesStyle::Columns &&
           style != SeriesStyle::Steps;
}

std::string keyOf(const Overlay& overlay)
{
    return fmt::format("{}/{}/{}", overlay.from.item.number, overlay.from.pane, overlay.series);
}

std::vector<OverlayOffer> overlaysFor(const Plot& plot, const std::string& pane,
                                      const EvaluatedItem& source)
{
    std::vector<OverlayOffer> offers;
    for (const auto& item : source.project.items()) {
        const auto& results = source.evaluation.of(item->id).results;
        for (std::size_t i = 0; results && i < results->panes.size(); ++i) {
            const Pane& theirs = results->panes[i];
            const Plot* other = plotToOverlay(plot, &theirs);
            if (other == nullptr || (item->id == source.id && theirs.key == pane)) {
                continue;
            }
            for (const Curve& curve : curvesOf(*other)) {
                const Series& lead = other->series[curve.first];
                if (isRestylable(lead.style) && !lead.points.empty() && !lead.handles) {
                    offers.push_back({{{item->id, theirs.key}, curve.key},
                                      compose("{} › {}", item->name, theirs.title),
                                      curve.name});
                }
            }
        }
    }
    return offers;
}

EditedPlot edited(const Plot& plot, const FigureSettings& settings, const EvaluatedItem& source)
{
    EditedPlot shown{plot};
    std::erase_if(shown.plot.series, [](const Series& series) { return !series.isGhost; });
    shown.keys.resize(shown.plot.series.size());
    for (const Curve& curve : curvesOf(plot)) {
        const auto look = settings.series.find(curve.key);
        addCurve(shown, plot, curve, look != settings.series.end() ? look->second : SeriesLook());
    }
    if (!settings.overlays.empty()) {
        nameOwnCurve(shown, source.project.nameOf(source.id));
    }
    for (const Overlay& overlay : settings.overlays) {
        addOverlay(shown, overlay, source);
    }
    shown.plot = withSettings(std::move(shown.plot), settings);
    for (std::size_t i = 0; i < settings.annotations.size(); ++i) {
        addAnnotation(shown, {settings.annotations[i], i}, source);
    }
    return shown;
}

void dropHandles(Plot& plot)
{
    std::erase_if(plot.series, [](const Series& series) { return series.handles.has_value(); });
}

bool measures(const Axis& axis, Quantity quantity)
{
    return axis.categories.empty() &&
           (axis.unit.symbol.empty()
                ? quantity == Quantity::Number || quantity == Quantity::Cycles
                : std::ranges::count(unitsOf(quantity), axis.unit.symbol, &Unit::symbol) > 0);
}

Message readingAt(const Plot& plot, Point point)
{
    const Message x = coordinateOn(plot.x, point.x);
    const Message y = coordinateOn(plot.y, point.y);
    if (!plot.y.categories.empty()) {
        return compose("{}: {}", y, x);
    }
    return plot.x.categories.empty() && !plot.x.isWhole ? compose("{}, {}", x, y)
                                                        : compose("{}: {}", x, y);
}

} // namespace jointlife

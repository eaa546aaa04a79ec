#include "jointlife/io/json/figures_json.h"

#include "jointlife/io/json/struct_json.h"

namespace jointlife {

template <>
struct JsonKeys<AxisScale> {
    static constexpr std::array names{"linear", "log"};
};

template <>
struct JsonKeys<LegendPlace> {
    static constexpr std::array names{"above",        "top-right",   "top-left",
                                      "bottom-right", "bottom-left", "none"};
};

template <>
struct JsonKeys<SeriesStyle> {
    static constexpr std::array names{"line",    "dashed", "area",  "points", "open-points",
                                      "columns", "bars",   "steps", "dotted"};
};

template <>
struct JsonKeys<Annotation::Form> {
    static constexpr std::array names{"label", "arrow", "read-out", "level-line", "upright-line"};
};

template <>
struct JsonKeys<Viewpoint> {
    static void each(auto& s, const auto& visit)
    {
        visit("azimuth", s.azimuth);
        visit("elevation", s.elevation);
        visit("centre", s.centre);
        visit("half_width", s.halfWidth);
        visit("half_height", s.halfHeight);
        visit("close_up", s.isCloseUp);
    }
};

template <>
struct JsonKeys<ColourRange> {
    static void each(auto& s, const auto& visit)
    {
        visit("from", s.lowest);
        visit("to", s.highest);
    }
};

template <>
struct JsonKeys<SceneSettings> {
    static void each(auto& s, const auto& visit)
    {
        visit("component", s.component);
        visit("deformation_scale", s.deformationScale);
        visit("animated", s.animated);
        visit("bands", s.bands);
        visit("edges", s.edges);
        visit("pins", s.pins);
        visit("loads", s.loads);
        visit("deformed", s.deformed);
        visit("section", s.section);
        visit("explosion", s.explosion);
        visit("step", s.step);
        visit("hidden_bodies", s.hiddenBodies);
        visit("worst", s.worstSpots);
        visit("arrows", s.spotForces);
        visit("camera", s.viewpoint);
        visit("probes", s.probes);
        visit("colours", s.colourRanges);
    }
};

template <>
struct JsonKeys<AxisSettings> {
    static void each(auto& s, const auto& visit)
    {
        visit("label", s.label);
        visit("from", s.lowest);
        visit("to", s.highest);
    }
};

template <>
struct JsonKeys<PrintSettings> {
    static void each(auto& s, const auto& visit)
    {
        visit("width", s.width);
        visit("height", s.height);
        visit("resolution", s.resolution);
        visit("font_size", s.fontSize);
        visit("font", s.font);
        visit("monochrome", s.isMonochrome);
        visit("title", s.showsTitle);
    }
};

template <>
struct JsonKeys<SeriesLook> {
    static void each(auto& s, const auto& visit)
    {
        visit("name", s.name);
        visit("colour", s.colour);
        visit("style", s.style);
        visit("weight", s.weight);
        visit("hidden", s.isHidden);
    }
};

template <>
struct JsonKeys<Overlay> {
    static void each(auto& s, const auto& visit)
    {
        visit("from", s.from);
        visit("series", s.series);
        visit("look", s.look);
    }
};

template <>
struct JsonKeys<Annotation> {
    static void each(auto& s, const auto& visit)
    {
        visit("form", s.form);
        visit("text", s.text);
        visit("x", s.x);
        visit("y", s.y);
        visit("series", s.series);
        visit("result", s.result);
        visit("offset", s.offset);
    }
};

template <>
struct JsonKeys<FigureSettings> {
    static void each(auto& s, const auto& visit)
    {
        visit("x_scale", s.xScale);
        visit("y_scale", s.yScale);
        visit("scene", s.scene);
        visit("title", s.title);
        visit("x", s.x);
        visit("y", s.y);
        visit("legend", s.legend);
        visit("print", s.print);
        visit("series", s.series);
        visit("overlays", s.overlays);
        visit("annotations", s.annotations);
        visit("panels", s.panels);
        visit("panel_columns", s.panelColumns);
    }
};

namespace {

bool isUsable(const SeriesLook& look)
{
    return look.weight >= 0.1 && look.weight <= 10.0 && look.colour.value_or(0) >= mutedColour;
}

bool isUsable(const FigureSettings& settings)
{
    const PrintSettings& print = settings.print;
    const Viewpoint view = settings.scene.viewpoint.value_or(Viewpoint());
    return std::min({print.width, print.height, print.resolution, 5.0 * print.fontSize}) >= 20.0 &&
           std::max({print.width, print.height, print.resolution / 3.0, 5.0 * print.fontSize}) <=
               500.0 &&
           settings.panelColumns >= 1 && std::min(view.halfWidth, view.halfHeight) > 0.0 &&
           std::ranges::all_of(settings.series,
                               [](const auto& each) { return isUsable(each.second); }) &&
           std::ranges::all_of(settings.overlays,
                               [](const Overlay& each) { return isUsable(each.look); });
}

} // namespace

Json figuresToJson(const FigureSettingsByPane& figures)
{
    return settingsToJson(figures);
}

FigureSettingsByPane figuresFromJson(const Json& json)
{
    FigureSettingsByPane figures;
    readSettings(json, figures);
    for (const auto& [pane, settings] : figures) {
        if (!isUsable(settings)) {
            refuse("The figure “{}” has a size, a resolution or a font beyond all use.", pane);
        }
    }
    return figures;
}

} // namespace jointlife

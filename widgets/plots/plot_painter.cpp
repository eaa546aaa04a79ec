#include "jointlife/widgets/plots/plot_painter.h"

#include "jointlife/base/text.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/plots/axis_ticks.h"
#include "jointlife/widgets/plots/contour_map.h"
#include "jointlife/widgets/plots/plot_labels.h"
#include "jointlife/widgets/plots/plot_ranges.h"
#include "jointlife/widgets/plots/polar_grid.h"

#include <qcustomplot.h>

#include <algorithm>

namespace jointlife {
namespace {

QFont smallFont()
{
    return theme().font(11);
}

/// Asks axis_ticks.h for as many ticks as the axis has room for.
class Ticker final : public QCPAxisTicker {
public:
    /// `beside` is the width of the other axis's labels.
    Ticker(const QCPAxis& axis, Axis description, int beside)
        : axis_(axis), description_(std::move(description)), beside_(beside)
    {
    }

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/,
                  int /*precision*/, QVector<double>& ticks, QVector<double>* subTicks,
                  QVector<QString>* labels) override
    {
        const QRect viewport = axis_.parentPlot()->viewport();
        const int room =
            axis_.orientation() == Qt::Horizontal
                ? (viewport.width() - std::clamp(beside_, 60, std::max(viewport.width() / 2, 60))) /
                      60
                : (viewport.height() - 50) / 30;
        std::vector<Tick> found;
        for (const Message& category : description_.categories) {
            found.push_back(
                {static_cast<double>(found.size()),
                 QFontMetrics(smallFont())
                     .elidedText(translate(category), Qt::ElideMiddle, viewport.width() * 9 / 20)});
        }
        const bool isHalfTurn =
            description_.unit.symbol == "°" && range.size() >= 180.0 && range.size() <= 720.0;
        for (int angle = -360; isHalfTurn && angle <= 360;
             angle += range.size() > 200.0 ? 90 : 30) {
            if (range.contains(angle)) {
                found.push_back(
                    {static_cast<double>(angle), QString::number(angle).replace('-', "−")});
            }
        }
        if (found.empty()) {
            found = ticksFor({range.lower, range.upper}, description_.scale,
                             std::clamp(static_cast<int>(room / theme().scale), 3, 9));
        }
        std::erase_if(found, [&](const Tick& tick) {
            return description_.isWhole && tick.position != std::round(tick.position);
        });
        ticks.clear();
        QVector<QString> texts;
        for (const Tick& tick : found) {
            ticks.push_back(tick.position);
            texts.push_back(tick.label);
        }
        if (labels != nullptr) {
            *labels = texts;
        }
        if (subTicks != nullptr) {
            *subTicks = minorTicks(range);
        }
    }

private:
    QVector<double> minorTicks(const QCPRange& range) const
    {
        QVector<double> minor;
        if (description_.scale == AxisScale::Log && range.upper / range.lower < 2e6) {
            const double first = std::pow(10.0, std::floor(std::log10(range.lower)));
            for (int i = 0; i < 8 * 9; ++i) {
                const int decade = i / 9;
                minor.push_back(first * std::pow(10.0, decade) * (1 + i % 9));
            }
            minor.removeIf([&](double position) { return !range.contains(position); });
        }
        return minor;
    }

    const QCPAxis& axis_;
    Axis description_;
    int beside_;
};

int widthOfCategories(const Axis& axis)
{
    int widest = 0;
    for (const Message& name : axis.categories) {
        widest = std::max(widest, QFontMetrics(smallFont()).horizontalAdvance(translate(name)));
    }
    return widest + 30;
}

void styleAxis(QCPAxis& axis, const Axis& description, int beside = 0)
{
    const Theme& t = theme();
    const bool hasCategories = !description.categories.empty();
    axis.setScaleType(description.scale == AxisScale::Log ? QCPAxis::stLogarithmic
                                                          : QCPAxis::stLinear);
    axis.setTicker(QSharedPointer<Ticker>::create(axis, description, beside));
    axis.setRangeReversed(hasCategories && axis.orientation() == Qt::Vertical);
    axis.setLabel(translate(labelWithUnit(description.label, description.unit)));
    axis.setLabelFont(smallFont());
    axis.setLabelColor(t.text);
    axis.setLabelPadding(3);
    axis.setTickLabelFont(smallFont());
    axis.setTickLabelColor(hasCategories ? t.text : t.muted);
    axis.setTickLabelPadding(3);
    axis.setPadding(2);
    axis.setBasePen(QPen(t.mutedSeries));
    axis.setTickPen(QPen(t.mutedSeries));
    axis.setTickLength(0, hasCategories ? 0 : 3);
    axis.setSubTickPen(Qt::NoPen);
    axis.grid()->setVisible(!hasCategories);
    axis.grid()->setPen(QPen(t.grid));
    axis.grid()->setZeroLinePen(QPen(t.border));
    axis.grid()->setSubGridVisible(true);
    axis.grid()->setSubGridPen(QPen(withAlpha(t.grid, 110)));
}

/// A bar's value, which no marker's line runs through.
QCPItemText* addText(QCustomPlot& canvas, const Plot& plot, const QString& text,
                     Qt::Alignment alignment)
{
    auto* item = new QCPItemText(&canvas);
    item->setText(text);
    item->setFont(smallFont());
    item->setColor(theme().text);
    item->setBrush(text.isEmpty() || plot.markers.empty() ? QBrush() : QBrush(theme().surface));
    item->setLayer("axes");
    item->setPadding({4, 0, 2, 0});
    item->setPositionAlignment(alignment);
    return item;
}

/// Coordinates in the axes' units. NaN leaves a gap, where a value would plunge or blow up the
/// scale.
struct Coordinates {
    Coordinates(const Plot& plot, const Series& series)
    {
        for (const Point& point : series.points) {
            if (isDrawable(point.x, plot.x.scale)) {
                x.push_back(point.x / plot.x.unit.factor);
                y.push_back(isDrawable(point.y, plot.y.scale) ? point.y / plot.y.unit.factor
                                                              : qQNaN());
            }
        }
    }

    QVector<double> x;
    QVector<double> y;
};

template <class Curve>
Curve* styled(Curve* curve, const Series& series)
{
    constexpr std::size_t mostHandlesDrawn = 60; // the rest show when the cursor comes near
    const QColor colour = withAlpha(theme().seriesColour(series.colour), series.isGhost ? 85 : 255);
    const double scale = theme().scale * series.weight;
    const bool isDashed = series.style == SeriesStyle::Dashed;
    // Without colours, or once they are used up, patterns and shapes tell the series apart.
    const auto number = static_cast<std::size_t>(std::max(series.colour, 0));
    const std::size_t look = (theme().isMonochrome ? number : number / theme().series.size()) % 4;
    constexpr std::array patterns{Qt::SolidLine, Qt::DashDotLine, Qt::DotLine, Qt::DashDotDotLine};
    constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond};
    // Qt takes seconds to outline a wide pen's path through a noisy record. Width 0 is one dot.
    constexpr std::size_t mostDrawnWide = 2500;
    const double width = scale * (isDashed ? 1.3 : 1.8);
    const Qt::PenStyle pattern =
        series.style == SeriesStyle::Dotted ? Qt::DotLine : patterns.at(look);
    curve->setPen(QPen(colour, series.points.size() > mostDrawnWide ? 0.0 : width,
                       isDashed ? Qt::DashLine : pattern, Qt::RoundCap, Qt::RoundJoin));
    if (series.style == SeriesStyle::Area && !series.isGhost) {
        curve->setBrush(withAlpha(colour, 36));
    }
    if (series.style == SeriesStyle::Points || series.style == SeriesStyle::OpenPoints) {
        curve->setLineStyle(Curve::lsNone);
        const QColor fill = series.style == SeriesStyle::Points ? colour : theme().surface;
        if (!series.handles || series.points.size() <= mostHandlesDrawn) {
            curve->setScatterStyle({shapes.at(look), QPen(colour, 1.6 * scale), fill,
                                    scale * (series.handles ? 8.0 : 6.0)});
        }
    }
    return curve;
}

QCPAbstractPlottable* addCurve(QCustomPlot& canvas, const Plot& plot, const Series& series)
{
    const Coordinates points(plot, series);
    if (std::ranges::is_sorted(points.x)) {
        QCPGraph* graph = styled(canvas.addGraph(), series);
        graph->setData(points.x, points.y, true);
        graph->setAdaptiveSampling(points.x.size() > 4000); // it is quick, but jagged
        return graph;
    }
    QCPCurve* curve = styled(new QCPCurve(canvas.xAxis, canvas.yAxis), series);
    curve->setData(points.x, points.y);
    return curve;
}

QCPAbstractPlottable* addBars(QCustomPlot& canvas, const Plot& plot, const Series& series)
{
    const bool isLevel = series.style == SeriesStyle::Bars;
    auto* bars =
        isLevel ? new QCPBars(canvas.yAxis, canvas.xAxis) : new QCPBars(canvas.xAxis, canvas.yAxis);
    const Coordinates points(plot, series);
    bars->setData(isLevel ? points.y : points.x, isLevel ? points.x : points.y);
    bars->setPen(Qt::NoPen);
    bars->setBrush(
        withAlpha(theme().seriesColour(series.colour), series.colour == mutedColour ? 150 : 220));
    if (series.isGhost) {
        bars->setPen(QPen(bars->brush().color(), 1.0, Qt::DashLine));
        bars->setBrush(Qt::NoBrush);
    }
    bars->setBaseValue((isLevel ? plot.x : plot.y).scale == AxisScale::Log ? 1e-30 : 0.0);
    const Axis& places = isLevel ? plot.y : plot.x;
    const bool hasCategories = !places.categories.empty() || places.isWhole;
    bars->setWidthType(hasCategories ? QCPBars::wtPlotCoords : QCPBars::wtAxisRectRatio);
    bars->setWidth(
        hasCategories ? 0.62 : std::min(0.04, 0.6 / static_cast<double>(series.points.size() + 1)));
    for (std::size_t i = 0; isLevel && i < series.points.size(); ++i) {
        const double value = series.points[i].x / plot.x.unit.factor;
        QCPItemText* text =
            addText(canvas, plot, qs(formatNumber(value, 3)), Qt::AlignLeft | Qt::AlignVCenter);
        const bool standsAtEnd = isDrawable(value, plot.x.scale);
        text->position->setTypeX(standsAtEnd ? QCPItemPosition::ptPlotCoords
                                             : QCPItemPosition::ptAxisRectRatio);
        text->position->setCoords(standsAtEnd ? std::max(value, 0.0) : 0.0, series.points[i].y);
    }
    return bars;
}

/// Each bar is labelled with the value that it ends at.
QCPAbstractPlottable* addSteps(QCustomPlot& canvas, const Plot& plot, const Series& series)
{
    const Coordinates points(plot, series);
    const QColor colour = withAlpha(theme().seriesColour(series.colour), 220);
    for (qsizetype i = 0; i + 1 < points.x.size(); i += 2) {
        auto* bar = new QCPItemRect(&canvas);
        bar->setPen(QPen(colour));
        bar->setBrush(colour);
        const double from =
            plot.x.scale == AxisScale::Log ? std::fmax(points.x[i], 1e-30) : points.x[i];
        const double end = points.x[i + 1];
        // Named series share their rows, and each takes half.
        const double half = series.name.empty() ? 0.31 : 0.19;
        const double middle =
            points.y[i] + (series.name.empty() ? 0.0 : (2 * series.colour - 1) * half);
        bar->topLeft->setCoords(from, middle - half);
        bar->bottomRight->setCoords(end, middle + half);
        QCPItemText* text =
            addText(canvas, plot, end == 0.0 ? "" : qs(formatNumber(end)).replace('-', "−"),
                    (end < 0.0 ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
        text->position->setCoords(end < 0.0 ? end : std::max(from, end), middle);
    }
    auto* key = new QCPBars(canvas.yAxis, canvas.xAxis); // empty, for the legend
    key->setPen(Qt::NoPen);
    key->setBrush(colour);
    return key;
}

QCPAbstractPlottable* addSeries(QCustomPlot& canvas, const Plot& plot, const Series& series)
{
    if (series.style == SeriesStyle::Steps) {
        return addSteps(canvas, plot, series);
    }
    const bool isBars = series.style == SeriesStyle::Bars || series.style == SeriesStyle::Columns;
    return isBars ? addBars(canvas, plot, series) : addCurve(canvas, plot, series);
}

void addMarker(QCustomPlot& canvas, const Plot& plot, const Marker& marker)
{
    const bool isUpright = marker.direction == Marker::Direction::Upright;
    const Axis& axis = isUpright ? plot.x : plot.y;
    if (!isDrawable(marker.position, axis.scale)) {
        return;
    }
    const auto place = [&](QCPItemPosition& position, double along) {
        position.setTypeX(isUpright ? QCPItemPosition::ptPlotCoords
                                    : QCPItemPosition::ptAxisRectRatio);
        position.setTypeY(isUpright ? QCPItemPosition::ptAxisRectRatio
                                    : QCPItemPosition::ptPlotCoords);
        const double at = marker.position / axis.unit.factor;
        position.setCoords(isUpright ? QPointF(at, along) : QPointF(along, at));
    };
    auto* line = new QCPItemLine(&canvas);
    line->setPen(marker.isLimit ? QPen(theme().text, 1.2 * theme().scale, Qt::DashLine)
                                : QPen(theme().muted, theme().scale, Qt::DotLine));
    place(*line->start, 0.0);
    place(*line->end, 1.0);
}

/// Above the axes it has a row of its own, where it hides nothing.
void placeLegend(QCustomPlot& canvas, LegendPlace place)
{
    QCPLayoutGrid& layout = *canvas.plotLayout();
    QCPLayoutInset& inset = *canvas.axisRect()->insetLayout();
    canvas.legend->layout()->take(canvas.legend);
    layout.simplify();
    if (place == LegendPlace::Above) {
        layout.insertRow(0);
        layout.addElement(0, 0, canvas.legend);
        layout.setRowStretchFactor(0, 1e-6);
        layout.setRowSpacing(0);
        return;
    }
    const bool isTop = place == LegendPlace::TopLeft || place == LegendPlace::TopRight;
    const bool isLeft = place == LegendPlace::TopLeft || place == LegendPlace::BottomLeft;
    inset.setMargins({6, 6, 6, 6});
    inset.addElement(canvas.legend, (isTop ? Qt::AlignTop : Qt::AlignBottom) |
                                        (isLeft ? Qt::AlignLeft : Qt::AlignRight));
}

void styleLegend(QCustomPlot& canvas, LegendPlace place)
{
    placeLegend(canvas, place);
    QCPLegend& legend = *canvas.legend;
    legend.setVisible(place != LegendPlace::None);
    legend.setBorderPen(place == LegendPlace::Above ? QPen(Qt::NoPen) : QPen(theme().border));
    legend.setBrush(place == LegendPlace::Above ? QBrush()
                                                : QBrush(withAlpha(theme().surface, 225)));
    legend.setFont(smallFont());
    legend.setTextColor(theme().text);
    legend.setIconSize(QSize(theme().isMonochrome ? 28 : 16, 9) * theme().scale);
    legend.setIconTextPadding(qRound(5 * theme().scale));
    legend.setColumnSpacing(10);
    legend.setRowSpacing(0);
}

void wrapLegend(QCustomPlot& canvas)
{
    QCPLegend& legend = *canvas.legend;
    if (legend.layout() != canvas.plotLayout()) {
        legend.setMargins({5, 3, 5, 3});
        legend.setWrap(1);
        legend.setFillOrder(QCPLayoutGrid::foColumnsFirst, true);
        return;
    }
    legend.setMargins({8, 0, 0, 0});
    const int count = static_cast<int>(std::ranges::count_if(
        legend.elements(false), [](const auto* item) { return item != nullptr; }));
    for (int columns = std::max(count, 1); columns >= 1; --columns) {
        legend.setWrap(columns);
        legend.setFillOrder(QCPLayoutGrid::foColumnsFirst, true);
        if (count == 0 || legend.minimumOuterSizeHint().width() <=
                              canvas.viewport().width() * 19 / 20) { // printed type can run wider
            break;
        }
    }
    // The items keep to the left, and the row stays as wide as the axes below it.
    const int spare = canvas.viewport().width() - legend.minimumOuterSizeHint().width();
    legend.setMargins({8, 0, std::max(spare, 0), 0});
}

/// A label is centred on its axis, which the other axis's labels push aside.
void fitLabel(QCPAxis& axis, int length)
{
    constexpr int smallest = 8; // pixels
    QFont font = smallFont();
    while (font.pixelSize() > smallest &&
           QFontMetrics(font).horizontalAdvance(axis.label()) > length - 40.0 * theme().scale) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    axis.setLabelFont(font);
}

} // namespace

void drawPlot(QCustomPlot& canvas, const Plot& plot)
{
    canvas.clearPlottables();
    canvas.clearItems();
    canvas.setAutoAddPlottableToLegend(false);
    canvas.setBackground(theme().surface);
    canvas.axisRect()->setMinimumMargins(
        {4, qRound(8 * theme().scale), qRound(20 * theme().scale), 4});
    styleAxis(*canvas.xAxis, plot.x, widthOfCategories(plot.y));
    styleAxis(*canvas.yAxis, plot.y);
    styleLegend(canvas, plot.legend);
    canvas.xAxis->setVisible(!plot.isPolar);
    canvas.yAxis->setVisible(!plot.isPolar);
    if (plot.isPolar) {
        addPolarGrid(canvas, plot);
    }
    if (plot.map) {
        addContourMap(canvas, plot);
    }
    for (const Series& series : plot.series) {
        QCPAbstractPlottable* drawn = addSeries(canvas, plot, series);
        if (!series.name.empty() && !series.points.empty()) {
            drawn->setName(translate(series.name));
            drawn->addToLegend();
        }
    }
    for (const Marker& marker : plot.markers) {
        addMarker(canvas, plot, marker);
    }
    addPlotLabels(canvas, plot);
    fitTexts(canvas);
}

void fitRanges(QCustomPlot& canvas, const Plot& plot)
{
    const auto [x, y] = rangesOf(plot);
    canvas.xAxis->setRange(x.lowest, x.highest);
    canvas.yAxis->setRange(y.lowest, y.highest);
}

void fitTexts(QCustomPlot& canvas)
{
    wrapLegend(canvas);
    fitLabel(*canvas.xAxis, canvas.viewport().width());
    fitLabel(*canvas.yAxis, canvas.viewport().height());
}

} // namespace jointlife

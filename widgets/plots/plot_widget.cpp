#include "jointlife/widgets/plots/plot_widget.h"

#include "jointlife/base/text.h"
#include "jointlife/numerics/constants.h"
#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/plots/axis_ticks.h"
#include "jointlife/widgets/plots/contour_map.h"
#include "jointlife/widgets/plots/plot_labels.h"
#include "jointlife/widgets/plots/plot_painter.h"

#include <qcustomplot.h>

#include <algorithm>

namespace jointlife {
namespace {

constexpr double grabDistance = 9.0;  // pixels
constexpr double snapDistance = 24.0; // pixels

struct Pick {
    std::size_t series;
    std::size_t index;
};

AxisRange roomOf(const std::vector<Point>& points, std::size_t index)
{
    AxisRange room{-infinity, infinity};
    for (const Point& other : points) {
        room.lowest = other.x < points[index].x ? std::max(room.lowest, other.x) : room.lowest;
        room.highest = other.x > points[index].x ? std::min(room.highest, other.x) : room.highest;
    }
    // The twin of a step keeps its side.
    const bool ascends = points.front().x <= points.back().x;
    if (index > 0 && points[index - 1].x == points[index].x) {
        (ascends ? room.lowest : room.highest) = points[index].x;
    }
    if (index + 1 < points.size() && points[index + 1].x == points[index].x) {
        (ascends ? room.highest : room.lowest) = points[index].x;
    }
    return room;
}

/// The end of the bar in whose row or column the point lies.
std::optional<PlotSpot> barAt(const Plot& plot, Point point)
{
    std::optional<PlotSpot> found;
    double nearest = 0.5;
    const bool hasColumns = plot.x.isWhole || !plot.x.categories.empty();
    for (const Series& series : plot.series) {
        const bool isSteps = series.style == SeriesStyle::Steps;
        const bool isLevel = series.style == SeriesStyle::Bars || isSteps;
        const bool isBar = isLevel || (series.style == SeriesStyle::Columns && hasColumns);
        if (series.isGhost || !isBar) {
            continue;
        }
        // Named steps share their rows, as addSteps() draws them.
        const double offset =
            isSteps && !series.name.empty() ? (2 * series.colour - 1) * 0.19 : 0.0;
        const std::size_t pointsInBar = isSteps ? 2 : 1;
        for (std::size_t i = pointsInBar - 1; i < series.points.size(); i += pointsInBar) {
            const Point end = series.points[i];
            const double distance = std::abs(isLevel ? end.y + offset - point.y : end.x - point.x);
            if (distance < nearest) {
                nearest = distance;
                found = PlotSpot{{end.x, end.y + offset}, &series - plot.series.data()};
            }
        }
    }
    return found;
}

QString mapReading(const Plot& plot, Point point)
{
    const double value = plot.map ? valueOnMap(*plot.map, point) : std::nan("");
    return !plot.map || std::isnan(value)
               ? QString()
               : "  →  " + translate(formatQuantity(value, plot.map->z.unit));
}

} // namespace

class PlotWidget::Canvas final : public QCustomPlot {
    struct Drag {
        PointHandles handles;
        std::size_t index;
        Point start;
        QPointF grip;   ///< from the cursor to the point
        AxisRange room; ///< in x, between the point's neighbours
    };

    struct HeldLabel {
        CallOut callOut;
        QPointF grip; ///< from the cursor to its middle
    };

public:
    explicit Canvas(PlotWidget& owner) : QCustomPlot(&owner), owner_(owner)
    {
        setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        setFocusPolicy(Qt::TabFocus);
        const auto noteZoom = [this] { setZoomed(!plot_.isPolar && (isZoomed_ || !isFitting_)); };
        for (QCPAxis* axis : {xAxis, yAxis}) {
            connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, noteZoom);
        }
    }

    const Plot& shown() const { return plot_; }
    void setHandlesEnabled(bool enabled) { handlesEnabled_ = enabled; }

    void display(Plot plot)
    {
        const auto meaning = [](const Axis& axis) {
            return std::tuple(axis.scale, axis.unit.symbol, axis.label, axis.lowest.has_value(),
                              axis.highest.has_value());
        };
        const bool hasSameAxes =
            meaning(plot.x) == meaning(plot_.x) && meaning(plot.y) == meaning(plot_.y);
        plot_ = std::move(plot);
        redraw(!hasSameAxes || !(isZoomed_ || drag_));
    }

    void redraw(bool fits)
    {
        const QScopedValueRollback fitting(isFitting_, true);
        drawPlot(*this, plot_);
        if (fits) {
            fitRanges(*this, plot_);
            setZoomed(false);
        }
        replot(rpQueuedReplot);
    }

    QPointF pixelOf(Point point) const
    {
        return {xAxis->coordToPixel(point.x / plot_.x.unit.factor),
                yAxis->coordToPixel(point.y / plot_.y.unit.factor)};
    }

    /// On a bar or a curve if one is near, else under the cursor.
    PlotSpot spotAt(QPointF pixel) const
    {
        if (const auto bar = barAt(plot_, pointAt(pixel))) {
            return *bar;
        }
        auto pick = handleAt(pixel);
        pick = pick ? pick : nearest(pixel, snapDistance, false);
        return pick ? PlotSpot{plot_.series[pick->series].points[pick->index], pick->series}
                    : PlotSpot{pointAt(pixel)};
    }

    std::optional<std::pair<Point, QString>> readOut() const
    {
        if (!cursor_ || heldLabel_ ||
            !axisRect()->rect().adjusted(-5, -5, 5, 5).contains(cursor_->toPoint()) ||
            annotationAt(*cursor_)) {
            return std::nullopt;
        }
        const PlotSpot spot = spotAt(*cursor_);
        const Series* series = spot.series ? &plot_.series[*spot.series] : nullptr;
        const bool isNamed =
            series != nullptr && !series->name.empty() && isRestylable(series->style);
        return std::pair(isDrawable(spot.at.x, plot_.x.scale) ? spot.at : pointAt(*cursor_),
                         (isNamed ? translate(series->name) + ": " : "") +
                             translate(readingAt(plot_, spot.at)) + mapReading(plot_, spot.at));
    }

protected:
    void contextMenuEvent(QContextMenuEvent* event) override
    {
        PlotSpot spot = spotAt(event->pos());
        if (const auto label = annotationAt(event->pos()); label && label->callOut) {
            spot.annotation = label->callOut->number;
        }
        Q_EMIT owner_.menuRequested(spot, event->globalPos());
    }

    void mousePressEvent(QMouseEvent* event) override
    {
        if (const auto label = annotationAt(event->position());
            label && label->callOut && event->button() == Qt::LeftButton) {
            heldLabel_ = {*label->callOut, label->box.center() - event->position()};
            return;
        }
        const auto pick =
            event->button() == Qt::LeftButton ? handleAt(event->position()) : std::nullopt;
        const Series* series = pick ? &plot_.series[pick->series] : nullptr;
        if (!pick || !series->handles) {
            QCustomPlot::mousePressEvent(event);
            return;
        }
        const Point start = series->points[pick->index];
        drag_ = Drag{*series->handles, pick->index, start, pixelOf(start) - event->position(),
                     roomOf(series->points, pick->index)};
        setCursor(Qt::ClosedHandCursor);
        Q_EMIT owner_.dragStarted();
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        cursor_ = event->position();
        if (heldLabel_) {
            moveLabel(*heldLabel_, event->position());
        } else if (drag_) {
            const Drag drag = *drag_;
            Q_EMIT owner_.pointDragged(drag.handles, drag.index,
                                       draggedTo(drag, event->position()));
        } else {
            setCursor(handleAt(event->position()) || annotationAt(event->position())
                          ? Qt::OpenHandCursor
                          : Qt::CrossCursor);
            QCustomPlot::mouseMoveEvent(event);
        }
        update();
    }

    void mouseReleaseEvent(QMouseEvent* event) override
    {
        if (const auto held = std::exchange(heldLabel_, std::nullopt)) {
            if (const auto& offset = held->callOut.annotation.offset) {
                Q_EMIT owner_.annotationMoved(held->callOut.number, *offset);
            }
            return;
        }
        if (!drag_) {
            QCustomPlot::mouseReleaseEvent(event);
            return;
        }
        drag_.reset();
        setCursor(Qt::OpenHandCursor);
        redraw(!isZoomed_);
        Q_EMIT owner_.dragFinished();
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override
    {
        if (handleAt(event->position())) {
            mousePressEvent(event);
        } else {
            redraw(true);
        }
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        constexpr double zoomStep = 1.25;
        const auto pan = [this](QCPAxis& axis, double share) {
            const QRectF area = axisRect()->rect();
            const bool isLevel = axis.orientation() == Qt::Horizontal;
            const double shift = share * (isLevel ? area.width() : -area.height());
            const auto shifted = [&](double value) {
                return axis.pixelToCoord(axis.coordToPixel(value) + shift);
            };
            axis.setRange(shifted(axis.range().lower), shifted(axis.range().upper));
        };
        switch (const int key = event->key()) {
        case Qt::Key_Left:
        case Qt::Key_Right:
            pan(*xAxis, key == Qt::Key_Right ? 0.1 : -0.1);
            break;
        case Qt::Key_Up:
        case Qt::Key_Down:
            pan(*yAxis, key == Qt::Key_Up ? 0.1 : -0.1);
            break;
        case Qt::Key_Plus:
        case Qt::Key_Equal:
        case Qt::Key_Minus:
            for (QCPAxis* axis : {xAxis, yAxis}) {
                axis->scaleRange(key == Qt::Key_Minus ? zoomStep : 1.0 / zoomStep);
            }
            break;
        case Qt::Key_Home:
            redraw(true);
            break;
        default:
            event->ignore();
            return;
        }
        replot(rpQueuedReplot);
    }

    void leaveEvent(QEvent* /*event*/) override
    {
        cursor_.reset();
        update();
    }

    void resizeEvent(QResizeEvent* event) override
    {
        setViewport(rect());
        fitTexts(*this);
        QCustomPlot::resizeEvent(event);
    }

    void changeEvent(QEvent* event) override
    {
        if (event->type() == QEvent::StyleChange) {
            redraw(false);
        }
        QCustomPlot::changeEvent(event);
    }

    void paintEvent(QPaintEvent* event) override
    {
        if (!qFuzzyCompare(bufferDevicePixelRatio(),
                           devicePixelRatioF())) { // moved to another screen
            setBufferDevicePixelRatio(devicePixelRatioF());
            replot(rpQueuedRefresh);
        }
        QCustomPlot::paintEvent(event);
        if (const auto reading = readOut()) {
            QPainter painter(this);
            painter.setFont(xAxis->tickLabelFont());
            drawCallOut(painter, reading->second, pixelOf(reading->first), rect());
        }
    }

private:
    std::optional<PlacedLabel> annotationAt(QPointF pixel) const
    {
        for (const PlacedLabel& label : labelsOn(*this)) {
            if (label.callOut && label.box.contains(pixel)) {
                return label;
            }
        }
        return std::nullopt;
    }

    void moveLabel(HeldLabel& held, QPointF cursor)
    {
        Annotation& note = held.callOut.annotation;
        const QPointF lines = (cursor + held.grip - pixelOf({note.x, note.y})) /
                              QFontMetrics(xAxis->tickLabelFont()).height();
        note.offset = {roundedToDigits(lines.x(), 3), roundedToDigits(lines.y(), 3)};
        for (CallOut& each : plot_.callOuts) {
            each = each.number == held.callOut.number ? held.callOut : each;
        }
        redraw(false);
    }

    void setZoomed(bool isZoomed)
    {
        if (std::exchange(isZoomed_, isZoomed) != isZoomed) {
            Q_EMIT owner_.zoomChanged(isZoomed);
        }
    }

    Point pointAt(QPointF pixel) const
    {
        return {xAxis->pixelToCoord(pixel.x()) * plot_.x.unit.factor,
                yAxis->pixelToCoord(pixel.y()) * plot_.y.unit.factor};
    }

    std::optional<Pick> handleAt(QPointF pixel) const
    {
        return handlesEnabled_ ? nearest(pixel, grabDistance, true) : std::nullopt;
    }

    std::optional<Pick> nearest(QPointF pixel, double within, bool handlesOnly) const
    {
        std::optional<Pick> best;
        for (std::size_t s = 0; s < plot_.series.size(); ++s) {
            const Series& series = plot_.series[s];
            for (std::size_t i = 0; (series.handles || !handlesOnly) && i < series.points.size();
                 ++i) {
                const double distance = QLineF(pixelOf(series.points[i]), pixel).length();
                if (distance < within) {
                    best = {s, i};
                    within = distance;
                }
            }
        }
        return best;
    }

    /// Rounded to the digits that a person would type. A nearly upright drag keeps its x.
    Point draggedTo(const Drag& drag, QPointF cursor) const
    {
        // It may leave the axes by their own height; they follow when it is let go.
        const QRectF area =
            axisRect()->rect().adjusted(0, -axisRect()->height(), 0, axisRect()->height());
        const QPointF pixel = cursor + drag.grip;
        const Point free = pointAt({std::clamp(pixel.x(), area.left(), area.right()),
                                    std::clamp(pixel.y(), area.top(), area.bottom())});
        const QPointF travel = pixel - pixelOf(drag.start);
        const double gap =
            0.01 * std::min(drag.room.highest - drag.room.lowest, std::abs(drag.start.x));
        const double held = std::clamp(free.x, drag.room.lowest + gap, drag.room.highest - gap);
        const double x = roundedToDigits(held, 3);
        const bool hasRoom = x > drag.room.lowest && x < drag.room.highest;
        constexpr double slack = 3.0; // pixels
        return {std::abs(travel.x()) < slack ? drag.start.x : std::max(hasRoom ? x : held, 0.0),
                std::abs(travel.y()) < slack ? drag.start.y
                                             : std::max(roundedToDigits(free.y, 3), 0.0)};
    }

    PlotWidget& owner_;
    Plot plot_;
    std::optional<QPointF> cursor_;
    std::optional<Drag> drag_;
    std::optional<HeldLabel> heldLabel_;
    bool handlesEnabled_ = true;
    bool isZoomed_ = false;
    bool isFitting_ = false;
};

PlotWidget::PlotWidget(QWidget* parent) : QWidget(parent), canvas_(new Canvas(*this))
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(canvas_);
    canvas_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(180, 100);
}

void PlotWidget::setPlot(Plot plot)
{
    canvas_->display(std::move(plot));
}

const Plot& PlotWidget::plot() const
{
    return canvas_->shown();
}

void PlotWidget::fitToData()
{
    canvas_->redraw(true);
}

void PlotWidget::setHandlesEnabled(bool enabled)
{
    canvas_->setHandlesEnabled(enabled);
}

QPoint PlotWidget::pixelOf(Point point) const
{
    return canvas_->pixelOf(point).toPoint();
}

std::vector<QRectF> PlotWidget::labelBoxes() const
{
    std::vector<QRectF> boxes;
    std::ranges::transform(labelsOn(*canvas_), std::back_inserter(boxes), &PlacedLabel::box);
    return boxes;
}

QString PlotWidget::readOut() const
{
    const auto reading = canvas_->readOut();
    return reading ? reading->second : QString();
}

} // namespace jointlife

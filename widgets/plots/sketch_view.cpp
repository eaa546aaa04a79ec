#include "jointlife/widgets/plots/sketch_view.h"

#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QPainterPath>
#include <QPicture>

#include <algorithm>

namespace jointlife {
namespace {

using LabelPlaces = std::map<std::string, QRectF>;

/// Paints shapes at a scale, and notes the area that they and their labels cover.
class ShapePainter {
public:
    /// With `labels`, those that edit an input look it, and their places are noted there.
    ShapePainter(QPainter& painter, double scale, LabelPlaces* labels)
        : painter_(painter), scale_(scale), labels_(labels)
    {
    }

    QRectF covered() const { return covered_.boundingRect(); }

    void keepLabelsOff(const Sketch::Arrow& arrow)
    {
        placer_.avoid({place(arrow.from), place(arrow.to)});
    }

    void operator()(const Sketch::Polygon& polygon)
    {
        QPolygonF corners;
        for (const Point& corner : polygon.corners) {
            corners << place(corner);
        }
        fillWith(polygon.fill);
        painter_.drawPolygon(corners);
    }

    void operator()(const Sketch::Circle& circle)
    {
        const auto [x, y] = circle.centre;
        fillWith(circle.fill);
        painter_.drawEllipse(QRectF(place({x - circle.radius, y + circle.radius}),
                                    place({x + circle.radius, y - circle.radius})));
    }

    void operator()(const Sketch::Arrow& arrow)
    {
        const QLineF line(place(arrow.from), place(arrow.to));
        painter_.setPen(QPen(theme().seriesColour(arrow.colour), 1.8));
        const QPointF control = line.center() + 2.0 * arrow.bow * QPointF(line.dy(), -line.dx());
        QPainterPath shaft(line.p1());
        shaft.quadTo(control, line.p2());
        painter_.strokePath(shaft, painter_.pen());
        covered_ << shaft.pointAtPercent(0.5);
        drawArrowHead(painter_, {control, line.p2()}, 7.0);
        label(arrow.label, arrow.labelAtHead ? line.p2() : line.p1(),
              (arrow.labelAtHead ? 1.0 : -1.0) * direction(line));
    }

    void operator()(const Sketch::Dimension& dimension)
    {
        const QLineF line(place(dimension.from), place(dimension.to));
        painter_.setPen(
            QPen(theme().muted, 1.0, dimension.hasArrows ? Qt::SolidLine : Qt::DashDotLine));
        if (!line.isNull()) {
            painter_.drawLine(line);
        }
        if (dimension.hasArrows) {
            drawArrowHead(painter_, line, 4.0);
            drawArrowHead(painter_, {line.p2(), line.p1()}, 4.0);
        }
        const bool isLive = labels_ != nullptr && !dimension.inputKey.empty();
        painter_.save();
        painter_.setPen(isLive ? theme().accent : theme().text);
        QFont font = isLive ? theme().font(13) : painter_.font();
        font.setItalic(dimension.isSample);
        painter_.setFont(font);
        if (dimension.isSample) {
            painter_.setPen(theme().caution);
        }
        const QRectF box =
            label(dimension.label, line.center(), {-direction(line).y(), direction(line).x()});
        if (isLive) {
            (*labels_)[dimension.inputKey] =
                painter_.transform().mapRect(box).adjusted(-4, -3, 4, 3);
        }
        painter_.restore();
    }

    void operator()(const Sketch::Label& text)
    {
        painter_.setPen(text.colour ? theme().seriesColour(*text.colour) : theme().text);
        label(text.text,
              place(text.at) - QPointF(0.0, text.linesUp * painter_.fontMetrics().height()), {});
    }

private:
    QPointF place(Point point)
    {
        covered_ << QPointF(scale_ * point.x, -scale_ * point.y);
        return covered_.back();
    }

    static QPointF direction(const QLineF& line)
    {
        return line.length() > 0.0 ? (line.p2() - line.p1()) / line.length() : QPointF();
    }

    void fillWith(Sketch::Fill fill)
    {
        const Theme& t = theme();
        const std::array colours{withAlpha(t.series[0], 45), withAlpha(t.series[2], 50),
                                 t.mutedSeries, t.surface, t.series[1]};
        painter_.setBrush(colours.at(static_cast<std::size_t>(fill)));
        painter_.setPen(fill == Sketch::Fill::Highlight ? QPen(t.series[1]) : QPen(t.muted, 1.1));
    }

    QRectF label(const Message& text, QPointF at, QPointF away)
    {
        const QRectF box = drawLabel(painter_, placer_, translate(text), at, away);
        covered_ << box.topLeft() << box.bottomRight();
        return box;
    }

    QPainter& painter_;
    double scale_;
    LabelPlaces* labels_;
    QPolygonF covered_;
    LabelPlacer placer_{QRectF(-1e7, -1e7, 2e7, 2e7)}; ///< the sketch is fitted round its labels
};

QRectF paintShapes(QPainter& painter, const Sketch& sketch, double scale, LabelPlaces* labels)
{
    ShapePainter shapes(painter, scale, labels);
    for (const Sketch::Shape& shape : sketch.shapes) {
        if (const auto* arrow = std::get_if<Sketch::Arrow>(&shape);
            arrow != nullptr && arrow->bow == 0.0) {
            shapes.keepLabelsOff(*arrow);
        }
    }
    for (const Sketch::Shape& shape : sketch.shapes) {
        std::visit(shapes, shape);
    }
    return shapes.covered();
}

struct SketchFit {
    double scale = 1.0;
    QRectF covered{};
};

constexpr double sketchMargin = 6.0;

/// Labels do not scale, and take more room as they give way to each other. So unseen trials step
/// down from the scale at which the bare shapes would fit, and keep the best if none does.
SketchFit fitOf(const Sketch& sketch, QSizeF area, LabelPlaces* labels)
{
    const QSizeF room = area - 2.0 * QSizeF(sketchMargin, sketchMargin);
    QPicture unseen;
    QPainter trials(&unseen);
    trials.setFont(theme().font(11));
    const auto trialAt = [&](double scale) {
        return SketchFit{scale, paintShapes(trials, sketch, scale, labels)};
    };
    const auto excessOf = [&](const SketchFit& fit) {
        return std::max(fit.covered.width() / room.width(), fit.covered.height() / room.height());
    };
    constexpr double huge = 1000.0; // pixels to the mm, beside which labels count for nothing
    SketchFit best = trialAt(huge);
    SketchFit tried = best;
    for (int trial = 0; trial < 16 && !best.covered.isEmpty() && excessOf(best) > 1.005; ++trial) {
        tried = trialAt(tried.scale /
                        (trial == 0 ? excessOf(tried) : std::clamp(excessOf(tried), 1.02, 1.15)));
        best = excessOf(tried) < 0.995 * excessOf(best) ? tried : best;
    }
    return best;
}

void paintToFit(QPainter& painter, const QRectF& area, const Sketch& sketch, LabelPlaces* labels)
{
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(theme().font(11));
    const SketchFit fit = fitOf(sketch, area.size(), labels);
    painter.translate(area.center() - fit.covered.center());
    paintShapes(painter, sketch, fit.scale, labels);
}

} // namespace

SketchView::SketchView(QWidget* parent) : QWidget(parent)
{
    setMinimumSize(180, 110);
    setMouseTracking(true);
}

void SketchView::setSketch(Sketch sketch)
{
    sketch_ = std::move(sketch);
    update();
}

void SketchView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    labels_.clear();
    paintToFit(painter, rect(), sketch_, isEnabled() ? &labels_ : nullptr);
    if (!labels_.empty()) {
        painter.resetTransform();
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(6, 0, 0, -2), Qt::AlignBottom,
                         tr("Click a dimension to change it."));
    }
}

QRectF SketchView::placeOf(const std::string& inputKey) const
{
    return labels_.contains(inputKey) ? labels_.at(inputKey) : QRectF();
}

const std::string* SketchView::inputAt(QPointF pixel) const
{
    const auto found = std::ranges::find_if(
        labels_, [&](const auto& label) { return label.second.contains(pixel); });
    return found != labels_.end() ? &found->first : nullptr;
}

void SketchView::mouseMoveEvent(QMouseEvent* event)
{
    setCursor(inputAt(event->position()) != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void SketchView::mousePressEvent(QMouseEvent* event)
{
    if (const std::string* key = inputAt(event->position())) {
        Q_EMIT dimensionClicked(std::string(*key), mapToGlobal(placeOf(*key).center().toPoint()));
    }
}

double sketchHeightIn(QSizeF area, const Sketch& sketch)
{
    return fitOf(sketch, area, nullptr).covered.height() + 2.0 * sketchMargin;
}

void paintSketch(QPainter& painter, const QRectF& area, const Sketch& sketch)
{
    paintToFit(painter, area, sketch, nullptr);
}

} // namespace jointlife

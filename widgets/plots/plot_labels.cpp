#include "jointlife/widgets/plots/plot_labels.h"

#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/plots/axis_ticks.h"

#include <qcustomplot.h>

#include <algorithm>

namespace jointlife {

namespace {

class PlotLabels final : public QCPAbstractItem {
public:
    PlotLabels(QCustomPlot& canvas, Plot plot) : QCPAbstractItem(&canvas), plot_(std::move(plot)) {}

    const std::vector<PlacedLabel>& placed() const { return placed_; }

    double selectTest(const QPointF& /*pixel*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override
    {
        return -1.0;
    }

protected:
    void draw(QCPPainter* painter) override
    {
        placed_.clear();
        LabelPlacer placer(area().adjusted(1.0, 1.0, -1.0, -1.0));
        noteWhatIsDrawn(placer);
        painter->setFont(theme().font(11));
        for (const Marker& marker : plot_.markers) {
            drawMarkerLabel(*painter, placer, marker);
        }
        for (const Series& series : plot_.series) {
            painter->setPen(theme().seriesColour(series.colour));
            for (std::size_t i = 0; i < series.labels.size() && !series.isGhost; ++i) {
                if (const QPointF at = pixelOf(series.points[i]); area().contains(at)) {
                    placed_.push_back({drawLabel(*painter, placer, translate(series.labels[i]), at,
                                                 {0.0, -1.0})});
                }
            }
        }
        for (const CallOut& callOut : plot_.callOuts) {
            drawAnnotation(*painter, placer, callOut);
        }
    }

private:
    QRectF area() const { return parentPlot()->axisRect()->rect(); }

    QPointF pixelOf(Point point) const
    {
        return {parentPlot()->xAxis->coordToPixel(point.x / plot_.x.unit.factor),
                parentPlot()->yAxis->coordToPixel(point.y / plot_.y.unit.factor)};
    }

    /// From the top, or from the left.
    QLineF lineOf(const Marker& marker) const
    {
        const QPointF at = pixelOf({marker.position, marker.position});
        return marker.direction == Marker::Direction::Upright
                   ? QLineF(at.x(), area().top(), at.x(), area().bottom())
                   : QLineF(area().left(), at.y(), area().right(), at.y());
    }

    void noteSeries(LabelPlacer& placer, const Series& series) const
    {
        constexpr std::size_t mostFollowed = 300;
        const bool isLine = series.style != SeriesStyle::Points &&
                            series.style != SeriesStyle::OpenPoints && isRestylable(series.style);
        QPolygonF pixels;
        for (std::size_t i = 0; i < series.points.size();
             i += 1 + series.points.size() / mostFollowed) {
            pixels << pixelOf(series.points[i]);
            if (!isLine) {
                placer.avoid({pixels.back()});
            }
        }
        if (isLine) {
            placer.avoid(pixels);
        }
    }

    void noteWhatIsDrawn(LabelPlacer& placer) const
    {
        for (int i = 0; i < parentPlot()->itemCount(); ++i) {
            if (const auto* value = qobject_cast<QCPItemText*>(parentPlot()->item(i))) { // of a bar
                placer.keepClear(
                    {value->topLeft->pixelPosition(), value->bottomRight->pixelPosition()});
            }
        }
        if (const QCPLegend& legend = *parentPlot()->legend; legend.visible()) {
            placer.keepClear(legend.outerRect());
        }
        for (const Marker& marker : plot_.markers) {
            placer.avoid({lineOf(marker).p1(), lineOf(marker).p2()});
        }
        for (const Series& series : plot_.series) {
            noteSeries(placer, series);
        }
    }

    void drawMarkerLabel(QPainter& painter, LabelPlacer& placer, const Marker& marker)
    {
        const bool isUpright = marker.direction == Marker::Direction::Upright;
        const QPointF start = lineOf(marker).p1();
        if (!isDrawable(marker.position, (isUpright ? plot_.x : plot_.y).scale) ||
            !area().contains(start)) {
            return;
        }
        painter.setPen(marker.isLimit ? theme().text : theme().muted);
        const QPointF away =
            isUpright ? QPointF(marker.labelsLeft ? -1.0 : 1.0, 1.0) : QPointF(1.0, -1.0);
        placed_.push_back({drawLabel(painter, placer, translate(marker.label), start, away,
                                     withAlpha(theme().surface, 170))});
    }

    void drawAnnotation(QPainter& painter, LabelPlacer& placer, const CallOut& callOut)
    {
        const Annotation& note = callOut.annotation;
        const QPointF at = pixelOf({note.x, note.y});
        if (!area().adjusted(-1.0, -1.0, 1.0, 1.0).contains(at)) {
            return;
        }
        const QString text = qs(note.text);
        const bool isBare = note.form == Annotation::Form::Label;
        const double line = painter.fontMetrics().height();
        QRectF box({}, callOutSize(painter, text));
        if (!isBare) {
            placer.keepClear(ringAround(at));
        }
        if (note.offset) {
            box.moveCenter(at + line * QPointF((*note.offset)[0], (*note.offset)[1]));
            box = placer.put(box);
        } else {
            box = placer.place(
                box.size(), at, isBare && note.series.empty() ? QPointF() : QPointF(1.0, -1.0),
                note.form == Annotation::Form::Arrow ? 1.6 * line
                                                     : 0.7 * line * static_cast<double>(!isBare));
        }
        placed_.push_back({box, callOut});
        if (note.form == Annotation::Form::ReadOut) {
            drawCallOutIn(painter, box, text, at);
            return;
        }
        painter.setPen(QPen(theme().text, 1.1 * theme().scale));
        if (const QLineF shaft(nearestOn(box.adjusted(3.0, 2.0, -3.0, -2.0), at), at); !isBare) {
            painter.drawLine(shaft);
            drawArrowHead(painter, shaft, 6.0 * theme().scale);
        }
        painter.drawText(box, Qt::AlignCenter, text);
    }

    Plot plot_;
    std::vector<PlacedLabel> placed_;
};

} // namespace

void addPlotLabels(QCustomPlot& canvas, const Plot& plot)
{
    if (!plot.markers.empty() || !plot.callOuts.empty() ||
        std::ranges::any_of(plot.series,
                            [](const Series& series) { return !series.labels.empty(); })) {
        new PlotLabels(canvas, plot); // the canvas owns it
    }
}

std::vector<PlacedLabel> labelsOn(const QCustomPlot& canvas)
{
    const auto* labels =
        canvas.itemCount() > 0 ? dynamic_cast<const PlotLabels*>(canvas.item()) : nullptr;
    return labels != nullptr ? labels->placed() : std::vector<PlacedLabel>();
}

} // namespace jointlife

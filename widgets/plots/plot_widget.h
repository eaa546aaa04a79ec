#pragma once

#include "jointlife/model/plot.h"

#include <QWidget>

namespace jointlife {

/// What is under the cursor.
struct PlotSpot {
    Point at{};
    std::optional<std::size_t> series{};     ///< that the point is on
    std::optional<std::size_t> annotation{}; ///< whose text is there
};

/// Shows any Plot. The wheel zooms, a drag pans or moves a point that has a handle, and a double
/// click fits the data again.
class PlotWidget : public QWidget {
    Q_OBJECT

public:
    explicit PlotWidget(QWidget* parent = nullptr);

    /// A view that the user has zoomed, or is dragging in, keeps its ranges.
    void setPlot(Plot plot);
    const Plot& plot() const;

    void fitToData();
    void setHandlesEnabled(bool enabled);

    /// Where a point in base units is drawn.
    QPoint pixelOf(Point point) const;

    /// What the cursor shows; empty when it is outside the axes.
    QString readOut() const;

    /// The boxes of the texts on the plot, as they were last drawn.
    std::vector<QRectF> labelBoxes() const;

Q_SIGNALS:
    void zoomChanged(bool isZoomed);
    void dragStarted();
    void pointDragged(const jointlife::PointHandles& handles, std::size_t index,
                      jointlife::Point to);
    void dragFinished();
    void menuRequested(const jointlife::PlotSpot& spot, QPoint onScreen);
    void annotationMoved(std::size_t number, std::array<double, 2> offset);

private:
    class Canvas;
    Canvas* canvas_;
};

} // namespace jointlife

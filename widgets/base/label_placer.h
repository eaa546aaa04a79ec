#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include <vector>

namespace jointlife {

/// Finds places for labels, each of which gives way to those before it.
class LabelPlacer {
public:
    /// No label leaves the room.
    explicit LabelPlacer(QRectF room) : room_(room) {}

    /// No label will cover this.
    void keepClear(QRectF area) { clear_.push_back(area); }

    /// Labels keep off this line, where a place nearby allows.
    void avoid(const QPolygonF& line);

    /// `gap` clear of the point, on the side that `away` points to if that is free. With no
    /// direction it is centred on the point.
    QRectF place(QSizeF size, QPointF at, QPointF away, double gap);

    /// Exactly there, but within the room.
    QRectF put(QRectF box);

    const std::vector<QRectF>& labels() const { return labels_; }

private:
    QRectF inRoom(QRectF box) const;
    double overlapOf(const QRectF& box) const;
    QRectF nearestFree(const QRectF& wanted) const;

    QRectF room_;
    std::vector<QRectF> clear_;
    std::vector<QRectF> labels_;
    std::vector<QPointF> avoided_;
};

} // namespace jointlife

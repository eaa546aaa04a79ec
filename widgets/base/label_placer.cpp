#include "jointlife/widgets/base/label_placer.h"

#include "jointlife/numerics/constants.h"

#include <QTransform>

#include <algorithm>
#include <cmath>

namespace jointlife {

namespace {

QRectF boxBeside(QSizeF size, QPointF at, QPointF away, double gap)
{
    // Scaled so that a side or a corner of the box, not its middle, keeps the gap.
    const double longer = std::max(std::abs(away.x()), std::abs(away.y()));
    const QPointF side = longer > 0.0 ? away / longer : away;
    QRectF box({}, size);
    box.moveCenter(at + QPointF(side.x() * (size.width() / 2.0 + gap),
                                side.y() * (size.height() / 2.0 + gap)));
    return box;
}

} // namespace

void LabelPlacer::avoid(const QPolygonF& line)
{
    constexpr double spacing = 5.0; // pixels
    constexpr std::size_t mostKept = 4000;
    const auto add = [this](QPointF point) {
        if (room_.contains(point) && avoided_.size() < mostKept &&
            (avoided_.empty() || (point - avoided_.back()).manhattanLength() >= spacing)) {
            avoided_.push_back(point);
        }
    };
    for (qsizetype i = 0; i < line.size(); ++i) {
        const QLineF segment(line[std::max<qsizetype>(i - 1, 0)], line[i]);
        const int steps = std::isfinite(segment.length())
                              ? static_cast<int>(std::min(segment.length() / spacing, 400.0)) + 1
                              : 0;
        for (int step = 1; step <= steps; ++step) {
            add(segment.pointAt(static_cast<double>(step) / steps));
        }
    }
}

QRectF LabelPlacer::inRoom(QRectF box) const
{
    box.moveLeft(std::max(std::min(box.left(), room_.right() - box.width()), room_.left()));
    box.moveTop(std::max(std::min(box.top(), room_.bottom() - box.height()), room_.top()));
    return box;
}

double LabelPlacer::overlapOf(const QRectF& box) const
{
    double area = 0.0;
    for (const std::vector<QRectF>* taken : {&clear_, &labels_}) {
        for (const QRectF& other : *taken) {
            const QRectF both = box.intersected(other);
            area += both.width() * both.height();
        }
    }
    return area;
}

QRectF LabelPlacer::nearestFree(const QRectF& wanted) const
{
    constexpr int steps = 24;
    const QRectF near = room_.intersected(wanted.adjusted(-400.0, -300.0, 400.0, 300.0));
    QRectF best = wanted;
    std::pair least(infinity, infinity);
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column) {
            const QRectF tried = inRoom(
                {near.topLeft() + QPointF(near.width() * column, near.height() * row) / steps,
                 wanted.size()});
            if (const std::pair cost(overlapOf(tried),
                                     QLineF(tried.center(), wanted.center()).length());
                cost < least) {
                least = cost;
                best = tried;
            }
        }
    }
    return best;
}

QRectF LabelPlacer::place(QSizeF size, QPointF at, QPointF away, double gap)
{
    const QRectF wanted = inRoom(boxBeside(size, at, away, gap));
    QRectF best;
    double least = infinity; // in pixels of detour
    const auto consider = [&](const QRectF& box, double detour) {
        constexpr double forEachCovered = 7.0;
        if (detour < least && overlapOf(box) == 0.0) {
            const auto covered =
                std::ranges::count_if(avoided_, [&](QPointF point) { return box.contains(point); });
            if (const double cost = detour + forEachCovered * static_cast<double>(covered);
                cost < least) {
                least = cost;
                best = box;
            }
        }
    };
    consider(wanted, 0.0);
    for (int ring = 0; ring < 6; ++ring) {
        const double further = 0.6 * size.height() * ring;
        for (const double turn : {0.0, 180.0, 45.0, -45.0, 90.0, -90.0, 135.0, -135.0}) {
            const QPointF side =
                QTransform().rotate(turn).map(away.isNull() ? QPointF(0.0, -1.0) : away);
            consider(inRoom(boxBeside(size, at, side, gap + further)),
                     1.0 + further + std::abs(turn) / 45.0);
        }
    }
    return labels_.emplace_back(best.isNull() ? nearestFree(wanted) : best);
}

QRectF LabelPlacer::put(QRectF box)
{
    return labels_.emplace_back(inRoom(box));
}

} // namespace jointlife

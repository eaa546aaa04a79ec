#include "jointlife/widgets/scene/scene_spots.h"

#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QObject>
#include <QPainter>
#include <QVector2D>

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

/// Beyond this, smooth edges would make the view jerk.
constexpr std::size_t mostDrawnRound = 1500;

} // namespace

SpotLayer::SpotLayer(const SceneDisplay& display, const SceneCamera& camera, QSize view)
    : display_(display), camera_(camera)
{
    const QPointF origin = camera.project(camera.target, view);
    const double perMillimetre = view.height() / (2.0 * static_cast<double>(camera.halfHeight));
    const QVector3D right = camera.right();
    const QVector3D up = camera.up();
    for (const std::size_t point : display.shownSpots) {
        const QVector3D offset = toQt(display.scene->points[point]) - camera.target;
        const QPointF pixel =
            origin + perMillimetre * QVector2D(QVector3D::dotProduct(offset, right),
                                               -QVector3D::dotProduct(offset, up))
                                         .toPointF();
        if (QRectF({}, view).contains(pixel)) {
            placed_.push_back({point, pixel});
        }
    }
    std::ranges::stable_partition(placed_,
                                  [this](const Placed& spot) { return !isSelected(spot.point); });
    const double least = placed_.size() > mostDrawnRound ? 2.0 : 4.5;
    radius_ = theme().scale * std::clamp(perMillimetre * display.scene->spotRadius, least, 12.0);
}

bool SpotLayer::isSelected(std::size_t point) const
{
    const std::vector<std::size_t>& selected = display_.scene->selectedSpots;
    return selected.empty() || std::ranges::binary_search(selected, point);
}

QColor SpotLayer::colourOf(std::size_t point) const
{
    const ColourScale& scale = display_.scale;
    const double share =
        (display_.coloured[point] - scale.lowest()) / (scale.highest() - scale.lowest());
    const auto count = static_cast<double>(scale.colours().size());
    const QColor colour =
        std::isnan(share)
            ? theme().surface
            : scale
                  .colours()[static_cast<std::size_t>(std::clamp(share * count, 0.0, count - 1.0))];
    if (isSelected(point)) {
        return colour;
    }
    const auto faded = [](int own, int background) { return (own + 3 * background) / 4; };
    const QColor page = theme().surface;
    return {faded(colour.red(), page.red()), faded(colour.green(), page.green()),
            faded(colour.blue(), page.blue())};
}

void SpotLayer::paint(QPainter& painter, LabelPlacer& placer) const
{
    const bool isRound = placed_.size() <= mostDrawnRound;
    painter.setRenderHint(QPainter::Antialiasing, isRound);
    for (const auto& [point, pixel] : placed_) {
        const QColor colour = colourOf(point);
        if (isRound) {
            painter.setPen(QPen(withAlpha(theme().text, isSelected(point) ? 170 : 40), 0.8));
            painter.setBrush(colour);
            painter.drawEllipse(pixel, radius_, radius_);
            placer.avoid({pixel - QPointF(radius_, 0.0), pixel + QPointF(radius_, 0.0)});
        } else {
            painter.fillRect(
                QRectF(pixel - QPointF(radius_, radius_), 2.0 * QSizeF(radius_, radius_)),
                std::isnan(display_.coloured[point]) ? theme().mutedSeries : colour);
        }
    }
    paintForces(painter, placer);
    painter.setRenderHint(QPainter::Antialiasing);
}

void SpotLayer::paintForces(QPainter& painter, LabelPlacer& placer) const
{
    if (display_.spotForces.empty()) {
        return;
    }
    const auto forceAt = [this](std::size_t point) { return toQt(display_.spotForces[point]); };
    float largest = 0.0F;
    for (const std::size_t point : display_.shownSpots) {
        largest = std::max(largest, forceAt(point).length());
    }
    const QVector3D right = camera_.right();
    const QVector3D up = camera_.up();
    const double longest = 3.0 * radius_ + 12.0 * theme().scale;
    QList<QLineF> lines;
    for (const auto& [point, pixel] : largest > 0.0F ? placed_ : std::vector<Placed>()) {
        const QVector2D seen = QVector2D(QVector3D::dotProduct(forceAt(point), right),
                                         -QVector3D::dotProduct(forceAt(point), up)) /
                               largest;
        const QPointF tip = pixel + longest * seen.toPointF();
        const QPointF back = -std::min(0.4 * longest * static_cast<double>(seen.length()), 6.0) *
                             seen.normalized().toPointF();
        const QPointF side = 0.5 * QPointF(-back.y(), back.x());
        lines << QLineF(pixel, tip) << QLineF(tip, tip + back + side)
              << QLineF(tip, tip + back - side);
    }
    painter.setPen(QPen(theme().text, placed_.size() > mostDrawnRound ? 0.0 : 1.5 * theme().scale,
                        Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
    painter.setPen(theme().muted);
    drawLabel(painter, placer,
              QObject::tr("The longest arrow is %1")
                  .arg(translate(formatQuantity(static_cast<double>(largest), Quantity::Force, 3))),
              {2.0, 2.0}, {1.0, 1.0}, theme().surface);
}

std::optional<std::size_t> SpotLayer::spotAt(QPointF pixel) const
{
    std::optional<std::size_t> nearest;
    double least = radius_ + 3.0;
    for (const Placed& spot : placed_) {
        // Of spots that hide each other, the one on top.
        if (const double distance = QLineF(spot.pixel, pixel).length(); distance <= least) {
            nearest = spot.point;
            least = std::max(distance, radius_);
        }
    }
    return nearest;
}

std::vector<std::size_t> SpotLayer::spotsIn(const QRectF& box) const
{
    std::vector<std::size_t> points;
    for (const Placed& spot : placed_) {
        if (box.contains(spot.pixel)) {
            points.push_back(spot.point);
        }
    }
    return points;
}

} // namespace jointlife

#include "jointlife/widgets/base/call_out.h"

#include "jointlife/widgets/base/theme.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace jointlife {

QRectF drawTextBeside(QPainter& painter, const QString& text, QPointF at, QPointF away)
{
    QRectF box(QPointF(), painter.fontMetrics().size(0, text));
    box.moveCenter(
        at + QPointF(away.x() * (box.width() / 2.0 + 5.0), away.y() * (box.height() / 2.0 + 3.0)));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    return box;
}

QRectF drawLabel(QPainter& painter, LabelPlacer& placer, const QString& text, QPointF at,
                 QPointF away, QColor backing)
{
    if (text.isEmpty()) {
        return {at, at};
    }
    const QRectF box =
        placer.place(painter.fontMetrics().size(0, text) + QSize(4, 0), at, away, 3.0);
    if (const QLineF tie(at, nearestOn(box, at)); tie.length() > 0.9 * box.height()) {
        painter.save();
        painter.setPen(QPen(painter.pen().color(), 0.6));
        painter.drawLine(tie);
        painter.restore();
    }
    if (backing.alpha() > 0) {
        painter.fillRect(box, backing);
    }
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
    return box;
}

QRectF drawCallOut(QPainter& painter, LabelPlacer& placer, const QString& text, QPointF at,
                   QPointF offset)
{
    placer.keepClear(ringAround(at));
    const QRectF box = placer.place(callOutSize(painter, text), at, offset, std::abs(offset.y()));
    drawCallOutIn(painter, box, text, at);
    return box;
}

QRectF drawCallOut(QPainter& painter, const QString& text, QPointF at, QRectF room)
{
    LabelPlacer alone(room.adjusted(2.0, 2.0, -2.0, -2.0));
    return drawCallOut(painter, alone, text, at, {10.0, -10.0});
}

QSizeF callOutSize(const QPainter& painter, const QString& text)
{
    return painter.fontMetrics().size(0, text) + QSize(12, 6);
}

void drawCallOutIn(QPainter& painter, const QRectF& box, const QString& text, QPointF at)
{
    constexpr double radius = 4.5;
    const QLineF line(at, nearestOn(box, at));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    // A halo keeps the mark visible on any colour.
    for (const QPen& pen : {QPen(withAlpha(theme().surface, 170), 3.2), QPen(theme().text, 1.2)}) {
        painter.setPen(pen);
        painter.drawEllipse(at, radius, radius);
        if (line.length() > radius) {
            painter.drawLine(line.pointAt(radius / line.length()), line.p2());
        }
    }
    painter.setPen(theme().mutedSeries);
    painter.setBrush(withAlpha(theme().surface, 240));
    painter.drawRoundedRect(box, 4.0, 4.0);
    painter.setPen(theme().text);
    painter.drawText(box, Qt::AlignCenter, text);
}

QRectF ringAround(QPointF at)
{
    return {at - QPointF(6.0, 6.0), QSizeF(12.0, 12.0)};
}

QPointF nearestOn(const QRectF& box, QPointF at)
{
    return {std::clamp(at.x(), box.left(), box.right()),
            std::clamp(at.y(), box.top(), box.bottom())};
}

void drawArrowHead(QPainter& painter, const QLineF& line, double size)
{
    const QPointF along =
        line.isNull() ? QPointF() : size * (line.p2() - line.p1()) / line.length();
    const QPointF across(-0.35 * along.y(), 0.35 * along.x());
    painter.setBrush(painter.pen().color());
    painter.drawPolygon(
        QPolygonF({line.p2(), line.p2() - along + across, line.p2() - along - across}));
}

} // namespace jointlife

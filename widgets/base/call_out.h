#pragma once

#include "jointlife/widgets/base/label_placer.h"

#include <QColor>

class QPainter;

// Labels on plots, sketches and scenes, in the painter's font. Each function returns the text's
// box.
namespace jointlife {

/// The text stands clear of the point, on the side that `away` points to.
QRectF drawTextBeside(QPainter& painter, const QString& text, QPointF at, QPointF away);

/// The same, but it gives way. One that has had to move far is tied to its point by a line.
QRectF drawLabel(QPainter& painter, LabelPlacer& placer, const QString& text, QPointF at,
                 QPointF away, QColor backing = Qt::transparent);

/// A ring on the point, and a line to a framed text about `offset` away.
QRectF drawCallOut(QPainter& painter, LabelPlacer& placer, const QString& text, QPointF at,
                   QPointF offset);

/// For one that need give way to nothing.
QRectF drawCallOut(QPainter& painter, const QString& text, QPointF at, QRectF room);

QSizeF callOutSize(const QPainter& painter, const QString& text);
void drawCallOutIn(QPainter& painter, const QRectF& box, const QString& text, QPointF at);

/// The place round a point that its ring takes.
QRectF ringAround(QPointF at);

/// The point of the box that is nearest.
QPointF nearestOn(const QRectF& box, QPointF at);

/// At the line's end, in the pen's colour.
void drawArrowHead(QPainter& painter, const QLineF& line, double size);

} // namespace jointlife

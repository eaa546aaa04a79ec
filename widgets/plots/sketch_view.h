#pragma once

#include "jointlife/model/sketch.h"

#include <QWidget>

#include <map>

namespace jointlife {

/// Draws a Sketch as large as fits, with the same scale in x and y.
class SketchView : public QWidget {
    Q_OBJECT

public:
    explicit SketchView(QWidget* parent = nullptr);

    void setSketch(Sketch sketch);

    /// Of a dimension's label, as it was last painted. Null if it has none.
    QRectF placeOf(const std::string& inputKey) const;

Q_SIGNALS:
    void dimensionClicked(const std::string& inputKey, QPoint onScreen);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    const std::string* inputAt(QPointF pixel) const;

    Sketch sketch_;
    std::map<std::string, QRectF> labels_;
};

/// The same, on any painter, whose state it changes.
void paintSketch(QPainter& painter, const QRectF& area, const Sketch& sketch);

/// What it would take of the area.
double sketchHeightIn(QSizeF area, const Sketch& sketch);

} // namespace jointlife

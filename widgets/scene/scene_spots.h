#pragma once

#include "jointlife/widgets/base/label_placer.h"
#include "jointlife/widgets/scene/scene_renderer.h"

class QPainter;

namespace jointlife {

/// A scene's spots as they lie in a view. They are painted over its picture, large enough to be
/// seen at any distance, with the worst on top.
class SpotLayer {
public:
    SpotLayer(const SceneDisplay& display, const SceneCamera& camera, QSize view);

    void paint(QPainter& painter, LabelPlacer& placer) const;

    // Both give points of the scene.
    std::optional<std::size_t> spotAt(QPointF pixel) const;
    std::vector<std::size_t> spotsIn(const QRectF& box) const;

private:
    struct Placed {
        std::size_t point = 0;
        QPointF pixel;
    };

    bool isSelected(std::size_t point) const;
    QColor colourOf(std::size_t point) const;
    void paintForces(QPainter& painter, LabelPlacer& placer) const;

    const SceneDisplay& display_;
    const SceneCamera& camera_;
    std::vector<Placed> placed_; ///< those in the view, the worst last
    double radius_ = 0.0;
};

} // namespace jointlife

#pragma once

#include "jointlife/widgets/scene_renderer.h"

class QPainter;

namespace jointlife {

/// The width that the legend takes on the right of a view.
constexpr int sceneLegendWidth = 104;

/// The legend, the axes, the loads' labels and the peak's mark, over a rendered scene.
void paintSceneOverlay(QPainter& painter, QSize view, const SceneDisplay& display,
                       const SceneCamera& camera);

} // namespace jointlife

#pragma once

#include "jointlife/widgets/scene/scene_renderer.h"

class QPainter;

namespace jointlife {

/// The width of the column on the right of a view, which the model keeps out of.
int sceneLegendWidth(const SceneDisplay& display);

/// That column: the colour bar, and the axes under it where there is room.
void paintSceneLegend(QPainter& painter, QSize view, const SceneDisplay& display,
                      const SceneCamera& camera);

} // namespace jointlife

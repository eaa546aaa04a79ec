#pragma once

#include "jointlife/widgets/scene/scene_renderer.h"

class QPainter;

namespace jointlife {

/// The legend, the axes, the loads' labels, the probes and the peak's mark, over a rendered scene.
/// Returns the places of the labels.
std::vector<QRectF> paintSceneOverlay(QPainter& painter, QSize view, const SceneDisplay& display,
                                      const SceneCamera& camera);

/// A value of the shown component, with its unit or by its name.
QString sceneValueText(const SceneDisplay& display, double value);

} // namespace jointlife

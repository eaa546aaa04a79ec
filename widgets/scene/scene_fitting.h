#pragma once

#include "jointlife/widgets/scene/scene_renderer.h"

namespace jointlife {

// These keep the camera's direction, and leave room for the legend and the labels.

void fitWhole(SceneCamera& camera, const SceneDisplay& display, QSize view);
void fitToDetail(SceneCamera& camera, const SceneDisplay& display, QSize view);

/// The whole, unless the detail would be lost in it. Returns whether it is the whole.
bool fitAsFirstSeen(SceneCamera& camera, const SceneDisplay& display, QSize view);

/// What the camera sees, in terms that hold for a view of any shape. It is a close-up if the user
/// `hasZoomed` so that some of the model is out of sight.
Viewpoint viewpointOf(const SceneCamera& camera, const SceneDisplay& display, QSize view,
                      bool hasZoomed);

/// It sees all that the viewpoint saw.
SceneCamera cameraAt(const Viewpoint& viewpoint, const SceneDisplay& display, QSize view);

/// From the user's side. Nothing is cut off, unless they chose a close-up.
SceneCamera cameraForPrint(const SceneDisplay& display, QSize view);

} // namespace jointlife

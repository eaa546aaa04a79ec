#pragma once

#include "jointlife/widgets/colour_scale.h"
#include "jointlife/widgets/scene_camera.h"

#include <QImage>

#include <memory>

namespace jointlife {

/// A scene as it is to be drawn: one component, on a shape deformed by `deformation`.
struct SceneDisplay {
    SceneDisplay() = default;
    SceneDisplay(std::shared_ptr<const Scene> shown, SceneSettings chosen);

    const FieldComponent& component() const { return scene->components.at(componentIndex); }
    Vector3 placeOf(std::size_t point) const;

    std::shared_ptr<const Scene> scene;
    SceneSettings settings;
    std::size_t componentIndex = 0;
    std::size_t peakPoint = 0;
    double deformation = 0.0;
    ColourScale scale;
};

/// Draws scenes with VTK into pictures, off screen, so that any widget or file can take them.
class SceneRenderer {
public:
    SceneRenderer();
    SceneRenderer(const SceneRenderer&) = delete;
    SceneRenderer& operator=(const SceneRenderer&) = delete;
    ~SceneRenderer();

    void display(const SceneDisplay& display);

    /// A null picture where there is no OpenGL 3.2.
    QImage render(const SceneCamera& camera, QSize pixels, double pixelRatio, QColor background);

    /// The component's value on the surface nearest the eye along the camera's line through a
    /// point.
    std::optional<double> valueThrough(const SceneCamera& camera, QVector3D point) const;

private:
    class Pipeline;
    std::unique_ptr<Pipeline> pipeline_;
};

/// The mesh with all its components and displacements, as a .vtu file for ParaView.
std::string sceneAsVtu(const Scene& scene);

} // namespace jointlife

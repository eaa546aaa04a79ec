#pragma once

#include "jointlife/widgets/base/colour_scale.h"
#include "jointlife/widgets/scene/scene_camera.h"

#include <QImage>

#include <memory>

namespace jointlife {

struct SurfaceHit {
    Vector3 place{};
    double coloured = 0.0;
};

/// A scene as it is to be drawn: one component, on a shape deformed by `deformation`.
struct SceneDisplay {
    SceneDisplay() = default;
    SceneDisplay(std::shared_ptr<const Scene> shown, SceneSettings chosen,
                 const SceneDisplay* before = nullptr);

    const FieldComponent& component() const { return scene->components.at(componentIndex); }
    bool isMode() const { return !component().vibration.empty(); }
    bool isShown(std::size_t point) const; ///< of a body that is not hidden
    double explosion() const { return settings.explosion.value_or(scene->firstExplosion); }
    double section() const { return settings.section.value_or(scene->firstSection); }
    Vector3 shiftOf(std::size_t point) const;
    Vector3 placeOf(std::size_t point) const;

    /// Between a component's values and the numbers that are coloured: a life goes by its
    /// logarithm.
    double valueOf(double number) const;

    /// To a place on the shape as it is drawn.
    std::size_t pointNearest(const Vector3& place) const;

    std::shared_ptr<const Scene> given;
    std::shared_ptr<const Scene> scene; ///< the given one, or another step of its history
    std::size_t step = 0;
    std::vector<bool> hiddenBodies;
    std::optional<double> cutAt; ///< the y below which nothing is drawn
    SceneSettings settings;
    std::size_t componentIndex = 0;
    std::vector<double> coloured;
    Unit unit;
    std::vector<std::size_t> peakPoints; ///< all that share the worst value
    std::vector<std::size_t> probePoints;
    std::vector<std::size_t> shownSpots; ///< points, the worst last
    std::vector<Vector3> spotForces;     ///< by point; empty if none are shown
    double deformation = 0.0;
    double swing = 1.0; ///< where a mode is in its cycle, from −1 to 1
    ColourScale scale;

private:
    void chooseStep(const SceneDisplay* before);
    void chooseParts();
    void chooseColours();
    void chooseSpots();
    void chooseProbes();
    std::vector<double> withOwnEnds(const std::vector<double>& span) const;
    double colouredOf(double value) const;
};

/// Draws scenes with VTK into pictures, off screen, so that any widget or file can take them.
class SceneRenderer {
public:
    SceneRenderer();
    SceneRenderer(const SceneRenderer&) = delete;
    SceneRenderer& operator=(const SceneRenderer&) = delete;
    ~SceneRenderer();

    /// False if the picture stays as it was, since only what lies over it has changed.
    bool display(const SceneDisplay& display);

    /// A null picture where there is no OpenGL 3.2. In a moving view a large backdrop is coarser.
    QImage render(const SceneCamera& camera, QSize pixels, double pixelRatio, QColor background,
                  bool isMoving = false);

    /// The surface nearest the eye along the camera's line through a point.
    std::optional<SurfaceHit> hitThrough(const SceneCamera& camera, QVector3D point) const;

private:
    class Pipeline;
    std::unique_ptr<Pipeline> pipeline_;
};

/// The mesh with all its components and displacements, as a .vtu file for ParaView.
std::string sceneAsVtu(const Scene& scene);

} // namespace jointlife

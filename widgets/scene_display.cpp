#include "jointlife/widgets/axis_ticks.h"
#include "jointlife/widgets/scene_renderer.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

double lengthOf(const Vector3& v)
{
    return std::hypot(v[0], v[1], v[2]);
}

/// A round scale at which neither the whole nor its detail moves by more than an eighth of its
/// size.
double fittingDeformation(const Scene& scene)
{
    double size = 0.0;
    double largest = 0.0;
    double largestInDetail = 0.0;
    for (std::size_t i = 0; i < scene.displacements.size(); ++i) {
        const Vector3& point = scene.points[i];
        const Vector3& first = scene.points.front();
        size = std::max(size,
                        lengthOf({point[0] - first[0], point[1] - first[1], point[2] - first[2]}));
        largest = std::max(largest, lengthOf(scene.displacements[i]));
        if (scene.detail && toQt(point).distanceToPoint(toQt(scene.detail->centre)) <
                                static_cast<float>(scene.detail->radius)) {
            largestInDetail =
                std::max(largestInDetail, lengthOf(scene.displacements[i]) / scene.detail->radius);
        }
    }
    for (const Scene::Pin& pin : scene.pins) {
        largestInDetail = std::max(largestInDetail, 0.5 * std::abs(pin.swelling) / pin.radius);
    }
    const double share = std::max(size > 0.0 ? largest / size : 0.0, largestInDetail);
    return share > 1e-30 ? 1.0 / roundedUp(8.0 * share) : 1.0;
}

} // namespace

SceneDisplay::SceneDisplay(std::shared_ptr<const Scene> shown, SceneSettings chosen)
    : scene(std::move(shown)), settings(std::move(chosen))
{
    const auto found =
        std::ranges::find(scene->components, settings.component, &FieldComponent::key);
    componentIndex = found == scene->components.end() ? 0 : found - scene->components.begin();
    const std::vector<double>& values = component().values;
    scale = ColourScale(values, settings.bands);
    // Of equal peaks the last, which is on the top surface.
    const double most = std::ranges::max(values);
    for (std::size_t i = 0; i < values.size(); ++i) {
        peakPoint = values[i] >= most - 1e-6 * std::abs(most) ? i : peakPoint;
    }
    if (settings.deformed && !scene->displacements.empty()) {
        deformation = settings.deformationScale > 0.0 ? settings.deformationScale
                                                      : fittingDeformation(*scene);
    }
}

Vector3 SceneDisplay::placeOf(std::size_t point) const
{
    Vector3 place = scene->points[point];
    for (std::size_t axis = 0; deformation > 0.0 && axis < 3; ++axis) {
        place[axis] += deformation * scene->displacements[point][axis];
    }
    return place;
}

} // namespace jointlife

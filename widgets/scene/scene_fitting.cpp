#include "jointlife/widgets/scene/scene_fitting.h"

#include "jointlife/base/text.h"
#include "jointlife/numerics/constants.h"
#include "jointlife/widgets/scene/scene_legend.h"

#include <algorithm>

namespace jointlife {

namespace {

QRectF roomIn(QSize view, const SceneDisplay& display)
{
    const int labelRoom = std::min(54, view.width() / 24);
    const int width = std::max(view.width() - sceneLegendWidth(display) - 2 * labelRoom, 20);
    return {QPointF(labelRoom, 14.0), QSizeF(width, std::max(view.height() - 28, 20))};
}

std::vector<QVector3D> pointsOf(const SceneDisplay& display)
{
    std::vector<QVector3D> points;
    for (std::size_t i = 0; i < display.scene->points.size(); ++i) {
        if (!display.isShown(i) ||
            display.scene->points[i][1] < display.cutAt.value_or(-infinity) - 1e-9) {
            continue;
        }
        // A mode swings both ways.
        const QVector3D shift = toQt(display.shiftOf(i));
        points.push_back(toQt(display.scene->points[i]) + shift);
        if (display.isMode()) {
            points.push_back(toQt(display.scene->points[i]) - shift);
        }
    }
    if (const auto& backdrop = display.scene->backdrop) {
        std::ranges::transform(backdrop->points, std::back_inserter(points), toQt);
    }
    for (const Scene::Arrow& arrow : display.scene->arrows) {
        std::ranges::transform(arrow.path, std::back_inserter(points), toQt);
    }
    for (const Scene::Pin& pin : display.scene->pins) {
        for (const double side : {-0.5, 0.5}) {
            points.push_back(
                toQt({pin.centre[0], pin.centre[1], pin.centre[2] + side * pin.height}));
        }
    }
    return points;
}

} // namespace

void fitWhole(SceneCamera& camera, const SceneDisplay& display, QSize view)
{
    camera.fit(pointsOf(display), roomIn(view, display), view);
}

void fitToDetail(SceneCamera& camera, const SceneDisplay& display, QSize view)
{
    if (const auto& detail = display.scene->detail) {
        const QVector3D diagonal =
            static_cast<float>(detail->radius) * (camera.right() + 0.8F * camera.up());
        camera.fit({toQt(detail->centre) - diagonal, toQt(detail->centre) + diagonal},
                   roomIn(view, display), view);
    }
}

bool fitAsFirstSeen(SceneCamera& camera, const SceneDisplay& display, QSize view)
{
    fitWhole(camera, display, view);
    if (const auto& detail = display.scene->detail;
        detail && display.scene->spots.empty() &&
        static_cast<double>(camera.halfHeight) > 5.0 * detail->radius) {
        fitToDetail(camera, display, view);
        return false;
    }
    return true;
}

Viewpoint viewpointOf(const SceneCamera& camera, const SceneDisplay& display, QSize view,
                      bool hasZoomed)
{
    const QRectF room = roomIn(view, display);
    const QRectF seen(0.0, 0.0, view.width() - sceneLegendWidth(display), view.height());
    const QVector3D centre = camera.pointUnder(room.center(), view);
    const auto rounded = [](float value) { return roundedToDigits(static_cast<double>(value), 6); };
    const float perPixel = camera.halfHeight / static_cast<float>(view.height());
    return {rounded(camera.azimuth),
            rounded(camera.elevation),
            {rounded(centre.x()), rounded(centre.y()), rounded(centre.z())},
            rounded(perPixel * static_cast<float>(room.width())),
            rounded(perPixel * static_cast<float>(room.height())),
            hasZoomed && std::ranges::any_of(pointsOf(display), [&](QVector3D point) {
                return !seen.contains(camera.project(point, view));
            })};
}

SceneCamera cameraAt(const Viewpoint& viewpoint, const SceneDisplay& display, QSize view)
{
    SceneCamera camera{
        {}, static_cast<float>(viewpoint.azimuth), static_cast<float>(viewpoint.elevation)};
    const QVector3D corner = static_cast<float>(viewpoint.halfWidth) * camera.right() +
                             static_cast<float>(viewpoint.halfHeight) * camera.up();
    camera.fit({toQt(viewpoint.centre) - corner, toQt(viewpoint.centre) + corner},
               roomIn(view, display), view);
    return camera;
}

SceneCamera cameraForPrint(const SceneDisplay& display, QSize view)
{
    SceneCamera camera;
    const std::optional<Viewpoint>& chosen = display.settings.viewpoint;
    if (!chosen) {
        constexpr QSize usualView(800,
                                  400); // a narrow page must not turn the whole into a close-up
        (fitAsFirstSeen(camera, display, usualView) ? fitWhole : fitToDetail)(camera, display,
                                                                              view);
        return camera;
    }
    camera = cameraAt(*chosen, display, view);
    if (!chosen->isCloseUp) {
        fitWhole(camera, display, view);
    }
    return camera;
}

} // namespace jointlife

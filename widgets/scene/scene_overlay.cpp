#include "jointlife/widgets/scene/scene_overlay.h"

#include "jointlife/base/text.h"
#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/scene/scene_legend.h"
#include "jointlife/widgets/scene/scene_spots.h"
#include "jointlife/widgets/working/rich_text.h"

#include <QObject>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace jointlife {

namespace {

struct SceneMark {
    QPointF at;
    QString text;
    QPointF offset{16.0, -18.0};
};

/// Of equal peaks, the one that faces the eye. Its label points away from the detail.
SceneMark peakMark(QSize view, const SceneDisplay& display, const SceneCamera& camera)
{
    const std::size_t peak = std::ranges::max(display.peakPoints, {}, [&](std::size_t point) {
        return QVector3D::dotProduct(toQt(display.placeOf(point)), camera.towardsEye());
    });
    const FieldComponent& component = display.component();
    const QPointF at = camera.project(toQt(display.placeOf(peak)), view);
    const QPointF middle =
        camera.project(toQt(display.scene->detail.value_or(Scene::Detail()).centre), view);
    return {at,
            (component.isLife ? QObject::tr("Least %1") : QObject::tr("Peak %1"))
                .arg(sceneValueText(display, component.values[peak])),
            24.0 * QPointF(at.x() < middle.x() ? -1.0 : 1.0, at.y() > middle.y() ? 1.0 : -1.0)};
}

std::vector<SceneMark> marksOf(QSize view, const SceneDisplay& display, const SceneCamera& camera)
{
    std::vector<SceneMark> marks;
    if (!display.peakPoints.empty()) {
        marks.push_back(peakMark(view, display, camera));
    }
    for (const Scene::Mark& each : display.scene->marks) {
        marks.push_back({camera.project(toQt(each.place), view), translate(each.label)});
    }
    for (const std::size_t point : display.probePoints) {
        if (const double value = display.component().values[point];
            !std::isnan(value) && display.isShown(point)) {
            marks.push_back({camera.project(toQt(display.placeOf(point)), view),
                             sceneValueText(display, value)});
        }
    }
    return marks;
}

} // namespace

QString sceneValueText(const SceneDisplay& display, double value)
{
    const Messages& names = display.component().categories;
    return names.empty()
               ? signedText(translate(formatQuantity(value, display.component().quantity)))
               : translate(names[std::clamp(std::lround(value), 0L,
                                            static_cast<long>(names.size()) - 1)]);
}

std::vector<QRectF> paintSceneOverlay(QPainter& painter, QSize view, const SceneDisplay& display,
                                      const SceneCamera& camera)
{
    const QRectF room(2.0, 2.0, view.width() - sceneLegendWidth(display) - 2.0,
                      view.height() - 4.0);
    LabelPlacer placer(room);
    SpotLayer(display, camera, view).paint(painter, placer);
    paintSceneLegend(painter, view, display, camera);
    std::vector<SceneMark> marks = marksOf(view, display, camera);
    std::erase_if(marks, [&](const SceneMark& mark) { return !room.contains(mark.at); });
    for (const SceneMark& mark : marks) {
        placer.keepClear(ringAround(mark.at));
    }
    if (display.deformation > 0.0 && !display.isMode()) {
        painter.setPen(theme().muted);
        drawLabel(painter, placer,
                  QObject::tr("Displacements × %1").arg(qs(formatNumber(display.deformation))),
                  room.topLeft(), {1.0, 1.0}, theme().surface);
    }
    painter.setPen(theme().text);
    for (const Scene::Arrow& arrow : display.scene->arrows) {
        const QPointF head = camera.project(toQt(arrow.path.back()), view);
        const QPointF tail = camera.project(toQt(arrow.path.front()), view);
        if (const QPointF at = arrow.labelAtHead ? head : tail;
            display.settings.loads && room.contains(at)) {
            placer.avoid({tail, head});
            drawLabel(painter, placer, translate(arrow.label), at,
                      arrow.labelAtHead ? head - tail : tail - head,
                      withAlpha(theme().surface, 190));
        }
    }
    // A label beside the model hides none of it.
    const std::size_t count = display.scene->spots.empty() ? display.scene->points.size() : 0;
    for (std::size_t i = 0; i < count; i += 1 + count / 500) {
        placer.avoid({camera.project(toQt(display.placeOf(i)), view)});
    }
    for (const SceneMark& mark : marks) {
        drawCallOut(painter, placer, mark.text, mark.at, mark.offset);
    }
    return placer.labels();
}

} // namespace jointlife

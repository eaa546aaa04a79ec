#include "jointlife/widgets/scene/scene_view.h"

#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/scene/scene_fitting.h"
#include "jointlife/widgets/scene/scene_overlay.h"
#include "jointlife/widgets/scene/scene_spots.h"

#include <QDateTime>
#include <QMouseEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace jointlife {

SceneView::SceneView(QWidget* parent) : QWidget(parent)
{
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(280, 150);
    wheelRest_.setInterval(200);
    wheelRest_.setSingleShot(true);
    connect(&wheelRest_, &QTimer::timeout, this, &SceneView::cameraRested);
    animation_.setInterval(40);
    connect(&animation_, &QTimer::timeout, this, &SceneView::swing);
    setStatusTip(tr("Drag to rotate, drag with the right button to pan, turn the wheel to zoom, "
                    "and double-click to fit. A right click keeps a value."));
}

void SceneView::setScene(std::shared_ptr<const Scene> scene, const SceneSettings& settings)
{
    if (scene == display_.given && settings == display_.settings) {
        return;
    }
    const bool isFirst = !display_.scene;
    const bool hasSpread = settings.explosion != display_.settings.explosion;
    const bool isPlacedAnew = // as by an undo
        settings.viewpoint != display_.settings.viewpoint && settings.viewpoint != viewpoint_;
    if (SceneSettings turned = display_.settings; scene == display_.given && !isPlacedAnew) {
        if (turned.viewpoint = settings.viewpoint; turned == settings) {
            display_.settings = settings; // the camera is there already
            return;
        }
    }
    display_ = SceneDisplay(std::move(scene), settings, &display_);
    if (renderer_.display(display_)) {
        picture_ = {};
    }
    if (isFirst || (hasSpread && !viewpoint_) || isPlacedAnew) {
        viewpoint_ = settings.viewpoint;
        placeCamera();
    }
    if (display_.isMode() && settings.animated) {
        animation_.start();
    } else {
        animation_.stop();
    }
    probed_.reset();
    update();
}

void SceneView::look(StandardView view)
{
    camera_.look(view);
    fitAll();
}

void SceneView::fitAll()
{
    fitWhole(camera_, display_, size());
    hasZoomed_ = false;
    cameraRested();
}

void SceneView::fitDetail()
{
    fitToDetail(camera_, display_, size());
    hasZoomed_ = true;
    cameraRested();
}

void SceneView::placeCamera()
{
    camera_ = viewpoint_ ? cameraAt(*viewpoint_, display_, size()) : SceneCamera();
    hasZoomed_ = viewpoint_ ? viewpoint_->isCloseUp : !fitAsFirstSeen(camera_, display_, size());
    cameraMoved();
}

void SceneView::cameraMoved()
{
    picture_ = {};
    probed_.reset();
    update();
}

void SceneView::cameraRested()
{
    cameraMoved();
    SceneSettings settings = display_.settings;
    settings.viewpoint = viewpoint_ = viewpointOf(camera_, display_, size(), hasZoomed_);
    Q_EMIT edited(settings);
}

void SceneView::swing()
{
    // A frame that has not been painted yet is not replaced, so a slow display only drops frames.
    if (isVisible() && !picture_.isNull()) {
        constexpr double period = 1600.0; // ms
        display_.swing = std::cos(
            2.0 * std::numbers::pi *
            std::fmod(static_cast<double>(QDateTime::currentMSecsSinceEpoch()), period) / period);
        renderer_.display(display_);
        picture_ = {};
        update();
    }
}

void SceneView::setSelecting(bool isSelecting)
{
    isSelecting_ = isSelecting;
    setCursor(isSelecting ? Qt::CrossCursor : Qt::ArrowCursor);
    Q_EMIT selectingChanged(isSelecting);
}

std::optional<std::size_t> SceneView::pointUnderCursor() const
{
    if (const auto spot = SpotLayer(display_, camera_, size()).spotAt(cursor_)) {
        return spot;
    }
    const auto hit = renderer_.hitThrough(camera_, camera_.pointUnder(cursor_, size()));
    return hit ? std::optional(display_.pointNearest(hit->place)) : std::nullopt;
}

std::optional<Vector3> SceneView::placeUnderCursor() const
{
    const auto point = pointUnderCursor();
    return point ? std::optional(display_.scene->points[*point]) : std::nullopt;
}

void SceneView::pickUnderCursor(bool isSecond)
{
    const std::shared_ptr<const Scene> scene = display_.scene;
    const auto& pick = isSecond && scene->pickSecond ? scene->pickSecond : scene->pick;
    if (const auto point = pick ? pointUnderCursor() : std::nullopt) {
        Q_EMIT picked(pick(*point));
    }
}

std::optional<double> SceneView::valueUnderCursor() const
{
    const auto spot = SpotLayer(display_, camera_, size()).spotAt(cursor_);
    const auto hit = renderer_.hitThrough(camera_, camera_.pointUnder(cursor_, size()));
    const double onSurface = hit ? display_.valueOf(hit->coloured) : std::nan("");
    const double value = spot ? display_.component().values[*spot] : onSurface;
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

void SceneView::paintEvent(QPaintEvent* /*event*/)
{
    if (!display_.scene) {
        return;
    }
    const QSize pixels = size() * devicePixelRatioF();
    if (picture_.size() != pixels) {
        // Twice the size smooths the edges. A fine screen does not need it, nor does a moving view.
        const int factor = isDragging_ || wheelRest_.isActive() || animation_.isActive() ||
                                   devicePixelRatioF() >= 2.0
                               ? 1
                               : 2;
        picture_ =
            renderer_.render(camera_, factor * pixels, factor * devicePixelRatioF() * theme().scale,
                             theme().surface, isDragging_ || wheelRest_.isActive());
        if (!picture_.isNull()) {
            picture_ = picture_.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        }
    }
    QPainter painter(this);
    if (picture_.isNull()) {
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The 3D view needs OpenGL 3.2, which this display does not offer.\nThe "
                            "other tabs, and the export for ParaView, work without it."));
        return;
    }
    hasBeenPainted_ = true;
    painter.drawImage(rect(), picture_);
    painter.setFont(theme().font(12));
    paintSceneOverlay(painter, size(), display_, camera_);
    if (boxStart_) {
        painter.setPen(QPen(theme().accent, 1.0, Qt::DashLine));
        painter.setBrush(withAlpha(theme().accent, 30));
        painter.drawRect(QRectF(*boxStart_, cursor_).normalized());
    } else if (probed_) {
        drawCallOut(painter, sceneValueText(display_, *probed_), cursor_, rect());
    }
}

void SceneView::resizeEvent(QResizeEvent* event)
{
    // A warning that comes or goes changes the height a little, and must not refit the view.
    const bool isWider = event->size().width() != event->oldSize().width();
    if (display_.scene && !isDragging_ && (isWider || (!hasBeenPainted_))) {
        placeCamera();
    }
}

void SceneView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange && display_.scene) {
        renderer_.display(display_);
        picture_ = {};
    }
}

void SceneView::mousePressEvent(QMouseEvent* event)
{
    cursor_ = event->position();
    if (event->button() == Qt::LeftButton && display_.scene && display_.scene->pickAll &&
        (isSelecting_ || event->modifiers() == Qt::ControlModifier)) {
        boxStart_ = cursor_;
    }
}

void SceneView::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() != Qt::NoButton && !isDragging_ &&
        (event->position() - cursor_).manhattanLength() < 4.0) {
        return; // a hand that trembles in a click
    }
    const QPointF travel = event->position() - std::exchange(cursor_, event->position());
    if (event->buttons() == Qt::NoButton || boxStart_) {
        probed_ = boxStart_ ? std::nullopt : valueUnderCursor();
        update();
        return;
    }
    isDragging_ = true;
    if (event->buttons() == Qt::LeftButton && event->modifiers() != Qt::ShiftModifier) {
        camera_.turn(travel);
    } else {
        camera_.pan(travel, size());
        hasZoomed_ = true;
    }
    cameraMoved();
}

void SceneView::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<QPointF> start = std::exchange(boxStart_, std::nullopt);
    if (start && *start != cursor_) {
        const std::shared_ptr<const Scene> scene = display_.scene;
        setSelecting(false);
        update();
        Q_EMIT picked(scene->pickAll(
            SpotLayer(display_, camera_, size()).spotsIn(QRectF(*start, cursor_).normalized())));
    } else if (std::exchange(isDragging_, false)) {
        cameraRested();
    } else if (event->button() == Qt::RightButton) {
        Q_EMIT menuRequested(event->globalPosition().toPoint());
    } else if (event->button() == Qt::LeftButton) {
        pickUnderCursor(event->modifiers() == Qt::ControlModifier);
    }
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    fitAll();
}

void SceneView::wheelEvent(QWheelEvent* event)
{
    camera_.zoom(std::pow(1.2F, static_cast<float>(event->angleDelta().y()) / 120.0F),
                 event->position(), size());
    hasZoomed_ = true;
    wheelRest_.start();
    cameraMoved();
}

void SceneView::keyPressEvent(QKeyEvent* event)
{
    constexpr double step = 25.0; // pixels
    const QHash<int, QPointF> arrows{{Qt::Key_Left, {-step, 0.0}},
                                     {Qt::Key_Right, {step, 0.0}},
                                     {Qt::Key_Up, {0.0, -step}},
                                     {Qt::Key_Down, {0.0, step}}};
    if (arrows.contains(event->key()) && event->modifiers() == Qt::ShiftModifier) {
        camera_.pan(arrows[event->key()], size());
        hasZoomed_ = true;
    } else if (arrows.contains(event->key())) {
        camera_.turn(arrows[event->key()]);
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
        camera_.zoom(event->key() == Qt::Key_Plus ? 1.2F : 1.0F / 1.2F, rect().center(), size());
        hasZoomed_ = true;
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    cameraRested();
}

void SceneView::leaveEvent(QEvent* /*event*/)
{
    probed_.reset();
    update();
}

} // namespace jointlife

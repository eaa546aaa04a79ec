#pragma once

#include "jointlife/widgets/scene/scene_renderer.h"

#include <QTimer>
#include <QWidget>

namespace jointlife {

/// Shows any Scene. The left button rotates, the right or middle one (or Shift) pans, the wheel
/// zooms and a double click fits. The camera stays where the user put it while the scene changes.
class SceneView : public QWidget {
    Q_OBJECT

public:
    explicit SceneView(QWidget* parent = nullptr);

    void setScene(std::shared_ptr<const Scene> scene, const SceneSettings& settings);
    const SceneDisplay& display() const { return display_; }
    const SceneCamera& camera() const { return camera_; }

    void look(StandardView view);
    void fitAll();
    void fitDetail();

    /// The value under the cursor; none beside the model.
    std::optional<double> probed() const { return probed_; }

    /// Of the undeformed shape, for a probe. None beside the model.
    std::optional<Vector3> placeUnderCursor() const;

    /// Whether the next drag draws a box round spots, as one with Ctrl always does.
    bool isSelecting() const { return isSelecting_; }
    void setSelecting(bool isSelecting);

Q_SIGNALS:
    void selectingChanged(bool isSelecting);
    void picked(const jointlife::Inputs& changes);
    void edited(const jointlife::SceneSettings& settings); ///< its camera or its probes
    void menuRequested(QPoint onScreen);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void placeCamera();
    void cameraMoved();
    void cameraRested();
    std::optional<std::size_t> pointUnderCursor() const;
    void swing();
    void pickUnderCursor(bool isSecond);
    std::optional<double> valueUnderCursor() const;

    SceneRenderer renderer_;
    SceneDisplay display_;
    SceneCamera camera_;
    QImage picture_; ///< null when it must be rendered again
    QTimer animation_;
    QTimer wheelRest_; ///< while it runs, the view counts as moving
    QPointF cursor_;
    std::optional<double> probed_;
    std::optional<QPointF> boxStart_;
    bool isSelecting_ = false;
    std::optional<Viewpoint> viewpoint_; ///< that the camera was last at rest in
    bool hasZoomed_ = false;
    bool isDragging_ = false;
    bool hasBeenPainted_ = false;
};

} // namespace jointlife

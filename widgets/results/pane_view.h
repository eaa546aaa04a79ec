#pragma once

#include "jointlife/project/publishing/evaluated_item.h"

#include <QFrame>

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QMenu;
class QToolButton;

namespace jointlife {

class PlotWidget;
class ResultTableView;
class AssemblyControls;
class SpotControls;
class SceneControls;
class SceneView;
class SketchView;
struct Figure;

/// A card with one pane's title and content. It is made for one sort of content.
class PaneView : public QFrame {
    Q_OBJECT

public:
    explicit PaneView(const Pane& pane, QWidget* parent = nullptr);

    /// The source has the figure's settings, and what they draw on.
    void display(std::shared_ptr<const Pane> shown, const EvaluatedItem& source);

    void setSource(const EvaluatedItem& source) { source_ = source; }

    /// Leaves only the title and the content, for an audience.
    void hideControls();

    /// Null unless the pane is a plot.
    PlotWidget* plot() const { return plot_; }

Q_SIGNALS:
    void inputsPicked(const jointlife::Inputs& changes);
    void dimensionClicked(const std::string& inputKey, QPoint onScreen);
    void settingsEdited(const jointlife::FigureSettings& settings);

private:
    Figure figure() const;
    void addExports(QHBoxLayout& header, const Pane& pane);
    void addPlotButtons(QHBoxLayout& header);
    void displayPlot(const Plot& own);
    void editFigure();
    void connectSpots();
    void showSpotMenu(
        QPoint onScreen,
        const std::function<void(QMenu&, const std::function<void(const FigureSettings&)>&)>& fill);

    QLabel* title_;
    PlotWidget* plot_ = nullptr;
    SketchView* sketch_ = nullptr;
    SceneView* scene_ = nullptr;
    SceneControls* sceneControls_ = nullptr;
    AssemblyControls* assemblyControls_ = nullptr;
    SpotControls* spotControls_ = nullptr;
    ResultTableView* table_ = nullptr;
    QLineEdit* filter_ = nullptr;
    QToolButton* logX_ = nullptr;
    QToolButton* logY_ = nullptr;
    std::shared_ptr<const Pane> pane_;
    FigureSettings settings_;
    EvaluatedItem source_;
    std::vector<std::string> curveKeys_; ///< of the shown plot's series
    bool hasControls_ = true;
};

} // namespace jointlife

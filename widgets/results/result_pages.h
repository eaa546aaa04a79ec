#pragma once

#include "jointlife/project/publishing/evaluated_item.h"

#include <QWidget>

class QLabel;
class QStackedWidget;
class QTabBar;
class QTextBrowser;

namespace jointlife {

class PanePage;
class PaneView;

/// The tabs of a result: its panes by page, its values, and its working. Only the open tab is
/// drawn.
class ResultPages : public QWidget {
    Q_OBJECT

public:
    explicit ResultPages(QWidget* parent = nullptr);

    /// Stale results, which the inputs have left behind, are greyed. Null shows nothing.
    void display(std::shared_ptr<const Results> results, const EvaluatedItem& source, bool isStale);

    /// Forgets the zoom, before another item is shown.
    void reset();

    std::string page() const { return wantedPage_; }

    /// To a neighbouring tab, and round from the last to the first.
    void turn(int step);

    /// Stands over the page while that is stale.
    void setNotice(const QString& text);

    /// The page stays wanted while results without it are shown.
    void setPage(std::string page);

Q_SIGNALS:
    void dimensionClicked(const std::string& inputKey, QPoint onScreen);
    void dragStarted();
    void pointDragged(const jointlife::PointHandles& handles, std::size_t index,
                      jointlife::Point to);
    void dragFinished();
    void inputsPicked(const jointlife::Inputs& changes);
    void figureEdited(const std::string& pane, const jointlife::FigureSettings& settings);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void updateTabs();
    void showWorking();
    void showPanes(const std::string& title, const std::vector<const Pane*>& panes);
    void connectView(const PaneView& view, const std::string& key);
    void discard(PanePage* page);

    QTabBar* tabs_;
    QStackedWidget* stack_;
    QTextBrowser* working_;
    QLabel* veil_;
    std::map<std::string, PanePage*> pages_; ///< kept, so that a tab keeps its zoom and camera
    std::shared_ptr<const Results> results_;
    std::shared_ptr<const Pane> values_;
    EvaluatedItem source_;
    std::string wantedPage_;
    bool isStale_ = false;
};

} // namespace jointlife

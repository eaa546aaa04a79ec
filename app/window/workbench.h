#pragma once

#include "jointlife/app/document/live_evaluation.h"
#include "jointlife/project/project_file.h"

#include <QSplitter>

class QLabel;

namespace jointlife {

class DimensionEditor;
class Document;
class FormView;
class HeadlineBar;
class InputPanel;
class MessageList;
class ProjectTree;
class ResultExports;
class ResultPages;
class Scrubber;
class WideTables;

/// The tree, the results and the form of the selected item, kept in step with the document.
class Workbench : public QSplitter {
    Q_OBJECT

public:
    explicit Workbench(Document& document, QWidget* parent = nullptr);

    void select(ItemId id);
    void setPage(std::string page);
    void recalculate();

    /// Forgets all results too, for when they are to be shown in other units.
    void restart();

    /// Keeps the selected item's present results to set later ones against, or lets them go.
    void pinBaseline(bool isPinned);
    bool hasBaseline() const;

    void focusSlider();

    /// Moves the keyboard between the tree, the results and the form.
    void focusNextPane(bool isForward);
    void turnPage(int step);

    /// The number that the slider has.
    Place aimedPlace() const;

    /// Until the evaluation is that of the inputs as they stand. The user can do nothing meanwhile.
    void waitForResults() const;
    std::optional<ItemId> selection() const { return selected_; }
    ViewState view() const;

    const Evaluation& evaluation() const { return live_.evaluation(); }
    bool isSettled() const { return live_.isSettled(); }
    LiveEvaluation& live() { return live_; }
    ProjectTree& tree() { return *tree_; }

Q_SIGNALS:
    void remarked(const QString& text);
    void refreshed();

protected:
    void changeEvent(QEvent* event) override;

private:
    /// Kept so that the pages see the same results until either changes.
    struct Comparison {
        std::shared_ptr<const Results> pinned{};
        std::shared_ptr<const Results> present{};
        std::shared_ptr<const Results> both{};
    };

    QWidget* makeCentre();
    void connectPanel(const InputPanel& panel);
    void connectResults();
    void connectScrubber();
    void editFigure(const std::string& pane, const FigureSettings& settings);
    void holdHeader();
    void endDrag();
    std::shared_ptr<const Results> resultsToShow(ItemId id);
    void editItem(ItemId id, const QString& text, const std::string& gesture,
                  const std::function<void(Item&)>& change);
    void rename(ItemId id, const QString& name);
    void refresh();

    Document& document_;
    LiveEvaluation live_;
    std::optional<ItemId> selected_;
    std::optional<ItemId> displayed_;
    Comparison comparison_;
    bool isRefreshing_ = false;

    ProjectTree* tree_;
    QWidget* header_;
    QLabel* title_;
    QLabel* kind_;
    QLabel* notes_;
    QLabel* trackRecord_;
    HeadlineBar* headlines_;
    MessageList* messages_;
    ResultExports* exports_;
    ResultPages* pages_;
    WideTables* tables_;
    FormView* form_;
    Scrubber* scrubber_;
    DimensionEditor* dimension_;
};

/// Makes a field or cell that is being typed in hand over its text.
void commitPendingEdit();

} // namespace jointlife

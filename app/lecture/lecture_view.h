#pragma once

#include "jointlife/app/document/live_evaluation.h"
#include "jointlife/project/publishing/lesson.h"

#include <QDialog>

class QFrame;
class QHBoxLayout;
class QLabel;
class QVBoxLayout;

namespace jointlife {

class HeadlineBar;
class PaneView;
class Scrubber;

/// A lesson on the whole screen. The arrow keys turn from each question to its answer and on. It
/// works on copies, so nothing that is tried in front of a class changes the project.
class LectureView : public QDialog {
    Q_OBJECT

public:
    /// `known` has results that need not be found again.
    LectureView(Project project, Evaluation known, std::vector<LessonStep> steps, std::size_t first,
                QWidget* parent);

    void done(int result) override;

    /// Whether all that the step needs has been calculated.
    bool isSettled() const { return asked_.live.isSettled() && answered_.live.isSettled(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The step's items, before or after the answer.
    struct State {
        Project project;
        LiveEvaluation live;
        bool isReady = false; ///< it has had results since the step began
    };

    const LessonStep& step() const { return steps_[place_]; }
    EvaluatedItem itemOf(const State& state) const;

    void layOut();
    void begin(std::size_t place, bool isRevealed);
    void addSliders();
    void turn(int direction);
    void typeGuess(const QKeyEvent& event);
    void refresh();
    void showFigures(const EvaluatedItem& now, const EvaluatedItem& before);
    void showGuess(const EvaluatedItem& now, const EvaluatedItem& before);
    QString troubleWith(const State& state) const;

    Project project_;
    Evaluation known_;
    std::vector<LessonStep> steps_;
    std::size_t place_ = 0;
    bool isRevealed_ = false;
    QString guess_;
    QString problem_;
    State asked_;
    State answered_;

    QLabel* question_;
    QLabel* counter_;
    HeadlineBar* headlines_;
    QHBoxLayout* figureRow_;
    std::vector<std::pair<FigureLink, PaneView*>> figures_;
    QWidget* foot_;
    QFrame* guessCard_;
    QLabel* guessCaption_;
    QLabel* guessFigure_;
    QLabel* guessLine_;
    QLabel* answer_;
    QLabel* caution_;
    QVBoxLayout* sliderColumn_;
    std::vector<std::pair<ItemId, Scrubber*>> sliders_;
};

} // namespace jointlife

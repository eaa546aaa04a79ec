#include "jointlife/app/lecture/lecture_view.h"

#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/project/publishing/live_text.h"
#include "jointlife/project/variables.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/forms/scrubber.h"
#include "jointlife/widgets/results/headline_bar.h"
#include "jointlife/widgets/results/pane_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QScreen>
#include <QSlider>

#include <algorithm>

namespace jointlife {

namespace {

constexpr double projectorHeight = 768.0; // pixels, which the sizes here are for

QString lectureStyle(double size)
{
    QString sheet;
    for (const auto& [selector, pixels] : {std::pair("QLabel", 17),
                                           {"QLabel[role=title]", 27},
                                           {"QLabel[role=heading]", 19},
                                           {"QLabel[role=figure]", 28},
                                           {"QLabel[role=muted]", 16},
                                           {"QLabel[role=change]", 13},
                                           {"QLabel[role=footnote]", 14},
                                           {"QLabel#answer", 21}}) {
        sheet += QString("%1 { font-size: %2px; }").arg(selector).arg(qRound(size * pixels));
    }
    return sheet + "QFrame#scrubber { border: none; }";
}

QLabel* wrapped(QLabel* label, const char* name)
{
    label->setObjectName(name);
    label->setWordWrap(true);
    return label;
}

/// With what the answer has changed left as ghosts.
std::shared_ptr<const Pane> withGhosts(Pane pane, const Pane* before)
{
    auto* plot = std::get_if<Plot>(&pane.content);
    const Plot* old = before != nullptr ? std::get_if<Plot>(&before->content) : nullptr;
    if (plot != nullptr && old != nullptr) {
        Plot bare = *old;
        dropHandles(bare);
        addGhosts(*plot, bare);
        if (!plot->series.empty() && plot->series.front().isGhost) {
            plot->series.front().name = "Before";
        }
    }
    return std::make_shared<const Pane>(std::move(pane));
}

} // namespace

LectureView::LectureView(Project project, Evaluation known, std::vector<LessonStep> steps,
                         std::size_t first, QWidget* parent)
    : QDialog(parent, Qt::Window), project_(std::move(project)), known_(std::move(known)),
      steps_(std::move(steps)), question_(wrapped(plainLabel({}, "title"), "question")),
      counter_(plainLabel({}, "footnote")), headlines_(new HeadlineBar),
      figureRow_(new QHBoxLayout), foot_(new QWidget), guessCard_(new QFrame),
      guessCaption_(plainLabel({}, "muted")), guessFigure_(plainLabel({}, "figure")),
      guessLine_(plainLabel({})), answer_(wrapped(plainLabel({}), "answer")),
      caution_(wrapped(plainLabel({}, "change"), "caution")), sliderColumn_(new QVBoxLayout)
{
    setObjectName("lecture");
    setWindowTitle(tr("Lecture"));
    setFocusPolicy(Qt::StrongFocus);
    setGeometry(parent->screen()->geometry());
    setWindowState(Qt::WindowFullScreen);
    setFigureScale(1.55 * height() / projectorHeight);
    setStyleSheet(lectureStyle(height() / projectorHeight));
    layOut();
    for (State* state : {&asked_, &answered_}) {
        connect(&state->live, &LiveEvaluation::updated, this, [this, state] {
            state->isReady = state->isReady || state->live.isSettled();
            refresh();
        });
    }
    begin(first, false);
}

void LectureView::done(int result)
{
    for (State* state : {&asked_, &answered_}) {
        state->live.disconnect(this);
    }
    setFigureScale(1.0);
    QDialog::done(result);
    parentWidget()->activateWindow();
}

void LectureView::layOut()
{
    guessCard_->setProperty("role", "card");
    guessFigure_->setObjectName("guessed");
    guessLine_->setObjectName("guess");
    setStyleState(*guessFigure_, "state", "first");
    auto* card = new QVBoxLayout(guessCard_);
    card->setContentsMargins(14, 8, 14, 8);
    for (QLabel* label : {guessCaption_, guessFigure_, guessLine_}) {
        card->addWidget(label);
    }
    auto* foot = new QHBoxLayout(foot_);
    foot->setContentsMargins({});
    foot->setSpacing(18);
    foot->addWidget(guessCard_);
    foot->addWidget(answer_, 1);
    foot->addLayout(sliderColumn_);
    sliderColumn_->setSpacing(0);
    caution_->setFixedHeight(height() / 22);
    auto* last = new QHBoxLayout;
    last->addWidget(caution_, 1);
    last->addSpacing(20);
    last->addWidget(counter_);
    auto* rows = new QVBoxLayout(this);
    rows->setSizeConstraint(QLayout::SetNoConstraint);
    rows->setContentsMargins(22, 12, 22, 2);
    rows->setSpacing(8);
    rows->addWidget(question_);
    rows->addWidget(headlines_);
    rows->addLayout(figureRow_, 1);
    rows->addWidget(foot_);
    rows->addLayout(last);
}

EvaluatedItem LectureView::itemOf(const State& state) const
{
    return {state.project, state.live.evaluation(), step().item};
}

void LectureView::begin(std::size_t place, bool isRevealed)
{
    place_ = place;
    isRevealed_ = isRevealed || !hasAnswer(step());
    guess_.clear();
    problem_.clear();
    for (const auto& [item, slider] : std::exchange(sliders_, {})) {
        delete slider;
    }
    answered_.project = asked_.project = stageFor(project_, step());
    try {
        answered_.project = answered(asked_.project, step());
        addSliders();
    } catch (const InputError& error) {
        problem_ = translate(error.message());
    }
    // The answer is worked out while the class guesses.
    for (State* state : {&asked_, &answered_}) {
        state->isReady = false;
        state->live.restart(state->project, step().item, known_);
    }
    foot_->setMinimumHeight(hasAnswer(step()) ? height() / 6
                                              : 0); // the plots stand still as it is revealed
    refresh();
}

void LectureView::addSliders()
{
    for (const LessonInput& input : step().inputs) {
        const Variable variable = variableAt(answered_.project, step().item, input.path);
        auto* slider = new Scrubber;
        slider->setFixedWidth(width() / 4);
        slider->findChild<QSlider*>()->setFocusPolicy(Qt::NoFocus);
        slider->display(answered_.project, answered_.project.at(variable.item), {});
        slider->aimAt(variable.place);
        sliderColumn_->addWidget(slider);
        sliders_.emplace_back(variable.item, slider);
        connect(slider, &Scrubber::scrubbed, this,
                [this, id = variable.item](const Place& place, double value) {
                    answered_.project.setInput(id, place.key,
                                               withNumber(answered_.project.at(id), place, value));
                    answered_.live.request(answered_.project, step().item);
                });
        connect(slider, &Scrubber::finished, this, &LectureView::refresh);
    }
}

void LectureView::turn(int direction)
{
    if (hasAnswer(step()) && isRevealed_ != (direction > 0)) {
        isRevealed_ = direction > 0;
        refresh();
    } else if (direction > 0 ? place_ + 1 < steps_.size() : place_ > 0) {
        begin(place_ + direction, direction < 0);
    }
}

void LectureView::typeGuess(const QKeyEvent& event)
{
    constexpr qsizetype longest = 18;
    if (event.key() == Qt::Key_Backspace) {
        guess_.chop(1);
    } else if (!event.text().isEmpty() && event.text()[0].isPrint() && guess_.size() < longest) {
        guess_ += event.text();
    }
    refresh();
}

void LectureView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const bool isGuessing = !isRevealed_ && !step().guessed.empty();
    if (key == Qt::Key_Escape || key == Qt::Key_F11) {
        accept();
    } else if (key == Qt::Key_Right || key == Qt::Key_PageDown || key == Qt::Key_Return ||
               key == Qt::Key_Enter ||
               (key == Qt::Key_Space && (!isGuessing || guess_.isEmpty()))) {
        turn(1);
    } else if (key == Qt::Key_Left || key == Qt::Key_PageUp) {
        turn(-1);
    } else if (key == Qt::Key_Home) {
        begin(0, false);
    } else if ((key == Qt::Key_Up || key == Qt::Key_Down) && isRevealed_ && !sliders_.empty()) {
        sliders_.front().second->findChild<QSlider*>()->triggerAction(
            key == Qt::Key_Up ? QSlider::SliderPageStepAdd : QSlider::SliderPageStepSub);
    } else if (isGuessing) {
        typeGuess(*event);
    }
}

QString LectureView::troubleWith(const State& state) const
{
    const Item* item = state.project.find(step().item);
    if (item == nullptr) {
        return tr("This step's item has been deleted.");
    }
    const auto& problem = state.live.evaluation().of(item->id).problem;
    return problem && state.isReady ? translate(describe(*problem, *item)) : problem_;
}

void LectureView::refresh()
{
    const bool showsAnswer = isRevealed_ && answered_.isReady && asked_.isReady;
    const State& state = showsAnswer ? answered_ : asked_;
    // Until its own are there, a step shows nothing of another's results.
    const EvaluatedItem before =
        asked_.isReady ? itemOf(asked_) : EvaluatedItem{asked_.project, {}, step().item};
    const EvaluatedItem now = showsAnswer ? itemOf(answered_) : before;
    const QString trouble = troubleWith(state);
    const bool isWaiting = !asked_.isReady || (isRevealed_ && !showsAnswer);
    question_->setText(qs(withLiveNumbers(step().question, before)));
    counter_->setText(tr("%1 of %2    ← → turn    Esc leaves").arg(place_ + 1).arg(steps_.size()));
    answer_->setText(showsAnswer ? qs(withLiveNumbers(step().answer, now, &before)) : QString());
    if (isWaiting || !trouble.isEmpty()) {
        answer_->setText(trouble.isEmpty() ? tr("Calculating…") : trouble);
    }
    setStyleState(*answer_, "state", trouble.isEmpty() ? "" : "fail");
    headlines_->setVisible(!hasAnswer(step()));
    headlines_->display(now.results(), false);
    const std::vector<Warning> warnings =
        now.results() != nullptr && showsAnswer ? now.results()->warnings : std::vector<Warning>();
    const auto caution = std::ranges::find(warnings, Warning::Level::Caution, &Warning::level);
    caution_->setText(caution != warnings.end() ? translate(caution->text) : QString());
    showGuess(now, before);
    showFigures(now, before);
    for (const auto& [item, slider] : sliders_) {
        slider->display(answered_.project, answered_.project.at(item),
                        answered_.live.evaluation().of(item));
        slider->setVisible(showsAnswer);
    }
}

void LectureView::showGuess(const EvaluatedItem& now, const EvaluatedItem& before)
{
    const auto valueIn = [this](const EvaluatedItem& item) {
        return item.results() != nullptr && !step().guessed.empty()
                   ? watchedResult(*item.results(), step().guessed)
                   : nullptr;
    };
    const auto textOf = [](const ResultValue* value) {
        return value != nullptr ? translate(value->shown(3)) : QString("?");
    };
    const ResultValue* was = valueIn(before);
    const bool isKnown = isRevealed_ && answered_.isReady;

    guessCard_->setVisible(was != nullptr);
    guessCaption_->setText(was != nullptr ? translate(was->label) : QString());
    guessFigure_->setText((changesInputs(step()) ? textOf(was) + "  →  " : "") +
                          textOf(isKnown ? valueIn(now) : nullptr));
    guessLine_->setText(guess_.isEmpty() ? tr("Type the class's guess")
                                         : tr("The class says %1").arg(guess_));
    guessLine_->setVisible(!isRevealed_ || !guess_.isEmpty());
    setStyleState(*guessLine_, "role", guess_.isEmpty() ? "muted" : "");
}

void LectureView::showFigures(const EvaluatedItem& now, const EvaluatedItem& before)
{
    const bool hasOwn = isRevealed_ && answered_.isReady && !step().answerFigures.empty();
    std::vector<FigureLink> links = hasOwn ? step().answerFigures : step().figures;
    // While a slider is somewhere that gives no result, the last pictures stay.
    if (now.results() == nullptr && before.results() != nullptr) {
        return;
    }
    std::erase_if(links, [&](const FigureLink& link) { return now.paneAt(link) == nullptr; });
    if (!std::ranges::equal(links, figures_, {}, {},
                            [](const auto& figure) { return figure.first; })) {
        for (const auto& [link, view] : std::exchange(figures_, {})) {
            delete view;
        }
        for (const FigureLink& link : links) {
            PaneView* view = figures_.emplace_back(link, new PaneView(*now.paneAt(link))).second;
            view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            view->hideControls();
            figureRow_->addWidget(view, 1);
        }
    }
    for (const auto& [link, view] : figures_) {
        Pane pane = *now.paneAt(link);
        // What is asked for is already so, and a sketch's figures would give it away.
        if (auto* sketch = std::get_if<Sketch>(&pane.content);
            sketch != nullptr && !isRevealed_ && !changesInputs(step())) {
            std::erase_if(sketch->shapes, [](const Sketch::Shape& shape) {
                return std::holds_alternative<Sketch::Label>(shape);
            });
        }
        if (links.front().item != links.back().item) {
            pane.title = compose("{}: {}", now.project.nameOf(link.item), pane.title);
        }
        view->display(withGhosts(std::move(pane), before.paneAt(link)), now.at(link.item));
    }
}

} // namespace jointlife

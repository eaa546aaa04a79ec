#include "jointlife/app/document/live_evaluation.h"

#include <QtConcurrentRun>

namespace jointlife {

LiveEvaluation::LiveEvaluation(QObject* parent) : QObject(parent)
{
    connect(&watcher_, &QFutureWatcherBase::finished, this, &LiveEvaluation::finish);
    slow_.setInterval(250);
    connect(&slow_, &QTimer::timeout, this, [this] {
        Q_EMIT progressed(share_.load());
        if (running_ && running_->stage == Stage::First && !std::exchange(isOverdue_, true)) {
            Q_EMIT updated();
        }
    });
}

LiveEvaluation::~LiveEvaluation()
{
    cancel();
    watcher_.waitForFinished();
}

void LiveEvaluation::request(const Project& project, std::optional<ItemId> first)
{
    latest_ = project;
    first_ = first;
    ++requested_;
    if (running_) {
        cancel();
    } else {
        slow_.start();
        start(first ? Stage::First : Stage::Analyses);
    }
}

void LiveEvaluation::restart(const Project& project, std::optional<ItemId> first,
                             const Evaluation& known)
{
    shown_ = {};
    known_ = known;
    firstOfProject_ = requested_ + 1;
    request(project, first);
}

void LiveEvaluation::cancel()
{
    stop_.request_stop();
}

void LiveEvaluation::start(Stage stage)
{
    // A stop that the user asked for holds for the rest of that request too.
    if (!running_ || running_->revision != requested_) {
        stop_ = {};
    }
    running_ = {requested_, stage};
    share_ = 0.0;
    const EvaluationOptions options{
        .only = stage <= Stage::Checked ? first_ : std::nullopt,
        .progress = {stop_.get_token(), [this](double share) { share_ = share; }},
        .skipsStudies = stage == Stage::Analyses,
        .checks = stage == Stage::First ? Checks::Later : Checks::Now,
        .packsTables = true};
    watcher_.setFuture(QtConcurrent::run([project = latest_, previous = known_, options] {
        return Evaluation(project, previous, options);
    }));
}

void LiveEvaluation::finish()
{
    const Job job = running_.value_or(Job());
    const bool isOvertaken = job.revision != requested_;
    if (job.revision >= firstOfProject_) {
        known_ = watcher_.result();
        // An overtaken answer is still shown if it is complete: a long drag would otherwise show
        // none.
        if (!isOvertaken || !known_.wasCancelled()) {
            shown_ = known_;
            isOverdue_ = false;
            slow_.start();
        }
    }
    if (isOvertaken) {
        start(first_ ? Stage::First : Stage::Analyses);
    } else if (job.stage != Stage::Whole) {
        const auto shown = first_ ? known_.of(*first_).results : nullptr;
        const Stage next = job.stage < Stage::Analyses ? Stage::Analyses : Stage::Whole;
        start(job.stage == Stage::First && shown && shown->awaitsCheck ? Stage::Checked : next);
    } else {
        running_.reset();
        slow_.stop();
        Q_EMIT progressed(std::nullopt);
    }
    Q_EMIT updated();
}

} // namespace jointlife

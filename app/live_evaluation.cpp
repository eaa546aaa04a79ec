#include "jointlife/app/live_evaluation.h"

#include <QtConcurrentRun>

namespace jointlife {

LiveEvaluation::LiveEvaluation(QObject* parent) : QObject(parent)
{
    connect(&watcher_, &QFutureWatcherBase::finished, this, &LiveEvaluation::finish);
}

LiveEvaluation::~LiveEvaluation()
{
    watcher_.waitForFinished();
}

void LiveEvaluation::request(const Project& project)
{
    latest_ = project;
    ++requested_;
    if (!running_) {
        start();
    }
}

void LiveEvaluation::restart(const Project& project)
{
    evaluation_ = {};
    firstOfProject_ = requested_ + 1;
    request(project);
}

void LiveEvaluation::start()
{
    running_ = requested_;
    watcher_.setFuture(QtConcurrent::run(
        [project = latest_, previous = evaluation_] { return Evaluation(project, previous); }));
}

void LiveEvaluation::finish()
{
    const int revision = std::exchange(running_, std::nullopt).value_or(0);
    // An answer that a later edit has overtaken is still shown: a long drag would otherwise show
    // none.
    if (revision >= firstOfProject_) {
        evaluation_ = watcher_.result();
        answered_ = revision;
    }
    if (!isSettled()) {
        start();
    }
    Q_EMIT updated();
}

} // namespace jointlife

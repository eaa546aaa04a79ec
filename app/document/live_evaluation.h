#pragma once

#include "jointlife/project/evaluation.h"

#include <QFutureWatcher>
#include <QTimer>

#include <atomic>

namespace jointlife {

/// Evaluates snapshots of the project off the GUI thread: first the item on screen, then its slow
/// checks, then the other analyses, and last the studies. One job runs at a time. An edit stops
/// long work, and of the edits that come meanwhile only the last is evaluated.
class LiveEvaluation : public QObject {
    Q_OBJECT

public:
    explicit LiveEvaluation(QObject* parent = nullptr);
    ~LiveEvaluation() override;

    void request(const Project& project, std::optional<ItemId> first);

    /// For another project: forgets all results but the `known`, and drops an answer that is still
    /// on its way.
    void restart(const Project& project, std::optional<ItemId> first, const Evaluation& known = {});

    /// The items that were not finished get that as their problem.
    void cancel();

    const Evaluation& evaluation() const { return shown_; }

    /// Whether the evaluation is that of the last request.
    bool isSettled() const { return !running_; }

    /// Whether the first item's results have been out of date for long enough to say so.
    bool isOverdue() const { return isOverdue_; }

Q_SIGNALS:
    void updated();

    /// While work is slow: its share done. Then none.
    void progressed(std::optional<double> share);

private:
    enum class Stage { First, Checked, Analyses, Whole };

    struct Job {
        int revision;
        Stage stage;
    };

    void start(Stage stage);
    void finish();

    QFutureWatcher<Evaluation> watcher_;
    QTimer slow_;
    std::stop_source stop_;
    std::atomic<double> share_ = 0.0;
    Project latest_;
    std::optional<ItemId> first_;
    Evaluation shown_;
    Evaluation known_; ///< also has what an overtaken job finished
    std::optional<Job> running_;
    // Revisions count the requests.
    int requested_ = 0;
    int firstOfProject_ = 0;
    bool isOverdue_ = false;
};

} // namespace jointlife

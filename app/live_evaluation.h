#pragma once

#include "jointlife/project/evaluation.h"

#include <QFutureWatcher>

namespace jointlife {

/// Evaluates snapshots of the project off the GUI thread. One job runs at a time, and of the edits
/// that come meanwhile only the last is evaluated.
class LiveEvaluation : public QObject {
    Q_OBJECT

public:
    explicit LiveEvaluation(QObject* parent = nullptr);
    ~LiveEvaluation() override;

    void request(const Project& project);

    /// For another project: forgets all results, and drops an answer that is still on its way.
    void restart(const Project& project);

    const Evaluation& evaluation() const { return evaluation_; }

    /// Whether the evaluation is that of the last request.
    bool isSettled() const { return answered_ == requested_; }

Q_SIGNALS:
    void updated();

private:
    void start();
    void finish();

    QFutureWatcher<Evaluation> watcher_;
    Project latest_;
    Evaluation evaluation_;

    // Revisions count the requests.
    int requested_ = 0;
    int answered_ = 0;
    int firstOfProject_ = 0;
    std::optional<int> running_;
};

} // namespace jointlife

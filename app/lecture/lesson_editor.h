#pragma once

#include "jointlife/project/publishing/lesson.h"

#include <QDialog>

class QFormLayout;
class QListWidget;
class QScrollArea;

namespace jointlife {

/// Writes a project's lesson, step by step.
class LessonEditor : public QDialog {
    Q_OBJECT

public:
    /// A new step starts as `fresh`.
    LessonEditor(EvaluatedItem source, LessonStep fresh, QWidget* parent);

    const std::vector<LessonStep>& steps() const { return steps_; }

private:
    QLayout* makeList();
    void restructure(const std::function<int(int place)>& change);
    void showStep();
    void tryStep();

    EvaluatedItem source_;
    LessonStep fresh_;
    std::vector<LessonStep> steps_;
    QListWidget* list_;
    QScrollArea* form_;
};

/// The editors of one step, which must outlive them. Its item is chosen elsewhere.
void addStepEditors(QFormLayout& form, LessonStep& step, const EvaluatedItem& source,
                    const std::function<void()>& edited);

} // namespace jointlife

#include "jointlife/app/lecture/lesson_editor.h"

#include "jointlife/app/lecture/lecture_view.h"
#include "jointlife/project/publishing/live_text.h"
#include "jointlife/widgets/base/calm_combo_box.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace jointlife {

LessonEditor::LessonEditor(EvaluatedItem source, LessonStep fresh, QWidget* parent)
    : QDialog(parent), source_(std::move(source)), fresh_(std::move(fresh)),
      steps_(source_.project.publication().lesson), list_(new QListWidget), form_(new QScrollArea)
{
    setWindowTitle(tr("Lesson"));
    resize(1100, 500);
    form_->setWidgetResizable(true);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(dialogButton(tr("Try it from this step"), this, [this] { tryStep(); }));
    buttons->addStretch();
    buttons->addWidget(dialogButton(tr("Close"), this, [this] { accept(); }));
    auto* grid = new QGridLayout(this);
    grid->addLayout(makeList(), 0, 0);
    grid->addWidget(form_, 0, 1);
    grid->addLayout(buttons, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    connect(list_, &QListWidget::currentRowChanged, this, &LessonEditor::showStep);
    restructure([this](int) {
        steps_.resize(std::max<std::size_t>(steps_.size(), 1), fresh_);
        return 0;
    });
}

QLayout* LessonEditor::makeList()
{
    list_->setObjectName("steps");
    list_->setWordWrap(true);
    list_->setSpacing(3);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto button = [this](const QString& text, const std::function<int(int)>& change) {
        return dialogButton(text, this, [this, change] { restructure(change); });
    };
    const auto move = [this](int place, int to) {
        if (place < 0 || to < 0 || to >= std::ssize(steps_)) {
            return place;
        }
        std::swap(steps_[place], steps_[to]);
        return to;
    };
    auto* grid = new QGridLayout;
    grid->addWidget(list_, 0, 0, 1, 2);
    grid->addWidget(button(tr("Add a step"),
                           [this](int place) {
                               steps_.insert(steps_.begin() + place + 1, fresh_);
                               return place + 1;
                           }),
                    1, 0);
    grid->addWidget(button(tr("Remove the step"),
                           [this](int place) {
                               if (place >= 0) {
                                   steps_.erase(steps_.begin() + place);
                               }
                               return std::min(place, static_cast<int>(steps_.size()) - 1);
                           }),
                    1, 1);
    grid->addWidget(button(tr("Move up"), [move](int place) { return move(place, place - 1); }), 2,
                    0);
    grid->addWidget(button(tr("Move down"), [move](int place) { return move(place, place + 1); }),
                    2, 1);
    return grid;
}

/// `change` returns the step to show next.
void LessonEditor::restructure(const std::function<int(int place)>& change)
{
    delete form_->takeWidget(); // its editors hold a step that may move
    {
        const QSignalBlocker quiet(list_);
        const int place = change(list_->currentRow());
        list_->clear();
        list_->addItems(QStringList(std::ssize(steps_)));
        list_->setCurrentRow(place);
    }
    showStep();
}

void LessonEditor::showStep()
{
    const auto nameSteps = [this] {
        for (int i = 0; i < list_->count(); ++i) {
            list_->item(i)->setText(
                QString::number(i + 1) + ".  " +
                qs(withLiveNumbers(steps_[i].question, source_.at(steps_[i].item))));
        }
    };
    nameSteps();
    if (QWidget* old = form_->takeWidget()) {
        old->deleteLater();
    }
    if (list_->currentRow() < 0) {
        return;
    }
    LessonStep& step = steps_.at(list_->currentRow());
    auto* items = new CalmComboBox;
    items->setObjectName("stepItem");
    for (const auto& item : source_.project.items()) {
        items->addItem(qs(item->name), item->id.number);
    }
    items->setCurrentIndex(items->findData(step.item.number));
    connect(items, &QComboBox::activated, this, [this, items, &step] {
        if (const ItemId id{items->currentData().toInt()}; id != step.item) {
            step = {
                id, step.question, step.answer, {}, tourOf(source_.at(id), {}, {}).front().figures};
            showStep();
        }
    });
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    form->setContentsMargins(8, 0, 0, 0);
    form->addRow(tr("About"), items);
    addStepEditors(*form, step, source_.at(step.item), nameSteps);
    form_->setWidget(page);
}

void LessonEditor::tryStep()
{
    if (list_->currentRow() >= 0) {
        LectureView(source_.project, source_.evaluation, steps_, list_->currentRow(), this).exec();
    }
}

} // namespace jointlife

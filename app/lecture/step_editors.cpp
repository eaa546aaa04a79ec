#include "jointlife/analyses/data/parameters.h"
#include "jointlife/app/lecture/lesson_editor.h"
#include "jointlife/base/text.h"
#include "jointlife/project/publishing/live_text.h"
#include "jointlife/project/variables.h"
#include "jointlife/widgets/base/calm_combo_box.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/figures/live_number_menu.h"
#include "jointlife/widgets/figures/settings_list.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

#include <algorithm>

namespace jointlife {

namespace {

constexpr int mostFigures = 2;
constexpr int mostSliders = 3;

QLayout* textEditor(const char* name, std::string& text, const EvaluatedItem& source, Tenses tenses,
                    const std::function<void()>& edited)
{
    auto* editor = new QPlainTextEdit(qs(text));
    editor->setObjectName(name);
    editor->setTabChangesFocus(true);
    editor->setPlaceholderText(tenses == Tenses::Now
                                   ? QObject::tr("What happens to the life if …?")
                                   : QObject::tr("It is held back until the next key."));
    editor->setFixedHeight(tenses == Tenses::Now ? 56 : 92);
    QLabel* complaint = plainLabel({}, "problem");
    complaint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto check = [complaint, source, &text] {
        const std::vector<std::string> unknown = unknownNumbersIn(text, source);
        complaint->setText(
            unknown.empty() ? QString()
                            : QObject::tr("There is no number %1.").arg(qs(joined(unknown, ", "))));
    };
    check();
    QObject::connect(editor, &QPlainTextEdit::textChanged, editor, [editor, check, edited, &text] {
        text = editor->toPlainText().toStdString();
        check();
        edited();
    });
    auto* grid = new QGridLayout;
    grid->setSpacing(0);
    grid->addWidget(editor, 0, 0, 1, 2);
    grid->addWidget(complaint, 1, 0);
    grid->addWidget(
        liveNumberButton([source] { return source; }, tenses,
                         [editor](const QString& number) { editor->insertPlainText(number); }),
        1, 1);
    grid->setColumnStretch(0, 1);
    return grid;
}

QLayout* figureChoosers(const char* name, std::vector<FigureLink>& chosen,
                        const EvaluatedItem& source, const QString& none)
{
    std::vector<FigureLink> links{{}};
    QStringList titles{none};
    for (const auto& item : source.project.items()) {
        const auto& results = source.evaluation.of(item->id).results;
        for (std::size_t i = 0; results && i < results->panes.size(); ++i) {
            if (const Pane& pane = results->panes[i]; isFigure(pane)) {
                links.push_back({item->id, pane.key});
                titles << (item->id == source.id ? "" : qs(item->name) + " › ") +
                              translate(pane.title);
            }
        }
    }
    auto* row = new QHBoxLayout;
    std::vector<QComboBox*> boxes;
    for (std::size_t i = 0; i < mostFigures; ++i) {
        QComboBox* box = boxes.emplace_back(new CalmComboBox);
        box->setObjectName(name);
        box->addItems(titles);
        box->setCurrentIndex(static_cast<int>(
            (std::ranges::find(links, i < chosen.size() ? chosen[i] : FigureLink()) -
             links.begin()) %
            std::ssize(links)));
        row->addWidget(box, 1);
    }
    for (QComboBox* box : boxes) {
        QObject::connect(box, &QComboBox::activated, box, [boxes, links, &chosen] {
            chosen.clear();
            for (const QComboBox* each : boxes) {
                chosen.push_back(links.at(each->currentIndex()));
            }
            std::erase(chosen, FigureLink());
        });
    }
    return row;
}

QWidget* guessChooser(LessonStep& step, const Results* results)
{
    auto* box = new CalmComboBox;
    box->setObjectName("guessed");
    box->addItem(QObject::tr("No number"), QString());
    for (const ResultValue& value :
         results != nullptr ? results->values : std::vector<ResultValue>()) {
        box->addItem(translate(value.label), qs(value.key));
    }
    box->setCurrentIndex(box->findData(qs(step.guessed)));
    QObject::connect(box, &QComboBox::activated, box,
                     [box, &step] { step.guessed = box->currentData().toString().toStdString(); });
    return box;
}

/// Rows of an input and its value in the answer, of which a blank one is left out of the step.
class SliderRows final : public QWidget {
public:
    SliderRows(LessonStep& step, const EvaluatedItem& source)
        : step_(step), grid_(new QGridLayout(this))
    {
        if (source.project.find(source.id) != nullptr) {
            variables_ = variablesOf(source.project, source.id, [&](ItemId id) {
                return source.evaluation.of(id).results.get();
            });
        }
        std::erase_if(variables_, [&](const Variable& each) {
            return holdsParameters(*source.project.at(each.item).kind);
        });
        rows_ = step.inputs;
        rows_.resize(std::max<std::size_t>(rows_.size(), mostSliders));
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        grid_->setContentsMargins({});
        grid_->setColumnStretch(0, 1);
        grid_->setColumnMinimumWidth(1, 150);
        grid_->setColumnMinimumWidth(2, 50);
        for (int row = 0; row < std::ssize(rows_); ++row) {
            addChooser(row);
            addValue(row);
        }
    }

private:
    void keep()
    {
        step_.inputs = rows_;
        std::erase_if(step_.inputs, [](const LessonInput& input) { return input.path.empty(); });
    }

    void addChooser(int row)
    {
        auto* box = new CalmComboBox;
        box->setObjectName("stepInput");
        box->addItem(QObject::tr("None"), QString());
        for (const Variable& variable : variables_) {
            box->addItem(
                translate(compose("{} = {}", variable.label, variable.shown(variable.value))),
                qs(variable.path));
        }
        box->setCurrentIndex(box->findData(qs(rows_[row].path)));
        connect(box, &QComboBox::activated, this, [this, box, row] {
            rows_[row] = {box->currentData().toString().toStdString()};
            keep();
            addValue(row);
        });
        grid_->addWidget(box, row, 0);
    }

    void addValue(int row)
    {
        for (const int column : {1, 2}) {
            if (const QLayoutItem* old = grid_->itemAtPosition(row, column)) {
                delete old->widget();
            }
        }
        const auto variable = std::ranges::find(variables_, rows_[row].path, &Variable::path);
        if (variable == variables_.end()) {
            return;
        }
        const Unit unit = readableUnit(variable->quantity, variable->value);
        QLineEdit* line = optionalNumberEditor(rows_[row].answered, unit,
                                               [this, row](std::optional<double> value) {
                                                   rows_[row].answered = value;
                                                   keep();
                                               });
        line->setObjectName("stepValue");
        line->setFixedWidth(150);
        line->setPlaceholderText(QObject::tr("In the answer"));
        line->setToolTip(QObject::tr("The value that the answer sets. Blank leaves it as it is."));
        grid_->addWidget(line, row, 1);
        grid_->addWidget(plainLabel(translate(Message::ours(unit.symbol)), "muted"), row, 2);
    }

    LessonStep& step_;
    QGridLayout* grid_;
    std::vector<Variable> variables_;
    std::vector<LessonInput> rows_;
};

} // namespace

void addStepEditors(QFormLayout& form, LessonStep& step, const EvaluatedItem& source,
                    const std::function<void()>& edited)
{
    form.addRow(QObject::tr("Question"),
                textEditor("questionText", step.question, source, Tenses::Now, edited));
    form.addRow(QObject::tr("Figures"),
                figureChoosers("stepFigure", step.figures, source, QObject::tr("None")));
    form.addRow(QObject::tr("The class guesses"), guessChooser(step, source.results()));
    form.addRow(QObject::tr("Sliders"), new SliderRows(step, source));
    form.addRow(QObject::tr("Answer"),
                textEditor("answerText", step.answer, source, Tenses::NowAndBefore, edited));
    form.addRow(
        QObject::tr("Answer's figures"),
        figureChoosers("answerFigure", step.answerFigures, source, QObject::tr("The question's")));
}

} // namespace jointlife

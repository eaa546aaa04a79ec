#include "jointlife/project/publishing/lesson.h"

#include "jointlife/project/publishing/live_text.h"
#include "jointlife/project/variables.h"

#include <algorithm>

namespace jointlife {

Project stageFor(const Project& project, const LessonStep& step)
{
    std::vector<ItemId> wanted = itemsNamedIn(step.question + step.answer);
    wanted.push_back(step.item);
    const EvaluatedItem source{project};
    for (const auto* figures : {&step.figures, &step.answerFigures}) {
        for (const FigureLink& figure : *figures) {
            const FigureSettings settings = source.settingsAt(figure);
            wanted.push_back(figure.item);
            for (const Overlay& overlay : settings.overlays) {
                wanted.push_back(overlay.from.item);
            }
            for (const Annotation& annotation : settings.annotations) {
                std::ranges::copy(itemsNamedIn(annotation.text), std::back_inserter(wanted));
            }
        }
    }
    std::vector<const Item*> needed;
    for (const ItemId id : wanted) {
        if (project.find(id) != nullptr) {
            std::ranges::copy(chainOf(project, id), std::back_inserter(needed));
        }
    }
    Project stage;
    for (const auto& item : project.items()) {
        if (std::ranges::count(needed, item.get()) > 0 || mayBeVaried(*item)) {
            Item unpinned = *item;
            unpinned.baseline = {};
            stage.add(std::move(unpinned));
        }
    }
    return stage;
}

Project answered(Project stage, const LessonStep& step)
{
    for (const LessonInput& input : step.inputs) {
        const Variable variable = variableAt(stage, step.item, input.path);
        if (input.answered) {
            stage.setInput(variable.item, variable.place.key,
                           withSetting(stage.at(variable.item), {&variable, *input.answered}));
        }
    }
    return stage;
}

bool changesInputs(const LessonStep& step)
{
    return std::ranges::any_of(step.inputs,
                               [](const LessonInput& input) { return input.answered.has_value(); });
}

bool hasAnswer(const LessonStep& step)
{
    return !step.answer.empty() || !step.answerFigures.empty() || !step.guessed.empty() ||
           changesInputs(step);
}

std::vector<LessonStep> tourOf(const EvaluatedItem& item, const std::string& page,
                               const std::vector<LessonInput>& sliders)
{
    std::vector<const Pane*> figures;
    for (std::size_t i = 0; item.results() != nullptr && i < item.results()->panes.size(); ++i) {
        if (const Pane& pane = item.results()->panes[i];
            !std::holds_alternative<ResultTable>(pane.content)) {
            figures.push_back(&pane);
        }
    }
    std::ranges::stable_partition(figures, [&](const Pane* pane) { return pane->page == page; });
    const LessonStep blank{
        .item = item.id, .question = item.project.nameOf(item.id), .inputs = sliders};
    std::vector<LessonStep> tour{blank};
    for (std::size_t i = 0; i < figures.size(); ++i) {
        if (tour.back().figures.size() == 2 ||
            (i > 0 && figures[i]->page != figures[i - 1]->page)) {
            tour.push_back(blank);
        }
        tour.back().figures.push_back({item.id, figures[i]->key});
    }
    return tour;
}

} // namespace jointlife

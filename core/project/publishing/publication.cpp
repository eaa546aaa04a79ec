#include "jointlife/project/publishing/publication.h"

#include "jointlife/project/publishing/live_text.h"

namespace jointlife {

namespace {

template <class IsLost>
void dropLinks(FigureSettingsByPane& figures, const IsLost& isLost)
{
    for (auto& [pane, settings] : figures) {
        std::erase_if(settings.overlays,
                      [&](const Overlay& each) { return isLost(each.from.item); });
        std::erase_if(settings.panels, [&](const FigureLink& each) { return isLost(each.item); });
        for (Annotation& annotation : settings.annotations) {
            for (const ItemId id : itemsNamedIn(annotation.text)) {
                annotation.text =
                    isLost(id) ? withoutNumbersOf(annotation.text, id) : annotation.text;
            }
        }
    }
}

} // namespace

Publication withoutItem(Publication publication, ItemId id)
{
    std::erase_if(publication.report.sections,
                  [id](const SectionChoice& section) { return section.item == id; });
    for (LessonStep& step : publication.lesson) {
        step.item = step.item == id ? ItemId() : step.item; // its words are not lost
        step.question = withoutNumbersOf(step.question, id);
        step.answer = withoutNumbersOf(step.answer, id);
        for (std::vector<FigureLink>* figures : {&step.figures, &step.answerFigures}) {
            std::erase_if(*figures, [id](const FigureLink& figure) { return figure.item == id; });
        }
    }
    return publication;
}

FigureSettingsByPane withoutItem(FigureSettingsByPane figures, ItemId id)
{
    dropLinks(figures, [id](ItemId other) { return other == id; });
    return figures;
}

FigureSettingsByPane withoutLinks(FigureSettingsByPane figures)
{
    dropLinks(figures, [](ItemId) { return true; });
    return figures;
}

} // namespace jointlife

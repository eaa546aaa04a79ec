#pragma once

#include "jointlife/project/evaluation.h"

namespace jointlife {

/// An item with the project and the results round it, which its figures and texts may draw on.
struct EvaluatedItem {
    Project project{};
    Evaluation evaluation{};
    ItemId id{};

    EvaluatedItem at(ItemId other) const { return {project, evaluation, other}; }

    /// Null while it has none.
    const Results* results() const { return evaluation.of(id).results.get(); }

    /// Null if there is no such pane now.
    const Pane* paneAt(const FigureLink& link) const
    {
        const auto& results = evaluation.of(link.item).results;
        return results ? results->pane(link.pane) : nullptr;
    }

    FigureSettings settingsAt(const FigureLink& link) const
    {
        const Item* item = project.find(link.item);
        return item != nullptr && item->figures.contains(link.pane) ? item->figures.at(link.pane)
                                                                    : FigureSettings();
    }
};

} // namespace jointlife

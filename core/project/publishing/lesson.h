#pragma once

#include "jointlife/project/publishing/evaluated_item.h"
#include "jointlife/project/publishing/publication.h"

namespace jointlife {

/// Only the items that the step shows or names, and what those rest on, so that it waits for
/// nothing else.
Project stageFor(const Project& project, const LessonStep& step);

/// With the inputs that the answer sets. Refuses one that the item no longer has.
Project answered(Project stage, const LessonStep& step);

bool changesInputs(const LessonStep& step);

/// Whether there is anything to hold back while the class guesses.
bool hasAnswer(const LessonStep& step);

/// For a project without a lesson: the item's figures two at a time, starting with those of `page`.
std::vector<LessonStep> tourOf(const EvaluatedItem& item, const std::string& page,
                               const std::vector<LessonInput>& sliders);

} // namespace jointlife

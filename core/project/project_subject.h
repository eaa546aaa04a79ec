#pragma once

#include "jointlife/model/subject.h"
#include "jointlife/project/evaluation.h"

namespace jointlife {

/// The item, which has results in `evaluation`. It must not outlive any argument.
std::unique_ptr<Subject> makeSubject(const Project& project, const Evaluation& evaluation,
                                     ItemId id, const Progress& progress);

} // namespace jointlife

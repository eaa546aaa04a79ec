#pragma once

#include "jointlife/model/working.h"
#include "jointlife/widgets/working/rich_text.h"

namespace jointlife {

/// One step, in three columns.
struct StepText {
    RichText label;
    RichText symbol;
    std::vector<RichText> lines; ///< of its equation, each starting with “=”
};

StepText textOf(const WorkingStep& step);

/// For a QTextDocument that draws inline objects.
QString workingHtml(const Working& working);

QString furtherRowsNote(std::size_t count);

} // namespace jointlife

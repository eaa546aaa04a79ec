#pragma once

#include "jointlife/app/report/report_builder.h"
#include "jointlife/project/publishing/report_outline.h"

namespace jointlife {

/// A project with its results, under its file's name.
struct Reported {
    const Project& project;
    const Evaluation& evaluation;
    QString title;
};

/// As the project's plan has it. It must be made and written under a PrintTheme.
ReportDocument reportOf(const Reported& reported, DrawingCache& drawings);

/// The verdict, the leading figure, the margins, and what is assumed or unconfirmed.
void addSummary(ReportBuilder& report, const Reported& reported,
                const std::vector<ReportSection>& outline);

/// The working.
void addAppendices(ReportBuilder& report, const Reported& reported,
                   const std::vector<ReportSection>& outline);

} // namespace jointlife

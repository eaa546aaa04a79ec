#pragma once

#include "jointlife/project/evaluation.h"
#include "jointlife/project/publishing/publication.h"

namespace jointlife {

struct ReportPart {
    enum class Role { Inputs, Values, Pane, Working };

    Role role = Role::Pane;
    std::string key; ///< as the plan has it
    Message title;
    bool isIn = true;
    const Pane* pane = nullptr;
};

struct ReportSection {
    const Item* item = nullptr;
    bool isIn = true;
    std::vector<ReportPart> parts{};

    bool has(ReportPart::Role role) const;
};

/// Every item in the report's order, with what it could show and whether the plan has that in. By
/// default the analyses and studies are in, with what they rest on. It points into its arguments.
std::vector<ReportSection> outlineOf(const Project& project, const Evaluation& evaluation,
                                     const ReportPlan& plan);

/// For the first page: the first sketch of a part, or else the first figure of an analysis.
std::optional<FigureLink> leadingFigureOf(const std::vector<ReportSection>& outline);

} // namespace jointlife

#include "jointlife/project/publishing/report_outline.h"

#include "jointlife/analyses/data/parameters.h"
#include "jointlife/project/entry/expressions.h"
#include "jointlife/project/project_tables.h"

#include <algorithm>

namespace jointlife {

namespace {

using Role = ReportPart::Role;

bool givesResults(const Item& item)
{
    return item.kind->category >= Category::Analyses;
}

std::vector<const Item*> restedOn(const Project& project, const ReportPlan& plan)
{
    std::vector<const Item*> used;
    for (const auto& item : project.items()) {
        const auto choice = std::ranges::find(plan.sections, item->id, &SectionChoice::item);
        if (givesResults(*item) && (choice == plan.sections.end() || choice->isIn.value_or(true))) {
            std::ranges::copy(chainOf(project, item->id), std::back_inserter(used));
        }
    }
    return used;
}

bool isInByDefault(const Item& item, const std::vector<const Item*>& used)
{
    if (used.empty() || givesResults(item)) {
        return true;
    }
    if (holdsParameters(*item.kind)) {
        return std::ranges::any_of(used, [](const Item* each) { return hasExpressions(*each); });
    }
    // Of a set of coefficients only a few rows are used, and the working cites those.
    return item.kind->category != Category::Tables && std::ranges::count(used, &item) > 0;
}

/// One that has panels of its own stays, or two that hold each other would both be out.
bool isPanelOfAnother(const Project& project, const FigureLink& link)
{
    const FigureSettingsByPane& own = project.at(link.item).figures;
    if (own.contains(link.pane) && !own.at(link.pane).panels.empty()) {
        return false;
    }
    return std::ranges::any_of(project.items(), [&](const auto& item) {
        return std::ranges::any_of(item->figures, [&](const auto& figure) {
            return std::ranges::count(figure.second.panels, link) > 0;
        });
    });
}

bool isWorkedOn(const Item& item, const Pane& pane)
{
    const auto settings = item.figures.find(pane.key);
    return settings != item.figures.end() &&
           (!settings->second.overlays.empty() || !settings->second.annotations.empty() ||
            !settings->second.panels.empty());
}

bool drawTheSame(const Pane& one, const Pane& other)
{
    const auto* plot = std::get_if<Plot>(&one.content);
    const auto* twin = std::get_if<Plot>(&other.content);
    return plot != nullptr && twin != nullptr && !plot->map &&
           plot->y.unit.symbol == twin->y.unit.symbol &&
           std::ranges::equal(plot->series, twin->series, {}, &Series::points, &Series::points);
}

/// An analysis often draws its load, as the load's own item does.
bool isShownAlready(const Pane& pane, const std::vector<ReportSection>& earlier)
{
    return std::ranges::any_of(earlier, [&](const ReportSection& section) {
        return section.isIn && std::ranges::any_of(section.parts, [&](const ReportPart& part) {
                   return part.isIn && part.pane != nullptr && drawTheSame(*part.pane, pane);
               });
    });
}

/// Data is shown by its first figure. A long table that only lists a plot's points stays out.
bool isInByDefault(const Pane& pane, const Item& item, bool isFirstFigure)
{
    constexpr std::size_t mostListed = 12;
    const bool isData = item.kind->category < Category::Models;
    const auto* table = std::get_if<ResultTable>(&pane.content);
    if (table == nullptr) {
        return (!pane.isAside && (!isData || isFirstFigure)) || isWorkedOn(item, pane);
    }
    const bool isListing = pane.page == "Tables" || (item.kind->category == Category::Studies &&
                                                     item.kind->key != "compare");
    return !isData && !pane.isAside && table->rowCount() > 0 &&
           (!isListing || table->rowCount() <= mostListed);
}

std::vector<ReportPart> partsOf(const Project& project, const Item& item, const Results* results,
                                const std::vector<ReportSection>& earlier)
{
    std::vector<ReportPart> parts{{Role::Inputs, "inputs", "Inputs"}};
    if (results == nullptr || item.kind->category == Category::Tables) {
        return parts; // a set of tables has said all in its inputs
    }
    // A curve's figure says more than its values, and these two studies have tables of theirs.
    parts.push_back({Role::Values, "values", "Results",
                     item.kind->category != Category::Curves && item.kind->key != "variants" &&
                         item.kind->key != "compare"});
    bool isFirstFigure = true;
    for (const Pane& pane : results->panes) {
        parts.push_back({Role::Pane, "pane:" + pane.key, pane.title,
                         isInByDefault(pane, item, isFirstFigure) &&
                             !isPanelOfAnother(project, {item.id, pane.key}) &&
                             (isWorkedOn(item, pane) || !isShownAlready(pane, earlier)),
                         &pane});
        isFirstFigure = isFirstFigure && std::holds_alternative<ResultTable>(pane.content);
    }
    if (!results->working.sections().empty()) {
        parts.push_back({Role::Working, "working", "Working, in the appendix",
                         givesResults(item) || item.kind->category == Category::Curves});
    }
    return parts;
}

} // namespace

bool ReportSection::has(ReportPart::Role role) const
{
    return isIn && std::ranges::any_of(parts, [role](const ReportPart& part) {
               return part.role == role && part.isIn;
           });
}

std::vector<ReportSection> outlineOf(const Project& project, const Evaluation& evaluation,
                                     const ReportPlan& plan)
{
    const auto choiceFor = [&](const Item* item) {
        return std::ranges::find(plan.sections, item->id, &SectionChoice::item);
    };
    std::vector<const Item*> items = inReadingOrder(project);
    std::ranges::stable_sort(items, {}, choiceFor);
    const std::vector<const Item*> used = restedOn(project, plan);
    std::vector<ReportSection> outline;
    for (const Item* item : items) {
        const SectionChoice choice =
            choiceFor(item) != plan.sections.end() ? *choiceFor(item) : SectionChoice();
        ReportSection& section = outline.emplace_back(
            ReportSection{item, choice.isIn.value_or(isInByDefault(*item, used)),
                          partsOf(project, *item, evaluation.of(item->id).results.get(), outline)});
        for (ReportPart& part : section.parts) {
            part.isIn = choice.parts.contains(part.key) ? choice.parts.at(part.key) : part.isIn;
        }
    }
    return outline;
}

std::optional<FigureLink> leadingFigureOf(const std::vector<ReportSection>& outline)
{
    std::optional<FigureLink> found;
    for (const ReportSection& section : outline) {
        for (const ReportPart& part : section.parts) {
            if (!section.isIn || section.item->kind->category != Category::Analyses || !part.isIn ||
                part.pane == nullptr || std::holds_alternative<ResultTable>(part.pane->content)) {
                continue;
            }
            FigureLink link{section.item->id, part.pane->key};
            if (link.pane == "sketch" || link.pane == "layout") { // other sketches show a detail
                return link;
            }
            found = found.value_or(link);
        }
    }
    return found;
}

} // namespace jointlife

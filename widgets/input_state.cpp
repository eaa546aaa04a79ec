#include "jointlife/widgets/input_state.h"

#include "jointlife/analyses/library.h"
#include "jointlife/project/editing.h"
#include "jointlife/widgets/qt_text.h"

#include <algorithm>

namespace jointlife {
namespace {

/// A target that no longer suits stays in the list, so that the user sees what is wrong.
std::vector<Pickable> targetsOf(const Project& project, const Item& item, const Field& link)
{
    std::vector<Pickable> targets;
    if (link.optional) {
        targets.push_back({QObject::tr("The same"), {}});
    }
    for (const auto& other : project.items()) {
        if (accepts(link, *other) || item.inputs[link.key] == Value(other->id)) {
            targets.push_back({qs(other->name), other->id});
        }
    }
    return targets;
}

std::vector<Pickable> rowsOf(const Project& project, const Item& item, const Field& field)
{
    std::vector<std::string> names = rowNames(project, item, field);
    const std::string_view chosen = item.inputs.text(field.key);
    if (!chosen.empty() && std::ranges::count(names, chosen) == 0) {
        names.emplace_back(chosen);
    }
    std::vector<Pickable> rows;
    rows.reserve(names.size());
    for (const std::string& name : names) {
        rows.push_back({qs(name), name});
    }
    return rows;
}

std::vector<Pickable> pickablesOf(const Project& project, const Item& item, const Field& field)
{
    const auto linkColumn = std::ranges::find(field.columns, FieldType::Link, &Field::type);
    if (field.type == FieldType::Link || linkColumn != field.columns.end()) {
        return targetsOf(project, item, field.type == FieldType::Link ? field : *linkColumn);
    }
    if (field.type == FieldType::RowName) {
        return rowsOf(project, item, field);
    }
    std::vector<Pickable> pickables;
    if (field.type == FieldType::Library) {
        pickables.push_back({QObject::tr("Own values"), {}});
        for (const LibraryEntry& entry : libraryOf(*item.kind)) {
            pickables.push_back({qs(entry.name), entry.key});
        }
    }
    for (const Option& option : field.options) {
        pickables.push_back({qs(option.label), option.key});
    }
    return pickables;
}

} // namespace

InputState stateOf(const Project& project, const Item& item, const Field& field,
                   const Outcome& outcome)
{
    InputState state{resolved(field, item.inputs), item.inputs[field.key],
                     pickablesOf(project, item, field)};
    if (outcome.results) {
        std::ranges::copy_if(outcome.results->hints, std::back_inserter(state.hints),
                             [&](const Hint& hint) { return hint.place.key == field.key; });
    }
    if (outcome.problem && outcome.problem->place.key == field.key) {
        state.problem = InputError(describe(*outcome.problem, item), outcome.problem->place);
    }
    return state;
}

} // namespace jointlife

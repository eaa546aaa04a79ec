#include "jointlife/project/users_names.h"

#include "jointlife/project/publishing/publication.h"

namespace jointlife {

namespace {

void addNamesInTables(std::vector<std::string>& names, const Item& item)
{
    for (const Field& field : item.kind->fields) {
        for (std::size_t column = 0; column < field.columns.size(); ++column) {
            if (field.columns[column].type != FieldType::Text ||
                item.kind->category == Category::Tables || field.columns[column].key == "source") {
                continue;
            }
            const Table table = item.inputs.table(field.key);
            for (std::size_t row = 0; row < table.rows(); ++row) {
                if (const auto* name = textIn(table, row, column)) {
                    names.push_back(*name);
                }
            }
        }
    }
}

} // namespace

std::vector<std::string> usersNamesIn(const Project& project)
{
    std::vector<std::string> names;
    for (const auto& item : project.items()) {
        names.push_back(item->name);
        addNamesInTables(names, *item);
    }
    return names;
}

Project inChosenLanguage(Project project)
{
    for (const auto& original : Project::Items(project.items())) {
        Item item = *original;
        const std::string name = Message::ours(item.name).translated();
        item.name = project.find(name) == nullptr ? name : item.name;
        item.notes = Message::ours(item.notes).translated();
        // A library entry is known by its source.
        if (const std::string_view source = item.inputs.text("source");
            !source.empty() && isBlank(item.inputs["library"])) {
            item.inputs.set("source", Message::ours(source).translated());
        }
        Table changes = item.inputs.table("changes");
        for (std::size_t row = 0; row < changes.rows(); ++row) {
            if (const std::string* variant = textIn(changes, row, 0)) {
                item.inputs.set("changes", changes = changes.withCell(
                                               row, 0, Message::ours(*variant).translated()));
            }
        }
        for (auto& [pane, settings] : item.figures) {
            for (Annotation& annotation : settings.annotations) {
                annotation.text = Message::ours(annotation.text).translated();
            }
        }
        project.replace(std::move(item));
    }
    Publication publication = project.publication();
    for (LessonStep& step : publication.lesson) {
        step.question = Message::ours(step.question).translated();
        step.answer = Message::ours(step.answer).translated();
    }
    project.setPublication(std::move(publication));
    return project;
}

} // namespace jointlife

#include "jointlife/project/project_tables.h"

#include "jointlife/io/tables/table_writer.h"
#include "jointlife/project/variables.h"

#include <algorithm>

namespace jointlife {

ResultTable valuesTable(const Results& results)
{
    ResultTable table{{{"label", "Quantity"}, {"value", "Value"}, {"unit", "Unit"}}};
    for (const ResultValue& value : results.values) {
        const Unit unit = value.unit.value_or(readableUnit(value.quantity, value.value));
        const bool isText = !value.text.empty() || value.quantity == Quantity::Identifier;
        table.rows.push_back({value.label,
                              isText ? value.shown() : ResultCell(value.value / unit.factor),
                              Message::ours(isText ? "" : unit.symbol)});
    }
    return table;
}

ResultTable inputTable(const Project& project, const Item& item, const Field& field)
{
    const Table cells = item.inputs.table(field.key);
    const auto nameOf = [&](ItemId id) { return project.nameOf(id); };
    ResultTable table{.rows = std::vector<std::vector<ResultCell>>(cells.rows())};
    const auto subject = subjectOf(project, item);
    std::vector<Variable> variables;
    if (subject) {
        variables = variablesOf(project, *subject);
        std::ranges::move(choicesOf(project, *subject), std::back_inserter(variables));
    }
    const Field settled = resolved(field, item.inputs);
    for (std::size_t i = 0; const Field& column : settled.columns) {
        std::vector<ResultCell> own;
        for (std::size_t row = 0; row < cells.rows(); ++row) {
            const Value value = cells.cell(row, i);
            const auto* number = std::get_if<double>(&value);
            ResultCell& cell = own.emplace_back();
            if (number != nullptr) {
                cell = *number;
            } else if (!isBlank(value)) {
                const std::string text = cellText(column, value, nameOf);
                const auto named = std::ranges::find(variables, text, &Variable::path);
                const bool isOurs = column.type == FieldType::Choice ||
                                    column.type == FieldType::RowName ||
                                    item.kind->category == Category::Tables;
                const Message shown = isOurs ? Message::ours(text) : Message(text);
                cell = named != variables.end() ? named->label : shown;
            }
        }
        if (std::ranges::any_of(own, [](const ResultCell& cell) { return cell.index() > 0; })) {
            table.columns.push_back({column.key, column.label, column.quantity});
            for (std::size_t row = 0; row < own.size(); ++row) {
                table.rows[row].push_back(own[row]);
            }
        }
        ++i;
    }
    return table;
}

std::vector<const Item*> inReadingOrder(const Project& project)
{
    std::vector<const Item*> items;
    for (const auto& item : project.items()) {
        items.push_back(item.get());
    }
    std::ranges::stable_sort(items, {}, [](const Item* item) {
        return std::pair(item->kind->category < Category::Analyses, item->kind->category);
    });
    return items;
}

std::vector<Worksheet> sheetsOf(const Project& project, const Evaluation& evaluation)
{
    std::vector<Worksheet> sheets{
        {Message("Contents").translated(),
         {{{"sheet", "Sheet"}, {"item", "Item"}, {"content", "Content"}}}}};
    const auto add = [&](const Item& item, const Message& title, ResultTable table) {
        sheets[0].table.rows.push_back({static_cast<double>(sheets.size()), item.name, title});
        sheets.push_back(
            {fmt::format("{} {}", sheets.size(), title.translated()), std::move(table)});
    };
    for (const Item* item : inReadingOrder(project)) {
        const Outcome& outcome = evaluation.of(item->id);
        if (outcome.problem) {
            sheets[0].table.rows.push_back(
                {Blank(), item->name, describe(*outcome.problem, *item)});
        }
        if (!outcome.results) {
            continue;
        }
        ResultTable values = valuesTable(*outcome.results);
        for (const Warning& warning : outcome.results->warnings) {
            values.rows.push_back({warning.text, Blank(), Blank()});
        }
        add(*item, "All values", std::move(values));
        for (const Pane& pane : outcome.results->panes) {
            if (const auto* table = std::get_if<ResultTable>(&pane.content)) {
                add(*item, pane.title, *table);
            }
        }
    }
    return sheets;
}

} // namespace jointlife

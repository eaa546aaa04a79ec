#include "jointlife/project/project.h"

#include "jointlife/base/text.h"
#include "jointlife/project/publishing/publication.h"

#include <algorithm>

namespace jointlife {
namespace {

Item withoutLinksTo(Item item, ItemId target)
{
    for (const Link& link : linksOf(item)) {
        const Place& place = link.place;
        if (link.target == target && place.row) {
            const std::size_t column =
                columnIndex(*findField(item.kind->fields, place.key), place.column);
            item.inputs.set(place.key,
                            item.inputs.table(place.key).withCell(*place.row, column, {}));
        } else if (link.target == target) {
            item.inputs.set(place.key, {});
        }
    }
    item.figures = withoutItem(std::move(item.figures), target);
    return item;
}

/// A table is a sample for as long as one of the sample's rows is left in it.
bool holdsSample(const Value& value, const Value& sample)
{
    const auto* table = std::get_if<Table>(&value);
    const auto* original = std::get_if<Table>(&sample);
    if (value == sample || table == nullptr || original == nullptr) {
        return value == sample;
    }
    const auto isSameRow = [&](std::size_t row, std::size_t other) {
        std::size_t column = 0;
        while (column < table->columns() &&
               table->cell(row, column) == original->cell(other, column)) {
            ++column;
        }
        return column == table->columns();
    };
    constexpr std::size_t mostCompared = 50; // rows move only a little as others come and go
    for (std::size_t row = 0;
         table->columns() == original->columns() && row < std::min(table->rows(), mostCompared);
         ++row) {
        for (std::size_t other = 0; other < std::min(original->rows(), mostCompared); ++other) {
            if (!table->isBlankRow(row) && isSameRow(row, other)) {
                return true;
            }
        }
    }
    return false;
}

/// A program may give a table as an earlier release had it, without the columns added since.
void widenTables(Item& item)
{
    for (const Field& field : item.kind->fields) {
        const auto* table = std::get_if<Table>(&item.inputs[field.key]);
        if (table != nullptr && table->columns() > 0 && table->columns() < field.columns.size()) {
            item.inputs.set(field.key, Table(field.columns.size(), {}).withBlock(0, 0, *table));
        }
    }
}

Inputs samplesLeftIn(const Item& item)
{
    Inputs left;
    for (const auto& [key, sample] : item.samples.entries()) {
        if (!isBlank(sample) && holdsSample(item.inputs[key], sample)) {
            left.set(key, sample);
        }
    }
    return left;
}

} // namespace

bool PinnedState::operator==(const PinnedState& other) const
{
    return project == other.project || (project && other.project && *project == *other.project);
}

const Item* Project::find(ItemId id) const
{
    const auto found = std::ranges::find(items_, id, &Item::id);
    return found == items_.end() ? nullptr : found->get();
}

const Item* Project::find(std::string_view name) const
{
    const auto found = std::ranges::find(items_, name, &Item::name);
    return found == items_.end() ? nullptr : found->get();
}

const Item& Project::at(ItemId id) const
{
    const Item* item = find(id);
    if (item == nullptr) {
        refuse("The project has no item {}.", id.number);
    }
    return *item;
}

std::string Project::nameOf(ItemId id) const
{
    const Item* item = find(id);
    return item != nullptr ? item->name : std::string();
}

ItemId Project::add(Item item)
{
    if (item.id == ItemId{}) {
        item.id = {lastId_ + 1};
    }
    if (find(item.id) != nullptr) {
        refuse("Two items have the id {}.", item.id.number);
    }
    lastId_ = std::max(lastId_, item.id.number);
    const std::string stem = trimmed(item.name).empty() ? item.kind->label.translated() : item.name;
    item.name = stem;
    widenTables(item);
    item.samples = samplesLeftIn(item);
    for (int number = 2; find(item.name) != nullptr; ++number) {
        item.name = fmt::format("{} {}", stem, number);
    }
    return items_.emplace_back(std::make_shared<const Item>(std::move(item)))->id;
}

void Project::replace(Item item)
{
    const Item* namesake = find(item.name);
    if (namesake != nullptr && namesake != &at(item.id)) {
        refuse("Another item is already called “{}”.", item.name);
    }
    if (trimmed(item.name).empty()) {
        refuse("An item needs a name.");
    }
    widenTables(item);
    item.samples = samplesLeftIn(item);
    const auto place = std::ranges::find(items_, at(item.id).id, &Item::id);
    *place = std::make_shared<const Item>(std::move(item));
}

void Project::remove(ItemId id)
{
    std::erase_if(items_, [&](const auto& item) { return item->id == id; });
    for (auto& item : items_) {
        item = std::make_shared<const Item>(withoutLinksTo(*item, id));
    }
    setPublication(withoutItem(publication(), id));
}

const Publication& Project::publication() const
{
    static const Publication none;
    return publication_ ? *publication_ : none;
}

void Project::setPublication(Publication publication)
{
    publication_ = std::make_shared<const Publication>(std::move(publication));
}

void Project::setInput(ItemId id, const std::string& key, Value value)
{
    Item item = at(id);
    if (findField(item.kind->fields, key) == nullptr) {
        refuse("{} has no key “{}”.", item.kind->key, key);
    }
    item.inputs.set(key, std::move(value));
    replace(std::move(item));
}

bool Project::operator==(const Project& other) const
{
    return (publication_ == other.publication_ || publication() == other.publication()) &&
           std::ranges::equal(items_, other.items_,
                              [](const auto& a, const auto& b) { return a == b || *a == *b; });
}

std::vector<Link> linksOf(const Item& item)
{
    std::vector<Link> links;
    for (const Field& field : item.kind->fields) {
        const auto add = [&](const Field& holder, const Value& value,
                             std::optional<std::size_t> row) {
            if (const auto* id = std::get_if<ItemId>(&value)) {
                links.push_back({&holder,
                                 {field.key, row, row ? holder.key : ""},
                                 *id,
                                 isInUse(field, item.kind->fields, item.inputs)});
            }
        };
        add(field, item.inputs[field.key], std::nullopt);
        const Table table = item.inputs.table(field.key);
        for (std::size_t i = 0; i < field.columns.size(); ++i) {
            for (std::size_t row = 0;
                 field.columns[i].type == FieldType::Link && row < table.rows(); ++row) {
                add(field.columns[i], table.cell(row, i), row);
            }
        }
    }
    return links;
}

bool accepts(const Field& link, const Item& item)
{
    const auto holds = [&](const Condition& need) {
        return std::ranges::count(need.options, item.inputs.text(need.key)) > 0;
    };
    return std::ranges::all_of(link.link.needs, holds) &&
           (item.kind->key == link.link.kind ||
            (link.link.takesAnyAnalysis && item.kind->category == Category::Analyses) ||
            std::ranges::count(link.link.otherKinds, item.kind->key) > 0) &&
           std::ranges::all_of(link.link.having.entries(), [&](const auto& wanted) {
               return item.inputs[wanted.first] == wanted.second;
           });
}

std::vector<const Item*> chainOf(const Project& project, ItemId id)
{
    std::vector<const Item*> chain{&project.at(id)};
    for (std::size_t next = 0; next < chain.size(); ++next) {
        for (const Link& link : linksOf(*chain[next])) {
            const Item* target = project.find(link.target);
            if (link.isInUse && target != nullptr && std::ranges::count(chain, target) == 0) {
                chain.push_back(target);
            }
        }
    }
    return chain;
}

std::vector<const Item*> dependentsOf(const Project& project, ItemId id)
{
    std::vector<ItemId> reached{id};
    std::vector<const Item*> dependents;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        for (const auto& item : project.items()) {
            const bool usesIt = std::ranges::any_of(linksOf(*item), [&](const Link& link) {
                return link.isInUse && link.target == reached[next];
            });
            if (usesIt && std::ranges::count(reached, item->id) == 0) {
                reached.push_back(item->id);
                dependents.push_back(item.get());
            }
        }
    }
    return dependents;
}

} // namespace jointlife

#pragma once

#include "jointlife/model/kind.h"

namespace jointlife {

class Project;
struct Publication;

/// An item and all that it rests on, as they once stood.
struct PinnedState {
    std::shared_ptr<const Project> project{}; ///< null if none is pinned

    bool operator==(const PinnedState& other) const;
};

struct Item {
    ItemId id{};
    const Kind* kind = nullptr;
    std::string name{};
    std::string notes{};
    Inputs inputs{};
    FigureSettingsByPane figures{};
    Inputs samples{}; ///< the inputs that still hold what JointLife put there
    PinnedState baseline{};

    bool operator==(const Item&) const = default;
};

/// A value: copies share their items, so a snapshot for undo or for a job is cheap.
class Project {
public:
    using Items = std::vector<std::shared_ptr<const Item>>;

    const Items& items() const { return items_; }

    /// Null if there is none.
    const Item* find(ItemId id) const;
    const Item* find(std::string_view name) const;

    /// Refuses an id that the project does not have.
    const Item& at(ItemId id) const;

    /// Empty if there is no such item.
    std::string nameOf(ItemId id) const;

    /// An item without an id gets a new one. A name that is taken gets a number.
    ItemId add(Item item);

    /// Puts the item in the place of the one with its id. Refuses a name that is blank or taken.
    void replace(Item item);

    /// Links to the item become blank.
    void remove(ItemId id);

    void setInput(ItemId id, const std::string& key, Value value);

    /// Its report's plan and its lesson.
    const Publication& publication() const;
    void setPublication(Publication publication);

    bool operator==(const Project& other) const;

private:
    Items items_;
    std::shared_ptr<const Publication> publication_;
    int lastId_ = 0;
};

struct Link {
    const Field* field; ///< the link itself, or the column that holds it
    Place place;
    ItemId target;
    bool isInUse;
};

std::vector<Link> linksOf(const Item& item);

/// Whether a link field may point at the item.
bool accepts(const Field& link, const Item& item);

/// The item and those that it rests on, each once and the nearest first.
std::vector<const Item*> chainOf(const Project& project, ItemId id);

/// The items whose results rest on this one, directly or through others.
std::vector<const Item*> dependentsOf(const Project& project, ItemId id);

} // namespace jointlife

#pragma once

#include "jointlife/base/error.h"
#include "jointlife/io/json/inputs_json.h"
#include "jointlife/model/plot.h"

#include <nlohmann/json.hpp>

#include <algorithm>

// Structs of settings as JSON. Only what differs from the defaults is written.
namespace jointlife {

/// For a struct, `each(held, visit)` lists its keys once, for writing and for reading. For an enum,
/// `names` has its values in order.
template <class Held>
struct JsonKeys;

template <class Held>
concept OptionalSetting = std::is_same_v<Held, std::optional<typename Held::value_type>>;

template <class Held>
concept ListOfSettings = std::is_same_v<Held, std::vector<typename Held::value_type>>;

template <class Held>
concept MapOfSettings = requires { typename Held::mapped_type; };

template <class Held>
concept StructOfSettings = std::is_class_v<Held> && requires { sizeof(JsonKeys<Held>); };

template <class Held>
Json settingsToJson(const Held& held)
{
    if constexpr (OptionalSetting<Held>) {
        return held ? settingsToJson(*held) : Json();
    } else if constexpr (std::is_same_v<Held, ItemId>) {
        return held.number;
    } else if constexpr (std::is_enum_v<Held>) {
        return JsonKeys<Held>::names.at(static_cast<std::size_t>(held));
    } else if constexpr (ListOfSettings<Held>) {
        Json json = Json::array();
        for (const auto& part : held) {
            json.push_back(settingsToJson(part));
        }
        return json;
    } else if constexpr (MapOfSettings<Held>) {
        Json json = Json::object();
        for (const auto& [key, part] : held) {
            json[key] = settingsToJson(part);
        }
        return json;
    } else if constexpr (StructOfSettings<Held>) {
        Json json = Json::object();
        JsonKeys<Held>::each(
            held, [&](const char* key, const auto& part) { json[key] = settingsToJson(part); });
        const Held usual{};
        JsonKeys<Held>::each(usual, [&](const char* key, const auto& part) {
            if (json[key] == settingsToJson(part)) {
                json.erase(key);
            }
        });
        return json;
    } else {
        return held;
    }
}

template <class Enum>
Enum settingCalled(const Json& json)
{
    const auto& names = JsonKeys<Enum>::names;
    const auto found = std::ranges::find(names, json.get<std::string>());
    if (found == names.end()) {
        refuse("It has the unknown setting {}.", json.dump());
    }
    return static_cast<Enum>(found - names.begin());
}

/// Refuses unknown keys and names.
template <class Held>
void readSettings(const Json& json, Held& held)
{
    if constexpr (OptionalSetting<Held>) {
        readSettings(json, held.emplace(typename Held::value_type{}));
    } else if constexpr (std::is_same_v<Held, ItemId>) {
        json.get_to(held.number);
    } else if constexpr (std::is_enum_v<Held>) {
        held = settingCalled<Held>(json);
    } else if constexpr (ListOfSettings<Held>) {
        for (const Json& part : json.get_ref<const Json::array_t&>()) {
            readSettings(part, held.emplace_back());
        }
    } else if constexpr (MapOfSettings<Held>) {
        for (const auto& [key, part] : json.get_ref<const Json::object_t&>()) {
            readSettings(part, held[key]);
        }
    } else if constexpr (StructOfSettings<Held>) {
        std::vector<std::string_view> keys;
        JsonKeys<Held>::each(held, [&](const char* key, auto& part) {
            keys.emplace_back(key);
            if (json.contains(key)) {
                readSettings(json[key], part);
            }
        });
        requireKnownKeys(json, keys);
    } else {
        json.get_to(held);
    }
}

template <>
struct JsonKeys<FigureLink> {
    static void each(auto& s, const auto& visit)
    {
        visit("item", s.item);
        visit("pane", s.pane);
    }
};

} // namespace jointlife

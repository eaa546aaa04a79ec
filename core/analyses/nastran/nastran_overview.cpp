#include "jointlife/analyses/nastran/flight_plan.h"
#include "jointlife/analyses/nastran/hole_groups.h"
#include "jointlife/analyses/nastran/id_filter.h"
#include "jointlife/analyses/nastran/nastran_holes.h"
#include "jointlife/base/text.h"
#include "jointlife/io/tables/table_writer.h"

#include <algorithm>
#include <numeric>

namespace jointlife {

namespace {

using Lives = std::shared_ptr<const HoleLives>;

Inputs picking(const HoleLife& hole)
{
    return {{"hole", static_cast<double>(hole.body.hole().grid)}};
}

std::optional<double> stressOf(const HoleLife& hole)
{
    return hole.peak ? std::optional(hole.peak->loads.stress) : std::nullopt;
}

/// `holes` are places in the ranking.
ResultTable rankingTable(const Lives& lives, const std::vector<std::size_t>& holes, bool hasMargins)
{
    ResultTable table{{{"grid", "Grid", Quantity::Identifier},
                       {"fastener", "Fastener", Quantity::Identifier},
                       {"life_flights", "Flights, DFR"},
                       {"margin", "Margin"},
                       {"dfr", "DFR", Quantity::Stress},
                       {"reference_stress", "Rated σx", Quantity::Stress},
                       {"pin_load", "Pin load", Quantity::Force},
                       {"ssf", "SSF"},
                       {"ssf_life_flights", "Flights, SSF"},
                       {"diameter", "d", Quantity::Length},
                       {"remarks", "Remarks"}}};
    constexpr int margin = 3;
    for (const std::size_t place : holes) {
        const HoleLife& hole = lives->holes[place];
        auto& row = table.rows.emplace_back(std::vector<ResultCell>{
            static_cast<double>(hole.body.hole().grid),
            static_cast<double>(lives->extract->fasteners[hole.fastener].id), cellOf(hole.flights),
            cellOf(hole.margin), cellOf(hole.rating), cellOf(stressOf(hole)), hole.pinLoad,
            cellOf(hole.ssf), cellOf(hole.ssfFlights), hole.body.diameter(), remarksOn(hole)});
        row.erase(row.begin() + margin, row.begin() + margin + (hasMargins ? 0 : 1));
    }
    table.columns.erase(table.columns.begin() + margin,
                        table.columns.begin() + margin + (hasMargins ? 0 : 1));
    table.pick = [lives, holes](std::size_t row) {
        return picking(lives->holes.at(holes.at(row)));
    };
    return table;
}

/// On the net section, along the frame or the main curvature, whichever has more.
double bendingOf(const nastran::HoleBody& body, nastran::HoleFrame frame,
                 const nastran::HoleState& state)
{
    const bool pulls = state.bending.x + state.bending.y > 0.0;
    const Point principal = directionOf(state.bending.principalAngle() + (pulls ? 0.0 : 90.0));
    double stress = 0.0;
    for (const Point direction : {frame.direction, principal}) {
        frame = body.frameAlong(direction).value_or(frame);
        for (const double moment :
             body.momentsIn(frame, state, body.shareBehind(frame.direction))) {
            stress = std::max(
                stress, 6.0 * std::abs(moment) /
                            ((frame.cuts.width - body.diameter()) * squared(body.thickness())));
        }
    }
    return std::round(1e4 * stress) / 1e4;
}

void addLoadRows(ResultTable& table, const HoleLife& hole, const nastran::Extract& extract,
                 double forceScale)
{
    for (std::size_t i = 0; i < extract.cases.size(); ++i) {
        const nastran::HoleForces& forces = hole.body.forcesIn(i);
        auto& row = table.rows.emplace_back(std::vector<ResultCell>{
            static_cast<double>(hole.body.hole().grid), static_cast<double>(extract.cases[i].file),
            static_cast<double>(extract.cases[i].subcase)});
        const nastran::HoleState state = hole.body.stateIn(i, 1.0);
        if (forces.isKnown()) {
            row.insert(row.end(), {lengthOf(state.pin),
                                   std::abs(angleOf(state.pin)) < 1e-6 ? 0.0 : angleOf(state.pin),
                                   forceScale * std::abs(static_cast<double>(forces.axial)),
                                   std::round(1e5 * static_cast<double>(forces.residual)) / 1e5});
        }
        if (const auto frame = forces.isKnown() ? hole.body.pinFrame(state) : std::nullopt) {
            const nastran::NominalLoads loads = hole.body.loadsIn(*frame, state);
            row.insert(row.end(),
                       {loads.section.bypass, loads.section.transverse, loads.stress,
                        loads.transverseStress,
                        loads.total() > 1e-6 * loads.pin ? ResultCell(loads.pin / loads.total())
                                                         : ResultCell(),
                        frame->cuts.width, frame->cuts.length,
                        bendingOf(hole.body, *frame, state)});
        }
        row.resize(table.columns.size());
    }
}

ResultTable loadsTable(std::span<const HoleLife> holes, const nastran::Extract& extract,
                       double forceScale)
{
    using enum Quantity;
    ResultTable table{{{"grid", "Grid", Identifier},
                       {"file", "File"},
                       {"subcase", "Subcase", Identifier},
                       {"pin_load", "Pin load", Force},
                       {"pin_angle", "Angle", Angle},
                       {"axial_load", "Axial", Force},
                       {"residual", "Imbalance", Percentage},
                       {"bypass_load", "Bypass", Force},
                       {"transverse_load", "Transverse", Force},
                       {"reference_stress", "σx", Stress},
                       {"transverse_stress", "σy", Stress},
                       {"load_ratio", "R1/P"},
                       {"width", "W", Length},
                       {"length", "L", Length},
                       {"bending_stress", "σb", Stress}}};
    for (const HoleLife& hole : holes) {
        addLoadRows(table, hole, extract, forceScale);
    }
    return table;
}

/// One hole at a time, since the table of a large model would not fit in memory.
std::string loadsAsCsv(const HoleLives& lives, double forceScale)
{
    std::string text = "\uFEFF";
    for (const HoleLife& hole : lives.holes) {
        const std::string part =
            writeDelimited(loadsTable({&hole, 1}, *lives.extract, forceScale), ',');
        text += part.substr(&hole == lives.holes.data() ? 0 : part.find('\n') + 1);
    }
    return text;
}

/// The places in the ranking of each rated fastener's holes, the worse first.
using SpotHoles = std::vector<std::pair<std::size_t, std::size_t>>;

SpotHoles spotHolesOf(const HoleLives& lives)
{
    std::unordered_map<int, std::size_t> ranks; // by grid
    for (std::size_t i = 0; i < lives.holes.size(); ++i) {
        ranks[lives.holes[i].body.hole().grid] = i;
    }
    SpotHoles spots;
    for (const std::size_t place : lives.fasteners) {
        const auto [from, to] = lives.extract->fasteners[place].holes;
        spots.emplace_back(std::minmax(ranks.at(lives.extract->holes[from].grid),
                                       ranks.at(lives.extract->holes[to].grid)));
    }
    return spots;
}

std::vector<FieldComponent> fieldsOf(const HoleLives& lives, const SpotHoles& spots)
{
    std::vector<FieldComponent> fields{
        {"life_flights", "Flights, by DFR", Quantity::Number, {}, true},
        {"ssf_life_flights", "Flights, by SSF", Quantity::Number, {}, true},
        {"reference_stress", "Nominal stress", Quantity::Stress},
        {"pin_load", "Pin load", Quantity::Force}};
    for (const auto& [first, second] : spots) {
        const HoleLife& worst = lives.holes[first];
        const HoleLife& other = lives.holes[second];
        const double none = std::nan("");
        fields[0].values.push_back(worst.flights.value_or(none));
        fields[1].values.push_back(
            std::fmin(worst.ssfFlights.value_or(none), other.ssfFlights.value_or(none)));
        fields[2].values.push_back(
            std::fmax(stressOf(worst).value_or(none), stressOf(other).value_or(none)));
        fields[3].values.push_back(std::max(worst.pinLoad, other.pinLoad));
    }
    std::erase_if(fields, [](const FieldComponent& field) {
        return std::ranges::none_of(field.values,
                                    [](double value) { return std::isfinite(value); });
    });
    return fields;
}

/// Each fastener's pin load on the plate of its first end.
Scene::SpotForces pinLoadsOf(const Lives& lives, double forceScale)
{
    Scene::SpotForces forces{
        {}, [lives, forceScale](std::size_t loadCase) {
            const nastran::Extract& extract = *lives->extract;
            std::vector<Vector3> all;
            for (const std::size_t fastener : lives->fasteners) {
                const int hole = extract.fasteners[fastener].holes[0];
                const auto [x, y] = extract.cases.at(loadCase).holes[hole].pin;
                const nastran::Vector force = extract.holes[hole].axes.toBasic(
                    nastran::Vector{static_cast<double>(x), static_cast<double>(y)} * forceScale);
                all.push_back({force.x, force.y, force.z});
            }
            return all;
        }};
    for (std::size_t i = 0; i < lives->extract->cases.size(); ++i) {
        forces.cases.push_back(loadNameOf({i}, *lives->extract));
    }
    return forces;
}

void addPicks(Scene& scene, const Lives& lives, const SpotHoles& spots)
{
    const auto gridAt = [lives, spots](std::size_t spot) {
        return static_cast<double>(lives->holes.at(spots.at(spot).first).body.hole().grid);
    };
    scene.pick = [gridAt](std::size_t spot) { return Inputs{{"hole", gridAt(spot)}}; };
    scene.pickSecond = [gridAt](std::size_t spot) { return Inputs{{"other_hole", gridAt(spot)}}; };
    scene.pickAll = [lives, spots](const std::vector<std::size_t>& chosen) {
        std::vector<int> ids;
        std::size_t worst = lives->holes.size();
        for (const std::size_t spot : chosen) {
            ids.push_back(lives->extract->fasteners[lives->fasteners.at(spot)].id);
            worst = std::min(worst, spots.at(spot).first);
        }
        Inputs changes = ids.empty() ? Inputs() : picking(lives->holes[worst]);
        changes.set("selection", ids.empty() ? Value() : idListOf(ids));
        return changes;
    };
}

Scene sceneOf(const NastranHolesInputs& in, const Lives& lives, const SpotHoles& spots,
              const HoleLife& shown)
{
    const SolvedModel& model = *in.model;
    Scene scene = spotScene(model);
    const IdFilter selection(in.selection, {"selection"});
    for (const std::size_t place : lives->fasteners) {
        const nastran::Fastener& fastener = lives->extract->fasteners[place];
        if (!in.selection.empty() && selection.takes(fastener.id)) {
            scene.selectedSpots.push_back(scene.spots.size());
        }
        addSpot(scene, model, fastener);
    }
    scene.components = fieldsOf(*lives, spots);
    for (const HoleLife& hole : lives->holes) {
        if (&hole == &shown || in.otherHole == hole.body.hole().grid) {
            scene.marks.insert(
                &hole == &shown ? scene.marks.begin() : scene.marks.end(),
                {model.placeOf(hole.body.hole()), compose("Hole {}", hole.body.hole().grid)});
        }
    }
    scene.detail = {scene.marks.front().place, 18.0 * scene.spotRadius};
    scene.spotForces = pinLoadsOf(lives, model.scale.force);
    addPicks(scene, lives, spots);
    return scene;
}

/// Returns the places in the ranking of the holes to list.
std::vector<std::size_t> narrowToSelection(Results& results, const NastranHolesInputs& in,
                                           const HoleLives& lives, const SpotHoles& spots,
                                           const std::vector<std::size_t>& selected)
{
    std::set<std::size_t> holes;
    for (const std::size_t spot : selected) {
        holes.insert({spots[spot].first, spots[spot].second});
    }
    std::vector<std::size_t> listed(holes.begin(), holes.end());
    if (listed.empty()) {
        listed.resize(lives.holes.size());
        std::iota(listed.begin(), listed.end(), 0);
        return listed;
    }
    results.warn(
        {Warning::Level::Note,
         compose("The ranking has only the {} selected fasteners. The headlines are those of all.",
                 selected.size()),
         "selection", Remedy{"Show all", {{"selection", Value()}}}});
    results.warn(
        {Warning::Level::Note,
         "Selected fasteners can have a diameter, factors and curves of their own.", "groups",
         Remedy{"Make them a group", {{"groups", withGroupOf(in.typedGroups, in.selection)}}}});
    return listed;
}

} // namespace

void showHoles(Results& results, const NastranHolesInputs& in, const Lives& lives,
               std::size_t selected)
{
    const nastran::Extract& extract = *lives->extract;
    const double forceScale = in.model->scale.force;
    const SpotHoles spots = spotHolesOf(*lives);
    const auto scene =
        std::make_shared<const Scene>(sceneOf(in, lives, spots, lives->holes[selected]));
    results.show("Model", "fasteners", "Fasteners", scene);
    const std::vector<std::size_t> listed =
        narrowToSelection(results, in, *lives, spots, scene->selectedSpots);
    ResultTable ranking = rankingTable(lives, listed, in.requiredFlights.has_value());
    if (const auto row = std::ranges::find(listed, selected); row != listed.end()) {
        ranking.highlightedRow = row - listed.begin();
    }
    results.show("Model", "ranking",
                 scene->selectedSpots.empty() ? Message("Holes, by life")
                                              : "Selected holes, by life",
                 std::move(ranking));
    constexpr std::size_t mostRows = 20'000;
    const bool isWhole = lives->holes.size() * extract.cases.size() <= mostRows;
    if (!isWhole) {
        results.note("",
                     "The loads by subcase would take over {} rows, so the table has only the "
                     "shown hole. Export them to get all.",
                     mostRows);
    }
    results.showAside(
        "Loads", "holes", "Loads by hole and subcase, each along its own pin load",
        loadsTable(isWhole ? std::span(lives->holes) : std::span(lives->holes).subspan(selected, 1),
                   extract, forceScale));
    results.files.push_back({"holes", "Loads of every hole and subcase", "holes.csv",
                             [lives, forceScale] { return loadsAsCsv(*lives, forceScale); }});
    if (!extract.unresolved.empty()) {
        results.show("Tables", "unresolved", "Connectors that give no holes",
                     unresolvedTable(extract));
    }
}

} // namespace jointlife

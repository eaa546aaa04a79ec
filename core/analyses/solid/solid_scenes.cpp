#include "jointlife/analyses/solid/solid_views.h"
#include "jointlife/fem/solid/joined_mesh.h"

#include <Eigen/Eigenvalues>

#include <map>

namespace jointlife {
namespace {

using PartKey = std::pair<std::size_t, std::size_t>; // a cell, and a member of it

/// What stays the same through the history.
struct SolidStage {
    explicit SolidStage(std::shared_ptr<const SolidSolution> given);

    std::shared_ptr<const SolidSolution> solution;
    JoinedMesh mesh;
    Scene bare;
};

/// The overlap, and a little of each plate beyond it.
std::array<double, 2> shownReach(const SolidShape& shape)
{
    const double beyond =
        shape.isLap() ? shape.edgeDistance + 0.4 * shape.width : 0.5 * shape.width;
    return {-beyond, (shape.rows - 1) * shape.pitch + beyond};
}

void addBricks(Scene& scene, const BrickMesh& mesh)
{
    for (const Brick& brick : mesh.bricks) {
        for (const int first : {0, 1, 3, 4, 9, 10, 12, 13}) {
            FieldCell& cell = scene.cells.emplace_back();
            std::ranges::transform(std::array{0, 1, 4, 3, 9, 10, 13, 12}, cell.points.begin(),
                                   [&](int offset) { return brick[first + offset]; });
        }
        for (const auto [along, across, up] : {std::array{1, 3, 9}, {3, 9, 1}, {9, 1, 3}}) {
            for (const int corner : {0, 2 * across, 2 * up, 2 * across + 2 * up}) {
                scene.edges.push_back({brick[corner], brick[corner + along]});
                scene.edges.push_back({brick[corner + along], brick[corner + 2 * along]});
            }
        }
    }
}

/// Plates go apart along z, and fasteners rise clear of them.
void addBodies(Scene& scene, const SolidShape& shape, const JoinedMesh& mesh)
{
    const bool isDouble = shape.stack == Stack::DoubleLap;
    const double gap = (isDouble ? 0.95 : 0.8) * shape.width;
    const double stack = shape.a.thickness + shape.straps() * shape.b.thickness;
    scene.bodies = {
        {"Plate a"},
        {"Fasteners", {0.0, 0.0, (isDouble ? 1.5 : 0.5) * gap + stack + shape.headHeight}},
        {isDouble ? Message("Upper strap") : Message("Plate b"), {0.0, 0.0, isDouble ? gap : -gap}},
        {"Lower strap", {0.0, 0.0, -gap}}};
    for (const JoinedMesh::Source& source : mesh.nodeSources) {
        const int ofB = source.mirror.z() > 0.0 ? 2 : 3;
        const int ofOthers = source.body == Body::PlateA ? 0 : 1;
        scene.bodyOfPoint.push_back(source.body == Body::PlateB ? ofB : ofOthers);
    }
    scene.bodies.resize(std::ranges::max(scene.bodyOfPoint) + 1);
}

SolidStage::SolidStage(std::shared_ptr<const SolidSolution> given)
    : solution(std::move(given)), mesh(*solution->model, true, shownReach(solution->model->shape))
{
    for (const Eigen::Vector3d& node : mesh.nodes) {
        bare.points.push_back({node.x(), node.y(), node.z()});
    }
    addBricks(bare, mesh);
    addBodies(bare, solution->model->shape, mesh);
}

Message stepName(const SolidState& state)
{
    const Message load = formatQuantity(state.load, Quantity::Force);
    if (state.leg == 0) {
        return "Assembled";
    }
    return state.leg == 1 ? compose("Up to {}", load) : compose("Down to {}", load);
}

struct PartField {
    Eigen::VectorXd displacements;
    std::vector<Eigen::Matrix3d> stresses{};
};

std::map<PartKey, PartField> fieldsOf(const SolidSolution& solution, std::size_t state)
{
    const SolidModel& model = *solution.model;
    std::map<PartKey, PartField> fields;
    std::vector<PartKey> keys;
    for (std::size_t cell = 0; cell < model.cells.size(); ++cell) {
        for (std::size_t member = 0; member < model.cells[cell].mesh->parts.size(); ++member) {
            fields[keys.emplace_back(cell, member)];
        }
    }
    forEachInParallel(keys.size(), [&](std::size_t i) {
        const auto [cell, index] = keys[i];
        const CondensedCell::Member& member = model.cells[cell].condensed->members[index];
        const PartSupports& supports = member.part->supports;
        const SolidState& own = solution.history.states[state];
        PartField& field = fields.at(keys[i]);
        field.displacements = displacementsOf(model, cell, member.mesh->body, {&own, 1});
        Eigen::VectorXd straining = field.displacements;
        if (supports.isStrainFree) {
            straining -= supports.shapes * own.cells[cell].handles.segment(member.firstHandle,
                                                                           supports.shapes.cols());
        }
        field.stresses = nodalStresses(*member.mesh, member.mesh->material, straining);
    });
    return fields;
}

void addStresses(Scene& scene, const SolidStage& stage, std::size_t state)
{
    const std::map<PartKey, PartField> fields = fieldsOf(*stage.solution, state);
    scene.components = {{"mises", "Von Mises stress"},
                        {"principal", "Largest principal stress"},
                        {"sx", "σx, along the load"},
                        {"sz", "σz, through the stack"}};
    for (const JoinedMesh::Source& source : stage.mesh.nodeSources) {
        const PartField& field = fields.at({source.cell, source.member});
        const Eigen::Matrix3d& stress = field.stresses[source.index];
        const Eigen::Matrix3d deviator =
            stress - stress.trace() / 3.0 * Eigen::Matrix3d::Identity();
        const std::array values{std::sqrt(1.5) * deviator.norm(),
                                Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>()
                                    .computeDirect(stress, Eigen::EigenvaluesOnly)
                                    .eigenvalues()[2],
                                stress(0, 0), stress(2, 2)};
        for (std::size_t i = 0; i < values.size(); ++i) {
            scene.components[i].values.push_back(values[i]);
        }
        const Eigen::Vector3d shift =
            field.displacements.segment<3>(3L * source.index).cwiseProduct(source.mirror);
        scene.displacements.push_back({shift.x(), shift.y(), shift.z()});
    }
    scene.firstSection = 0.5;
}

bool isOnFayingFace(const SolidShape& shape, const Eigen::Vector3d& place)
{
    const double height = shape.stack == Stack::DoubleLap ? shape.a.thickness / 2.0 : 0.0;
    const double overlap = (shape.rows - 1) * shape.pitch;
    return shape.isLap() && std::abs(place.z()) == height &&
           std::abs(place.x() - overlap / 2.0) < overlap / 2.0 + 1.0001 * shape.edgeDistance;
}

/// By cell, body and node: the state, the faying pressure and the bearing pressure.
using ContactValues = std::map<std::tuple<std::size_t, Body, int>, std::array<double, 3>>;

ContactValues contactValuesOf(const SolidModel& model, const SolidState& state)
{
    const double none = std::nan("");
    ContactValues known;
    for (std::size_t cell = 0; cell < model.cells.size(); ++cell) {
        const SolidState::Cell& own = state.cells[cell];
        for (Eigen::Index i = 0; const ContactPoint& contact : model.cells[cell].mesh->contacts) {
            const auto force =
                static_cast<double>(own.forces[model.cells[cell].condensed->directions * i]);
            for (std::size_t side = 0; side < 2; ++side) {
                auto& values =
                    known
                        .try_emplace({cell, contact.bodies.at(side), contact.nodes.at(side)},
                                     std::array{none, none, none})
                        .first->second;
                values[0] = static_cast<double>(own.states[i]);
                if (contact.face == ContactFace::Faying || contact.isInHole()) {
                    values.at(contact.isInHole() ? 2 : 1) = std::max(force, 0.0) / contact.area;
                }
            }
            ++i;
        }
    }
    return known;
}

void addContactFields(Scene& scene, const SolidStage& stage, std::size_t state)
{
    const SolidModel& model = *stage.solution->model;
    const double none = std::nan("");
    const ContactValues known = contactValuesOf(model, stage.solution->history.states[state]);
    scene.components = {{.key = "state",
                         .label = "Stick, slip or open",
                         .quantity = Quantity::Number,
                         .categories = {"Open", "Slipping", "Sticking"}},
                        {"faying_pressure", "Faying pressure"},
                        {"bearing_pressure", "Bearing pressure"}};
    for (std::size_t node = 0; const JoinedMesh::Source& source : stage.mesh.nodeSources) {
        const auto found = known.find({source.cell, source.body, source.index});
        // A node on a cut has no contact of its own, and lies far from the clamp.
        const bool isFayingCut =
            isOnFayingFace(model.shape, stage.mesh.nodes[node++]) && source.body != Body::Fastener;
        const std::array blank{isFayingCut ? 0.0 : none, isFayingCut ? 0.0 : none, none};
        for (std::size_t i = 0; i < blank.size(); ++i) {
            scene.components[i].values.push_back(
                (found != known.end() ? found->second : blank).at(i));
        }
    }
    scene.firstExplosion = 1.0;
}

/// From zero to all but the outermost values, which stand at sharp corners and grow with the mesh.
std::vector<double> bulkOf(std::vector<double> values)
{
    std::erase_if(values, [](double value) { return std::isnan(value); });
    if (values.empty()) {
        return {0.0, 0.0};
    }
    const auto ranked = [&](std::size_t rank) {
        std::ranges::nth_element(values, values.begin() + static_cast<std::ptrdiff_t>(rank));
        return values[rank];
    };
    const std::size_t outer = values.size() / 50;
    return {std::min(ranked(outer), 0.0), std::max(ranked(values.size() - 1 - outer), 0.0)};
}

using FieldAdder = void (*)(Scene&, const SolidStage&, std::size_t);

/// The scene at the maximum load, which can make those of the other steps in its own colours.
std::shared_ptr<const Scene> withHistory(const std::shared_ptr<const SolidStage>& stage,
                                         FieldAdder add)
{
    const SolidHistory& history = stage->solution->history;
    auto scene = std::make_shared<Scene>(stage->bare);
    add(*scene, *stage, history.endOf(1));
    std::vector<std::vector<double>> spans;
    for (FieldComponent& component : scene->components) {
        spans.push_back(component.colouredSpan = bulkOf(component.values));
    }
    Messages steps;
    std::ranges::transform(history.states, std::back_inserter(steps), stepName);
    scene->history = {std::move(steps), history.endOf(1), [stage, add, spans](std::size_t step) {
                          auto other = std::make_shared<Scene>(stage->bare);
                          add(*other, *stage, step);
                          for (std::size_t i = 0; i < spans.size(); ++i) {
                              other->components[i].colouredSpan = spans[i];
                          }
                          return other;
                      }};
    return scene;
}

} // namespace

void showSolidScenes(Results& results, const std::shared_ptr<const SolidSolution>& solution)
{
    const auto stage = std::make_shared<const SolidStage>(solution);
    results.show("3D", "field", "Stress, with the sharpest peaks capped",
                 withHistory(stage, addStresses));
    if (solution->model->shape.hasFastener) {
        results.show("Contact", "contact", "Contact", withHistory(stage, addContactFields));
    }
}

} // namespace jointlife

#include "jointlife/nastran/region.h"

#include "jointlife/nastran/fasteners.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace jointlife::nastran {

namespace {

using Edge = std::pair<int, int>;

/// Shells that turn by more than about 30° from the plate are another part.
constexpr double leastCosine = 0.85;

std::vector<int> shellsAt(const Deck& deck, int grid)
{
    std::vector<int> shells = deck.elementsAt[grid];
    std::erase_if(shells, [&](int place) { return !deck.elements[place].isShell(); });
    return shells;
}

/// That of the shell most across the fastener; without an axis, the one that most others share.
Vector plateNormal(const Deck& deck, int centre, const Vector& axis)
{
    std::vector<Vector> normals;
    for (const int shell : shellsAt(deck, centre)) {
        normals.push_back(normalOf(deck, deck.elements[shell]));
    }
    return std::ranges::max(normals, {}, [&](const Vector& normal) {
        const auto alike = std::ranges::count_if(normals, [&](const Vector& other) {
            return std::abs(other.dot(normal)) > leastCosine;
        });
        return std::abs(normal.dot(axis)) + 0.01 * static_cast<double>(alike);
    });
}

Axes fittedAxes(const Deck& deck, const std::set<int>& grids, const Vector& side)
{
    Eigen::Matrix3Xd points(3, std::ssize(grids));
    for (Eigen::Index i = 0; const int grid : grids) {
        const auto [x, y, z] = deck.grids[grid].place;
        points.col(i++) << x, y, z;
    }
    points.colwise() -= points.rowwise().mean().eval();
    const Eigen::Vector3d least =
        Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(points * points.transpose())
            .eigenvectors()
            .col(0);
    Vector z{least.x(), least.y(), least.z()};
    z = z.dot(side) < 0.0 ? z * -1.0 : z;
    const Vector towards = std::abs(z.x) < leastCosine ? Axes().x : Axes().y;
    const Vector x = (towards - z * z.dot(towards)).unit();
    return {x, z.cross(x), z};
}

std::set<Edge> freeEdgesOf(const Deck& deck, const std::set<int>& shells)
{
    std::set<Edge> edges;
    for (const int shell : shells) {
        const auto corners = deck.elements[shell].corners();
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Edge edge = std::minmax(corners[i], corners[(i + 1) % corners.size()]);
            if (edge.first != edge.second && edges.erase(edge) == 0) {
                edges.insert(edge);
            }
        }
    }
    return edges;
}

std::vector<int> loopOf(std::set<Edge> edges)
{
    std::vector<int> loop;
    for (int grid = edges.empty() ? 0 : edges.begin()->first; !edges.empty();) {
        const auto next = std::ranges::find_if(
            edges, [grid](const Edge& edge) { return edge.first == grid || edge.second == grid; });
        if (next == edges.end() || std::ranges::count(loop, grid) > 0) {
            return {};
        }
        loop.push_back(grid);
        grid = next->first == grid ? next->second : next->first;
        edges.erase(next);
    }
    return loop;
}

/// Shear panels leave all direct stress to the rods on their edges, which neighbours share.
double shareOfRod(const Deck& deck, const Element& rod, const std::set<int>& shells,
                  const std::set<Edge>& outline, int centre)
{
    const Edge edge = std::minmax(rod.grids[0], rod.grids[1]);
    if (!outline.contains(edge) || edge.first == centre || edge.second == centre) {
        return 1.0;
    }
    double beside = 0.0;
    bool isOnPanel = false;
    for (const int shell : shellsAt(deck, edge.first)) {
        const bool isBeside = std::ranges::count(deck.elements[shell].corners(), edge.second) > 0;
        beside += isBeside ? 1.0 : 0.0;
        isOnPanel = isOnPanel || (isBeside && shells.contains(shell) &&
                                  deck.elements[shell].type == ElementType::Shear);
    }
    return isOnPanel ? 1.0 / beside : 0.0;
}

void addRods(Region& region, const Deck& deck, const std::set<int>& grids,
             const std::set<int>& shells, const std::set<Edge>& edges)
{
    for (const int grid : grids) {
        for (const int place : deck.elementsAt[grid]) {
            const Element& rod = deck.elements[place];
            const bool isRod = rod.type == ElementType::Rod || rod.type == ElementType::Bar;
            const double share = isRod && rod.grids[0] == grid && grids.contains(rod.grids[1])
                                     ? shareOfRod(deck, rod, shells, edges, region.centre)
                                     : 0.0;
            if (share > 0.0) {
                region.members.push_back({place, share});
                region.hasRods = true;
            }
        }
    }
}

} // namespace

Region regionAround(const Deck& deck, int centre, const Vector& axis, int rings)
{
    const Vector normal = plateNormal(deck, centre, axis);
    Region region{centre};
    std::set<int> shells;
    std::set<int> grids{centre};
    for (int ring = 0; ring < rings; ++ring) {
        for (const int grid : std::set(grids)) {
            for (const int shell : shellsAt(deck, grid)) {
                if (std::abs(normalOf(deck, deck.elements[shell]).dot(normal)) > leastCosine &&
                    shells.insert(shell).second) {
                    grids.insert(deck.elements[shell].corners().begin(),
                                 deck.elements[shell].corners().end());
                    region.shellsAtCentre += ring == 0 ? 1 : 0;
                }
            }
        }
    }
    region.axes = fittedAxes(deck, grids, normal);
    const std::set<Edge> edges = freeEdgesOf(deck, shells);
    region.outline = loopOf(edges);
    double thickest = 0.0;
    for (const int shell : shells) {
        const double thickness = deck.elements[shell].thickness;
        region.thickness =
            region.members.empty() ? thickness : std::min(region.thickness, thickness);
        thickest = std::max(thickest, thickness);
        region.members.push_back({shell});
    }
    region.isStepped = thickest > 1.05 * region.thickness;
    addRods(region, deck, grids, shells, edges);
    return region;
}

} // namespace jointlife::nastran

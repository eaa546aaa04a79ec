#include "jointlife/joint/free_body.h"

#include "jointlife/numerics/constants.h"
#include "jointlife/numerics/error.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

using Nodes = std::vector<NodalForce>;

template <class Term>
double sumOf(const Nodes& nodes, const Term& term)
{
    double sum = 0.0;
    for (const NodalForce& node : nodes) {
        sum += term(node.place, node.force);
    }
    return sum;
}

template <class Visit>
void forEachEdge(const Nodes& nodes, const Visit& visit)
{
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        visit(nodes[i].place, nodes[(i + 1) % nodes.size()].place);
    }
}

double cross(Point a, Point b)
{
    return a.x * b.y - a.y * b.x;
}

/// The signed area where x < limit, as ∮ min(x, limit) dy.
double areaBefore(const Nodes& nodes, double limit)
{
    double area = 0.0;
    forEachEdge(nodes, [&](Point a, Point b) {
        const bool crosses = (a.x < limit) != (b.x < limit);
        const Point bend =
            crosses ? Point{limit, std::lerp(a.y, b.y, (limit - a.x) / (b.x - a.x))} : a;
        const auto held = [limit](Point point) { return std::min(point.x, limit); };
        area += 0.5 *
                ((held(a) + held(bend)) * (bend.y - a.y) + (held(bend) + held(b)) * (b.y - bend.y));
    });
    return area;
}

void requireSimpleOutline(const Nodes& nodes, double size)
{
    const auto separates = [size](Point a, Point b, Point c, Point d) {
        const auto side = [&](Point p) {
            return cross({b.x - a.x, b.y - a.y}, {p.x - a.x, p.y - a.y}) / squared(size);
        };
        return side(c) * side(d) < -1e-14;
    };
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Point a = nodes[i].place;
        const Point b = nodes[(i + 1) % nodes.size()].place;
        forEachEdge(nodes, [&](Point c, Point d) {
            if (separates(a, b, c, d) && separates(c, d, a, b)) {
                refuseAt({.row = i}, "The outline crosses itself after this node. List the nodes "
                                     "in order round the boundary.");
            }
        });
    }
}

/// The cut along one axis, between the nearest crossings on both sides; none if the centre is
/// outside.
std::optional<double> cutAlong(const Nodes& nodes, double Point::* along, double Point::* across)
{
    double before = -infinity;
    double after = infinity;
    int crossingsAfter = 0;
    forEachEdge(nodes, [&](Point a, Point b) {
        if ((a.*across > 0.0) != (b.*across > 0.0)) {
            const double at = std::lerp(a.*along, b.*along, a.*across / (a.*across - b.*across));
            crossingsAfter += at > 0.0 ? 1 : 0;
            before = at > 0.0 ? before : std::max(before, at);
            after = at > 0.0 ? std::min(after, at) : after;
        }
    });
    return crossingsAfter % 2 == 1 ? std::optional(after - before) : std::nullopt;
}

double sizeOf(const Nodes& nodes)
{
    return sumOf(nodes, [](Point place, Point) { return lengthOf(place); }) /
           static_cast<double>(nodes.size());
}

} // namespace

FreeBody::FreeBody(Nodes nodes) : nodes_(std::move(nodes))
{
    constexpr std::size_t most = 5000; // the check of the outline is quadratic
    if (nodes_.size() < 3 || nodes_.size() > most) {
        refuse("A free body needs from 3 to {} nodes, but has {}.", most, nodes_.size());
    }
    requireSimpleOutline(nodes_, sizeOf(nodes_));
    area_ = std::abs(areaBefore(nodes_, infinity));
    if (!(area_ > 1e-9 * squared(sizeOf(nodes_)))) {
        refuse("The nodes enclose no area.");
    }
    const Point pin{-sumOf(nodes_, [](Point, Point f) { return f.x; }),
                    -sumOf(nodes_, [](Point, Point f) { return f.y; })};
    // What is left of rounded forces has no direction to go by.
    if (lengthOf(pin) > 1e-4 * sumOf(nodes_, [](Point, Point f) { return lengthOf(f); })) {
        pinLoad_ = lengthOf(pin);
        angle_ = angleOf(pin);
    } else {
        angle_ = PlaneStress{
            sumOf(nodes_, [](Point r, Point f) { return r.x * f.x; }),
            sumOf(nodes_, [](Point r, Point f) { return r.y * f.y; }),
            sumOf(nodes_, [](Point r, Point f) {
                return 0.5 * (r.x * f.y + r.y * f.x);
            })}.principalAngle();
    }
    for (const NodalForce& node : nodes_) {
        turned_.push_back({inAxesTurnedBy(angle_, node.place), inAxesTurnedBy(angle_, node.force)});
    }
}

double FreeBody::moment() const
{
    return sumOf(nodes_, cross);
}

double FreeBody::imbalance() const
{
    const double scale = sumOf(nodes_, [](Point r, Point f) { return lengthOf(r) * lengthOf(f); });
    return scale > 0.0 ? std::abs(moment()) / scale : 0.0;
}

std::optional<Cuts> FreeBody::cuts() const
{
    const auto width = cutAlong(turned_, &Point::y, &Point::x);
    const auto length = cutAlong(turned_, &Point::x, &Point::y);
    if (!width || !length || leastRadius() < 1e-6 * sizeOf(nodes_)) {
        return std::nullopt;
    }
    return Cuts{*width, *length};
}

double FreeBody::leastRadius() const
{
    double least = infinity;
    forEachEdge(nodes_, [&](Point a, Point b) {
        const Point run{b.x - a.x, b.y - a.y};
        const double t =
            a == b ? 0.0
                   : std::clamp(-(a.x * run.x + a.y * run.y) / squared(lengthOf(run)), 0.0, 1.0);
        least = std::min(least, lengthOf({a.x + t * run.x, a.y + t * run.y}));
    });
    return least;
}

Point FreeBody::firstMoments() const
{
    return {sumOf(turned_, [](Point r, Point f) { return r.x * f.x; }),
            sumOf(turned_, [](Point r, Point f) { return r.y * f.y; })};
}

double FreeBody::shearFlow() const
{
    return sumOf(turned_, [](Point r, Point f) { return 0.5 * (r.x * f.y + r.y * f.x); }) / area_;
}

double FreeBody::shareBehindPin() const
{
    return std::abs(areaBefore(turned_, 0.0)) / area_;
}

SectionLoads FreeBody::sectionLoads(const Cuts& cuts, SectionLoadRule rule) const
{
    if (rule == SectionLoadRule::MeanStress) {
        return {cuts.width * firstMoments().x / area_ - pinLoad_ * shareBehindPin(),
                cuts.length * firstMoments().y / area_};
    }
    // A node on the cut belongs half to each side, so that rounding cannot move it across.
    const auto share = [near = 1e-6 * sizeOf(nodes_)](double place) {
        return std::abs(place) < near ? 0.5 : static_cast<double>(place > 0.0);
    };
    return {sumOf(turned_, [&](Point r, Point f) { return share(r.x) * f.x; }),
            sumOf(turned_, [&](Point r, Point f) { return share(r.y) * f.y; })};
}

} // namespace jointlife

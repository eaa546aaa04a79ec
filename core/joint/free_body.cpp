#include "jointlife/joint/free_body.h"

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

std::vector<Point> placesOf(const Nodes& nodes)
{
    std::vector<Point> places;
    std::ranges::transform(nodes, std::back_inserter(places), &NodalForce::place);
    return places;
}

} // namespace

SectionLoads meanStressLoads(const Outline& outline, const PlaneStress& moments, Point direction,
                             double pin, const Cuts& cuts)
{
    const PlaneStress turned = moments.inAxesAlong(direction);
    return {cuts.width * turned.x / outline.area() - pin * outline.shareBehind(direction),
            cuts.length * turned.y / outline.area()};
}

FreeBody::FreeBody(Nodes nodes) : nodes_(std::move(nodes)), outline_(placesOf(nodes_))
{
    for (const NodalForce& node : nodes_) {
        sums_.add(node.place, node.force);
    }
    const Point pin{-sums_.force.x, -sums_.force.y};
    pinLoad_ = sums_.isNegligible(lengthOf(pin)) ? 0.0 : lengthOf(pin);
    angle_ = pinLoad_ > 0.0 ? angleOf(pin) : sums_.moments.principalAngle();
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
    return outline_.cutsFor(directionOf(angle_));
}

double FreeBody::leastRadius() const
{
    return outline_.leastRadius();
}

Point FreeBody::firstMoments() const
{
    const PlaneStress turned = sums_.moments.inAxesTurnedBy(angle_);
    return {turned.x, turned.y};
}

double FreeBody::shearFlow() const
{
    return sums_.moments.inAxesTurnedBy(angle_).shear / area();
}

double FreeBody::shareBehindPin() const
{
    return outline_.shareBehind(directionOf(angle_));
}

SectionLoads FreeBody::sectionLoads(const Cuts& cuts, SectionLoadRule rule) const
{
    if (rule == SectionLoadRule::MeanStress) {
        return meanStressLoads(outline_, sums_.moments, directionOf(angle_), pinLoad_, cuts);
    }
    // A node on the cut belongs half to each side, so that rounding cannot move it across.
    const auto share = [near = 1e-6 * outline_.size()](double place) {
        return std::abs(place) < near ? 0.5 : static_cast<double>(place > 0.0);
    };
    return {sumOf(turned_, [&](Point r, Point f) { return share(r.x) * f.x; }),
            sumOf(turned_, [&](Point r, Point f) { return share(r.y) * f.y; })};
}

} // namespace jointlife

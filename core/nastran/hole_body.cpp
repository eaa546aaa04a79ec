#include "jointlife/nastran/hole_body.h"

#include "jointlife/numerics/error.h"

#include <algorithm>

namespace jointlife::nastran {

namespace {

Point scaled(PlaneForce force, double factor)
{
    return {factor * static_cast<double>(force.x), factor * static_cast<double>(force.y)};
}

std::optional<Outline> outlineOf(std::vector<Point> corners, double scale)
{
    for (Point& corner : corners) {
        corner = {scale * corner.x, scale * corner.y};
    }
    try {
        return Outline(std::move(corners));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

HoleBody::HoleBody(const Extract& extract, std::size_t hole, std::size_t firstCorner, Scale scale,
                   double diameter, std::optional<double> pitch)
    : extract_(&extract), index_(hole), firstCorner_(firstCorner), scale_(scale),
      diameter_(diameter), pitch_(pitch),
      outline_(outlineOf(extract.holes[hole].outline, scale.length)),
      isAtEdge_(!outline_ || !outline_->cutsFor({1.0, 0.0}))
{
}

NodalForce HoleBody::nodeAt(std::size_t corner, std::size_t loadCase, double factor) const
{
    const Point place = hole().outline[corner];
    return {{scale_.length * place.x, scale_.length * place.y},
            scaled(extract_->cases[loadCase].nodal[firstCorner_ + corner], factor * scale_.force)};
}

std::vector<NodalForce> HoleBody::nodesIn(std::size_t loadCase, double factor) const
{
    std::vector<NodalForce> nodes;
    for (std::size_t i = 0; i < hole().outline.size(); ++i) {
        nodes.push_back(nodeAt(i, loadCase, factor));
    }
    return nodes;
}

HoleState HoleBody::stateIn(std::size_t loadCase, double factor) const
{
    HoleState state{scaled(forcesIn(loadCase).pin, factor * scale_.force),
                    std::abs(factor) * scale_.force *
                        static_cast<double>(forcesIn(loadCase).other)};
    for (std::size_t i = 0; i < hole().outline.size(); ++i) {
        const auto [place, force] = nodeAt(i, loadCase, factor);
        state.sums.add(place, force);
    }
    return state;
}

std::optional<HoleFrame> HoleBody::frameAlong(Point direction) const
{
    if (!outline_ || thickness() <= 0.0) {
        return std::nullopt;
    }
    const double pitch = pitch_.value_or(0.0);
    HoleFrame frame{direction,
                    isAtEdge_ ? Cuts{pitch, pitch} : outline_->cutsFor(direction).value_or(Cuts())};
    // A row of fasteners one element apart shares the cut, and each has only its spacing.
    for (const Point neighbour : hole().neighbours) {
        const Point place = inAxesAlong(direction, neighbour);
        const double spacing = scale_.length * std::sqrt(place.x * place.x + place.y * place.y);
        if (!isAtEdge_ && std::abs(place.y) >= std::abs(place.x) && spacing < frame.cuts.width) {
            frame.cuts.width = spacing;
            frame.isCrowded = true;
        }
    }
    return std::min(frame.cuts.width, frame.cuts.length) > diameter_ ? std::optional(frame)
                                                                     : std::nullopt;
}

std::optional<HoleFrame> HoleBody::stressFrame(const HoleState& state) const
{
    const Point principal = directionOf(state.sums.moments.principalAngle());
    auto frame = frameAlong(
        inAxesAlong(principal, state.pin).x < 0.0 ? Point{-principal.x, -principal.y} : principal);
    if (frame) {
        frame->followsStress = true;
    }
    return frame;
}

std::optional<HoleFrame> HoleBody::pinFrame(const HoleState& state) const
{
    const double pin = std::sqrt(state.pin.x * state.pin.x + state.pin.y * state.pin.y);
    return state.sums.isNegligible(pin) ? stressFrame(state)
                                        : frameAlong({state.pin.x / pin, state.pin.y / pin});
}

std::optional<HoleFrame> HoleBody::ratingFrame(const HoleState& state) const
{
    const auto frame = pinFrame(state);
    if (!frame || !outline_ || frame->followsStress) {
        return frame;
    }
    const double own = std::max(ratedLoadsIn(*frame, state).total(), 0.0) / frame->cuts.width;
    return state.sums.moments.largestPrincipal() / outline_->area() > 1.1 * own ? stressFrame(state)
                                                                                : frame;
}

NominalLoads HoleBody::loadsIn(const HoleFrame& frame, const HoleState& state) const
{
    NominalLoads loads{inAxesAlong(frame.direction, state.pin).x};
    if (outline_) {
        loads.section =
            meanStressLoads(*outline_, state.sums.moments, frame.direction, loads.pin, frame.cuts);
    }
    loads.stress = loads.total() / ((frame.cuts.width - diameter_) * thickness());
    loads.transverseStress =
        loads.section.transverse / ((frame.cuts.length - diameter_) * thickness());
    return loads;
}

NominalLoads HoleBody::ratedLoadsIn(const HoleFrame& frame, const HoleState& state) const
{
    NominalLoads loads = loadsIn(frame, state);
    const double ignored = std::clamp(-loads.section.bypass, 0.0, std::max(loads.pin, 0.0));
    loads.section.bypass += ignored;
    loads.stress += ignored / ((frame.cuts.width - diameter_) * thickness());
    return loads;
}

} // namespace jointlife::nastran

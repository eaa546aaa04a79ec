#pragma once

#include "jointlife/joint/outline.h"

#include <cmath>

namespace jointlife {

/// A force on the region, in N, at a place measured from the hole's centre, in mm.
struct NodalForce {
    Point place;
    Point force;
};

enum class SectionLoadRule {
    MeanStress, ///< from the region's mean stress, which does not depend on the mesh
    NodalSums,  ///< the paper's sums over the nodes on one side
};

struct SectionLoads {
    double bypass = 0.0;
    double transverse = 0.0;
};

/// Sums over the forces on a region's boundary. They are all that its mean stress needs.
struct BoundarySums {
    Point force{};
    PlaneStress moments{}; ///< Σ r·F by component, in N·mm: the mean stress times the volume
    double size = 0.0;     ///< Σ (|Fx| + |Fy|)

    void add(Point place, Point nodal)
    {
        force = {force.x + nodal.x, force.y + nodal.y};
        moments = moments.plus(1.0, {place.x * nodal.x, place.y * nodal.y,
                                     0.5 * (place.x * nodal.y + place.y * nodal.x)});
        size += std::abs(nodal.x) + std::abs(nodal.y);
    }

    /// What is left of rounded forces has no direction to go by.
    bool isNegligible(double load) const { return load <= 1e-4 * size; }
};

/// By the mean stress, in the frame along `direction`. `pin` is the pin load's part along it.
SectionLoads meanStressLoads(const Outline& outline, const PlaneStress& moments, Point direction,
                             double pin, const Cuts& cuts);

/// A region of plate round a hole, with the forces on its boundary. The pin load balances them.
class FreeBody {
public:
    /// The nodes go round the boundary, either way. Refuses an outline that crosses itself.
    explicit FreeBody(std::vector<NodalForce> nodes);

    const std::vector<NodalForce>& nodes() const { return nodes_; }

    /// In the frame whose x follows the pin load, or with no pin load the largest principal stress.
    const std::vector<NodalForce>& turnedNodes() const { return turned_; }
    double angle() const { return angle_; } ///< of that frame, in degrees
    double pinLoad() const { return pinLoad_; }
    double area() const { return outline_.area(); }

    /// About the hole's centre, in N·mm. A pin takes none, so it should vanish.
    double moment() const;

    /// The moment as a share of Σ|r|·|F|.
    double imbalance() const;

    /// None where the region does not surround the hole's centre.
    std::optional<Cuts> cuts() const;

    /// From the hole's centre to the nearest point of the outline.
    double leastRadius() const;

    /// Σx′·Fx′ and Σy′·Fy′, in N·mm: the mean stresses times the region's volume.
    Point firstMoments() const;

    /// The mean shear stress in the turned frame, times the thickness; N/mm.
    double shearFlow() const;

    /// Of the area, where x′ < 0: the part that carries the pin load too.
    double shareBehindPin() const;

    SectionLoads sectionLoads(const Cuts& cuts, SectionLoadRule rule) const;

private:
    std::vector<NodalForce> nodes_;
    std::vector<NodalForce> turned_;
    Outline outline_;
    BoundarySums sums_;
    double angle_ = 0.0;
    double pinLoad_ = 0.0;
};

} // namespace jointlife

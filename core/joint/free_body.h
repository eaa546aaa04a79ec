#pragma once

#include "jointlife/numerics/plane_stress.h"

#include <optional>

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

/// The cuts through the hole's centre, in mm.
struct Cuts {
    double width = 0.0;  ///< across the pin load
    double length = 0.0; ///< along it
};

struct SectionLoads {
    double bypass = 0.0;
    double transverse = 0.0;
};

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
    double area() const { return area_; }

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
    double angle_ = 0.0;
    double pinLoad_ = 0.0;
    double area_ = 0.0;
};

} // namespace jointlife

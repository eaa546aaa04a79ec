#pragma once

#include "jointlife/joint/stress_concentration.h"
#include "jointlife/numerics/plane_stress.h"

#include <optional>

namespace jointlife {

/// The loads at one hole, in the frame where x follows the pin load. Forces in N.
struct HoleLoads {
    double pin = 0.0;
    double bypass = 0.0;
    double transverse = 0.0;    ///< tension is positive, and relieves the hole
    double bendingStress = 0.0; ///< secondary bending: MPa at the surface of the net section
};

struct PeakFactors {
    double ktg = 0.0; ///< open hole, on the net section
    double ktb = 0.0; ///< bearing, on P/(d·t)
    double theta = 1.0;
    double ktBending = 0.0; ///< on the net section
};

/// The parts of the elastic peak at the hole's edge, and the nominal stresses, in MPa.
struct PeakStress {
    double fromBypass = 0.0;
    double fromBearing = 0.0;
    double fromBending = 0.0;
    double transverse = 0.0; ///< Py/((L − d)·t), which is taken off
    double netReference = 0.0;
    double grossReference = 0.0;

    double total() const { return fromBypass + fromBearing + fromBending - transverse; }
};

/// Zhang, Yao and Ye (2009), eq. 7. The classic form has the same peak over the gross reference.
/// `length` is the cut along the pin load, needed only under a transverse load.
PeakStress peakStress(const HoleInStrip& hole, std::optional<double> length, const HoleLoads& loads,
                      const PeakFactors& factors);

/// A hole in an infinite plate: Kirsch's solution, and a bearing part that peaks across the pin
/// load.
struct BiaxialHole {
    PlaneStress farField;
    double bearingPeak = 0.0; ///< Ktb·θ·P/(d·t)
    double pinAngle = 0.0;    ///< degrees

    /// At an angle round the edge, in degrees from x.
    double hoopStress(double angle) const;

    /// From 0 up to 180; the same peak stands opposite.
    double peakAngle() const;
};

/// Kirsch's σx on the section through the hole's centre, at `distance` radii from that centre.
double kirschOnNetSection(const PlaneStress& farField, double distance);

} // namespace jointlife

#pragma once

// Handbook fits for a central round hole in a strip. All are second-hand transcriptions.
namespace jointlife {

/// Lengths in mm. Refuses a hole that does not fit its strip.
class HoleInStrip {
public:
    HoleInStrip(double diameter, double width, double thickness);

    double diameter() const { return diameter_; }
    double width() const { return width_; }
    double thickness() const { return thickness_; }
    double diameterOverWidth() const { return diameter_ / width_; }
    double diameterOverThickness() const { return diameter_ / thickness_; }

    /// Net area over gross area. A Kt on the net section, divided by this, is on the gross.
    double netShare() const { return 1.0 - diameterOverWidth(); }

private:
    double diameter_;
    double width_;
    double thickness_;
};

/// Peterson's fit for an open hole in tension, on the net section.
double openHoleKt(const HoleInStrip& hole);

enum class BearingFit {
    Exponential, ///< matches the equivalent SSF paper; 8 % under Niu's chart at d/W = 0.5
    NiuChart,
    FrochtHill,
};

struct RatioRange {
    double lowest = 0.0;
    double highest = 0.0;
};

/// Ktb of a pin-loaded hole, on the bearing stress P/(d·t).
double bearingKt(const HoleInStrip& hole, BearingFit fit = BearingFit::Exponential);

/// The d/W that a bearing fit has data for.
RatioRange rangeOf(BearingFit fit);

constexpr RatioRange pilkeyDiameterOverThickness{1.0, 7.0};
constexpr RatioRange pilkeyDiameterOverWidth{0.0, 0.3};

/// Out-of-plane bending of an infinite plate: Pilkey's fit where it holds, else Reissner's
/// solution.
double infinitePlateBendingKt(double diameterOverThickness);

/// Reissner's closed form for the same case.
double reissnerBendingKt(double diameterOverThickness, double poisson);

/// Out-of-plane bending, on the net-section stress 6M/((W − d)·t²).
double bendingKt(const HoleInStrip& hole);

/// Peterson's multiplier on Kt for a countersink of this depth.
double countersinkFactor(double depth, double thickness);

} // namespace jointlife

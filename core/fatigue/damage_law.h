#pragma once

#include "jointlife/fatigue/mean_stress.h"
#include "jointlife/fatigue/sn_curve.h"

namespace jointlife {

/// What an S-N curve is entered with.
struct CurveEntry {
    double amplitude = 0.0;
    double ratio = fullyReversed;
};

/// Takes a cycle through the mean-stress rule. Under the curve's own rule a wholly compressive
/// cycle does no damage.
CurveEntry curveEntry(double amplitude, double mean, const MeanStressCorrection& correction);

/// Refuses the curve's own rule for a curve that has none.
void requireMeanStressModel(const SnCurve& curve, const MeanStressCorrection& correction);

/// The life under cycles of one *nominal* amplitude: the S-N curve seen through the notch and the
/// mean stress.
class DamageLaw {
public:
    /// `mean` is the mean stress at the notch in MPa: Kf is not applied to it.
    explicit DamageLaw(SnCurve curve, double kf = 1.0, double mean = 0.0,
                       MeanStressCorrection correction = {});

    double cycles(double amplitude) const;

    /// The nominal amplitude that gives this life.
    double amplitude(double cycles) const;

    /// The nominal amplitude up to which no damage is done.
    double threshold() const { return threshold_; }

    /// Nominal amplitudes at which the slope jumps, ascending.
    const std::vector<double>& knees() const { return knees_; }

    /// The law as power laws in the nominal amplitude. Empty if it is curved.
    const std::vector<PowerSegment>& segments() const { return segments_; }

    /// The one power law that holds at every amplitude, if there is one.
    std::optional<PowerSegment> singleSlope() const;

private:
    CurveEntry entry(double amplitude) const;
    bool isProportional() const;

    SnCurve curve_;
    double kf_;
    double mean_;
    MeanStressCorrection correction_;
    double threshold_ = 0.0;
    std::vector<double> knees_;
    std::vector<PowerSegment> segments_;
};

} // namespace jointlife

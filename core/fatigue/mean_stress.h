#pragma once

namespace jointlife {

enum class MeanStressRule {
    None,
    Goodman,
    Gerber,
    Soderberg,
    Walker,
    Curve, ///< the S-N curve's own equivalent stress, as in the handbook form
};

struct MeanStressCorrection {
    MeanStressRule rule = MeanStressRule::None;
    double strength = 0.0;       ///< MPa: ultimate for Goodman and Gerber, yield for Soderberg
    double walkerExponent = 0.5; ///< γ in Smax^(1−γ)·Sa^γ
};

/// The fully reversed amplitude that does the same damage. Goodman, Gerber and Soderberg give no
/// credit for a compressive mean. For Walker a wholly compressive cycle does no damage.
/// Refuses a mean at or over the strength.
double equivalentAmplitude(double amplitude, double mean, const MeanStressCorrection& correction);

} // namespace jointlife

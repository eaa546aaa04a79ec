#pragma once

namespace jointlife {

/// Lengths in mm.
struct Notch {
    double radius = 0.0;
    double materialConstant = 0.0;
};

/// SSF = α·β·Kt, with α for the hole's condition and β for its filling.
double stressSeverityFactor(double kt, double alpha, double beta);

/// Peterson's fatigue notch factor. The smaller the radius is against the material constant,
/// the less of the elastic peak counts.
double fatigueNotchFactor(double severity, const Notch& notch);

/// Peterson's constant in mm for a steel of this ultimate strength in MPa (second-hand).
double steelNotchConstant(double ultimateStrength);

} // namespace jointlife

#pragma once

#include "jointlife/fatigue/sn_family.h"
#include "jointlife/model/kind.h"

namespace jointlife {

/// What an `sn-curve` item gives to the analyses that link to it.
struct FatigueCurve {
    SnCurve curve;
    LifeRange range;
    double kt; ///< of the specimens; 1 for an unnotched curve
    std::optional<SnFamily> family{};
};

Kind snCurveKind();

/// Empty axes for S-N curves, a decade wider than the data on each side.
Plot snPlot(std::string stressLabel, LifeRange range);

/// Adds a curve given as stress against life: solid where it has data, dashed outside.
void addSnCurve(Plot& plot, const std::function<double(double)>& stressAt, const FatigueCurve& data,
                const std::string& name, int colour);

} // namespace jointlife

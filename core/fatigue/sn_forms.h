#pragma once

#include "jointlife/fatigue/sn_curve.h"

namespace jointlife {

/// N·S^k = C, with S in MPa.
struct PowerLaw {
    double coefficient = 0.0;
    double exponent = 0.0;
};

/// N = C·(S − limit)^(−k), with S in MPa.
struct ThreeParameterLaw {
    double coefficient = 0.0;
    double exponent = 0.0;
    double limit = 0.0;
};

struct TwoSlopeLaw {
    SnPoint knee;
    double exponent = 0.0;                ///< above the knee's stress
    double exponentBelow = 0.0;           ///< below it
    std::optional<double> cutoffCycles{}; ///< longer lives count as infinite
};

/// What a table does below its lowest stress.
enum class TableTail { Extend, Limit };

/// Points joined by straight lines on log-log axes. A level last segment is a fatigue limit.
struct SnTable {
    std::vector<SnPoint> points;
    TableTail tail = TableTail::Extend;
};

/// MIL-HDBK-5: lg N = A1 − A2·lg(Seq − A4), with Seq = Smax·(1 − R)^A3 in ksi.
struct HandbookFit {
    double a1 = 0.0;
    double a2 = 0.0;
    double a3 = 0.0;
    double a4 = 0.0;
};

SnCurve snCurve(const PowerLaw& law, StressBasis basis = StressBasis::Amplitude);
SnCurve snCurve(const ThreeParameterLaw& law, StressBasis basis = StressBasis::Amplitude);
SnCurve snCurve(const TwoSlopeLaw& law, StressBasis basis = StressBasis::Amplitude);
SnCurve snCurve(const SnTable& table, StressBasis basis = StressBasis::Amplitude);
SnCurve snCurve(const HandbookFit& fit);

} // namespace jointlife

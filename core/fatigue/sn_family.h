#pragma once

#include "jointlife/fatigue/sn_curve.h"

namespace jointlife {

/// Curves of one material, measured on specimens with different stress concentrations.
class SnFamily {
public:
    struct Member {
        double kt = 1.0;
        SnCurve curve;
    };

    /// The life beyond which the sharper of two neighbouring notches looks the stronger.
    struct Crossing {
        double milderKt = 0.0;
        double sharperKt = 0.0;
        double cycles = 0.0;
    };

    /// Needs two or more members, each with its own Kt.
    explicit SnFamily(std::vector<Member> members);

    /// By rising Kt.
    const std::vector<Member>& members() const { return members_; }

    bool covers(double kt) const;

    /// The members that the curve at `kt` is made from: one if it matches, else two.
    std::vector<Member> neighbours(double kt) const;

    /// Interpolates lg S against lg Kt at equal life and stress ratio. That is exact where
    /// strength falls as a power of Kt, and stays positive when it extrapolates.
    SnCurve at(double kt) const;

    /// The fully reversed crossings between 1e3 and 1e9 cycles.
    std::vector<Crossing> crossings() const;

private:
    std::vector<Member> members_;
};

} // namespace jointlife

#pragma once

#include "jointlife/numerics/constants.h"

#include <memory>
#include <optional>
#include <vector>

namespace jointlife {

/// The stress ratio R = min/max of a cycle with no mean.
constexpr double fullyReversed = -1.0;

/// Whether the stresses that define a curve are amplitudes or ranges (twice the amplitude).
enum class StressBasis { Amplitude, Range };

constexpr double amplitudeOf(double stress, StressBasis basis)
{
    return basis == StressBasis::Range ? 0.5 * stress : stress;
}

struct SnPoint {
    double stress = 0.0; ///< MPa
    double cycles = 0.0;
};

/// A stretch of amplitudes where the curve is the line of slope `exponent` through `anchor`.
struct PowerSegment {
    double from = 0.0;
    double to = infinity;
    double exponent = 0.0;
    SnPoint anchor;
};

/// The lives over which a curve has data.
struct LifeRange {
    double shortest = 1e3;
    double longest = 1e7;
};

/// Cycles to failure against stress amplitude. Make one with the functions of sn_forms.h.
class SnCurve {
public:
    /// One form of curve. A form with no mean-stress model ignores the stress ratio.
    class Form {
    public:
        virtual ~Form() = default;
        virtual double cycles(double amplitude, double ratio) const = 0;
        virtual double amplitude(double cycles, double ratio) const = 0;
        virtual std::vector<PowerSegment> segments() const { return {}; }
        virtual std::vector<double> kneeLives() const { return {}; }
        virtual bool modelsMeanStress() const { return false; }
    };

    explicit SnCurve(std::shared_ptr<const Form> form) : form_(std::move(form)) {}

    /// Infinite at and below the fatigue limit.
    double cycles(double amplitude, double ratio = fullyReversed) const
    {
        return amplitude > 0.0 ? form_->cycles(amplitude, ratio) : infinity;
    }

    double amplitude(double cycles, double ratio = fullyReversed) const
    {
        return form_->amplitude(cycles, ratio);
    }

    /// The amplitude that does no damage; 0 if there is none.
    double fatigueLimit() const { return amplitude(infinity); }

    /// The fully reversed curve as power laws, by rising amplitude. Empty if it is curved.
    std::vector<PowerSegment> segments() const { return form_->segments(); }

    /// The lives at which the slope jumps.
    std::vector<double> kneeLives() const { return form_->kneeLives(); }

    bool modelsMeanStress() const { return form_->modelsMeanStress(); }

private:
    std::shared_ptr<const Form> form_;
};

} // namespace jointlife

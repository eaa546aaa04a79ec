#pragma once

#include <span>
#include <vector>

namespace jointlife {

/// Between two reversals of a history.
struct Cycle {
    double from = 0.0;
    double to = 0.0;

    double range() const { return from < to ? to - from : from - to; }
    double mean() const { return 0.5 * (from + to); }
};

/// What becomes of the reversals that close no cycle.
enum class Residue {
    HalfCycles,
    Repeat, ///< the history is a block that repeats, so they close in the next
};

struct RainflowCount {
    std::vector<Cycle> full;
    std::vector<Cycle> halves;

    double cycles() const
    {
        return static_cast<double>(full.size()) + 0.5 * static_cast<double>(halves.size());
    }

    /// Calls visit(cycle, count) for each.
    template <class Visit>
    void forEach(const Visit& visit) const
    {
        for (const Cycle& cycle : full) {
            visit(cycle, 1.0);
        }
        for (const Cycle& cycle : halves) {
            visit(cycle, 0.5);
        }
    }
};

/// The counts of ASTM E1049, without binning, by the equivalent four-point rule.
RainflowCount countRainflow(std::span<const double> history, Residue residue = Residue::HalfCycles);

} // namespace jointlife

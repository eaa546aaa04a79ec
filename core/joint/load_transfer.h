#pragma once

#include <optional>
#include <vector>

namespace jointlife {

/// One row of fasteners as a spring, in mm/N.
struct RowSpring {
    double flexibility = 0.0;
    double gap = 0.0; ///< the slip, either way, before it bears; mm
};

/// The plates between two rows, as stretch per load in mm/N. With two straps, b is both together.
struct PlateSprings {
    double a = 0.0;
    double b = 0.0;
};

/// Plate a brings the whole load to the first row.
struct SpringJoint {
    std::vector<RowSpring> rows;
    std::vector<PlateSprings> bays; ///< one fewer than the rows
    /// From the last row to a doubler's middle, where nothing slips. None for a splice, in which b
    /// takes the whole load away.
    std::optional<PlateSprings> toMiddle{};
};

/// The joint under one load.
struct TransferState {
    double load = 0.0;
    std::vector<double> pinLoads; ///< from a into b
    std::vector<double> slips;    ///< of a against b, in mm
};

/// Raises the load, which must be positive, from zero. Returns the state at zero, at each load
/// where a gap closes or opens, and at the end; between them all is linear.
std::vector<TransferState> transferLoad(const SpringJoint& joint, double load);

} // namespace jointlife

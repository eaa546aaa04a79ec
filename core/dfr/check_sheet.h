#pragma once

#include "jointlife/dfr/rating.h"

namespace jointlife {

/// A detail's damage under one block of cycles.
struct RatedBlock {
    DfrMaterial material{};
    double biaxialFactor = 1.0;
    double rating = 0.0;    ///< with the biaxial factor
    double lifeScale = 1.0; ///< the life at the chosen reliability over that at 95 %
    std::vector<LevelDamage> levels{};

    double lifeOf(const LoadLevel& cycle) const
    {
        return lifeScale * ratedLife(cycle, rating, material);
    }

    /// The ground-air-ground cycle, which spans the extremes of all levels.
    LoadLevel widest() const;
};

struct Requirement {
    double flights = 0.0;
    double factor = 1.0;
    double flightsInBlock = 1.0;
};

struct CheckSheet {
    double gagShare = 0.0; ///< of the damage
    double equivalentCycles = 0.0;
    double requiredRating = 0.0;
    double allowableStress = 0.0;
    double margin = 0.0;
};

/// For a block that does damage.
CheckSheet checkSheet(const RatedBlock& block, const Requirement& requirement);

} // namespace jointlife

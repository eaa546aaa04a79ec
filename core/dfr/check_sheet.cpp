#include "jointlife/dfr/check_sheet.h"

#include <algorithm>

namespace jointlife {

LoadLevel RatedBlock::widest() const
{
    LoadLevel cycle{-infinity, infinity};
    for (const LevelDamage& each : levels) {
        cycle = {std::max(cycle.max, each.level.max), std::min(cycle.min, each.level.min)};
    }
    return cycle;
}

CheckSheet checkSheet(const RatedBlock& block, const Requirement& requirement)
{
    const LoadLevel widest = block.widest();
    const double share =
        requirement.flightsInBlock / (block.lifeOf(widest) * totalDamage(block.levels));
    const double cycles = requirement.flights * requirement.factor / share;
    const double allowable = allowableStress(widest.min / widest.max, cycles / block.lifeScale,
                                             block.rating, block.material);
    return {share, cycles,
            ratingFor(widest, cycles / block.lifeScale, block.material) / block.biaxialFactor,
            allowable, allowable / widest.max - 1.0};
}

} // namespace jointlife

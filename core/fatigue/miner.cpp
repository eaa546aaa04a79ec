#include "jointlife/fatigue/miner.h"

#include "jointlife/fatigue/damage_law.h"

#include <numeric>

namespace jointlife {

std::vector<LevelDamage> damageByLevel(std::span<const LoadLevel> block, double scale,
                                       const SnCurve& curve, const MeanStressCorrection& correction)
{
    requireMeanStressModel(curve, correction);
    std::vector<LevelDamage> levels;
    for (const LoadLevel& entered : block) {
        const LoadLevel level{scale * entered.max, scale * entered.min, entered.cycles};
        const CurveEntry entry = curveEntry(level.amplitude(), level.mean(), correction);
        const double life = curve.cycles(entry.amplitude, entry.ratio);
        levels.push_back({level, life, level.cycles / life});
    }
    return levels;
}

double totalDamage(std::span<const LevelDamage> levels)
{
    return std::accumulate(levels.begin(), levels.end(), 0.0,
                           [](double sum, const LevelDamage& level) { return sum + level.damage; });
}

} // namespace jointlife

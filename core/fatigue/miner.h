#pragma once

#include "jointlife/fatigue/mean_stress.h"
#include "jointlife/fatigue/sn_curve.h"

#include <span>

namespace jointlife {

/// Some cycles between two stresses in MPa, or between two multiples of a load.
struct LoadLevel {
    double max = 0.0;
    double min = 0.0;
    double cycles = 0.0;

    double amplitude() const { return 0.5 * (max - min); }
    double mean() const { return 0.5 * (max + min); }
};

struct LevelDamage {
    LoadLevel level; ///< in MPa
    double life = 0.0;
    double damage = 0.0;
};

/// Miner's damage of each level in one block, with its stresses multiplied by `scale`.
std::vector<LevelDamage> damageByLevel(std::span<const LoadLevel> block, double scale,
                                       const SnCurve& curve,
                                       const MeanStressCorrection& correction);

double totalDamage(std::span<const LevelDamage> levels);

} // namespace jointlife

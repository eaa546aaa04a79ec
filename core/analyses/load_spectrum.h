#pragma once

#include "jointlife/analyses/provenance.h"
#include "jointlife/fatigue/miner.h"

namespace jointlife {

enum class LevelQuantity { Stress, Factor };

/// What a `load-spectrum` item gives to the analyses that link to it: one block, which repeats.
struct LoadSpectrum : Provenance {
    LevelQuantity quantity = LevelQuantity::Stress;
    Rows<LoadLevel> levels;
    std::optional<double> flights;  ///< in a block
    std::optional<double> duration; ///< of a block, in s

    double cycles() const { return levels.sumOf(&LoadLevel::cycles); }
};

Kind loadSpectrumKind();

} // namespace jointlife

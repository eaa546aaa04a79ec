#pragma once

#include "jointlife/project/evaluation.h"

namespace jointlife {

/// From the best to the worst.
enum class Standing { NothingRequired, Passes, NotProved, NoResult, Fails };

struct MarginRow {
    std::optional<ResultValue> value; ///< none where the margin is on something else, as on stress
    Message label;
    std::optional<double> margin{};
    bool governs = false; ///< the analysis's standing is said in this row
};

/// Where one analysis stands against what is required of it.
struct Conclusion {
    Standing standing = Standing::NoResult;
    std::vector<MarginRow> rows{};
};

/// It passes only by its own verdict, and only while none of its leading values falls short.
Conclusion conclusionOf(const Outcome& outcome);

struct Doubt {
    std::string item; ///< where it arises
    Message text;
};

/// A caution, or a note on what is assumed or unconfirmed.
bool isDoubt(const Warning& warning);

/// Those that bear on these items, each once however many of them it reaches.
std::vector<Doubt> doubtsOn(const std::vector<const Item*>& items, const Project& project,
                            const Evaluation& evaluation);

} // namespace jointlife

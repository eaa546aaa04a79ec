#pragma once

#include "jointlife/model/kind.h"

namespace jointlife {

const std::vector<Kind>& allKinds();

/// Refuses an unknown key, and lists the known ones.
const Kind& kindCalled(std::string_view key);

/// The defaults, with the required inputs blank.
Inputs defaultInputs(const Kind& kind);

/// Sample inputs that give a result at once. Links are still to be made.
Inputs starterInputs(const Kind& kind);

/// Checks the inputs, runs the analysis and checks its results.
Results runKind(const Kind& kind, const Inputs& inputs, const RunContext& context = {});

} // namespace jointlife

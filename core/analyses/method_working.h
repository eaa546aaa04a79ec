#pragma once

#include "jointlife/model/working.h"
#include "jointlife/spectral/spectral_method.h"

namespace jointlife {

/// The steps from the moments, which the working must already hold, to one method's damage rate,
/// which is given the symbol `rateSymbol`.
void addMethodWorking(Working& working, const SpectralEstimate& estimate, const Psd& stress,
                      const DamageLaw& law, const std::string& rateSymbol);

} // namespace jointlife

#pragma once

#include <string>
#include <vector>

namespace jointlife::test {

/// Runs CalculiX on a deck, in the working directory, and returns its frequencies in Hz. They are
/// empty if `ccx` is not installed or fails.
std::vector<double> solveWithCalculix(const std::string& deck);

} // namespace jointlife::test

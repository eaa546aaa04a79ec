#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace jointlife {

/// The whole of jointlife-cli. Returns 0, or 2 for bad input, whose cause goes to `err`.
int runCommandLine(std::vector<std::string> arguments, std::ostream& out, std::ostream& err);

} // namespace jointlife

#pragma once

#include "jointlife/project/project.h"

namespace jointlife {

/// The names of the items, and those in their tables, such as of holes. Coefficient tables are left
/// out, as their rows are mostly the library's.
std::vector<std::string> usersNamesIn(const Project& project);

/// A built-in project with its names, notes and sources in the chosen language.
Project inChosenLanguage(Project project);

} // namespace jointlife

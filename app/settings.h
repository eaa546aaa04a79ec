#pragma once

#include "jointlife/widgets/theme.h"

#include <QStringList>

// What is remembered between runs.
namespace jointlife {

ThemeMode savedTheme();
void saveTheme(ThemeMode mode);

/// The latest first, without those that are gone.
QStringList recentProjects();
void addRecentProject(const QString& path);

} // namespace jointlife

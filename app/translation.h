#pragma once

#include <QString>

namespace jointlife {

/// Sets the language of the core's texts, the window's and Qt's own. An empty code follows the
/// system, and an unknown one is refused. It holds for windows that are made afterwards.
void applyLanguage(const QString& code);

} // namespace jointlife

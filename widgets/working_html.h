#pragma once

#include "jointlife/model/working.h"

#include <QString>

namespace jointlife {

struct Theme;

/// The working as rich text. Names, sources and notes are escaped.
QString workingHtml(const Working& working, const Theme& colours);

} // namespace jointlife

#pragma once

#include "jointlife/io/json/inputs_json.h"
#include "jointlife/project/publishing/publication.h"

namespace jointlife {

/// Adds the keys "report" and "lesson" to a project's JSON, where they have anything to say.
void addPublication(Json& project, const Publication& publication);

Publication publicationIn(const Json& project);

} // namespace jointlife

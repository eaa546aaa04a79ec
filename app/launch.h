#pragma once

namespace jointlife {

/// Runs the desktop program. Returns 0, or 2 for a bad command line or an output that failed.
int launch(int argc, char** argv);

/// Names the application for its settings, and gives it its icon and theme.
void prepareApplication();

} // namespace jointlife

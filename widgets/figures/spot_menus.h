#pragma once

#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/widgets/plots/plot_widget.h"

class QMenu;

namespace jointlife {

// What a right click on a figure offers. Each entry hands `edit` the changed settings.

using FigureEdit = std::function<void(const FigureSettings&)>;

/// `keys` are those of the shown plot's series.
void offerAnnotations(QMenu& menu, const PlotSpot& spot, const std::vector<std::string>& keys,
                      const FigureSettings& settings, const FigureEdit& edit);

/// `place` is none beside the model.
void offerProbes(QMenu& menu, std::optional<Vector3> place, const FigureSettings& settings,
                 const FigureEdit& edit);

} // namespace jointlife

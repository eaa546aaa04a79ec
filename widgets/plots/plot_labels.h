#pragma once

#include "jointlife/model/plot.h"

#include <QRectF>

class QCustomPlot;

namespace jointlife {

/// The texts of a plot's markers, points and annotations, which give way to each other and to the
/// curves. They are placed anew whenever the canvas is drawn.
void addPlotLabels(QCustomPlot& canvas, const Plot& plot);

struct PlacedLabel {
    QRectF box;
    std::optional<CallOut> callOut{}; ///< if it is the user's
};

/// As they were last drawn.
std::vector<PlacedLabel> labelsOn(const QCustomPlot& canvas);

} // namespace jointlife

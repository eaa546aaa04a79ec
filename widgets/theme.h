#pragma once

#include <QColor>

#include <array>

namespace jointlife {

enum class ThemeMode { System, Light, Dark };

struct Theme {
    QColor window;
    QColor surface; ///< cards, fields and plots
    QColor text;
    QColor muted;
    QColor border;
    QColor grid;
    QColor accent;
    QColor selection;
    QColor error;
    QColor errorFill;
    QColor caution;
    QColor pass;
    QColor mutedSeries;
    std::array<QColor, 7> series; ///< after Okabe and Ito: safe for the colour-blind

    QColor seriesColour(int index) const;
};

const Theme& theme();

/// Sets the application's style, font, palette and style sheet.
void applyTheme(ThemeMode mode);

QColor withAlpha(QColor colour, int alpha);

} // namespace jointlife

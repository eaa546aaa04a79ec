#pragma once

#include <QColor>
#include <QFont>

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

    double scale = 1.0; ///< of the type and the lines in figures
    bool isMonochrome = false;
    QString fontFamily{}; ///< empty for the application's

    QColor seriesColour(int index) const;

    /// For figures. The size is in pixels, before `scale`.
    QFont font(int size) const;
};

const Theme& theme();

/// Sets the application's style, font, palette and style sheet.
void applyTheme(ThemeMode mode);

/// Over 1 for large type and thick lines, as a projector needs.
void setFigureScale(double scale);

/// While it lives, theme() is that of a white page.
class PrintTheme {
public:
    explicit PrintTheme(bool isMonochrome = false, const QString& fontFamily = {});
    PrintTheme(const PrintTheme&) = delete;
    PrintTheme& operator=(const PrintTheme&) = delete;
    ~PrintTheme();

private:
    Theme before_;
};

QColor withAlpha(QColor colour, int alpha);

} // namespace jointlife

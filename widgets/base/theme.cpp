#include "jointlife/widgets/base/theme.h"

#include "jointlife/widgets/base/keyboard_focus.h"

#include <QApplication>
#include <QFile>
#include <QFontDatabase>
#include <QPalette>
#include <QStyle>

namespace jointlife {
namespace {

Theme lightTheme()
{
    return {.window = 0xF3F5F8,
            .surface = 0xFFFFFF,
            .text = 0x1C2430,
            .muted = 0x5F6B7A,
            .border = 0xD5DAE1,
            .grid = 0xE9ECF0,
            .accent = 0x0A68B0,
            .selection = 0xDCEBF8,
            .error = 0xB3261E,
            .errorFill = 0xFCE8E6,
            .caution = 0xA86200,
            .pass = 0x00795A,
            .mutedSeries = 0x9AA5B3,
            .series = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x30343B}};
}

Theme darkTheme()
{
    return {.window = 0x181C22,
            .surface = 0x22272F,
            .text = 0xE4E8EE,
            .muted = 0x9BA6B4,
            .border = 0x3A424E,
            .grid = 0x2F3640,
            .accent = 0x62B3F0,
            .selection = 0x27425A,
            .error = 0xFF9188,
            .errorFill = 0x4A2826,
            .caution = 0xF0B040,
            .pass = 0x4CCFA5,
            .mutedSeries = 0x788494,
            .series = {0x56B4E9, 0xF08440, 0x2FC49A, 0xDE95BE, 0xF0D442, 0x4A7FE0, 0xE4E8EE}};
}

Theme& currentTheme()
{
    static Theme current = lightTheme();
    return current;
}

QPalette paletteOf(const Theme& t)
{
    QPalette palette(t.window, t.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, t.text);
        palette.setColor(QPalette::Disabled, role, t.mutedSeries);
    }
    palette.setColor(QPalette::Base, t.surface);
    palette.setColor(QPalette::Button, t.surface);
    palette.setColor(QPalette::AlternateBase, t.window);
    palette.setColor(QPalette::Highlight, t.selection);
    palette.setColor(QPalette::Link, t.accent);
    palette.setColor(QPalette::PlaceholderText, t.muted);
    return palette;
}

QString styleSheetOf(const Theme& t)
{
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"@window", t.window}, {"@surface", t.surface},     {"@text", t.text},
        {"@muted", t.muted},   {"@border", t.border},       {"@grid", t.grid},
        {"@accent", t.accent}, {"@selection", t.selection}, {"@errorFill", t.errorFill},
        {"@error", t.error},   {"@caution", t.caution},     {"@pass", t.pass}};
    for (const auto& [name, colour] : colours) {
        sheet.replace(name, colour.name());
    }
    return sheet;
}

} // namespace

QColor Theme::seriesColour(int index) const
{
    return index < 0 ? mutedSeries : series.at(index % series.size());
}

const Theme& theme()
{
    return currentTheme();
}

void applyTheme(ThemeMode mode)
{
    // Read once, before our own palette hides the desktop's.
    static const bool systemIsDark = [] {
        const bool isDark = QApplication::palette().window().color().lightness() < 128;
        QApplication::setStyle("Fusion");
        showKeyboardFocus();
        if (QFontDatabase::hasFamily("Inter")) {
            QFont font("Inter");
            font.setPixelSize(13);
            QApplication::setFont(font);
        }
        return isDark;
    }();
    const bool isDark = mode == ThemeMode::System ? systemIsDark : mode == ThemeMode::Dark;
    const double scale = theme().scale;
    currentTheme() = isDark ? darkTheme() : lightTheme();
    currentTheme().scale = scale;
    QApplication::setPalette(paletteOf(theme()));
    qApp->setStyleSheet(styleSheetOf(theme()));
}

void setFigureScale(double scale)
{
    if (std::exchange(currentTheme().scale, scale) > scale) {
        qApp->setStyleSheet(styleSheetOf(theme())); // redraws what was drawn large meanwhile
    }
}

QFont Theme::font(int size) const
{
    QFont font = fontFamily.isEmpty() ? QApplication::font() : QFont(fontFamily);
    font.setPixelSize(qRound(size * scale));
    font.setHintingPreference(QFont::PreferVerticalHinting); // the same widths at any resolution
    // Shaping swaps Inter's minus and × for forms that have no character, which a PDF's text loses.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

PrintTheme::PrintTheme(bool isMonochrome, const QString& fontFamily) : before_(theme())
{
    Theme& page = currentTheme() = lightTheme();
    page.fontFamily = fontFamily;
    page.isMonochrome = isMonochrome;
    page.muted = 0x444444;
    if (isMonochrome) {
        page.series = {0x101010, 0x555555, 0x101010, 0x777777, 0x333333, 0x888888, 0x101010};
        for (QColor* colour : {&page.window, &page.text, &page.border, &page.grid, &page.accent,
                               &page.selection, &page.mutedSeries}) {
            *colour = QColor(0x010101U * static_cast<unsigned>(qGray(colour->rgb())));
        }
    }
}

PrintTheme::~PrintTheme()
{
    currentTheme() = before_;
}

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

} // namespace jointlife

#include "jointlife/widgets/scene/scene_legend.h"

#include "jointlife/base/text.h"
#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace jointlife {

namespace {

constexpr double barWidth = 14.0;
constexpr double inset = 8.0;

QString legendTitle(const SceneDisplay& display)
{
    return translate(labelWithUnit(display.component().label, display.unit));
}

QString edgeText(const SceneDisplay& display, double edge)
{
    const int digits = display.component().isLife ? 2 : 4;
    return qs(formatNumber(display.valueOf(edge) / display.unit.factor, digits)).replace('-', "−");
}

/// From the bottom: one for each category, one for a uniform field, or one for each band's edge.
QStringList legendTexts(const SceneDisplay& display)
{
    QStringList texts;
    for (const Message& name : display.component().categories) {
        texts << translate(name);
    }
    if (texts.isEmpty()) {
        const std::optional<double> uniform = display.scale.uniform();
        for (const double edge : uniform ? std::vector{*uniform} : display.scale.edges()) {
            texts << edgeText(display, edge);
        }
    }
    return texts;
}

void paintColours(QPainter& painter, const QRectF& bar, const std::vector<QColor>& colours)
{
    // Each colour lies over the ones before, so that no seam shows in print.
    for (double left = 1.0; const QColor& colour : colours) {
        painter.fillRect(QRectF(bar.topLeft(), QSizeF(bar.width(), left * bar.height())), colour);
        left -= 1.0 / static_cast<double>(colours.size());
    }
    painter.setPen(theme().mutedSeries);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);
}

/// A point on the bar's end says that the values go on beyond it.
void paintOverruns(QPainter& painter, const QRectF& bar, const SceneDisplay& display)
{
    const ColourScale& scale = display.scale;
    const double slack = 0.02 * (scale.highest() - scale.lowest());
    for (const double side : {-1.0, 1.0}) {
        const double end = side > 0.0 ? scale.highest() : scale.lowest();
        if (std::ranges::any_of(display.coloured,
                                [&](double value) { return side * (value - end) > slack; })) {
            const double y = side > 0.0 ? bar.top() : bar.bottom();
            painter.setBrush(side > 0.0 ? scale.colours().back() : scale.colours().front());
            painter.drawPolygon(
                QPolygonF({{bar.left(), y}, {bar.center().x(), y - 7.0 * side}, {bar.right(), y}}));
        }
    }
}

void paintBar(QPainter& painter, const QRectF& room, const SceneDisplay& display)
{
    const QStringList texts = legendTexts(display);
    const auto count = static_cast<double>(texts.size());
    const bool namesBands = !display.component().categories.empty() || texts.size() == 1;
    const double tallest = theme().scale * (namesBands ? 26.0 * count : 340.0);
    const QRectF bar(room.topLeft(), QSizeF(barWidth, std::min(room.height(), tallest)));
    paintColours(painter, bar, display.scale.colours());
    if (!namesBands) {
        paintOverruns(painter, bar, display);
    }
    const double spacing = bar.height() / (namesBands ? count : count - 1.0);
    const std::vector<double>& edges = display.scale.edges();
    long stride = 20;
    for (const long fewer : {10, 5, 4, 2, 1}) {
        const bool isTooFine = fewer == 1 && display.component().isLife && count > 5.0;
        stride = !isTooFine && static_cast<double>(fewer) * spacing >=
                                   1.15 * painter.fontMetrics().height()
                     ? fewer
                     : stride;
    }
    for (qsizetype i = 0; i < texts.size(); ++i) {
        const double y =
            bar.bottom() - spacing * (static_cast<double>(i) + (namesBands ? 0.5 : 0.0));
        if (namesBands || std::lround(edges[i] / (edges[1] - edges[0])) % stride == 0) {
            painter.setPen(theme().mutedSeries);
            painter.drawLine(QPointF(bar.right(), y), QPointF(bar.right() + 3.0, y));
            painter.setPen(theme().text);
            drawTextBeside(painter, texts[i], {bar.right(), y}, {1.0, 0.0});
        }
    }
}

void paintTriad(QPainter& painter, const QRectF& room, const SceneCamera& camera)
{
    const double length = 0.28 * room.height();
    const SceneCamera unitCamera{{}, camera.azimuth, camera.elevation, 1.0F};
    LabelPlacer placer(room);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().muted, 1.3, Qt::SolidLine, Qt::RoundCap));
    for (int axis = 0; axis < 3; ++axis) {
        QVector3D direction;
        direction[axis] = 1.0F;
        const QPointF along = unitCamera.project(direction, {2, 2}) - QPointF(1.0, 1.0);
        if (along.manhattanLength() > 0.2) {
            const QString letter = QChar('x' + axis);
            const QPointF tip = room.center() + length * along;
            painter.drawLine(room.center(), tip);
            painter.drawText(placer.place(painter.fontMetrics().size(0, letter), tip, along, 1.0),
                             Qt::AlignCenter, letter);
        }
    }
}

} // namespace

int sceneLegendWidth(const SceneDisplay& display)
{
    const QFontMetricsF metrics(theme().font(12));
    double width = 62.0 * theme().scale;
    for (const QString& text : legendTexts(display)) {
        width = std::max(width, barWidth + 5.0 + metrics.horizontalAdvance(text));
    }
    // The title has room for its longest word, and for two or three lines.
    const QString title = legendTitle(display);
    width =
        std::max(width, std::min(metrics.horizontalAdvance(title) / 1.9, 100.0 * theme().scale));
    for (const QString& word : title.split(' ')) {
        width = std::max(width, std::min(metrics.horizontalAdvance(word), 90.0 * theme().scale));
    }
    return qRound(width + inset + 3.0);
}

void paintSceneLegend(QPainter& painter, QSize view, const SceneDisplay& display,
                      const SceneCamera& camera)
{
    const double width = sceneLegendWidth(display);
    const QRectF column(view.width() - width, 0.0, width, view.height());
    painter.fillRect(column, theme().surface);
    painter.setPen(theme().text);
    QRectF title;
    painter.drawText(column.adjusted(inset, 4.0, -2.0, 0.0), Qt::TextWordWrap, legendTitle(display),
                     &title);
    const double margin = 0.5 * painter.fontMetrics().height() + 3.0;
    QRectF bar = column.adjusted(inset, title.bottom() + margin, 0.0, -margin);
    const double triad = 58.0 * theme().scale;
    if (bar.height() > 2.4 * triad) {
        bar.setBottom(bar.bottom() - triad);
        paintTriad(painter, QRectF(column.left() + inset, column.bottom() - triad, triad, triad),
                   camera);
    }
    paintBar(painter, bar, display);
}

} // namespace jointlife

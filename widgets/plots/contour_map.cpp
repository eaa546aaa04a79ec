#include "jointlife/widgets/plots/contour_map.h"

#include "jointlife/base/text.h"
#include "jointlife/numerics/constants.h"
#include "jointlife/widgets/base/call_out.h"
#include "jointlife/widgets/base/colour_scale.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/plots/axis_ticks.h"

#include <qcustomplot.h>

#include <algorithm>

namespace jointlife {

namespace {

/// The cell that holds a coordinate, and the share of the way across it.
std::optional<std::pair<std::size_t, double>> cellOf(const std::vector<double>& edges, double at)
{
    if (at < edges.front() || at > edges.back()) {
        return std::nullopt;
    }
    const auto upper = std::upper_bound(edges.begin() + 1, edges.end() - 1, at);
    return std::pair(upper - edges.begin() - 1, (at - *(upper - 1)) / (*upper - *(upper - 1)));
}

/// What is coloured: values in their unit, or on a log scale their logarithms.
double colouredOf(const Axis& z, double value)
{
    return z.scale == AxisScale::Log ? std::log10(value / z.unit.factor) : value / z.unit.factor;
}

struct Corner {
    QPointF pixel;
    double value = 0.0;
};

/// The part of a polygon where the value, linear along its edges, is at least `level`.
QPolygonF partOver(const std::array<Corner, 3>& triangle, double level, QPainterPath& contour)
{
    QPolygonF part;
    QPolygonF crossings;
    for (std::size_t i = 0; i < triangle.size(); ++i) {
        const Corner& a = triangle.at(i);
        const Corner& b = triangle.at((i + 1) % triangle.size());
        if (a.value >= level) {
            part << a.pixel;
        }
        if ((a.value >= level) != (b.value >= level)) {
            crossings << a.pixel + (b.pixel - a.pixel) * ((level - a.value) / (b.value - a.value));
            part << crossings.back();
        }
    }
    contour.addPolygon(crossings);
    return part;
}

class MapItem final : public QCPAbstractItem {
public:
    MapItem(QCustomPlot& canvas, const Plot& plot, const ContourMap& map)
        : QCPAbstractItem(&canvas), map_(map), xUnit_(plot.x.unit), yUnit_(plot.y.unit)
    {
        std::vector<double> finite;
        for (double& value : map_.values) {
            value = colouredOf(map.z, value);
            if (std::isfinite(value)) {
                finite.push_back(value);
            }
        }
        scale_ = ColourScale(finite, true, map.z.scale == AxisScale::Log);
        for (double& value : map_.values) {
            value =
                std::isinf(value) ? std::clamp(value, scale_.lowest(), scale_.highest()) : value;
        }
        setLayer("grid");
        setClipToAxisRect(false);
    }

    double selectTest(const QPointF& /*pixel*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override
    {
        return -1.0;
    }

protected:
    void draw(QCPPainter* painter) override
    {
        drawLegend(*painter);
        painter->setClipRect(parentPlot()->axisRect()->rect());
        painter->fillRect(parentPlot()->axisRect()->rect(), theme().border);
        const std::vector<std::array<Corner, 3>> triangles = allTriangles();
        QPainterPath contours;
        for (std::size_t band = 0; band < scale_.colours().size(); ++band) {
            const double level = band == 0 ? -infinity : scale_.edges()[band];
            QPainterPath area; // one path, so that no seams show between its triangles
            area.setFillRule(Qt::WindingFill);
            for (const auto& triangle : triangles) {
                // What a later band covers wholly need not be painted now.
                const bool isCovered = band + 1 < scale_.colours().size() &&
                                       std::ranges::min(triangle, {}, &Corner::value).value >=
                                           scale_.edges()[band + 1];
                if (!isCovered) {
                    area.addPolygon(partOver(triangle, level, contours));
                    area.closeSubpath();
                }
            }
            painter->QPainter::setPen(QPen(scale_.colours()[band], 0.6));
            painter->setBrush(scale_.colours()[band]);
            painter->drawPath(area);
        }
        painter->strokePath(contours, QPen(QColor(0, 0, 0, 90), 0.7));
        if (map_.required) {
            drawRequired(*painter, triangles, colouredOf(map_.z, *map_.required));
        }
    }

private:
    /// White on black shows on every band.
    void drawRequired(QPainter& painter, const std::vector<std::array<Corner, 3>>& triangles,
                      double level) const
    {
        QPainterPath contour;
        for (const auto& triangle : triangles) {
            partOver(triangle, level, contour);
        }
        if (contour.isEmpty()) {
            return;
        }
        painter.strokePath(contour,
                           QPen(Qt::black, 3.6 * theme().scale, Qt::SolidLine, Qt::RoundCap));
        painter.strokePath(contour,
                           QPen(Qt::white, 1.8 * theme().scale, Qt::SolidLine, Qt::RoundCap));
        painter.setFont(theme().font(11));
        drawCallOut(painter, translate("Required"), contour.elementAt(contour.elementCount() / 2),
                    parentPlot()->axisRect()->rect());
    }

    std::vector<std::array<Corner, 3>> allTriangles() const
    {
        const auto corner = [this](std::size_t i, std::size_t j) {
            return Corner{{parentPlot()->xAxis->coordToPixel(map_.xs[i] / xUnit_.factor),
                           parentPlot()->yAxis->coordToPixel(map_.ys[j] / yUnit_.factor)},
                          map_.values[j * map_.xs.size() + i]};
        };
        std::vector<std::array<Corner, 3>> triangles;
        for (std::size_t j = 1; j < map_.ys.size(); ++j) {
            for (std::size_t i = 1; i < map_.xs.size(); ++i) {
                triangles.push_back({corner(i - 1, j - 1), corner(i, j - 1), corner(i, j)});
                triangles.push_back({corner(i - 1, j - 1), corner(i, j), corner(i - 1, j)});
            }
        }
        std::erase_if(triangles, [](const auto& each) {
            return std::isnan(each[0].value + each[1].value + each[2].value);
        });
        return triangles;
    }

    void drawLegend(QPainter& painter) const
    {
        const QRectF axes = parentPlot()->axisRect()->rect();
        const double size = theme().scale;
        const double step = axes.height() / static_cast<double>(scale_.colours().size());
        painter.setFont(theme().font(11));
        painter.setPen(theme().text);
        const auto every = static_cast<std::size_t>(std::ceil(16.0 * size / std::max(step, 1.0)));
        for (std::size_t i = 0; i < scale_.edges().size(); ++i) {
            const double y = axes.bottom() - step * static_cast<double>(i);
            if (i < scale_.colours().size()) {
                painter.fillRect(QRectF(axes.right() + 10.0, y - step, 12.0 * size, step + 0.3),
                                 scale_.colours()[i]);
            }
            const double edge = scale_.edges()[i];
            if (i % every == 0) {
                painter.drawText(
                    QPointF(axes.right() + 14.0 + 12.0 * size, y + 4.0 * size),
                    qs(formatNumber(map_.z.scale == AxisScale::Log ? std::pow(10.0, edge) : edge,
                                    3)));
            }
        }
        painter.save();
        painter.translate(axes.right() + 72.0 * size, axes.bottom());
        painter.rotate(-90.0);
        painter.drawText(QRectF(0.0, 0.0, axes.height(), 16.0 * size),
                         Qt::AlignCenter | Qt::TextDontClip,
                         translate(labelWithUnit(map_.z.label, map_.z.unit)));
        painter.restore();
    }

    ContourMap map_;
    Unit xUnit_;
    Unit yUnit_;
    ColourScale scale_;
};

} // namespace

void addContourMap(QCustomPlot& canvas, const Plot& plot)
{
    if (plot.map) {
        new MapItem(canvas, plot, *plot.map); // the canvas owns it
        canvas.axisRect()->setMinimumMargins({4, 8, qRound(92.0 * theme().scale), 4});
    }
}

double valueOnMap(const ContourMap& map, Point point)
{
    const auto x = cellOf(map.xs, point.x);
    const auto y = cellOf(map.ys, point.y);
    if (!x || !y) {
        return std::nan("");
    }
    const auto along = [&, column = *x](std::size_t row) {
        const double* left = &map.values[row * map.xs.size() + column.first];
        return std::lerp(colouredOf(map.z, left[0]), colouredOf(map.z, left[1]), column.second);
    };
    const double coloured = std::lerp(along(y->first), along(y->first + 1), y->second);
    return map.z.unit.factor *
           (map.z.scale == AxisScale::Log ? std::pow(10.0, coloured) : coloured);
}

} // namespace jointlife

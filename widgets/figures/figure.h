#pragma once

#include "jointlife/project/publishing/evaluated_item.h"

#include <QPicture>

namespace jointlife {

/// A plot, a sketch or a scene, with all that decides how it is printed.
struct Figure {
    Pane pane;
    FigureSettings settings{};
    EvaluatedItem source{};

    QString title() const;
};

bool isFigure(const Pane& pane);

/// With the user's settings for it. None while the item has no such figure.
std::optional<Figure> figureAt(const EvaluatedItem& source, const FigureLink& link);

/// The figure itself, and then those that are printed with it.
std::vector<Figure> panelsOf(const Figure& figure);

/// "(a)" for the first.
QString panelLetter(std::size_t place);

/// As it is printed: with the user's edits, and without the handles that drag its points.
Plot printedPlot(const Figure& figure);

std::string pngOf(const QImage& image);

/// A drawing on white, whatever the window's theme and the screen's scaling.
class FigureDrawing {
public:
    /// Refuses a scene where there is no OpenGL.
    explicit FigureDrawing(const Figure& figure);

    QSizeF millimetres() const { return {print_.width, print_.height}; }

    /// Stretched over the area, as vectors but for a scene's surface.
    void paint(QPainter& painter, const QRectF& area) const;

    /// At the figure's size and resolution, which the picture records.
    QImage image() const;

    std::string png() const;
    std::string svg() const;
    std::string pdf() const;

private:
    struct Panel {
        QRect place;
        QPicture picture;
    };

    QRectF placeOf(const Panel& panel, const QRectF& area) const;
    static void paintPanel(QPainter& painter, const Panel& panel, const QRectF& area);

    PrintSettings print_;
    QString title_;
    QSize size_; ///< in the drawing's own units, of which 11 make the font's size
    std::vector<Panel> panels_;
};

} // namespace jointlife

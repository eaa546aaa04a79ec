#include "jointlife/widgets/figures/figure.h"

#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/plots/plot_painter.h"
#include "jointlife/widgets/plots/sketch_view.h"
#include "jointlife/widgets/scene/scene_fitting.h"
#include "jointlife/widgets/scene/scene_legend.h"
#include "jointlife/widgets/scene/scene_overlay.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace jointlife {

namespace {

constexpr double millimetresPerInch = 25.4;
constexpr int titleHeight = 20;

/// SVG from Qt 6.4 has no clipping, so what overruns the axes is painted over.
class Frame final : public QCPLayerable {
public:
    explicit Frame(QCustomPlot& canvas) : QCPLayerable(&canvas, "main") {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

    void draw(QCPPainter* painter) override
    {
        QPainterPath outside;
        outside.addRect(parentPlot()->viewport().adjusted(-1, -titleHeight, 1, 1));
        outside.addRect(parentPlot()->axisRect()->rect());
        painter->fillPath(outside, Qt::white);
    }
};

void paintPlot(QCPPainter& painter, QSize size, const Plot& plot)
{
    QCustomPlot canvas;
    canvas.setViewport({{}, size});
    drawPlot(canvas, plot);
    canvas.legend->setIconTextPadding(9); // a line overruns its icon by 5, and SVG does not clip it
    fitTexts(canvas);
    fitRanges(canvas, plot);
    for (int i = 0; i < canvas.graphCount(); ++i) {
        canvas.graph(i)->setAdaptiveSampling(false);
    }
    if (!plot.map) {
        new Frame(canvas); // the canvas owns it
    }
    canvas.toPainter(&painter, size.width(), size.height());
}

void paintScene(QPainter& painter, QSize size, const Figure& figure, double dotsPerUnit)
{
    const SceneDisplay display(std::get<std::shared_ptr<const Scene>>(figure.pane.content),
                               figure.settings.scene);
    const SceneCamera camera = cameraForPrint(display, size);
    constexpr double mostDots = 6000.0; // along a side, which any OpenGL 3.2 driver manages
    const double factor =
        std::min(std::max(dotsPerUnit, 2.0), mostDots / std::max(size.width(), size.height()));
    SceneRenderer renderer;
    renderer.display(display);
    const QImage surface = renderer.render(camera, size * factor, 0.8 * factor, Qt::white);
    if (surface.isNull()) {
        refuse("A 3D figure needs a display with OpenGL 3.2. xvfb-run provides one.");
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    // What lay under the legend would show round its edges.
    const QSize seen(size.width() - sceneLegendWidth(display), size.height());
    painter.drawImage(QRect({}, seen), surface.copy({{}, seen * factor}));
    painter.setFont(theme().font(11));
    paintSceneOverlay(painter, size, display, camera);
}

QPicture pictureOf(const Figure& figure, const QString& heading, QSize size, double dotsPerUnit)
{
    const int top = heading.isEmpty() ? 0 : titleHeight;
    const QSize room = size - QSize(0, top);
    QPicture picture;
    QCPPainter painter(&picture);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching |
                     QCPPainter::pmNonCosmetic);
    painter.QPainter::save();
    painter.translate(0.0, top);
    if (std::holds_alternative<Plot>(figure.pane.content)) {
        paintPlot(painter, room, printedPlot(figure));
    } else if (const auto* sketch = std::get_if<Sketch>(&figure.pane.content)) {
        paintSketch(painter, QRect({}, room), *sketch);
    } else {
        paintScene(painter, room, figure, dotsPerUnit);
    }
    painter.QPainter::restore();
    QFont bold = theme().font(12);
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    painter.setPen(theme().text);
    painter.drawText(QPointF(8.0, 14.0),
                     QFontMetrics(bold).elidedText(heading, Qt::ElideRight, size.width() - 10));
    painter.end();
    return picture;
}

template <class Write>
std::string bytesOf(const Write& write)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    write(buffer);
    return buffer.data().toStdString();
}

} // namespace

bool isFigure(const Pane& pane)
{
    return !std::holds_alternative<ResultTable>(pane.content);
}

QString Figure::title() const
{
    return settings.title.empty() ? translate(pane.title) : qs(settings.title);
}

std::optional<Figure> figureAt(const EvaluatedItem& source, const FigureLink& link)
{
    const Pane* pane = source.paneAt(link);
    return pane != nullptr && isFigure(*pane)
               ? std::optional(Figure{*pane, source.settingsAt(link), source.at(link.item)})
               : std::nullopt;
}

std::vector<Figure> panelsOf(const Figure& figure)
{
    std::vector<Figure> panels{figure};
    for (const FigureLink& link : figure.settings.panels) {
        if (auto panel = figureAt(figure.source, link)) {
            panels.push_back(std::move(*panel));
        }
    }
    return panels;
}

QString panelLetter(std::size_t place)
{
    return QString("(%1)").arg(QChar('a' + static_cast<int>(place % 26)));
}

Plot printedPlot(const Figure& figure)
{
    Plot plot = edited(std::get<Plot>(figure.pane.content), figure.settings, figure.source).plot;
    dropHandles(plot);
    return plot;
}

FigureDrawing::FigureDrawing(const Figure& figure)
    : print_(figure.settings.print), title_(figure.title())
{
    const double unit = print_.fontSize / 11.0 * millimetresPerInch / 72.0; // mm
    const std::vector<Figure> figures = panelsOf(figure);
    const int count = static_cast<int>(figures.size());
    const int columns = std::min(figure.settings.panelColumns, count);
    const int rows = (count + columns - 1) / columns;
    size_ = QSizeF(print_.width / unit, print_.height / unit)
                .toSize()
                .expandedTo({60 * columns, 60 * rows});
    const PrintTheme page(print_.isMonochrome, qs(print_.font));
    for (int i = 0; i < count; ++i) {
        const int inRow =
            std::min(columns, count - i / columns * columns); // the last may have fewer
        const QSize size(size_.width() / inRow, size_.height() / rows);
        const QString heading =
            (count > 1 ? panelLetter(i) + " " : "") + (print_.showsTitle ? figures[i].title() : "");
        panels_.push_back(
            {{QPoint(i % columns * size.width(), i / columns * size.height()), size},
             pictureOf(figures[i], heading, size, print_.resolution * unit / millimetresPerInch)});
    }
}

QRectF FigureDrawing::placeOf(const Panel& panel, const QRectF& area) const
{
    return QTransform::fromScale(area.width() / size_.width(), area.height() / size_.height())
        .mapRect(QRectF(panel.place))
        .translated(area.topLeft());
}

void FigureDrawing::paintPanel(QPainter& painter, const Panel& panel, const QRectF& area)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(area, Qt::white);
    painter.translate(area.topLeft());
    // Playing a picture scales it by the ratio of the resolutions, which is undone here.
    const double undo =
        static_cast<double>(panel.picture.logicalDpiX()) / painter.device()->logicalDpiX();
    painter.scale(undo * area.width() / panel.place.width(),
                  undo * area.height() / panel.place.height());
    painter.drawPicture(0, 0, panel.picture);
    painter.restore();
}

void FigureDrawing::paint(QPainter& painter, const QRectF& area) const
{
    painter.fillRect(area, Qt::white);
    for (const Panel& panel : panels_) {
        paintPanel(painter, panel, placeOf(panel, area));
    }
}

QImage FigureDrawing::image() const
{
    const double dotsPerMillimetre = print_.resolution / millimetresPerInch;
    constexpr double mostDots = 1e8;
    if (print_.width * print_.height * squared(dotsPerMillimetre) > mostDots) {
        refuse("The picture would have over 100 million dots. Lower its resolution.");
    }
    QImage image((QSizeF(print_.width, print_.height) * dotsPerMillimetre).toSize(),
                 QImage::Format_RGB32);
    QPainter painter(&image);
    paint(painter, image.rect());
    painter.end();
    image.setDotsPerMeterX(qRound(1000.0 * dotsPerMillimetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

std::string pngOf(const QImage& image)
{
    return bytesOf([&](QBuffer& buffer) { image.save(&buffer, "PNG"); });
}

std::string FigureDrawing::png() const
{
    return pngOf(image());
}

std::string FigureDrawing::svg() const
{
    constexpr int dotsPerMillimetre = 10;
    const QSize dots = (QSizeF(print_.width, print_.height) * dotsPerMillimetre).toSize();
    const auto svgOf = [&](const std::function<void(QPainter&)>& draw) {
        return bytesOf([&](QBuffer& buffer) {
            QSvgGenerator file;
            file.setOutputDevice(&buffer);
            file.setResolution(254);
            file.setSize(dots);
            file.setViewBox(QRect({}, dots));
            file.setTitle(title_.toHtmlEscaped()); // Qt 6.4 writes it as it is
            file.setDescription("JointLife");
            QPainter painter(&file);
            draw(painter);
        });
    };
    if (panels_.size() == 1) {
        return svgOf([&](QPainter& painter) { paint(painter, QRect({}, dots)); });
    }
    // An inner <svg> clips, so that a curve which overruns one panel does not cross the next.
    std::string whole =
        svgOf([&](QPainter& painter) { painter.fillRect(QRect({}, dots), Qt::white); });
    for (const Panel& panel : panels_) {
        const QRectF place = placeOf(panel, QRect({}, dots));
        const std::string own =
            svgOf([&](QPainter& painter) { paintPanel(painter, panel, {{}, place.size()}); });
        whole.insert(whole.rfind("</svg>"),
                     fmt::format(R"(<svg x="{}" y="{}" width="{}" height="{}">{})", place.x(),
                                 place.y(), place.width(), place.height(),
                                 own.substr(own.find("<defs>"))));
    }
    return whole;
}

std::string FigureDrawing::pdf() const
{
    return bytesOf([this](QBuffer& buffer) {
        QPdfWriter file(&buffer);
        file.setTitle(title_);
        file.setCreator("JointLife");
        file.setPageSize(QPageSize(QSizeF(print_.width, print_.height), QPageSize::Millimeter, {},
                                   QPageSize::ExactMatch));
        file.setPageMargins({});
        QPainter painter(&file);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        paint(painter, QRect(0, 0, file.width(), file.height()));
    });
}

} // namespace jointlife

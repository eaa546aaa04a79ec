#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/figures/figure.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "jointlife/widgets/plots/sketch_view.h"
#include "jointlife/widgets/scene/scene_fitting.h"
#include "jointlife/widgets/scene/scene_legend.h"
#include "jointlife/widgets/scene/scene_overlay.h"
#include "jointlife/widgets/scene/scene_view.h"
#include "support/window/window_fixture.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QXmlStreamReader>
#include <QtTest/qtestkeyboard.h>
#include <QtTest/qtestmouse.h>

namespace jointlife::test {

namespace {

void expectApartAndWithin(const std::vector<QRectF>& boxes, const QRectF& room)
{
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        EXPECT_TRUE(room.contains(boxes[i]));
        for (std::size_t j = 0; j < i; ++j) {
            EXPECT_FALSE(boxes[i].intersects(boxes[j]));
        }
    }
}

void expectWholeAtOneColumn(const std::shared_ptr<const Scene>& scene, std::mt19937& random)
{
    constexpr QSize column(331, 229); // 85 by 64 mm in type of 8 points, under a title
    const PrintTheme page;
    SceneSettings settings{.deformed = true,
                           .probes = {scene->points.front(), scene->points.back()}};
    settings.viewpoint = {std::uniform_real_distribution(-180.0, 180.0)(random),
                          std::uniform_real_distribution(-90.0, 90.0)(random)};
    const SceneDisplay display(scene, settings);
    const SceneCamera camera = cameraForPrint(display, column);
    const QRectF room(0.0, 0.0, column.width() - sceneLegendWidth(display), column.height());
    for (std::size_t i = 0; i < scene->points.size() && !display.cutAt; ++i) {
        ASSERT_TRUE(room.contains(camera.project(toQt(display.placeOf(i)), column)));
    }
    QPicture picture;
    QPainter painter(&picture);
    painter.setFont(theme().font(11));
    expectApartAndWithin(paintSceneOverlay(painter, column, display, camera), room);
}

class Figures : public WindowWith3d {
protected:
    void takeFromSpotMenu(const QString& entry)
    {
        auto& menu = shown<QMenu>("spotMenu");
        menu.hide();
        trigger(entry, &menu);
        menu.close();
        settle();
    }
};

} // namespace

TEST(PrintedScene, IsWholeAndItsLabelsKeepApartAfterAnyRotation)
{
    std::mt19937 random(11);
    for (const char* name :
         {"lesson-5-fit", "bolted-plate", "l-bracket", "nastran-splice", "double-shear-solid"}) {
        const Project project = exampleProject(name);
        const Evaluation evaluation(project, {}, {.skipsStudies = true, .checks = Checks::Never});
        for (const auto& item : project.items()) {
            const auto& results = evaluation.of(item->id).results;
            for (const Pane& pane : results ? results->panes : std::vector<Pane>()) {
                const auto* scene = std::get_if<std::shared_ptr<const Scene>>(&pane.content);
                for (int trial = 0; scene != nullptr && trial < 25; ++trial) {
                    SCOPED_TRACE(name + (" " + pane.key));
                    expectWholeAtOneColumn(*scene, random);
                }
            }
        }
    }
}

TEST(PrintedSketch, NeverShrinksAwayFromLabelsThatDoNotFit)
{
    const Project project = exampleProject("swift-doubler");
    const Evaluation evaluation(project);
    const auto& sketch = std::get<Sketch>(evaluation.of({1}).results->pane("sketch")->content);
    const double needed = sketchHeightIn({700.0, 300.0}, sketch);
    for (const double height : {needed, needed - 3.0, needed / 2.0}) {
        EXPECT_LE(sketchHeightIn({700.0, height}, sketch), needed) << height;
    }
}

TEST(PlotLabels, GiveWayToEachOther)
{
    std::mt19937 random(5);
    std::uniform_real_distribution near(0.45, 0.55);
    PlotWidget view;
    view.resize(420, 300);
    for (int trial = 0; trial < 10; ++trial) {
        Plot plot{{.lowest = 0.0, .highest = 1.0},
                  {.lowest = 0.0, .highest = 1.0},
                  {{.style = SeriesStyle::Points}}};
        for (std::size_t i = 0; i < 4; ++i) {
            plot.series[0].points.push_back({near(random), near(random)});
            plot.series[0].labels.emplace_back("Point");
            plot.markers.push_back(
                {static_cast<Marker::Direction>(i % 2), near(random), "Fatigue limit"});
            plot.callOuts.push_back(
                {{static_cast<Annotation::Form>(i % 3), "A note", near(random), near(random)}, i});
        }
        view.setPlot(plot);
        view.grab();
        QTest::qWait(10);
        ASSERT_EQ(view.labelBoxes().size(), 12U);
        expectApartAndWithin(view.labelBoxes(), view.rect());
    }
}

TEST(PrintedPlot, HasNoHandlesAndItsPanelsAreLetteredAndClipped)
{
    const Project project = exampleProject("lesson-1-resonance");
    Figure figure = *figureAt(
        {project, Evaluation(project, {}, {.skipsStudies = true, .checks = Checks::Never})},
        {{1}, "load"});
    EXPECT_EQ(std::get<Plot>(figure.pane.content).series.size(), 2U);
    EXPECT_EQ(printedPlot(figure).series.size(), 1U);
    figure.settings.panels = {{{1}, "response"}, {{9}, "gone"}, {{6}, "sn"}};
    const std::string svg = FigureDrawing(figure).svg();
    EXPECT_THAT(svg, testing::AllOf(HasSubstr("(a) Load PSD"), HasSubstr("(b) Response"),
                                    HasSubstr("(c) S-N curve"),
                                    testing::Not(HasSubstr("dashed beyond"))));
    int frames = 0;
    QXmlStreamReader xml(QByteArray::fromStdString(svg));
    while (!xml.atEnd()) {
        frames += xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"svg" ? 1 : 0;
    }
    EXPECT_FALSE(xml.hasError());
    EXPECT_EQ(frames, 4);
}

TEST_F(Figures, ASceneKeepsItsCameraProbesAndColoursAcrossSelectionAndInTheFile)
{
    clickCard("Clearance and interference");
    const auto view = [this]() -> SceneView& { return shown<SceneView>("pane:field"); };
    const auto pixelOfCorner = [&] {
        return view().camera().project({15.0F, 12.0F, 1.5F}, view().size());
    };
    drag(view(), {100, 100}, {160, 120});
    QTest::mouseClick(&view(), Qt::RightButton, {},
                      view().camera().project({-8.0F, 0.0F, 1.5F}, view().size()).toPoint());
    takeFromSpotMenu("Keep this read-out");
    workNext([](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>("coloursTo"), "1000");
        dialog.accept();
    });
    trigger("Edit and save", &shown<QWidget>("pane:field"));
    const QPointF turned = pixelOfCorner();
    const ItemId id = *window.workbench().selection();
    clickItem("Interference");
    EXPECT_TRUE(view().display().probePoints.empty());
    window.document().save("p.jlife", {id, "3D"}, {});
    window.document().open("p.jlife");
    settle();
    EXPECT_LT(QLineF(pixelOfCorner(), turned).length(), 2.0);
    EXPECT_EQ(view().display().scale.highest(), 1000.0);
    ASSERT_EQ(view().display().probePoints.size(), 1U);
    EXPECT_NEAR(view().display().scene->points[view().display().probePoints[0]][0], -8.0, 1.5);
}

TEST_F(Figures, APlotTakesAReadOutAnOverlayAndANewNameInTheWindow)
{
    openBoltedPlate();
    PlotWidget& load = plot("load");
    const QPoint onCurve = load.pixelOf(load.plot().series[0].points[10]);
    QContextMenuEvent click(QContextMenuEvent::Mouse, onCurve, load.mapToGlobal(onCurve));
    QApplication::sendEvent(load.childAt(onCurve), &click);
    takeFromSpotMenu("Keep this read-out");
    ASSERT_EQ(load.labelBoxes().size(), 1U);
    const QPointF placed = load.labelBoxes()[0].center();
    drag(load, placed.toPoint(), placed.toPoint() + QPoint(30, -10));
    EXPECT_LT(QLineF(load.labelBoxes()[0].center(), placed + QPointF(30.0, -10.0)).length(), 2.0);
    workNext([](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>("curveName"), "Mine");
        for (QMenu* menu : dialog.findChildren<QMenu*>()) {
            if (menu->title().startsWith("SL2 ›")) {
                menu->actions().front()->trigger();
            }
        }
        dialog.accept();
    });
    trigger("Edit and save", &shown<QWidget>("pane:load"));
    EXPECT_EQ(plot("load").plot().series.front().name, "Mine");
    EXPECT_EQ(plot("load").plot().series.back().name, "SL2");
    const double before = plot("load").plot().series.back().points.back().x;
    window.document().edit({"edit"}, [](Project& changed) {
        const Item& spectrum = *changed.find("SL2");
        const Table table = spectrum.inputs.table("table");
        changed.setInput(spectrum.id, "table", table.withCell(table.rows() - 1, 0, 1234.0));
    });
    settle();
    EXPECT_NE(before, 1234.0);
    EXPECT_EQ(plot("load").plot().series.back().points.back().x, 1234.0);
}

} // namespace jointlife::test

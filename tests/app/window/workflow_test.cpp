#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/forms/examples.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "support/window/window_fixture.h"

#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QProcess>
#include <QTabBar>
#include <QTextBrowser>
#include <QToolButton>
#include <QWheelEvent>

namespace jointlife::test {

constexpr auto ctrl = Qt::ControlModifier;

TEST_F(Window, DragUndoSaveAndReopen)
{
    openBoltedPlate();
    const Project original = project();
    const QString firstLife = headline("life");
    const std::vector<Point> firstResponse = plot("response").plot().series[0].points;
    const std::vector<Point> firstDensity = plot("density").plot().series[0].points;
    EXPECT_EQ(headline("stress_rms"), "81.36 MPa");

    const Point handle = plot("load").plot().series.back().points[1];
    const QPoint grip = plot("load").pixelOf(handle);
    drag(plot("load"), grip, grip + QPoint(0, 25));
    EXPECT_EQ(plot("load").plot().series.back().points[1].x, handle.x);
    EXPECT_LE(
        (plot("load").pixelOf(plot("load").plot().series.back().points[1]) - grip - QPoint(0, 25))
            .manhattanLength(),
        2);
    EXPECT_NE(plot("response").plot().series[0].points, firstResponse);
    EXPECT_NE(plot("density").plot().series[0].points, firstDensity);
    EXPECT_LT(result("Life under SL1", "stress_rms"), 81.0);
    const QString draggedLife = headline("life");
    EXPECT_NE(draggedLife, firstLife);
    EXPECT_TRUE(window.isWindowModified());

    press(Qt::Key_Z, ctrl);
    EXPECT_TRUE(project() == original);
    EXPECT_EQ(headline("life"), firstLife);
    EXPECT_FALSE(window.isWindowModified());
    press(Qt::Key_Y, ctrl);
    EXPECT_EQ(headline("life"), draggedLife);

    click(*shown<QWidget>("pane:density").findChild<QToolButton*>("log y"));
    clickItem("Life under SL2");
    clickTab("Methods");
    click(shown<QLineEdit>("input:scatter_factor"));
    press(Qt::Key_A, ctrl);
    type("4"); // saved without Enter
    answerNext(qs(scratch.path("plate")));
    press(Qt::Key_S, ctrl);
    const Project saved = project();
    EXPECT_TRUE(saved.find("Life under SL2")->inputs["scatter_factor"] == Value(4.0));
    EXPECT_FALSE(window.isWindowModified());

    press(Qt::Key_N, ctrl);
    clickCard("plate");
    EXPECT_TRUE(project() == saved);
    EXPECT_EQ(window.workbench().view(), (ViewState{saved.find("Life under SL2")->id, "Methods"}));
    clickItem("Life under SL1");
    clickTab("Overview");
    EXPECT_EQ(headline("life"), draggedLife);
    EXPECT_EQ(plot("density").plot().y.scale, AxisScale::Log);
}

TEST_F(Window, ABadValueIsMarkedAndTheLastResultStays)
{
    openBoltedPlate();
    const QString life = headline("life");
    enter("allowable_damage", "-1");
    EXPECT_THAT(shown<QLabel>("problem:allowable_damage").text().toStdString(),
                HasSubstr("cannot be negative"));
    EXPECT_EQ(headline("life"), life);
    EXPECT_EQ(shown<QLabel>("headline:life").property("state"), "stale");

    press(Qt::Key_Z, ctrl); // with the keyboard still in the field
    EXPECT_EQ(shown<QLineEdit>("input:allowable_damage").text(), "1");
    EXPECT_EQ(shown<QLabel>("headline:life").property("state"), "first");
}

TEST_F(Window, ChoicesRevealTheirInputsAndUnitsConvert)
{
    openBoltedPlate();
    clickItem("Bolt hole");
    choose("kt_from", "From the geometry");
    EXPECT_EQ(headline("kt"), "2.4");
    enter("width", "0.2 in");
    EXPECT_EQ(shown<QLineEdit>("input:width").text(), "5.08");
    EXPECT_THAT(screenText(), HasSubstr("must be less than the plate's width"));
    clickItem("Life under SL1");
    EXPECT_THAT(screenText(), HasSubstr("Bolt hole: The hole's diameter"));
}

TEST_F(Window, TheWheelLeavesAFieldWithoutFocusAlone)
{
    openBoltedPlate();
    QWheelEvent wheel({5, 5}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&shown<QComboBox>("input:method"), &wheel);
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Window, ItemsAreDuplicatedRenamedAndDeleted)
{
    openBoltedPlate();
    const Project original = project();
    clickItem("304 steel");
    press(Qt::Key_D, ctrl);
    EXPECT_NE(project().find("304 steel copy"), nullptr);
    press(Qt::Key_Delete);

    clickItem("304 steel");
    press(Qt::Key_F2);
    type("<b>steel");
    press(Qt::Key_Return);
    clickItem("Life under SL1");
    clickTab("Working");
    EXPECT_TRUE(window.findChild<QTextBrowser*>()->toPlainText().contains("S-N curve: <b>steel"));

    clickItem("<b>steel");
    answerNext("Delete");
    press(Qt::Key_Delete);
    EXPECT_THAT(dialogTexts,
                testing::AllOf(HasSubstr("Life under SL1"), HasSubstr("Life under SL2")));
    clickItem("Life under SL1");
    EXPECT_THAT(screenText(), HasSubstr("S-N curve is missing"));

    for (int step = 0; step < 4; ++step) {
        press(Qt::Key_Z, ctrl);
    }
    EXPECT_TRUE(project() == original);
}

TEST_F(Window, UnsavedWorkIsNotLost)
{
    clickCard("Vibration life");
    const Project work = project();
    answerNext("Cancel");
    press(Qt::Key_Q, ctrl);
    EXPECT_TRUE(window.isVisible());

    scratch.write("damaged.jlife", R"({"format": "jointlife-project", "vers)");
    answerNext("Discard");
    answerNext(qs(scratch.path("damaged.jlife")));
    answerNext("OK");
    press(Qt::Key_O, ctrl);
    EXPECT_THAT(dialogTexts, HasSubstr("It is damaged"));
    EXPECT_TRUE(project() == work);

    answerNext("Save");
    answerNext(qs(scratch.path("work.jlife")));
    press(Qt::Key_Q, ctrl);
    EXPECT_FALSE(window.isVisible());
    EXPECT_TRUE(loadProject("work.jlife").project == work);
}

TEST_F(Window, EveryPageOfEveryExampleFitsASmallScreen)
{
    for (const Example& example : examples()) {
        window.document().reset(loadExample(example), example.title);
        settle();
        for (const auto& item : project().items()) {
            clickItem(qs(item->name));
            auto& tabs = shown<QTabBar>("pages");
            EXPECT_GT(tabs.count(), item->kind->category == Category::Tables ? 0 : 1) << item->name;
            for (int tab = 0; tab < tabs.count(); ++tab) {
                clickTab(tabs.tabText(tab));
                EXPECT_EQ(window.size(), QSize(1366, 768)) << item->name;
            }
        }
        EXPECT_FALSE(window.isWindowModified());
        press(Qt::Key_N, ctrl);
    }
}

TEST(Program, WritesAScreenshotOrSaysWhyNot)
{
    const Scratch scratch;
    const auto run = [](const QString& item) {
        return QProcess::execute(JOINTLIFE_PROGRAM,
                                 {qs(sourcePath("resources/examples/bolted-plate.jlife").string()),
                                  "--select", item, "--screenshot", "shot.png"});
    };
    EXPECT_EQ(run("Nothing"), 2);
    ASSERT_EQ(run("SL2"), 0);
    const QImage shot("shot.png");
    int curvePixels = 0;
    for (int x = 0; x < shot.width(); ++x) {
        for (int y = 0; y < shot.height(); ++y) {
            const QColor colour = shot.pixelColor(x, y);
            curvePixels += colour.blue() > 150 && colour.blue() - colour.red() > 100 ? 1 : 0;
        }
    }
    EXPECT_GT(curvePixels, 1200);
}

} // namespace jointlife::test

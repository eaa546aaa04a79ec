#include "jointlife/analyses/registry.h"
#include "jointlife/app/window/project_tree.h"
#include "jointlife/project/editing.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "support/window/window_fixture.h"

#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTextBrowser>
#include <QtTest/qtestmouse.h>

namespace jointlife::test {

TEST_F(Window, TheSliderScrubsAgainstABaselineAsOneUndoStep)
{
    clickCard("Vibration life");
    const double life = result("Vibration life", "life");
    trigger("Pin as baseline");
    click(shown<QLineEdit>("input:allowable_damage"));
    auto& slider = shown<QSlider>("scrubber");
    const int steps = window.document().undoStack().count();
    drag(slider, slider.rect().center(), {slider.width() + 20, 5});
    EXPECT_THAT(result("Vibration life", "life"), within(2.0 * life, 1e-9));
    EXPECT_EQ(shown<QLabel>("change:life").text(), "+100 %");
    EXPECT_EQ(window.document().undoStack().count(), steps + 1);

    clickCell("modes", 0, 0);
    slider.setValue(30);
    settle();
    EXPECT_TRUE(plot("response").plot().series.front().isGhost);
    trigger("Pin as baseline");
    EXPECT_FALSE(plot("response").plot().series.front().isGhost);
}

TEST_F(Window, AStudyStartsOnTheSelectedAnalysisAndFollowsIt)
{
    clickCard("Load transfer");
    trigger("Sweep");
    choose("input", "Load");
    enter("from", "1 kN");
    enter("to", "3000");
    EXPECT_EQ(plot("sweep").plot().series.front().points.front().x, 1000.0);
    choose("form", "Two, as a map");
    EXPECT_TRUE(plot("sweep").plot().map);
}

TEST_F(Window, AnAnalysisDoesNotWaitBehindAStudy)
{
    clickCard("Vibration life");
    const ItemId life = project().find("Vibration life")->id;
    const double before = result("Vibration life", "life");
    window.document().edit({"study"}, [&](Project& changed) {
        const ItemId study = addStudy(changed, kindCalled("sweep"), life);
        changed.setInput(study, "points", 100'000.0);
        changed.setInput(life, "allowable_damage", 2.0);
        window.workbench().select(changed.find("Spectrum")->id);
    });
    ASSERT_TRUE(QTest::qWaitFor([&] { return result("Vibration life", "life") > 1.5 * before; }));
    EXPECT_FALSE(window.workbench().evaluation().of(project().find("Sweep")->id).results);
    window.workbench().live().cancel();
}

TEST_F(Window, F1OpensTheItemsPage)
{
    clickCard("Life by DFR");
    trigger("Help on this item");
    EXPECT_THAT(shown<QTextBrowser>("manual").toPlainText().toStdString(),
                HasSubstr("check sheet"));
}

TEST_F(Window, TheProjectsListIsPaintedAgainWhenAResultChanges)
{
    struct PaintCounter : QObject {
        bool eventFilter(QObject* /*watched*/, QEvent* event) override
        {
            count += event->type() == QEvent::Paint ? 1 : 0;
            return false;
        }

        int count = 0;
    } paints;
    clickCard("Life by DFR");
    enter("required_flights", "1000");
    window.workbench().tree().viewport()->installEventFilter(&paints);
    enter("required_flights", "2000");
    EXPECT_GT(paints.count, 0);
}

TEST_F(Window, InchesAreShownAndTypedButChangeNothing)
{
    clickCard("Hole stress");
    const double peak = result("Hole stress", "peak_hoop_stress");
    trigger("in, lbf and ksi");
    EXPECT_TRUE(headline("peak_hoop_stress").endsWith("ksi"));
    EXPECT_EQ(result("Hole stress", "peak_hoop_stress"), peak);
    enter("diameter", "0.25");
    trigger("mm, N and MPa");
    EXPECT_EQ(shown<QLineEdit>("input:diameter").text(), "6.35");
}

TEST_F(Window, EveryKindsEditsUndoAndRedo)
{
    Document& document = window.document();
    std::vector<Project> states{project()};
    for (const Kind& kind : allKinds()) {
        document.edit({"add"}, [&](Project& changed) { addStarter(changed, kind); });
        states.push_back(project());
    }
    for (std::size_t i = states.size(); i-- > 1; document.undoStack().undo()) {
        EXPECT_TRUE(project() == states[i]);
    }
    EXPECT_TRUE(project() == states.front());
    document.undoStack().setIndex(document.undoStack().count());
    EXPECT_TRUE(project() == states.back());
    settle();
}

} // namespace jointlife::test

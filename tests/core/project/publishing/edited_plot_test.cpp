#include "jointlife/project/project_file.h"
#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/project/publishing/publication.h"
#include "jointlife/project/sharing.h"
#include "support/support.h"

namespace jointlife::test {

namespace {

using Form = Annotation::Form;

/// The first lesson's bracket, whose load rises as f from 0.01 g²/Hz at 20 Hz to 0.04 at 80 Hz.
class FigureEdits : public testing::Test {
protected:
    Plot shown(const std::string& pane, const FigureSettings& settings) const
    {
        const EvaluatedItem source{
            project, Evaluation(project, {}, {.skipsStudies = true, .checks = Checks::Never}), {1}};
        return edited(std::get<Plot>(source.paneAt({{1}, pane})->content), settings, source).plot;
    }

    Project project = exampleProject("lesson-1-resonance");
};

} // namespace

TEST_F(FigureEdits, ACurveTakesItsDashedEndsWithIt)
{
    const Plot plain = shown("sn", {});
    const Plot changed =
        shown("sn", {.series = {{"Material", {.isHidden = true}},
                                {"Nominal, with Kf", {"Mine", 3, SeriesStyle::Dotted}}}});
    ASSERT_EQ(2 * changed.series.size(), plain.series.size());
    EXPECT_EQ(changed.series[0].name, "Mine");
    EXPECT_EQ(changed.series[0].style, SeriesStyle::Dotted);
    EXPECT_EQ(changed.series[1].style, SeriesStyle::Dashed);
    EXPECT_EQ(std::ranges::count(changed.series, 3, &Series::colour), std::ssize(changed.series));
}

TEST_F(FigureEdits, AReadOutFollowsItsCurveAndGoesWhereThatEnds)
{
    const FigureSettings kept{.annotations = {{Form::ReadOut, "", 40.0, 1.0, "#1"}}};
    EXPECT_EQ(shown("load", kept).callOuts.at(0).annotation.text, "40 Hz, 0.02 g²/Hz");
    project.setInput({4}, "table", project.at({4}).inputs.table("table").withCell(0, 1, 0.04));
    EXPECT_NEAR(shown("load", kept).callOuts.at(0).annotation.y, 0.04, 1e-12);
    project.setInput({4}, "table", project.at({4}).inputs.table("table").withCell(0, 0, 50.0));
    EXPECT_TRUE(shown("load", kept).callOuts.empty());
}

TEST_F(FigureEdits, ALimitLineStandsAtItsResult)
{
    const FigureSettings line{
        .annotations = {{.form = Form::UprightLine, .text = "Kf = {kf}", .result = "stress_rms"}}};
    const double before = shown("damage", line).markers.back().position;
    project.setInput({1}, "modes",
                     project.at({1}).inputs.table("modes").withCell(0, 2, 5.0)); // twice the gain
    project.setInput({1}, "kf", 3.0);
    const Marker after = shown("damage", line).markers.back();
    EXPECT_THAT(after.position, within(2.0 * before, 1e-9));
    EXPECT_EQ(after.label, "Kf = 3");
}

TEST_F(FigureEdits, OnlyCurvesOnLikeAxesAreOfferedAndNoneBringsItsHandles)
{
    const EvaluatedItem source{project, Evaluation(project, {}, {.checks = Checks::Never}), {1}};
    const std::vector<OverlayOffer> offers = overlaysFor(shown("load", {}), "load", source);
    std::vector<std::string> keys;
    std::ranges::transform(offers, std::back_inserter(keys),
                           [](const OverlayOffer& offer) { return keyOf(offer.overlay); });
    EXPECT_THAT(keys, testing::ElementsAre("2/load/#1", "4/psd/#1", "5/psd/#1"));
    const Plot both = shown("load", {.overlays = {offers[2].overlay}});
    EXPECT_EQ(both.series.front().name, "Whole profile");
    EXPECT_EQ(both.series.back().name, "180 to 220 Hz");
    EXPECT_EQ(both.series.back().points.front().x, 180.0);
    EXPECT_NE(both.series.back().colour, both.series.front().colour);
    EXPECT_EQ(both.series.back().style, SeriesStyle::Line);
    EXPECT_FALSE(both.series.back().handles);
}

TEST_F(FigureEdits, AreSavedAndNeverNameAnItemThatHasGone)
{
    Item item = project.at({1});
    item.figures["load"] = {
        .scene = {.viewpoint = Viewpoint{10.0, 20.0, {1.0, 2.0, 3.0}, 4.0, 5.0, true},
                  .probes = {{1.0, 2.0, 3.0}},
                  .colourRanges = {{"hoop", {0.0, 300.0}}}},
        .series = {{"#1", {"σ", mutedColour, SeriesStyle::Points, 1.6}}},
        .overlays = {{{{2}, "load"}, "#1", {.name = "Slice"}}},
        .annotations = {{Form::Arrow, "{life@2}", 1.0, 2.0, "#1", "", std::array{1.5, -2.0}}},
        .panels = {{{2}, "damage"}},
        .panelColumns = 1};
    project.replace(item);
    project.setPublication(
        {{{"P", "Q", "N", "B", "A", "C", "AAAA"}, {{{2}, false, {{"inputs", false}}}}, 9},
         project.publication().lesson});
    EXPECT_TRUE(parseProject(projectText({project}, {})).project == project);

    EXPECT_TRUE(sharedFile(item).project.items()[0]->figures.at("load").overlays.empty());
    project.remove({2});
    const FigureSettings& left = project.at({1}).figures.at("load");
    EXPECT_TRUE(left.overlays.empty() && left.panels.empty() &&
                project.publication().report.sections.empty());
    EXPECT_EQ(shown("load", left).series[0].name, "σ");
    EXPECT_EQ(left.annotations[0].text, "{life@0}");
    EXPECT_EQ(project.publication().lesson[1].item, ItemId());
}

} // namespace jointlife::test

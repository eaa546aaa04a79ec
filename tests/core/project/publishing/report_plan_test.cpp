#include "jointlife/project/editing.h"
#include "jointlife/project/publishing/conclusion.h"
#include "jointlife/project/publishing/report_outline.h"
#include "support/joint_project.h"

namespace jointlife::test {

namespace {

std::vector<std::string> sectionsOf(const Project& project, const ReportPlan& plan)
{
    const Evaluation evaluation(project, {}, {.skipsStudies = true, .checks = Checks::Never});
    std::vector<std::string> names;
    for (const ReportSection& section : outlineOf(project, evaluation, plan)) {
        if (section.isIn) {
            names.push_back(section.item->name);
        }
    }
    return names;
}

Standing standingOf(const JointProject& joint)
{
    return conclusionOf(Evaluation(joint.project).of(joint.joint)).standing;
}

} // namespace

TEST(ReportOutline, HasWhatTheChosenResultsRestOnInTheChosenOrder)
{
    Project project = exampleProject("lesson-1-resonance");
    addStarter(project, kindCalled("pulse"));
    EXPECT_THAT(sectionsOf(project, {}),
                testing::ElementsAre("Whole profile", "Resonance only", "Life against damping",
                                     "NAVMAT profile", "180 to 220 Hz", "7075-T6"));
    EXPECT_THAT(sectionsOf(project, {.sections = {{{6}}, {{2}, false}, {{3}, false}}}),
                testing::ElementsAre("7075-T6", "Whole profile", "NAVMAT profile"));
}

TEST(ReportOutline, PrintsAPanelOnlyWithItsFigure)
{
    Project project = exampleProject("lesson-3-fatigue-limit");
    Item item = project.at({1});
    item.figures["sn"].panels = {{{1}, "damage"}, {{1}, "density"}};
    item.figures["density"].panels = {{{1}, "sn"}};
    project.replace(item);
    const Evaluation evaluation(project, {}, {.skipsStudies = true, .checks = Checks::Never});
    const std::vector<ReportPart> parts = outlineOf(project, evaluation, {}).front().parts;
    const auto isIn = [&](const char* key) {
        return std::ranges::find(parts, key, &ReportPart::key)->isIn;
    };
    EXPECT_TRUE(isIn("pane:sn") && isIn("pane:density"));
    EXPECT_FALSE(isIn("pane:damage"));
}

TEST(Conclusion, PassesOnlyWhereTheSafeLifeIsLongEnoughAndNothingIsASample)
{
    JointProject joint;
    const double safe = joint.value("safe_cycles");
    EXPECT_EQ(standingOf(joint), Standing::NothingRequired);
    std::mt19937 random(7);
    for (int trial = 0; trial < 12; ++trial) {
        const double required = std::round(safe * std::uniform_real_distribution(0.3, 3.0)(random));
        joint.project.setInput(joint.joint, "required_flights", required);
        const Conclusion conclusion = conclusionOf(Evaluation(joint.project).of(joint.joint));
        EXPECT_EQ(conclusion.standing, safe >= required ? Standing::Passes : Standing::Fails);
        ASSERT_EQ(std::ranges::count(conclusion.rows, true, &MarginRow::governs), 1);
        EXPECT_NEAR(*std::ranges::find(conclusion.rows, true, &MarginRow::governs)->margin,
                    safe / required - 1.0, 1e-9);
    }
    joint.set("required_flights=1");
    Item sampled = joint.project.at(joint.joint);
    sampled.samples.set("width", sampled.inputs["width"]);
    joint.project.replace(sampled);
    EXPECT_EQ(standingOf(joint), Standing::NotProved);
    joint.project.setInput(joint.joint, "width", -1.0);
    EXPECT_EQ(standingOf(joint), Standing::NoResult);
}

TEST(Conclusion, ALeadingValueThatFallsShortIsNeverPassed)
{
    Results results;
    results.headline("life", "Life", 90.0);
    results.require("life", 100.0);
    EXPECT_EQ(conclusionOf({std::make_shared<const Results>(results)}).standing, Standing::Fails);
    results.headline("margin", "Margin on stress", 0.1, Quantity::Number, Verdict::Pass);
    EXPECT_EQ(conclusionOf({std::make_shared<const Results>(results)}).standing,
              Standing::NotProved);
}

TEST(Conclusion, SaysEachDoubtOnceAndWhereItArises)
{
    const Project project = exampleProject("riveted-lap-joint");
    const std::vector<Doubt> doubts = doubtsOn(
        {project.find("Skin splice"), project.find("Inspections"), project.find("Flight loads")},
        project, Evaluation(project, {}, {.skipsStudies = true}));
    ASSERT_EQ(std::ranges::count(doubts, "The spectrum is assumed.", &Doubt::text), 1);
    EXPECT_EQ(std::ranges::find(doubts, "The spectrum is assumed.", &Doubt::text)->item,
              "Flight loads");
    EXPECT_TRUE(std::ranges::any_of(doubts, [](const Doubt& doubt) {
        return doubt.text.starts_with("The S-N curve for Kt 4 is unconfirmed");
    }));
}

} // namespace jointlife::test

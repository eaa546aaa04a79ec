#include "jointlife/base/language.h"
#include "jointlife/project/publishing/lesson.h"
#include "jointlife/project/publishing/live_text.h"
#include "jointlife/project/users_names.h"
#include "support/shown_as.h"
#include "support/support.h"

#include <regex>
#include <set>

namespace jointlife::test {

namespace {

EvaluatedItem evaluated(const Project& project, ItemId id)
{
    return {project, Evaluation(project), id};
}

void checkStep(const Project& project, const LessonStep& step)
{
    const EvaluatedItem before = evaluated(stageFor(project, step), step.item);
    const EvaluatedItem after = evaluated(answered(before.project, step), step.item);
    EXPECT_TRUE(step.question.ends_with('?') && !step.answer.empty());
    EXPECT_TRUE(step.guessed.empty() || after.results()->value(step.guessed));
    for (const FigureLink& figure : step.figures) {
        EXPECT_NE(before.paneAt(figure), nullptr) << figure.pane;
    }
    for (const FigureLink& figure : step.answerFigures) {
        EXPECT_NE(after.paneAt(figure), nullptr) << figure.pane;
    }
    EXPECT_EQ(withLiveNumbers(step.question, before).find('{'), std::string::npos);
    EXPECT_EQ(withLiveNumbers(step.answer, after, &before).find_first_of("{?"), std::string::npos);
}

std::multiset<std::string> namesIn(const std::string& text)
{
    const std::regex braces(R"(\{[^}]*\})");
    return {std::sregex_token_iterator(text.begin(), text.end(), braces),
            std::sregex_token_iterator()};
}

std::vector<Project> lessons()
{
    std::vector<Project> all;
    for (const auto& file : std::filesystem::directory_iterator(sourcePath("resources/examples"))) {
        if (const std::string name = file.path().stem(); name.starts_with("lesson-")) {
            all.push_back(exampleProject(name));
        }
    }
    return all;
}

} // namespace

TEST(LiveText, GivesResultsInputsAndRatiosAndLeavesOtherBracesAlone)
{
    const Project project = exampleProject("lesson-3-fatigue-limit");
    const LessonStep step{.item = {1}, .inputs = {{"kf", 1.5}}};
    const EvaluatedItem before = evaluated(stageFor(project, step), {1});
    const EvaluatedItem after = evaluated(answered(before.project, step), {1});
    EXPECT_EQ(before.project.find("Kf for 100 hours"), nullptr); // the step does not wait for it
    EXPECT_EQ(withLiveNumbers("{was kf} {kf} {kf / was kf %} {rms@3} {sn.limit}", after, &before),
              "2 1.5 75\u00A0% 40\u00A0MPa 159\u00A0MPa");
    EXPECT_EQ(withLiveNumbers("{nothing} {A} {{ {life@99}", after), "{nothing} {A} {{ ?");
    EXPECT_THAT(unknownNumbersIn("{life} {lfie}", after), testing::ElementsAre("{lfie}"));
    const ShownAs inches(Language::English, UnitSystem::Inch);
    EXPECT_EQ(withLiveNumbers("{stress_rms}", after), "5.8\u00A0ksi");
}

TEST(LiveText, MarksALifeThatTheCountHasFoundTooLong)
{
    const Project project = exampleProject("lesson-2-bandwidth");
    EXPECT_THAT(withLiveNumbers("{life@2}", evaluated(project, {1})), HasSubstr("(superseded)"));
    EXPECT_THAT(withLiveNumbers("{life} {rainflow_life@2}", evaluated(project, {1})),
                testing::Not(HasSubstr("superseded")));
}

TEST(Lessons, EveryStepHasItsFiguresAndItsNumbers)
{
    for (const Project& project : lessons()) {
        EXPECT_GE(project.publication().lesson.size(), 3U);
        for (const LessonStep& step : project.publication().lesson) {
            SCOPED_TRACE(step.question);
            checkStep(project, step);
        }
    }
}

TEST(Lessons, NameTheSameNumbersInChinese)
{
    const ShownAs chinese(Language::SimplifiedChinese, UnitSystem::Metric);
    for (const Project& project : lessons()) {
        const std::vector<LessonStep> steps = inChosenLanguage(project).publication().lesson;
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const LessonStep& english = project.publication().lesson[i];
            EXPECT_NE(steps[i].answer, english.answer);
            EXPECT_EQ(namesIn(steps[i].question + steps[i].answer),
                      namesIn(english.question + english.answer));
        }
    }
}

} // namespace jointlife::test

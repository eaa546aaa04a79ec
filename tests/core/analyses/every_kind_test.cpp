#include "jointlife/analyses/registry.h"
#include "jointlife/project/editing.h"
#include "jointlife/project/project_file.h"
#include "support/support.h"

#include <random>
#include <set>

namespace jointlife::test {
namespace {

/// Multiplies a number by a factor that is now and then absurd.
Value shaken(const Value& value, std::mt19937& random)
{
    const auto* number = std::get_if<double>(&value);
    if (number == nullptr || random() % 3 != 0) {
        return value;
    }
    const double decades = random() % 20 == 0 ? 150.0 : 0.5;
    return *number * std::pow(10.0, std::uniform_real_distribution(-decades, decades)(random));
}

void shake(Project& project, ItemId id, std::mt19937& random)
{
    for (const Field& field : project.at(id).kind->fields) {
        Value value = shaken(project.at(id).inputs[field.key], random);
        if (field.type == FieldType::Choice && random() % 4 == 0) {
            value = field.options[random() % field.options.size()].key;
        }
        if (auto* table = std::get_if<Table>(&value); table != nullptr && table->rows() > 0) {
            const std::size_t row = random() % table->rows();
            const std::size_t column = random() % table->columns();
            *table = table->withCell(row, column, shaken(table->at(row, column), random));
        }
        if (field.type != FieldType::Library) {
            editInput(project, id, field.key, value);
        }
    }
}

void expectSound(const Outcome& outcome)
{
    if (outcome.problem) {
        EXPECT_THAT(
            outcome.problem->message,
            testing::Not(testing::AnyOf(HasSubstr("calculation failed"), HasSubstr("nan"))));
        return;
    }
    for (const ResultValue& value : outcome.results->values) {
        EXPECT_FALSE(std::isnan(value.value)) << value.key;
        EXPECT_TRUE(value.key != "life" || value.value > 0.0) << value.value;
    }
}

} // namespace

TEST(EveryKind, StartsWithAResult)
{
    for (const Kind& kind : allKinds()) {
        Project project;
        const ItemId id = addStarter(project, kind);
        const Outcome outcome = Evaluation(project).of(id);
        ASSERT_TRUE(outcome.results) << kind.key << ": " << outcome.problem->message;
        EXPECT_FALSE(outcome.results->panes.empty());
        checkWorking(outcome.results->working);
    }
}

TEST(EveryKind, ExplainsEachInputUnderAKeyOfItsOwn)
{
    for (const Kind& kind : allKinds()) {
        std::set<std::string> keys;
        for (const Field& field : kind.fields) {
            EXPECT_FALSE(field.help.empty()) << kind.key << "." << field.key;
            for (const Condition& condition : field.conditions) {
                EXPECT_TRUE(keys.contains(condition.key))
                    << field.key << " must follow " << condition.key;
            }
            EXPECT_TRUE(keys.insert(field.key).second) << kind.key << "." << field.key;
        }
    }
}

TEST(EveryKind, GivesNumbersOrANamedRefusalAndSurvivesSaving)
{
    std::mt19937 random(1);
    for (const Kind& kind : allKinds()) {
        int answered = 0;
        const int trials = kind.key == "hole-stress" || kind.key == "joint-vibration" ? 40 : 120;
        for (int trial = 0; trial < trials; ++trial) {
            Project project;
            const ItemId id = addStarter(project, kind);
            const Project::Items items = project.items();
            shake(project, items[random() % items.size()]->id, random);
            const Evaluation evaluation(project);
            const std::string text = projectText({project}, evaluation);
            SCOPED_TRACE(text);
            expectSound(evaluation.of(id));
            answered += evaluation.of(id).results ? 1 : 0;
            ASSERT_TRUE(parseProject(projectText({project}, {})).project == project);
        }
        EXPECT_GT(answered, trials / 8) << kind.key;
    }
}

} // namespace jointlife::test

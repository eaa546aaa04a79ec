#include "jointlife/analyses/registry.h"
#include "jointlife/project/assignments.h"
#include "jointlife/project/editing.h"
#include "support/support.h"

namespace jointlife::test {

namespace {

class Qualification : public testing::Test {
protected:
    Qualification()
    {
        scratch.write("m.csv", "frequency,damping,gain\n100,0.02,2\n");
        scratch.write("axes.csv", "frequency,damping,gain_x,gain_z\n100,0.02,1,2\n");
        scratch.write("load.csv", "frequency,psd\n20,0.04\n2000,0.04\n");
    }

    static Results run(const std::string& line)
    {
        return calc(line + " kf_from=typed kf=2 sn.form=power sn.exponent=4 sn.coefficient=1e16");
    }

    Results campaign(const std::string& rows, const std::string& keys = "check_rainflow=no") const
    {
        scratch.write("events.csv", "load,axes,duration,count,level\n" + rows);
        return run("campaign modes=axes.csv events=events.csv " + keys);
    }

    Scratch scratch;
};

} // namespace

TEST_F(Qualification, ADwellOnTheResonanceDoesTheDamageOfItsCycles)
{
    const std::string dwell =
        "sine-life modes=m.csv sine.amplitude=3 sine.duration=60 sine.frequency=";
    const Results results = run(dwell + "100");
    EXPECT_THAT(valueOf(results, "damage"), within(6000.0 * std::pow(300.0, 4.0) / 1e16, 1e-9));
    checkWorking(results.working);
    EXPECT_THAT(warningsOf(run(dwell + "104")), HasSubstr("beside the mode"));
}

TEST_F(Qualification, AStrokeIsHalfItselfTimesTheFrequencySquared)
{
    // The crossover of MIL-STD-202's method 204: 0.06 in is 10 g at 57.1 Hz.
    scratch.write("p.csv", "frequency,amplitude,displacement\n10,,1.524\n57.1,,1.524\n");
    EXPECT_THAT(valueOf(calc("sine profile=p.csv"), "peak"), within(10.0, 1e-3));
}

TEST_F(Qualification, ACampaignSumsItsEventsOverTheirAxes)
{
    const double alone =
        valueOf(run("vibration-life modes=m.csv load_psd=load.csv duration=600"), "damage");
    EXPECT_THAT(valueOf(campaign("load.csv,z,600,,\n"), "damage"), within(alone, 1e-9));
    // Half the gain does a sixteenth of the damage, and 10 dB a hundred times.
    const Results all = campaign("load.csv,,600,2,\nload.csv,X,600,,10\n");
    EXPECT_THAT(valueOf(all, "damage"), within(alone * (2.0 + 102.0 / 16.0), 1e-9));
    EXPECT_EQ(valueOf(all, "worst_event"), 3.0);
    checkWorking(all.working);
    EXPECT_GE(valueOf(campaign("load.csv,Z,600,,\n", ""), "damage"), 0.999999 * alone);
    EXPECT_EQ(verdictOf(campaign("load.csv,Z,6e9,,\n"), "margin"), Verdict::Fail);
}

TEST_F(Qualification, ACampaignDropsNoEventQuietly)
{
    EXPECT_THAT(refusalOf([&] { campaign("load.csv,XY,600,,\n"); }),
                HasSubstr("must name each axis once"));
    EXPECT_THAT(refusalOf([&] { campaign("load.csv,X,,,\n"); }), HasSubstr("Give the time"));
}

TEST_F(Qualification, OfAJointReachesItsHolesAndItsBolts)
{
    const std::string curve = " sn.form=power sn.exponent=4 sn.coefficient=1e16 check_rainflow=no";
    Project project;
    const auto add = [&](const std::string& kind, const std::string& name,
                         const std::string& keys) {
        const ItemId id = project.add(
            {.kind = &kindCalled(kind), .name = name, .inputs = defaultInputs(kindCalled(kind))});
        std::vector<Assignment> assignments;
        std::ranges::transform(words(keys), std::back_inserter(assignments), parseAssignment);
        assign(project, id, assignments);
        const Outcome outcome = Evaluation(project).of(id);
        return outcome.results
                   ? *outcome.results
                   : throw std::runtime_error(outcome.problem.value().message.english());
    };
    project = exampleProject("bolted-plate");
    const auto joint = std::ranges::find(project.items(), &kindCalled("joint-vibration"),
                                         [](const auto& item) { return item->kind; });
    ASSERT_NE(joint, project.items().end());
    Item renamed = **joint;
    const std::string jointName = renamed.name = "Specimen";
    project.replace(renamed);
    scratch.write("h.csv", "joint\nSpecimen\n");
    const std::string loadName = project.at(std::get<ItemId>(renamed.inputs["load_psd"])).name;
    scratch.write("j.csv", "joint,duration\n\"" + jointName + "\",600\n");
    scratch.write("events.csv", "load,duration\n\"" + loadName + "\",600\n");
    const Results bolts = add("bolt-vibration", "Bolts",
                              "loads_from=joint axes=j.csv thread=m6 kf=3 preload=2000 "
                              "mean_correction=goodman ultimate_strength=800" +
                                  curve);
    scratch.write("b.csv", "joint\nBolts\n");
    const std::string from = "stress_from=joint kf_from=joint ";
    double worst = 0.0;
    for (std::size_t row = 0; row < std::get<ResultTable>(bolts.pane("bolts")->content).rows.size();
         ++row) {
        worst = std::max(worst, numberAt(bolts, "bolts", row, "dirlik_damage"));
    }
    EXPECT_THAT(
        valueOf(add("campaign", "Of bolts", from + "joints=b.csv events=events.csv" + curve),
                "damage"),
        within(worst, 0.01));

    const Results alone = add(
        "vibration-life", "Alone",
        from + fmt::format("'joint={}' 'load_psd={}' duration=600", jointName, loadName) + curve);
    EXPECT_THAT(
        valueOf(add("campaign", "Of holes", from + "joints=h.csv events=events.csv" + curve),
                "damage"),
        within(valueOf(alone, "damage"), 0.01));
    // Far under the first mode a sine and a slow pulse both act as a steady load.
    const std::string onBolts =
        from + "joint=Bolts sn.form=power sn.exponent=4 sn.coefficient=1e16 ";
    const double sine = valueOf(
        add("sine-life", "Sine", onBolts + "sine.frequency=1 sine.amplitude=5 sine.duration=60"),
        "peak_stress");
    EXPECT_THAT(valueOf(add("shock-life", "Shock",
                            onBolts + "pulse.shape=half-sine pulse.peak=5 pulse.width=0.5"),
                        "peak_stress"),
                within(sine, 0.03));
}

} // namespace jointlife::test

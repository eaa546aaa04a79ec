#include "jointlife/analyses/joint_vibration/joint_vibration.h"
#include "jointlife/analyses/registry.h"
#include "jointlife/joint/screw_threads.h"
#include "jointlife/project/editing.h"
#include "support/support.h"

namespace jointlife::test {
namespace {

class JointExample : public testing::Test {
protected:
    const Results& resultsOf(std::string_view name)
    {
        evaluation = Evaluation(project, evaluation);
        const Outcome& outcome = evaluation.of(project.find(name)->id);
        if (outcome.problem) {
            throw InputError(outcome.problem->message);
        }
        return *outcome.results;
    }

    const Results& joint() { return resultsOf("Joint model"); }

    Project project = exampleProject("bolted-plate");
    ItemId id = project.find("Joint model")->id;
    Evaluation evaluation;
};

} // namespace

TEST(JointVibration, MatchesCalculixOnACantilever)
{
    // CalculiX 2.20, S8R, 30 modes.
    const Scratch scratch;
    scratch.write("plate.csv", "name,x,y,z,length,width,thickness,modulus,poisson,density\nplate,0,"
                               "0,0,200,40,3,200000,0.3,7850\n");
    scratch.write("probe.csv", "plate,x,y\nplate,30,0\n");
    scratch.write("flat.csv", "20,0.1\n2000,0.1\n");
    const std::string line = "joint-vibration plates=plate.csv probes=probe.csv load_psd=flat.csv "
                             "damping=0.02 sn=304-steel ";
    const Results results = calc(line);
    for (std::size_t row = 0;
         const double frequency : {61.94, 387.44, 603.22, 792.76, 1085.19, 1844.64}) {
        EXPECT_THAT(numberAt(results, "modes", row++, "frequency"), within(frequency, 0.01));
    }
    EXPECT_THAT(numberAt(results, "probes", 0U, "stress_rms"), within(33.46, 0.01));
    EXPECT_THAT(warningsOf(calc(line + "mode_count=3")), HasSubstr("Resonances are missed"));
}

TEST_F(JointExample, HasThePapersModesAndCrackSite)
{
    EXPECT_THAT(numberAt(joint(), "modes", 0U, "frequency"), within(71.4, 0.03));
    EXPECT_THAT(numberAt(joint(), "modes", 1U, "frequency"), within(626.9, 0.03));
    EXPECT_EQ(std::get<std::string>(
                  cellAt(joint(), "holes",
                         static_cast<std::size_t>(valueOf(joint(), "critical_hole")) - 1, "name")),
              "1 in a");
    EXPECT_GT(checkWorking(joint().working), 15);
}

TEST_F(JointExample, ChangesLittleWhenTheMeshIsHalved)
{
    const double stress = valueOf(joint(), "stress_rms");
    project.setInput(id, "element_size", valueOf(joint(), "element_size") / 2.0);
    EXPECT_THAT(valueOf(joint(), "stress_rms"), within(stress, 0.03));
}

TEST_F(JointExample, KeepsItsModesAndAgreesWithTheLinkedLife)
{
    const auto model = std::any_cast<JointVibration>(joint().product).model;
    project.setInput(id, "damping", 0.05);
    project.setInput(project.find("Life under SL1")->id, "kf_from", "joint");
    const double life = valueOf(joint(), "life");
    EXPECT_EQ(std::any_cast<JointVibration>(joint().product).model, model);
    EXPECT_THAT(valueOf(resultsOf("Life under SL1"), "life"), within(life, 0.003));
}

TEST_F(JointExample, IsTheSameAsTables)
{
    const double life = valueOf(joint(), "life");
    editInput(project, id, "layout", "tables");
    EXPECT_EQ(project.at(id).inputs.table("fasteners").rows(), 4U);
    EXPECT_EQ(valueOf(joint(), "life"), life);
}

TEST_F(JointExample, TakesDampingFromAResponsesPeaks)
{
    // The sample has peaks at 90 Hz, too far from any mode, and at 560 Hz with 1.5 %.
    project.setInput(id, "mode_data", Table());
    editInput(project, id, "damping_from", "response");
    EXPECT_THAT(numberAt(joint(), "modes", 1U, "damping"), within(0.015, 0.03));
    EXPECT_THAT(warningsOf(joint()), HasSubstr("The peak at 90 Hz has no mode"));
}

TEST_F(JointExample, GivesItsFastenersToTheBolts)
{
    const ItemId bolts = addStarter(project, kindCalled("bolt-vibration"));
    project.setInput(bolts, "loads_from", "joint");
    project.setInput(bolts, "axes", Table(2, {id, 3600.0}));
    const double axial = numberAt(joint(), "fasteners", 0U, "axial_load");
    const double shear = numberAt(joint(), "fasteners", 0U, "shear_load");
    const Results& results = resultsOf("Bolts in vibration");
    EXPECT_THAT(
        numberAt(results, "cases", 0U, "stress_rms"),
        within(std::sqrt(squared(axial / 20.1) + 3.0 * squared(shear / 17.9)), 0.002)); // M6
    EXPECT_GT(numberAt(results, "cases", 0U, "dirlik_damage"), 0.0);
    EXPECT_THAT(warningsOf(results), HasSubstr("without the preload"));
}

TEST_F(JointExample, CanBeCancelledAndKeepsItsLastResult)
{
    const double life = valueOf(joint(), "life");
    project.setInput(id, "thickness_a", 3.5);
    std::stop_source stop;
    stop.request_stop();
    const Evaluation stopped(project, evaluation, {.progress = {stop.get_token()}});
    EXPECT_TRUE(stopped.of(project.find("Life under SL1")->id).problem->isCancelled);
    EXPECT_EQ(valueOf(*stopped.lastGood(id), "life"), life);
    EXPECT_TRUE(Evaluation(project, stopped).of(id).results);
}

TEST(Bolts, ReproduceTheActuatorPaper)
{
    const Project project = exampleProject("actuator-bolts");
    const Evaluation evaluation(project);
    const Results& stresses = *evaluation.of(project.find("By stresses")->id).results;
    const Results& loads = *evaluation.of(project.find("By loads")->id).results;
    for (std::size_t row = 0; const double damage : {6.68e-3, 0.231, 0.0829, 4.99e-3, 0.181, 0.0829,
                                                     1.43, 0.401, 1.16, 1.33, 0.401, 1.46}) {
        EXPECT_THAT(numberAt(stresses, "cases", row, "damage"), within(damage, 0.01));
        EXPECT_NEAR(numberAt(loads, "cases", row, "stress_rms"),
                    numberAt(stresses, "cases", row, "stress_rms"), 0.55);
        ++row;
    }
    EXPECT_EQ(valueOf(stresses, "failed"), 2.0);
    EXPECT_EQ(valueOf(loads, "failed"), 2.0);
    EXPECT_EQ(checkWorking(stresses.working), 2);
}

TEST(Bolts, TakeKfAndThePreload)
{
    const Scratch scratch;
    scratch.write("case.csv", "bolt,stress_rms,cycle_rate,duration\nA,20,100,1000\n");
    const std::string line = "bolt-vibration cases=case.csv sn.exponent=3 sn.coefficient=1e12 ";
    const double plain = 1e5 * (0.683 + 0.271 * 8.0 + 0.0433 * 27.0) * 8000.0 / 1e12;
    EXPECT_THAT(
        valueOf(calc(line + "kf=2 preload=20kN tensile_area=50 ultimate_strength=800"), "damage"),
        within(64.0 * plain, 1e-9));
    EXPECT_THAT(warningsOf(calc(line)), HasSubstr("greatly overstates"));
    EXPECT_THAT(refusalOf([&] { calc(line + "preload=1000 thread=m6"); }),
                HasSubstr("mean-stress rule"));
}

TEST(Threads, HaveTheStandardsStressAreas)
{
    const std::map<std::string_view, double> areas{{"m3", 5.03},
                                                   {"m6", 20.1},
                                                   {"m10", 58.0},
                                                   {"m12x1.25", 92.1},
                                                   {"m16", 157.0},
                                                   {"m24", 353.0},
                                                   {"10-32", 0.0200 * 645.16},
                                                   {"1/4-20", 0.0318 * 645.16},
                                                   {"1/2-13", 0.1419 * 645.16}};
    for (const auto& [key, area] : areas) {
        EXPECT_THAT(std::ranges::find(standardThreads(), key, &Thread::key)->tensileArea(),
                    within(area, 0.003))
            << key;
    }
}

} // namespace jointlife::test

#include "jointlife/analyses/registry.h"
#include "jointlife/project/assignments.h"
#include "jointlife/project/sharing.h"
#include "support/support.h"

namespace jointlife::test {
namespace {

class Dfr : public testing::Test {
protected:
    Results life(const std::string& levels, const std::string& keys) const
    {
        scratch.write("block.csv", "max,min,cycles\n" + levels);
        return calc("dfr-life spectrum=block.csv " + keys);
    }

    Results tested(const std::string& specimens, const std::string& keys = "") const
    {
        scratch.write("tests.csv", "stress,cycles,run_out\n" + specimens);
        return calc("dfr-test results=tests.csv " + keys);
    }

    Scratch scratch;
};

} // namespace

TEST_F(Dfr, ExamplesGiveThePapersFigures)
{
    const Project project = exampleProject("double-shear-dfr");
    const Evaluation evaluation(project);
    const auto of = [&](std::string_view name) {
        return *evaluation.of(project.find(name)->id).results;
    };
    EXPECT_NEAR(valueOf(of("Estimate 01"), "dfr"), 60.37, 0.01);
    EXPECT_NEAR(valueOf(of("Estimate 02, 03"), "dfr"), 88.95, 0.01);
    EXPECT_NEAR(numberAt(of("Tests 01"), "levels", 0U, "dfr"), 60.29, 0.02);
    EXPECT_NEAR(valueOf(of("Tests 01"), "dfr"), 68.72, 0.06);
    EXPECT_NEAR(valueOf(of("Tests 03"), "dfr"), 93.69, 0.02);
    EXPECT_THAT(warningsOf(of("Tests 01")), HasSubstr("134435 cycles) is suspect"));
    EXPECT_NEAR(valueOf(of("Fit to estimates"), "slope"), -152.6, 0.1);
    EXPECT_NEAR(valueOf(of("Fit to estimates"), "intercept"), 663.9, 0.3);
    EXPECT_GT(checkWorking(of("Tests 01").working), 15);
}

TEST_F(Dfr, EstimateTakesEitherEndRowOfAJoint)
{
    // Two rows between plates of equal stiffness share the load equally.
    const std::string joint = "dfr-estimate joint.rows=2 joint.shear=double joint.pitch=30 "
                              "joint.width=24 joint.diameter=6 joint.thickness_a=6 "
                              "joint.thickness_b=3 joint.modulus_a=70000 joint.modulus_b=70000 "
                              "joint.fastener_modulus=200000 joint.load=1000 ";
    EXPECT_THAT(valueOf(calc(joint), "psi"), within(0.691 - 0.609 * std::log10(2.0), 1e-9));
    EXPECT_THAT(valueOf(calc(joint + "plate=b"), "dfr"), within(121.0 * 0.691, 1e-9));
}

TEST_F(Dfr, EstimateReadsCurvesAndHonoursTheCutOff)
{
    scratch.write("c.csv", "name,ratio,value\nflush,0,1\nflush,0.8,0.6\n");
    const std::string line = "dfr-estimate psi=1 tables.c=c.csv c_row=flush ";
    EXPECT_THAT(valueOf(calc(line + "c_ratio=0.4"), "dfr"), within(0.8 * 121.0, 1e-12));
    EXPECT_THAT(refusalOf([&] { calc(line); }), HasSubstr("give the ratio"));
    EXPECT_THAT(valueOf(calc(line + "c_ratio=0.4 cutoff=90"), "dfr"), within(90.0, 1e-12));
    const Results single =
        calc("dfr-estimate load_ratio=0.5 pitch=24 diameter=6 thickness=3 shear=single details=2");
    EXPECT_THAT(warningsOf(single),
                testing::AllOf(HasSubstr("double shear"), HasSubstr("No cut-off"),
                               HasSubstr("unconfirmed")));
    EXPECT_EQ(checkWorking(single.working), 5);
}

TEST_F(Dfr, TestsSayWhatTheyCannotRate)
{
    EXPECT_THAT(refusalOf([&] { tested("90,1e6,yes\n90,1e6,yes\n"); }), HasSubstr("only run-outs"));
    EXPECT_THAT(refusalOf([&] { tested("90,1e5,no\n110,2e5,no\n"); }), HasSubstr("do not fall"));
    EXPECT_THAT(refusalOf([&] { tested("600,1e5,no\n"); }), HasSubstr("σm0"));
    EXPECT_THAT(warningsOf(tested("90,2e7,no\n60,5e7,yes\n")),
                testing::AllOf(HasSubstr("single specimen"), HasSubstr("left out"),
                               HasSubstr("far from 1e5")));
}

TEST_F(Dfr, ATestedRatingGivesBackTheTestsLifeAtAnyRatio)
{
    const Results tests = tested("80,3e5,no\n80,4e5,no\n", "stress_ratio=-0.5");
    EXPECT_THAT(
        valueOf(life("80,-40,1\n", fmt::format("dfr={}", valueOf(tests, "dfr"))), "life_cycles"),
        within(numberAt(tests, "levels", 0U, "reliable_life"), 1e-9));
}

TEST_F(Dfr, TheCheckSheetsAnswersGiveExactlyTheRequiredLife)
{
    const std::string keys = " spectrum.flights=10 reliability=99% transverse_ratio=0.3 ";
    const std::string block = "110,-30,10\n90,50,200\n";
    const Results sheet = life(block, "dfr=100 required_flights=20000 life_factor=1.5" + keys);
    EXPECT_GT(checkWorking(sheet.working), 18);
    EXPECT_THAT(valueOf(life(block, fmt::format("dfr={}", valueOf(sheet, "required_dfr")) + keys),
                        "life_flights"),
                within(30000.0, 1e-9));
    const double allowable = valueOf(sheet, "allowable_stress");
    EXPECT_THAT(valueOf(life(fmt::format("{},{},1\n", allowable, -allowable * 30.0 / 110.0),
                             "dfr=100" + keys),
                        "life_cycles"),
                within(valueOf(sheet, "equivalent_cycles"), 1e-9));
    EXPECT_EQ(valueOf(sheet, "margin") > 0.0, valueOf(sheet, "life_flights") > 30000.0);
}

TEST_F(Dfr, ASequenceIsCountedAsARepeatingFlight)
{
    scratch.write("flight.csv", "value\n-20\n100\n60\n90\n60\n90\n0\n");
    EXPECT_THAT(valueOf(calc("dfr-life dfr=90 spectrum.sequence=flight.csv"), "life_blocks"),
                within(valueOf(life("100,-20,1\n90,60,2\n", "dfr=90"), "life_blocks"), 1e-12));
}

TEST_F(Dfr, LifeSaysWhereTheEquationsEnd)
{
    EXPECT_THAT(refusalOf([&] { life("320,300,1\n", "dfr=100"); }), HasSubstr("at or over σm0"));
    EXPECT_THAT(refusalOf([&] { life("90,0,1\n", "dfr=100 transverse_ratio=-1.2"); }),
                HasSubstr("larger than the main"));
    EXPECT_THAT(warningsOf(life("90,0,1\n", "rating.psi=0.7 material=titanium")),
                HasSubstr("base is for “aluminium"));
    const Results pressed = life("-10,-90,1\n", "dfr=100 required_flights=1000");
    EXPECT_TRUE(std::isinf(valueOf(pressed, "life_cycles")));
    EXPECT_THAT(warningsOf(pressed), HasSubstr("wholly compressive"));
    EXPECT_THAT(valueOf(life("90,5.4,1\n", "dfr=90 reliability=50%"), "life_cycles"),
                within(1e5 * 2.1013 * 0.91244, 1e-4)); // the median is β·(ln 2)^¼
}

TEST_F(Dfr, TablesPassFromOneProjectToAnother)
{
    scratch.write("a.csv", "name,value,source\nours,0.9,Company manual\n");
    Project project;
    const ItemId id = addDefault(project, kindCalled("dfr-tables"));
    assign(project, id, {{"a", "a.csv"}});
    scratch.write("company.jlife", sharedText(project.at(id)));
    const ItemId copy = importShared(project, "company.jlife").at(0);
    EXPECT_TRUE(copy != id && project.at(copy).inputs == project.at(id).inputs);
    EXPECT_THAT(valueOf(calc("dfr-estimate psi=1 tables=company.jlife a_row=ours"), "dfr"),
                within(0.9 * 121.0, 1e-12));
    EXPECT_THAT(refusalOf([] { calc("notch kt=3 tables=company.jlife"); }),
                HasSubstr("no ssf-tables"));
}

} // namespace jointlife::test

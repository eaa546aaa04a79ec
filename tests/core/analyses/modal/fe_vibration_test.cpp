#include "jointlife/analyses/registry.h"
#include "jointlife/base/files.h"
#include "jointlife/base/text.h"
#include "jointlife/modal/solver_results.h"
#include "jointlife/project/assignments.h"
#include "jointlife/project/project_file.h"
#include "jointlife/project/source_files.h"
#include "support/calculix.h"
#include "support/cantilever_deck.h"
#include "support/support.h"

#include <numbers>
#include <regex>

namespace jointlife::test {

namespace {

class OwnModel : public testing::Test {
protected:
    OwnModel() { scratch.write("load.csv", "frequency,psd\n20,0.04\n400,0.04\n"); }

    static void solve(const CantileverDeck& deck = {})
    {
        ASSERT_FALSE(solveWithCalculix(deck.text()).empty())
            << "ccx, from the package calculix-ccx, did not solve the deck";
    }

    static Results run(const std::string& keys = "units=mm-N",
                       const std::string& files = "results=joint.frd,joint.dat")
    {
        return calc("fe-vibration load_psd=load.csv damping=0.01 check_rainflow=no sn.form=power "
                    "sn.exponent=5 sn.coefficient=1e14 " +
                    files + " " + keys);
    }

    /// Two modes of one eigenvalue on a triangle, as MSC prints them. Each has Γ = 0.01 along z.
    void writeNastran() const
    {
        scratch.write(
            "m.bdf",
            "SOL 103\nCEND\nSTRESS=ALL\nBEGIN "
            "BULK\nGRID,1,,0.,0.,0.,7\nGRID,2,,9.,0.,0.\nGRID,3,,0.,9.,0.\n"
            "CORD2R,7,,0.,0.,0.,0.,1.,0.\n,0.,0.,1.\nCTRIA3,8,4,1,2,3\nPSHELL,4,1,1.\nENDDATA\n");
        const auto page = [](const std::string& rest) {
            return "1   JOB      PAGE 1\n \n0\n" + rest;
        };
        const auto ofMode = [&](const std::string& rest) {
            return page("      EIGENVALUE =  3.947842E+05\n" + rest);
        };
        const std::string support =
            ofMode("     F O R C E S   O F   S I N G L E - P O I N T   C O N S T R A I N T\n      "
                   "1      G  -3.947842E+03  0.0  0.0  0.0  0.0  0.0\n");
        const auto stress = [&](const char* title, double value) {
            return ofMode(
                fmt::format("     {}   I N   T R I A N G U L A R   E L E M E N T S\n0   8  "
                            "-5.0E-01  1.0E+00  0.0  0.0  0.0  1.0E+00  0.0  1.0E+00\n"
                            "        5.0E-01  {:.1E}  0.0  0.0  0.0  1.0E+00  0.0  1.0E+00\n",
                            title, value));
        };
        scratch.write("m.f06",
                      page("     R E A L   E I G E N V A L U E S\n  1  1  3.947842E+05  "
                           "6.283185E+02  1.0E+02  1.0E+00  3.947842E+05\n"
                           "  2  2  3.947842E+05  6.283185E+02  1.0E+02  1.0E+00  3.947842E+05\n") +
                          support + support + stress("S T R A I N S", 9e9) +
                          stress("S T R E S S E S", 3e3) + stress("S T R E S S E S", 1e3) +
                          "1     * * * END OF JOB * * *\n");
    }

    static constexpr const char* nastranFiles = "model=m.bdf results=m.f06";
    Scratch scratch;
};

double outerAreaOf(const ModalResults& results)
{
    double area = 0.0;
    for (const auto& [a, b, c, d] : results.faces) {
        const auto at = [&](int outer) { return results.positionOf({results.outerNodes[outer]}); };
        area += 0.5 * (at(c) - at(a)).cross(at(d) - at(b)).length();
    }
    return area;
}

} // namespace

TEST_F(OwnModel, OfEveryElementHasTheRootStressOfBeamTheory)
{
    // Euler's first mode bears 0.8907 of the static moment of 1 g, and Miles gives its response.
    const double frequency = 3.516 / (2.0 * std::numbers::pi * 4e4) * std::sqrt(2e5 * 3.0 / 8e-9);
    const double rms = 0.8907 * 3.0 * 8e-9 * 9806.65 * 4e4 / 6.0 *
                       std::sqrt(std::numbers::pi / 2.0 * frequency * 50.0 * 0.04);
    for (const std::string element : {"C3D20R", "C3D15", "C3D10", "C3D8", "C3D6", "C3D4"}) {
        solve({element});
        EXPECT_THAT(outerAreaOf(readCalculixModes("joint.frd", "joint.dat")),
                    within(2.0 * (200.0 * 18.0 + 72.0), 1e-6))
            << element;
        // The linear ones are far too stiff in bending.
        if (element.size() > 4) {
            EXPECT_THAT(valueOf(run(), "stress_rms"), within(rms, 0.04)) << element;
        } else {
            EXPECT_THAT(warningsOf(run()), HasSubstr("Linear elements")) << element;
        }
    }
}

TEST_F(OwnModel, DoubtsATotalMassThatDiffersBetweenTheAxes)
{
    solve();
    scratch.write("joint.dat",
                  std::regex_replace(readFile("joint.dat"),
                                     std::regex(R"((T O T A L   E F F[\s\S]*?)0\.\d+E-\d+)"),
                                     "$010.5000000E-02"));
    EXPECT_THAT(warningsOf(run()), HasSubstr("between the axes"));
}

TEST_F(OwnModel, DoubtsADeckWhoseThicknessChangedAfterSolving)
{
    writeNastran();
    EXPECT_THAT(warningsOf(run("units=mm-N", nastranFiles)),
                testing::Not(HasSubstr("at the faces")));
    scratch.write("m.bdf", replaced(readFile("m.bdf"), "PSHELL,4,1,1.", "PSHELL,4,1,1.2"));
    EXPECT_THAT(warningsOf(run("units=mm-N", nastranFiles)), HasSubstr("not at the faces"));
}

TEST_F(OwnModel, IsTheSameInBinaryInOtherUnitsAndWithLongExponents)
{
    solve();
    const Results plain = run();
    const double life = valueOf(plain, "life");
    checkWorking(plain.working);
    for (const std::string criterion : {"max-normal", "max-shear"}) {
        EXPECT_THAT(valueOf(run("units=mm-N criterion=" + criterion), "life"), within(life, 0.01));
    }
    scratch.write("joint.frd", std::regex_replace(
                                   readFile("joint.frd"),
                                   std::regex(R"( ?(-?\d\.\d{5}E[+-])(\d\d)(?!\d\d))"), "$010$2"));
    EXPECT_THAT(valueOf(run(), "life"), within(life, 1e-9));
    solve({.output = "*NODE OUTPUT\nU\n*ELEMENT OUTPUT\nS\n"});
    EXPECT_THAT(valueOf(run(), "life"), within(life, 1e-3));
    solve({.unit = 1000.0});
    const Results inMetres = run("units=m-N");
    EXPECT_THAT(valueOf(inMetres, "life"), within(life, 1e-3));
    EXPECT_THAT(numberAt(inMetres, "modes", 0U, "effective_mass"), within(0.6131 * 0.1152, 0.01));
}

TEST_F(OwnModel, SumsItsAxesAndKeepsToItsGroups)
{
    solve();
    const auto rateAlong = [](const std::string& axis) {
        return 1.0 / valueOf(run("units=mm-N direction=" + axis), "life");
    };
    const double life = 1.0 / rateAlong("z");
    EXPECT_THAT(rateAlong("each"), within(rateAlong("x") + rateAlong("y") + 1.0 / life, 0.01));
    scratch.write("g.csv", "ids,kf\n1-99999,2\n");
    EXPECT_THAT(valueOf(run("units=mm-N groups=g.csv"), "life"), within(life / 32.0, 1e-6));
    scratch.write("g.csv", "properties,kf\n5,2\n");
    EXPECT_THAT(refusalOf([] { run("units=mm-N groups=g.csv"); }),
                HasSubstr("No part of the model"));
    scratch.write("b.csv", "x,y,z,radius\n0,6,3,30\n");
    const Results clear = run("units=mm-N left_out=b.csv");
    EXPECT_EQ(numberAt(clear, "hot_spots", 0U, "x"), 30.0);
    EXPECT_THAT(warningsOf(clear), HasSubstr("The shortest life among them"));
}

TEST_F(OwnModel, SaysWhatToChange)
{
    solve({.output = "*NODE FILE\nU\n"});
    EXPECT_THAT(refusalOf([] { run(); }), HasSubstr("*EL FILE with S"));
    const std::string first = readFile("joint.dat");
    solve({.isHeld = false});
    EXPECT_THAT(refusalOf([] { run(); }), HasSubstr("the model is loose"));
    solve({"C3D8"});
    const std::string whole = readFile("joint.frd");
    scratch.write("joint.frd", whole.substr(0, whole.rfind("    1PSTEP")));
    EXPECT_THAT(refusalOf([] { run(); }), HasSubstr("cut off"));
    scratch.write("joint.frd", whole);
    scratch.write("joint.dat", first);
    EXPECT_THAT(refusalOf([] { run(); }), HasSubstr("do not match"));
}

TEST_F(OwnModel, OfNastranAddsModesOfOneFrequencyInStep)
{
    writeNastran();
    const double gain = 0.01 * 9806.65 * 4e3 / 3.947842e5;
    EXPECT_THAT(numberAt(run("units=mm-N", nastranFiles), "elements", 0U, "stress_rms"),
                within(gain * std::sqrt(std::numbers::pi / 2.0 * 100.0 * 50.0 * 0.04), 0.005));
    scratch.write("m.bdf", replaced(readFile("m.bdf"), "CTRIA3,8", "CTRIA3,9"));
    EXPECT_THAT(refusalOf([] { run("units=mm-N", nastranFiles); }), HasSubstr("belong to another"));
}

TEST_F(OwnModel, ThatIsDamagedGivesALifeOrANamedRefusal)
{
    solve({"C3D8"});
    writeNastran();
    std::mt19937 random(19);
    for (const std::string file : {"joint.frd", "joint.dat", "m.f06"}) {
        const std::string whole = readFile(file);
        int refused = 0;
        for (int trial = 0; trial < fuzzTrials(60); ++trial) {
            scratch.write(file, damaged(whole, random));
            refused += refusalOf([&] {
                           file == "m.f06" ? run("units=mm-N", nastranFiles) : run();
                       }) == "(accepted)"
                           ? 0
                           : 1;
        }
        scratch.write(file, whole);
        EXPECT_GT(refused, 0) << file;
    }
}

TEST_F(OwnModel, IsDroppedOnAProjectKeptInItAndTakesOtherLoads)
{
    solve();
    Project project;
    const ItemId model = addSourceFiles(project, {"joint.frd"}, {});
    project.setInput(model, "units", "mm-N");
    const Item& map = *project.find("Your model on a shaker");
    project.setInput(map.id, "damping", 0.01);
    const std::string saved = projectBytes({project}, Evaluation(project));
    std::filesystem::remove("joint.frd");
    project = parseProject(saved).project;
    const double frequency = valueOf(*Evaluation(project).of(model).results, "first_frequency");
    const ItemId sine = addDefault(project, kindCalled("sine-life"));
    assign(project, sine,
           {{"stress_from", "joint"},
            {"joint", "Your model on a shaker"},
            {"sn", "2024-T3"},
            {"sine.frequency", formatNumber(frequency, 9)},
            {"sine.amplitude", "1"},
            {"sine.duration", "60"}});
    EXPECT_THAT(valueOf(*Evaluation(project).of(sine).results, "peak_stress"),
                within(50.0 * 0.8907 * 3.0 * 8e-9 * 9806.65 * 4e4 / 6.0, 0.02));
}

TEST_F(OwnModel, NeverPassesInWrongUnits)
{
    solve();
    EXPECT_THAT(warningsOf(run()), testing::Not(HasSubstr("units look wrong")));
    for (const std::string units : {"in-lbf", "m-N", "mm-kN"}) {
        const Results results = run("duration=1s units=" + units);
        EXPECT_THAT(warningsOf(results), HasSubstr("units look wrong")) << units;
        EXPECT_NE(verdictOf(results, "margin"), Verdict::Pass) << units;
    }
}

} // namespace jointlife::test

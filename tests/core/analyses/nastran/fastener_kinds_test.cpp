#include "jointlife/base/files.h"
#include "jointlife/base/text.h"
#include "support/nastran_holes.h"
#include "support/nastran_sheet.h"

namespace jointlife::test {

namespace {

/// MYSTRAN's results for strips with one fastener each, whose loads follow from statics.
Results strips(const std::string& keys = "")
{
    return calc(fmt::format("nastran-holes 'model={}' 'results={}' units=mm-N diameter=5 {}",
                            sourcePath("tests/data/fastener-kinds.bdf").string(),
                            sourcePath("tests/data/fastener-kinds.f06").string(), keys));
}

class FastenerKinds : public Holes {
protected:
    /// With these cards in place of the CBUSH, whose rows become those of a constraint.
    Results tiedBy(const std::string& cards, const std::string& more = "") const
    {
        write({});
        scratch.write("m.bdf", replaced(readFile("m.bdf"), "CBUSH,1,8,104,154,,,,0", cards));
        scratch.write("m.f06",
                      replaced(replaced(readFile("m.f06"), "1    BUSH    ", "     F-OF-MPC"),
                               "1                                        * * *",
                               more + "1   * * *"));
        return run("required_flights=10");
    }

    Results with(const std::string& cards, const std::string& keys = "") const
    {
        write({});
        scratch.write("m.bdf", replaced(readFile("m.bdf"), "ENDDATA", cards + "\nENDDATA"));
        return run("required_flights=10 " + keys);
    }
};

} // namespace

TEST_F(FastenerKinds, AllGiveTheLoadsOfStatics)
{
    const Results results = strips();
    EXPECT_EQ(valueOf(results, "fasteners"), 7.0);
    EXPECT_EQ(valueOf(results, "one_ended_fasteners"), 1.0);
    EXPECT_EQ(valueOf(results, "rated_holes"), 14.0);
    EXPECT_LT(valueOf(results, "residual"), 1e-5);
    for (const int grid : {1001, 1002, 2116, 2310, 3116, 3310, 5001, 5125, 6310, 7310}) {
        EXPECT_NEAR(loadAt(results, grid, 1, "pin_load"), 1000.0, 0.01) << grid;
        EXPECT_NEAR(loadAt(results, grid, 1, "reference_stress"), 1000.0 / 30.0, 0.01) << grid;
        EXPECT_NEAR(loadAt(results, grid, 2, "axial_load"), 10.0, 1e-3) << grid;
    }
    EXPECT_NEAR(loadAt(results, 6116, 1, "pin_load"), 500.0, 0.01);
    EXPECT_NEAR(loadAt(results, 6516, 1, "pin_load"), 500.0, 0.01);
    EXPECT_EQ(rankedValue(results, 3116, "fastener"), 3.0);
    for (const int grid : {4001, 4002}) {
        EXPECT_NEAR(rankedValue(results, grid, "diameter"), 6.0, 1e-3);
        EXPECT_NEAR(loadAt(results, grid, 1, "reference_stress"), 1000.0 / 28.0, 0.01);
    }
    EXPECT_THAT(warningsOf(results), testing::Not(HasSubstr("inside the region")));
}

TEST_F(FastenerKinds, BendAsBeamsDo)
{
    const Results results = strips("hole=2116");
    // The held strip has the load times the plates' offset, and both have 10 N times 40 mm.
    for (const int grid : {1001, 2116, 3116, 5125}) {
        EXPECT_THAT(loadAt(results, grid, 1, "bending_stress"), within(6.0 * 2000.0 / 60.0, 1e-4))
            << grid;
    }
    for (const int grid : {1001, 1002, 2116, 2310, 3310, 5125, 7310}) {
        EXPECT_THAT(loadAt(results, grid, 2, "bending_stress"), within(6.0 * 400.0 / 60.0, 0.05))
            << grid;
    }
    EXPECT_NEAR(loadAt(results, 2310, 1, "bending_stress"), 0.0, 0.01);
    const Results byHand = calc("ssf diameter=5 width=20 thickness=2 pin_load=1000 bypass_load=0 "
                                "bending_stress=200 hole_filling=bolt");
    EXPECT_THAT(rankedValue(results, 2116, "ssf"), within(valueOf(byHand, "ssf"), 0.002));
    EXPECT_THAT(rankedValue(strips("bending=no"), 2116, "ssf"),
                within(rankedValue(results, 2310, "ssf"), 0.002));
    checkWorking(results.working);
}

TEST_F(FastenerKinds, ThatFailBySsfDoNotPassByDfr)
{
    const Results results = strips("ids=2 required_flights=200000");
    EXPECT_GT(valueOf(results, "margin"), 0.0);
    EXPECT_EQ(verdictOf(results, "margin"), Verdict::None);
    EXPECT_THAT(warningsOf(results), HasSubstr("By SSF, hole 2116 does not last"));
}

TEST_F(FastenerKinds, AMedianLifeNeedsItsScatterFactor)
{
    const double median = valueOf(strips("ids=2"), "ssf_life_flights");
    const auto warningsAt = [&](double times) {
        return warningsOf(
            strips("ids=2 required_flights=" + std::to_string(std::lround(median / times))));
    };
    EXPECT_THAT(warningsAt(3.9), HasSubstr("a scatter factor of 4, so nothing passes"));
    EXPECT_THAT(warningsAt(4.1), testing::Not(HasSubstr("a scatter factor of 4")));
}

TEST_F(FastenerKinds, TakeTheirGroupsAndMaterials)
{
    const Results plain = strips();
    EXPECT_THAT(warningsOf(plain), HasSubstr("Material 2 of the deck has a modulus of 200000"));
    scratch.write(
        "groups.csv",
        "ids,properties,diameter,a,alpha,sn\n2,,8,,,\n,8,,0.5,1.2,7075-t6-family\n99,,4,,,\n");
    const Results grouped = strips("groups=groups.csv hole=3310");
    EXPECT_NEAR(loadAt(grouped, 2310, 1, "reference_stress"), 1000.0 / 24.0, 0.01);
    EXPECT_THAT(rankedValue(grouped, 3310, "dfr"),
                within(0.5 * rankedValue(plain, 3310, "dfr"), 1e-3));
    const Results alone = strips("ids=3 alpha=1.2 sn=7075-t6-family");
    EXPECT_EQ(rankedValue(grouped, 3116, "ssf_life_flights"),
              rankedValue(alone, 3116, "ssf_life_flights"));
    EXPECT_EQ(rankedValue(grouped, 1001, "ssf_life_flights"),
              rankedValue(plain, 1001, "ssf_life_flights"));
    EXPECT_THAT(warningsOf(grouped), HasSubstr("row 3 has no fastener"));
    checkWorking(grouped.working);

    scratch.write("materials.csv", "id,material\n1,7075-t6\n");
    const Results mapped = strips("materials=materials.csv");
    const Results whole = strips("properties_from=material plate_material=7075-t6");
    EXPECT_EQ(rankedValue(mapped, 1001, "ssf_life_flights"),
              rankedValue(whole, 1001, "ssf_life_flights"));
    EXPECT_NE(rankedValue(mapped, 1001, "ssf_life_flights"),
              rankedValue(plain, 1001, "ssf_life_flights"));
    EXPECT_EQ(rankedValue(mapped, 6310, "ssf_life_flights"),
              rankedValue(plain, 6310, "ssf_life_flights"));
}

TEST_F(FastenerKinds, OfEveryTieAreRatedFromThePlatesOwnBalance)
{
    const std::string loose = "GRID,1,,40.,10.,.5\nGRID,2,,40.,10.,1.5\n";
    for (const std::string& rivet : std::vector<std::string>{
             "RBE2,77,104,123456,154", "RBAR,77,104,154,123456", "CBUSH1D,77,3,104,154",
             "MPC,77,104,1,1.,154,1,-1.\nMPC,77,104,2,1.,154,2,-1.",
             "RBE1,77,104,123456\n,UM,154,123", "CGAP,77,3,104,154",
             "GENEL,77,,104,1,154,1\n,K,1.,-1.,1.",
             loose + "RBAR,77,104,1,123456\nRBE2,78,1,123,2\nRBAR,79,2,154,123456"}) {
        const Results results = tiedBy(rivet);
        EXPECT_EQ(verdictOf(results, "margin"), Verdict::Pass) << rivet;
        EXPECT_EQ(valueOf(results, "fasteners"), 1.0) << rivet;
        EXPECT_NEAR(valueOf(results, "pin_load"), 1000.0, 1e-3) << rivet;
        EXPECT_NEAR(numberAt(results, "ranking", 0U, "reference_stress"), 100.0, 1e-3) << rivet;
    }
}

TEST_F(FastenerKinds, ThatAreNotRatedKeepTheMarginFromPassing)
{
    const std::string far =
        "GRID,1,,900.,0.,0.\nGRID,2,,910.,0.,0.\nGRID,3,,900.,9.,0.\nCTRIA3,5,1,1,2,3\n";
    for (const std::string& connector : std::vector<std::string>{
             "RBE2,77,100,123456,150", far + "RBE2,77,100,123456,1", "CSEAM,77,3",
             "CBAR,77,3,100,152", "CFAST,77,3,PROP,1,1\n,500.,0.,0.", "BEGIN SUPER = 77\nGRID,1"}) {
        EXPECT_EQ(verdictOf(with(connector), "margin"), Verdict::None) << connector;
    }
    // Within one plate, and with a component that reads like a grid of the other.
    for (const char* other :
         {"RBE2,77,100,123456,101,102", "RBE3,77,,100,156,1.,156,101,102", "CELAS2,77,1.,100,1"}) {
        EXPECT_EQ(verdictOf(with(other), "margin"), Verdict::Pass) << other;
    }
    EXPECT_EQ(verdictOf(with("RBE2,77,100,123456,150", "ids=1"), "margin"), Verdict::Pass);
}

TEST_F(FastenerKinds, ThatTieAMassIntoAPlateAreListed)
{
    const int inner = SolvedSheet{.fasteners = {{30.0, 10.0}}}.write("s.bdf", "s.f06");
    SolvedSheet{.fasteners = {{80.0, 10.0}}}.write("s.bdf", "s.f06");
    scratch.write("s.bdf",
                  fmt::format("GRID,900001,,30.,10.,-40.\nRBE2,77,900001,123456,{}\n", inner) +
                      readFile("s.bdf"));
    const Results results =
        calc("nastran-holes model=s.bdf results=s.f06 units=mm-N diameter=5 required_flights=10");
    EXPECT_EQ(valueOf(results, "unrated_connectors"), 1.0);
    EXPECT_EQ(verdictOf(results, "margin"), Verdict::None);
}

TEST_F(FastenerKinds, NearAnEdgeDoNotPass)
{
    const auto at = [](double end, double diameter) {
        SolvedSheet{.mesh = 2.5, .fasteners = {{120.0 - end, 10.0}}}.write("s.bdf", "s.f06");
        return calc(fmt::format(
            "nastran-holes model=s.bdf results=s.f06 units=mm-N diameter={} required_flights=10",
            diameter));
    };
    EXPECT_EQ(verdictOf(at(10.0, 5.0), "margin"), Verdict::Pass);
    EXPECT_EQ(verdictOf(at(7.5, 5.0), "margin"), Verdict::None);
    EXPECT_EQ(valueOf(at(2.5, 6.0), "rated_holes"), 0.0);
}

TEST_F(FastenerKinds, AreNoWiderForANeighbourAlongTheLoad)
{
    for (const double next : {70.0, 75.0, 80.0, 85.0}) {
        const int grid =
            SolvedSheet{.width = 80.0, .mesh = 5.0, .fasteners = {{50.0, 40.0}, {next, 40.0}}}
                .write("s.bdf", "s.f06");
        const Results results =
            calc("nastran-holes model=s.bdf results=s.f06 units=mm-N diameter=5");
        EXPECT_NEAR(loadAt(results, grid, 1, "width"), 20.0, 1e-6) << next;
    }
}

TEST_F(FastenerKinds, OnTheMeshsEdgeTakeNoPitchOverTheirSpacing)
{
    const int grid =
        SolvedSheet{.width = 60.0, .fasteners = {{120.0, 30.0}, {120.0, 10.0}, {120.0, 50.0}}}
            .write("s.bdf", "s.f06");
    EXPECT_NEAR(
        loadAt(calc("nastran-holes model=s.bdf results=s.f06 units=mm-N diameter=5 pitch=40"), grid,
               1, "width"),
        20.0, 1e-6);
}

TEST_F(FastenerKinds, TakeTheThinnerOfTwoProperties)
{
    const Results results = with("PSHELL,1,1,4.");
    EXPECT_NEAR(rankedValue(results, 104, "reference_stress"), 100.0, 1e-3);
    EXPECT_THAT(warningsOf(results), HasSubstr("Property 1 is defined twice"));
}

TEST_F(FastenerKinds, TellTheirViewsOfAWorseHole)
{
    const auto warningsAt = [](int hole) {
        return warningsOf(calc(fmt::format(
            "strain-life hole_from=nastran 'holes.model={}' 'holes.results={}' holes.units=mm-N "
            "holes.diameter=5 holes.ids=2 holes.hole={} own_en.library=2024-t351",
            sourcePath("tests/data/fastener-kinds.bdf").string(),
            sourcePath("tests/data/fastener-kinds.f06").string(), hole)));
    };
    EXPECT_THAT(warningsAt(2310), HasSubstr("hole 2116 is worse"));
    EXPECT_THAT(warningsAt(2116), testing::Not(HasSubstr("is worse")));
}

TEST_F(FastenerKinds, OnPatchesTakeTheirElementForces)
{
    const std::string fast = "PFAST,8,.5\nCFAST,1,8,ELEM,1000101,1000151\n,40.,10.,1.";
    const auto table = [](const char* card, const char* values) {
        return fmt::format(
            "1\n\n0{:108}SUBCASE 1\n      F O R C E S   I N   E L E M E N T S   ( {} )\n"
            "  ELEMENT-ID\n          1 {}\n",
            "", card, values);
    };
    const Results fromF06 = tiedBy(fast, table("C F A S T", "77. 600. -800. 0. 0. 0."));
    EXPECT_NEAR(valueOf(fromF06, "pin_load"), 1000.0, 1e-3);
    EXPECT_NEAR(numberAt(fromF06, "ranking", 0U, "diameter"), 0.5, 1e-9);
    EXPECT_THAT(warningsOf(fromF06), HasSubstr("not been checked against a solver"));
    Patches().writeOp2("m.op2", {.fastenerShear = 990.0});
    EXPECT_NEAR(valueOf(run("", "m.op2"), "pin_load"), 990.0, 1e-3);
    for (const char* weld : {"CWELD,1,8,,ALIGN,104,154", "CWELD,1,8,104,ELEMID\n,1000101,1000151",
                             "CWELD,1,8,,ELPAT\n,1000101,1000151\n,40.,10.,1."}) {
        EXPECT_NEAR(
            valueOf(tiedBy(weld, table("C W E L D P", "1. 2. 3. 4. 420. 560. 77. 0.")), "pin_load"),
            700.0, 1e-3)
            << weld;
    }
}

TEST_F(FastenerKinds, InALaminateHaveLoadsAndNoLife)
{
    for (const char* property : {"PCOMP,1,,,,,,,SYM\n,1,.25,0.,,,,45.\n,1,.5,90.",
                                 "PSHELL,1,5,2.\nMAT8,5", "PCOMPG,1\n,7,1,.5\n,8,1,1.5"}) {
        write({});
        scratch.write("m.bdf", replaced(readFile("m.bdf"), "PSHELL,1,1,2.", property));
        const Results results = run();
        EXPECT_NEAR(rankedValue(results, 104, "reference_stress"), 100.0, 1e-3) << property;
        EXPECT_FALSE(results.value("life_flights") || results.value("ssf_life_flights"));
        EXPECT_THAT(warningsOf(results), HasSubstr("laminate"));
    }
}

TEST_F(FastenerKinds, InQuadraticShellsHaveTheStressOfTheSheet)
{
    // Four shells of 10 mm under 150 N/mm, whose edges share a load as 1, 4 and 1.
    std::string deck = "PSHELL,1,1,2.\nCBUSH,1,8,23\n";
    std::map<int, std::string> rows;
    const auto addRow = [&](int grid, const std::string& element, const char* source,
                            double force) {
        rows[grid] += fmt::format(" {:10}{:>14}    {:<12}{:15.6E}", grid, element, source, force) +
                      fmt::format("   {0:15}{0:15}{0:15}{0:15}{0}\n", "0.0");
    };
    for (const int first : {1, 3, 21, 23}) {
        deck += fmt::format("CQUAD8,{},1", 100 + first);
        for (const int step : {0, 20, 22, 2, 10, 21, 12, 1}) {
            deck += fmt::format(",{}", first + step);
            const int side = 1 - step / 10;
            addRow(first + step, std::to_string(100 + first), "QUAD8",
                   250.0 * side * (step % 10 == 1 ? 4 : 1));
        }
        deck += "\n";
    }
    std::string f06 = "1\n\n0\n\n   G R I D   P O I N T   F O R C E   B A L A N C E\n";
    for (const auto& [grid, ignored] : std::map(rows)) {
        deck += fmt::format("GRID,{},,{}.,{}.\n", grid, grid / 10 * 5, (grid % 10 - 1) * 5);
        const std::array shares{250.0, 1000.0, 500.0, 1000.0, 250.0};
        const int side = (grid / 10 - 2) / 2;
        addRow(grid, "", "APP-LOAD", side * shares.at(grid % 10 - 1));
        addRow(grid, "", "*TOTALS*", 0.0);
        f06 += rows[grid];
    }
    scratch.write("m.bdf", deck);
    scratch.write("m.f06", f06 + "1 * * * END OF JOB * * *\n");
    const Results results = run();
    EXPECT_NEAR(rankedValue(results, 23, "reference_stress"), 3000.0 / 30.0, 1e-3);
    EXPECT_LT(valueOf(results, "residual"), 1e-6);
}

} // namespace jointlife::test

#include "jointlife/analyses/hole/hole_stress.h"
#include "jointlife/joint/free_body.h"
#include "support/support.h"

namespace jointlife::test {
namespace {

constexpr const char* oneHole =
    "ssf pin_load=1000 bypass_load=2000 width=24 diameter=6 thickness=2 theta=1.2 ktb=1.3 ";

/// A 48 by 24 rectangle turned by an angle: 1000 N on the pin, 2000 N past it and 600 N across.
std::string rectangle(double angle, double extraForce = 0.0)
{
    std::string rows = "x,y,fx,fy\n";
    for (const auto& [place, force] : {NodalForce{{24.0, 12.0}, {1000.0, 300.0 + extraForce}},
                                       {{-24.0, 12.0}, {-1500.0, 300.0 - extraForce}},
                                       {{-24.0, -12.0}, {-1500.0, -300.0}},
                                       {{24.0, -12.0}, {1000.0, -300.0}}}) {
        const Point at = inAxesTurnedBy(-angle, place);
        const Point pull = inAxesTurnedBy(-angle, force);
        rows += fmt::format("{},{},{},{}\n", at.x, at.y, pull.x, pull.y);
    }
    return rows;
}

Results freeBody(const std::string& nodes, const std::string& more = "")
{
    const Scratch scratch;
    scratch.write("nodes.csv", nodes);
    return calc("free-body nodes=nodes.csv diameter=6 thickness=2 theta=1.2 ktg=2.4 ktb=1.3 " +
                more);
}

Results exampleItem(const std::string& example, std::string_view name)
{
    const Project project = exampleProject(example);
    return *Evaluation(project).of(project.find(name)->id).results;
}

} // namespace

TEST(Ssf, RanksTheTankSpliceAsThePaperDoes)
{
    const Results results = exampleItem("tank-splice", "Five holes");
    for (std::size_t row = 0; const double ssf : {6.98, 4.54, 4.381, 4.547, 6.946}) {
        EXPECT_THAT(numberAt(results, "holes", row++, "ssf"), within(ssf, 0.015));
    }
    EXPECT_EQ(valueOf(results, "critical_hole"), 3.0);
    EXPECT_EQ(numberAt(results, "holes", 4U, "rank"), 5.0);
    EXPECT_GT(checkWorking(results.working), 25);
}

TEST(Ssf, GivesOnePeakOnBothSections)
{
    // 2.4·2000/36 + 1.3·1.2·1000/12, over 3000/36 or 3000/48.
    const Results net = calc(std::string(oneHole) + "ktg=2.4");
    const Results gross = calc(std::string(oneHole) + "ktg=3.2 basis=gross");
    EXPECT_THAT(valueOf(net, "ssf"), within(263.3333 / 83.3333, 1e-5));
    EXPECT_THAT(valueOf(gross, "ssf"), within(263.3333 / 62.5, 1e-5));
    EXPECT_GT(checkWorking(gross.working), 2);
    EXPECT_THAT(valueOf(calc(std::string(oneHole) + "ktg=2.4 bending_stress=-20 kt_bending=1.8"),
                        "peak_stress"),
                within(299.3333, 1e-5));
    EXPECT_THAT(refusalOf([] { calc(std::string(oneHole) + "transverse_load=5"); }),
                HasSubstr("length L"));
    EXPECT_THAT(refusalOf([] { calc("ssf pin_load=1 bypass_load=1 diameter=6 thickness=2"); }),
                HasSubstr("width is missing"));
}

TEST(Ssf, TakesBothPlatesOfAJoint)
{
    // Two equal rows share 2000 N equally. Each strap takes half.
    const Results results = calc("ssf joint.rows=2 joint.shear=double joint.pitch=20 "
                                 "joint.width=20 joint.diameter=5 joint.thickness_a=4 "
                                 "joint.thickness_b=2 joint.modulus_a=7e4 joint.modulus_b=7e4 "
                                 "joint.flexibility=1e-5 joint.load=2000");
    for (std::size_t row = 0;
         const auto& [pin, bypass] :
         {Point{1000.0, 1000.0}, {1000.0, 0.0}, {500.0, 0.0}, {500.0, 500.0}}) {
        EXPECT_NEAR(numberAt(results, "holes", row, "pin_load"), pin, 1e-6);
        EXPECT_NEAR(numberAt(results, "holes", row++, "bypass_load"), bypass, 1e-6);
    }
}

TEST(SsfBiaxial, MeetsTheClosedForms)
{
    const auto biaxial = [](const std::string& loads) {
        return calc("ssf-biaxial width=60 diameter=6 thickness=2 ktb=1.3 theta=1.2 " + loads);
    };
    EXPECT_THAT(valueOf(biaxial("stress_x=50 pin_load=1000"), "peak_stress"),
                within(150.0 + 130.0, 1e-12));
    EXPECT_THAT(valueOf(biaxial("stress_y=50 pin_load=1000 pin_angle=90"), "peak_stress"),
                within(280.0, 1e-12));
    EXPECT_THAT(valueOf(biaxial("stress_x=50 stress_y=50"), "peak_stress"), within(100.0, 1e-12));
    const Results shear = biaxial("shear_stress=10");
    EXPECT_THAT(valueOf(shear, "peak_stress"), within(40.0, 1e-12));
    EXPECT_NEAR(valueOf(shear, "peak_angle"), 135.0, 1e-9);
    EXPECT_THAT(warningsOf(shear), HasSubstr("no SSF"));
}

TEST(FreeBody, DoesNotDependOnTheFrameOrTheRule)
{
    for (const double angle : {0.0, 30.0, 135.0, -100.0}) {
        for (const char* rule : {"section_loads=mean-stress", "section_loads=nodal-sums"}) {
            const Results results = freeBody(rectangle(angle), rule);
            EXPECT_NEAR(valueOf(results, "pin_angle"), angle, 1e-9);
            EXPECT_THAT(valueOf(results, "bypass_load"), within(2000.0, 1e-9));
            EXPECT_THAT(valueOf(results, "peak_stress"), within(256.1905, 1e-6));
            EXPECT_GT(checkWorking(results.working), 2);
        }
    }
}

TEST(FreeBody, RecoversAUniformStressOnARaggedOutline)
{
    const std::vector<Point> corners{{20.0, 0.0},  {9.0, 8.0},   {0.0, 15.0},  {-17.0, 13.0},
                                     {-22.0, 0.0}, {0.0, -12.0}, {16.0, -19.0}};
    std::vector<NodalForce> nodes;
    for (std::size_t i = 0; i < corners.size(); ++i) { // 100 N/mm along x, and 30 across
        const Point before = corners[(i + 6) % 7];
        const Point after = corners[(i + 1) % 7];
        nodes.push_back({corners[i], {50.0 * (after.y - before.y), -15.0 * (after.x - before.x)}});
    }
    const FreeBody body(nodes);
    const SectionLoads loads = body.sectionLoads(*body.cuts(), SectionLoadRule::MeanStress);
    EXPECT_THAT(loads.bypass, within(100.0 * 27.0, 1e-9));
    EXPECT_THAT(loads.transverse, within(30.0 * 42.0, 1e-9));
}

TEST(FreeBody, SaysWhatIsWrongWithIt)
{
    EXPECT_THAT(refusalOf([] { freeBody(rectangle(0.0, 400.0)); }), HasSubstr("out of balance"));
    EXPECT_THAT(warningsOf(freeBody(rectangle(0.0, 60.0))), HasSubstr("out of balance"));
    EXPECT_THAT(refusalOf([] { freeBody(rectangle(0.0), "pin_load=1300"); }),
                HasSubstr("not 1300 N"));
    EXPECT_THAT(refusalOf([] { freeBody("9,9,1,0\n-9,-9,-1,0\n-9,9,-1,0\n9,-9,1,0\n"); }),
                HasSubstr("crosses itself"));
    // 100 MPa along x, which a small pin load at 45° turns into shear.
    EXPECT_THAT(
        warningsOf(freeBody("15,15,3000,0\n-15,15,-3050,-50\n-15,-15,-3050,-50\n15,-15,3000,0\n")),
        HasSubstr("The true peak is about 3"));
    const std::string onTheEdge = "0,15,0,0\n-30,15,-500,0\n-30,-15,-500,0\n0,-15,0,0\n";
    EXPECT_FALSE(freeBody(onTheEdge).value("ssf"));
    EXPECT_EQ(valueOf(freeBody(onTheEdge), "pin_load"), 1000.0);
    EXPECT_THAT(valueOf(freeBody(onTheEdge, "width=30 length=30"), "reference_stress"),
                within(1000.0 / 48.0, 1e-9));
}

TEST(SsfLife, SumsMinerOnTheHandbookCurve)
{
    // 2024-T3 at Kt 2: lg N = 9.2 − 3.33·lg(Smax·(1 − R)^0.68 − 12.3), in ksi.
    const Scratch scratch;
    scratch.write("block.csv",
                  "max (ksi),min (ksi),cycles\n30,0,10\n25,-25,2\n12,6,1e6\n-5,-40,50\n");
    const auto life = [](double equivalent) {
        return std::pow(10.0, 9.2 - 3.33 * std::log10(equivalent - 12.3));
    };
    const double blocks = 1.0 / (10.0 / life(30.0) + 2.0 / life(25.0 * std::pow(2.0, 0.68)));
    const Results results = calc("ssf-life ssf=2 sn=2024-t3-family spectrum=block.csv "
                                 "spectrum.flights=10 spectrum.duration=25h scatter_factor=4");
    EXPECT_THAT(valueOf(results, "life_blocks"), within(blocks / 4.0, 1e-9));
    EXPECT_THAT(valueOf(results, "life_flights"), within(blocks * 2.5, 1e-9));
    EXPECT_THAT(valueOf(results, "life"), within(blocks / 4.0 * 90000.0, 1e-9));
    EXPECT_THAT(warningsOf(results),
                testing::AllOf(HasSubstr("yield"), HasSubstr("wholly compressive")));
    EXPECT_GT(checkWorking(results.working), 2);
    EXPECT_THAT(warningsOf(calc("ssf-life ssf=6 sn=2024-t3-family spectrum=block.csv")),
                HasSubstr("extrapolated"));
    scratch.write("high.csv", "600,570,1\n");
    scratch.write("low.csv", "70,35,1\n");
    EXPECT_THAT(warningsOf(calc("ssf-life ssf=2 sn=2024-t3-family spectrum=high.csv")),
                HasSubstr("static strength"));
    EXPECT_THAT(warningsOf(calc("ssf-life ssf=4.5 sn=7075-t6-family spectrum=low.csv")),
                HasSubstr("milder Kt 4"));
    EXPECT_THAT(refusalOf([] { calc("ssf-life ssf=2 sn=304-steel spectrum=block.csv"); }),
                HasSubstr("Choose Goodman"));
}

TEST(SsfLife, InterpolatesStressAtEqualLifeAndAlwaysOnTheNetSection)
{
    // At R = 0 and 1e5 cycles, Kt 2 and 4 give 30.55 and 18.5 ksi. Their geometric mean is for Kt
    // √8.
    const Scratch scratch;
    const double stress = std::sqrt((12.3 + std::pow(10.0, 4.2 / 3.33)) * 18.5);
    scratch.write("block.csv", fmt::format("max (ksi),min,cycles\n{},0,1\n", stress));
    EXPECT_THAT(valueOf(calc(fmt::format("ssf-life ssf={} sn=2024-t3-family spectrum=block.csv",
                                         std::sqrt(8.0))),
                        "life_cycles"),
                within(1e5, 1e-6));

    scratch.write("factors.csv", "max,min,cycles\n1.5,0,1\n");
    const std::string life =
        "ssf-life sn=2024-t3-family spectrum=factors.csv holes.pin_load=1000 "
        "holes.bypass_load=2000 holes.width=24 holes.diameter=6 holes.thickness=2 ";
    EXPECT_THAT(valueOf(calc(life + "holes.basis=gross"), "life_blocks"),
                within(valueOf(calc(life), "life_blocks"), 1e-9));
}

TEST(HoleStressItem, DiffersFromTheSsfFormulaAsTheManualSays)
{
    const auto difference = [](double width, double pinShare) {
        return valueOf(
            calc(fmt::format(
                "hole-stress diameter=6 width={0} edge_distance={0} length={1} thickness=2 "
                "modulus=70000 poisson=0.33 pin={2} pin_load={3} bypass_load={4}",
                width, 3.0 * width, pinShare > 0.0 ? "rigid" : "none", 1000.0 * pinShare,
                1000.0 * (1.0 - pinShare))),
            "handbook_difference");
    };
    for (const double width : {30.0, 12.0}) {
        EXPECT_LT(std::abs(difference(width, 0.0)), 0.011); // the paper finds 1 %
        EXPECT_LT(std::abs(difference(width, 0.5)), 0.1);
        EXPECT_LT(std::abs(difference(width, 1.0)), 0.12);
    }
}

TEST(HoleStressItem, FeedsItsKtToTheNotchAndKeepsItsModel)
{
    const Results notch = calc(
        "notch hole.diameter=6 hole.width=30 hole.edge_distance=90 hole.length=90 hole.thickness=2 "
        "hole.modulus=7e4 "
        "hole.poisson=0.33 hole.pin=none hole.bypass_load=6000 section=net material_constant=0");
    EXPECT_THAT(valueOf(notch, "kf"), within(3.14 * 0.8, 0.005)); // Howland

    Project project = exampleProject("clearance-and-interference");
    const ItemId id = project.find("Clearance")->id;
    const auto modelOf = [&](const Evaluation& evaluation) {
        return std::any_cast<HoleStress>(evaluation.of(id).results->product).model;
    };
    const Evaluation first(project);
    project.setInput(id, "clearance", -0.01);
    EXPECT_EQ(modelOf(Evaluation(project, first)), modelOf(first));
    project.setInput(id, "width", 30.0);
    EXPECT_NE(modelOf(Evaluation(project, first)), modelOf(first));
}

} // namespace jointlife::test

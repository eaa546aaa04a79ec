#include "jointlife/joint/severity.h"
#include "jointlife/joint/stress_concentration.h"
#include "support/support.h"

namespace jointlife::test {

TEST(StressConcentration, OpenHoleMatchesHowland)
{
    for (const auto& [ratio, gross] :
         {Point{0.1, 3.03}, {0.2, 3.14}, {0.3, 3.36}, {0.4, 3.74}, {0.5, 4.32}}) {
        const HoleInStrip hole(ratio, 1.0, 1.0);
        EXPECT_THAT(openHoleKt(hole) / hole.netShare(), within(gross, 0.006));
    }
}

TEST(StressConcentration, BearingMatchesTheEquivalentSsfPaper)
{
    EXPECT_THAT(bearingKt({4.826, 25.0, 3.6}), within(1.251, 0.003));
    EXPECT_THAT(bearingKt({4.826, 32.0, 3.6}), within(1.171, 0.004));
    EXPECT_DOUBLE_EQ(bearingKt({5.0, 10.0, 1.0}, BearingFit::NiuChart), 2.65);
    EXPECT_THAT(bearingKt({5.0, 10.0, 1.0}, BearingFit::FrochtHill), within(2.507, 1e-3));
    EXPECT_THAT(refusalOf([] { bearingKt({1.0, 10.0, 1.0}, BearingFit::FrochtHill); }),
                HasSubstr("0.15"));
}

TEST(StressConcentration, BendingMatchesThePaperAndReissnersLimits)
{
    const HoleInStrip fitting(6.0, 24.0, 2.84);
    EXPECT_THAT(bendingKt(fitting) / fitting.netShare(), within(2.41, 0.005));
    EXPECT_THAT(reissnerBendingKt(6.0 / 2.84, 0.3), within(2.0449, 1e-4));
    EXPECT_THAT(reissnerBendingKt(1e4, 0.3),
                within((5.0 + 3.0 * 0.3) / 3.3, 1e-3)); // Goodier's thin plate
    EXPECT_THAT(infinitePlateBendingKt(1e-3), within(3.0, 1e-3));
}

TEST(Severity, MatchesTheBoltedPlate)
{
    const double ssf = stressSeverityFactor(2.41, 1.0, 0.75);
    EXPECT_NEAR(ssf, 1.81, 0.005);
    EXPECT_NEAR(fatigueNotchFactor(ssf, {3.0, 0.254}), 1.74, 0.005);
    EXPECT_NEAR(steelNotchConstant(570.0), 0.255, 0.0005);
}

} // namespace jointlife::test

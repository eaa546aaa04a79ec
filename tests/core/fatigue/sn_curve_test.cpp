#include "jointlife/fatigue/damage_law.h"
#include "jointlife/fatigue/sn_family.h"
#include "jointlife/fatigue/sn_fit.h"
#include "support/support.h"

namespace jointlife::test {
namespace {

constexpr double ksi = 6.894757;
constexpr HandbookFit smooth2024{11.1, 3.97, 0.56, 15.8};

} // namespace

TEST(SnCurve, FollowsEachLaw)
{
    EXPECT_THAT(snCurve(PowerLaw{1e16, 5.0}).cycles(100.0), within(1e6, 1e-12));
    EXPECT_THAT(snCurve(PowerLaw{32e16, 5.0}, StressBasis::Range).cycles(100.0),
                within(1e6, 1e-12));
    const SnCurve steel = snCurve(ThreeParameterLaw{2.24e9, 2.0, 159.0});
    EXPECT_THAT(steel.cycles(259.0), within(2.24e5, 1e-12));
    EXPECT_EQ(steel.cycles(159.0), infinity);
    EXPECT_EQ(snCurve(ThreeParameterLaw{2.24e9, 2.0, 159.0}, StressBasis::Range).fatigueLimit(),
              79.5);
}

TEST(SnCurve, HasEurocodeDetail90AsTwoSlopes)
{
    // EN 1993-1-9: 90 MPa range at 2e6 cycles, 0.737 of it at 5e6, and 0.549 of that at 1e8.
    const SnCurve detail =
        snCurve(TwoSlopeLaw{{0.7368 * 90.0, 5e6}, 3.0, 5.0, 1e8}, StressBasis::Range);
    EXPECT_THAT(detail.cycles(45.0), within(2e6, 1e-3));
    EXPECT_THAT(2.0 * detail.fatigueLimit(), within(0.549 * 0.7368 * 90.0, 1e-3));
    EXPECT_EQ(detail.cycles(18.0), infinity);
}

TEST(SnCurve, MeetsTheHandbookCheckValue)
{
    EXPECT_NEAR(std::log10(snCurve(smooth2024).cycles(20.0 * ksi, 0.0)), 5.606, 5e-4);
}

TEST(SnCurve, ReadsATableOnLogAxes)
{
    const std::vector<SnPoint> points{{100.0, 1e7}, {400.0, 1e3}, {200.0, 1e5}};
    EXPECT_THAT(snCurve(SnTable{points}).cycles(std::sqrt(400.0 * 200.0)), within(1e4, 1e-12));
    EXPECT_THAT(snCurve(SnTable{points}).cycles(50.0), within(1e9, 1e-12));
    EXPECT_EQ(snCurve(SnTable{points, TableTail::Limit}).cycles(99.0), infinity);
    EXPECT_EQ(snCurve(SnTable{{{400.0, 1e3}, {100.0, 1e7}, {100.0, 1e8}}}).fatigueLimit(), 100.0);
    EXPECT_THAT(refusalOf([] { snCurve(SnTable{{{100.0, 1e3}, {200.0, 1e5}}}); }),
                HasSubstr("must fall"));
    EXPECT_THAT(refusalOf([] { snCurve(SnTable{{{100.0, 1e3}}}); }), HasSubstr("two different"));
}

TEST(SnFamily, IsExactWhereStrengthFallsAsOneOverKt)
{
    const SnFamily family(
        {{1.0, snCurve(PowerLaw{1e16, 5.0})}, {4.0, snCurve(PowerLaw{1e16 / 1024.0, 5.0})}});
    EXPECT_THAT(family.at(2.0).cycles(50.0), within(1e6, 1e-9));
    EXPECT_THAT(family.at(5.0).cycles(20.0), within(1e6, 1e-9));
    EXPECT_FALSE(family.covers(5.0));
    EXPECT_TRUE(family.crossings().empty());
}

TEST(SnFamily, FindsThat7075CrossesBy1e8)
{
    const SnFamily family({{1.0, snCurve(HandbookFit{14.86, 5.80, 0.49, 0.0})},
                           {2.0, snCurve(HandbookFit{7.50, 2.46, 0.54, 18.6})}});
    ASSERT_EQ(family.crossings().size(), 1U);
    EXPECT_GT(family.crossings()[0].cycles, 1e7);
    EXPECT_LT(family.crossings()[0].cycles, 1e8);
}

TEST(SnFit, MatchesTheWorkedExampleOfLeastSquares)
{
    // lg N = 6.1 and 5.9 at 100 MPa, 3.1 and 2.9 at 1000: the line passes through the means.
    const std::vector<SnPoint> tests{{100.0, std::pow(10.0, 6.1)},
                                     {100.0, std::pow(10.0, 5.9)},
                                     {1000.0, std::pow(10.0, 3.1)},
                                     {1000.0, std::pow(10.0, 2.9)}};
    const SnFit fit = fitPowerLaw(tests);
    EXPECT_THAT(fit.law.exponent, within(3.0, 1e-12));
    EXPECT_THAT(fit.law.coefficient, within(1e12, 1e-10));
    EXPECT_THAT(*fit.scatter, within(std::sqrt(0.04 / 2.0), 1e-10));
    EXPECT_THAT(refusalOf([&] { fitThreeParameterLaw(tests); }), HasSubstr("3 different stresses"));
}

TEST(SnFit, RecoversAFatigueLimit)
{
    std::vector<SnPoint> tests;
    for (const double stress : {180.0, 220.0, 300.0, 450.0}) {
        tests.push_back({stress, 2.24e9 / squared(stress - 159.0)});
    }
    EXPECT_THAT(fitThreeParameterLaw(tests).law.limit, within(159.0, 1e-5));
}

TEST(MeanStress, FollowsEachRule)
{
    using enum MeanStressRule;
    EXPECT_DOUBLE_EQ(equivalentAmplitude(100.0, 250.0, {Goodman, 500.0}), 200.0);
    EXPECT_DOUBLE_EQ(equivalentAmplitude(75.0, 250.0, {Gerber, 500.0}), 100.0);
    EXPECT_DOUBLE_EQ(equivalentAmplitude(100.0, 100.0, {Soderberg, 300.0}), 150.0);
    EXPECT_DOUBLE_EQ(equivalentAmplitude(100.0, 300.0, {Walker, 0.0, 0.5}), 200.0);
    EXPECT_EQ(equivalentAmplitude(100.0, -250.0, {Gerber, 500.0}), 100.0);
    EXPECT_EQ(equivalentAmplitude(100.0, -150.0, {Walker}), 0.0);
    EXPECT_THAT(refusalOf([] { equivalentAmplitude(1.0, 500.0, {Goodman, 500.0}); }),
                HasSubstr("over the strength"));
}

TEST(DamageLaw, UsesTheHandbooksOwnMeanStress)
{
    const DamageLaw own(snCurve(smooth2024), 2.0, 20.0 * ksi, {MeanStressRule::Curve});
    EXPECT_NEAR(std::log10(own.cycles(10.0 * ksi)), 5.606, 5e-4);
    EXPECT_THAT(own.amplitude(std::pow(10.0, 5.606)), within(10.0 * ksi, 1e-3));
    EXPECT_THAT(refusalOf([] {
                    DamageLaw(snCurve(PowerLaw{1e16, 5.0}), 1.0, 9.0, {MeanStressRule::Curve});
                }),
                HasSubstr("handbook form"));
}

TEST(DamageLaw, StartsWhereWalkersStressReachesTheLimit)
{
    // √((Sa + 150)·Sa) = 100 at Sa = 50.
    const DamageLaw law(snCurve(ThreeParameterLaw{1e9, 2.0, 100.0}), 1.0, 150.0,
                        {MeanStressRule::Walker});
    EXPECT_THAT(law.threshold(), within(50.0, 1e-9));
    EXPECT_EQ(
        DamageLaw(snCurve(PowerLaw{1e16, 5.0}), 2.0, -80.0, {MeanStressRule::Walker}).cycles(39.0),
        infinity);
}

} // namespace jointlife::test

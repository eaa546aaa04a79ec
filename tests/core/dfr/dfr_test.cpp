#include "jointlife/dfr/rating.h"
#include "jointlife/dfr/weibull.h"
#include "support/support.h"

#include <random>

namespace jointlife::test {
namespace {

constexpr DfrMaterial aluminium{4.0, 310.0, 2.0};

} // namespace

TEST(Rating, MeetsItsDefinitionAndThePapersLife)
{
    EXPECT_THAT(ratedLife({90.0, 5.4}, 90.0, aluminium), within(1e5, 1e-12));
    const double damage = 5500.0 / ratedLife({100.0, 0.0}, 100.0, aluminium) +
                          1250.0 / ratedLife({120.0, 0.0}, 100.0, aluminium) +
                          120.0 / ratedLife({140.0, 0.0}, 100.0, aluminium);
    EXPECT_NEAR(6870.0 / damage, 67692.0, 1.0);
}

TEST(Rating, HasInversesAtAnyStressRatio)
{
    for (const double ratio : {-3.0, -1.0, 0.0, 0.5, 0.9}) {
        const LoadLevel cycle = cycleAt(120.0, ratio);
        const double life = ratedLife(cycle, 95.0, aluminium);
        EXPECT_THAT(ratingFor(cycle, life, aluminium), within(95.0, 1e-10));
        EXPECT_THAT(allowableStress(ratio, life, 95.0, aluminium), within(120.0, 1e-10));
        EXPECT_THAT(allowableAmplitude(cycle.mean(), life, 95.0, aluminium),
                    within(cycle.amplitude(), 1e-10));
    }
}

TEST(Weibull, GivesThePapersFactors)
{
    EXPECT_NEAR(reliabilityFactor(0.95, 4.0), 2.1, 0.005);
    EXPECT_NEAR(confidenceFactor(0.95, 5.0, 4.0), 1.16, 0.005);
    EXPECT_NEAR(detailCountFactor(2.0, aluminium), 1.44, 0.005);
}

TEST(Weibull, CountsRunOutsInTheSumButNotAsFailures)
{
    const std::vector<Specimen> specimens{{30.0}, {40.0, true}, {120.0}};
    EXPECT_THAT(characteristicLife(specimens, 2.0), within(130.0 / std::sqrt(2.0), 1e-12));
    EXPECT_THAT(medianRanks(specimens).back().y, within((2.5 - 0.3) / 3.4, 1e-12));
}

TEST(Weibull, HoldsItsConfidenceAndSeldomSuspectsASoundSet)
{
    std::mt19937 random(3);
    std::weibull_distribution lives(4.0, 1000.0);
    int overrated = 0;
    int suspected = 0;
    for (int trial = 0; trial < 4000; ++trial) {
        std::vector<Specimen> specimens(5);
        for (Specimen& specimen : specimens) {
            specimen.cycles = lives(random);
        }
        overrated +=
            characteristicLife(specimens, 4.0) / confidenceFactor(0.95, 5.0, 4.0) > 1000.0 ? 1 : 0;
        suspected += suspectSpecimens(specimens, 4.0).empty() ? 0 : 1;
    }
    EXPECT_NEAR(overrated, 200, 45);
    EXPECT_NEAR(suspected, 40, 20);
}

} // namespace jointlife::test

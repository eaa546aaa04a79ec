#include "jointlife/spectral/moments.h"
#include "jointlife/spectral/transfer_function.h"
#include "support/support.h"

#include <numbers>

namespace jointlife::test {

TEST(Moments, IntegrateASlopeOfOneOverF)
{
    EXPECT_THAT(spectralMoments(Psd({{10.0, 1.0}, {100.0, 0.1}})).m0,
                within(10.0 * std::numbers::ln10, 1e-13));
    EXPECT_THAT(spectralMoments(Psd({{10.0, 1.0}, {100.0, 1e-5}})).m4,
                within(1e5 * std::numbers::ln10, 1e-13));
}

TEST(Moments, TreatSegmentsThatTouchZeroAsLinear)
{
    const SpectralMoments triangle =
        spectralMoments(Psd({{0.0, 0.0}, {100.0, 10.0}, {200.0, 0.0}}));
    EXPECT_THAT(triangle.m0, within(1000.0, 1e-14));
    EXPECT_THAT(triangle.m1, within(1e5, 1e-14));
    EXPECT_THAT(spectralMoments(Psd({{0.0, 2.0}, {100.0, 2.0}})).gamma2(),
                within(std::sqrt(5.0) / 3.0, 1e-14));
}

TEST(Moments, AreExactForAnyOrderHoweverFineTheLines)
{
    // G = f is a straight line on both kinds of axes.
    const std::vector<double> orders{0.0, 0.4, 1.0, 1.95, 3.94, 4.0};
    for (const Interpolation interpolation : {Interpolation::LogLog, Interpolation::Linear}) {
        for (const std::size_t lines : {2U, 30U, 20000U}) {
            const Psd psd(sampled(linearlySpaced(10.0, 500.0, lines), [](double f) { return f; }),
                          interpolation);
            const std::vector<double> moments = spectralMoments(psd, orders);
            for (std::size_t i = 0; i < orders.size(); ++i) {
                const double n = orders[i] + 2.0;
                EXPECT_THAT(moments[i],
                            within((std::pow(500.0, n) - std::pow(10.0, n)) / n, 1e-10));
            }
            EXPECT_THAT(spectralMoments(psd).m4, within((std::pow(500.0, 6.0) - 1e6) / 6.0, 1e-12));
        }
    }
}

TEST(Psd, TakesTwoPointsAtOneFrequencyAsAStep)
{
    const Psd step({{10.0, 1.0}, {20.0, 1.0}, {20.0, 3.0}, {30.0, 3.0}});
    EXPECT_THAT(spectralMoments(step).m0, within(40.0, 1e-13));
    const TransferFunction twice =
        tabulatedTransfer({{1.0, 2.0}, {99.0, 2.0}}, Interpolation::LogLog);
    EXPECT_THAT(spectralMoments(responsePsd(step, twice)).m0, within(160.0, 1e-13));
}

TEST(Psd, RefusesWhatIsNoSpectrum)
{
    EXPECT_THAT(refusalOf([] { Psd({{10.0, 1.0}, {20.0, -1.0}}); }), HasSubstr("negative"));
    EXPECT_THAT(refusalOf([] { Psd({{10.0, 1.0}, {30.0, 1.0}, {20.0, 1.0}}); }),
                HasSubstr("out of order"));
    EXPECT_THAT(refusalOf([] { Psd({{10.0, 1.0}}); }), HasSubstr("two different"));
    EXPECT_THAT(refusalOf([] { spectralMoments(Psd({{1.0, 1e300}, {1e9, 1e300}})); }),
                HasSubstr("range of numbers"));
}

TEST(BreakPoints, FollowSlopesInBothDirections)
{
    // NAVMAT P-9492 as it is printed: +3 dB/octave up to the plateau, and −3 after it.
    const std::vector<BreakPoint> rows{
        {20.0}, {80.0, 0.04, 3.0103}, {350.0, 0.04}, {2000.0, std::nullopt, -3.0103}};
    const std::vector<Point> points = resolveBreakPoints(rows);
    EXPECT_THAT(points.front().y, within(0.01, 1e-5));
    EXPECT_THAT(points.back().y, within(0.007, 1e-5));
    EXPECT_THAT(refusalOf([] {
                    resolveBreakPoints(std::vector<BreakPoint>{{20.0, 0.01}, {80.0, 0.04, 6.0}});
                }),
                HasSubstr("slope leads to"));
}

TEST(Response, MatchesMilesHoweverSharpThePeak)
{
    const Psd white({{0.0, 0.04}, {1e5, 0.04}});
    for (const double damping : {0.3, 0.02, 1e-4, 1e-7}) {
        const double exact = std::sqrt(std::numbers::pi * 200.0 * 0.04 / (4.0 * damping)) * 3.0;
        EXPECT_THAT(
            spectralMoments(responsePsd(white, modalTransfer({{200.0, damping, 3.0}}))).rms(),
            within(exact, 2e-4))
            << damping;
    }
}

TEST(Response, AddsModesWithTheirSigns)
{
    const Psd white({{1.0, 1.0}, {500.0, 1.0}});
    EXPECT_EQ(spectralMoments(
                  responsePsd(white, modalTransfer({{100.0, 0.02, 1.0}, {100.0, 0.02, -1.0}})))
                  .m0,
              0.0);
    EXPECT_THAT(refusalOf([] { modalTransfer({{100.0, 0.0, 1.0}}); }), HasSubstr("undamped"));
}

} // namespace jointlife::test

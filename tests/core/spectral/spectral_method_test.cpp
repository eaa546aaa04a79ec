#include "jointlife/fatigue/sn_forms.h"
#include "jointlife/spectral/density_models.h"
#include "jointlife/spectral/spectral_method.h"
#include "support/support.h"

#include <numbers>

namespace jointlife::test {
namespace {

using enum SpectralMethod;

Psd withRms(const Psd& psd, double rms)
{
    return psd.scaled(squared(rms) / spectralMoments(psd).m0);
}

Psd wideFlat()
{
    return withRms(Psd({{10.0, 1.0}, {1000.0, 1.0}}), 30.0);
}

Psd redNoise()
{
    return withRms(Psd({{1.0, 1.0}, {1000.0, 1e-6}}), 70.0);
}

DamageLaw slopeFive()
{
    return DamageLaw(snCurve(PowerLaw{1e16, 5.0}));
}

/// The midpoint rule on the density and the law as they are, with no closed form.
double bruteForce(const AmplitudeDensity& density, const DamageLaw& law)
{
    constexpr double step = 0.005;
    double sum = 0.0;
    for (int i = 0; i < 200000; ++i) {
        const double amplitude = (i + 0.5) * step;
        sum += step * density.at(amplitude) / law.cycles(amplitude);
    }
    return sum;
}

} // namespace

TEST(SpectralMethods, AgreeWithFLifeOnAWideFlatSpectrum)
{
    // FLife 2.2.2: 10 to 1000 Hz, 30 MPa RMS, N·S^5 = 1e16.
    const std::map<SpectralMethod, double> lives{
        {NarrowBand, 37724.28}, {WirschingLight, 49536.91}, {OrtizChen, 46924.95},
        {Alpha075, 45778.62},   {Dirlik, 50189.67},         {TovoBenasciutti, 53386.44},
        {ZhaoBaker, 43534.35},  {Park, 48881.36},           {SingleMoment, 49701.89}};
    for (const auto& [method, life] : lives) {
        EXPECT_THAT(estimateDamage(method, wideFlat(), slopeFive()).life(), within(life, 1e-3))
            << nameOf(method).key;
    }
}

TEST(SpectralMethods, TendToRayleighAsTheBandNarrows)
{
    const double rayleigh =
        1e16 / (100.0 * std::pow(std::numbers::sqrt2 * 50.0, 5.0) * std::tgamma(3.5));
    for (const double width : {2.0, 0.5, 0.3, 0.1, 1e-3, 1e-7}) {
        const Psd needle = withRms(Psd({{100.0 - width, 1.0}, {100.0 + width, 1.0}}), 50.0);
        for (const SpectralMethod method : {NarrowBand, Dirlik, TovoBenasciutti, ZhaoBaker,
                                            WangAdjusted, OrtizChen, Alpha075, SingleMoment}) {
            EXPECT_THAT(estimateDamage(method, needle, slopeFive()).life(), within(rayleigh, 3e-3))
                << nameOf(method).key << width;
        }
    }
}

TEST(SpectralMethods, SteinbergSumsThreeBands)
{
    const double perCycle = (0.683 + 0.271 * 32.0 + 0.0433 * 243.0) * std::pow(30.0, 5.0) / 1e16;
    const double crossings = std::sqrt((1e9 - 1e3) / 3.0 / 990.0);
    const double peaks = std::sqrt((1e15 - 1e5) / 5.0 / ((1e9 - 1e3) / 3.0));
    EXPECT_THAT(estimateDamage(Steinberg, wideFlat(), slopeFive()).damageRate,
                within(crossings * perCycle, 1e-10));
    EXPECT_THAT(estimateDamage(Steinberg, wideFlat(), slopeFive(), {CycleRate::Peaks}).damageRate,
                within(peaks * perCycle, 1e-10));
}

TEST(SpectralMethods, SayWhenTheyAreOutOfRangeOrDoNotApply)
{
    EXPECT_EQ(estimateDamage(ZhaoBaker, redNoise(), slopeFive()).validity, Validity::OutOfRange);
    EXPECT_EQ(estimateDamage(WirschingLight, wideFlat(), DamageLaw(snCurve(PowerLaw{1e60, 30.0})))
                  .validity,
              Validity::OutOfRange);
    const DamageLaw limited(snCurve(ThreeParameterLaw{2.24e9, 2.0, 159.0}));
    for (const SpectralMethod method : {WirschingLight, OrtizChen, Alpha075, SingleMoment}) {
        EXPECT_EQ(estimateDamage(method, wideFlat(), limited).validity, Validity::NotApplicable);
    }
}

TEST(SpectralMethods, GiveAnInfiniteLifeInSilence)
{
    for (const SpectralEstimate& estimate :
         estimateDamageByAll(Psd({{10.0, 0.0}, {100.0, 0.0}}), slopeFive())) {
        EXPECT_EQ(estimate.life(), infinity);
    }
}

TEST(AmplitudeDensity, GivesRayleighsClosedFormAboveALimit)
{
    // ∫ Ray(σ)·(S − L)² dS from L = 2σ²·exp(−z²) − L·σ·√(2π)·erfc(z), with z = L/(√2σ).
    for (const double sigma : {20.0, 60.0, 400.0}) {
        const double z = 159.0 / (std::numbers::sqrt2 * sigma);
        const double exact = 2.0 * sigma * sigma * std::exp(-z * z) -
                             159.0 * sigma * std::sqrt(2.0 * std::numbers::pi) * std::erfc(z);
        EXPECT_THAT(rayleighDensity(sigma).damagePerCycle(
                        DamageLaw(snCurve(ThreeParameterLaw{1.0, 2.0, 159.0}))),
                    within(exact, 1e-6));
    }
}

TEST(AmplitudeDensity, AgreesWithBruteForceUnderEveryLaw)
{
    const SnCurve twoSlopes = snCurve(TwoSlopeLaw{{60.0, 1e6}, 4.0, 7.0, 1e8});
    const std::vector laws{DamageLaw(twoSlopes, 1.5),
                           DamageLaw(twoSlopes, 1.5, 80.0, {MeanStressRule::Goodman, 400.0}),
                           DamageLaw(twoSlopes, 1.5, 80.0, {MeanStressRule::Walker}),
                           DamageLaw(twoSlopes, 1.5, -60.0, {MeanStressRule::Walker}),
                           DamageLaw(snCurve(HandbookFit{11.1, 3.97, 0.56, 15.8}), 2.0, 50.0,
                                     {MeanStressRule::Curve})};
    const SpectralMoments moments = spectralMoments(wideFlat());
    for (const AmplitudeDensity& density :
         {DirlikModel(moments).density(), ParkModel(moments, wideFlat()).density()}) {
        EXPECT_THAT(density.shareOfCycles({}), within(1.0, 1e-12));
        for (const DamageLaw& law : laws) {
            EXPECT_THAT(density.damagePerCycle(law), within(bruteForce(density, law), 1e-5));
        }
    }
}

} // namespace jointlife::test

#include "jointlife/analyses/registry.h"
#include "jointlife/fatigue/sn_forms.h"
#include "jointlife/project/editing.h"
#include "jointlife/project/entry/starts.h"
#include "jointlife/spectral/signal_statistics.h"
#include "jointlife/spectral/simulation.h"
#include "support/support.h"

#include <numbers>

namespace jointlife::test {
namespace {

std::string sine(double amplitude, double mean)
{
    std::string rows = "time (ms),stress\n";
    for (int i = 0; i < 4000; ++i) { // 50 Hz, at 20 samples to a cycle
        rows += fmt::format("{},{}\n", i, mean + amplitude * std::sin(std::numbers::pi * i / 10.0));
    }
    return rows;
}

} // namespace

TEST(Simulation, MatchesAnotherCounterOnAWideFlatSpectrum)
{
    // pyYeti's counter on 3.2 million cycles gives 45811 s, and FLife's Dirlik 50190 s.
    const Scratch scratch;
    scratch.write("flat.csv", fmt::format("10,{0}\n1000,{0}\n", 900.0 / 990.0));
    const std::string line =
        "vibration-life stress_psd=flat.csv sn.exponent=5 sn.coefficient=1e16 method=rainflow ";
    const Results results = calc(line + "rainflow_error=0.3%");
    EXPECT_THAT(valueOf(results, "life"), within(45811.2, 0.01));
    EXPECT_LE(valueOf(results, "standard_error"), 0.003);
    EXPECT_NEAR(numberAt(results, "methods", std::string("dirlik"), "rainflow_error"),
                50189.67 / 45811.2 - 1.0, 0.012);
    EXPECT_GT(checkWorking(results.working), 5);
    EXPECT_EQ(valueOf(calc(line), "life"), valueOf(calc(line), "life"));
    EXPECT_NE(valueOf(calc(line), "life"), valueOf(calc(line + "seed=2"), "life"));
}

TEST(Simulation, GivesAnIntervalThatHoldsRayleighsLife)
{
    const Psd band({{97.0, 2500.0 / 6.0}, {103.0, 2500.0 / 6.0}});
    const double exact =
        100.0 * std::pow(std::numbers::sqrt2 * 50.0, 3.0) * std::tgamma(2.5) / 1e12;
    int held = 0;
    for (std::uint32_t seed = 1; seed <= 20; ++seed) {
        const SimulatedDamage result =
            simulateDamage(band, DamageLaw(snCurve(PowerLaw{1e12, 3.0})), {.seed = seed});
        held += std::abs(result.damageRate / exact - 1.0) < 1.96 * result.standardError ? 1 : 0;
    }
    EXPECT_GE(held, 16);
}

TEST(Simulation, StopsWhenAsked)
{
    std::stop_source stop;
    const Progress progress{stop.get_token(), [&](double) { stop.request_stop(); }};
    EXPECT_THROW(simulateDamage(Psd({{10.0, 1.0}, {99.0, 1.0}}),
                                DamageLaw(snCurve(PowerLaw{1e12, 3.0})), {}, progress),
                 Cancelled);
}

TEST(Welch, GivesBackTheSpectrumThatAHistoryWasMadeFrom)
{
    const Psd given({{20.0, 1.0}, {80.0, 4.0}, {350.0, 4.0}, {1000.0, 0.5}});
    const HistorySynthesizer synthesizer(given, 1);
    const std::vector<double> history = synthesizer.history(0);
    const Psd found = welchPsd(history, synthesizer.sampleRate(), 512);
    for (const double frequency : {150.0, 300.0, 700.0}) {
        EXPECT_THAT(found.at(frequency), within(given.at(frequency), 0.12));
    }
    EXPECT_NEAR(statisticsOf(history).kurtosis, 3.0, 0.1);
}

TEST(MeasuredHistory, GivesASinesLifeAndSpectrum)
{
    const Scratch scratch;
    scratch.write("sine.csv", sine(50.0, 100.0));
    const Results results = calc("rainflow history=sine.csv residue=repeat kf=2 sn.exponent=5 "
                                 "sn.coefficient=1e16 ultimate_strength=400");
    EXPECT_EQ(valueOf(results, "cycles"), 200.0);
    EXPECT_THAT(valueOf(results, "life"), within(1e16 / std::pow(200.0, 5.0) / 50.0, 1e-9));
    EXPECT_THAT(numberAt(results, "counted", 0U, "mean"), within(100.0, 1e-9));
    EXPECT_THAT(warningsOf(results), HasSubstr("far from Gaussian (kurtosis 1.5"));

    Project project;
    const ItemId id = addOffered(project, results.offers.at(0));
    EXPECT_THAT(valueOf(*Evaluation(project).of(id).results, "rms"),
                within(50.0 / std::numbers::sqrt2, 0.002));
    EXPECT_THAT(warningsOf(calc("rainflow history=sine.csv sn=304-steel kf=4")),
                HasSubstr("tensile mean"));
}

TEST(MeasuredHistory, ReadsOneBareColumnAndRefusesTimesOutOfOrder)
{
    const Scratch scratch;
    scratch.write("bare.csv", "0\n3\n1\n");
    scratch.write("late.csv", "0,1\n2,5\n1,3\n");
    EXPECT_EQ(valueOf(calc("rainflow history=bare.csv"), "largest_range"), 3.0);
    EXPECT_THAT(refusalOf([] { calc("rainflow history=late.csv"); }),
                HasSubstr("row 3: The time must rise"));
}

TEST(FrequencyResponse, GivesTheDampingOfASingleMode)
{
    const Scratch scratch;
    std::string rows;
    for (const double f : linearlySpaced(50.0, 150.0, 1001)) {
        rows += fmt::format(
            "{},{}\n", f,
            -10.0 * std::log10(squared(1.0 - squared(f / 100.0)) + squared(0.04 * f / 100.0)));
    }
    scratch.write("db.csv", rows);
    EXPECT_THAT(valueOf(calc("frequency-response table=db.csv scale=db"), "damping"),
                within(0.02, 0.005));
    EXPECT_THAT(refusalOf([] { calc("frequency-response table=db.csv"); }), HasSubstr("decibels"));
}

TEST(NewHistory, DropsItsSampleRateForTimesAndCountsItsMean)
{
    Project project;
    const ItemId id =
        addStart(project, *std::ranges::find(starts(), "rainflow", &Start::firstKind));
    const auto lifeAbout = [&](double mean) {
        editInput(project, id, "history",
                  Table(2, {0.0, mean, 1.0, mean + 150.0, 2.0, mean - 150.0, 3.0, mean}));
        return valueOf(*Evaluation(project).of(id).results, "life");
    };
    EXPECT_LT(lifeAbout(60.0), 0.8 * lifeAbout(0.0));
    EXPECT_TRUE(isBlank(project.at(id).inputs["sample_rate"]));
}

} // namespace jointlife::test

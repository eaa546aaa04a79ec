#include "jointlife/analyses/registry.h"
#include "jointlife/fatigue/rainflow.h"
#include "jointlife/fatigue/sn_forms.h"
#include "jointlife/project/editing.h"
#include "jointlife/spectral/modal_response.h"
#include "jointlife/spectral/simulation.h"
#include "jointlife/spectral/spectral_method.h"
#include "race.h"
#include "support/calculix.h"
#include "support/support.h"

#include <sys/resource.h>

#include <numeric>
#include <random>

namespace jointlife {
namespace {

Project boltedPlate()
{
    return test::exampleProject("bolted-plate");
}

/// From the inputs to 20 modes and the RMS and life at every node. The baseline is CalculiX,
/// finding the modes and their stresses on the same elements. Target: 10 times as fast, within 1 %.
void wholeChain(benchmark::State& state, bool isBolted)
{
    Project project = boltedPlate();
    const ItemId id = project.find("Joint model")->id;
    project.setInput(id, "mode_count", 20.0);
    if (!isBolted) { // 40 by 8 elements
        project.setInput(id, "layout", "tables");
        project.setInput(
            id, "plates",
            Table(12, {"plate", 0.0, 0.0, 0.0, 200.0, 40.0, 3.0, 200000.0, 0.3, 7850.0, {}, {}}));
        project.setInput(id, "element_size", 5.0);
    }
    const auto solve = [&] {
        return Evaluation(project, {}, {.only = id, .checks = Checks::Later}).of(id).results;
    };
    const std::shared_ptr<const Results> results = solve();
    const std::string deck = results->files.front().text();
    const test::Scratch scratch;
    std::vector<double> frequencies;
    race(state, solve, [&] { return (frequencies = test::solveWithCalculix(deck)).size(); });
    if (frequencies.size() != 20) {
        state.SkipWithError("ccx did not solve the deck");
        return;
    }
    double worst = 0.0;
    for (std::size_t i = 0; i < frequencies.size(); ++i) {
        worst = std::max(
            worst,
            std::abs(test::numberAt(*results, "modes", i, "frequency") / frequencies[i] - 1.0));
    }
    state.counters["worst_percent"] = 100.0 * worst;
    state.counters["nodes"] = test::valueOf(*results, "nodes");
}

/// A change of damping, which like one of load or curve keeps the modes. The baseline is the same
/// with nothing kept. Target: 50 ms.
void jointEdit(benchmark::State& state, double modes)
{
    Project project = boltedPlate();
    const ItemId id = project.find("Joint model")->id;
    project.setInput(id, "mode_count", modes);
    Evaluation evaluation(project);
    double damping = 0.02;
    const auto edit = [&] {
        project.setInput(id, "damping", damping *= 1.0001);
        return (evaluation = Evaluation(project, evaluation, {.only = id, .checks = Checks::Later}))
            .of(id)
            .results;
    };
    race(state, edit, [&] {
        return Evaluation(project, {}, {.only = id, .checks = Checks::Later}).of(id).results;
    });
}

/// 100,000 nodes with three stresses each, 20 modes and 1,000 lines. The baseline forms a PSD for
/// one stress at each node; it does 100 nodes, and is scaled. Target: 5 µs a node, under 500 MB.
void lifeMap(benchmark::State& state)
{
    constexpr std::size_t nodes = 100000;
    std::vector<Mode> modes;
    for (const double frequency : logarithmicallySpaced(60.0, 1900.0, 20)) {
        modes.push_back({frequency, 0.02, 1.0});
    }
    const Psd load(sampled(linearlySpaced(20.0, 2000.0, 1000),
                           [](double f) { return 0.04 / (1.0 + f / 900.0); }));
    const DamageLaw law(snCurve(ThreeParameterLaw{2.24e9, 2.0, 159.0}));
    std::mt19937 random(1);
    std::vector<double> gains(nodes * 3 * 21);
    std::ranges::generate(gains, [&] { return std::uniform_real_distribution(-1.0, 1.0)(random); });
    race(
        state, [&] { return ModalResponse(modes, load).map(gains, 3, law); },
        [&] {
            double sum = 0.0;
            for (std::size_t node = 0; node < 100; ++node) {
                for (std::size_t i = 0; i < modes.size(); ++i) {
                    modes[i].gain = gains[node * 63 + i];
                }
                sum += estimateDamage(SpectralMethod::Dirlik,
                                      responsePsd(load, modalTransfer(modes)), law)
                           .damageRate;
            }
            return sum;
        });
    state.counters["baseline_over_this"].value *= nodes / 100.0;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024.0;
}

/// Four million samples of a flat spectrum up to 1/`samplesPerCycle` of the sample rate. The
/// baseline is one summing pass. Target: a ratio over 1/3.
void rainflowCount(benchmark::State& state, std::size_t samplesPerCycle)
{
    // A faint line further up makes the synthesizer sample five times as finely as it needs to.
    const HistorySynthesizer synthesizer(
        Psd({{10.0, 1.0}, {1000.0, 1.0}, {1000.0, 0.0}, {4999.0, 0.0}, {5000.0, 1e-3}}), 1);
    std::vector<double> history;
    for (std::uint32_t number = 0; history.size() < 4000000; ++number) {
        const std::vector<double> fine = synthesizer.history(number);
        for (std::size_t i = 0; i < fine.size(); i += 60 / samplesPerCycle) {
            history.push_back(fine[i]);
        }
    }
    race(
        state, [&] { return countRainflow(history); },
        [&] { return std::accumulate(history.begin(), history.end(), 0.0); });
}

BENCHMARK_CAPTURE(wholeChain, cantilever, false)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(wholeChain, boltedPlate, true)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(jointEdit, twelveModes, 12.0)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(jointEdit, twentyModes, 20.0)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK(lifeMap)->Unit(benchmark::kMillisecond)->UseRealTime();
BENCHMARK_CAPTURE(rainflowCount, twentyToACycle, 20)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(rainflowCount, tenToACycle, 10)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(rainflowCount, whiteNoise, 2)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace jointlife

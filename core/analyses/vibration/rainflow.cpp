

#include "jointlife/analyses/common/local_yield.h"
#include "jointlife/analyses/common/mean_stress_inputs.h"
#include "jointlife/analyses/data/psd.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/materials/sn_curve.h"
#include "jointlife/analyses/vibration/cycle_tally.h"
#include "jointlife/analyses/vibration/even_record.h"
#include "jointlife/analyses/vibration/rainflow_matrix.h"
#include "jointlife/base/text.h"
#include "jointlife/fatigue/miner.h"
#include "jointlife/spectral/signal_statistics.h"
#include "jointlife/spectral/simulation.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace jointlife {
namespace {

enum class LifeSource { None, Curve };

struct SampleRow {
    std::optional<double> time;
    double value = 0.0;
};

struct HistoryInputs : MeanStressInputs, Provenance, Preparation {
    SpectrumQuantity quantity = SpectrumQuantity::Stress;
    Table history;
    std::optional<double> sampleRate;
    Residue residue = Residue::HalfCycles;
    std::optional<double> window;
    LifeSource lifeFrom = LifeSource::None;
    Linked<FatigueCurve> sn;
    double kf = 1.0;

    Quantity unit() const
    {
        return quantity == SpectrumQuantity::Stress ? Quantity::Stress : Quantity::Acceleration;
    }
};

constexpr double sampleHistoryRate = 2400.0;

std::vector<Value> sampleHistory()
{
    const std::vector<double> history =
        HistorySynthesizer(Psd({{20.0, 20.0}, {60.0, 150.0}, {200.0, 1.0}}), 1).history(0);
    std::vector<Value> cells;
    for (const double value : std::span(history).first(2400)) {
        cells.insert(cells.end(), {Value(), std::round(10.0 * value) / 10.0});
    }
    return cells;
}

Schema<HistoryInputs> rainflowSchema()
{
    using In = HistoryInputs;
    Schema<SampleRow> sample;
    sample.number(&SampleRow::time, "time", "Time", Quantity::Time).aliases({"t", "时间"});
    sample.number(&SampleRow::value, "stress", "Value")
        .quantityFrom([](const Inputs& inputs) {
            return inputs.text("quantity") == "stress" ? Quantity::Stress : Quantity::Acceleration;
        })
        .aliases({"acceleration", "signal", "应力"})
        .withGaps();
    Schema<In> s;
    s.group("History");
    s.choice(&In::quantity, "quantity", "Quantity",
             {{SpectrumQuantity::Stress, "stress", "Stress"},
              {SpectrumQuantity::Acceleration, "acceleration", "Acceleration"}})
        .help("A stress gives a life. An acceleration gives a load spectrum.");
    s.table(&In::history, "history", "Samples", sample)
        .required()
        .help("In order. The times may be left out, and a sample rate given.");
    s.number(&In::sampleRate, "sample_rate", "Sample rate", Quantity::Frequency)
        .range(positive)
        .help("For samples without times. The PSD and a life in seconds need one or the other.");
    s.choice(&In::residue, "residue", "Residue",
             {{Residue::HalfCycles, "half", "Count half"},
              {Residue::Repeat, "repeat", "Close on repeat"}})
        .help("For a block that repeats, they close in the next one.");
    s.number(&In::window, "window", "Welch window")
        .range({.lowest = 8.0, .whole = true})
        .advanced()
        .help("Samples in each Hann window. Blank has one chosen; a longer one gives finer but "
              "noisier lines.");
    s.include(preparationSchema());
    s.group("Life");
    s.choice(&In::lifeFrom, "life_from", "Life",
             {{LifeSource::None, "none", "Count only"},
              {LifeSource::Curve, "curve", "From an S-N curve"}})
        .when("quantity", {"stress"})
        .help("Miner's sum over the counted cycles.");
    s.link(&In::sn, "sn", "S-N curve", curveTarget())
        .when("life_from", {"curve"})
        .required()
        .help("Unnotched and fully reversed.");
    s.number(&In::kf, "kf", "Kf")
        .when("life_from", {"curve"})
        .range(positive)
        .help("It multiplies the whole history, amplitudes and means.");
    addMeanStressRule(s).when("life_from", {"curve"});
    s.group("Origin");
    addProvenance(s);
    return s;
}

/// Of a long history, the extremes of each stretch, which draw the same.
Plot historyPlot(const HistoryInputs& in, const PreparedRecord& record)
{
    const std::span<const double> values = record.values;
    constexpr std::size_t mostStretches = 2000;
    const bool hasTime = record.rate || !record.times.empty();
    Plot plot{hasTime ? axisOf("Time", Quantity::Time) : Axis{"Sample"},
              axisOf("Value", in.unit()),
              {{}}};
    const std::size_t stretch = (values.size() + mostStretches - 1) / mostStretches;
    for (std::size_t first = 0; first < values.size(); first += stretch) {
        const auto part = values.subspan(first, std::min(stretch, values.size() - first));
        const auto [low, high] = std::ranges::minmax_element(part);
        for (const auto sample : {std::min(low, high), std::max(low, high)}) {
            const std::size_t i = first + (sample - part.begin());
            plot.series[0].points.push_back({record.timeAt(i), *sample});
        }
    }
    return plot;
}

void showCycles(Results& results, const HistoryInputs& in,
                const std::vector<CountedCycle>& byFallingRange, bool packsTables)
{
    constexpr std::size_t mostDrawn = 2000;
    ResultTable ranges{{{"range", "Range", in.unit()}, {"count", "Count"}}};
    ResultTable cycles{
        {{"range", "Range", in.unit()}, {"mean", "Mean", in.unit()}, {"count", "Count"}}};
    Plot exceedance{{"Cycles with this range or more", {}, AxisScale::Log},
                    axisOf("Range", in.unit()),
                    {{"", {}, SeriesStyle::Area}}};
    Plot scatter{
        axisOf("Mean", in.unit()), axisOf("Range", in.unit()), {{"", {}, SeriesStyle::Points}}};
    double total = 0.0;
    std::vector<double> distinctRanges;
    std::vector<double> rangeCounts;
    std::vector<Table::Column> everyCycle(3);
    for (std::size_t row = 0; const auto& [cycle, count] : byFallingRange) {
        // 0.3 − 0.1 and 0.4 − 0.2 are the same range, but for rounding.
        if (distinctRanges.empty() ||
            distinctRanges.back() - cycle.range() > 1e-12 * cycle.range()) {
            distinctRanges.push_back(cycle.range());
            rangeCounts.push_back(0.0);
        }
        rangeCounts.back() += count;
        everyCycle[0].set(row, cycle.range());
        everyCycle[1].set(row, cycle.mean());
        everyCycle[2].set(row, count);
        ++row;
        total += count;
        std::vector<Point>& curve = exceedance.series[0].points;
        if (curve.empty() || total > 1.005 * curve.back().x) {
            curve.push_back({total, cycle.range()});
        }
        if (row <= mostDrawn) {
            scatter.series[0].points.push_back({cycle.mean(), cycle.range()});
        }
    }
    cycles.packedRows = Table::ofColumns(byFallingRange.size(), std::move(everyCycle));
    ranges.packedRows = Table::ofColumns(
        rangeCounts.size(), {Table::Column(distinctRanges), Table::Column(rangeCounts)});
    if (!packsTables) {
        cycles.unpack();
        ranges.unpack();
    }
    results.show("Overview", "exceedance", "Ranges", std::move(exceedance));
    results.show("Overview", "range_mean",
                 byFallingRange.size() > mostDrawn ? "Range and mean of the largest cycles"
                                                   : "Range and mean",
                 std::move(scatter));
    results.show("Cycles", "counted", "Every cycle", std::move(cycles));
    results.show("Tables", "ranges", "Counts by range", std::move(ranges));
}

void addLife(Results& results, const HistoryInputs& in, const std::vector<CountedCycle>& counted,
             const PreparedRecord& record)
{
    const std::optional<double> duration = record.duration;
    std::vector<LoadLevel> levels;
    for (const auto& [cycle, count] : counted) {
        levels.push_back({std::max(cycle.from, cycle.to), std::min(cycle.from, cycle.to), count});
    }
    const auto damages = blaming("mean_correction", [&] {
        return damageByLevel(levels, in.kf, in.sn->curve, in.correction());
    });
    const double damage = totalDamage(damages);
    if (!std::isfinite(damage)) {
        refuseAt({"history"},
                 "The damage is beyond the range of numbers. Check the history's unit.");
    }
    Working& w = results.working;
    w.include(in.sn.results->working);
    w.section("Life");
    w.given("Fatigue notch factor", "K_{f}", in.kf);
    addMeanStressLaw(w, in.correction(), "[K_{f}]·S_{a}", "[K_{f}]·S_{m}");
    w.step("Damage of the history", "D", "Σ n/N", damage, Quantity::Number,
           "Miner's rule, over the table of every cycle");
    if (duration) {
        w.given("Its duration", "t", *duration, Quantity::Time);
        w.step("Life", "T", "[t]/[D]", *duration / damage, Quantity::Time);
        results.headline("life", "Life", *duration / damage, Quantity::Time);
    }
    results.headline("repeats", "Life in repeats", 1.0 / damage);
    results.add("damage", "Damage of the history", damage);
    warnAboutLevels(results, in.sn->range, damages, in.meanCorrection);
    warnOfYield(results, in.sn->kt * extremeOf(damages), in.sn, in.yieldStrength, [&] {
        const double kf = in.kf * in.sn->kt;
        Inputs inputs = record.values.size() > 10 * CycleTally::mostSingle
                            ? strainLifeUnder(kf, levels)
                            : strainLifeUnderSequence(kf, record.values);
        inputs.set("spectrum.duration", duration ? Value(*duration) : Value());
        return inputs;
    });
    if ((in.trend != TrendRemoval::None || in.highPass) &&
        in.meanCorrection != MeanStressRule::None) {
        results.caution(
            "mean_correction",
            "The record's mean was taken out, so the mean-stress rule does not see it.");
    }
    warnOfNotchCountedTwice(results, *in.sn, in.kf, "kf");
    warnAboutFamily(results, *in.sn, in.sn->kt, "sn");
    if (in.residue == Residue::HalfCycles && damage > 0.0 &&
        damages.front().damage > 0.1 * damage) {
        results.note("residue", "The largest range does much of the damage. If the history "
                                "repeats, close the cycles on repeat.");
    }
}

void addSpectrum(Results& results, const HistoryInputs& in, std::span<const double> values,
                 double rate, const std::string& name)
{
    constexpr std::size_t longestChosen = 4096;
    const auto window = in.window ? static_cast<std::size_t>(std::min(*in.window, 1e9))
                                  : std::min(std::bit_floor(values.size() / 8), longestChosen);
    if (!in.window && window < 8) {
        return;
    }
    const Psd psd = blaming("window", [&] { return welchPsd(values, rate, window); });
    ResultTable table{{{"frequency", "Frequency", Quantity::Frequency},
                       {"psd", "PSD",
                        in.quantity == SpectrumQuantity::Stress ? Quantity::StressPsd
                                                                : Quantity::AccelerationPsd}}};
    std::vector<Value> cells;
    for (const auto& [frequency, density] : psd.points()) {
        table.rows.push_back({frequency, density});
        cells.insert(cells.end(), {roundedToDigits(frequency, 9), roundedToDigits(density, 6), {}});
    }
    Plot plot = spectrumPlot(in.quantity);
    plot.series.push_back({"", psd.points(), SeriesStyle::Area});
    results.show("Spectrum", "welch", "Welch's PSD", std::move(plot));
    results.show("Spectrum", "psd", "PSD lines", std::move(table));
    results.hints.push_back({{"window"}, static_cast<double>(window)});
    results.add("psd_rms", "RMS of the PSD", spectralMoments(psd).rms(), in.unit());
    results.offers.push_back(
        {"Add the PSD to the project",
         "psd",
         compose("{} PSD", name),
         {{"quantity", in.quantity == SpectrumQuantity::Stress ? "stress" : "acceleration"},
          {"interpolation", "linear"},
          {"table", Table(3, std::move(cells))},
          {"mark", in.mark == Mark::Assumed ? "assumed" : "user"},
          {"source", compose("Welch's estimate from {}, with windows of {} samples", name, window)
                         .translated()}}});
}

void describeSignal(Results& results, const HistoryInputs& in, std::span<const double> values,
                    double cycles)
{
    const SignalStatistics statistics = statisticsOf(values);
    results.headline("rms", "RMS about the mean", statistics.rms, in.unit());
    results.headline("kurtosis", "Kurtosis", statistics.kurtosis);
    results.add("mean", "Mean", statistics.mean, in.unit());
    results.add("skewness", "Skewness", statistics.skewness);
    // A short record strays by chance: by three standard errors, with a sample for each reversal.
    const double independent = std::max(2.0 * cycles, 1.0);
    if (std::abs(statistics.kurtosis - 3.0) > std::max(0.5, 3.0 * std::sqrt(24.0 / independent)) ||
        std::abs(statistics.skewness) > std::max(0.3, 3.0 * std::sqrt(6.0 / independent))) {
        results.caution("history",
                        "The history is far from Gaussian (kurtosis {:.3g}, skewness {:.2g}): a "
                        "life from its PSD would not hold.",
                        statistics.kurtosis, statistics.skewness);
    }
}

Results analyse(const HistoryInputs& in, const RunContext& context)
{
    Results results;
    const PreparedRecord record = preparedRecord(results, in.history, in.sampleRate, in, in.unit());
    const std::optional<double> rate = record.rate;
    const std::span<const double> values = record.values;
    const CycleTally count = tallyOf(values, in.residue);
    const std::vector<CountedCycle>& counted = count.byFallingRange;
    results.working.section(compose("Rainflow count: {}", context.itemName),
                            compose("By ASTM E1049, without binning. Source: {}", citation(in)));
    results.working.given("Closed cycles", "n_{1}", count.full);
    results.working.given("Half cycles", "n_{2}", count.halves);
    results.working.step("Cycles", "n", "[n_{1}] + [n_{2}]/2", count.cycles());
    if (count.isClassed) {
        results.note("history",
                     "There are over {} cycles, so those within 0.2 % in range are held as one, at "
                     "the greatest range and mean among them.",
                     CycleTally::mostSingle);
    }
    if (in.sn) {
        addLife(results, in, counted, record);
    }
    results.headline("cycles", "Cycles", count.cycles());
    results.headline("largest_range", "Largest range",
                     counted.empty() ? 0.0 : counted.front().cycle.range(), in.unit());
    describeSignal(results, in, values, count.cycles());
    warnIfDoubtful(results, "mark", "The history", in);
    results.show("Overview", "history", "History", historyPlot(in, record));
    showCycles(results, in, counted, context.packsTables);
    if (!context.isBrief) {
        showMatrixAndCrossings(results, counted, values, in.unit());
    }
    if (rate) {
        addSpectrum(results, in, values, *rate, context.itemName);
        results.product = EvenRecord{record, *rate, in.quantity == SpectrumQuantity::Acceleration};
    }
    return results;
}

/// A record that brings its own times has no use for the rate of the one before.
Inputs withoutIdleRate(const std::string& key, const Inputs& before, const Inputs& after)
{
    const auto isTimed = [](const Table& record) {
        return record.rows() > 1 && !isBlank(record.cell(0, 0)) &&
               !isBlank(record.cell(record.rows() - 1, 0));
    };
    return key == "history" && isTimed(after.table(key)) && !isTimed(before.table(key))
               ? Inputs{{"sample_rate", {}}}
               : Inputs();
}

} // namespace

Kind rainflowKind()
{
    return rainflowSchema().bind(
        {.key = "rainflow",
         .label = "Measured history",
         .summary = "Rainflow cycles, life and Welch PSD of a recorded stress or acceleration.",
         .starter = {{"history", Table(2, sampleHistory())},
                     {"sample_rate", sampleHistoryRate},
                     {"life_from", "curve"}},
         .carryOver = withoutIdleRate},
        analyse);
}

} // namespace jointlife

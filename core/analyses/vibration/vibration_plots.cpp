#include "jointlife/analyses/vibration/vibration_solution.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

constexpr std::size_t curvePoints = 160;
constexpr int damageColour = 1;

Plot loadPlot(const VibrationSolution& solution)
{
    Plot plot = spectrumPlot(SpectrumQuantity::Acceleration);
    const bool single = solution.events.size() == 1;
    for (int colour = 0; const VibrationEvent& event : solution.events) {
        const Series series{single && event.spectrum->scale == 1.0 ? "" : event.name,
                            {},
                            single ? SeriesStyle::Area : SeriesStyle::Line,
                            colour++};
        if (event.load && event.level == 0.0) {
            addSpectrum(plot, *event.spectrum, series, event.spectrum.id);
        } else if (event.load) {
            plot.series.emplace_back(series).points = curveOf(*event.load);
        }
    }
    return plot;
}

Plot stressPlot(const VibrationSolution& solution)
{
    Plot plot = spectrumPlot(SpectrumQuantity::Stress);
    const bool single = solution.events.size() == 1;
    for (int colour = 0; const VibrationEvent& event : solution.events) {
        const Series series{
            single ? "" : event.name, {}, single ? SeriesStyle::Area : SeriesStyle::Line, colour++};
        if (!event.load && event.level == 0.0) {
            addSpectrum(plot, *event.spectrum, series, event.spectrum.id);
        } else {
            plot.series.emplace_back(series).points = curveOf(event.stress);
        }
    }
    return plot;
}

Plot transferPlot(const VibrationSolution& solution, const TransferFunction& transfer)
{
    const Psd& band = solution.worstEvent().stress;
    double from = transfer.lowestFrequency;
    double to = transfer.highestFrequency;
    if (!solution.modes.empty()) {
        const auto [first, last] = std::ranges::minmax(solution.modes, {}, &Mode::frequency);
        to = std::clamp(1.5 * last.frequency, band.highestFrequency(),
                        3.0 * std::max(band.highestFrequency(), first.frequency));
        from = std::min(band.lowestFrequency() > 0.0 ? band.lowestFrequency() : to,
                        first.frequency / 3.0);
    }
    const auto magnitude = [&](double frequency) {
        return std::sqrt(transfer.squaredMagnitude(frequency));
    };
    return {axisOf("Frequency", Quantity::Frequency, AxisScale::Log),
            axisOf("|H|", Quantity::StressPerG, AxisScale::Log),
            {{"", sampled(transfer.grid(from, to), magnitude)}}};
}

/// Far enough to hold the cycles and nearly all of the damage.
double highestAmplitude(const VibrationSolution& solution)
{
    const double sigma = solution.worstEvent().moments.rms();
    if (sigma == 0.0) {
        return 1.0;
    }
    double highest = 5.0 * sigma;
    while (highest < 40.0 * sigma &&
           solution.damageRateIn({highest, infinity}) > 0.005 * solution.chosen().damageRate) {
        highest *= 1.2;
    }
    return highest;
}

Plot amplitudePlot(Axis y, double highest)
{
    Plot plot{axisOf("Nominal amplitude", Quantity::Stress), std::move(y)};
    plot.x.lowest = 0.0;
    plot.x.highest = highest;
    return plot;
}

Series densitySeries(const SpectralEstimate& estimate, double highest, SeriesStyle style,
                     int colour)
{
    return {Message::ours(nameOf(estimate.method).label),
            sampled(linearlySpaced(0.0, highest, curvePoints),
                    [&](double s) { return estimate.density.at(s); }),
            style, colour};
}

/// The counted cycles as a density, if there was a simulation.
void addHistogram(Plot& plot, const VibrationEvent& event)
{
    const auto& counted = event.estimates.back().simulated;
    if (!counted) {
        return;
    }
    Series steps{"Rainflow", {}, SeriesStyle::Area, 6};
    for (double from = 0.0; const AmplitudeBin& bin : counted->bins) {
        const double density = bin.cycleRate / (counted->cycleRate * counted->binWidth);
        steps.points.insert(steps.points.end(),
                            {{from, density}, {from + counted->binWidth, density}});
        from += counted->binWidth;
    }
    plot.series.insert(plot.series.begin(), std::move(steps));
}

void markLimit(Plot& plot, const DamageLaw& law, bool hasRoomLeft)
{
    if (law.threshold() > 0.0 && law.threshold() < plot.x.highest) {
        plot.markers.push_back(
            {Marker::Direction::Upright, law.threshold(), "Fatigue limit",
             hasRoomLeft && law.threshold() > 0.21 * plot.x.highest.value_or(0.0)});
    }
}

Plot densityPlot(const VibrationSolution& solution, double highest)
{
    const VibrationEvent& event = solution.worstEvent();
    const bool isCounted = solution.in.method == SpectralMethod::Rainflow;
    const SpectralEstimate& chosen =
        event.by(isCounted ? solution.usualMethod() : solution.in.method);
    if (!chosen.density.levels.empty()) {
        Plot plot = amplitudePlot(axisOf("Share of the cycles", Quantity::Percentage), highest);
        Series& columns = plot.series.emplace_back(Series{.style = SeriesStyle::Columns});
        for (const AmplitudeLevel& level : chosen.density.levels) {
            columns.points.push_back({level.amplitude, level.share});
        }
        return plot;
    }
    Plot plot = amplitudePlot(axisOf("Probability density", Quantity::PerStress), highest);
    const SpectralEstimate& rayleigh = event.by(SpectralMethod::NarrowBand);
    const bool isRayleigh = chosen.narrowBandFactor || &chosen == &rayleigh;
    plot.series.push_back(densitySeries(
        isRayleigh ? rayleigh : chosen, highest,
        solution.isChecked || solution.awaitsCheck ? SeriesStyle::Line : SeriesStyle::Area, 0));
    addHistogram(plot, event);
    if (!isRayleigh) {
        plot.series.push_back(densitySeries(rayleigh, highest, SeriesStyle::Dashed, mutedColour));
    }
    markLimit(plot, solution.law, false);
    return plot;
}

Plot allDensitiesPlot(const VibrationSolution& solution, double highest)
{
    Plot plot = amplitudePlot(axisOf("Probability density", Quantity::PerStress), highest);
    for (const SpectralEstimate& estimate : solution.worstEvent().estimates) {
        const auto colour = static_cast<int>(estimate.method) - 1; // the narrow band is muted
        if (estimate.isValid() && !estimate.narrowBandFactor && !estimate.density.terms.empty()) {
            plot.series.push_back(densitySeries(
                estimate, highest, colour == mutedColour ? SeriesStyle::Dashed : SeriesStyle::Line,
                colour));
        }
    }
    addHistogram(plot, solution.worstEvent());
    // Some densities have a spike at zero amplitude, which does no damage and would hide the rest.
    const double sigma = solution.worstEvent().moments.rms();
    if (sigma > 0.0) {
        plot.y.highest = 1.2 / sigma;
    }
    return plot;
}

Plot damagePlot(const VibrationSolution& solution, double highest)
{
    const double total = solution.chosen().damageRate;
    const bool isBanded = solution.in.method == SpectralMethod::Steinberg ||
                          solution.in.method == SpectralMethod::Rice ||
                          solution.in.method == SpectralMethod::Rainflow;
    const Unit perStress = unitSystem() == UnitSystem::Inch
                               ? Unit{"%/ksi", 0.01 / megapascalsPerKsi}
                               : Unit{"%/MPa", 0.01};
    Plot plot =
        amplitudePlot({"Share of the damage", isBanded ? Unit{"%", 0.01} : perStress}, highest);
    if (total == 0.0) {
        return plot;
    }
    const bool single = solution.events.size() == 1;
    const std::vector<double> amplitudes = linearlySpaced(0.0, highest, curvePoints);
    for (int colour = single ? damageColour : 0; const VibrationEvent& event : solution.events) {
        const SpectralEstimate& estimate = event.by(solution.in.method);
        const double scale =
            event.timeShare * estimate.cycleRate * estimate.narrowBandFactor.value_or(1.0);
        const auto share = [&](double cycles, double amplitude) {
            return scale * cycles / solution.lawOf(event).cycles(amplitude) / total;
        };
        Series series{single ? "" : event.name,
                      {},
                      isBanded ? SeriesStyle::Columns : SeriesStyle::Area,
                      colour++};
        for (const AmplitudeLevel& level : estimate.density.levels) {
            series.points.push_back({level.amplitude, share(level.share, level.amplitude)});
        }
        if (!isBanded) {
            series.points =
                sampled(amplitudes, [&](double s) { return share(estimate.density.at(s), s); });
        }
        plot.series.push_back(std::move(series));
    }
    markLimit(plot, solution.law, true);
    return plot;
}

Plot curvePlot(const VibrationSolution& solution)
{
    const FatigueCurve& data = *solution.in.sn;
    Plot plot = snPlot("Stress amplitude", data.range);
    const bool isNotched = solution.kf != 1.0 || solution.notchMean != 0.0;
    addSnCurve(
        plot, [&](double life) { return data.curve.amplitude(life); }, data, "Material",
        isNotched ? mutedColour : 0);
    if (isNotched) {
        addSnCurve(
            plot, [&](double life) { return solution.law.amplitude(life); }, data,
            solution.notchMean != 0.0 ? "Nominal, with Kf and the mean" : "Nominal, with Kf", 0);
    }
    for (const int multiple : {1, 3}) {
        plot.markers.push_back({Marker::Direction::Level,
                                multiple * solution.worstEvent().moments.rms(),
                                compose("{}σ", multiple)});
    }
    return plot;
}

Plot livesPlot(const VibrationSolution& solution)
{
    const double life = solution.lifeBy(solution.chosen());
    Plot plot{{"Life", readableUnit(Quantity::Time, life)}};
    Series others{.style = SeriesStyle::Bars, .colour = mutedColour};
    Series chosen{.style = SeriesStyle::Bars};
    for (const MethodOutcome& outcome : solution.outcomes) {
        if (outcome.isValid()) {
            const auto place = static_cast<double>(plot.y.categories.size());
            (outcome.method == solution.in.method ? chosen : others)
                .points.push_back({solution.lifeBy(outcome), place});
            plot.y.categories.emplace_back(Message::ours(nameOf(outcome.method).label));
        }
    }
    plot.series = {others, chosen};
    if (solution.meanTestLife) {
        plot.markers.push_back({Marker::Direction::Upright, *solution.meanTestLife, "Test mean"});
    }
    return plot;
}

/// The start of a simulated history: some thirty cycles.
Plot signalPlot(const VibrationEvent& event, double seed, bool isAwaited)
{
    Plot plot{axisOf("Time", Quantity::Time), axisOf("Nominal stress", Quantity::Stress), {{}}};
    if (isAwaited || spectralMoments(event.stress).isSilent()) {
        return plot;
    }
    const HistorySynthesizer synthesizer(event.stress, static_cast<std::uint32_t>(seed),
                                         event.tones);
    const std::vector<double> history = synthesizer.history(0);
    const double wanted =
        std::min(30.0 * synthesizer.sampleRate() / event.moments.zeroCrossingRate(), 20'000.0);
    for (std::size_t i = 0; i < history.size() && static_cast<double>(i) < wanted; ++i) {
        plot.series[0].points.push_back(
            {static_cast<double>(i) / synthesizer.sampleRate(), history[i]});
    }
    return plot;
}

} // namespace

void addVibrationPlots(Results& results, const VibrationSolution& solution)
{
    const double highest = highestAmplitude(solution);
    const Message under = solution.events.size() > 1 ? ", " + solution.worstEvent().name : "";
    const Message chainPage = solution.transfer ? "Transfer and S-N" : "Overview";
    if (solution.transfer) {
        Plot load = loadPlot(solution);
        for (const auto& [frequency, amplitude] : solution.in.tones) {
            load.markers.push_back(
                {Marker::Direction::Upright, frequency,
                 solution.in.tones.size() > 1
                     ? Message()
                     : compose("± {}", formatQuantity(amplitude, Quantity::Acceleration, 3))});
        }
        results.show("Overview", "load", "Load PSD", std::move(load));
    }
    Plot response = stressPlot(solution);
    for (const auto& [frequency, amplitude] : solution.worstEvent().tones) {
        response.markers.push_back({Marker::Direction::Upright, frequency,
                                    solution.in.tones.size() > 1
                                        ? Message()
                                        : compose("± {}", formatStress(amplitude, 3))});
    }
    results.show("Overview", "response",
                 solution.transfer ? "Response PSD, nominal stress" : "Nominal stress PSD",
                 std::move(response));
    results.show("Overview", "density", "Amplitude density" + under,
                 densityPlot(solution, highest));
    if (solution.transfer) {
        results.show(chainPage, "transfer", "Transfer function",
                     transferPlot(solution, *solution.transfer));
    }
    results.show(chainPage, "sn", "S-N curve", curvePlot(solution));
    results.show("Overview", "damage", "Damage by amplitude", damagePlot(solution, highest));
    // The tab is there while the count is awaited, so that it does not come and go during a drag.
    if (solution.simulated() != nullptr || solution.awaitsCheck) {
        results.showAside(
            "Signal", "signal", "A simulated stretch of the stress",
            signalPlot(solution.worstEvent(), solution.in.seed, solution.awaitsCheck));
        results.showAside("Signal", "signal_density", "Amplitudes, counted and predicted",
                          densityPlot(solution, highest));
    }
    results.showAside("Methods", "lives", "Life by method", livesPlot(solution));
    if (solution.in.tones.empty()) {
        results.showAside("Methods", "densities", "Amplitude densities" + under,
                          allDensitiesPlot(solution, highest));
    }
}

} // namespace jointlife

#include "jointlife/analyses/load_spectrum.h"

#include <algorithm>

namespace jointlife {
namespace {

Schema<LoadSpectrum> schema()
{
    const auto quantity = [](const Inputs& inputs) {
        return inputs.text("quantity") == "stress" ? Quantity::Stress : Quantity::Number;
    };
    Schema<LoadLevel> level;
    level.number(&LoadLevel::max, "max", "Max")
        .quantityFrom(quantity)
        .aliases({"maximum", "smax", "peak"});
    level.number(&LoadLevel::min, "min", "Min")
        .quantityFrom(quantity)
        .aliases({"minimum", "smin", "valley"});
    level.number(&LoadLevel::cycles, "cycles", "Cycles", Quantity::Cycles)
        .range(notNegative)
        .aliases({"n", "count"});

    using In = LoadSpectrum;
    Schema<In> s;
    s.group("Block");
    s.choice(&In::quantity, "quantity", "Levels are",
             {{LevelQuantity::Stress, "stress", "Nominal stresses"},
              {LevelQuantity::Factor, "factor", "Load factors"}})
        .help("Net-section stresses at the hole, or multiples of the load that the holes were "
              "rated under.");
    s.table(&In::levels, "levels", "Levels", level)
        .sample({100.0, 10.0, 1.0, 80.0, 25.0, 20.0, 65.0, 35.0, 400.0})
        .required()
        .help("The cycles of one block. Their order does not matter to Miner's sum.");
    s.number(&In::flights, "flights", "Flights in a block")
        .range(positive)
        .help("Gives the life in flights. It may be blank.");
    s.number(&In::duration, "duration", "Time of a block", Quantity::Time)
        .shownIn("h")
        .range(positive)
        .help("Gives the life in flight hours. It may be blank.");
    s.group("Origin");
    addProvenance(s);
    return s;
}

/// The levels by falling range, each as wide as its cycles.
Plot exceedancePlot(const LoadSpectrum& spectrum, Quantity quantity)
{
    std::vector<LoadLevel> levels = spectrum.levels;
    std::erase_if(levels, [](const LoadLevel& level) { return level.cycles == 0.0; });
    std::ranges::stable_sort(levels, std::greater(), &LoadLevel::amplitude);
    Plot plot{{"Cycles in a block with this range or more", {}, AxisScale::Log},
              axisOf(quantity == Quantity::Stress ? "Stress" : "Load factor", quantity),
              {{"Maximum"}, {"Minimum", {}, SeriesStyle::Line, 1}}};
    double count = 0.0;
    for (const LoadLevel& level : levels) {
        for (const double x :
             {count > 0.0 ? count : 0.5 * std::min(level.cycles, 1.0), count + level.cycles}) {
            plot.series[0].points.push_back({x, level.max});
            plot.series[1].points.push_back({x, level.min});
        }
        count += level.cycles;
    }
    return plot;
}

Results analyse(const LoadSpectrum& in, const RunContext& /*context*/)
{
    for (std::size_t i = 0; const LoadLevel& level : in.levels) {
        if (level.min > level.max) {
            refuseAt({"levels", in.levels.places[i], "min"},
                     "The minimum ({:g}) is above the maximum ({:g}).", level.min, level.max);
        }
        ++i;
    }
    if (in.cycles() == 0.0) {
        refuseAt({"levels"}, "The block has no cycles.");
    }
    const Quantity quantity =
        in.quantity == LevelQuantity::Stress ? Quantity::Stress : Quantity::Number;
    Results results;
    results.headline("cycles", "Cycles in a block", in.cycles(), Quantity::Cycles);
    results.headline("highest", "Highest", std::ranges::max(in.levels, {}, &LoadLevel::max).max,
                     quantity);
    results.headline("lowest", "Lowest", std::ranges::min(in.levels, {}, &LoadLevel::min).min,
                     quantity);
    warnIfDoubtful(results, "mark", "The spectrum", in);
    results.show("Spectrum", "exceedance", "Exceedance diagram", exceedancePlot(in, quantity));
    results.product = in;
    return results;
}

} // namespace

Kind loadSpectrumKind()
{
    return schema().bind(
        {.key = "load-spectrum",
         .label = "Flight spectrum",
         .summary = "A block of cycles by max, min and count, with its flights and hours.",
         .category = Category::Spectra,
         .starter = {{"mark", "assumed"}, {"source", "Sample values"}}},
        analyse);
}

} // namespace jointlife

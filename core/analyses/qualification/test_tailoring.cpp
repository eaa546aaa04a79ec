#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/qualification/bank_inputs.h"
#include "jointlife/analyses/qualification/linked_load.h"
#include "jointlife/base/text.h"
#include "jointlife/io/tables/table_writer.h"
#include "jointlife/shaker/tailoring.h"
#include "jointlife/spectral/moments.h"

#include <algorithm>

namespace jointlife {

namespace {

struct MissionEvent : LoadRow {
    Linked<std::monostate> sweep;
};

struct TailoringInputs : BankInputs {
    Rows<MissionEvent> mission;
    double testDuration = 4.0 * 3600.0;
    std::optional<double> breakPoints;
    Linked<ShockPulse> pulse;
};

Schema<TailoringInputs> tailoringSchema()
{
    using In = TailoringInputs;
    Schema<In> s;
    s.group("Mission");
    Schema<MissionEvent> row;
    row.link(&LoadRow::load, "spectrum", "Load", shakerLoadTarget(true)).optional();
    row.link(&MissionEvent::sweep, "sine", "Or a sine", {.kind = "sine"}).optional().hidden();
    addLoadColumns(row);
    s.table(&In::mission, "mission", "Events of the mission", row)
        .sample({{}, {}, 500.0 * 3600.0, {}, {}})
        .required()
        .help("Their damage is summed. A PSD needs a time, a sine or a record is repeated for its "
              "own, and a shock takes a count.");
    s.group("Test");
    s.given(&In::testDuration, "test_duration", "Duration", Quantity::Time,
            "The time on the shaker, for each axis.")
        .shownIn("h");
    s.number(&In::breakPoints, "break_points", "Most break points")
        .range({.lowest = 2.0, .highest = 1000.0, .whole = true})
        .help("Fewer points are raised until they cover the mission's damage. Blank keeps one for "
              "each oscillator.");
    s.link(&In::pulse, "pulse", "Shock to survive", {.kind = "pulse"})
        .optional()
        .help("Test peaks that stay under its own are acceptable.");
    s.include(bankSchema(true));
    return s;
}

std::vector<LoadRow> eventsOf(const TailoringInputs& in)
{
    std::vector<LoadRow> events;
    for (const MissionEvent& event : in.mission) {
        if (static_cast<bool>(event.load) == static_cast<bool>(event.sweep)) {
            refuseAt({"mission", in.mission.places[events.size()], "spectrum"},
                     "Give each row one load.");
        }
        events.push_back(
            {event.load ? event.load : event.sweep, event.duration, event.count, event.level});
    }
    if (events.empty()) {
        refuseAt({"mission"}, "The mission has no events: choose a load and give its time.");
    }
    return events;
}

struct Tailored {
    std::vector<ResponseSpectra> events;
    ResponseSpectra mission;
    Psd psd;
};

Tailored tailor(const TailoringInputs& in, const std::vector<LoadRow>& events,
                const OscillatorBank& bank, const Progress& progress)
{
    std::vector<ResponseSpectra> each;
    ResponseSpectra mission(bank.frequencies.size());
    for (const LoadRow& event : events) {
        const Place place{"mission", in.mission.places[each.size()], "duration"};
        for (std::size_t i = 0; const SpectrumPoint& own :
                                each.emplace_back(spectraOf(event, place, bank, progress))) {
            SpectrumPoint& sum = mission[i++];
            sum = {.ers = std::max(sum.ers, own.ers), .fds = sum.fds + own.fds};
        }
    }
    if (!std::ranges::all_of(mission,
                             [](const SpectrumPoint& sum) { return std::isnormal(sum.fds); })) {
        refuseAt({"stiffness"}, "The mission's damage is zero, or beyond the range of numbers. "
                                "Check its levels and the stiffness.");
    }
    return {each, mission, tailoredPsd(mission, in.testDuration, bank)};
}

/// Such as “20 to 80 Hz”; none if it holds nowhere.
std::optional<Message> bandWhere(const OscillatorBank& bank,
                                 const std::function<bool(std::size_t)>& holds)
{
    std::vector<double> found;
    for (std::size_t i = 0; i < bank.frequencies.size(); ++i) {
        found.insert(found.end(), holds(i) ? 1 : 0, bank.frequencies[i]);
    }
    if (found.empty()) {
        return std::nullopt;
    }
    return found.size() == 1 ? compose("at {:g} Hz", found.front())
                             : compose("between {:g} and {:g} Hz", found.front(), found.back());
}

void compare(Results& results, const OscillatorBank& bank, const ResponseSpectra& mission,
             const ResponseSpectra& test, const ResponseSpectra& shock)
{
    double leastDamage = infinity;
    double highestPeak = 0.0;
    for (std::size_t i = 0; i < test.size(); ++i) {
        leastDamage = std::min(leastDamage, test[i].fds / mission[i].fds);
        highestPeak = std::max(highestPeak, test[i].ers / mission[i].ers);
    }
    results.headline("least_damage_ratio", "Least damage, test/mission", leastDamage);
    results.headline("highest_ers_ratio", "Highest ERS, test/mission", highestPeak);
    if (const auto band =
            bandWhere(bank, [&](std::size_t i) { return test[i].fds < 0.9 * mission[i].fds; })) {
        results.warn({Warning::Level::Caution,
                      compose("The test does too little damage {}, down to {} % of the mission's.",
                              *band, formatNumber(100.0 * leastDamage, 2)),
                      "break_points",
                      Remedy{"Cover it with 12 break points", {{"break_points", 12.0}}}});
    }
    if (const auto band = bandWhere(bank, [&](std::size_t i) {
            return test[i].ers >
                   1.02 * std::max(mission[i].ers, shock.empty() ? 0.0 : shock[i].ers);
        })) {
        results.caution("test_duration",
                        "The test's ERS is above the mission's and any shock's {}, so it may break "
                        "what service would "
                        "not. A longer test cures that.",
                        *band);
    }
    if (const auto band =
            bandWhere(bank, [&](std::size_t i) { return test[i].ers < 0.98 * mission[i].ers; })) {
        results.note("test_duration",
                     "The test's ERS is under the mission's {}, so those peak loads go untested.",
                     *band);
    }
}

Series psdSeries(Message name, const Psd& psd, int colour, SeriesStyle style = SeriesStyle::Line)
{
    return {std::move(name), curveOf(psd), style, colour};
}

/// Neither the slope nor Q is ever known well.
void showAlternatives(Results& results, const TailoringInputs& in,
                      const std::vector<LoadRow>& events, const OscillatorBank& bank,
                      const Progress& progress)
{
    const PowerSegment own = slopeOf(bank);
    const double k = own.exponent;
    Plot plot = spectrumPlot(SpectrumQuantity::Acceleration);
    ResultTable table{
        {{"exponent", "Slope k"}, {"q", "Q"}, {"test_rms", "Test level", Quantity::Acceleration}}};
    table.highlightedRow = 0;
    for (const auto& [exponent, q] : {std::pair(k, in.q),
                                      {roundedToDigits(0.6 * k, 2), in.q},
                                      {roundedToDigits(1.5 * k, 2), in.q},
                                      {k, in.q < 20.0 ? 50.0 : 10.0}}) {
        const PowerLaw law{own.anchor.cycles * std::pow(own.anchor.stress, exponent), exponent};
        const OscillatorBank other{bank.frequencies, q, bank.stiffness, DamageLaw(snCurve(law))};
        const Psd psd = tailor(in, events, other, progress).psd;
        plot.series.push_back(psdSeries(compose("k = {}, Q = {:g}", formatNumber(exponent, 3), q),
                                        psd, static_cast<int>(table.rows.size())));
        table.rows.push_back({exponent, q, spectralMoments(psd).rms()});
    }
    results.show("Slope and Q", "alternative_psds", "The test for other slopes and Q",
                 std::move(plot));
    results.show("Slope and Q", "alternatives", "Test levels for other slopes and Q",
                 std::move(table));
}

void offerPsd(Results& results, const Psd& psd, const std::string& name)
{
    ResultTable table{{{"frequency", "Frequency", Quantity::Frequency},
                       {"psd", "PSD", Quantity::AccelerationPsd},
                       {"slope", "Slope", Quantity::Slope}}};
    std::vector<Value> cells;
    for (const Point* before = nullptr; const Point& point : psd.points()) {
        table.rows.push_back(
            {point.x, point.y,
             cellOf(before != nullptr ? slopeBetween(*before, point) : std::nullopt)});
        cells.insert(cells.end(), {point.x, roundedToDigits(point.y, 5), Value()});
        before = &point;
    }
    results.offers.push_back(
        {"Make it a spectrum",
         "psd",
         compose("{}, test", name),
         {{"quantity", "acceleration"}, {"table", Table(3, std::move(cells))}}});
    results.files.push_back({"psd", "Break points for a controller", "test-psd.csv", [table] {
                                 ResultTable plain = table;
                                 plain.columns.pop_back();
                                 std::ranges::for_each(plain.rows,
                                                       [](auto& row) { row.pop_back(); });
                                 return writeDelimited(plain, ',');
                             }});
    results.show("Tables", "break_points", "Break points of the test", std::move(table));
}

void showSpectra(Results& results, const std::vector<LoadRow>& events, const OscillatorBank& bank,
                 const Tailored& tailored, const Psd& psd,
                 const std::array<ResponseSpectra, 2>& testAndShock)
{
    const auto& [test, shock] = testAndShock;
    Plot psds = spectrumPlot(SpectrumQuantity::Acceleration);
    Plot ers = peakSpectrumPlot("ERS");
    psds.series.push_back(psdSeries("Test", psd, 1));
    std::vector fds{seriesOf("Mission", bank, tailored.mission, &SpectrumPoint::fds, 0),
                    seriesOf("Test", bank, test, &SpectrumPoint::fds, 1, SeriesStyle::Dashed)};
    ers.series = {
        seriesOf("Mission", bank, tailored.mission, &SpectrumPoint::ers, 0),
        seriesOf("Test", bank, test, &SpectrumPoint::ers, 1),
        seriesOf("Shock", bank, shock, &SpectrumPoint::ers, mutedColour, SeriesStyle::Dashed)};
    for (int i = 0; const LoadRow& event : events) {
        if (event.as<Spectrum>() != nullptr) {
            psds.series.push_back(
                psdSeries(event.name(), event.psd({}), 2 + i, SeriesStyle::Dashed));
        }
        ++i;
    }
    results.show("Overview", "test_psd", "The test, and the mission's spectra", std::move(psds));
    results.show("Overview", "fds", titleWith("Fatigue damage", bank, true),
                 damageSpectrumPlot(std::move(fds)));
    results.show("Overview", "ers", titleWith("Extreme response", bank), std::move(ers));
    using enum Quantity;
    ResultTable table{{{"frequency", "Frequency", Frequency},
                       {"psd", "Test PSD", AccelerationPsd},
                       {"fds", "FDS"},
                       {"test_fds", "Test FDS"},
                       {"ers", "ERS", Acceleration},
                       {"test_ers", "Test ERS", Acceleration},
                       {"main_event", "Most damage from"}}};
    table.columns.insert(table.columns.end(), shock.empty() ? 0 : 1,
                         {"shock_ers", "Shock ERS", Acceleration});
    for (std::size_t i = 0; i < test.size(); ++i) {
        const auto main = std::ranges::max_element(
            tailored.events, {}, [i](const ResponseSpectra& own) { return own[i].fds; });
        table.rows.push_back({bank.frequencies[i], psd.at(bank.frequencies[i]),
                              tailored.mission[i].fds, test[i].fds, tailored.mission[i].ers,
                              test[i].ers, events[main - tailored.events.begin()].name(),
                              shock.empty() ? 0.0 : shock[i].ers});
        table.rows.back().resize(table.columns.size());
    }
    results.show("Tables", "spectra", "Mission and test, by natural frequency", std::move(table));
}

Results analyse(const TailoringInputs& in, const RunContext& context)
{
    const std::vector<LoadRow> events = eventsOf(in);
    Results results;
    OscillatorBank bank = bankOf(results, in, bandOver(events), std::clamp(0.6 * in.q, 6.0, 48.0));
    // A dwell's sharp peak must not fall between two oscillators.
    for (const LoadRow& event : in.frequencies.empty() ? events : std::vector<LoadRow>()) {
        if (const auto* sine = event.as<SineLoad>(); sine != nullptr && sine->isDwell()) {
            *std::ranges::min_element(bank.frequencies, {}, [&](double f) {
                return std::abs(f - sine->lowestFrequency());
            }) = sine->lowestFrequency();
        }
    }
    if (bank.frequencies.size() < 2) {
        refuseAt({"frequencies"}, "A test's PSD needs at least two frequencies.");
    }
    blaming("sn", [&] { slopeOf(bank); });
    const Tailored tailored = tailor(in, events, bank, context.progress);
    Psd psd = tailored.psd;
    if (in.breakPoints) {
        psd = reducedPsd(psd, static_cast<std::size_t>(*in.breakPoints), tailored.mission,
                         in.testDuration, bank);
    }
    const std::array testAndShock{spectraOf(psd, in.testDuration, bank),
                                  in.pulse ? spectraOf(*in.pulse, bank) : ResponseSpectra()};
    results.headline("test_rms", "Test level", spectralMoments(psd).rms(), Quantity::Acceleration);
    compare(results, bank, tailored.mission, testAndShock[0], testAndShock[1]);
    results.note("test_duration",
                 "The test equals the mission's damage, with no factor for scatter. It assumes a "
                 "linear structure that fails in one way.");
    Working& w = results.working;
    w.section("The test's PSD",
              "The mission's FDS is the sum of its events', and its ERS their envelope.");
    w.given("Duration", "T", in.testDuration, Quantity::Time);
    w.given("Slope", "k", slopeOf(bank).exponent);
    w.law("First guess", "G", "2ω^{3}/(Q·g^{2})·(C·FDS/(K^{k}·f_{n}·T·Γ(1 + k/2)))^{2/k}",
          "Miles's RMS, inverted");
    w.law("Each further step", "G′", "G·(FDS/FDS_{G})^{2/k}", "until the error no longer falls");
    w.step("Test level", "G_{rms}", "√(∫ G df)", spectralMoments(psd).rms(),
           Quantity::Acceleration);
    if (!context.isBrief) {
        showSpectra(results, events, bank, tailored, psd, testAndShock);
        showAlternatives(results, in, events, bank, context.progress);
        offerPsd(results, psd, context.itemName);
    }
    return results;
}

} // namespace

Kind testTailoringKind()
{
    return tailoringSchema().bind(
        {.key = "test-tailoring",
         .label = "Test tailoring",
         .summary = "The short random test that does a whole mission's damage."},
        analyse);
}

} // namespace jointlife

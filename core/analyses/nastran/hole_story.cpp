#include "jointlife/analyses/nastran/hole_story.h"

#include "jointlife/analyses/nastran/flight_plan.h"
#include "jointlife/analyses/nastran/nastran_methods.h"
#include "jointlife/base/text.h"

#include <algorithm>

namespace jointlife {

namespace {

struct StepStory {
    Point pin{};
    double stress = 0.0;
    double rating = 0.0;
    double damage = 0.0; ///< in a flight: half that of each cycle which turns here
};

/// The cycles between two steps.
struct Driver {
    std::size_t valley = 0;
    std::size_t peak = 0;
    double count = 0.0; ///< in a flight, as is the damage
    double damage = 0.0;
};

/// A hole's flight, by DFR.
struct HoleStory {
    int grid = 0;
    double damage = 0.0;
    std::vector<StepStory> steps{};
    Driver driver{};

    double shareOf(double part) const { return part / damage; }
    Message name() const { return compose("Hole {}", grid); }
};

/// A mission's closing step stands for its flight's first. A turn between two steps goes to the
/// nearer.
std::size_t stepOf(const FlightPoint& point, const std::vector<FlightStep>& block)
{
    const std::size_t step = static_cast<std::size_t>(std::lround(point.step)) % block.size();
    return step - block[step].stepsOfFlight;
}

std::optional<HoleStory> storyOf(const HoleLife& hole, const HoleLives& lives)
{
    if (!hole.flights || *hole.flights == 0.0 || std::isinf(*hole.flights)) {
        return std::nullopt;
    }
    DfrMethod method(hole.rule->in, hole.rule->law, hole.body);
    const HoleFlight flight(hole.body, lives.flight);
    const FlightDamage worst = flight.worstDamage(method).value_or(FlightDamage());
    method.enter(worst.frame);
    const double flights = flightsIn(lives.flight);
    HoleStory story{hole.body.hole().grid, worst.damage / flights};
    for (const FlightPoint& point : worst.path) {
        if (point.step == std::floor(point.step)) {
            const StepRating rating = method.ratingOf(point.stress, worst.place);
            story.steps.push_back(
                {flight.states[story.steps.size()].pin, rating.stress, rating.effective()});
        }
    }
    std::map<std::pair<std::size_t, std::size_t>, Driver> drivers;
    for (const RatedCycle& cycle : worst.cycles) {
        const std::size_t valley = stepOf(worst.path[cycle.valley], lives.flight);
        const std::size_t peak = stepOf(worst.path[cycle.peak], lives.flight);
        const double damage = cycle.damage.damage / flights;
        story.steps[valley].damage += 0.5 * damage;
        story.steps[peak].damage += 0.5 * damage;
        Driver& driver = drivers[{valley, peak}];
        driver = {valley, peak, driver.count + cycle.damage.level.cycles / flights,
                  driver.damage + damage};
        story.driver = driver.damage > story.driver.damage ? driver : story.driver;
    }
    return story;
}

Message stepName(const HoleLives& lives, std::size_t step)
{
    return compose("step {} ({})", lives.flight[step].number,
                   loadNameOf(lives.flight[step], *lives.extract));
}

Message forceText(Point force)
{
    return formatQuantity(lengthOf(force), Quantity::Force, 3);
}

Message oftenText(double timesInAFlight)
{
    if (timesInAFlight < 1.0) {
        return compose("in {} % of the flights", formatNumber(100.0 * timesInAFlight, 3));
    }
    return timesInAFlight == 1.0 ? Message("once a flight")
                                 : compose("{} times a flight", formatNumber(timesInAFlight, 3));
}

Message driverSentence(const HoleStory& story, const HoleLives& lives)
{
    const auto& [valley, peak, count, damage] = story.driver;
    const StepStory& low = story.steps[valley];
    const StepStory& high = story.steps[peak];
    const double percent = 100.0 * story.shareOf(damage);
    const Message often = oftenText(count);
    if (valley == peak) {
        return compose("{:.0f} % of the damage comes {} next to {}, where the pin load passes "
                       "its least.",
                       percent, often, stepName(lives, peak));
    }
    const double turn = std::abs(angleOf(inAxesAlong(low.pin, high.pin)));
    const bool turns = turn > 30.0 && lengthOf(low.pin) > 0.05 * lengthOf(high.pin);
    return compose(
        "{:.0f} % of the damage is done by the swing between {} and {}, {}: the stress rises "
        "from {} to {}, and the pin load {}.",
        percent, stepName(lives, valley), stepName(lives, peak), often, formatStress(low.stress, 3),
        formatStress(high.stress, 3),
        turns ? compose("turns by {:.0f}° as it goes from {} to {}", turn, forceText(low.pin),
                        forceText(high.pin))
              : compose("goes from {} to {}", forceText(low.pin), forceText(high.pin)));
}

/// At the end of the worse hole's main cycle where they are least alike.
Message differenceSentence(const HoleStory& worse, const HoleStory& better, const HoleLives& lives)
{
    if (worse.damage < 1.05 * better.damage) {
        return "Their lives are within 5 % of each other.";
    }
    const std::size_t step =
        std::ranges::max({worse.driver.valley, worse.driver.peak}, {}, [&](std::size_t i) {
            return std::abs(worse.steps[i].stress / worse.steps[i].rating -
                            better.steps[i].stress / better.steps[i].rating);
        });
    const StepStory& own = worse.steps[step];
    const StepStory& other = better.steps[step];
    const auto against = [](const Message& a, const Message& b) {
        return compose("{} against {}", a, b);
    };
    return compose("Hole {} takes {} times the damage of hole {}. They differ most at {}: the "
                   "stress is {}, the pin load {}, and the rating {}.",
                   worse.grid, formatNumber(worse.damage / better.damage, 2), better.grid,
                   stepName(lives, step),
                   against(formatStress(own.stress, 3), formatStress(other.stress, 3)),
                   against(forceText(own.pin), forceText(other.pin)),
                   against(formatStress(own.rating, 3), formatStress(other.rating, 3)));
}

/// None unless they are a hundredfold apart.
std::optional<Message> methodsSentence(const HoleLife& hole)
{
    constexpr double apart = 100.0;
    if (!hole.flights || !hole.ssfFlights ||
        std::max(*hole.flights, *hole.ssfFlights) <=
            apart * std::min(*hole.flights, *hole.ssfFlights)) {
        return std::nullopt;
    }
    return compose("The lives of hole {} are over a hundredfold apart. By DFR it is the life that "
                   "95 % of such joints reach, with 95 % confidence, on a line with no fatigue "
                   "limit. By SSF it is the median of notched specimens, whose curves flatten "
                   "towards one. Go by the shorter.",
                   hole.body.hole().grid);
}

Plot pinPathPlot(const std::vector<HoleStory>& stories, const HoleLives& lives)
{
    Plot plot{.x = axisOf("Pin load", Quantity::Force),
              .y = axisOf("Pin load", Quantity::Force),
              .isPolar = true};
    for (int colour = 0; const HoleStory& story : stories) {
        Series path{stories.size() > 1 ? story.name() : Message(), {}, SeriesStyle::Line, colour};
        std::ranges::transform(story.steps, std::back_inserter(path.points), &StepStory::pin);
        Series steps{{}, path.points, SeriesStyle::Points, colour};
        path.points.push_back(path.points.front());
        constexpr std::size_t mostNumbered = 12;
        for (std::size_t i = 0; i < story.steps.size(); ++i) {
            const bool drives = i == story.driver.valley || i == story.driver.peak;
            const bool isNumbered = drives || (colour == 0 && story.steps.size() <= mostNumbered &&
                                               lives.flight[i].stepsOfFlight == 0);
            steps.labels.emplace_back(isNumbered ? std::to_string(lives.flight[i].number) : "");
        }
        plot.series.insert(plot.series.end(), {path, steps});
        ++colour;
    }
    return plot;
}

/// The steps that do the most, in the flight's order. Both holes are measured by the first.
Plot damageByStepPlot(const std::vector<HoleStory>& stories, const HoleLives& lives)
{
    const auto damageAt = [&](std::size_t step) {
        return std::max(stories.front().steps[step].damage, stories.back().steps[step].damage);
    };
    std::vector<std::size_t> steps;
    for (std::size_t i = 0; i < lives.flight.size(); ++i) {
        steps.insert(steps.end(), lives.flight[i].stepsOfFlight == 0 ? 1 : 0, i);
    }
    constexpr std::size_t mostShown = 8;
    std::ranges::stable_sort(steps, std::greater(), damageAt);
    steps.resize(std::min(steps.size(), mostShown));
    std::ranges::sort(steps);
    Plot plot{{compose("Per cent of the damage of hole {}", stories.front().grid)}};
    for (const std::size_t step : steps) {
        plot.y.categories.push_back(compose("{}: {}", lives.flight[step].number,
                                            loadNameOf(lives.flight[step], *lives.extract)));
    }
    for (int colour = 0; const HoleStory& story : stories) {
        Series& bars = plot.series.emplace_back(Series{
            stories.size() > 1 ? story.name() : Message(), {}, SeriesStyle::Steps, colour++});
        for (double row = 0.0; const std::size_t step : steps) {
            const double percent = 100.0 * stories.front().shareOf(story.steps[step].damage);
            bars.points.insert(bars.points.end(),
                               {{0.0, row}, {std::round(10.0 * percent) / 10.0, row}});
            row += 1.0;
        }
    }
    return plot;
}

void showDamageTables(Results& results, const HoleStory& story, const HoleLives& lives)
{
    using enum Quantity;
    ResultTable steps{{{"step", "Step", Identifier},
                       {"load", "Load"},
                       {"share", "Damage", Percentage},
                       {"stress", "Rated σx", Stress},
                       {"dfr", "Effective DFR", Stress},
                       {"pin_load", "Pin load", Force},
                       {"pin_angle", "Angle", Angle}}};
    std::map<std::string, std::pair<Message, double>> bySubcase;
    for (std::size_t i = 0; const StepStory& own : story.steps) {
        const FlightStep& step = lives.flight[i++];
        if (step.stepsOfFlight == 0) {
            steps.rows.push_back({static_cast<double>(step.number),
                                  loadNameOf(step, *lives.extract), story.shareOf(own.damage),
                                  own.stress, own.rating, lengthOf(own.pin),
                                  std::round(10.0 * angleOf(own.pin)) / 10.0 + 0.0});
        }
        const Message subcase = loadNameOf(step, *lives.extract, false);
        bySubcase[subcase] = {subcase, bySubcase[subcase].second + own.damage};
    }
    ResultTable subcases{{{"load", "Load"}, {"share", "Damage", Percentage}}};
    for (const auto& [key, each] : bySubcase) {
        subcases.rows.push_back({each.first, story.shareOf(each.second)});
    }
    std::ranges::stable_sort(subcases.rows, std::greater(),
                             [](const auto& row) { return std::get<double>(row.back()); });
    results.show("Tables", "steps", compose("Hole {}, step by step", story.grid), std::move(steps));
    results.show("Tables", "subcases", "Damage by subcase", std::move(subcases));
}

} // namespace

void showWhy(Results& results, const HoleLives& lives, const HoleLife& hole, const HoleLife* other)
{
    ResultTable reasons{.columns = {{"hole", "Hole"}, {"reason", "What drives it, by DFR"}},
                        .endsInProse = true};
    std::vector<HoleStory> stories;
    for (const HoleLife* each : {&hole, other == &hole ? nullptr : other}) {
        if (auto story = each != nullptr ? storyOf(*each, lives) : std::nullopt) {
            reasons.rows.push_back({std::to_string(story->grid), driverSentence(*story, lives)});
            stories.push_back(std::move(*story));
        } else if (each != nullptr) {
            reasons.rows.push_back(
                {std::to_string(each->body.hole().grid),
                 compose("It has no damage to share out. {}", remarksOn(*each))});
        }
    }
    if (stories.size() > 1) {
        const auto [better, worse] = std::ranges::minmax(stories, {}, &HoleStory::damage);
        reasons.rows.push_back({"Both", differenceSentence(worse, better, lives)});
    }
    if (const auto sentence = methodsSentence(hole)) {
        results.note("", "{}", *sentence);
    }
    results.show("Why", "why", "Why this hole", std::move(reasons));
    if (stories.empty()) {
        return;
    }
    results.show("Why", "damage_by_step", "Damage by step", damageByStepPlot(stories, lives));
    results.show("Why", "pin_path", "Pin load through the flight", pinPathPlot(stories, lives));
    showDamageTables(results, stories.front(), lives);
}

} // namespace jointlife

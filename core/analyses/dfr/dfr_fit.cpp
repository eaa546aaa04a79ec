#include "jointlife/analyses/dfr/dfr_tables.h"
#include "jointlife/analyses/kinds.h"
#include "jointlife/numerics/line_fit.h"

#include <algorithm>
#include <cmath>

namespace jointlife {
namespace {

struct DetailRow {
    std::string name;
    double kt = 0.0;
    std::optional<double> typed;
    Linked<DetailRating> rating;
};

struct FitInputs {
    Rows<DetailRow> details;
    std::optional<double> kt;
};

Schema<FitInputs> dfrFitSchema()
{
    Schema<DetailRow> row;
    row.text(&DetailRow::name, "name", "Detail");
    row.number(&DetailRow::kt, "kt", "Kt").range({.lowest = 1.0, .highest = 100.0});
    row.number(&DetailRow::typed, "dfr", "DFR", Quantity::Stress).range(positive);
    row.link(&DetailRow::rating, "rating", "Or its analysis", ratingTarget()).optional();
    Schema<FitInputs> s;
    s.group("Details");
    s.table(&FitInputs::details, "details", "Details", row)
        .sample({"1", 3.0, 118.0, {}, "2", 3.4, 101.0, {}, "3", 3.9, 92.0, {}, "4", 4.5, 71.0, {}})
        .required()
        .wide()
        .help("Each detail's Kt, and its rating: typed, or from an analysis.");
    s.number(&FitInputs::kt, "kt", "Read at Kt")
        .range(atLeastOne)
        .help("Gives the line's rating for another detail. It may be blank.");
    return s;
}

std::vector<Point> pointsOf(const Rows<DetailRow>& details)
{
    std::vector<Point> points;
    for (const DetailRow& row : details) {
        if (row.typed.has_value() == static_cast<bool>(row.rating)) {
            refuseAt({"details", details.places[points.size()], "dfr"},
                     "Give either the DFR or its analysis.");
        }
        points.push_back({row.kt, row.typed ? *row.typed : row.rating->value});
    }
    if (std::ranges::all_of(points, [&](Point point) { return point.x == points[0].x; })) {
        refuseAt({"details"}, "A line needs details with two different values of Kt.");
    }
    return points;
}

Results analyse(const FitInputs& in, const RunContext& context)
{
    const std::vector<Point> points = pointsOf(in.details);
    const LineFit line = fitLine(points);
    const auto ratingAt = [&](double kt) { return line.intercept + line.slope * kt; };
    const auto [mildest, sharpest] = std::ranges::minmax(points, {}, &Point::x);
    ResultTable table{{{"name", "Detail"},
                       {"kt", "Kt"},
                       {"dfr", "DFR", Quantity::Stress},
                       {"fitted", "On the line", Quantity::Stress},
                       {"residual", "Above the line", Quantity::Stress}}};
    for (const auto& [kt, rating] : points) {
        table.rows.push_back(
            {in.details[table.rows.size()].name, kt, rating, ratingAt(kt), rating - ratingAt(kt)});
    }
    const double margin = 0.1 * (sharpest.x - mildest.x);
    Plot plot{{"Kt"},
              axisOf("DFR", Quantity::Stress),
              {{"Fit", sampled({mildest.x - margin, sharpest.x + margin}, ratingAt)},
               {"Details", points, SeriesStyle::Points, 1}}};

    Results results;
    Working& w = results.working;
    w.section(compose("DFR against Kt: {}", context.itemName), "Least squares of DFR on Kt.");
    w.given("Slope", "m", line.slope, Quantity::Stress);
    w.given("Intercept", "c", line.intercept, Quantity::Stress);
    if (in.kt) {
        if (ratingAt(*in.kt) <= 0.0) {
            refuseAt({"kt"}, "At Kt = {:g} the line gives no positive rating.", *in.kt);
        }
        if (*in.kt < mildest.x || *in.kt > sharpest.x) {
            results.caution("kt", "Kt = {:g} lies outside the details' {:g} to {:g}.", *in.kt,
                            mildest.x, sharpest.x);
        }
        w.given("Kt to read at", "K_{t}", *in.kt);
        w.step("Rating there", "DFR", "[m]·[K_{t}] + [c]", ratingAt(*in.kt), Quantity::Stress);
        results.headline("dfr", "DFR at that Kt", ratingAt(*in.kt), Quantity::Stress);
        plot.series.push_back({"Read", {{*in.kt, ratingAt(*in.kt)}}, SeriesStyle::OpenPoints, 2});
    }
    w.table(table);
    results.headline("slope", "Slope", line.slope, Quantity::Stress);
    results.headline("intercept", "Intercept", line.intercept, Quantity::Stress);
    if (points.size() > 2) {
        results.headline("determination", "R²", line.determination);
        results.headline("scatter", "Standard error",
                         std::sqrt(line.squaredError / static_cast<double>(points.size() - 2)),
                         Quantity::Stress);
    } else {
        results.caution("details",
                        "A line fits any two details, so they say nothing of its quality.");
    }
    if (line.slope >= 0.0) {
        results.caution("details", "The rating does not fall as Kt rises.");
    }
    results.show("Fit", "fit", "DFR against Kt", std::move(plot));
    results.show("Tables", "details", "Details", std::move(table));
    return results;
}

} // namespace

Kind dfrFitKind()
{
    return dfrFitSchema().bind(
        {.key = "dfr-fit",
         .label = "DFR against Kt",
         .summary = "A line through the ratings of several details, with its quality of fit."},
        analyse);
}

} // namespace jointlife

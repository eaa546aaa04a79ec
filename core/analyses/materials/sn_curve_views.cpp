#include "jointlife/analyses/materials/sn_curve_views.h"

#include "jointlife/numerics/calculus.h"

#include <algorithm>

namespace jointlife {
namespace {

std::vector<Point> snLine(const std::function<double(double)>& stressAt, LifeRange range,
                          const std::vector<double>& knees)
{
    std::vector<double> lives = logarithmicallySpaced(range.shortest, range.longest, 60);
    std::ranges::copy_if(knees, std::back_inserter(lives), [&](double life) {
        return life > range.shortest && life < range.longest;
    });
    std::ranges::sort(lives);
    return sampled(lives, stressAt);
}

LifeRange widened(LifeRange range)
{
    return {range.shortest / 10.0, range.longest * 10.0};
}

void addTests(Plot& plot, const SnCurveInputs& in)
{
    Series failures{"Tests", {}, SeriesStyle::Points, 1};
    Series runOuts{"Run-outs", {}, SeriesStyle::OpenPoints, 1};
    for (const SnTestRow& test : in.tests) {
        (test.runOut ? runOuts : failures).points.push_back({test.cycles, test.stress});
        plot.x.lowest = std::min(plot.x.lowest.value_or(infinity), test.cycles / 2.0);
        plot.x.highest = std::max(plot.x.highest.value_or(0.0), test.cycles * 2.0);
    }
    plot.series.insert(plot.series.end(), {failures, runOuts});
}

void addLaw(Working& working, const ThreeParameterLaw& law, const std::string& stress)
{
    working.given("Coefficient", "C", law.coefficient);
    working.given("Exponent", "k", law.exponent);
    if (law.limit > 0.0) {
        working.given("Fatigue limit", "S_{e}", law.limit, Quantity::Stress);
    }
    working.law("Life at an amplitude S", "N",
                law.limit > 0.0 ? "[C]/(" + stress + " − [S_{e}])^{[k]}"
                                : "[C]/(" + stress + ")^{[k]}");
}

void addTwoSlopes(Working& working, const SnCurveInputs& in, const std::string& stress)
{
    working.given("Stress at the knee", "S_{k}", in.kneeStress, Quantity::Stress);
    working.given("Life at the knee", "N_{k}", in.kneeCycles, Quantity::Cycles);
    working.given("Exponent above knee", "k", in.exponent);
    working.given("Exponent below knee", "k_{2}", in.exponentBelow);
    working.law("Life above the knee", "N", "[N_{k}]·([S_{k}]/(" + stress + "))^{[k]}");
    working.law("Life below the knee", "N", "[N_{k}]·([S_{k}]/(" + stress + "))^{[k_{2}]}");
    if (in.cutoffCycles) {
        working.given("No damage beyond", "N_{c}", *in.cutoffCycles, Quantity::Cycles);
    }
}

void addHandbookFit(Working& working, const HandbookFit& fit)
{
    working.given("Intercept", "A_{1}", fit.a1);
    working.given("Slope", "A_{2}", fit.a2);
    working.given("Stress-ratio exponent", "A_{3}", fit.a3);
    working.given("Limit, in ksi", "A_{4}", fit.a4);
    working.law("Equivalent stress, in ksi", "S_{eq}", "S_{max}·(1 − R)^{[A_{3}]}/6.89476",
                "R = −1 and Smax = S where there is no mean");
    working.law("Life", "lg N", "[A_{1}] − [A_{2}]·lg(S_{eq} − [A_{4}])");
}

/// Amplitudes at each decade of life, with the curves that they were interpolated from.
ResultTable amplitudeTable(const FatigueCurve& data)
{
    std::vector<SnFamily::Member> curves{{data.kt, data.curve}};
    if (data.family && data.family->neighbours(data.kt).size() > 1) {
        std::ranges::copy(data.family->neighbours(data.kt), std::back_inserter(curves));
    }
    ResultTable table{{{"cycles", "Cycles", Quantity::Cycles}}};
    for (const SnFamily::Member& member : curves) {
        table.columns.push_back({"", compose("Amplitude at Kt {:g}", member.kt), Quantity::Stress});
    }
    for (const double life : {1e3, 1e4, 1e5, 1e6, 1e7}) {
        auto& row = table.rows.emplace_back(std::vector<ResultCell>{life});
        for (const SnFamily::Member& member : curves) {
            row.emplace_back(member.curve.amplitude(life));
        }
    }
    return table;
}

} // namespace

Plot snPlot(Message stressLabel, LifeRange range)
{
    Plot plot{axisOf("Cycles to failure", Quantity::Number, AxisScale::Log),
              axisOf(std::move(stressLabel), Quantity::Stress, AxisScale::Log)};
    plot.x.lowest = widened(range).shortest;
    plot.x.highest = widened(range).longest;
    return plot;
}

void addSnCurve(Plot& plot, const std::function<double(double)>& stressAt, const FatigueCurve& data,
                const Message& name, int colour)
{
    const std::vector<double> knees = data.curve.kneeLives();
    const LifeRange wide = widened(data.range);
    plot.series.push_back({name, snLine(stressAt, data.range, knees), SeriesStyle::Line, colour});
    for (const LifeRange outside : {LifeRange{wide.shortest, data.range.shortest},
                                    LifeRange{data.range.longest, wide.longest}}) {
        plot.series.push_back({"", snLine(stressAt, outside, knees), SeriesStyle::Dashed, colour});
    }
}

Plot snItemPlot(const SnCurveInputs& in, const FatigueCurve& data, const std::optional<SnFit>& fit)
{
    const auto inBasis = [&](const SnCurve& curve) {
        return [curve, &in](double life) {
            return curve.amplitude(life) / amplitudeOf(1.0, in.basis);
        };
    };
    Plot plot =
        snPlot(in.basis == StressBasis::Range ? "Stress range" : "Stress amplitude", data.range);
    if (data.family) {
        for (int colour = 2; const SnFamily::Member& member : data.family->members()) {
            addSnCurve(plot, inBasis(member.curve), {member.curve, data.range, member.kt},
                       compose("Kt {:g}", member.kt), colour++);
        }
    }
    addSnCurve(plot, inBasis(data.curve), data,
               data.family ? compose("Read at Kt {:g}", data.kt) : "Curve", 0);
    (plot.series.end() - 2)->name = "Extrapolated"; // the first of its dashed ends
    if (in.form == SnForm::Table) {
        Series handles{"",
                       {},
                       SeriesStyle::OpenPoints,
                       0,
                       PointHandles{std::nullopt, "points", "cycles", "stress", in.points.places}};
        for (const SnPoint& point : in.points) {
            handles.points.push_back({point.cycles, point.stress});
        }
        plot.series.push_back(std::move(handles));
    }
    if (fit && in.form != SnForm::Fitted) {
        const auto [shortest, longest] = std::ranges::minmax(in.tests, {}, &SnPoint::cycles);
        plot.series.push_back(
            {"Fit to the tests",
             snLine(inBasis(snCurve(fit->law, in.basis)), {shortest.cycles, longest.cycles}, {}),
             SeriesStyle::Dashed, 1});
    }
    addTests(plot, in);
    return plot;
}

void showDesignCurve(Results& results, Plot& plot, const SnCurveInputs& in, const SnFit& fit,
                     const DesignCurve& design)
{
    const auto [shortest, longest] = std::ranges::minmax(in.tests, {}, &SnPoint::cycles);
    const auto add = [&](Message name, double lifeFactor, SeriesStyle style, int colour) {
        const SnCurve curve = snCurve(fit.law);
        plot.series.push_back(
            {std::move(name),
             snLine([&](double life) { return curve.amplitude(life / lifeFactor); },
                    {shortest.cycles * lifeFactor, longest.cycles * lifeFactor}, {}),
             style, colour});
    };
    const double band = std::pow(10.0, normalQuantile(0.95) * design.scatter);
    add("Scatter band, 5 to 95 %", band, SeriesStyle::Dashed, mutedColour);
    add("", 1.0 / band, SeriesStyle::Dashed, mutedColour);
    if (in.usesDesignCurve) {
        add("Median", 1.0, SeriesStyle::Line, 2);
    } else {
        add(compose("Design, {:g}/95", 100.0 * in.designReliability), 1.0 / design.lifeFactor(),
            SeriesStyle::Line, 2);
    }
    results.headline("design_life_factor", "Scatter factor on life", design.lifeFactor());
    Working& w = results.working;
    w.section("Design curve", in.usesDesignCurve
                                  ? "The lives are read from it, and not from the median above."
                                  : "It is drawn only: the lives are read from the median.");
    w.given("Standard deviation of lg N", "s", design.scatter);
    w.given("Reliability", "P", in.designReliability);
    w.given("Tolerance factor, at 95 % confidence", "k_{P}", design.toleranceFactor,
            Quantity::Number, "Owen's, for lognormal lives; exact at the middle of the tests");
    w.step("Scatter factor on life", "F", "10^{[k_{P}]·[s]}", design.lifeFactor());
}

void addFamilyWorking(Working& working, const FatigueCurve& data, const SnFamily& family, double kt)
{
    for (const SnFamily::Member& member : family.neighbours(kt)) {
        const auto fit = std::ranges::find(data.fits, member.kt, &FamilyFitRow::kt);
        if (fit != data.fits.end()) {
            working.law(compose("Curve for Kt {:g}, in ksi", member.kt), "lg N",
                        fmt::format("{:g} − {:g}·lg(S_{{max}}·(1 − R)^{{{:g}}} − {:g})", fit->a1,
                                    fit->a2, fit->a3, fit->a4),
                        citation(*fit));
        }
    }
    working.law("Between the curves 1 and 2, at equal life and R", "S",
                "S_{1}·(S_{2}/S_{1})^{ln(K_{t}/K_{t1})/ln(K_{t2}/K_{t1})}");
}

void addSnWorking(Working& working, const SnCurveInputs& in, const FatigueCurve& data,
                  const std::optional<SnFit>& fit)
{
    const std::string stress = in.basis == StressBasis::Range ? "2·S" : "S";
    if (fit && in.form == SnForm::Fitted) {
        working.given("Least squares of lg N over the failures", "R^{2}", fit->determination);
        addLaw(working, fit->law, stress);
    } else if (in.form == SnForm::Power || in.form == SnForm::ThreeParameter) {
        addLaw(working, {in.coefficient, in.exponent, in.form == SnForm::Power ? 0.0 : in.limit},
               stress);
    } else if (in.form == SnForm::Estimated) {
        const StrengthRule rule = StrengthRule::of(in.alloy);
        working.given("Ultimate strength", "σ_{b}", in.ultimateStrength.value_or(0.0),
                      Quantity::Stress);
        working.law("Amplitude at a life N", "S",
                    fmt::format("{:g}·[σ_{{b}}]·(2·N)^{{−{:g}}}", rule.factor, -rule.b));
    } else if (in.form == SnForm::TwoSlope) {
        addTwoSlopes(working, in, stress);
    } else if (in.form == SnForm::Handbook) {
        addHandbookFit(working, in);
    } else if (data.family) {
        addFamilyWorking(working, data, *data.family, data.kt);
    } else {
        working.law("Between the points 1 and 2", "N",
                    "N_{1}·(N_{2}/N_{1})^{ln(" + stress + "/S_{1})/ln(S_{2}/S_{1})}");
    }
    working.table(amplitudeTable(data));
}

} // namespace jointlife

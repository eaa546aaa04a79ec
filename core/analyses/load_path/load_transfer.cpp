#include "jointlife/analyses/load_path/load_transfer.h"

#include "jointlife/analyses/kinds.h"
#include "jointlife/model/schema.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace jointlife {
namespace {

enum class JointForm { Splice, Doubler };
using Formula = std::optional<FlexibilityFormula>; // none for a measured value

/// What a row has of its own. A blank takes the joint's value.
struct OwnRow {
    double row = 1.0;
    std::optional<double> diameter, thicknessA, thicknessB, width, pitch, flexibility;
};

struct GapRow {
    double gap = 0.0;
};

struct TransferInputs {
    JointForm form = JointForm::Splice;
    Shear shear = Shear::Single;
    double rows = 3.0;
    double load = 6000.0;
    double pitch = 20.0;
    double width = 20.0;
    std::optional<double> toMiddle;
    double thicknessA = 2.0;
    double thicknessB = 2.5;
    double modulusA = 70000.0;
    double modulusB = 70000.0;
    double diameter = 5.0;
    Formula formula = FlexibilityFormula::HuthBolted;
    double flexibility = 3e-5;
    std::optional<double> fastenerModulus;
    double fastenerPoisson = 0.3;
    Rows<GapRow> gaps;
    Rows<OwnRow> own;
};

constexpr Range rowCount{.lowest = 1.0, .highest = 500.0, .whole = true};

Schema<OwnRow> ownColumns()
{
    Schema<OwnRow> s;
    s.number(&OwnRow::row, "row", "Row")
        .range(rowCount)
        .help("Counted from 1, at the end where plate a is loaded.");
    s.number(&OwnRow::diameter, "diameter", "d", Quantity::Length).range(positive);
    s.number(&OwnRow::thicknessA, "thickness_a", "t of a", Quantity::Length).range(positive);
    s.number(&OwnRow::thicknessB, "thickness_b", "t of b", Quantity::Length).range(positive);
    s.number(&OwnRow::width, "width", "Width", Quantity::Length).range(positive);
    s.number(&OwnRow::pitch, "pitch", "Pitch to next", Quantity::Length).range(positive);
    s.number(&OwnRow::flexibility, "flexibility", "Measured flexibility", Quantity::Flexibility)
        .range(positive);
    return s;
}

Schema<TransferInputs> loadTransferSchema()
{
    using In = TransferInputs;
    Schema<In> s;
    s.group("Joint");
    s.choice(&In::form, "joint", "Joint",
             {{JointForm::Splice, "splice", "Splice"}, {JointForm::Doubler, "doubler", "Doubler"}})
        .help("In a splice all the load passes from a into b. Under a doubler b, the skin a runs "
              "on.");
    s.choice(&In::shear, "shear", "Shear",
             {{Shear::Single, "single", "Single"}, {Shear::Double, "double", "Double"}})
        .help("In double shear a is the middle plate, and b one of two equal straps.");
    s.given(&In::rows, "rows", "Number of rows", Quantity::Number,
            "For a doubler, the rows from one end to its middle.")
        .range(rowCount);
    s.given(&In::load, "load", "Load", Quantity::Force,
            "The tension in plate a, on a strip with one fastener in each row.");
    s.given(&In::pitch, "pitch", "Pitch", Quantity::Length, "Between rows, along the load.");
    s.given(&In::width, "width", "Width", Quantity::Length,
            "Of the strip: the spacing of the fasteners within a row.");
    s.number(&In::toMiddle, "to_middle", "Last row to middle", Quantity::Length)
        .when("joint", {"doubler"})
        .range(positive)
        .help("The doubler is symmetric about its middle. Blank is half the pitch.");
    s.group("Plates");
    s.given(&In::thicknessA, "thickness_a", "Thickness of a", Quantity::Length,
            "The plate that brings the load in.");
    s.given(&In::thicknessB, "thickness_b", "Thickness of b", Quantity::Length,
            "The other plate, or one strap.");
    s.given(&In::modulusA, "modulus_a", "Modulus of a", Quantity::Stress,
            "Young's modulus. Swift's formulas use this one alone.");
    s.given(&In::modulusB, "modulus_b", "Modulus of b", Quantity::Stress, "Young's modulus.");

    s.group("Fasteners");
    s.given(&In::diameter, "diameter", "Diameter", Quantity::Length, "Of the fasteners.");
    std::vector<Alternative<Formula>> formulas;
    for (const FormulaName& name : flexibilityFormulas()) {
        formulas.push_back({name.formula, std::string(name.key), Message::ours(name.label)});
    }
    formulas.push_back({std::nullopt, "measured", "Measured"});
    s.choice(&In::formula, "formula", "Flexibility", formulas)
        .help("The formulas are empirical and differ widely; the Formulas tab compares them.");
    s.given(&In::flexibility, "flexibility", "Measured value", Quantity::Flexibility,
            "Slip for each newton on the whole fastener.")
        .when("formula", {"measured"});
    s.number(&In::fastenerModulus, "fastener_modulus", "Modulus", Quantity::Stress)
        .range(positive)
        .help("Of the fasteners. All formulas but Swift's need it.");
    s.number(&In::fastenerPoisson, "fastener_poisson", "Poisson's ratio")
        .range({0.0, 0.5})
        .advanced()
        .help("Gives Tate and Rosenfeld's shear modulus. 0.3 is assumed.");
    Schema<GapRow> gap;
    gap.number(&GapRow::gap, "gap", "Gap", Quantity::Length).range(notNegative);
    s.table(&In::gaps, "gaps", "Gaps, row by row", gap)
        .help("The slip before each row bears. Rows that are not listed have none.");
    s.table(&In::own, "row_values", "Rows that differ", ownColumns())
        .wide()
        .help("A blank cell takes the joint's value. A plate steps midway between rows.");
    return s;
}

std::vector<JointRow> rowsOf(const TransferInputs& in)
{
    const FastenerStack stack{
        in.shear,    {in.thicknessA, in.modulusA}, {in.thicknessB, in.modulusB},
        in.diameter, in.fastenerModulus,           in.fastenerPoisson};
    std::vector<JointRow> rows(static_cast<std::size_t>(in.rows), {stack, in.width, in.pitch});
    rows.back().pitch = in.toMiddle.value_or(in.pitch / 2.0);
    for (std::size_t i = 0; i < in.gaps.size(); ++i) {
        if (in.gaps.places[i] >= rows.size()) {
            refuseAt({"gaps", in.gaps.places[i]}, "There are more gaps than the joint's {} rows.",
                     rows.size());
        }
        rows[in.gaps.places[i]].gap = in.gaps[i].gap;
    }
    for (std::size_t i = 0; const OwnRow& own : in.own) {
        const Place place{"row_values", in.own.places[i++], "row"};
        if (own.row > in.rows || std::ranges::count(in.own, own.row, &OwnRow::row) > 1) {
            refuseAt(place, "Row {:g} {}.", own.row,
                     own.row > in.rows ? "is not in the joint" : "is listed twice");
        }
        JointRow& row = rows[static_cast<std::size_t>(own.row) - 1];
        row.stack.diameter = own.diameter.value_or(in.diameter);
        row.stack.a.thickness = own.thicknessA.value_or(in.thicknessA);
        row.stack.b.thickness = own.thicknessB.value_or(in.thicknessB);
        row.width = own.width.value_or(in.width);
        row.pitch = own.pitch.value_or(row.pitch);
        row.measuredFlexibility = own.flexibility;
    }
    return rows;
}

void requireRoom(const std::vector<JointRow>& rows)
{
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double d = rows[i].stack.diameter;
        if (d >= rows[i].width) {
            refuseAt({"width"}, "In row {} the diameter ({}) must be less than the width ({}).",
                     i + 1, formatLength(d), formatLength(rows[i].width));
        }
        if (i + 1 < rows.size() && 0.5 * (d + rows[i + 1].stack.diameter) >= rows[i].pitch) {
            refuseAt({"pitch"}, "The holes of rows {} and {} overlap: the pitch is {}.", i + 1,
                     i + 2, formatLength(rows[i].pitch));
        }
    }
}

LoadedJoint solved(const TransferInputs& in, std::vector<JointRow> rows, Formula formula)
{
    LoadedJoint joint{std::move(rows), in.form == JointForm::Doubler};
    const auto stretch = [&](const JointRow& row, double length) {
        const auto of = [&](const Sheet& sheet) {
            return length / (row.width * sheet.thickness * sheet.modulus);
        };
        return PlateSprings{of(row.stack.a), of(row.stack.b) / joint.straps()};
    };
    for (std::size_t i = 0; const JointRow& row : joint.rows) {
        const double common =
            formula ? blaming("formula", [&] { return fastenerFlexibility(*formula, row.stack); })
                    : in.flexibility;
        joint.springs.rows.push_back({row.measuredFlexibility.value_or(common), row.gap});
        if (++i < joint.rows.size()) {
            const PlateSprings first = stretch(row, row.pitch / 2.0);
            const PlateSprings second = stretch(joint.rows[i], row.pitch / 2.0);
            joint.springs.bays.push_back({first.a + second.a, first.b + second.b});
        } else if (joint.isDoubler) {
            joint.springs.toMiddle = stretch(row, row.pitch);
        }
    }
    joint.path = transferLoad(joint.springs, in.load);
    return joint;
}

std::size_t heaviestRow(const LoadedJoint& joint)
{
    const std::vector<double>& loads = joint.state().pinLoads;
    return std::ranges::max_element(loads, {}, [](double load) { return std::abs(load); }) -
           loads.begin();
}

std::vector<Point> byRow(const LoadedJoint& joint)
{
    std::vector<Point> points;
    for (const double load : joint.state().pinLoads) {
        points.push_back({static_cast<double>(points.size() + 1), load});
    }
    return points;
}

Plot rowPlot()
{
    return {{.label = "Row", .isWhole = true}, axisOf("Pin load", Quantity::Force)};
}

Plot pathPlot(const LoadedJoint& joint)
{
    constexpr std::size_t mostDrawn = 7;
    Plot plot{axisOf("Load on the joint", Quantity::Force), axisOf("Pin load", Quantity::Force)};
    const std::size_t count = joint.rows.size();
    for (std::size_t i = 0; i < std::min(count, mostDrawn); ++i) {
        const std::size_t row = count <= mostDrawn || i <= mostDrawn / 2
                                    ? i
                                    : count - mostDrawn + i; // those at both ends
        Series& series = plot.series.emplace_back(
            Series{compose("Row {}", row + 1), {}, SeriesStyle::Line, static_cast<int>(i)});
        for (const TransferState& state : joint.path) {
            series.points.push_back({state.load, state.pinLoads[row]});
        }
    }
    return plot;
}

ResultTable rowsTable(const LoadedJoint& joint)
{
    ResultTable table{{{"row", "Row"},
                       {"pin_load", "Pin load", Quantity::Force},
                       {"share", "Share", Quantity::Percentage},
                       {"bypass_load", "Bypass in a", Quantity::Force},
                       {"bypass_load_b", "Bypass in one b", Quantity::Force},
                       {"slip", "Slip", Quantity::Length},
                       {"flexibility", "Flexibility", Quantity::Flexibility}},
                      {},
                      heaviestRow(joint)};
    const TransferState& state = joint.state();
    for (std::size_t i = 0; i < joint.rows.size(); ++i) {
        table.rows.push_back({static_cast<double>(i + 1), state.pinLoads[i],
                              state.pinLoads[i] / state.load, joint.bypassInA(i),
                              joint.loadInBBefore(i) / joint.straps(), state.slips[i],
                              joint.springs.rows[i].flexibility});
    }
    return table;
}

void compareFormulas(Results& results, const TransferInputs& in, const LoadedJoint& chosen)
{
    Plot plot = rowPlot();
    ResultTable table{{{"formula", "Formula"},
                       {"flexibility", "Flexibility, row 1", Quantity::Flexibility},
                       {"first_pin_load", "Row 1", Quantity::Force},
                       {"largest_pin_load", "Largest", Quantity::Force},
                       {"remark", "Remark"}}};
    const auto add = [&](Option name, const LoadedJoint& joint, bool isChosen) {
        table.highlightedRow = isChosen ? table.rows.size() : table.highlightedRow;
        plot.series.push_back({name.label, byRow(joint),
                               isChosen ? SeriesStyle::Line : SeriesStyle::Dashed,
                               static_cast<int>(plot.series.size())});
        table.rows.push_back({std::move(name), joint.springs.rows[0].flexibility,
                              joint.state().pinLoads[0], joint.state().pinLoads[heaviestRow(joint)],
                              ""});
    };
    for (const FormulaName& name : flexibilityFormulas()) {
        Option option{std::string(name.key), Message::ours(name.label)};
        if (const auto reason = whyNotApplicable(name.formula, chosen.rows[0].stack)) {
            table.rows.push_back(
                {std::move(option), {}, {}, {}, compose("Does not apply: {}", *reason)});
        } else {
            add(std::move(option), solved(in, chosen.rows, name.formula),
                in.formula == name.formula);
        }
    }
    if (!in.formula) {
        add({"measured", "Measured"}, chosen, true);
    }
    results.showAside("Formulas", "formula_loads", "Pin loads by formula", std::move(plot));
    results.show("Formulas", "formulas", "The formulas compared", std::move(table));
}

void warnAboutRows(Results& results, const TransferInputs& in, const LoadedJoint& joint)
{
    for (std::size_t i = 0; i < joint.rows.size(); ++i) {
        const double load = joint.state().pinLoads[i];
        if (joint.rows[i].gap > 0.0 && load == 0.0) {
            results.note("gaps", "The gap of row {} is still open: it carries nothing.", i + 1);
        } else if (load < -1e-9 * in.load) {
            results.note("row_values", "Row {} passes load back, from b into a.", i + 1);
        }
    }
    const bool isSwift = in.formula == FlexibilityFormula::SwiftAluminium ||
                         in.formula == FlexibilityFormula::SwiftSteel;
    if (isSwift && in.modulusA != in.modulusB) {
        results.caution(
            "formula",
            "Swift's formula is for sheets of one material. It is given the modulus of a.");
    }
}

Results analyse(const TransferInputs& in, const RunContext& context)
{
    std::vector<JointRow> rows = rowsOf(in);
    requireRoom(rows);
    const LoadedJoint joint = solved(in, std::move(rows), in.formula);
    const std::size_t heaviest = heaviestRow(joint);
    const double largest = joint.state().pinLoads[heaviest];

    Results results;
    results.headline("largest_pin_load", "Largest pin load", largest, Quantity::Force);
    results.headline("critical_row", "In row", static_cast<double>(heaviest + 1));
    results.headline("largest_share", "Share of the load", largest / in.load, Quantity::Percentage);
    results.headline("flexibility", "Flexibility, row 1", joint.springs.rows[0].flexibility,
                     Quantity::Flexibility);
    results.add("load_ratio", "Row 1's share, R₁/P", joint.state().pinLoads[0] / in.load);
    results.add("transferred_load", "Load passed into b", joint.loadInBBefore(joint.rows.size()),
                Quantity::Force);
    warnAboutRows(results, in, joint);

    Plot columns = rowPlot();
    columns.series.push_back({"", byRow(joint), SeriesStyle::Columns});
    results.show("Overview", "sketch",
                 compose("The joint to scale, with its loads in {}", unitSymbol(Quantity::Force)),
                 jointSketch(joint));
    results.show("Overview", "pin_loads", "Pin load by row", std::move(columns));
    results.show("Overview", "path", "Pin loads as the load rises", pathPlot(joint));
    compareFormulas(results, in, joint);
    results.show("Tables", "rows", "Loads by row", rowsTable(joint));
    results.working.section(
        compose("Load transfer: {}", context.itemName),
        "Plates and fasteners are springs. Friction and secondary bending are left out.");
    addJointWorking(results.working, joint, in.formula);
    results.product = joint;
    return results;
}

} // namespace

double LoadedJoint::loadInBBefore(std::size_t row) const
{
    if (row == rows.size() && !isDoubler) {
        return state().load; // exactly, so that the last bypass is 0 and not rounding
    }
    return std::accumulate(state().pinLoads.begin(),
                           state().pinLoads.begin() + static_cast<std::ptrdiff_t>(row), 0.0);
}

std::vector<RowHole> holesOf(const LoadedJoint& joint)
{
    std::vector<RowHole> holes;
    for (const bool isA : {true, false}) {
        const auto loadBefore = [&](std::size_t row) {
            return isA ? joint.state().load - joint.loadInBBefore(row)
                       : joint.loadInBBefore(row) / joint.straps();
        };
        for (std::size_t i = 0; const JointRow& row : joint.rows) {
            holes.push_back(
                {isA ? compose("a, row {}", i + 1) : compose("b, row {}", i + 1),
                 isA,
                 i,
                 {row.stack.diameter, row.width, (isA ? row.stack.a : row.stack.b).thickness},
                 std::abs(loadBefore(i) - loadBefore(i + 1)),
                 std::min(loadBefore(i), loadBefore(i + 1)),
                 isA ? row.bendingA : row.bendingB,
                 isA ? row.countersinkA : row.countersinkB});
            ++i;
        }
    }
    return holes;
}

Kind loadTransferKind()
{
    return loadTransferSchema().bind(
        {.key = "load-transfer",
         .label = "Load transfer",
         .summary = "Each row's pin and bypass load in a lap, butt or doubler joint.",
         .starter = {{"fastener_modulus", 110000.0}}},
        analyse);
}

} // namespace jointlife

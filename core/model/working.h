#pragma once

#include "jointlife/model/result_table.h"

namespace jointlife {

/// `symbol`, `formula` and `numbers` are our own markup, with _{…} and ^{…}. All else is plain
/// text.
struct WorkingStep {
    std::string label{};
    std::string symbol{};
    std::string formula{}; ///< empty for a given value
    std::string numbers{}; ///< the formula with the numbers put in; empty where it has none
    std::optional<double> value{};
    Quantity quantity = Quantity::Number;
    std::string source{};
};

struct WorkingSection {
    std::string title{};
    std::string note{};
    std::vector<WorkingStep> steps{};
    std::optional<ResultTable> table{};
};

/// How a result was reached, step by step.
///
/// A formula names earlier symbols in square brackets: "1 + ([SSF] − 1)/(1 + [a]/[ρ])". The
/// symbolic and the numeric line both come from that one text, so they cannot disagree.
class Working {
public:
    /// Significant digits: enough that a difference of two near values can still be checked.
    static constexpr int digits = 6;

    void section(std::string title, std::string note = {});

    void given(std::string label, std::string symbol, double value,
               Quantity quantity = Quantity::Number, std::string source = {});

    void step(std::string label, std::string symbol, std::string_view formula, double value,
              Quantity quantity = Quantity::Number, std::string source = {});

    /// A law that holds for any value of its free variable.
    void law(std::string label, std::string symbol, std::string_view formula,
             std::string source = {});

    /// Ends the present section with a table.
    void table(ResultTable table);

    /// Appends a linked item's working, and learns its symbols.
    void include(const Working& other);

    const std::vector<WorkingSection>& sections() const { return sections_; }

private:
    void add(WorkingStep step, std::string_view formula);

    std::vector<WorkingSection> sections_;
    std::map<std::string, double, std::less<>> symbols_;
};

/// Markup as one line of plain text: "K_{f}^{2}" becomes "Kf^2".
std::string plainFormula(std::string_view markup);

} // namespace jointlife

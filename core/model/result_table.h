#pragma once

#include "jointlife/model/field.h"

#include <optional>

namespace jointlife {

struct ResultColumn {
    std::string key;
    std::string label;
    Quantity quantity = Quantity::Number;
};

/// An Option is written as its key in JSON and shown as its label.
using ResultCell = std::variant<Blank, double, std::string, Option>;

inline ResultCell cellOf(std::optional<double> number)
{
    return number ? ResultCell(*number) : ResultCell();
}

struct ResultTable {
    std::vector<ResultColumn> columns{};
    std::vector<std::vector<ResultCell>> rows{};
    std::optional<std::size_t> highlightedRow{};
    std::vector<std::size_t> markedRows{}; ///< that differ, or have failed
    /// The inputs that a click on a row sets; empty if a click only selects.
    std::function<Inputs(std::size_t row)> pick{};
};

/// One column as it is shown: all its numbers share the unit that suits their median.
class ColumnFormat {
public:
    ColumnFormat(const ResultTable& table, std::size_t column);

    const std::string& header() const { return header_; }
    Unit unit() const { return unit_; }
    bool isNumeric() const { return numeric_; }
    std::string text(const ResultCell& cell, int digits = 4) const;

private:
    Unit unit_;
    std::string header_;
    bool numeric_ = false;
    bool isIdentifier_;
};

} // namespace jointlife

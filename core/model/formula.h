#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace jointlife {

/// A formula of the working, as it is set.
struct Formula {
    enum class Shape {
        Text,
        Row,
        Brackets, ///< round its one part
        Fraction,
        Root,
        Scripts, ///< a base, a subscript and a superscript, of which either script may be an empty
                 ///< row
    };

    Shape shape = Shape::Row;
    std::string text{};
    std::vector<Formula> parts{};

    /// Whether it takes more than a line of text with one level of scripts.
    bool isTall(bool isScript = false) const;
};

/// From the working's markup: _{…}, ^{…}, √, and / between two factors.
Formula parseFormula(std::string_view markup);

/// The terms of a sum, each with the sign before it, so that a line can break between them.
std::vector<std::string_view> termsOf(std::string_view markup);

std::string toMathMl(const Formula& formula);

} // namespace jointlife

#include "jointlife/model/formula.h"

#include "jointlife/base/text.h"

#include <algorithm>

namespace jointlife {

namespace {

using enum Formula::Shape;

Formula textOf(std::string_view text)
{
    return {Text, std::string(text)};
}
Formula rowOf(std::vector<Formula> parts)
{
    return parts.size() == 1 ? std::move(parts[0]) : Formula{Row, {}, std::move(parts)};
}
Formula unbracketed(Formula formula)
{
    return formula.shape == Brackets ? std::move(formula.parts[0]) : std::move(formula);
}
bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

class Parser {
public:
    Parser(std::string_view markup, bool isScript) : rest_(markup), isScript_(isScript) {}

    Formula all()
    {
        std::vector<Formula> parts;
        std::size_t product = 0; // where the factors begin that a bar would go under
        while (!rest_.empty()) {
            if (!isScript_ && !parts.empty() && take("/")) {
                product = std::min(product, parts.size() - 1);
                const auto first = parts.begin() + static_cast<std::ptrdiff_t>(product);
                Formula above = unbracketed(rowOf({first, parts.end()}));
                parts.erase(first, parts.end());
                parts.push_back({Fraction, {}, {std::move(above), unbracketed(divisor())}});
                product = parts.size() + 1;
            } else if (take("·")) {
                parts.push_back(textOf("·"));
            } else if (endsFactor()) {
                parts.push_back(textOf(takeFirst(1)));
                product = parts.size();
            } else {
                parts.push_back(factor());
            }
        }
        return rowOf(std::move(parts));
    }

private:
    bool take(std::string_view text)
    {
        return rest_.starts_with(text) && !takeFirst(text.size()).empty();
    }

    std::string_view takeFirst(std::size_t count)
    {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    /// Up to the closer of a bracket that was just opened.
    std::string_view takeEnclosed(char opener, char closer)
    {
        std::size_t end = 0;
        for (int depth = 1; end < rest_.size(); ++end) {
            depth +=
                static_cast<int>(rest_[end] == opener) - static_cast<int>(rest_[end] == closer);
            if (depth == 0) {
                break;
            }
        }
        const std::string_view inner = takeFirst(end);
        takeFirst(1);
        return inner;
    }

    bool endsFactor() const
    {
        return rest_.empty() || rest_.find_first_of(" /,") == 0 || rest_.starts_with("·");
    }

    /// A sum or an integral takes the product that follows it.
    Formula divisor()
    {
        std::vector<Formula> parts;
        const bool isOperator = rest_.starts_with("Σ") || rest_.starts_with("∫");
        parts.push_back(factor());
        if (isOperator) {
            parts.push_back(Parser(takeFirst(termsOf(rest_).front().size()), isScript_).all());
        }
        return rowOf(std::move(parts));
    }

    Formula factor()
    {
        std::vector<Formula> parts;
        while (!endsFactor()) {
            parts.push_back(withScripts(atom()));
        }
        return rowOf(std::move(parts));
    }

    Formula atom()
    {
        if (take("(")) {
            return {Brackets, {}, {Parser(takeEnclosed('(', ')'), isScript_).all()}};
        }
        if (const std::size_t closer = rest_.find('|', 1);
            rest_.starts_with('|') && closer != std::string_view::npos) {
            return rowOf({textOf("|"),
                          Parser(takeFirst(closer + 1).substr(1, closer - 1), isScript_).all(),
                          textOf("|")});
        }
        if (take("√")) {
            return {Root, {}, {unbracketed(atom())}};
        }
        std::string text;
        while (!endsFactor() && !rest_.starts_with('(') && !rest_.starts_with("√") &&
               !rest_.starts_with("_{") && !rest_.starts_with("^{")) {
            text += takeFirst(1);
        }
        const auto number = leadingNumber(text);
        const std::size_t power = text.find('e');
        if (number && number->rest.empty() && power != std::string::npos && isDigit(text.back())) {
            return {Scripts,
                    {},
                    {textOf(replaced(text.substr(0, power), "-", "−") + "×10"),
                     {},
                     textOf(replaced(text.substr(power + 1), "-", "−"))}};
        }
        return textOf(number ? replaced(text, "-", "−") : text);
    }

    Formula withScripts(Formula base)
    {
        if (!rest_.starts_with("_{") && !rest_.starts_with("^{")) {
            return base;
        }
        Formula scripted{Scripts, {}, {std::move(base), {}, {}}};
        for (std::size_t place = 1; const char* opener : {"_{", "^{"}) {
            if (take(opener)) {
                scripted.parts[place] = Parser(takeEnclosed('{', '}'), true).all();
            }
            ++place;
        }
        return withScripts(std::move(scripted));
    }

    std::string_view rest_;
    bool isScript_;
};

} // namespace

bool Formula::isTall(bool isScript) const
{
    return shape == Fraction || shape == Root || (shape == Scripts && isScript) ||
           std::ranges::any_of(parts, [&](const Formula& part) {
               return part.isTall(isScript || (shape == Scripts && &part != parts.data()));
           });
}

Formula parseFormula(std::string_view markup)
{
    return Parser(markup, false).all();
}

std::vector<std::string_view> termsOf(std::string_view markup)
{
    std::vector<std::string_view> terms;
    std::size_t start = 0;
    int depth = 0;
    bool isBetweenBars = false;
    for (std::size_t i = 0; i < markup.size(); ++i) {
        isBetweenBars = isBetweenBars != (markup[i] == '|');
        depth += static_cast<int>(markup[i] == '(' || markup[i] == '{') -
                 static_cast<int>(markup[i] == ')' || markup[i] == '}');
        if (depth == 0 && !isBetweenBars && i > start &&
            (markup.substr(i).starts_with(" + ") || markup.substr(i).starts_with(" − "))) {
            terms.push_back(markup.substr(start, i - start));
            start = i + 1;
        }
    }
    terms.push_back(markup.substr(start));
    return terms;
}

std::string toMathMl(const Formula& formula)
{
    std::string inner;
    for (const Formula& part : formula.parts) {
        inner += toMathMl(part);
    }
    switch (formula.shape) {
    case Text:
        return "<mtext>" +
               replaced(replaced(replaced(formula.text, "&", "&amp;"), "<", "&lt;"), " ",
                        "\u00A0") +
               "</mtext>";
    case Brackets:
        return "<mrow><mo>(</mo>" + inner + "<mo>)</mo></mrow>";
    case Fraction:
        return "<mfrac>" + inner + "</mfrac>";
    case Root:
        return "<msqrt>" + inner + "</msqrt>";
    case Scripts:
        return "<msubsup>" + inner + "</msubsup>";
    default:
        return "<mrow>" + inner + "</mrow>";
    }
}

} // namespace jointlife

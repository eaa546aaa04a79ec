#include "jointlife/base/text.h"
#include "jointlife/model/formula.h"
#include "support/support.h"

namespace jointlife::test {

namespace {

std::string shapeOf(const Formula& formula)
{
    std::vector<std::string> parts;
    std::ranges::transform(formula.parts, std::back_inserter(parts), shapeOf);
    switch (formula.shape) {
    case Formula::Shape::Brackets:
        return "(" + parts[0] + ")";
    case Formula::Shape::Fraction:
        return "[" + parts[0] + " over " + parts[1] + "]";
    case Formula::Shape::Root:
        return "root[" + parts[0] + "]";
    case Formula::Shape::Scripts:
        return parts[0] + "<" + parts[1] + "|" + parts[2] + ">";
    default:
        return formula.text + joined(parts, "");
    }
}

} // namespace

TEST(Formula, IsSetWithTheMeaningOfItsLine)
{
    const std::map<std::string, std::string> shapes{
        {"1 + (S − 1)/(1 + a/ρ)", "1 + [S − 1 over 1 + [a over ρ]]"},
        {"a·b/c·d", "[a·b over c]·d"},
        {"a/b·c/d", "[a over b]·[c over d]"},
        {"a/b/c", "[[a over b] over c]"},
        {"√(m_{2}/m_{0})", "root[[m<2|> over m<0|>]]"},
        {"10^{5 − lg(Z)/lg(S)}", "10<|5 − lg(Z)/lg(S)>"},
        {"x/y^{2}", "[x over y<|2>]"},
        {"(a/b)^{k}", "([a over b])<|k>"},
        {"2.5e-7/3", "[2.5×10<|−7> over 3]"},
        {"Σ n/N", "Σ [n over N]"},
        {"1/Σ n·x + 2", "[1 over Σ n·x] + 2"}};
    for (const auto& [markup, shape] : shapes) {
        EXPECT_EQ(shapeOf(parseFormula(markup)), shape);
    }
    EXPECT_THAT(termsOf("a + (b − c) − d"), testing::ElementsAre("a", "+ (b − c)", "− d"));
    EXPECT_THAT(termsOf("|a − b|/a + c"), testing::ElementsAre("|a − b|/a", "+ c"));
    EXPECT_EQ(parseFormula("|a − b|/a").shape, Formula::Shape::Fraction); // the bar is under it all
    EXPECT_THAT(toMathMl(parseFormula("a<b/c")), HasSubstr("<mfrac><mtext>a&lt;b</mtext>"));
}

} // namespace jointlife::test

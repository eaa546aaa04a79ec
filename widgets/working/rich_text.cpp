#include "jointlife/widgets/working/rich_text.h"

#include "jointlife/base/catalogue.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/working/formula_box.h"
#include "jointlife/widgets/working/inline_objects.h"

namespace jointlife {

namespace {

using Level = FormulaPiece::Level;

void addPieces(std::vector<FormulaPiece>& pieces, const Formula& formula, Level level)
{
    const auto addText = [&](const QString& text) {
        if (pieces.empty() || pieces.back().level != level) {
            pieces.push_back({{}, level});
        }
        pieces.back().text += text;
    };
    const auto addPart = [&](std::size_t i, bool isBracketed) {
        addText(isBracketed ? "(" : "");
        addPieces(pieces, formula.parts[i], level);
        addText(isBracketed ? ")" : "");
    };
    switch (formula.shape) {
    case Formula::Shape::Root:
        addText("√");
        [[fallthrough]];
    case Formula::Shape::Brackets:
        addPart(0, true);
        break;
    case Formula::Shape::Fraction:
        addPart(0, formula.parts[0].shape != Formula::Shape::Text);
        addText("/");
        addPart(1, formula.parts[1].shape != Formula::Shape::Text);
        break;
    case Formula::Shape::Scripts:
        addPart(0, false);
        addPieces(pieces, formula.parts[1], level == Level::Line ? Level::Below : level);
        // Text has one level of scripts, so a power within one is written out.
        addText(level == Level::Line || formula.parts[2].shape == Formula::Shape::Row ? "" : "^");
        addPieces(pieces, formula.parts[2], level == Level::Line ? Level::Above : level);
        break;
    default:
        addText(qs(formula.text).replace("·", "\u2009·\u2009"));
        for (std::size_t i = 0; i < formula.parts.size(); ++i) {
            addPart(i, false);
        }
    }
}

QString lineHtml(const Formula& formula)
{
    QString html;
    for (const auto& [text, level] : piecesOf(formula)) {
        html += QString(std::array{"%1", "<sub>%1</sub>", "<sup>%1</sup>"}.at(
                            static_cast<std::size_t>(level)))
                    .arg(text.toHtmlEscaped());
    }
    return html;
}

/// By the report's style sheet. MathML stretches a root over a fraction only where a font of
/// mathematics is installed, and without that it would read as the numerator's root.
QString builtUpHtml(const Formula& formula)
{
    const auto span = [](const char* look, const QString& inner) {
        return QString("<span class=%1>%2</span>").arg(look, inner);
    };
    QStringList parts;
    for (const Formula& part : formula.parts) {
        parts << builtUpHtml(part);
    }
    switch (formula.isTall() ? formula.shape : Formula::Shape::Text) {
    case Formula::Shape::Text:
        return lineHtml(formula);
    case Formula::Shape::Brackets:
        return span("brackets", parts[0]);
    case Formula::Shape::Fraction:
        return span("fraction", span("above", parts[0]) + span("below", parts[1]));
    case Formula::Shape::Root:
        return span("root", parts[0]);
    case Formula::Shape::Scripts:
        return parts[0] + "<sub>" + parts[1] + "</sub>" +
               (formula.parts[0].isTall() ? span("power", parts[2])
                                          : "<sup>" + parts[2] + "</sup>");
    default:
        return parts.join("");
    }
}

QString htmlOf(const TextRun& run, Medium medium)
{
    const std::string markup = run.text.toStdString();
    if (run.form == TextRun::Form::LineFormula) {
        return lineHtml(parseFormula(markup));
    }
    if (run.form == TextRun::Form::SetFormula) {
        return medium == Medium::Document ? InlineObjects::formulaTag(markup)
                                          : builtUpHtml(parseFormula(markup));
    }
    QString words = run.text.toHtmlEscaped().replace('\n', "<br>");
    if (run.emphasis == Emphasis::Plain) {
        return words;
    }
    return "<span style='color: " + colourOf(run.emphasis).name() +
           (isBold(run.emphasis) ? "; font-weight: 600" : "") +
           (run.emphasis == Emphasis::Sample ? "; font-style: italic" : "") +
           (run.emphasis == Emphasis::Source ? "; font-size: small" : "") + "'>" + words +
           "</span>";
}

} // namespace

RichText operator+(RichText left, const RichText& right)
{
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

RichText richText(const QString& words, Emphasis emphasis)
{
    return {{words, emphasis}};
}

QString signedText(QString number)
{
    return number.size() > 1 && number[0] == '-' && number[1].isDigit() ? number.replace(0, 1, "−")
                                                                        : number;
}

RichText formulaText(const std::string& markup)
{
    RichText text;
    for (const std::string_view term : termsOf(translationOf(markup))) {
        const Formula formula = parseFormula(term);
        // What is set cannot break, so a term that would overrun its column runs as text.
        const QFont font = theme().font(11);
        const bool isSet =
            formula.isTall() && FormulaBox(formula, font).width() <= 35.0 * font.pixelSize();
        if (!text.empty()) {
            text.push_back({" "});
        }
        text.push_back({qs(term), Emphasis::Plain,
                        isSet ? TextRun::Form::SetFormula : TextRun::Form::LineFormula});
    }
    return text;
}

std::vector<FormulaPiece> piecesOf(const Formula& formula)
{
    std::vector<FormulaPiece> pieces;
    addPieces(pieces, formula, Level::Line);
    std::erase_if(pieces, [](const FormulaPiece& piece) { return piece.text.isEmpty(); });
    return pieces;
}

QColor colourOf(Emphasis emphasis)
{
    const Theme& t = theme();
    return std::array{t.text, t.text, t.muted, t.muted, t.pass, t.error, t.caution, t.caution}.at(
        static_cast<std::size_t>(emphasis));
}

bool isBold(Emphasis emphasis)
{
    return emphasis == Emphasis::Strong || emphasis == Emphasis::Good ||
           emphasis == Emphasis::Bad || emphasis == Emphasis::Caution;
}

QString htmlOf(const RichText& text, Medium medium)
{
    QString html;
    for (const TextRun& run : text) {
        html += htmlOf(run, medium);
    }
    return html;
}

} // namespace jointlife

#include "jointlife/app/report/word_text.h"

#include "jointlife/widgets/base/qt_text.h"

#include <QStringList>

namespace jointlife {

namespace {

using enum Formula::Shape;

QString wordRun(const QString& words, const QString& look)
{
    QStringList lines;
    for (const QString& line : words.split('\n')) {
        lines << (line.isEmpty() ? "" : "<w:t xml:space='preserve'>" + xmlText(line) + "</w:t>");
    }
    return "<w:r><w:rPr>" + look + "</w:rPr>" + lines.join("<w:br/>") + "</w:r>";
}

QString lookOf(Emphasis emphasis)
{
    const bool isBlack = emphasis == Emphasis::Plain || emphasis == Emphasis::Strong;
    return QString(isBold(emphasis) ? "<w:b/>" : "") +
           (emphasis == Emphasis::Sample ? "<w:i/>" : "") +
           (isBlack ? "" : "<w:color w:val='" + colourOf(emphasis).name().mid(1) + "'/>") +
           (emphasis == Emphasis::Source ? "<w:sz w:val='14'/>" : "");
}

QString lineRuns(const Formula& formula)
{
    QString runs;
    for (const FormulaPiece& piece : piecesOf(formula)) {
        const std::array<QString, 3> levels{"", "<w:vertAlign w:val='subscript'/>",
                                            "<w:vertAlign w:val='superscript'/>"};
        runs += wordRun(piece.text, levels.at(static_cast<std::size_t>(piece.level)));
    }
    return runs;
}

QString officeMath(const Formula& formula)
{
    QStringList parts;
    for (const Formula& part : formula.parts) {
        parts << officeMath(part);
    }
    const auto tagged = [](const QString& tag, const QString& inner) {
        return inner.isEmpty() ? inner : "<m:" + tag + ">" + inner + "</m:" + tag + ">";
    };
    switch (formula.shape) {
    case Text:
        return "<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space='preserve'>" +
               xmlText(qs(formula.text)) + "</m:t></m:r>";
    case Brackets:
        return tagged("d", "<m:e>" + parts[0] + "</m:e>");
    case Fraction:
        return tagged("f", "<m:num>" + parts[0] + "</m:num><m:den>" + parts[1] + "</m:den>");
    case Root:
        return tagged("rad", "<m:radPr><m:degHide m:val='1'/></m:radPr><m:deg/><m:e>" + parts[0] +
                                 "</m:e>");
    case Scripts:
        return tagged(QString("s") + (parts[1].isEmpty() ? "" : "Sub") +
                          (parts[2].isEmpty() && !parts[1].isEmpty() ? "" : "Sup"),
                      "<m:e>" + parts[0] + "</m:e>" + tagged("sub", parts[1]) +
                          tagged("sup", parts[2]));
    default:
        return parts.join("");
    }
}

QString fieldMark(const char* type)
{
    return QString("<w:r><w:fldChar w:fldCharType='%1'/></w:r>").arg(type);
}

} // namespace

QString xmlText(const QString& text)
{
    return text.toHtmlEscaped().removeIf(
        [](QChar c) { return c.unicode() >= 0xFFFE || (c < ' ' && c != '\t'); });
}

QString wordRuns(const RichText& text)
{
    QString runs;
    for (const TextRun& run : text) {
        if (run.form == TextRun::Form::Words) {
            runs += wordRun(run.text, lookOf(run.emphasis));
            continue;
        }
        const Formula formula = parseFormula(run.text.toStdString());
        runs += run.form == TextRun::Form::SetFormula
                    ? "<m:oMath>" + officeMath(formula) + "</m:oMath>"
                    : lineRuns(formula);
    }
    return runs;
}

QString wordField(const QString& instruction, const QString& shownRuns)
{
    return wordFieldStart(instruction) + shownRuns + wordFieldEnd();
}

QString wordFieldStart(const QString& instruction)
{
    return fieldMark("begin") + "<w:r><w:instrText xml:space='preserve'> " + xmlText(instruction) +
           " </w:instrText></w:r>" + fieldMark("separate");
}

QString wordFieldEnd()
{
    return fieldMark("end");
}

} // namespace jointlife

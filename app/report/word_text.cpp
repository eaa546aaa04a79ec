#include "jointlife/app/report/word_text.h"

#include "jointlife/widgets/base/qt_text.h"

#include <QStringList>

namespace jointlife {

namespace {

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

QString forWordAlone(const QString& runs)
{
    return "<mc:AlternateContent><mc:Choice Requires='w15'>" + runs +
           "</mc:Choice><mc:Fallback/></mc:AlternateContent>";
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
        runs += run.form == TextRun::Form::Words ? wordRun(run.text, lookOf(run.emphasis))
                                                 : lineRuns(parseFormula(run.text.toStdString()));
    }
    return runs;
}

QString wordField(const QString& instruction, const QString& shownRuns)
{
    return "<w:fldSimple w:instr=' " + xmlText(instruction) + " '>" + shownRuns + "</w:fldSimple>";
}

QString wordFieldStart(const QString& instruction)
{
    return forWordAlone(fieldMark("begin") + "<w:r><w:instrText xml:space='preserve'> " +
                        xmlText(instruction) + " </w:instrText></w:r>" + fieldMark("separate"));
}

QString wordFieldEnd()
{
    return forWordAlone(fieldMark("end"));
}

} // namespace jointlife

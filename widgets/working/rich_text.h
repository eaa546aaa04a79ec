#pragma once

#include "jointlife/base/message.h"
#include "jointlife/model/formula.h"

#include <QColor>
#include <QString>

namespace jointlife {

enum class Emphasis { Plain, Strong, Muted, Source, Good, Bad, Caution, Sample };

struct TextRun {
    enum class Form {
        Words,       ///< in which a new line breaks the line
        LineFormula, ///< the working's markup, to run as text
        SetFormula,  ///< the same, with fractions and roots built up
    };

    QString text;
    Emphasis emphasis = Emphasis::Plain;
    Form form = Form::Words;
};

/// Text that every format can write in its own way. None of it is ever taken for markup.
using RichText = std::vector<TextRun>;

RichText operator+(RichText left, const RichText& right);

RichText richText(const QString& words, Emphasis emphasis = Emphasis::Plain);

/// With a true minus sign.
QString signedText(QString number);

/// Term by term, so that a line can break between them.
RichText formulaText(const std::string& markup);

struct FormulaPiece {
    enum class Level { Line, Below, Above };

    QString text;
    Level level = Level::Line;
};

/// A formula as running text.
std::vector<FormulaPiece> piecesOf(const Formula& formula);

/// In the present theme.
QColor colourOf(Emphasis emphasis);
bool isBold(Emphasis emphasis);

enum class Medium {
    Document, ///< a QTextDocument that draws inline objects
    Browser,
};

QString htmlOf(const RichText& text, Medium medium);

} // namespace jointlife

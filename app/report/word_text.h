#pragma once

#include "jointlife/widgets/working/rich_text.h"

namespace jointlife {

// Text as WordprocessingML (ECMA-376), in runs that go inside a paragraph.

/// Escaped, and without the control characters that XML cannot hold.
QString xmlText(const QString& text);

/// Formulas run as text: LibreOffice would set Word's equations in 12 points, whatever their size.
QString wordRuns(const RichText& text);

/// A field that Word works out, with what it shows until then.
QString wordField(const QString& instruction, const QString& shownRuns);

/// The two halves of the table of contents. Only Word sees them: LibreOffice would freeze the page
/// numbers between them, which it otherwise keeps true.
QString wordFieldStart(const QString& instruction);
QString wordFieldEnd();

} // namespace jointlife

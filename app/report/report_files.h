#pragma once

#include "jointlife/app/report/report_content.h"

namespace jointlife {

// These two are written under a PrintTheme.

/// One file, with its figures in it.
std::string reportHtml(const ReportDocument& document);

/// With Word's own headings, numbering, captions and contents.
std::string reportDocx(const ReportDocument& document);

/// By the path's ending: .pdf, .docx, .html or .htm. Refuses any other.
void writeReport(const Reported& reported, const QString& path);

/// Each figure as PDF, SVG and PNG, and a plot's numbers as CSV. Returns why any was left out.
QStringList writeFigures(const Reported& reported, const QString& folder);

} // namespace jointlife

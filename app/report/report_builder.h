#pragma once

#include "jointlife/app/report/report_document.h"
#include "jointlife/app/report/report_tables.h"

#include <map>

namespace jointlife {

/// Drawings that were made for an earlier state of the same report, by figure and width.
using DrawingCache =
    std::map<std::tuple<ItemId, std::string, double>, std::shared_ptr<const FigureDrawing>>;

/// Adds blocks to a report, and numbers its headings, figures and tables.
class ReportBuilder {
public:
    ReportBuilder(ReportDocument& document, DrawingCache& drawings, std::size_t mostRows)
        : document_(document), drawings_(drawings), mostRows_(mostRows)
    {
    }

    void add(ReportBlock block) { document_.blocks.push_back(std::move(block)); }

    void section(const QString& title);
    void appendix(const QString& title);

    /// Returns its number.
    QString subsection(const QString& title);

    /// One that the reader's eye should not leave before the next block.
    void leadIn(RichText text);

    void table(const QString& caption, ReportTable table);

    /// `lengthFactor` is on the rows that the plan allows.
    void table(const QString& caption, const ResultTable& table, int digits,
               std::size_t lengthFactor = 1);

    /// Narrow ones go two to a row.
    void figures(std::vector<Figure> figures);

    void leadingFigure(const Figure& figure, const QString& item);

private:
    void addRow(const std::vector<Figure>& figures, QSizeF size, const QString& prefix = {});

    ReportDocument& document_;
    DrawingCache& drawings_;
    std::size_t mostRows_;
    QString chapter_; ///< what a subsection's number starts with
    int sections_ = 0;
    int appendices_ = 0;
    int subsections_ = 0;
    int figures_ = 0;
    int tables_ = 0;
};

} // namespace jointlife

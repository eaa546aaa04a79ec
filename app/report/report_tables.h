#pragma once

#include "jointlife/app/report/report_document.h"
#include "jointlife/model/result_table.h"

namespace jointlife {

struct FittedTable {
    std::vector<ReportTable> parts; ///< more than one where it is too wide, each naming its rows
    std::size_t rowsLeftOut = 0;
};

/// A single column runs across the page. A narrow table is folded into blocks side by side, each up
/// to `mostRows` long. The highlighted row is never left out.
FittedTable fittedTable(const ResultTable& table, std::size_t mostRows, int digits);

/// Shares the page's width among the columns, by what their texts need. A table that would take
/// less than `fillsFrom` of it stays narrow.
void fitColumns(ReportTable& table, double fillsFrom = 0.6);

struct NamedValue {
    QString group;
    QString name;
    RichText value;
};

/// Two to a row, unless a value is long. Groups take a column before them.
ReportTable pairsTable(const std::vector<NamedValue>& values);

} // namespace jointlife

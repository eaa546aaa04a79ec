#include "jointlife/app/report/report_tables.h"

#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QFontMetricsF>
#include <QTextBoundaryFinder>

#include <algorithm>
#include <numeric>
#include <set>

namespace jointlife {

namespace {

constexpr double cellPadding = 2.8; // mm, of both sides, with a little to spare
constexpr double foldGap = 8.0;

struct ColumnNeed {
    double least = 0.0;  ///< with every text broken where it can be
    double wanted = 0.0; ///< with only its head broken
    double whole = 0.0;

    bool isProse() const { return wanted > 40.0; }
};

double widestWord(const QString& text, const QFontMetricsF& metrics)
{
    double widest = 0.0;
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    for (qsizetype start = 0, end = breaks.toNextBoundary(); end > 0;
         start = end, end = breaks.toNextBoundary()) {
        widest =
            std::max(widest, metrics.horizontalAdvance(text.mid(start, end - start).trimmed()));
    }
    return widest;
}

ColumnNeed needOf(const ReportCell& cell, bool isHead, int fontPixels)
{
    QString text;
    QFont font = theme().font(fontPixels);
    for (const TextRun& run : cell.text) {
        text += run.text;
        font.setWeight(isBold(run.emphasis) ? QFont::DemiBold : font.weight());
    }
    const QFontMetricsF metrics(font);
    const double whole = metrics.horizontalAdvance(text) / reportPixelsPerMillimetre;
    const double word = std::min(widestWord(text, metrics) / reportPixelsPerMillimetre, 45.0);
    const double ofHead = std::max(word, whole > 20.0 ? 0.62 * whole : whole);
    const double ofBody = cell.isRightAligned ? whole : std::max(word, std::min(whole, 22.0));
    const double margins = cellPadding + cell.indent;
    return {margins + (isHead ? std::max(word, whole / 3.2) : ofBody),
            margins + (isHead ? ofHead : whole), margins + whole};
}

std::vector<ColumnNeed> needsOf(const ReportTable& table)
{
    std::vector<ColumnNeed> needs;
    const auto add = [&](const ReportRow& row, bool isHead) {
        needs.resize(std::max(needs.size(), row.cells.size()));
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const ColumnNeed own = row.cells[i].span == 1
                                       ? needOf(row.cells[i], isHead, table.fontPixels)
                                       : ColumnNeed();
            needs[i] = {std::max(needs[i].least, own.least),
                        std::max({needs[i].wanted, own.wanted, own.least}),
                        std::max({needs[i].whole, own.whole, own.least})};
        }
    };
    add(table.head.value_or(ReportRow()), true);
    for (const ReportRow& row : table.rows) {
        add(row, false);
    }
    return needs;
}

double sumOf(const std::vector<ColumnNeed>& needs, double ColumnNeed::* part)
{
    return std::accumulate(needs.begin(), needs.end(), 0.0,
                           [part](double sum, const ColumnNeed& need) { return sum + need.*part; });
}

/// No row stands alone at a page's foot or head, and a short table stays whole.
void keepRowsTogether(ReportTable& table)
{
    const std::size_t count = table.rows.size();
    for (std::size_t i = 0; i + 1 < count; ++i) {
        table.rows[i].keepsWithNext = count <= 10 || i < 2 || i + 3 >= count;
    }
}

ReportTable plainTable(const ResultTable& table, std::size_t count, int digits)
{
    std::vector<ColumnFormat> formats;
    ReportRow head;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        formats.emplace_back(table, i);
        head.cells.push_back(
            {richText(translate(formats[i].header()), Emphasis::Muted), formats[i].isNumeric(), 1,
             i > 0 && formats[i - 1].isNumeric() && !formats[i].isNumeric() ? 2.5 : 0.0});
    }
    ReportTable plain{.head = head, .fontPixels = formats.size() > 9 ? 10 : 11};
    for (std::size_t i = 0; i < std::min(count, table.rowCount()); ++i) {
        const std::size_t row = i + 1 == count ? std::max(i, table.highlightedRow.value_or(0)) : i;
        ReportRow& shown = plain.rows.emplace_back();
        shown.isMarked =
            table.highlightedRow == row || std::ranges::binary_search(table.markedRows, row);
        shown.hasRuleAbove = true;
        for (std::size_t column = 0; column < formats.size(); ++column) {
            const QString text = translate(formats[column].text(table.cell(row, column), digits));
            shown.cells.emplace_back(head.cells[column]).text =
                richText(formats[column].isNumeric() ? signedText(text) : text);
        }
    }
    return plain;
}

/// It reads down the first block, and on from the top of the next.
ReportTable folded(ReportTable table, std::size_t folds)
{
    const std::vector<ColumnNeed> needs = needsOf(table);
    const std::size_t length = (table.rows.size() + folds - 1) / folds;
    const double stretch =
        std::min((reportTextWidth + foldGap) / static_cast<double>(folds) - foldGap,
                 1.5 * sumOf(needs, &ColumnNeed::wanted)) /
        sumOf(needs, &ColumnNeed::wanted);
    ReportTable wide{.rows = std::vector<ReportRow>(length, {.hasRuleAbove = true}),
                     .fontPixels = table.fontPixels};
    ReportRow head;
    table.rows.resize(folds * length, {std::vector<ReportCell>(needs.size())});
    for (std::size_t fold = 0; fold < folds; ++fold) {
        const auto append = [fold](ReportRow& to, const ReportRow& from) {
            to.cells.resize(to.cells.size() + (fold > 0 ? 1 : 0));
            for (ReportCell cell : from.cells) {
                if (from.isMarked && !cell.text.empty()) { // its neighbours share its row
                    cell.text.front().emphasis = Emphasis::Strong;
                }
                to.cells.push_back(std::move(cell));
            }
        };
        append(head, table.head.value_or(ReportRow()));
        for (std::size_t row = 0; row < length; ++row) {
            append(wide.rows[row], table.rows[fold * length + row]);
        }
        wide.widths.resize(wide.widths.size() + (fold > 0 ? 1 : 0), foldGap);
        for (const ColumnNeed& need : needs) {
            wide.widths.push_back(stretch * need.wanted);
        }
    }
    wide.head = head;
    keepRowsTogether(wide);
    return wide;
}

ReportTable withColumns(ReportTable table, std::ptrdiff_t keys, std::ptrdiff_t first,
                        std::ptrdiff_t last)
{
    const auto trim = [&](ReportRow& row) {
        row.cells.erase(row.cells.begin() + last, row.cells.end());
        row.cells.erase(row.cells.begin() + keys, row.cells.begin() + first);
    };
    std::ranges::for_each(table.rows, trim);
    if (table.head) {
        trim(*table.head);
    }
    return table;
}

/// The first column names a row, or where it repeats itself, the first two do.
std::ptrdiff_t keyColumnsOf(const ReportTable& table)
{
    std::set<QString> names;
    for (const ReportRow& row : table.rows) {
        names.insert(row.cells.front().text.front().text);
    }
    return names.size() < table.rows.size() ? 2 : 1;
}

std::vector<ReportTable> splitToFit(ReportTable table, std::ptrdiff_t keys)
{
    const std::vector<ColumnNeed> needs = needsOf(table);
    if (sumOf(needs, &ColumnNeed::least) <= reportTextWidth || std::ssize(needs) < keys + 2) {
        fitColumns(table);
        return {table};
    }
    const std::ptrdiff_t middle = (std::ssize(needs) + keys) / 2;
    std::vector<ReportTable> parts = splitToFit(withColumns(table, keys, keys, middle), keys);
    std::ranges::move(splitToFit(withColumns(table, keys, middle, std::ssize(needs)), keys),
                      std::back_inserter(parts));
    return parts;
}

/// A single column as lines across the page, after its head.
ReportTable across(const ReportTable& column)
{
    const ColumnNeed need = needsOf(column).front();
    double widest = 0.0;
    for (const ReportRow& row : column.rows) {
        widest = std::max(widest, needOf(row.cells.front(), false, column.fontPixels).wanted + 2.0);
    }
    const double first = std::min(need.whole + 2.0, 50.0);
    widest = std::min(widest, reportTextWidth - first);
    const std::size_t count =
        std::min(static_cast<std::size_t>((reportTextWidth - first) / widest), column.rows.size());
    ReportTable table{std::vector(count + 1, widest)};
    table.widths.front() = first;
    for (std::size_t i = 0; i < column.rows.size(); ++i) {
        if (i % count == 0) {
            table.rows.push_back({std::vector<ReportCell>(count + 1)});
        }
        table.rows.back().cells[1 + i % count] = column.rows[i].cells.front();
    }
    table.rows.front().cells.front().text = column.head.value_or(ReportRow()).cells.at(0).text;
    keepRowsTogether(table);
    return table;
}

bool isLong(const NamedValue& value)
{
    return needOf({value.value}, false, 11).wanted > 38.0;
}

} // namespace

void fitColumns(ReportTable& table, double fillsFrom)
{
    std::vector<ColumnNeed> needs = needsOf(table);
    const bool hasRoom = sumOf(needs, &ColumnNeed::whole) <= reportTextWidth;
    for (ColumnNeed& need : needs) {
        need.wanted = hasRoom ? need.whole : need.wanted;
    }
    const double least = sumOf(needs, &ColumnNeed::least);
    const double wanted = sumOf(needs, &ColumnNeed::wanted);
    // Heads are broken before sentences are squeezed.
    double cap = reportTextWidth;
    const auto widthOf = [&](const ColumnNeed& need) {
        return std::clamp(need.isProse() ? 4.0 * cap : cap, need.least, need.wanted);
    };
    const auto total = [&] {
        return std::accumulate(
            needs.begin(), needs.end(), 0.0,
            [&](double sum, const ColumnNeed& need) { return sum + widthOf(need); });
    };
    while (total() > std::max(reportTextWidth, least) && cap > 0.0) {
        cap -= 0.25;
    }
    const double whole = wanted > fillsFrom * reportTextWidth ? reportTextWidth : 1.3 * wanted;
    table.widths.clear();
    for (const ColumnNeed& need : needs) {
        table.widths.push_back(widthOf(need) * whole / total());
    }
    keepRowsTogether(table);
}

FittedTable fittedTable(const ResultTable& table, std::size_t mostRows, int digits)
{
    const std::size_t shortestFold = table.columns.size() <= 3 ? 5 : 8;
    constexpr std::size_t mostFolds = 6;
    if (table.columns.size() == 1 && table.rowCount() > 0) {
        const ReportTable column = plainTable(table, mostFolds * mostRows, digits);
        return {{across(column)}, table.rowCount() - column.rows.size()};
    }
    const double width =
        sumOf(needsOf(plainTable(table, mostFolds * mostRows, digits)), &ColumnNeed::wanted);
    const std::size_t folds = std::clamp<std::size_t>(
        std::min(static_cast<std::size_t>((reportTextWidth + foldGap) / (width + foldGap)),
                 table.rowCount() / shortestFold),
        1, mostFolds);
    const std::size_t allowed = folds * mostRows; // a few more are shown rather than owned up to
    ReportTable plain = plainTable(
        table, table.rowCount() <= allowed + allowed / 3 ? table.rowCount() : allowed, digits);
    const std::size_t leftOut = table.rowCount() - plain.rows.size();
    return {folds > 1 ? std::vector{folded(std::move(plain), folds)}
                      : splitToFit(plain, keyColumnsOf(plain)),
            leftOut};
}

ReportTable pairsTable(const std::vector<NamedValue>& values)
{
    const bool hasGroups = std::ranges::any_of(
        values, [&](const NamedValue& value) { return value.group != values.front().group; });
    ReportTable table{hasGroups ? std::vector{28.0, 37.0, 36.0, 37.0, 36.0}
                                : std::vector{50.0, 37.0, 50.0, 37.0}};
    for (std::size_t i = 0; i < values.size(); ++i) {
        const bool startsGroup = i == 0 || values[i].group != values[i - 1].group;
        const bool isPair = i + 1 < values.size() && values[i + 1].group == values[i].group &&
                            !isLong(values[i]) && !isLong(values[i + 1]);
        ReportRow& row = table.rows.emplace_back();
        row.hasRuleAbove = startsGroup;
        if (hasGroups) {
            row.cells.push_back({richText(startsGroup ? values[i].group : "", Emphasis::Strong)});
        }
        row.cells.push_back({richText(values[i].name, Emphasis::Muted)});
        row.cells.push_back({values[i].value, false, isPair ? 1 : 3});
        if (isPair) {
            ++i;
            row.cells.push_back({richText(values[i].name, Emphasis::Muted)});
            row.cells.push_back({values[i].value});
        }
    }
    keepRowsTogether(table);
    return table;
}

} // namespace jointlife

#include "jointlife/io/aligned_text.h"

#include "jointlife/numerics/text.h"

#include <algorithm>
#include <span>
#include <utility>

namespace jointlife {

namespace {

/// The screen columns that a cell covers.
struct Span {
    std::size_t from = 0;
    std::size_t to = 0;
};

struct PlacedRow {
    TextRow* row;
    std::vector<Span> spans;
};

std::size_t widthOf(char byte, std::size_t column)
{
    const auto code = static_cast<unsigned char>(byte);
    if (code >= 0x80 && code < 0xC0) {
        return 0; // within a character
    }
    const std::size_t letter = code >= 0xE3 ? 2 : 1; // Chinese takes two columns
    return byte == '\t' ? 8 - column % 8 : letter;
}

std::vector<Span> spansOf(std::string_view line)
{
    std::vector<Span> spans;
    bool isInCell = false;
    for (std::size_t column = 0; const char byte : line) {
        const bool wasInCell = std::exchange(isInCell, byte != ' ' && byte != '\t');
        if (isInCell && !wasInCell) {
            spans.push_back({column});
        }
        column += widthOf(byte, column);
        if (isInCell) {
            spans.back().to = column;
        }
    }
    return spans;
}

/// The stretches of screen columns in which some row has text.
class Bands {
public:
    explicit Bands(std::span<const PlacedRow> rows)
    {
        std::vector<bool> isTaken;
        for (const PlacedRow& placed : rows) {
            isTaken.resize(std::max(isTaken.size(), placed.spans.back().to));
            for (const Span& span : placed.spans) {
                std::fill_n(isTaken.begin() + static_cast<std::ptrdiff_t>(span.from),
                            span.to - span.from, true);
            }
        }
        for (std::size_t i = 0; i < isTaken.size(); ++i) {
            if (isTaken[i] && (i == 0 || !isTaken[i - 1])) {
                starts_.push_back(i);
            }
        }
    }

    std::size_t count() const { return starts_.size(); }

    std::size_t of(const Span& span) const
    {
        return std::ranges::upper_bound(starts_, span.from) - starts_.begin() - 1;
    }

private:
    std::vector<std::size_t> starts_;
};

/// Only if no two cells of a row share a band, and some row fills them all.
bool place(std::span<const PlacedRow> rows)
{
    const Bands bands(rows);
    const auto isCrowded = [&](const PlacedRow& placed) {
        return std::ranges::adjacent_find(placed.spans, {}, [&](const Span& span) {
                   return bands.of(span);
               }) != placed.spans.end();
    };
    const auto isFull = [&](const PlacedRow& placed) {
        return placed.spans.size() == bands.count();
    };
    if (std::ranges::any_of(rows, isCrowded) || std::ranges::none_of(rows, isFull)) {
        return false;
    }
    for (const auto& [row, spans] : rows) {
        std::vector<std::string> cells(bands.count());
        for (std::size_t i = 0; i < spans.size(); ++i) {
            cells[bands.of(spans[i])] = std::move(row->cells[i]);
        }
        row->cells = std::move(cells);
    }
    return true;
}

bool isData(const TextRow& row)
{
    return 2 * std::ranges::count_if(
                   row.cells,
                   [](const std::string& cell) { return leadingNumber(cell).has_value(); }) >=
           std::ssize(row.cells);
}

/// "Frequency (Hz)" is one heading.
void rejoinUnits(PlacedRow& heading)
{
    std::vector<std::string>& cells = heading.row->cells;
    const auto isBracket = [&](std::size_t i) { return cells[i].find_first_of("([") == 0; };
    for (std::size_t i = cells.size() - 1; i > 0; --i) {
        if (isBracket(i) && !isBracket(i - 1)) {
            cells[i - 1] += " " + cells[i];
            heading.spans[i - 1].to = heading.spans[i].to;
            cells.erase(cells.begin() + static_cast<std::ptrdiff_t>(i));
            heading.spans.erase(heading.spans.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

} // namespace

void placeByAlignment(TextGrid& grid, std::string_view text)
{
    constexpr std::ptrdiff_t mostHeadings = 2; // names and units
    const auto firstData = std::ranges::find_if(grid.rows, isData);
    const std::ptrdiff_t headings = std::min(firstData - grid.rows.begin(), mostHeadings);
    const std::span rows(firstData - headings, grid.rows.end());
    const auto differs = [&](const TextRow& row) {
        return row.cells.size() != rows[0].cells.size();
    };
    if (firstData == grid.rows.end() || std::ranges::none_of(rows, differs)) {
        return;
    }
    std::vector<PlacedRow> placed;
    for (std::size_t line = 1; TextRow & row : rows) {
        for (; line < row.line; ++line) {
            text.remove_prefix(text.find('\n') + 1);
        }
        const bool isHeading = &row < &*firstData;
        if (!isHeading && !isData(row)) {
            continue;
        }
        placed.push_back({&row, spansOf(text.substr(0, text.find('\n')))});
        if (placed.back().spans.size() != row.cells.size()) {
            return; // there are quotes
        }
        if (isHeading) {
            rejoinUnits(placed.back());
        }
    }
    for (std::ptrdiff_t skipped = 0; skipped <= headings; ++skipped) {
        if (place(std::span(placed).subspan(skipped))) {
            return;
        }
    }
}

} // namespace jointlife

#include "jointlife/model/value.h"

#include <algorithm>
#include <span>

namespace jointlife {

Table::Table(std::size_t columns, std::vector<Value> cells)
    : columns_(columns), cells_(std::make_shared<const std::vector<Value>>(std::move(cells)))
{
}

std::size_t Table::rows() const
{
    return columns_ == 0 ? 0 : cells_->size() / columns_;
}

const Value& Table::at(std::size_t row, std::size_t column) const
{
    return cells_->at(row * columns_ + column);
}

bool Table::isBlankRow(std::size_t row) const
{
    return std::ranges::all_of(std::span(*cells_).subspan(row * columns_, columns_), isBlank);
}

Table Table::withBlock(std::size_t row, std::size_t column, const Table& block) const
{
    std::vector<Value> cells = copyOfCells();
    cells.resize(std::max(rows(), row + block.rows()) * columns_);
    for (std::size_t r = 0; r < block.rows(); ++r) {
        for (std::size_t c = 0; c < block.columns(); ++c) {
            cells.at((row + r) * columns_ + column + c) = block.at(r, c);
        }
    }
    return {columns_, std::move(cells)};
}

Table Table::withCell(std::size_t row, std::size_t column, Value value) const
{
    return withBlock(row, column, Table(1, {std::move(value)}));
}

Table Table::withRowsInserted(std::size_t before, std::size_t count) const
{
    std::vector<Value> cells = copyOfCells();
    const auto offset = static_cast<std::ptrdiff_t>(std::min(before, rows()) * columns_);
    cells.insert(cells.begin() + offset, count * columns_, Value());
    return {columns_, std::move(cells)};
}

Table Table::withRowsRemoved(const std::vector<std::size_t>& rows) const
{
    std::vector<bool> removed(this->rows());
    for (const std::size_t row : rows) {
        removed.at(row) = true;
    }
    std::vector<Value> cells;
    for (std::size_t i = 0; i < removed.size() * columns_; ++i) {
        if (!removed[i / columns_]) {
            cells.push_back((*cells_)[i]);
        }
    }
    return {columns_, std::move(cells)};
}

bool Table::operator==(const Table& other) const
{
    if (rows() == 0 || other.rows() == 0) {
        return rows() == other.rows();
    }
    return columns_ == other.columns_ && (cells_ == other.cells_ || *cells_ == *other.cells_);
}

std::vector<Value> Table::copyOfCells() const
{
    return cells_ ? *cells_ : std::vector<Value>();
}

const Value& Inputs::operator[](std::string_view key) const
{
    static const Value blank;
    const auto entry = entries_.find(key);
    return entry == entries_.end() ? blank : entry->second;
}

std::string_view Inputs::text(std::string_view key) const
{
    const auto* text = std::get_if<std::string>(&(*this)[key]);
    return text != nullptr ? std::string_view(*text) : std::string_view();
}

Table Inputs::table(std::string_view key) const
{
    const auto* table = std::get_if<Table>(&(*this)[key]);
    return table != nullptr ? *table : Table();
}

void Inputs::setAll(const Inputs& others)
{
    for (const auto& [key, value] : others.entries_) {
        set(key, value);
    }
}

} // namespace jointlife

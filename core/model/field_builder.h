#pragma once

#include "jointlife/model/field.h"

namespace jointlife {

/// Fills in the field that a Schema has just added.
class FieldBuilder {
public:
    explicit FieldBuilder(Field& field) : field_(field) {}

    FieldBuilder& help(std::string text);
    FieldBuilder& range(Range range);
    FieldBuilder& shownIn(std::string unit);
    FieldBuilder& quantityFrom(std::function<Quantity(const Inputs&)> rule);
    FieldBuilder& initialFrom(std::function<Value(const Inputs&)> rule);
    FieldBuilder& when(std::string key, std::vector<std::string> options);
    FieldBuilder& aliases(std::vector<std::string> headers);
    FieldBuilder& rival(std::string column);
    FieldBuilder& required();
    FieldBuilder& optional();
    FieldBuilder& advanced();
    FieldBuilder& wide();

    /// The rows that a new table starts with, cell by cell.
    FieldBuilder& sample(std::vector<Value> cells);

private:
    template <class Member>
    FieldBuilder& set(Member Field::* member, Member value);

    Field& field_;
};

} // namespace jointlife

#pragma once

#include "jointlife/project/publishing/evaluated_item.h"

namespace jointlife {

/// Puts numbers in place of their names, in the chosen units and language:
///
///     {life}            a result of the item, or an input by its path
///     {life@3}          the same of the item with that id
///     {was life}        as it stood `before`
///     {life / was life} a ratio, which a closing % makes a share
///
/// Braces round anything else stay as they are. A number that is not to be had now shows as “?”.
std::string withLiveNumbers(std::string_view text, const EvaluatedItem& now,
                            const EvaluatedItem* before = nullptr);

/// The names in braces that stand for no number of an item that has results.
std::vector<std::string> unknownNumbersIn(std::string_view text, const EvaluatedItem& item);

std::vector<ItemId> itemsNamedIn(std::string_view text);

/// With those of this item cut loose, so that they show as “?”.
std::string withoutNumbersOf(const std::string& text, ItemId id);

} // namespace jointlife

#pragma once

#include "jointlife/project/publishing/evaluated_item.h"

#include <QString>

class QToolButton;

namespace jointlife {

enum class Tenses { Now, NowAndBefore };

/// A button whose menu lists the item's results, and under their names the other items'. It hands
/// `insert` the chosen one's name in braces.
QToolButton* liveNumberButton(const std::function<EvaluatedItem()>& source, Tenses tenses,
                              const std::function<void(const QString&)>& insert);

} // namespace jointlife

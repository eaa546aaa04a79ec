#pragma once

#include "jointlife/model/results.h"

#include <QWidget>

class QLabel;

namespace jointlife {

/// The headline values of a result, side by side in large type.
class HeadlineBar : public QWidget {
public:
    explicit HeadlineBar(QWidget* parent = nullptr);

    void display(const Results* results, bool isStale);

private:
    struct Card {
        QWidget* frame;
        QLabel* caption;
        QLabel* figure;
        QLabel* change;
    };

    Card addCard();

    std::vector<Card> cards_;
};

} // namespace jointlife

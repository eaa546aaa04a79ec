#pragma once

#include "jointlife/model/results.h"

#include <QToolButton>

namespace jointlife {

/// The menu of what a result can write, or add to the project. It hides when there is nothing.
class ResultExports : public QToolButton {
    Q_OBJECT

public:
    explicit ResultExports(QWidget* parent = nullptr);

    /// Null for results that are missing or out of date.
    void display(std::shared_ptr<const Results> results);

Q_SIGNALS:
    void offerTaken(const jointlife::Offer& offer);
    void remarked(const QString& text);

private:
    void fillMenu();
    void write(const ExportFile& file);

    std::shared_ptr<const Results> results_;
};

} // namespace jointlife

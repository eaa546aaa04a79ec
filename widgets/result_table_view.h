#pragma once

#include "jointlife/model/result_table.h"

#include <QTableView>

namespace jointlife {

/// Shows a ResultTable. Ctrl+C copies the selected rows, or all, for a spreadsheet.
class ResultTableView : public QTableView {
public:
    explicit ResultTableView(QWidget* parent = nullptr);

    void setTable(ResultTable table);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

private:
    int heightFor(int mostRows) const;
    void copyRows() const;

    class Model;
    Model* model_;
};

} // namespace jointlife

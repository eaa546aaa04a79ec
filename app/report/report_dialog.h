#pragma once

#include "jointlife/app/report/report_content.h"
#include "jointlife/app/report/report_pages.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QTreeWidget;
class QTreeWidgetItem;

namespace jointlife {

/// The title block and the choice and order of the sections, beside the pages that they give.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    ReportDialog(const Reported& reported, QWidget* parent);

    const ReportPlan& plan() const { return plan_; }

Q_SIGNALS:
    void exported(const QString& path);

private:
    class Preview;

    QLayout* makeTitleBlock();
    QLayout* makeSections();
    QLayout* makeButtons();
    void chooseLogo();
    void listSections();
    void noteChoice(QTreeWidgetItem& entry);
    void moveSection(int step);
    void save(const QString& format, const QString& ending);
    void showPreview();
    Reported planned();

    Project project_;
    Evaluation evaluation_;
    QString title_;
    ReportPlan plan_;
    DrawingCache drawings_;
    QTreeWidget* sections_;
    QPushButton* logo_;
    QLabel* pageCount_;
    Preview* preview_;
    QTimer pause_;
};

} // namespace jointlife

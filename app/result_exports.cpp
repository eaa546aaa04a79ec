#include "jointlife/app/result_exports.h"

#include "jointlife/widgets/file_dialogs.h"
#include "jointlife/widgets/icons.h"
#include "jointlife/widgets/qt_text.h"

#include <QMenu>

namespace jointlife {

ResultExports::ResultExports(QWidget* parent) : QToolButton(parent)
{
    setObjectName("exports");
    setProperty("role", "fold");
    setText(tr("Export ▾"));
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &ResultExports::fillMenu);
}

void ResultExports::display(std::shared_ptr<const Results> results)
{
    results_ = std::move(results);
    setVisible(results_ && !(results_->files.empty() && results_->offers.empty()));
}

void ResultExports::fillMenu()
{
    menu()->clear();
    for (const ExportFile& file : results_->files) {
        menu()->addAction(jointlife::icon("export"), qs(file.label) + "…", this,
                          [this, file] { write(file); });
    }
    for (const Offer& offer : results_->offers) {
        menu()->addAction(jointlife::icon("add"), qs(offer.label), this,
                          [this, offer] { Q_EMIT offerTaken(offer); });
    }
}

void ResultExports::write(const ExportFile& file)
{
    const QString path = exportToFile(this, qs(file.label), qs(file.suggestedName), file.text);
    if (!path.isEmpty()) {
        Q_EMIT remarked(tr("Exported to %1.").arg(path));
    }
}

} // namespace jointlife

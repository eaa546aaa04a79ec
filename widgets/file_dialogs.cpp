#include "jointlife/widgets/file_dialogs.h"

#include <QFileDialog>
#include <QSettings>

namespace jointlife {
namespace {

constexpr const char* folderKey = "lastFolder";

QString ask(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString path = dialog.selectedFiles().value(0);
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog);
}

QString askFileToSave(QWidget* parent, const QString& title, const QString& filter,
                      const QString& suggestion)
{
    QFileDialog dialog(parent, title, QSettings().value(folderKey).toString(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog.selectFile(suggestion);
    return ask(dialog);
}

} // namespace jointlife

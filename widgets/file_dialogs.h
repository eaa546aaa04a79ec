#pragma once

#include <QString>

class QWidget;

// Both start in the folder that was used last, and give an empty path if cancelled.
namespace jointlife {

QString askFileToOpen(QWidget* parent, const QString& title, const QString& filter);

/// A name typed without an ending gets that of `suggestion`.
QString askFileToSave(QWidget* parent, const QString& title, const QString& filter,
                      const QString& suggestion);

} // namespace jointlife

#pragma once

#include "jointlife/base/message.h"

#include <QString>

#include <string_view>

class QLabel;
class QObject;
class QPushButton;
class QToolButton;
class QWidget;

namespace jointlife {

inline QString qs(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// In the chosen language and units.
QString translate(const Message& message);

// A message must not reach the screen in English, nor a user's text be taken for a message.
template <std::same_as<Message> Untranslated>
QString qs(const Untranslated&) = delete;
template <std::same_as<std::string> Verbatim>
QString translate(const Verbatim&) = delete;
template <std::same_as<std::string_view> Verbatim>
QString translate(const Verbatim&) = delete;

/// As part of a file's name: no folders, no leading dot, and nothing that a system forbids.
QString safeFileName(const QString& name);

/// A label that never takes its text for markup. `role` selects its look in the style sheet.
QLabel* plainLabel(const QString& text, const char* role = "");

/// A flat button for a pane's title strip. Its text is its object name too.
QToolButton* smallButton(const QString& text, const QString& tip);

/// One that Enter does not press. Its text is its object name too.
QPushButton* dialogButton(const QString& text, QObject* receiver,
                          const std::function<void()>& work);

/// A tool tip that wraps, and shows its text as text.
QString toolTipFor(const QString& text);

/// For a menu or a button, where a lone & would mark a shortcut.
QString withoutMnemonic(QString text);

/// Sets a property that the style sheet selects on.
void setStyleState(QWidget& widget, const char* property, const QString& value);

/// A warning box whose text is shown as text.
void showError(QWidget* parent, const QString& title, const QString& text);

} // namespace jointlife

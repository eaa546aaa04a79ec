#pragma once

#include <QList>

class QWidget;

namespace jointlife {

/// Throughout the application, rings the widget that the keyboard has moved to, and scrolls to it.
void showKeyboardFocus();

/// The widgets under `root` that Tab stops at, in the order in which they are laid out.
QList<QWidget*> tabStopsIn(QWidget& root);

/// Gives the keyboard to the stop after or before the one that holds it. False if there is none.
bool moveFocusAmong(const QList<QWidget*>& stops, bool isForward);

} // namespace jointlife

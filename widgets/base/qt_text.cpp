#include "jointlife/widgets/base/qt_text.h"

#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QStyle>
#include <QToolButton>

namespace jointlife {

QString translate(const Message& message)
{
    return qs(message.translated());
}

QString safeFileName(const QString& name)
{
    static const QRegularExpression unsafe(R"([^\w]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    const QString safe = name.left(60).split(unsafe, Qt::SkipEmptyParts).join('-');
    return safe.isEmpty() ? "item" : safe;
}

QLabel* plainLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", role);
    return label;
}

QToolButton* smallButton(const QString& text, const QString& tip)
{
    auto* button = new QToolButton;
    button->setProperty("role", "small");
    button->setText(text);
    button->setObjectName(text);
    button->setToolTip(tip);
    button->setIconSize({13, 13});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QPushButton* dialogButton(const QString& text, QObject* receiver, const std::function<void()>& work)
{
    auto* button = new QPushButton(text);
    button->setObjectName(text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, receiver, work);
    return button;
}

QString toolTipFor(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

void setStyleState(QWidget& widget, const char* property, const QString& value)
{
    if (widget.property(property).toString() != value) {
        widget.setProperty(property, value);
        widget.style()->unpolish(&widget);
        widget.style()->polish(&widget);
    }
}

void showError(QWidget* parent, const QString& title, const QString& text)
{
    QMessageBox box(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace jointlife

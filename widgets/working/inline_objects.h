#pragma once

#include <QObject>
#include <QTextObjectInterface>

namespace jointlife {

/// Draws a document's formulas as vectors, where its HTML has the tag made below.
class InlineObjects : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    using QObject::QObject;

    static QString formulaTag(std::string_view markup);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& area, QTextDocument* document, int position,
                    const QTextFormat& format) override;
};

void drawInlineObjects(QTextDocument& document);

} // namespace jointlife

#include "jointlife/widgets/working/inline_objects.h"

#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/working/formula_box.h"

#include <QAbstractTextDocumentLayout>
#include <QFontInfo>
#include <QPainter>

namespace jointlife {

namespace {

std::optional<FormulaBox> formulaIn(const QTextFormat& format, const QTextDocument& document)
{
    const QString name = format.toImageFormat().name();
    QFont font = document.defaultFont();
    font.setPixelSize(QFontInfo(font).pixelSize());
    return name.startsWith('m')
               ? std::optional(FormulaBox(
                     parseFormula(QByteArray::fromHex(name.mid(1).toLatin1()).toStdString()), font))
               : std::nullopt;
}

/// Qt centres an object this far above the baseline.
double centreHeight(const QTextDocument& document)
{
    return QFontMetricsF(document.defaultFont()).xHeight() / 4.0;
}

} // namespace

QString InlineObjects::formulaTag(std::string_view markup)
{
    return "<img style='vertical-align: middle' src='m" +
           QByteArray::fromStdString(std::string(markup)).toHex() + "'>";
}

QSizeF InlineObjects::intrinsicSize(QTextDocument* document, int /*position*/,
                                    const QTextFormat& format)
{
    if (const auto box = formulaIn(format, *document)) {
        const double centre = centreHeight(*document);
        return {box->width(),
                2.0 * std::max(box->ascent() - centre, box->descent() + centre) + 2.0};
    }
    return {};
}

void InlineObjects::drawObject(QPainter* painter, const QRectF& area, QTextDocument* document,
                               int /*position*/, const QTextFormat& format)
{
    if (const auto box = formulaIn(format, *document)) {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(theme().text);
        box->paint(*painter, {area.left(), area.center().y() + centreHeight(*document)});
        painter->restore();
    }
}

void drawInlineObjects(QTextDocument& document)
{
    document.documentLayout()->registerHandler(QTextFormat::ImageObject,
                                               new InlineObjects(&document));
}

} // namespace jointlife

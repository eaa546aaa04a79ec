#include "jointlife/app/report/report_pages.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/working/inline_objects.h"

#include <QAbstractTextDocumentLayout>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

#include <numeric>

namespace jointlife {

namespace {

using Strip = ReportPages::Strip;

constexpr double stripWidth = reportTextWidth * reportPixelsPerMillimetre;
constexpr int bodyPixels = 12;

/// Text that has been broken into lines.
class TextBox {
public:
    TextBox(const RichText& text, double width, int fontPixels,
            Qt::Alignment alignment = Qt::AlignLeft)
        : document_(std::make_shared<QTextDocument>())
    {
        document_->setUndoRedoEnabled(false);
        document_->setDocumentMargin(0.0);
        document_->setDefaultFont(theme().font(fontPixels));
        QTextOption option(alignment);
        option.setUseDesignMetrics(true);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        document_->setDefaultTextOption(option);
        drawInlineObjects(*document_);
        document_->setHtml(htmlOf(text, Medium::Document));
        document_->setTextWidth(width);
    }

    double height() const { return document_->size().height(); }
    double baseline() const { return lines().lineAt(0).y() + lines().lineAt(0).ascent(); }
    const QTextLayout& lines() const { return *document_->firstBlock().layout(); }

    void paint(QPainter& painter, QPointF at) const
    {
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette.setColor(QPalette::Text, theme().text);
        painter.save();
        painter.translate(at);
        document_->documentLayout()->draw(&painter, context);
        painter.restore();
    }

private:
    std::shared_ptr<QTextDocument> document_;
};

void drawRule(QPainter& painter, double y, double width, QColor colour)
{
    painter.setPen(QPen(colour, 0.7, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(QPointF(0.0, y), QPointF(width, y));
}

enum class RowPlace { Head, First, Middle };

void paintRuledRow(QPainter& painter, QSizeF size, const ReportRow& row, RowPlace place,
                   bool isLast)
{
    if (row.isMarked || place == RowPlace::Head) {
        painter.fillRect(QRectF({}, size),
                         place == RowPlace::Head ? theme().window : theme().selection);
    }
    if (row.hasRuleAbove || place != RowPlace::Middle) {
        drawRule(painter, 0.0, size.width(),
                 place == RowPlace::Middle ? theme().grid : theme().mutedSeries);
    }
    if (isLast) {
        drawRule(painter, size.height(), size.width(), theme().mutedSeries);
    }
}

Strip rowStrip(const ReportTable& table, const ReportRow& row, RowPlace place, bool isLast)
{
    using Look = ReportTable::Look;
    const Look look = table.look;
    const QPointF padding(4.0, look == Look::Boxed ? 3.5 : 2.0);
    std::vector<std::pair<QRectF, TextBox>> cells;
    double right = 0.0;
    double height = 0.0;
    for (auto width = table.widths.begin(); const ReportCell& cell : row.cells) {
        const double own =
            reportPixelsPerMillimetre * std::accumulate(width, width + cell.span, 0.0);
        const double indent = reportPixelsPerMillimetre * cell.indent;
        const TextBox text(cell.text, own - indent - 2.0 * padding.x(), table.fontPixels,
                           cell.isRightAligned ? Qt::AlignRight : Qt::AlignLeft);
        cells.emplace_back(QRectF(right + indent, 0.0, own, 0.0), text);
        height = std::max(height, text.height() + 2.0 * padding.y());
        right += own;
        width += cell.span;
    }
    const double share = look == Look::Steps ? 0.5 : static_cast<double>(place == RowPlace::Head);
    for (auto& [area, text] : cells) {
        area.moveTop(share * (height - text.height() - 2.0 * padding.y()));
    }
    if (look == Look::Steps) { // the symbol stands on its equation's line
        cells[1].first.moveTop(cells[2].first.top() + cells[2].second.baseline() -
                               cells[1].second.baseline());
    }
    const auto paint = [=,
                        marks = ReportRow{{}, row.isMarked, row.hasRuleAbove}](QPainter& painter) {
        if (look == Look::Ruled) {
            paintRuledRow(painter, {right, height}, marks, place, isLast);
        }
        for (const auto& [area, text] : cells) {
            if (look == Look::Boxed) {
                painter.setPen(QPen(theme().mutedSeries, 0.7));
                painter.drawRect(area.adjusted(0.0, 0.0, 0.0, height));
            }
            text.paint(painter, area.topLeft() + padding);
        }
    };
    return {.height = height,
            .paint = paint,
            .keepsWithNext = row.keepsWithNext || place == RowPlace::Head};
}

class StripMaker {
public:
    StripMaker(const ReportDocument& document, std::shared_ptr<const std::vector<int>> headingPages)
        : listed_(document.listedHeadings()), headingPages_(std::move(headingPages))
    {
    }

    std::vector<Strip> take() { return std::move(strips_); }

    void operator()(const Masthead& head)
    {
        const QSizeF logo =
            head.logo.isNull() ? QSizeF(0.0, 0.0) : head.logoSize() * reportPixelsPerMillimetre;
        const TextBox subtitle(richText(head.subtitle, Emphasis::Muted), stripWidth, 13);
        const TextBox title(richText(head.title, Emphasis::Strong),
                            stripWidth - logo.width() - 12.0, 25);
        strips_.push_back({std::max(subtitle.height() + title.height(), logo.height()) + 2.0,
                           [=](QPainter& painter) {
                               subtitle.paint(painter, {});
                               title.paint(painter, {0.0, subtitle.height()});
                               painter.setRenderHint(QPainter::SmoothPixmapTransform);
                               painter.drawImage(QRectF({stripWidth - logo.width(), 0.0}, logo),
                                                 head.logo);
                           }});
    }

    void operator()(const Heading& heading)
    {
        const bool isMain = heading.level == 1;
        const QString number = heading.label();
        const TextBox text(
            richText((number.isEmpty() ? "" : number + "\u00A0\u00A0") + heading.text,
                     Emphasis::Strong),
            stripWidth, isMain ? 17 : 13);
        strips_.push_back({text.height() + (isMain ? 3.0 : 0.0),
                           [text, isMain](QPainter& painter) {
                               text.paint(painter, {});
                               if (isMain) {
                                   drawRule(painter, text.height() + 1.5, stripWidth,
                                            theme().accent);
                               }
                           },
                           isMain ? 20.0 : 12.0, true, heading.startsPage, heading.isListed()});
    }

    void operator()(const Paragraph& paragraph)
    {
        if (paragraph.look == Paragraph::Look::Verdict) {
            addVerdict(paragraph.text);
            return;
        }
        const bool isBullet = paragraph.look == Paragraph::Look::Bullet;
        const double indent = isBullet ? 12.0 : 0.0;
        const TextBox text(paragraph.text, stripWidth - indent, isBullet ? 11 : bodyPixels);
        const int count = text.height() > 0.0 ? text.lines().lineCount() : 0;
        for (int i = 0; i < count; ++i) {
            const QTextLine line = text.lines().lineAt(i);
            const auto paint = [text, i, indent](QPainter& painter) {
                const QTextLine own = text.lines().lineAt(i);
                painter.setPen(theme().text);
                own.draw(&painter, {indent, -own.y()});
                if (indent > 0.0 && i == 0) {
                    painter.fillRect(QRectF(2.0, own.ascent() - 5.2, 3.0, 3.0), theme().muted);
                }
            };
            const bool isLast = i + 1 == count;
            strips_.push_back({line.height() + 1.0, paint, i == 0 ? 4.0 : 0.0,
                               isLast ? paragraph.keepsWithNext : i == 0 || i + 2 == count});
        }
    }

    void operator()(const ReportTable& table)
    {
        const std::size_t first = strips_.size();
        if (const auto& caption = table.caption) {
            const TextBox text(caption->whole(), stripWidth, 11);
            strips_.push_back({text.height() + 3.0,
                               [text](QPainter& painter) { text.paint(painter, {}); }, 0.0, true});
        }
        std::shared_ptr<const Strip> head;
        if (table.head) {
            head = std::make_shared<const Strip>(
                strips_.emplace_back(rowStrip(table, *table.head, RowPlace::Head, false)));
        }
        for (const ReportRow& row : table.rows) {
            strips_.push_back(
                rowStrip(table, row, &row == table.rows.data() ? RowPlace::First : RowPlace::Middle,
                         &row == &table.rows.back()));
            strips_.back().tableHead = head;
        }
        strips_.at(first).spaceAbove = table.caption ? 10.0 : 4.0;
    }

    void operator()(const FigureRow& row)
    {
        const double column = stripWidth / static_cast<double>(row.figures.size());
        std::vector<TextBox> captions;
        double height = 0.0;
        for (const auto& [drawing, caption] : row.figures) {
            captions.emplace_back(caption.whole(), column - 12.0, 11, Qt::AlignHCenter);
            height = std::max(height, drawing->millimetres().height() * reportPixelsPerMillimetre +
                                          captions.back().height() + 3.0);
        }
        const auto paint = [=](QPainter& painter) {
            for (std::size_t i = 0; i < captions.size(); ++i) {
                const QSizeF size =
                    row.figures[i].drawing->millimetres() * reportPixelsPerMillimetre;
                const double left = column * static_cast<double>(i);
                row.figures[i].drawing->paint(
                    painter, {QPointF(left + (column - size.width()) / 2.0, 0.0), size});
                captions[i].paint(painter, {left + 6.0, size.height() + 2.0});
            }
        };
        strips_.push_back({height, paint, 11.0});
    }

    void operator()(const Contents& /*contents*/)
    {
        for (std::size_t i = 0; i < listed_.size(); ++i) {
            const auto paint = [heading = listed_[i], pages = headingPages_, i](QPainter& painter) {
                painter.setFont(theme().font(bodyPixels));
                painter.setPen(theme().text);
                const QRectF line(0.0, 0.0, stripWidth, 16.0);
                QRectF words;
                painter.drawText(line, Qt::AlignLeft, heading.number);
                painter.drawText(line.adjusted(24.0, 0.0, 0.0, 0.0), Qt::AlignLeft,
                                 QFontMetrics(painter.font())
                                     .elidedText(heading.text, Qt::ElideRight,
                                                 static_cast<int>(stripWidth) - 70),
                                 &words);
                painter.drawText(line, Qt::AlignRight, QString::number(pages->at(i)));
                painter.setPen(QPen(theme().mutedSeries, 0.8, Qt::DotLine));
                painter.drawLine(QPointF(words.right() + 6.0, 11.5),
                                 QPointF(stripWidth - 22.0, 11.5));
            };
            strips_.push_back({16.0, paint, i == 0 ? 5.0 : 0.0, i + 1 < listed_.size()});
        }
    }

private:
    /// Its first run is the verdict, whose colour the bar beside it takes.
    void addVerdict(const RichText& whole)
    {
        RichText rest(whole.begin() + 1, whole.end());
        rest.front().text = rest.front().text.trimmed();
        const TextBox word({whole.front()}, stripWidth, 16);
        const TextBox text(rest, stripWidth - 24.0, bodyPixels);
        const double height = word.height() + text.height() + 14.0;
        strips_.push_back({height,
                           [=, colour = colourOf(whole.front().emphasis)](QPainter& painter) {
                               painter.fillRect(QRectF(0.0, 0.0, stripWidth, height),
                                                theme().window);
                               painter.fillRect(QRectF(0.0, 0.0, 4.0, height), colour);
                               word.paint(painter, {14.0, 6.0});
                               text.paint(painter, {14.0, 7.0 + word.height()});
                           },
                           8.0});
    }

    std::vector<Heading> listed_;
    std::shared_ptr<const std::vector<int>> headingPages_;
    std::vector<Strip> strips_;
};

} // namespace

std::vector<Strip> stripsOf(const ReportDocument& document,
                            const std::shared_ptr<const std::vector<int>>& headingPages)
{
    StripMaker maker(document, headingPages);
    for (const ReportBlock& block : document.blocks) {
        std::visit(maker, block);
    }
    return maker.take();
}

} // namespace jointlife

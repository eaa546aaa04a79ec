#include "jointlife/app/report/report_pages.h"

#include "jointlife/widgets/base/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace jointlife {

namespace {

constexpr QRectF textArea(18.0 * reportPixelsPerMillimetre, 16.0 * reportPixelsPerMillimetre,
                          reportTextWidth* reportPixelsPerMillimetre,
                          261.0 * reportPixelsPerMillimetre);

/// Of the strip, and of those that must stand on its page.
double heightHeldBy(const std::vector<ReportPages::Strip>& strips, std::size_t first)
{
    double height = 0.0;
    for (std::size_t i = first; i < strips.size(); ++i) {
        height += strips[i].spaceAbove + strips[i].height;
        if (!strips[i].keepsWithNext || (i + 1 < strips.size() && strips[i + 1].startsPage)) {
            break;
        }
    }
    return height;
}

} // namespace

ReportPages::ReportPages(const ReportDocument& document)
    : title_(document.title), footer_(document.footer), stamp_(document.stamp),
      headingPages_(std::make_shared<std::vector<int>>())
{
    paginate(stripsOf(document, headingPages_));
}

void ReportPages::paginate(const std::vector<Strip>& strips)
{
    double top = 0.0;
    pages_.emplace_back();
    for (std::size_t i = 0; i < strips.size(); ++i) {
        const Strip& strip = strips[i];
        // What could stand on no page whole needs only a good start.
        const bool leads = i == 0 || !strips[i - 1].keepsWithNext;
        const double held = leads ? heightHeldBy(strips, i) : strip.spaceAbove + strip.height;
        const double needed = held > textArea.height() ? 0.25 * textArea.height() : held;
        if (top > 0.0 && (strip.startsPage || top + needed > textArea.height())) {
            pages_.emplace_back();
            top = 0.0;
            if (strip.tableHead) {
                pages_.back().push_back({0.0, *strip.tableHead});
                top = strip.tableHead->height;
            }
        }
        top += top > 0.0 ? strip.spaceAbove : 0.0;
        pages_.back().push_back({top, strip});
        top += strip.height;
        if (strip.isListed) {
            headingPages_->push_back(static_cast<int>(pages_.size()));
        }
    }
}

void ReportPages::paint(QPainter& painter, std::size_t page) const
{
    for (const auto& [top, strip] : pages_.at(page)) {
        painter.save();
        painter.translate(textArea.topLeft() + QPointF(0.0, top));
        strip.paint(painter);
        painter.restore();
    }
    const QRectF foot(textArea.left(), textArea.bottom() + 16.0, textArea.width(), 20.0);
    painter.setFont(theme().font(10));
    painter.setPen(QPen(theme().border, 0.7));
    painter.drawLine(foot.topLeft(), foot.topRight());
    painter.setPen(theme().muted);
    painter.drawText(foot, Qt::AlignVCenter | Qt::AlignLeft,
                     QFontMetrics(painter.font()).elidedText(footer_, Qt::ElideMiddle, 240));
    painter.drawText(foot, Qt::AlignCenter, stamp_);
    painter.drawText(foot, Qt::AlignVCenter | Qt::AlignRight,
                     QObject::tr("Page %1 of %2").arg(page + 1).arg(count()));
}

std::string ReportPages::pdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter file(&buffer);
    file.setTitle(title_);
    file.setCreator(stamp_);
    file.setPageSize(QPageSize(QPageSize::A4));
    file.setPageMargins({});
    QPainter painter(&file);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.scale(file.width() / paper.width(), file.width() / paper.width());
    for (std::size_t page = 0; page < count(); ++page) {
        if (page > 0) {
            file.newPage();
        }
        paint(painter, page);
    }
    painter.end();
    return buffer.data().toStdString();
}

} // namespace jointlife

#pragma once

#include "jointlife/app/report/report_document.h"

#include <functional>

namespace jointlife {

/// A report laid out on A4 pages.
class ReportPages {
public:
    /// In the pixels that text is measured in.
    static constexpr QSizeF paper{210.0 * reportPixelsPerMillimetre,
                                  297.0 * reportPixelsPerMillimetre};

    /// A slice of the text that no page's end may cut: a line, a row of a table, or a row of
    /// figures.
    struct Strip {
        double height = 0.0;
        std::function<void(QPainter&)> paint{};
        double spaceAbove = 0.0; ///< unless it heads a page
        bool keepsWithNext = false;
        bool startsPage = false;
        bool isListed = false;                    ///< it is a heading that the contents have
        std::shared_ptr<const Strip> tableHead{}; ///< which is repeated if this row heads a page
    };

    explicit ReportPages(const ReportDocument& document);

    std::size_t count() const { return pages_.size(); }

    /// Of each listed heading, from 1.
    const std::vector<int>& headingPages() const { return *headingPages_; }

    /// Over `paper`, under a PrintTheme.
    void paint(QPainter& painter, std::size_t page) const;

    std::string pdf() const;

private:
    struct Placed {
        double top;
        Strip strip;
    };

    void paginate(const std::vector<Strip>& strips);

    QString title_;
    QString footer_;
    QString stamp_;
    std::shared_ptr<std::vector<int>> headingPages_; ///< the contents read it when they are painted
    std::vector<std::vector<Placed>> pages_;
};

/// The blocks, one under another.
std::vector<ReportPages::Strip>
stripsOf(const ReportDocument& document,
         const std::shared_ptr<const std::vector<int>>& headingPages);

} // namespace jointlife

#pragma once

#include "jointlife/widgets/figures/figure.h"
#include "jointlife/widgets/working/rich_text.h"

#include <QImage>

namespace jointlife {

// A report as each of its formats has it. Lengths are in mm.

constexpr double reportTextWidth = 174.0;

/// Text is measured in pixels of 0.26 mm, which makes 11 of them 8 points.
constexpr double reportPixelsPerMillimetre = 3.85;

struct Masthead {
    QString title;
    QString subtitle;
    QImage logo{};

    /// It keeps its shape.
    QSizeF logoSize() const { return QSizeF(logo.size()).scaled(45.0, 15.0, Qt::KeepAspectRatio); }
};

struct Heading {
    int level = 1;
    QString number{}; ///< empty for one that the contents leave out
    QString text{};
    bool isInAppendix = false;
    bool startsPage = false;

    QString label() const; ///< its number, or “Appendix A”
    bool isListed() const { return level == 1 && !number.isEmpty(); }
};

struct Paragraph {
    enum class Look { Body, Bullet, Verdict };

    RichText text;
    Look look = Look::Body;
    bool keepsWithNext = false;
};

struct Caption {
    QString word; ///< “Figure” or “Table”
    int number = 0;
    QString text{};

    RichText whole() const
    {
        return richText(QString("%1 %2. ").arg(word).arg(number), Emphasis::Strong) +
               richText(text);
    }
};

struct ReportCell {
    RichText text{};
    bool isRightAligned = false;
    int span = 1;
    double indent = 0.0; ///< which keeps a text clear of the number before it
};

struct ReportRow {
    std::vector<ReportCell> cells{};
    bool isMarked = false;
    bool hasRuleAbove = false;
    bool keepsWithNext = false;
};

struct ReportTable {
    enum class Look {
        Ruled,
        Boxed, ///< as a title block is
        Steps, ///< bare, with each cell at its row's middle
    };

    std::vector<double> widths{};
    std::vector<ReportRow> rows{};
    std::optional<ReportRow> head{}; ///< repeated on each page
    std::optional<Caption> caption{};
    Look look = Look::Ruled;
    int fontPixels = 11;
};

/// Side by side.
struct FigureRow {
    struct Entry {
        std::shared_ptr<const FigureDrawing> drawing;
        Caption caption;
    };

    std::vector<Entry> figures;
};

/// Lists the headings.
struct Contents {};

using ReportBlock = std::variant<Masthead, Heading, Paragraph, ReportTable, FigureRow, Contents>;

struct ReportDocument {
    QString title{};
    QString author{};
    QString footer{};
    QString stamp{}; ///< the program, its version and the date
    std::vector<ReportBlock> blocks{};

    std::vector<Heading> listedHeadings() const;
};

} // namespace jointlife

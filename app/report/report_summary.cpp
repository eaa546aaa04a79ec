#include "jointlife/app/report/report_content.h"
#include "jointlife/base/text.h"
#include "jointlife/project/publishing/conclusion.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QObject>

#include <algorithm>

namespace jointlife {

namespace {

struct Concluded {
    const ReportSection* section;
    Conclusion conclusion;

    QString name() const { return qs(section->item->name); }
};

RichText wordFor(Standing standing)
{
    switch (standing) {
    case Standing::Passes:
        return richText(QObject::tr("Passes"), Emphasis::Good);
    case Standing::NotProved:
        return richText(QObject::tr("Not proved"), Emphasis::Caution);
    case Standing::NoResult:
        return richText(QObject::tr("No result"), Emphasis::Bad);
    case Standing::Fails:
        return richText(QObject::tr("Fails"), Emphasis::Bad);
    default:
        return {};
    }
}

QString marginText(double margin)
{
    // Rounding must not turn a shortfall into a zero.
    return (margin > 0.0 ? "+" : "") +
           signedText(qs(formatNumber(margin, std::abs(margin) < 0.1 ? 2 : 3)));
}

QString requiredText(const ResultValue& value)
{
    ResultValue required = value;
    required.value = value.required.value_or(0.0);
    return value.required ? translate(required.shown()) : QString();
}

QString findingOf(const Concluded& each)
{
    const auto& rows = each.conclusion.rows;
    const auto row = std::ranges::find(rows, true, &MarginRow::governs);
    if (row == rows.end()) {
        return QObject::tr("%1 has no result.").arg(each.name());
    }
    const std::optional<ResultValue>& value = row->value;
    const QString figure =
        value ? signedText(translate(value->shown())) : marginText(row->margin.value_or(0.0));
    return value && value->required
               ? QObject::tr("%1: %2 = %3, against %4 required.")
                     .arg(each.name(), translate(row->label), figure, requiredText(*value))
               : QObject::tr("%1: %2 = %3.").arg(each.name(), translate(row->label), figure);
}

/// Null if it has none that is to be trusted.
const MarginRow* tightestOf(const Concluded& each)
{
    const MarginRow* tightest = nullptr;
    for (const MarginRow& row : each.conclusion.rows) {
        const bool isTighter = row.margin && (tightest == nullptr || row.margin < tightest->margin);
        tightest = isTighter && !(row.value && row.value->isSuperseded) ? &row : tightest;
    }
    return tightest;
}

double leastMarginOf(const Concluded& each)
{
    return tightestOf(each) != nullptr ? tightestOf(each)->margin.value_or(infinity) : infinity;
}

/// Where it is weakest, and any margin under the one that the verdict is said by.
QStringList particularsOf(const Concluded& each, const Evaluation& evaluation)
{
    QStringList sentences;
    const auto& results = evaluation.of(each.section->item->id).results;
    for (const ResultValue& value : results ? results->values : std::vector<ResultValue>()) {
        if (value.headline && (!value.text.empty() || value.quantity == Quantity::Identifier) &&
            sentences.isEmpty()) {
            sentences << QObject::tr("%1: %2").arg(translate(value.label),
                                                   translate(value.shown())) +
                             QObject::tr(".");
        }
    }
    const auto& rows = each.conclusion.rows;
    const auto governing = std::ranges::find(rows, true, &MarginRow::governs);
    if (governing != rows.end() &&
        marginText(leastMarginOf(each)) != marginText(governing->margin.value_or(infinity)) &&
        tightestOf(each) != nullptr) {
        sentences << QObject::tr("Its least margin is %1 (%2).")
                         .arg(marginText(leastMarginOf(each)), translate(tightestOf(each)->label));
    }
    return sentences;
}

RichText verdictOn(const std::vector<Concluded>& analyses, const Evaluation& evaluation,
                   bool hasDoubts)
{
    const Concluded& worst = *std::ranges::max_element(analyses, {}, [](const Concluded& each) {
        return std::pair(each.conclusion.standing, -leastMarginOf(each));
    });
    const Standing standing = worst.conclusion.standing;
    if (standing == Standing::NothingRequired) {
        const bool hasMargins = std::isfinite(leastMarginOf(worst));
        return richText(QObject::tr("No verdict"), Emphasis::Strong) +
               richText("\n" +
                        (hasMargins
                             ? findingOf(worst)
                             : QObject::tr("No requirement is set, so the results stand alone.")));
    }
    QStringList sentences = QStringList(findingOf(worst)) + particularsOf(worst, evaluation);
    const auto alike = std::ranges::count(
        analyses, standing, [](const Concluded& each) { return each.conclusion.standing; });
    if (alike > 1) {
        sentences << QObject::tr("It is the worst of %1 analyses with this verdict.").arg(alike);
    }
    if (standing == Standing::NotProved || (standing == Standing::Passes && hasDoubts)) {
        sentences << (standing == Standing::Passes
                          ? QObject::tr("The verdict rests on the points below.")
                          : QObject::tr("It cannot pass while the points below stand."));
    }
    return wordFor(standing) + richText("\n" + sentences.join(' '));
}

ReportRow headOf(const QStringList& words, const QStringList& numbers = {})
{
    ReportRow head;
    for (const QString& title : words + numbers) {
        head.cells.push_back({richText(title, Emphasis::Muted),
                              head.cells.size() >= static_cast<std::size_t>(words.size())});
    }
    return head;
}

ReportRow marginRow(const Concluded& each, const MarginRow& row, bool isFirst)
{
    const std::optional<ResultValue>& value = row.value;
    const bool isUnsafe = value && value->isSuperseded;
    const Emphasis ofMargin = row.margin.value_or(0.0) < 0.0 ? Emphasis::Bad : Emphasis::Plain;
    return {{{richText(isFirst ? each.name() : "")},
             {richText(isUnsafe ? QObject::tr("%1 (superseded)").arg(translate(row.label))
                                : translate(row.label))},
             {richText(value ? signedText(translate(value->shown())) : "",
                       row.governs ? Emphasis::Strong : Emphasis::Plain),
              true},
             {richText(value ? requiredText(*value) : ""), true},
             {richText(row.margin && !isUnsafe ? marginText(*row.margin) : "", ofMargin), true},
             {row.governs ? wordFor(each.conclusion.standing) : RichText(), true}},
            false,
            isFirst};
}

ReportTable marginsTable(const std::vector<Concluded>& analyses)
{
    ReportTable table{.head = headOf({QObject::tr("Analysis"), QObject::tr("Result")},
                                     {QObject::tr("Value"), QObject::tr("Required"),
                                      QObject::tr("Margin"), QObject::tr("Verdict")})};
    for (const Concluded& each : analyses) {
        const std::vector<MarginRow> rows = each.conclusion.rows.empty()
                                                ? std::vector{MarginRow{{}, "", {}, true}}
                                                : each.conclusion.rows;
        for (const MarginRow& row : rows) {
            table.rows.push_back(marginRow(each, row, &row == rows.data()));
        }
    }
    fitColumns(table, 0.0);
    return table;
}

/// Where nothing is required, there are no margins to list.
ReportTable headlinesTable(const std::vector<Concluded>& analyses, const Evaluation& evaluation)
{
    ReportTable table{.head = headOf({QObject::tr("Analysis"), QObject::tr("Main results")})};
    for (const Concluded& each : analyses) {
        RichText text;
        for (const ResultValue& value : evaluation.of(each.section->item->id).results->values) {
            const QString label = value.isSuperseded
                                      ? QObject::tr("%1 (superseded)").arg(translate(value.label))
                                      : translate(value.label);
            if (value.headline) {
                text = text +
                       richText((text.empty() ? "" : "; ") +
                                QString(label + " ").replace(' ', u'\u00A0')) +
                       richText(signedText(translate(value.shown())).replace(' ', u'\u00A0'),
                                value.isSuperseded ? Emphasis::Bad : Emphasis::Strong);
            }
        }
        table.rows.push_back({{{richText(each.name())}, {text}}, false, true});
    }
    fitColumns(table, 0.0);
    return table;
}

void addDoubts(ReportBuilder& report, const std::vector<Doubt>& doubts)
{
    report.subsection(QObject::tr("Assumed, unconfirmed or in doubt"));
    QStringList last;
    for (auto doubt = doubts.begin(); doubt != doubts.end(); ++doubt) {
        // One that several items have is said once.
        const auto isSame = [&](const Doubt& other) { return other.text == doubt->text; };
        QStringList items;
        for (const Doubt& other : doubts) {
            items += isSame(other) ? QStringList(qs(other.item)) : QStringList();
        }
        if (std::none_of(doubts.begin(), doubt, isSame)) {
            report.add(Paragraph{
                richText(std::exchange(last, items) == items ? "" : items.join("; ") + ": ",
                         Emphasis::Strong) +
                    richText(translate(doubt->text)),
                Paragraph::Look::Bullet});
        }
    }
    report.add(Paragraph{
        richText(QObject::tr("The stresses are linear elastic, but for those of a strain life. "
                             "Values marked second-hand, unconfirmed or assumed must be checked "
                             "against their sources before a part is signed off.")),
        Paragraph::Look::Bullet});
}

} // namespace

void addSummary(ReportBuilder& report, const Reported& reported,
                const std::vector<ReportSection>& outline)
{
    std::vector<Concluded> analyses;
    std::vector<const Item*> items;
    QStringList withheld;
    for (const ReportSection& section : outline) {
        const Concluded each{&section, conclusionOf(reported.evaluation.of(section.item->id))};
        const bool isAnalysis = section.item->kind->category == Category::Analyses;
        if (section.isIn && section.item->kind->category != Category::Studies) {
            items.push_back(section.item);
        }
        if (isAnalysis && section.isIn) {
            analyses.push_back(each);
        } else if (isAnalysis && each.conclusion.standing > Standing::Passes) {
            withheld << each.name();
        }
    }
    std::vector<Doubt> doubts = doubtsOn(items, reported.project, reported.evaluation);
    for (const Item* item : items) {
        if (const auto& results = reported.evaluation.of(item->id).results;
            results && !results->trackRecord.empty()) {
            doubts.push_back(
                {item->name, compose("The method's record: {}", results->trackRecord)});
        }
    }
    report.section(QObject::tr("Summary"));
    if (!analyses.empty()) {
        report.add(Paragraph{verdictOn(analyses, reported.evaluation, !doubts.empty()),
                             Paragraph::Look::Verdict});
    }
    if (!withheld.isEmpty()) {
        report.add(Paragraph{richText(
            QObject::tr("Left out of this report, and not passing: %1.").arg(withheld.join("; ")),
            Emphasis::Bad)});
    }
    if (const auto link = leadingFigureOf(outline)) {
        if (const auto figure = figureAt({reported.project, reported.evaluation}, *link)) {
            report.leadingFigure(*figure, qs(reported.project.nameOf(link->item)));
        }
    }
    const bool hasMargins = std::ranges::any_of(analyses, [](const Concluded& each) {
        return each.conclusion.standing != Standing::NothingRequired ||
               std::isfinite(leastMarginOf(each));
    });
    report.table(hasMargins ? QObject::tr("Margins") : QObject::tr("Main results"),
                 hasMargins ? marginsTable(analyses)
                            : headlinesTable(analyses, reported.evaluation));
    addDoubts(report, doubts);
}

} // namespace jointlife

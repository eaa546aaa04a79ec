#include "jointlife/app/report/report_content.h"
#include "jointlife/base/text.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/working/working_html.h"

#include <QObject>

#include <algorithm>

namespace jointlife {

namespace {

ReportTable stepsTable(const std::vector<WorkingStep>& steps)
{
    ReportTable table{.widths = {48.0, 17.0, 109.0}, .look = ReportTable::Look::Steps};
    for (const WorkingStep& step : steps) {
        StepText text = textOf(step);
        for (const RichText& line : text.lines) {
            table.rows.push_back({.cells = {{std::exchange(text.label, {})},
                                            {std::exchange(text.symbol, {}), true},
                                            {line}},
                                  .keepsWithNext = &line != &text.lines.back() ||
                                                   (&step == steps.data() && steps.size() > 1)});
        }
    }
    return table;
}

bool sayTheSame(const WorkingSection& one, const WorkingSection& other)
{
    const auto gistOf = [](const WorkingStep& step) {
        return std::tie(step.formula, step.numbers, step.value);
    };
    const auto cellsOf = [](const WorkingSection& section) {
        std::vector<Message> cells;
        for (std::size_t row = 0; section.table && row < section.table->rows.size(); ++row) {
            for (const ResultCell& cell : section.table->rows[row]) {
                const auto* number = std::get_if<double>(&cell);
                cells.push_back(number != nullptr ? Message(formatNumber(*number, 9))
                                                  : cell.message());
            }
        }
        return cells;
    };
    return one.title == other.title && one.note == other.note &&
           std::ranges::equal(one.steps, other.steps, {}, gistOf, gistOf) &&
           cellsOf(one) == cellsOf(other);
}

/// An analysis's working has that of the items it rests on, so each section is printed only once.
class Appendices {
public:
    explicit Appendices(ReportBuilder& report) : report_(report) {}

    void add(const Item& item, const Working& working)
    {
        if (std::ranges::all_of(working.sections(), [this](const WorkingSection& section) {
                return !numberOf(section).isEmpty();
            })) {
            return;
        }
        report_.appendix(QObject::tr("Working: %1").arg(qs(item.name)));
        if (printed_.empty()) {
            report_.leadIn(
                richText(QObject::tr("The working is in mm, N, MPa, Hz and s."), Emphasis::Muted));
        }
        for (const WorkingSection& section : working.sections()) {
            const QString earlier = numberOf(section);
            const QString number = report_.subsection(translate(section.title));
            if (earlier.isEmpty()) {
                addSteps(section);
                printed_.emplace_back(&section, number);
            } else {
                report_.add(Paragraph{richText(QObject::tr("As in %1.").arg(earlier))});
            }
        }
    }

private:
    QString numberOf(const WorkingSection& section) const
    {
        const auto found = std::ranges::find_if(
            printed_, [&](const auto& each) { return sayTheSame(*each.first, section); });
        return found != printed_.end() ? found->second : QString();
    }

    void addSteps(const WorkingSection& section)
    {
        if (!section.note.empty()) {
            report_.add(Paragraph{richText(translate(section.note), Emphasis::Muted),
                                  Paragraph::Look::Body, !section.steps.empty() || section.table});
        }
        if (!section.steps.empty()) {
            report_.add(stepsTable(section.steps));
        }
        if (const auto& table = section.table) {
            report_.table(translate(section.title), *table, 5, 3);
        }
    }

    ReportBuilder& report_;
    std::vector<std::pair<const WorkingSection*, QString>> printed_;
};

} // namespace

void addAppendices(ReportBuilder& report, const Reported& reported,
                   const std::vector<ReportSection>& outline)
{
    Appendices appendices(report);
    for (const ReportSection& section : outline) {
        if (section.has(ReportPart::Role::Working)) {
            appendices.add(*section.item,
                           reported.evaluation.of(section.item->id).results->working);
        }
    }
}

} // namespace jointlife

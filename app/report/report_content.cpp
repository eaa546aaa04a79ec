#include "jointlife/app/report/report_content.h"

#include "jointlife/model/expression.h"
#include "jointlife/model/value_text.h"
#include "jointlife/project/project_file.h"
#include "jointlife/project/project_tables.h"
#include "jointlife/project/publishing/conclusion.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/forms/input_state.h"
#include "jointlife/widgets/working/working_html.h"

#include <QDate>
#include <QObject>

#include <algorithm>

namespace jointlife {

namespace {

using Role = ReportPart::Role;

void addTitleBlock(ReportBuilder& report, const ReportDocument& document, const TitleBlock& block)
{
    const QString part = qs(block.part);
    report.add(Masthead{
        part.isEmpty() ? document.title : part, QObject::tr("Fatigue calculation report"),
        QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(block.logo)), "PNG")});
    const auto cell = [](const QString& name, const QString& value) {
        return ReportCell{richText(name, Emphasis::Source) +
                          richText("\n" + (value.isEmpty() ? QString(u'\u00A0') : value))};
    };
    report.add(ReportTable{
        .widths = {54.0, 54.0, 38.0, 28.0},
        .rows = {{{cell(QObject::tr("Project"), document.title), cell(QObject::tr("Part"), part),
                   cell(QObject::tr("Document"), qs(block.number)),
                   cell(QObject::tr("Revision"), qs(block.revision))}},
                 {{cell(QObject::tr("Author"), qs(block.author)),
                   cell(QObject::tr("Checker"), qs(block.checker)),
                   cell(QObject::tr("Program"), "JointLife " + qs(programVersion())),
                   cell(QObject::tr("Date"), QDate::currentDate().toString(Qt::ISODate))}}},
        .look = ReportTable::Look::Boxed});
}

/// As the form shows it.
QString inputText(const InputState& state)
{
    const auto picked = std::ranges::find(state.pickables, state.value, &Pickable::value);
    if (picked != state.pickables.end()) {
        return picked->label;
    }
    if (const std::string* formula = expressionIn(state.value);
        formula != nullptr && !state.hints.empty()) {
        return translate(formula->substr(1) + " = " +
                         formatQuantity(state.hints[0].value, shownUnitOf(state.field), 6));
    }
    const auto* number = std::get_if<double>(&state.value);
    return number != nullptr
               ? signedText(translate(formatQuantity(*number, shownUnitOf(state.field),
                                                     state.field.range.whole ? 10 : 6)))
               : translate(valueText(state.field, state.value));
}

void addInputs(ReportBuilder& report, const Reported& reported, const Item& item)
{
    std::vector<NamedValue> values;
    std::vector<const Field*> tables;
    for (const Field& field : item.kind->fields) {
        if (isBlank(item.inputs[field.key]) || field.hidden ||
            !isInUse(field, item.kind->fields, item.inputs)) {
            continue;
        }
        if (field.type == FieldType::Table) {
            tables.push_back(&field);
            continue;
        }
        const QString group = translate(field.group);
        const QString text =
            inputText(stateOf(reported.project, item, field, reported.evaluation.of(item.id)));
        const auto last =
            std::ranges::find(values.rbegin(), values.rend(), group, &NamedValue::group);
        values.insert(last != values.rend() ? last.base() : values.end(),
                      {group, translate(field.label),
                       isBlank(item.samples[field.key])
                           ? richText(text)
                           : richText(text + " " + QObject::tr("(sample)"), Emphasis::Sample)});
    }
    report.table(QObject::tr("Inputs of %1").arg(qs(item.name)), pairsTable(values));
    for (const Field* field : tables) {
        report.table(translate(field->label) +
                         (isBlank(item.samples[field->key]) ? "" : " " + QObject::tr("(sample)")),
                     inputTable(reported.project, item, *field), 6);
    }
}

void addValues(ReportBuilder& report, const Item& item, const Results& results)
{
    std::vector<NamedValue> values;
    for (const ResultValue& value : results.values) {
        const QString text = signedText(translate(value.shown()));
        values.push_back(
            {{},
             translate(value.label),
             value.isSuperseded
                 ? richText(QObject::tr("%1: unsafe").arg(text), Emphasis::Bad)
                 : richText(text, value.headline ? Emphasis::Strong : Emphasis::Plain)});
    }
    report.table(QObject::tr("Results of %1").arg(qs(item.name)), pairsTable(values));
}

void addPanes(ReportBuilder& report, const Reported& reported, const ReportSection& section,
              const std::optional<FigureLink>& leading)
{
    std::vector<Figure> figures;
    for (const ReportPart& part : section.parts) {
        const FigureLink link{section.item->id,
                              part.isIn && part.pane != nullptr ? part.pane->key : ""};
        if (auto figure = figureAt({reported.project, reported.evaluation}, link);
            figure && link != leading) {
            figures.push_back(std::move(*figure));
        }
    }
    report.figures(std::move(figures));
    for (const ReportPart& part : section.parts) {
        if (const auto* table = part.isIn && part.pane != nullptr
                                    ? std::get_if<ResultTable>(&part.pane->content)
                                    : nullptr) {
            report.table(translate(part.title), *table, 4);
        }
    }
}

/// The summary has the cautions, but for a study's own.
std::vector<RichText> remarksOn(const Reported& reported, const Item& item, const Results& results)
{
    std::vector<RichText> remarks;
    for (const Doubt& doubt : doubtsOn({&item}, reported.project, reported.evaluation)) {
        if (item.kind->category == Category::Studies && doubt.item == item.name) {
            remarks.push_back(richText(QObject::tr("Warning") + ": ", Emphasis::Caution) +
                              richText(translate(doubt.text)));
        }
    }
    for (const Warning& warning : results.warnings) {
        if (!isDoubt(warning)) {
            remarks.push_back(richText(translate(warning.text)));
        }
    }
    if (!results.trackRecord.empty()) {
        remarks.push_back(richText(translate(results.trackRecord)));
    }
    return remarks;
}

void addSection(ReportBuilder& report, const Reported& reported, const ReportSection& section,
                const std::optional<FigureLink>& leading)
{
    const Item& item = *section.item;
    const Outcome& outcome = reported.evaluation.of(item.id);
    const auto subsection = [&](const QString& title, bool isWanted) {
        if (isWanted && item.kind->category == Category::Analyses) {
            report.subsection(title);
        }
    };
    report.section(qs(item.name));
    report.leadIn(richText(translate(item.kind->summary), Emphasis::Muted));
    for (const QString& paragraph : qs(item.notes).split('\n', Qt::SkipEmptyParts)) {
        report.leadIn(richText(paragraph));
    }
    if (outcome.problem) {
        report.add(Paragraph{
            richText(QObject::tr("No result: %1").arg(translate(describe(*outcome.problem, item))),
                     Emphasis::Bad)});
    }
    subsection(QObject::tr("Inputs"), section.has(Role::Inputs));
    if (section.has(Role::Inputs)) {
        addInputs(report, reported, item);
    }
    if (!outcome.results) {
        return;
    }
    subsection(QObject::tr("Results"), section.has(Role::Values) || section.has(Role::Pane));
    if (section.has(Role::Values)) {
        addValues(report, item, *outcome.results);
    }
    addPanes(report, reported, section, leading);
    const std::vector<RichText> remarks = remarksOn(reported, item, *outcome.results);
    subsection(QObject::tr("Remarks"), !remarks.empty());
    for (const RichText& remark : remarks) {
        report.add(Paragraph{remark, Paragraph::Look::Bullet});
    }
}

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

void addWorking(ReportBuilder& report, const Item& item, const Working& working, bool isFirst)
{
    report.appendix(QObject::tr("Working of %1").arg(qs(item.name)));
    if (isFirst) {
        report.leadIn(
            richText(QObject::tr("The working is in mm, N, MPa, Hz and s."), Emphasis::Muted));
    }
    for (const WorkingSection& section : working.sections()) {
        report.subsection(translate(section.title));
        if (!section.note.empty()) {
            report.add(Paragraph{richText(translate(section.note), Emphasis::Muted),
                                 Paragraph::Look::Body, !section.steps.empty() || section.table});
        }
        if (!section.steps.empty()) {
            report.add(stepsTable(section.steps));
        }
        if (const auto& table = section.table) {
            report.table(translate(section.title), *table, 5, 3);
        }
    }
}

} // namespace

ReportDocument reportOf(const Reported& reported, DrawingCache& drawings)
{
    const ReportPlan& plan = reported.project.publication().report;
    const TitleBlock& block = plan.titleBlock;
    ReportDocument document{
        .title = block.project.empty() ? reported.title : qs(block.project),
        .author = qs(block.author),
        .stamp = QString("JointLife %1, %2")
                     .arg(qs(programVersion()), QDate::currentDate().toString(Qt::ISODate))};
    document.footer =
        (block.number.empty() ? document.title : qs(block.number)) +
        (block.revision.empty() ? "" : QObject::tr(", revision %1").arg(qs(block.revision)));
    ReportBuilder report(document, drawings, plan.mostRows);
    const std::vector<ReportSection> outline =
        outlineOf(reported.project, reported.evaluation, plan);
    addTitleBlock(report, document, block);
    addSummary(report, reported, outline);
    report.add(Heading{.text = QObject::tr("Contents")});
    report.add(Contents());
    for (const ReportSection& section : outline) {
        if (section.isIn) {
            addSection(report, reported, section, leadingFigureOf(outline));
        }
    }
    for (bool isFirst = true; const ReportSection& section : outline) {
        if (section.has(Role::Working)) {
            addWorking(report, *section.item,
                       reported.evaluation.of(section.item->id).results->working,
                       std::exchange(isFirst, false));
        }
    }
    return document;
}

} // namespace jointlife

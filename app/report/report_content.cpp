#include "jointlife/app/report/report_content.h"

#include "jointlife/model/expression.h"
#include "jointlife/model/value_text.h"
#include "jointlife/project/project_file.h"
#include "jointlife/project/project_tables.h"
#include "jointlife/project/publishing/conclusion.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/forms/input_state.h"

#include <QDate>
#include <QFileInfo>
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

/// Their folders mean nothing on a reader's machine.
QString fileNamesIn(const Value& value)
{
    const auto* list = std::get_if<Table>(&value);
    const Table paths = list != nullptr ? *list : Table(1, {value});
    QStringList names;
    for (std::size_t row = 0; row < paths.rows(); ++row) {
        if (const std::string* path = textIn(paths, row, 0)) {
            names << QFileInfo(qs(*path)).fileName();
        }
    }
    return names.join(", ");
}

/// As the form shows it.
QString inputText(const InputState& state)
{
    if (!state.field.fileEndings.empty()) {
        return fileNamesIn(state.value);
    }
    const auto picked = std::ranges::find(state.pickables, state.value, &Pickable::value);
    if (picked != state.pickables.end()) {
        return picked->label;
    }
    if (const std::string* formula = expressionIn(state.value);
        formula != nullptr && !state.hints.empty()) {
        return translate(formula->substr(1) + " = " +
                         formatQuantity(state.hints[0].value, shownUnitOf(state.field), 6));
    }
    if (const auto* source = std::get_if<std::string>(&state.value);
        source != nullptr && state.field.key.ends_with("source")) {
        return translate(Message::ours(*source)); // the library's are in the catalogue
    }
    const auto* number = std::get_if<double>(&state.value);
    return number != nullptr
               ? signedText(translate(formatQuantity(*number, shownUnitOf(state.field),
                                                     state.field.range.whole ? 10 : 6)))
               : translate(valueText(state.field, state.value));
}

/// Such as the fit to a curve's tests, where it has none.
bool isIdle(const Field& field, const Item& item)
{
    const Field& lead = *std::ranges::find(item.kind->fields, field.group, &Field::group);
    return item.kind->category == Category::Curves && lead.type == FieldType::Table &&
           isInUse(lead, item.kind->fields, item.inputs) &&
           item.inputs.table(lead.key).rows() == 0 && item.inputs[field.key] == field.initial;
}

void addInputs(ReportBuilder& report, const Reported& reported, const Item& item)
{
    std::vector<NamedValue> values;
    std::vector<const Field*> tables;
    for (const Field& field : item.kind->fields) {
        if (isBlank(item.inputs[field.key]) || field.hidden ||
            !isInUse(field, item.kind->fields, item.inputs) || isIdle(field, item)) {
            continue;
        }
        if (field.type == FieldType::Table && field.fileEndings.empty()) {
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
                 ? richText(QObject::tr("%1 (superseded)").arg(text), Emphasis::Bad)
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
    const bool isStudy = item.kind->category == Category::Studies;
    for (const Doubt& doubt : isStudy ? doubtsOn({&item}, reported.project, reported.evaluation)
                                      : std::vector<Doubt>()) {
        if (doubt.item == item.name) {
            remarks.push_back(richText(QObject::tr("Warning") + ": ", Emphasis::Caution) +
                              richText(translate(doubt.text)));
        }
    }
    for (const Warning& warning : results.warnings) {
        if (!isDoubt(warning)) {
            remarks.push_back(richText(translate(warning.text)));
        }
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
    const QString kind = translate(item.kind->label);
    if (const QString name = qs(item.name); item.kind->category == Category::Analyses) {
        report.section(name);
        report.leadIn(richText(translate(item.kind->summary), Emphasis::Muted));
    } else {
        report.section(name.contains(kind, Qt::CaseInsensitive)
                           ? name
                           : QObject::tr("%1: %2").arg(kind, name));
    }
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
    const std::optional<FigureLink> leading = leadingFigureOf(outline);
    for (const ReportSection& section : outline) {
        if (section.isIn) {
            addSection(report, reported, section, leading);
        }
    }
    addAppendices(report, reported, outline);
    return document;
}

} // namespace jointlife

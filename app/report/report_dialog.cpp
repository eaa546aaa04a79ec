#include "jointlife/app/report/report_dialog.h"

#include "jointlife/app/report/report_files.h"
#include "jointlife/widgets/base/file_dialogs.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"

#include <QFormLayout>
#include <QImageReader>
#include <QLabel>
#include <QLineEdit>
#include <QPaintEvent>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>
#include <QTreeWidget>

#include <algorithm>

namespace jointlife {

namespace {

/// With every item listed in its place, so that the order can be changed.
std::vector<SectionChoice> choicesInOrder(const std::vector<ReportSection>& outline,
                                          const ReportPlan& plan)
{
    std::vector<SectionChoice> choices;
    for (const ReportSection& section : outline) {
        const auto known = std::ranges::find(plan.sections, section.item->id, &SectionChoice::item);
        choices.push_back(known != plan.sections.end() ? *known : SectionChoice{section.item->id});
    }
    return choices;
}

} // namespace

/// The pages, one under another. Each is drawn when it first comes into view.
class ReportDialog::Preview final : public QWidget {
public:
    void display(ReportPages pages)
    {
        pictures_.assign(pages.count(), {});
        pages_ = std::move(pages);
        setFixedSize(pageSize.width() + 2 * gap,
                     static_cast<int>(pictures_.size()) * (pageSize.height() + gap) + gap);
        update();
    }

    /// Of the page that a listed heading stands on.
    int topOf(std::size_t heading) const
    {
        const bool isListed = pages_ && heading < pages_->headingPages().size();
        return isListed ? (pages_->headingPages()[heading] - 1) * (pageSize.height() + gap) : 0;
    }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QPainter painter(this);
        painter.fillRect(event->rect(), theme().border);
        for (std::size_t page = 0; page < pictures_.size(); ++page) {
            const QRect place({gap, gap + static_cast<int>(page) * (pageSize.height() + gap)},
                              pageSize);
            if (place.intersects(event->rect())) {
                painter.drawImage(place, pictureOf(page));
            }
        }
    }

private:
    static constexpr QSize pageSize{720, 1018};
    static constexpr int gap = 10;

    const QImage& pictureOf(std::size_t page)
    {
        if (pictures_[page].isNull() && pages_) {
            // Small type keeps its shapes better when it is drawn large and then shrunk.
            QImage large((2.0 * ReportPages::paper).toSize(), QImage::Format_RGB32);
            large.fill(Qt::white);
            const PrintTheme white;
            QPainter painter(&large);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.scale(2.0, 2.0);
            pages_->paint(painter, page);
            painter.end();
            pictures_[page] = large.scaled(pageSize * devicePixelRatioF(), Qt::IgnoreAspectRatio,
                                           Qt::SmoothTransformation);
        }
        return pictures_[page];
    }

    std::optional<ReportPages> pages_;
    std::vector<QImage> pictures_;
};

ReportDialog::ReportDialog(const Reported& reported, QWidget* parent)
    : QDialog(parent), project_(reported.project), evaluation_(reported.evaluation),
      title_(reported.title), plan_(project_.publication().report), sections_(new QTreeWidget),
      logo_(dialogButton({}, this, [this] { chooseLogo(); })), pageCount_(plainLabel({}, "muted")),
      preview_(new Preview)
{
    setWindowTitle(tr("Report"));
    resize(1200, 690);
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, &ReportDialog::showPreview);
    pageCount_->setObjectName("pageCount");
    auto* scroll = new QScrollArea;
    scroll->setWidget(preview_);
    scroll->setFixedWidth(752);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(sections_, &QTreeWidget::itemClicked, scroll, [this, scroll](QTreeWidgetItem* entry) {
        if (entry->parent() == nullptr && entry->checkState(0) == Qt::Checked) {
            std::size_t heading = 1; // after the summary
            for (int i = 0; i < sections_->indexOfTopLevelItem(entry); ++i) {
                heading += sections_->topLevelItem(i)->checkState(0) == Qt::Checked ? 1 : 0;
            }
            scroll->verticalScrollBar()->setValue(preview_->topOf(heading));
        }
    });
    auto* grid = new QGridLayout(this);
    grid->setSpacing(8);
    grid->addLayout(makeTitleBlock(), 0, 0);
    grid->addLayout(makeSections(), 1, 0);
    grid->addWidget(scroll, 0, 1, 2, 1);
    grid->addLayout(makeButtons(), 2, 0, 1, 2);
    grid->setRowStretch(1, 1);
    listSections();
    showPreview();
}

QLayout* ReportDialog::makeTitleBlock()
{
    auto* form = new QFormLayout;
    const auto editor = [this](const char* name, std::string& text) {
        auto* line = new QLineEdit(qs(text));
        line->setObjectName(name);
        connect(line, &QLineEdit::textEdited, this, [this, &text](const QString& typed) {
            text = typed.toStdString();
            pause_.start();
        });
        return line;
    };
    const auto addPair = [form](const QString& label, QWidget* first, const QString& other,
                                QWidget* second) {
        auto* row = new QHBoxLayout;
        row->addWidget(first, 1);
        row->addWidget(plainLabel(other));
        row->addWidget(second);
        second->setFixedWidth(120);
        form->addRow(label, row);
    };
    TitleBlock& block = plan_.titleBlock;
    QLineEdit* project = editor("project", block.project);
    project->setPlaceholderText(title_);
    form->addRow(tr("Project"), project);
    form->addRow(tr("Part"), editor("part", block.part));
    QLineEdit* number = editor("number", block.number);
    addPair(tr("Document"), number, tr("Revision"), editor("revision", block.revision));
    QLineEdit* author = editor("author", block.author);
    addPair(tr("Author"), author, tr("Checker"), editor("checker", block.checker));
    logo_->setObjectName("logo");
    form->addRow(tr("Logo"), logo_);
    return form;
}

QLayout* ReportDialog::makeSections()
{
    sections_->setObjectName("sections");
    sections_->setHeaderLabel(tr("Sections, after the summary"));
    connect(sections_, &QTreeWidget::itemChanged, this,
            [this](QTreeWidgetItem* entry) { noteChoice(*entry); });
    auto* rows = new QSpinBox;
    rows->setObjectName("rows");
    rows->setRange(1, 5000);
    rows->setValue(plan_.mostRows);
    connect(rows, &QSpinBox::valueChanged, this, [this](int count) {
        plan_.mostRows = count;
        pause_.start();
    });
    auto* tools = new QHBoxLayout;
    tools->addWidget(dialogButton(tr("Move up"), this, [this] { moveSection(-1); }));
    tools->addWidget(dialogButton(tr("Move down"), this, [this] { moveSection(1); }));
    tools->addStretch();
    tools->addWidget(plainLabel(tr("Rows of a table")));
    tools->addWidget(rows);
    auto* column = new QVBoxLayout;
    column->addWidget(sections_);
    column->addLayout(tools);
    return column;
}

QLayout* ReportDialog::makeButtons()
{
    auto* row = new QHBoxLayout;
    row->addWidget(dialogButton(tr("Save as PDF…"), this, [this] { save("PDF", "pdf"); }));
    row->addWidget(dialogButton(tr("Save for Word…"), this, [this] { save("Word", "docx"); }));
    row->addWidget(dialogButton(tr("Save as HTML…"), this, [this] { save("HTML", "html"); }));
    row->addWidget(pageCount_, 1, Qt::AlignCenter);
    row->addWidget(dialogButton(tr("Close"), this, [this] { accept(); }));
    return row;
}

void ReportDialog::chooseLogo()
{
    if (!std::exchange(plan_.titleBlock.logo, {}).empty()) {
        showPreview();
        return;
    }
    const QString path =
        askFileToOpen(this, tr("Logo"), tr("Pictures (*.png *.jpg *.jpeg *.svg *.bmp)"));
    if (path.isEmpty()) {
        return;
    }
    constexpr QSize printed(900, 300); // 500 dpi at its place
    QImageReader reader(path);
    if (const QSize own = reader.size();
        reader.format() == "svg" || own.boundedTo(printed) != own) {
        reader.setScaledSize(own.scaled(printed, Qt::KeepAspectRatio));
    }
    if (const QImage logo = reader.read(); logo.isNull()) {
        showError(this, tr("Logo"), tr("%1 is not a picture that can be read.").arg(path));
    } else {
        plan_.titleBlock.logo = QByteArray::fromStdString(pngOf(logo)).toBase64().toStdString();
        showPreview();
    }
}

/// The entries are kept where they can be, and with them what is unfolded.
void ReportDialog::listSections()
{
    const QSignalBlocker quiet(sections_);
    for (int place = 0; const ReportSection& section : outlineOf(project_, evaluation_, plan_)) {
        QTreeWidgetItem* entry = place < sections_->topLevelItemCount()
                                     ? sections_->topLevelItem(place)
                                     : new QTreeWidgetItem(sections_);
        ++place;
        entry->setText(0, qs(section.item->name));
        entry->setIcon(0, iconOf(section.item->kind->category));
        entry->setCheckState(0, section.isIn ? Qt::Checked : Qt::Unchecked);
        for (int i = 0; const ReportPart& part : section.parts) {
            QTreeWidgetItem* child =
                i < entry->childCount() ? entry->child(i) : new QTreeWidgetItem(entry);
            ++i;
            child->setText(0, translate(part.title));
            child->setData(0, Qt::UserRole, qs(part.key));
            child->setCheckState(0, part.isIn ? Qt::Checked : Qt::Unchecked);
            child->setDisabled(!section.isIn);
        }
    }
}

void ReportDialog::noteChoice(QTreeWidgetItem& entry)
{
    plan_.sections = choicesInOrder(outlineOf(project_, evaluation_, plan_), plan_);
    const bool isIn = entry.checkState(0) == Qt::Checked;
    if (entry.parent() == nullptr) {
        plan_.sections.at(sections_->indexOfTopLevelItem(&entry)).isIn = isIn;
    } else {
        plan_.sections.at(sections_->indexOfTopLevelItem(entry.parent()))
            .parts[entry.data(0, Qt::UserRole).toString().toStdString()] = isIn;
    }
    listSections(); // what an analysis rests on comes and goes with it
    pause_.start();
}

void ReportDialog::moveSection(int step)
{
    QTreeWidgetItem* entry = sections_->currentItem();
    entry = entry != nullptr && entry->parent() != nullptr ? entry->parent() : entry;
    const int from = sections_->indexOfTopLevelItem(entry);
    if (from < 0 || from + step < 0 || from + step >= sections_->topLevelItemCount()) {
        return;
    }
    plan_.sections = choicesInOrder(outlineOf(project_, evaluation_, plan_), plan_);
    std::swap(plan_.sections[from], plan_.sections[from + step]);
    sections_->insertTopLevelItem(from + step, sections_->takeTopLevelItem(from));
    sections_->setCurrentItem(entry);
    pause_.start();
}

Reported ReportDialog::planned()
{
    project_.setPublication({plan_, project_.publication().lesson});
    return {project_, evaluation_, title_};
}

void ReportDialog::save(const QString& format, const QString& ending)
{
    const QString path = askFileToSave(this, tr("Report"), QString("%1 (*.%2)").arg(format, ending),
                                       safeFileName(title_) + "." + ending);
    if (path.isEmpty()) {
        return;
    }
    try {
        writeReport(planned(), path);
    } catch (const InputError& error) {
        showError(this, tr("Report"), translate(error.message()));
        return;
    }
    pageCount_->setText(tr("Saved as %1.").arg(format));
    Q_EMIT exported(path);
}

void ReportDialog::showPreview()
{
    logo_->setText(plan_.titleBlock.logo.empty() ? tr("Choose a picture…") : tr("Remove the logo"));
    std::optional<ReportPages> pages;
    {
        const PrintTheme white;
        pages.emplace(reportOf(planned(), drawings_));
    }
    pageCount_->setText(tr("Pages: %1").arg(pages->count()));
    preview_->display(std::move(*pages));
}

} // namespace jointlife

#include "jointlife/widgets/tables/table_editor.h"

#include "jointlife/io/tables/delimited_text.h"
#include "jointlife/io/tables/table_reader.h"
#include "jointlife/io/tables/table_writer.h"
#include "jointlife/widgets/base/file_dialogs.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/tables/channel_dialog.h"
#include "jointlife/widgets/tables/import_dialog.h"
#include "jointlife/widgets/tables/table_grid.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDropEvent>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QMimeData>
#include <QScrollBar>
#include <QToolButton>

namespace jointlife {
namespace {

/// The table with the columns that were pasted laid over it from `firstRow` on.
Table overlaid(Table table, const ImportedTable& pasted, std::size_t firstRow)
{
    for (const std::size_t column : pasted.filledColumns) {
        std::vector<Value> cells;
        cells.reserve(pasted.table.rows());
        for (std::size_t row = 0; row < pasted.table.rows(); ++row) {
            cells.push_back(pasted.table.cell(row, column));
        }
        table = table.withBlock(firstRow, column, Table(1, std::move(cells)));
    }
    return table;
}

} // namespace

TableEditor::TableEditor(const Field& field)
    : model_(new TableModel(this)), view_(makeTableGrid(*model_))
{
    model_->display({field});
    setFocusProxy(view_);
    setAcceptDrops(true);
    const auto aim = [this] {
        if (const QModelIndex cell = view_->currentIndex(); cell.isValid()) {
            Q_EMIT aimedAt(
                {model_->field().key, cell.row(), model_->field().columns[cell.column()].key});
        }
    };
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, aim);
    connect(qApp, &QApplication::focusChanged, this,
            [this, aim](const QWidget*, const QWidget* now) {
                if (now == view_) {
                    aim();
                }
            });
    auto* header = new QHBoxLayout;
    header->setSpacing(0);
    QLabel* title = plainLabel(translate(field.label), field.wide ? "heading" : "");
    title->setToolTip(toolTipFor(translate(field.help)));
    header->addWidget(title);
    QLabel* help = plainLabel(field.wide ? translate(field.help) : QString(), "muted");
    help->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    help->setIndent(10);
    header->addWidget(help, 1);
    addActions(*header);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(header);
    layout->addWidget(view_);
    layout->addStretch();
    connect(model_, &TableModel::edited, this, &TableEditor::commit);
}

void TableEditor::display(const InputState& state)
{
    model_->display(state);
    fitSize();
}

void TableEditor::addActions(QBoxLayout& header)
{
    const auto add = [&](const QString& text, const QKeySequence& keys, const auto& work,
                         const char* iconName = nullptr) {
        auto* action = new QAction(text, view_);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        view_->addAction(action);
        connect(action, &QAction::triggered, this, [this, text, work] {
            try {
                std::invoke(work, this);
            } catch (const InputError& error) {
                showError(this, QString(text).remove("…"), translate(error.message()));
            }
        });
        if (iconName != nullptr) {
            action->setIcon(icon(iconName));
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setObjectName(iconName);
            button->setIconSize({15, 15});
            button->setFocusPolicy(Qt::NoFocus);
            connect(button, &QToolButton::pressed, view_,
                    qOverload<>(&QWidget::setFocus)); // ends a cell's edit
            header.addWidget(button);
        }
    };
    add(tr("Cut"), QKeySequence::Cut, [](TableEditor* editor) {
        editor->copy();
        editor->clearCells();
    });
    add(tr("Copy"), QKeySequence::Copy, &TableEditor::copy);
    add(tr("Paste"), QKeySequence::Paste, &TableEditor::paste);
    add(tr("Clear cells"), QKeySequence::Delete, &TableEditor::clearCells);
    add(tr("Insert rows above"), Qt::Key_Insert, &TableEditor::insertRows, "insert-row");
    add(tr("Delete rows"), Qt::CTRL | Qt::Key_Minus, &TableEditor::deleteRows, "delete-row");
    add(tr("Import a CSV file or a workbook…"), Qt::CTRL | Qt::Key_I, &TableEditor::importFile,
        "import");
    // A record is hardly ever typed, and a wide table has room for the word.
    auto* import = qobject_cast<QToolButton*>(header.itemAt(header.count() - 1)->widget());
    import->defaultAction()->setIconText(tr("Import"));
    import->setToolButtonStyle(model_->field().wide || model_->field().columns.back().takesGaps
                                   ? Qt::ToolButtonTextBesideIcon
                                   : Qt::ToolButtonIconOnly);
    add(tr("Export CSV…"), {}, &TableEditor::exportFile, "export");
}

void TableEditor::commit(const Table& table)
{
    Q_EMIT edited(table);
    Q_EMIT finished();
}

void TableEditor::adopt(const ImportedTable& imported, const Table& table)
{
    commit(model_->withLinks(table));
    const QString count = tr("Rows read: %1.").arg(imported.table.rows());
    Q_EMIT remarked(count);
    if (!imported.remarks.empty()) {
        constexpr std::size_t mostShown = 12;
        QStringList lines{count};
        for (std::size_t i = 0; i < std::min(imported.remarks.size(), mostShown); ++i) {
            lines << translate(imported.remarks[i]);
        }
        if (imported.remarks.size() > mostShown) {
            lines << tr("… and %1 more.").arg(imported.remarks.size() - mostShown);
        }
        showError(this, tr("Check what was pasted"), lines.join('\n'));
    }
}

void TableEditor::fitSize()
{
    const Field& field = model_->field();
    QHeaderView& columns = *view_->horizontalHeader();
    constexpr std::size_t mostSharingTheForm = 5;
    const bool mayScroll = field.wide || field.columns.size() > mostSharingTheForm;
    if (mayScroll) {
        for (int column = 0; column + (field.wide ? 1 : 0) < columns.count(); ++column) {
            view_->resizeColumnToContents(column);
            view_->setColumnWidth(column, field.wide ? std::max(view_->columnWidth(column) + 8, 48)
                                                     : view_->columnWidth(column));
        }
        columns.setStretchLastSection(field.wide);
    }
    const int wideRows = model_->state().isItemsWhole ? 13 : 7;
    const int mostRows = field.wide ? wideRows : 9;
    const int scrollBar = mayScroll ? view_->horizontalScrollBar()->sizeHint().height() : 0;
    const auto isName = [](const Field& column) { return column.type == FieldType::Link; };
    const bool hasNames = std::ranges::any_of(field.columns, isName);
    if (hasNames) {
        columns.setMinimumSectionSize(0);
    }
    for (int column = 0; !mayScroll && column < columns.count(); ++column) {
        const Table& table = model_->table();
        const bool isEmpty = table.rows() == 0 || (table.column(column).numbers().empty() &&
                                                   table.column(column).others().empty());
        view_->setColumnHidden(column, field.columns[column].hidden && isEmpty);
        columns.setSectionResizeMode(column, hasNames && !isName(field.columns[column])
                                                 ? QHeaderView::ResizeToContents
                                                 : QHeaderView::Stretch);
    }
    view_->setFixedHeight(columns.sizeHint().height() + 2 + scrollBar +
                          std::min(model_->rowCount({}), mostRows) *
                              view_->verticalHeader()->defaultSectionSize());
}

QItemSelectionRange TableEditor::selectedBlock() const
{
    QRect cells;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    }
    if (cells.isNull()) {
        cells = QRect(std::max(view_->currentIndex().column(), 0),
                      std::max(view_->currentIndex().row(), 0), 1, 1);
    }
    return {model_->index(cells.top(), cells.left()), model_->index(cells.bottom(), cells.right())};
}

void TableEditor::copy() const
{
    const QItemSelectionRange block = selectedBlock();
    const Table& table = model_->table();
    std::string text;
    for (int row = block.top(); row <= block.bottom() && row < static_cast<int>(table.rows());
         ++row) {
        std::vector<std::string> cells;
        for (int column = block.left(); column <= block.right(); ++column) {
            if (!view_->selectionModel()->rowIntersectsSelection(row) ||
                !view_->selectionModel()->columnIntersectsSelection(column)) {
                continue;
            }
            cells.push_back(cellText(model_->field().columns[column], table.cell(row, column),
                                     [this](ItemId id) { return model_->nameOf(id); }));
        }
        text += cells.empty() ? "" : joinCells(cells, '\t');
    }
    QGuiApplication::clipboard()->setText(qs(text));
}

void TableEditor::paste()
{
    const QItemSelectionRange block = selectedBlock();
    const Field& field = model_->field();
    const ImportedTable pasted = readPastedCells(QGuiApplication::clipboard()->text().toStdString(),
                                                 field, {static_cast<std::size_t>(block.left())});
    if (pasted.table.rows() == 0) {
        return;
    }
    // Pasted over a sample or the whole table, or with its own header, it leaves no old rows
    // behind.
    const bool coversAll = block.height() > 1 && block.height() + 1 >= model_->rowCount({}) &&
                           block.width() == model_->columnCount({});
    const bool isOverSample =
        model_->state().isSample && (pasted.filledColumns.size() > 1 || field.columns.size() == 1 ||
                                     (block.top() == 0 && pasted.table.rows() > 1));
    const bool replaces =
        isOverSample ||
        (block.top() == 0 && (coversAll || (pasted.hasHeader && pasted.filledColumns.size() > 1)));
    adopt(pasted, replaces ? pasted.table : overlaid(model_->table(), pasted, block.top()));
}

void TableEditor::clearCells()
{
    Table table = model_->table();
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        const int rows = std::min(range.bottom() + 1, static_cast<int>(table.rows())) - range.top();
        table =
            table.withBlock(range.top(), range.left(),
                            Table(range.width(), std::vector<Value>(static_cast<std::size_t>(rows) *
                                                                    range.width())));
    }
    commit(table);
}

void TableEditor::insertRows()
{
    const QItemSelectionRange block = selectedBlock();
    commit(model_->table().withRowsInserted(block.top(), block.height()));
}

void TableEditor::deleteRows()
{
    std::vector<std::size_t> rows;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom() && row + 1 < model_->rowCount({});
             ++row) {
            rows.push_back(row);
        }
    }
    if (rows.empty()) {
        Q_EMIT remarked(tr("Select the rows to delete first."));
    }
    commit(model_->table().withRowsRemoved(rows));
}

void TableEditor::importFile()
{
    importFrom(
        askFileToOpen(this, tr("Import %1").arg(translate(model_->field().label)),
                      takesChannels(model_->field())
                          ? tr("Tables and records (*.csv *.tsv *.txt *.dat *.xlsx *.uff *.unv "
                               "*.rsp *.rpc *.tim *.tdms *.lvm *.mat *.wav);;All files (*)")
                          : tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx);;All files (*)")));
}

void TableEditor::importFrom(const QString& path)
{
    if (path.isEmpty()) {
        return;
    }
    try {
        const auto take = [this](auto&& dialog) {
            if (dialog.exec() == QDialog::Accepted) {
                for (const auto& [key, value] : dialog.imported().alongside.entries()) {
                    Q_EMIT editedAlongside(key, value);
                }
                commit(model_->withLinks(dialog.imported().table));
                Q_EMIT remarked(tr("Rows read: %1.").arg(dialog.imported().table.rows()));
            }
        };
        const Field& table = model_->field();
        if (auto channels = channelsToPickIn(path.toStdString(), table)) {
            take(ChannelDialog(std::move(*channels), path.toStdString(), table, this));
        } else {
            take(ImportDialog(path.toStdString(), table, this));
        }
    } catch (const InputError& error) {
        showError(this, tr("Import"), translate(error.message()));
    }
}

void TableEditor::dragEnterEvent(QDragEnterEvent* event)
{
    static const QStringList endings{"csv", "tsv", "txt",  "xlsx", "uff", "unv", "rsp",
                                     "rpc", "tim", "tdms", "lvm",  "mat", "wav"};
    event->setAccepted(endings.contains(
        QFileInfo(event->mimeData()->urls().value(0).toLocalFile()).suffix().toLower()));
}

void TableEditor::dropEvent(QDropEvent* event)
{
    // Not at once: the program that the file came from waits for this event to end.
    QMetaObject::invokeMethod(
        this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { importFrom(path); },
        Qt::QueuedConnection);
}

void TableEditor::exportFile()
{
    const auto csv = [this] {
        return writeCsv(model_->table(), model_->field(),
                        [this](ItemId id) { return model_->nameOf(id); });
    };
    if (const QString path = exportToFile(this, tr("CSV"), qs(model_->field().key) + ".csv", csv);
        !path.isEmpty()) {
        Q_EMIT remarked(tr("Exported to %1.").arg(path));
    }
}

} // namespace jointlife

#include "jointlife/app/window/project_tree.h"

#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QHeaderView>
#include <QPainter>
#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <algorithm>

namespace jointlife {
namespace {

QString headlineOf(const Item& item, const Outcome& outcome)
{
    const bool hasFigure =
        item.kind->category == Category::Analyses || item.kind->category == Category::Spectra;
    if (!outcome.results || !hasFigure) {
        return {};
    }
    const auto first = std::ranges::find_if(outcome.results->values, [](const ResultValue& value) {
        return value.headline && !value.isSuperseded;
    });
    if (first == outcome.results->values.end()) {
        return {};
    }
    const Message figure = first->shown(3);
    const bool isNamed = first->quantity == Quantity::Number;
    return (isNamed ? translate(first->label).section(QRegularExpression("[,，（]"), 0, 0) + " "
                    : "") +
           translate(figure);
}

/// Draws a row's figure at its right end, so that a long figure takes room from no other name.
class NameAndFigure final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        painter->save();
        painter->setFont(option.font);
        painter->setPen(option.state.testFlag(QStyle::State_Selected) ? theme().text
                                                                      : theme().muted);
        painter->drawText(option.rect.adjusted(0, 0, -4, 0), Qt::AlignRight | Qt::AlignVCenter,
                          figureOf(option, index));
        painter->restore();
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        if (const QString figure = figureOf(*option, index); !figure.isEmpty()) {
            constexpr int iconAndMargins = 36;
            option->text =
                option->fontMetrics.elidedText(option->text, Qt::ElideRight,
                                               option->rect.width() - iconAndMargins -
                                                   option->fontMetrics.horizontalAdvance(figure));
        }
    }

private:
    static QString figureOf(const QStyleOptionViewItem& option, const QModelIndex& index)
    {
        constexpr int widest = 120; // the name keeps some room
        return option.fontMetrics.elidedText(index.siblingAtColumn(1).data().toString(),
                                             Qt::ElideRight, widest);
    }
};

} // namespace

ProjectTree::ProjectTree(QWidget* parent) : QTreeWidget(parent)
{
    setObjectName("projectTree");
    setColumnCount(2);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(0);
    setEditTriggers(NoEditTriggers);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setMinimumWidth(170);
    header()->setStretchLastSection(false);
    hideColumn(1);
    setItemDelegate(new NameAndFigure(this));
    header()->setSectionResizeMode(0, QHeaderView::Stretch);

    connect(this, &QTreeWidget::itemDoubleClicked, this, &ProjectTree::startRenaming);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (const auto id = idOf(row)) {
            Q_EMIT selected(*id);
        }
    });
    connect(this, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* row) {
        if (const auto id = idOf(row)) {
            Q_EMIT renamed(*id, row->text(0).trimmed());
        }
    });
}

void ProjectTree::display(const Project& project, const Evaluation& evaluation,
                          std::optional<ItemId> selected)
{
    const QScopedValueRollback displaying(isDisplaying_, true);
    rebuild(project);
    for (int i = 0; i < topLevelItemCount(); ++i) {
        if (topLevelItem(i)->isDisabled()) {
            topLevelItem(i)->setForeground(0, theme().muted);
        }
    }

    for (const auto& item : project.items()) {
        QTreeWidgetItem& row = *rows_.at(item->id);
        const Outcome& outcome = evaluation.of(item->id);
        row.setText(0, qs(item->name));
        row.setText(1, headlineOf(*item, outcome));
        const QString tip = toolTipFor(
            qs(item->name) + "\n" +
            translate(outcome.problem ? describe(*outcome.problem, *item) : item->kind->label));
        if (tip != row.toolTip(0)) {
            row.setToolTip(0, tip);
            row.setIcon(0, outcome.problem ? icon("problem", &Theme::error)
                                           : iconOf(item->kind->category));
        }
    }
    viewport()->update(); // the figures stand in a hidden column, whose changes Qt does not paint
    if (selected && currentItem() != rows_.at(*selected)) {
        setCurrentItem(rows_.at(*selected));
    }
}

void ProjectTree::startRenaming()
{
    if (idOf(currentItem())) {
        setFocus();
        editItem(currentItem(), 0);
    }
}

std::optional<ItemId> ProjectTree::neighbourOf(ItemId id) const
{
    for (const int step : {1, -1}) {
        for (int i = indexOfTopLevelItem(rows_.at(id)) + step; topLevelItem(i) != nullptr;
             i += step) {
            if (const auto neighbour = idOf(topLevelItem(i))) {
                return neighbour;
            }
        }
    }
    return std::nullopt;
}

void ProjectTree::rebuild(const Project& project)
{
    std::vector<std::pair<ItemId, const Kind*>> listed;
    for (const auto& item : project.items()) {
        listed.emplace_back(item->id, item->kind);
    }
    if (listed == listed_) {
        return;
    }
    listed_ = listed;
    rows_.clear();
    clear();
    QFont heading = font();
    heading.setPixelSize(12);
    heading.setWeight(QFont::DemiBold);
    for (const auto& [category, title] :
         {std::pair(Category::Analyses, tr("Analyses")),
          std::pair(Category::Studies, tr("Studies")), std::pair(Category::Models, tr("Models")),
          std::pair(Category::Spectra, tr("Spectra")),
          std::pair(Category::Curves, tr("Materials and curves")),
          std::pair(Category::Tables, tr("Tables"))}) {
        auto* branch = new QTreeWidgetItem(this, {title});
        branch->setFlags(Qt::NoItemFlags);
        branch->setFont(0, heading);
        branch->setSizeHint(0, {0, 32});
        branch->setTextAlignment(0, Qt::AlignLeft | Qt::AlignBottom);
        for (const auto& [id, kind] : listed) {
            if (kind->category == category) {
                // A child of a disabled branch is disabled too, so the list is flat.
                QTreeWidgetItem* row = rows_[id] = new QTreeWidgetItem(this);
                row->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable);
            }
        }
        branch->setHidden(topLevelItem(topLevelItemCount() - 1) == branch);
    }
}

std::optional<ItemId> ProjectTree::idOf(const QTreeWidgetItem* row) const
{
    const auto found =
        std::ranges::find_if(rows_, [&](const auto& entry) { return entry.second == row; });
    return isDisplaying_ || found == rows_.end() ? std::nullopt : std::optional(found->first);
}

} // namespace jointlife

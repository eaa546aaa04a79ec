#include "jointlife/app/window/workbench.h"

#include "jointlife/app/document/document.h"
#include "jointlife/app/window/project_tree.h"
#include "jointlife/app/window/result_exports.h"
#include "jointlife/project/editing.h"
#include "jointlife/project/variables.h"
#include "jointlife/widgets/base/keyboard_focus.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/forms/dimension_editor.h"
#include "jointlife/widgets/forms/form_view.h"
#include "jointlife/widgets/forms/scrubber.h"
#include "jointlife/widgets/results/headline_bar.h"
#include "jointlife/widgets/results/message_list.h"
#include "jointlife/widgets/results/result_pages.h"
#include "jointlife/widgets/tables/wide_tables.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QScopedValueRollback>

#include <algorithm>

namespace jointlife {
namespace {

std::optional<ItemId> firstToShow(const Project& project)
{
    const auto& items = project.items();
    const auto analysis = std::ranges::find(items, Category::Analyses,
                                            [](const auto& item) { return item->kind->category; });
    if (items.empty()) {
        return std::nullopt;
    }
    return (analysis != items.end() ? *analysis : items.front())->id;
}

} // namespace

Workbench::Workbench(Document& document, QWidget* parent)
    : QSplitter(parent), document_(document), tree_(new ProjectTree), header_(new QWidget),
      title_(plainLabel({}, "title")), kind_(plainLabel({}, "muted")),
      notes_(plainLabel({}, "muted")), trackRecord_(plainLabel({}, "footnote")),
      headlines_(new HeadlineBar), messages_(new MessageList), exports_(new ResultExports),
      pages_(new ResultPages), tables_(new WideTables), form_(new FormView),
      scrubber_(new Scrubber), dimension_(new DimensionEditor(pages_))
{
    auto* left = new QWidget;
    auto* margin = new QVBoxLayout(left);
    margin->setContentsMargins(6, 0, 4, 0);
    margin->addWidget(tree_);
    addWidget(left);
    addWidget(makeCentre());
    form_->layout()->setSpacing(0);
    form_->layout()->addWidget(scrubber_);
    addWidget(form_);
    setHandleWidth(1);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({220, 820, 326});

    connect(&document_, &Document::changed, this, &Workbench::recalculate);
    connect(&document_, &Document::replaced, this, [this](const ViewState& view) {
        selected_ = view.selected ? view.selected : firstToShow(document_.project());
        displayed_.reset();
        live_.restart(document_.project(), selected_);
        refresh();
        setPage(view.page);
    });
    connect(&document_, &Document::itemAffected, this, &Workbench::select);
    connect(&live_, &LiveEvaluation::updated, this, &Workbench::refresh);
    connect(tree_, &ProjectTree::selected, this, &Workbench::select);
    connect(tree_, &ProjectTree::renamed, this, &Workbench::rename);
    connect(form_, &FormView::notesEdited, this, [this](ItemId id, const std::string& notes) {
        editItem(id, tr("edit the notes"), "notes", [&](Item& item) { item.notes = notes; });
    });
    connectPanel(*form_);
    connectPanel(*tables_);
    connectPanel(*dimension_);
    connectResults();
    connectScrubber();
}

void Workbench::select(ItemId id)
{
    if (selected_ != id) {
        commitPendingEdit();
        selected_ = id;
        // Its results may be out of date, and must not wait behind long work.
        isSettled() ? refresh() : recalculate();
    }
}

void Workbench::setPage(std::string page)
{
    pages_->setPage(std::move(page));
}

void Workbench::recalculate()
{
    live_.request(document_.project(), selected_);
    refresh();
}

void Workbench::restart()
{
    displayed_.reset();
    live_.restart(document_.project(), selected_);
    refresh();
}

void Workbench::pinBaseline(bool isPinned)
{
    commitPendingEdit();
    if (const auto id = selected_; id && !isPinned) {
        editItem(*id, tr("let the baseline go"), {}, [](Item& item) { item.baseline = {}; });
    } else if (id && evaluation().of(*id).results) {
        document_.edit({tr("pin a baseline"), id}, [&](Project& project) {
            jointlife::pinBaseline(project, *id, evaluation());
        });
    }
    refresh();
}

bool Workbench::hasBaseline() const
{
    const Item* item = selected_ ? document_.project().find(*selected_) : nullptr;
    return item != nullptr && item->baseline.project != nullptr;
}

void Workbench::waitForResults() const
{
    while (!isSettled()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents |
                                        QEventLoop::ExcludeUserInputEvents);
    }
}

Place Workbench::aimedPlace() const
{
    return scrubber_->place();
}

void Workbench::focusSlider()
{
    scrubber_->setFocus();
}

void Workbench::focusNextPane(bool isForward)
{
    if (isVisible()) {
        moveFocusAmong({widget(0), widget(1), widget(2)}, isForward);
    }
}

void Workbench::turnPage(int step)
{
    pages_->turn(step);
}

ViewState Workbench::view() const
{
    return {selected_, pages_->page()};
}

void Workbench::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange) {
        QMetaObject::invokeMethod(this, &Workbench::refresh, Qt::QueuedConnection);
    }
    // The user may be back from solving the model again.
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && isSettled() &&
        evaluation().isOutdated()) {
        recalculate();
    }
    QSplitter::changeEvent(event);
}

QWidget* Workbench::makeCentre()
{
    auto* titleRow = new QHBoxLayout;
    titleRow->addWidget(title_, 1);
    titleRow->addWidget(exports_);
    titleRow->addWidget(kind_);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    notes_->setWordWrap(true);
    notes_->setAlignment(Qt::AlignTop);
    notes_->setMaximumHeight(170);
    auto* headerRows = new QVBoxLayout(header_);
    headerRows->setContentsMargins({});
    headerRows->setSpacing(5);
    headerRows->addLayout(titleRow);
    headerRows->addWidget(notes_);
    headerRows->addWidget(headlines_);
    headerRows->addWidget(messages_);

    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->setSpacing(2);
    layout->addWidget(header_);
    layout->addWidget(pages_, 1);
    layout->addWidget(tables_);
    trackRecord_->setObjectName("track-record");
    trackRecord_->setWordWrap(true);
    layout->addWidget(trackRecord_);
    return centre;
}

void Workbench::connectPanel(const InputPanel& panel)
{
    connect(&panel, &InputPanel::inputEdited, this,
            [this](ItemId id, const std::string& key, const Value& value) {
                const Item* item = document_.project().find(id);
                // An editor that is hidden by a refresh reports its loss of focus, which is no
                // edit.
                // An imported file may speak of an input that this kind lacks.
                const Field* field = item != nullptr ? findField(item->kind->fields, key) : nullptr;
                if (field != nullptr && !isRefreshing_) {
                    const QString text = tr("change %1").arg(translate(field->label));
                    document_.edit({text, id, "input " + key},
                                   [&](Project& project) { editInput(project, id, key, value); });
                }
            });
    connect(&panel, &InputPanel::newItemRequested, this, [this](ItemId id, const std::string& key) {
        ItemId added;
        document_.edit({tr("link to a new item"), id},
                       [&](Project& project) { added = linkToNewItem(project, id, key); });
        select(added);
    });
    connect(&panel, &InputPanel::aimedAt, this, [this](const Place& place) {
        scrubber_->aimAt(place);
        QMetaObject::invokeMethod(this, &Workbench::refresh, Qt::QueuedConnection);
    });
    connect(&panel, &InputPanel::editFinished, &document_, &Document::endGesture);
    connect(&panel, &InputPanel::itemRequested, this, &Workbench::select);
    connect(&panel, &InputPanel::remarked, this, &Workbench::remarked);
    connect(messages_, &MessageList::inputRequested, &panel, &InputPanel::reveal);
}

void Workbench::connectResults()
{
    connect(messages_, &MessageList::itemRequested, this, &Workbench::select);
    connect(messages_, &MessageList::remedyTaken, this, [this](const Remedy& remedy) {
        if (const auto id = remedy.item ? remedy.item : selected_) {
            document_.edit({translate(remedy.label).toLower(), id},
                           [&](Project& project) { applyRemedy(project, *id, remedy); });
            const Project::Items& items = document_.project().items();
            const auto added = std::ranges::find(items.rbegin(), items.rend(), remedy.newKind,
                                                 [](const auto& item) { return item->kind->key; });
            if (added != items.rend()) {
                select((*added)->id);
            }
        }
    });
    connect(pages_, &ResultPages::dimensionClicked, this,
            [this](const std::string& key, QPoint onScreen) {
                commitPendingEdit();
                if (const auto id = selected_) {
                    dimension_->open(document_.project(), document_.project().at(*id),
                                     evaluation().of(*id), key, onScreen);
                }
            });
    connect(pages_, &ResultPages::dragStarted, this, &Workbench::holdHeader);
    connect(pages_, &ResultPages::dragFinished, this, &Workbench::endDrag);
    connect(pages_, &ResultPages::pointDragged, this,
            [this](const PointHandles& handles, std::size_t index, Point to) {
                const auto id = selected_;
                if (id && document_.project().find(handles.item.value_or(*id)) != nullptr) {
                    document_.edit({tr("drag a point"), id, "drag"}, [&](Project& project) {
                        movePoint(project, *id, handles, index, to);
                    });
                }
            });
    connect(pages_, &ResultPages::inputsPicked, this, [this](const Inputs& changes) {
        if (selected_) {
            editItem(*selected_, tr("pick a point"), {},
                     [&](Item& item) { item.inputs.setAll(changes); });
        }
    });
    connect(exports_, &ResultExports::remarked, this, &Workbench::remarked);
    connect(exports_, &ResultExports::offerTaken, this, [this](const Offer& offer) {
        ItemId added;
        document_.edit({tr("add %1").arg(translate(offer.name)), selected_},
                       [&](Project& project) { added = addOffered(project, offer); });
        select(added);
    });
    connect(pages_, &ResultPages::figureEdited, this, &Workbench::editFigure);
}

void Workbench::editFigure(const std::string& pane, const FigureSettings& settings)
{
    if (const auto id = selected_) {
        FigureSettings turned = EvaluatedItem{document_.project()}.settingsAt({*id, pane});
        turned.scene.viewpoint = settings.scene.viewpoint;
        // However often a model is turned, that is one step to undo.
        editItem(*id, tr("change a figure"), turned == settings ? "camera " + pane : "",
                 [&](Item& item) { item.figures[pane] = settings; });
    }
}

void Workbench::connectScrubber()
{
    connect(scrubber_, &Scrubber::started, this, &Workbench::holdHeader);
    connect(scrubber_, &Scrubber::finished, this, &Workbench::endDrag);
    connect(scrubber_, &Scrubber::scrubbed, this, [this](const Place& place, double value) {
        if (selected_) {
            editItem(*selected_, tr("slide a number"), "slide " + place.key, [&](Item& item) {
                item.inputs.set(place.key, withNumber(item, place, value));
            });
        }
    });
}

/// A warning that comes or goes must not move the plot under the cursor.
void Workbench::holdHeader()
{
    commitPendingEdit();
    header_->setFixedHeight(header_->height());
}

void Workbench::endDrag()
{
    header_->setMinimumHeight(0);
    header_->setMaximumHeight(QWIDGETSIZE_MAX);
    document_.endGesture();
    refresh();
}

std::shared_ptr<const Results> Workbench::resultsToShow(ItemId id)
{
    const Outcome& outcome = evaluation().of(id);
    std::shared_ptr<const Results> results = document_.project().at(id).kind->showsLastGood
                                                 ? evaluation().lastGood(id)
                                                 : outcome.results;
    if (!outcome.baseline || !results) {
        return results;
    }
    if (comparison_.present != results || comparison_.pinned != outcome.baseline) {
        comparison_ = {outcome.baseline, results,
                       std::make_shared<const Results>(withBaseline(*results, *outcome.baseline))};
    }
    return comparison_.both;
}

void Workbench::editItem(ItemId id, const QString& text, const std::string& gesture,
                         const std::function<void(Item&)>& change)
{
    document_.edit({text, id, gesture}, [&](Project& project) {
        Item item = project.at(id);
        change(item);
        project.replace(std::move(item));
    });
}

void Workbench::rename(ItemId id, const QString& name)
{
    try {
        editItem(id, tr("rename"), {}, [&](Item& item) { item.name = name.toStdString(); });
    } catch (const InputError& error) {
        // The tree's editor is still closing, so the box waits for it.
        QMetaObject::invokeMethod(
            this,
            [this, text = translate(error.message())] { showError(this, tr("Rename"), text); },
            Qt::QueuedConnection);
    }
    refresh();
}

void Workbench::refresh()
{
    const QScopedValueRollback refreshing(isRefreshing_, true);
    const Project project = document_.project();

    if (!selected_ || project.find(*selected_) == nullptr) {
        selected_ = firstToShow(project);
    }
    tree_->display(project, evaluation(), selected_);
    if (const auto id = selected_) {
        const Item& item = project.at(*id);
        const Outcome& outcome = evaluation().of(*id);
        const std::shared_ptr<const Results> results = resultsToShow(*id);
        if (std::exchange(displayed_, id) != id) {
            pages_->reset();
        }
        title_->setText(qs(item.name));
        kind_->setText(translate(item.kind->label));
        kind_->setVisible(kind_->text() != title_->text());
        notes_->setText(qs(item.notes));
        notes_->setVisible(!item.notes.empty());
        const bool isStale = outcome.problem || live_.isOverdue();
        exports_->display(isStale ? nullptr : results);
        headlines_->display(results.get(), isStale);
        messages_->display(item, outcome);
        trackRecord_->setText(results ? translate(results->trackRecord) : QString());
        trackRecord_->setVisible(!trackRecord_->text().isEmpty());
        pages_->display(results, {project, evaluation(), *id}, isStale);
        const QString wait =
            outcome.problem ? tr("The results will be here once the problem above is put right.")
                            : tr("Calculating…");
        pages_->setNotice(results ? QString() : wait);
        tables_->display(project, item, outcome);
        form_->display(project, item, outcome);
        scrubber_->display(project, item, outcome);
        dimension_->display(project, item, outcome);
    }
    Q_EMIT refreshed();
}

void commitPendingEdit()
{
    if (const QPointer<QWidget> focused = QApplication::focusWidget();
        !focused.isNull() && focused->inherits("QLineEdit")) {
        focused->clearFocus();
        if (!focused.isNull() && focused->isVisible()) {
            focused->setFocus();
        }
    }
}

} // namespace jointlife

#include "jointlife/widgets/results/result_pages.h"

#include "jointlife/project/project_tables.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/plots/plot_widget.h"
#include "jointlife/widgets/results/pane_page.h"
#include "jointlife/widgets/working/inline_objects.h"
#include "jointlife/widgets/working/working_html.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPainter>
#include <QScrollBar>
#include <QStackedWidget>
#include <QTabBar>
#include <QTextBrowser>

#include <algorithm>

namespace jointlife {
namespace {

constexpr std::string_view tablesPage = "Tables";
constexpr std::string_view workingPage = "Working";
constexpr int pageGap = 6;

class Veil final : public QLabel {
public:
    explicit Veil(QWidget* parent) : QLabel(parent)
    {
        setAlignment(Qt::AlignCenter);
        setProperty("role", "muted");
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* event) override
    {
        QPainter(this).fillRect(rect(), withAlpha(theme().window, 165));
        QLabel::paintEvent(event);
    }
};

/// Whether the item's figures have the same settings, and draw on the same results.
bool looksTheSame(const EvaluatedItem& now, const EvaluatedItem& before)
{
    const Item* item = now.project.find(now.id);
    const Item* old = before.project.find(now.id);
    if (item == nullptr || old == nullptr || item->figures != old->figures) {
        return false;
    }
    const bool drawsOnOthers = std::ranges::any_of(item->figures, [](const auto& figure) {
        return !figure.second.overlays.empty() || !figure.second.annotations.empty();
    });
    return !drawsOnOthers || std::ranges::all_of(now.project.items(), [&](const auto& other) {
        return now.evaluation.of(other->id).results == before.evaluation.of(other->id).results;
    });
}

QStringList pagesOf(const Results& results)
{
    QStringList pages;
    for (const Pane& pane : results.panes) {
        pages << qs(pane.page.english());
    }
    pages.removeDuplicates();
    pages.removeAll(qs(tablesPage));
    pages << qs(tablesPage);
    return results.working.sections().empty() ? pages : pages << qs(workingPage);
}

} // namespace

ResultPages::ResultPages(QWidget* parent)
    : QWidget(parent), tabs_(new QTabBar), stack_(new QStackedWidget), working_(new QTextBrowser),
      veil_(new Veil(this))
{
    tabs_->setObjectName("pages");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    stack_->addWidget(working_);
    working_->setOpenLinks(false);
    drawInlineObjects(*working_->document());
    working_->document()->setDocumentMargin(10);

    veil_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(pageGap);
    layout->addWidget(tabs_);
    layout->addWidget(stack_, 1);
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int tab) { setPage(tabs_->tabData(tab).toString().toStdString()); });
}

void ResultPages::display(std::shared_ptr<const Results> results, const EvaluatedItem& source,
                          bool isStale)
{
    const bool hasChanged =
        results != results_ || isStale != isStale_ || !looksTheSame(source, source_);
    results_ = std::move(results);
    source_ = source;
    isStale_ = isStale;
    if (hasChanged) {
        refresh();
    } else if (const auto* page = dynamic_cast<PanePage*>(stack_->currentWidget())) {
        for (PaneView* view : page->views()) {
            view->setSource(source); // its dialog offers the other items' figures
        }
    }
}

void ResultPages::setNotice(const QString& text)
{
    veil_->setText(text);
}

void ResultPages::reset()
{
    for (const auto& [title, page] : std::exchange(pages_, {})) {
        discard(page);
    }
    results_.reset();
    refresh();
    working_->verticalScrollBar()->setValue(0);
}

void ResultPages::setPage(std::string page)
{
    wantedPage_ = std::move(page);
    refresh();
}

void ResultPages::turn(int step)
{
    if (const int count = tabs_->count(); count > 0) {
        tabs_->setCurrentIndex((tabs_->currentIndex() + step + count) % count);
    }
}

void ResultPages::resizeEvent(QResizeEvent* /*event*/)
{
    veil_->setGeometry(rect().adjusted(0, tabs_->sizeHint().height(), 0, 0));
}

void ResultPages::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange) {
        QMetaObject::invokeMethod(this, &ResultPages::refresh, Qt::QueuedConnection);
    }
}

void ResultPages::refresh()
{
    updateTabs();
    const std::string page = tabs_->tabData(tabs_->currentIndex()).toString().toStdString();

    veil_->setVisible(isStale_);
    veil_->raise();
    resizeEvent(nullptr);
    if (!results_) {
        showPanes(page, {});
    } else if (page == workingPage) {
        showWorking();
    } else {
        values_ = std::make_shared<const Pane>(
            Pane{std::string(tablesPage), "values", "All values", valuesTable(*results_)});
        std::vector<const Pane*> panes;
        std::ranges::transform(results_->panes, std::back_inserter(panes),
                               [](const Pane& pane) { return &pane; });
        panes.push_back(values_.get());
        std::erase_if(panes, [&](const Pane* pane) { return pane->page != page; });
        showPanes(page, panes);
    }
}

void ResultPages::updateTabs()
{
    const QSignalBlocker quiet(tabs_);
    const QStringList pages = results_ ? pagesOf(*results_) : QStringList();
    while (tabs_->count() > pages.size()) {
        tabs_->removeTab(tabs_->count() - 1);
    }
    for (int i = 0; i < pages.size(); ++i) {
        if (i == tabs_->count()) {
            tabs_->addTab({});
        }
        if (tabs_->tabData(i) != pages[i]) {
            tabs_->setTabData(i, pages[i]);
            tabs_->setTabText(i, translate(Message::ours(pages[i].toStdString())));
        }
    }
    tabs_->setCurrentIndex(std::max(static_cast<int>(pages.indexOf(qs(wantedPage_))), 0));
}

void ResultPages::showWorking()
{
    stack_->setCurrentWidget(working_);
    const int position = working_->verticalScrollBar()->value();
    working_->setHtml(workingHtml(results_->working));
    working_->verticalScrollBar()->setValue(position);
}

void ResultPages::showPanes(const std::string& title, const std::vector<const Pane*>& panes)
{
    PanePage*& page = pages_[title];
    if (page == nullptr || !page->suits(panes)) {
        discard(std::exchange(page, new PanePage(panes)));
        stack_->addWidget(page);
        for (std::size_t i = 0; i < panes.size(); ++i) {
            connectView(*page->views()[i], panes[i]->key);
        }
    }
    for (std::size_t i = 0; PaneView * view : page->views()) {
        const Pane& pane = *panes[i++];
        view->display(&pane == values_.get() ? values_
                                             : std::shared_ptr<const Pane>(results_, &pane),
                      source_);
        if (PlotWidget* plot = view->plot()) {
            plot->setHandlesEnabled(!isStale_);
        }
    }
    stack_->setCurrentWidget(page);
}

void ResultPages::connectView(const PaneView& view, const std::string& key)
{
    connect(&view, &PaneView::settingsEdited, this,
            [this, key](const FigureSettings& settings) { Q_EMIT figureEdited(key, settings); });
    connect(&view, &PaneView::inputsPicked, this, [this](const Inputs& changes) {
        if (!isStale_) {
            Q_EMIT inputsPicked(changes);
        }
    });
    connect(&view, &PaneView::dimensionClicked, this, &ResultPages::dimensionClicked);
    if (const PlotWidget* plot = view.plot()) {
        connect(plot, &PlotWidget::dragStarted, this, &ResultPages::dragStarted);
        connect(plot, &PlotWidget::pointDragged, this, &ResultPages::pointDragged);
        connect(plot, &PlotWidget::dragFinished, this, &ResultPages::dragFinished);
    }
}

/// Not at once: the page may hold the widget whose event is being handled.
void ResultPages::discard(PanePage* page)
{
    if (page != nullptr) {
        for (const PaneView* view : page->views()) {
            view->disconnect(this);
        }
        stack_->removeWidget(page);
        page->deleteLater();
    }
}

} // namespace jointlife

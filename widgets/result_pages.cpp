#include "jointlife/widgets/result_pages.h"

#include "jointlife/widgets/pane_view.h"
#include "jointlife/widgets/plot_widget.h"
#include "jointlife/widgets/qt_text.h"
#include "jointlife/widgets/theme.h"
#include "jointlife/widgets/working_html.h"

#include <QBoxLayout>
#include <QEvent>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTextBrowser>

#include <algorithm>

namespace jointlife {
namespace {

constexpr std::string_view tablesPage = "Tables";
constexpr std::string_view workingPage = "Working";
constexpr int gap = 6;

class Veil final : public QWidget {
public:
    explicit Veil(QWidget* parent) : QWidget(parent)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).fillRect(rect(), withAlpha(theme().window, 165));
    }
};

Pane valuesPane(const Results& results)
{
    ResultTable table{{{"label", "Quantity"}, {"value", "Value"}, {"unit", "Unit"}}};
    for (const ResultValue& value : results.values) {
        const Unit unit = readableUnit(value.quantity, value.value);
        table.rows.push_back({value.label, value.value / unit.factor, std::string(unit.symbol)});
    }
    return {std::string(tablesPage), "values", "All values", std::move(table)};
}

QStringList pagesOf(const Results& results)
{
    QStringList pages;
    for (const Pane& pane : results.panes) {
        pages << qs(pane.page);
    }
    pages.removeDuplicates();
    pages.removeAll(qs(tablesPage));
    pages << qs(tablesPage);
    return results.working.sections().empty() ? pages : pages << qs(workingPage);
}

} // namespace

ResultPages::ResultPages(QWidget* parent)
    : QWidget(parent), tabs_(new QTabBar), paneArea_(new QScrollArea), working_(new QTextBrowser),
      veil_(new Veil(this))
{
    tabs_->setObjectName("pages");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    paneArea_->setWidgetResizable(true);
    paneArea_->setFocusPolicy(Qt::NoFocus);
    working_->setOpenLinks(false);
    working_->document()->setDocumentMargin(10);
    working_->hide();
    veil_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(gap);
    layout->addWidget(tabs_);
    layout->addWidget(paneArea_, 1);
    layout->addWidget(working_, 1);
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int tab) { setPage(tabs_->tabText(tab).toStdString()); });
}

void ResultPages::display(std::shared_ptr<const Results> results,
                          const FigureSettingsByPane& figures, bool isStale)
{
    if (results != results_ || figures != figures_ || isStale != isStale_) {
        results_ = std::move(results);
        figures_ = figures;
        isStale_ = isStale;
        refresh();
    }
}

void ResultPages::reset()
{
    layoutKeys_.clear();
    working_->verticalScrollBar()->setValue(0);
}

void ResultPages::setPage(std::string page)
{
    wantedPage_ = std::move(page);
    refresh();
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
    const std::string page = tabs_->tabText(tabs_->currentIndex()).toStdString();
    working_->setVisible(page == workingPage);
    paneArea_->setVisible(page != workingPage);
    veil_->setVisible(isStale_);
    veil_->raise();
    resizeEvent(nullptr);
    if (!results_) {
        showPanes({});
    } else if (page == workingPage) {
        showWorking();
    } else {
        const Pane values = valuesPane(*results_);
        std::vector<const Pane*> panes;
        std::ranges::transform(results_->panes, std::back_inserter(panes),
                               [](const Pane& pane) { return &pane; });
        panes.push_back(&values);
        std::erase_if(panes, [&](const Pane* pane) { return pane->page != page; });
        showPanes(panes);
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
            tabs_->addTab(pages[i]);
        } else if (tabs_->tabText(i) != pages[i]) {
            tabs_->setTabText(i, pages[i]);
        }
    }
    tabs_->setCurrentIndex(std::max(static_cast<int>(pages.indexOf(qs(wantedPage_))), 0));
}

void ResultPages::showWorking()
{
    const int position = working_->verticalScrollBar()->value();
    working_->setHtml(workingHtml(results_->working, theme()));
    working_->verticalScrollBar()->setValue(position);
}

void ResultPages::showPanes(const std::vector<const Pane*>& panes)
{
    QStringList keys{"laid out"};
    for (const Pane* pane : panes) {
        keys << qs(pane->key) + QString::number(pane->content.index());
    }
    if (keys != layoutKeys_) {
        layoutKeys_ = keys;
        layOut(panes);
    }
    for (std::size_t i = 0; i < panes.size(); ++i) {
        const auto settings = figures_.find(panes[i]->key);
        views_[i]->display(*panes[i],
                           settings == figures_.end() ? FigureSettings() : settings->second);
        if (PlotWidget* plot = views_[i]->plot()) {
            plot->setHandlesEnabled(!isStale_);
        }
    }
}

/// Figures go two to a row, or one above the other if there are just two and no table. Tables go
/// below.
void ResultPages::layOut(const std::vector<const Pane*>& panes)
{
    const auto isTable = [](const Pane* pane) {
        return std::holds_alternative<ResultTable>(pane->content);
    };
    const auto tables = std::ranges::count_if(panes, isTable);
    const bool isStacked = panes.size() == 2 && tables == 0 && height() > width() / 2;
    auto* page = new QWidget;
    auto* rows = new QVBoxLayout(page);
    rows->setContentsMargins({});
    rows->setSpacing(gap);
    QHBoxLayout* openRow = nullptr;
    views_.clear();
    for (const Pane* pane : panes) {
        PaneView* view = views_.emplace_back(makeView(*pane));
        if (isTable(pane)) {
            view->setSizePolicy(QSizePolicy::Preferred,
                                pane == panes.back() && tables == std::ssize(panes)
                                    ? QSizePolicy::Expanding
                                    : QSizePolicy::Maximum);
            rows->addWidget(view);
            continue;
        }
        if (openRow == nullptr || openRow->count() == 2 || isStacked) {
            openRow = new QHBoxLayout;
            rows->addLayout(openRow);
        }
        view->setMinimumHeight(tables > 0 ? 190 : 150);
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        openRow->addWidget(view, 1);
    }
    // The old page may hold the widget whose event is being handled.
    if (QWidget* old = paneArea_->takeWidget()) {
        old->deleteLater();
    }
    paneArea_->setWidget(page);
}

PaneView* ResultPages::makeView(const Pane& pane)
{
    auto* view = new PaneView(pane);
    connect(view, &PaneView::settingsEdited, this,
            [this, key = pane.key](const FigureSettings& settings) {
                Q_EMIT figureEdited(key, settings);
            });
    if (const PlotWidget* plot = view->plot()) {
        connect(plot, &PlotWidget::dragStarted, this, &ResultPages::dragStarted);
        connect(plot, &PlotWidget::pointDragged, this, &ResultPages::pointDragged);
        connect(plot, &PlotWidget::dragFinished, this, &ResultPages::dragFinished);
    }
    return view;
}

} // namespace jointlife

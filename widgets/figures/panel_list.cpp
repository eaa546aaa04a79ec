#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/figures/settings_list.h"

#include <QLabel>
#include <QMenu>
#include <QSpinBox>

#include <algorithm>

namespace jointlife {

namespace {

class PanelList final : public SettingsList {
public:
    explicit PanelList(Figure& figure) : SettingsList(figure)
    {
        QMenu& menu = addMenuButton(QObject::tr("Add a panel"));
        for (const auto& item : figure.source.project.items()) {
            addFiguresOf(*item, menu);
        }
        auto* columns = new QSpinBox;
        columns->setObjectName("panelColumns");
        columns->setRange(1, 4);
        columns->setValue(settings().panelColumns);
        connect(columns, &QSpinBox::valueChanged, this,
                [this](int count) { rearrange([&] { settings().panelColumns = count; }); });
        addToFoot(plainLabel(QObject::tr("Panels in a row")));
        addToFoot(columns);
        rebuild();
    }

protected:
    void addRows() override
    {
        addRow({plainLabel(panelLetter(0) + "  " + figure().title())});
        for (std::size_t i = 0; i < settings().panels.size(); ++i) {
            const FigureLink link = settings().panels[i];
            const auto panel = figureAt(figure().source, link);
            QLabel* name = plainLabel(
                QString("%1  %2 › %3")
                    .arg(panelLetter(i + 1), qs(figure().source.project.nameOf(link.item)),
                         panel ? panel->title() : QObject::tr("no result now")));
            name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
            addRow({name, removeButton([this, link] {
                        rearrange([&] { std::erase(settings().panels, link); });
                    })});
        }
    }

private:
    int rows()
    {
        return (static_cast<int>(settings().panels.size()) + settings().panelColumns) /
               settings().panelColumns;
    }

    /// The page grows or shrinks with the rows of panels.
    void rearrange(const std::function<void()>& change)
    {
        constexpr double rowHeight = 7.2; // mm for each point of the font's size
        const int before = rows();
        restructure([&] {
            change();
            PrintSettings& print = settings().print;
            print.height = rows() == before
                               ? print.height
                               : std::clamp(rows() * std::min(print.height / before,
                                                              rowHeight * print.fontSize),
                                            20.0, 500.0);
        });
    }

    void addFiguresOf(const Item& item, QMenu& menu)
    {
        const auto& results = figure().source.evaluation.of(item.id).results;
        QMenu* own = nullptr;
        for (std::size_t i = 0; results && i < results->panes.size(); ++i) {
            const Pane& pane = results->panes[i];
            if (isFigure(pane) &&
                (item.id != figure().source.id || pane.key != figure().pane.key)) {
                own = own != nullptr ? own : menu.addMenu(withoutMnemonic(qs(item.name)));
                own->addAction(withoutMnemonic(translate(pane.title)), this,
                               [this, link = FigureLink{item.id, pane.key}] {
                                   rearrange([&] {
                                       std::erase(settings().panels, link);
                                       settings().panels.push_back(link);
                                   });
                               });
            }
        }
    }
};

} // namespace

SettingsList* makePanelList(Figure& figure)
{
    return new PanelList(figure);
}

} // namespace jointlife

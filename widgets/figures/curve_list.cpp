#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/widgets/base/calm_combo_box.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/base/theme.h"
#include "jointlife/widgets/figures/settings_list.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>

#include <algorithm>

namespace jointlife {

namespace {

class CurveList final : public SettingsList {
public:
    explicit CurveList(Figure& figure)
        : SettingsList(figure), offers_(overlaysFor(plot(), figure.pane.key, figure.source))
    {
        QMenu& menu = addMenuButton(QObject::tr("Overlay a curve"));
        QMenu* ofFigure = nullptr;
        for (const OverlayOffer& offer : offers_) {
            if (const QString title = withoutMnemonic(translate(offer.figure));
                ofFigure == nullptr || ofFigure->title() != title) {
                ofFigure = menu.addMenu(title);
            }
            ofFigure->addAction(withoutMnemonic(translate(offer.name)), this,
                                [this, overlay = offer.overlay] {
                                    restructure([&] { settings().overlays.push_back(overlay); });
                                });
        }
        if (offers_.empty()) {
            menu.addAction(QObject::tr("No other plot of the project has these axes."))
                ->setEnabled(false);
        }
        rebuild();
    }

protected:
    void addRows() override
    {
        for (const Curve& curve : curvesOf(plot())) {
            const Series& lead = plot().series[curve.first];
            if (!lead.points.empty() && !lead.handles) {
                addRow(editorsFor(
                    translate(curve.name), isRestylable(lead.style),
                    [this, key = curve.key]() -> SeriesLook& { return settings().series[key]; }));
            }
        }
        for (std::size_t i = 0; i < settings().overlays.size(); ++i) {
            const std::string key = keyOf(settings().overlays[i]);
            const auto offer = std::ranges::find(
                offers_, key, [](const OverlayOffer& each) { return keyOf(each.overlay); });
            const QString name = offer != offers_.end()
                                     ? translate(compose("{}: {}", offer->figure, offer->name))
                                     : QObject::tr("A curve that has no result now");
            addRow(editorsFor(name, true,
                              [this, i]() -> SeriesLook& { return settings().overlays[i].look; })
                   << removeButton([this, i] {
                          settings().overlays.erase(settings().overlays.begin() +
                                                    static_cast<std::ptrdiff_t>(i));
                      }));
        }
    }

private:
    using LookOf = std::function<SeriesLook&()>;

    const Plot& plot() { return std::get<Plot>(figure().pane.content); }

    template <class Choice>
    QComboBox* chooser(const char* name, const LookOf& look, Choice SeriesLook::* member,
                       const std::vector<std::pair<Choice, QString>>& choices)
    {
        auto* box = new CalmComboBox;
        box->setObjectName(name);
        box->setFixedWidth(92);
        for (const auto& [choice, text] : choices) {
            box->addItem(text);
            box->setCurrentIndex(choice == look().*member ? box->count() - 1 : box->currentIndex());
        }
        connect(box, &QComboBox::activated, this, [this, look, member, choices](int index) {
            look().*member = choices.at(index).first;
            Q_EMIT edited();
        });
        return box;
    }

    QComboBox* colourChooser(const LookOf& look)
    {
        QComboBox* box = chooser("colour", look, &SeriesLook::colour,
                                 {{std::nullopt, QObject::tr("Its colour")},
                                  {0, QObject::tr("Blue")},
                                  {1, QObject::tr("Red")},
                                  {2, QObject::tr("Green")},
                                  {3, QObject::tr("Purple")},
                                  {4, QObject::tr("Amber")},
                                  {5, QObject::tr("Sky")},
                                  {6, QObject::tr("Black")},
                                  {mutedColour, QObject::tr("Grey")}});
        const PrintTheme page;
        for (int i = 1; i < box->count(); ++i) {
            QPixmap swatch(10, 10);
            swatch.fill(theme().seriesColour(i + 1 < box->count() ? i - 1 : mutedColour));
            box->setItemIcon(i, swatch);
        }
        return box;
    }

    QWidgetList editorsFor(const QString& usualName, bool isCurve, const LookOf& look)
    {
        auto* shown = new QCheckBox;
        shown->setObjectName("shown");
        shown->setToolTip(QObject::tr("Shown"));
        shown->setChecked(!look().isHidden);
        connect(shown, &QCheckBox::clicked, this, [this, look](bool isOn) {
            look().isHidden = !isOn;
            Q_EMIT edited();
        });
        auto* name = new QLineEdit(qs(look().name));
        name->setObjectName("curveName");
        name->setPlaceholderText(usualName);
        name->setToolTip(toolTipFor(usualName));
        connect(name, &QLineEdit::textEdited, this, [this, look](const QString& typed) {
            look().name = typed.toStdString();
            Q_EMIT edited();
        });
        QWidgetList editors{shown, name, colourChooser(look)};
        if (isCurve) {
            using enum SeriesStyle;
            editors << chooser("style", look, &SeriesLook::style,
                               {{std::nullopt, QObject::tr("Its style")},
                                {Line, QObject::tr("Solid")},
                                {Dashed, QObject::tr("Dashed")},
                                {Dotted, QObject::tr("Dotted")},
                                {Area, QObject::tr("Filled")},
                                {Points, QObject::tr("Points")},
                                {OpenPoints, QObject::tr("Rings")}})
                    << chooser("weight", look, &SeriesLook::weight,
                               {{1.0, QObject::tr("Medium")},
                                {0.6, QObject::tr("Fine")},
                                {1.6, QObject::tr("Bold")}});
        }
        return editors;
    }

    std::vector<OverlayOffer> offers_;
};

} // namespace

SettingsList* makeCurveList(Figure& figure)
{
    return new CurveList(figure);
}

} // namespace jointlife

#include "jointlife/base/text.h"
#include "jointlife/project/publishing/edited_plot.h"
#include "jointlife/widgets/base/calm_combo_box.h"
#include "jointlife/widgets/base/qt_text.h"
#include "jointlife/widgets/figures/live_number_menu.h"
#include "jointlife/widgets/figures/settings_list.h"
#include "jointlife/widgets/plots/plot_ranges.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include <algorithm>

namespace jointlife {

namespace {

using Form = Annotation::Form;

double middleOf(AxisRange range, const Axis& axis)
{
    const double middle = axis.scale == AxisScale::Log ? std::sqrt(range.lowest * range.highest)
                                                       : (range.lowest + range.highest) / 2.0;
    return axis.unit.factor * roundedToDigits(middle, 2);
}

class AnnotationList final : public SettingsList {
public:
    explicit AnnotationList(Figure& figure) : SettingsList(figure)
    {
        QMenu& menu = addMenuButton(QObject::tr("Add"));
        for (const Form form :
             {Form::Label, Form::Arrow, Form::ReadOut, Form::LevelLine, Form::UprightLine}) {
            menu.addAction(nameOf(form), this, [this, form] { restructure([&] { add(form); }); });
        }
        addToFoot(plainLabel(
            QObject::tr("Or right-click the plot in the window, where a text can be dragged too."),
            "muted"));
        rebuild();
    }

protected:
    void addRows() override
    {
        for (std::size_t i = 0; i < settings().annotations.size(); ++i) {
            auto* text = new QLineEdit(qs(at(i).text));
            text->setObjectName("annotationText");
            text->setPlaceholderText(QObject::tr("Its text"));
            connect(text, &QLineEdit::textChanged, this, [this, i](const QString& typed) {
                at(i).text = typed.toStdString();
                Q_EMIT edited();
            });
            QLabel* form = plainLabel(nameOf(at(i).form), "heading");
            form->setMinimumWidth(labelWidth);
            addRow({form, text,
                    liveNumberButton([this] { return figure().source; }, Tenses::Now,
                                     [text](const QString& name) { text->insert(name); }),
                    removeButton([this, i] {
                        settings().annotations.erase(settings().annotations.begin() +
                                                     static_cast<std::ptrdiff_t>(i));
                    })});
            addRow(placeEditors(i));
        }
    }

private:
    static constexpr int labelWidth = 86;

    Annotation& at(std::size_t i) { return settings().annotations.at(i); }
    EditedPlot shown()
    {
        return jointlife::edited(std::get<Plot>(figure().pane.content), settings(),
                                 figure().source);
    }

    void add(Form form)
    {
        const EditedPlot now = shown();
        const auto [x, y] = rangesOf(now.plot);
        const auto curve =
            std::ranges::find_if(now.keys, [](const std::string& key) { return !key.empty(); });
        const bool rides =
            (form == Form::Arrow || form == Form::ReadOut) && curve != now.keys.end();
        Annotation note{form, form == Form::Label ? nameOf(form).toStdString() : "",
                        middleOf(x, now.plot.x), middleOf(y, now.plot.y), rides ? *curve : ""};
        settings().annotations.push_back(std::move(note));
    }

    void addCoordinate(QWidgetList& editors, std::size_t i, double Annotation::* member,
                       const Axis& axis)
    {
        QLineEdit* number = optionalNumberEditor(at(i).*member, axis.unit,
                                                 [this, i, member](std::optional<double> typed) {
                                                     at(i).*member = typed.value_or(at(i).*member);
                                                     Q_EMIT edited();
                                                 });
        number->setObjectName(member == &Annotation::x ? "annotationX" : "annotationY");
        QLabel* label = plainLabel(
            translate(labelWithUnit(std::string(member == &Annotation::x ? "x" : "y"), axis.unit)),
            "muted");
        label->setMinimumWidth(editors.isEmpty() ? labelWidth : 0);
        editors << label << number;
    }

    /// What it follows: a result for a line, and a curve for the others.
    QComboBox* leaderChooser(std::size_t i, const Axis& axis, const EditedPlot& now)
    {
        auto* box = new CalmComboBox;
        box->setObjectName("follows");
        box->setFixedWidth(190);
        box->addItem(QObject::tr("Fixed there"), QString());
        const bool isLine = at(i).isLine();
        const Results* results = figure().source.results();
        for (const ResultValue& value :
             isLine&& results != nullptr ? results->values : std::vector<ResultValue>()) {
            if (measures(axis, value.quantity) && value.text.empty()) {
                box->addItem(QObject::tr("At: %1").arg(translate(value.label)), qs(value.key));
            }
        }
        for (const Curve& curve : isLine ? std::vector<Curve>() : curvesOf(now.plot)) {
            box->addItem(QObject::tr("On: %1").arg(translate(curve.name)),
                         qs(now.keys[curve.first]));
        }
        std::string Annotation::* leader = isLine ? &Annotation::result : &Annotation::series;
        box->setCurrentIndex(box->findData(qs(at(i).*leader)));
        connect(box, &QComboBox::activated, this, [this, i, box, leader] {
            restructure([&] { at(i).*leader = box->currentData().toString().toStdString(); });
        });
        return box;
    }

    QWidgetList placeEditors(std::size_t i)
    {
        const EditedPlot now = shown();
        const bool isLevel = at(i).form == Form::LevelLine;
        QWidgetList editors;
        if (!isLevel) {
            addCoordinate(editors, i, &Annotation::x, now.plot.x);
        }
        if (at(i).form != Form::UprightLine &&
            (at(i).series.empty() || !now.plot.y.categories.empty())) {
            addCoordinate(editors, i, &Annotation::y, now.plot.y);
        }
        for (QWidget* editor : std::as_const(editors)) {
            editor->setEnabled(at(i).result.empty());
        }
        return editors << leaderChooser(i, isLevel ? now.plot.y : now.plot.x, now);
    }
};

} // namespace

QString nameOf(Annotation::Form form)
{
    return std::array{QObject::tr("Label"), QObject::tr("Arrow"), QObject::tr("Read-out"),
                      QObject::tr("Level line"), QObject::tr("Upright line")}
        .at(static_cast<std::size_t>(form));
}

SettingsList* makeAnnotationList(Figure& figure)
{
    return new AnnotationList(figure);
}

} // namespace jointlife

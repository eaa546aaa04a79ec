#pragma once

#include "jointlife/widgets/figures/figure.h"

#include <QWidget>

class QHBoxLayout;
class QLineEdit;
class QMenu;
class QScrollArea;
class QVBoxLayout;

namespace jointlife {

/// A tab of the figure's dialog: rows of editors, each for one of a list of settings, over buttons.
class SettingsList : public QWidget {
    Q_OBJECT

public:
    /// The figure outlives it.
    explicit SettingsList(Figure& figure);

Q_SIGNALS:
    void edited();

protected:
    virtual void addRows() = 0;

    void rebuild();

    /// Makes a change that adds or removes a row.
    void restructure(const std::function<void()>& change);

    /// The first line edit takes the spare width.
    void addRow(const QWidgetList& editors);
    QMenu& addMenuButton(const QString& text);
    void addToFoot(QWidget* widget);
    QWidget* removeButton(const std::function<void()>& remove);

    Figure& figure() { return figure_; }
    FigureSettings& settings() { return figure_.settings; }

private:
    Figure& figure_;
    QScrollArea* scroll_;
    QVBoxLayout* rows_ = nullptr;
    QHBoxLayout* foot_;
};

/// Renames, restyles and hides a plot's curves, and overlays those of others.
SettingsList* makeCurveList(Figure& figure);

SettingsList* makeAnnotationList(Figure& figure);

/// The figures that are printed with this one.
SettingsList* makePanelList(Figure& figure);

/// A number in the unit, which may be left blank.
QLineEdit* optionalNumberEditor(std::optional<double> value, Unit unit,
                                const std::function<void(std::optional<double>)>& edit);

QString nameOf(Annotation::Form form);

} // namespace jointlife

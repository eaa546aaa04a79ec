#pragma once

#include "jointlife/widgets/figures/figure.h"

#include <QDialog>
#include <QTimer>

class QFormLayout;
class QLabel;
class QLineEdit;

namespace jointlife {

/// Edits how a figure looks and how large it is printed, with a preview, and saves or copies it.
class FigureDialog : public QDialog {
    Q_OBJECT

public:
    FigureDialog(Figure figure, QWidget* parent);

    FigureSettings settings() const;

private:
    void reload();
    QWidget* makeTabs();
    void addRange(QFormLayout& form, const QString& name, const QString& label, Unit unit,
                  std::optional<double>& lowest, std::optional<double>& highest);
    void addPresets(QFormLayout& form);
    void addSize(QFormLayout& form);
    void addTexts(QFormLayout& form);
    void addAxis(QFormLayout& form, const QString& name, const Axis& axis, AxisSettings& settings);
    QLineEdit* textEditor(const QString& name, std::string& text, const QString& usual);
    QLayout* makeButtons();
    void save(const QString& format, const QString& ending,
              std::string (FigureDrawing::*bytes)() const);
    void showPreview();

    Figure figure_;
    QLabel* preview_;
    QLabel* caption_;
    QTimer pause_;
    std::vector<std::function<void()>> reloaders_; ///< each shows its control's setting anew
};

void copyFigure(const Figure& figure, QWidget* parent);

} // namespace jointlife

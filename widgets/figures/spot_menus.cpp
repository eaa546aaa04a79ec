#include "jointlife/widgets/figures/spot_menus.h"

#include "jointlife/base/text.h"

#include <QInputDialog>
#include <QMenu>

namespace jointlife {

namespace {

void addChange(QMenu& menu, const QString& text, const FigureSettings& settings,
               const FigureEdit& edit, const std::function<void(FigureSettings&)>& change)
{
    menu.addAction(text, &menu, [=] {
        FigureSettings changed = settings;
        change(changed);
        edit(changed);
    });
}

} // namespace

void offerAnnotations(QMenu& menu, const PlotSpot& spot, const std::vector<std::string>& keys,
                      const FigureSettings& settings, const FigureEdit& edit)
{
    using enum Annotation::Form;
    if (const auto number = spot.annotation) {
        addChange(menu, QObject::tr("Remove this text"), settings, edit,
                  [place = *number](FigureSettings& changed) {
                      changed.annotations.erase(changed.annotations.begin() +
                                                static_cast<std::ptrdiff_t>(place));
                  });
        return;
    }
    const std::string curve = spot.series ? keys.at(*spot.series) : "";
    const auto offer = [&](const QString& text, const Annotation& note) {
        addChange(menu, text, settings, edit,
                  [note, parent = menu.parentWidget()](FigureSettings& changed) {
                      Annotation worded = note;
                      bool isWanted = true;
                      if (note.form == Label || note.form == Arrow) {
                          worded.text = QInputDialog::getText(parent, QObject::tr("Figure"),
                                                              QObject::tr("Its text"),
                                                              QLineEdit::Normal, {}, &isWanted)
                                            .toStdString();
                      }
                      if (isWanted && (note.form != Label || !worded.text.empty())) {
                          changed.annotations.push_back(worded);
                      }
                  });
    };
    const auto [x, y] = spot.at;
    offer(QObject::tr("Keep this read-out"), {ReadOut, "", x, y, curve});
    offer(QObject::tr("Add a label here…"), {Label, "", x, y, curve});
    offer(QObject::tr("Add an arrow to here…"), {Arrow, "", x, y, curve});
    offer(QObject::tr("Add a level limit line"), {LevelLine, "", 0.0, roundedToDigits(y, 3)});
    offer(QObject::tr("Add an upright limit line"), {UprightLine, "", roundedToDigits(x, 3)});
}

void offerProbes(QMenu& menu, std::optional<Vector3> place, const FigureSettings& settings,
                 const FigureEdit& edit)
{
    if (place) {
        addChange(
            menu, QObject::tr("Keep this read-out"), settings, edit,
            [probe = *place](FigureSettings& changed) { changed.scene.probes.push_back(probe); });
    }
    if (!settings.scene.probes.empty()) {
        addChange(menu, QObject::tr("Remove the kept read-outs"), settings, edit,
                  [](FigureSettings& changed) { changed.scene.probes.clear(); });
    }
}

} // namespace jointlife

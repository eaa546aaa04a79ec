#include "jointlife/analyses/registry.h"

#include "jointlife/analyses/bolt_vibration.h"
#include "jointlife/analyses/dfr_tables.h"
#include "jointlife/analyses/hole_rating.h"
#include "jointlife/analyses/hole_stress.h"
#include "jointlife/analyses/joint_rows.h"
#include "jointlife/analyses/joint_vibration.h"
#include "jointlife/analyses/library.h"
#include "jointlife/analyses/load_spectrum.h"
#include "jointlife/analyses/measured_history.h"
#include "jointlife/analyses/measured_response.h"
#include "jointlife/analyses/nastran_holes.h"
#include "jointlife/analyses/notch.h"
#include "jointlife/analyses/sn_curve_item.h"
#include "jointlife/analyses/spectrum.h"
#include "jointlife/analyses/ssf_tables.h"
#include "jointlife/analyses/study.h"
#include "jointlife/analyses/vibration_life.h"
#include "jointlife/model/value_text.h"
#include "jointlife/numerics/text.h"

#include <algorithm>

namespace jointlife {

const std::vector<Kind>& allKinds()
{
    static const std::vector<Kind> kinds{
        vibrationLifeKind(), jointVibrationKind(), boltVibrationKind(), rainflowKind(),
        notchKind(),         holeStressKind(),     loadTransferKind(),  ssfKind(),
        ssfBiaxialKind(),    freeBodyKind(),       ssfLifeKind(),       dfrEstimateKind(),
        dfrTestKind(),       dfrLifeKind(),        dfrFitKind(),        nastranHolesKind(),
        nastranModelKind(),  spectrumKind(),       loadSpectrumKind(),  measuredResponseKind(),
        snCurveKind(),       ssfTablesKind(),      dfrTablesKind(),     sweepKind(),
        tornadoKind(),       solveKind(),          scatterKind(),       compareKind(),
    };
    return kinds;
}

const Kind& kindCalled(std::string_view key)
{
    const auto found = std::ranges::find(allKinds(), key, &Kind::key);
    if (found == allKinds().end()) {
        std::vector<std::string> keys;
        std::ranges::transform(allKinds(), std::back_inserter(keys), &Kind::key);
        refuse("There is no kind “{}”. The kinds are: {}.", key, joined(keys, ", "));
    }
    return *found;
}

Inputs defaultInputs(const Kind& kind)
{
    Inputs inputs;
    for (const Field& field : kind.fields) {
        inputs.set(field.key, field.required ? Value() : field.initial);
    }
    return inputs;
}

Inputs starterInputs(const Kind& kind)
{
    Inputs inputs;
    for (const Field& field : kind.fields) {
        inputs.set(field.key, field.initial);
    }
    inputs.setAll(kind.starter);
    const std::string_view entry = kind.starter.text("library");
    return entry.empty() ? inputs : withLibraryEntry(kind, inputs, entry);
}

Results runKind(const Kind& kind, const Inputs& inputs, const RunContext& context)
{
    validate(kind.fields, inputs);
    Inputs cited = inputs;
    const bool isEdited = citesEditedEntry(kind, inputs);
    if (isEdited) {
        cited.set("source", fmt::format("edited from {}", inputs.text("source")));
        cited.set("mark", inputs.text("mark") == "paper" || inputs.text("mark") == "second-hand"
                              ? "user"
                              : inputs["mark"]);
    }
    Results results = kind.run(cited, context);
    if (isEdited) {
        results.caution("source", "The values have been edited since they were copied from the "
                                  "library. Give them a source of their own.");
    }
    requireNumbers(results);
    return results;
}

} // namespace jointlife

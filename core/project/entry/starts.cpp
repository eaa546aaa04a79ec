#include "jointlife/project/entry/starts.h"

#include "jointlife/analyses/registry.h"
#include "jointlife/project/editing.h"

namespace jointlife {

const std::vector<Start>& starts()
{
    static const std::vector<Start> all{
        {"A joint under flight loads",
         "Describe it once, and get every life.",
         "start-joint",
         "joint",
         {"joint", "solid-joint", "strain-life", "crack-growth", "load-transfer",
          "secondary-bending", "hole-stress", "ssf", "ssf-life", "dfr-life"}},
        {"A part on a shaker",
         "Its modes, and the life of every hole.",
         "start-shaker",
         "joint-vibration",
         {"bracket", "joint-vibration", "vibration-life", "sine-life", "shock-life", "campaign",
          "bolt-vibration", "response-spectra", "test-tailoring", "notch"}},
        {"A finite-element model",
         "Its fastener holes, or its life on a shaker.",
         "start-model",
         "nastran-holes",
         {"nastran-holes", "fe-vibration", "hole-vibration", "nastran-model", "modal-model",
          "free-body", "ssf-biaxial"}},
        {"Test or measured data",
         "Count a recorded history, and find its life.",
         "start-data",
         "rainflow",
         {"rainflow", "frequency-response", "sn-curve", "strain-life-curve", "growth-law",
          "dfr-estimate", "dfr-test", "dfr-fit", "accuracy"}},
        {"Shared data",
         "",
         nullptr,
         "",
         {"material", "psd", "sine", "pulse", "load-spectrum", "parameters", "ssf-tables",
          "dfr-tables"}}};
    return all;
}

ItemId addStart(Project& project, const Start& start)
{
    const ItemId material = addStarter(project, kindCalled("material"));
    const ItemId first = addStarterBeside(project, kindCalled(start.firstKind), material);
    if (start.firstKind ==
        "rainflow") { // a record has means, and this material has a rule for them
        project.setInput(first, "mean_correction", "curve");
    }
    return first;
}

} // namespace jointlife

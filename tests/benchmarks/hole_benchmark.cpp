#include "jointlife/analyses/registry.h"
#include "jointlife/project/editing.h"
#include "jointlife/project/evaluation.h"
#include "race.h"

namespace jointlife {
namespace {

/// One input of a hole-stress item changes, and all its results are made again: both meshes, the
/// contact, the plots and the 3D field. The baseline is the same with nothing kept from before.
/// Targets: 30 ms for a load or a fit, and 300 ms for the geometry.
void holeEdit(benchmark::State& state, const std::string& key, double value, const Inputs& plate)
{
    Project project;
    const ItemId id = addStarter(project, kindCalled("hole-stress"));
    for (const auto& [name, given] : plate.entries()) {
        project.setInput(id, name, given);
    }
    Evaluation evaluation(project);
    const auto edit = [&] {
        project.setInput(id, key, value *= 1.0001);
        evaluation = Evaluation(project, evaluation);
        return evaluation.of(id).results->value("peak_hoop_stress");
    };
    race(state, edit,
         [&] { return Evaluation(project).of(id).results->value("peak_hoop_stress"); });
}

const Inputs strip{{"moment", 1000.0}};
const Inputs widePlate{
    {"moment", 1000.0}, {"width", 240.0}, {"length", 300.0}, {"edge_distance", 300.0}};

BENCHMARK_CAPTURE(holeEdit, load, "pin_load", 1500.0, strip)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(holeEdit, clearance, "clearance", 0.05, strip)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(holeEdit, interference, "clearance", -0.005, strip)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(holeEdit, geometry, "diameter", 6.0, strip)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(holeEdit, wideLoad, "pin_load", 1500.0, widePlate)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();
BENCHMARK_CAPTURE(holeEdit, wideGeometry, "diameter", 6.0, widePlate)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

} // namespace
} // namespace jointlife

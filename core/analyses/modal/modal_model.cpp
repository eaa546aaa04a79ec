#include "jointlife/analyses/modal/modal_model.h"

#include "jointlife/analyses/kinds.h"
#include "jointlife/analyses/library.h"
#include "jointlife/analyses/materials/sn_curve.h"
#include "jointlife/analyses/nastran/model_files.h"
#include "jointlife/base/files.h"
#include "jointlife/base/text.h"
#include "jointlife/io/archive/zip_archive.h"
#include "jointlife/modal/solver_results.h"

#include <algorithm>
#include <future>
#include <numbers>
#include <numeric>

namespace jointlife {

namespace {

namespace fs = std::filesystem;

constexpr const char* modesEntry = "modes.npz";
constexpr const char* holesEntry = "holes.npz";

Schema<ModelFiles> modalModelSchema()
{
    Schema<ModelFiles> s;
    s.group("Files");
    s.text(&ModelFiles::model, "model", "Bulk data")
        .files({".bdf", ".dat", ".nas", ".blk"})
        .help("Nastran's deck of SOL 103. CalculiX needs none.");
    Schema<PathRow> path;
    path.text(&PathRow::path, "path", "File");
    s.table(&ModelFiles::results, "results", "Results", path)
        .files({".frd", ".dat", ".f06", ".op2"})
        .help("CalculiX's .frd and .dat, or Nastran's F06 or OP2 with STRESS and SPCFORCES.");
    addUnitsAndReading(s);
    return s;
}

/// What has been read, before units mean anything.
struct ModalReading {
    std::shared_ptr<const ModalResults> modes;
    std::shared_ptr<const nastran::Extract> holes{};
};

ModalResults readCalculixFiles(const nastran::Request& request, const Progress& progress)
{
    const auto withEnding = [&](const char* ending) {
        const auto given = std::ranges::find_if(request.results, [&](const std::string& path) {
            return lowered(path).ends_with(ending);
        });
        const fs::path path = given != request.results.end()
                                  ? fs::path(*given)
                                  : fs::path(request.results.front()).replace_extension(ending);
        if (given == request.results.end() && !fs::exists(path)) {
            refuse("CalculiX's modes need both its .frd and its .dat, and Nastran's need their "
                   "bulk data.");
        }
        return path;
    };
    const std::array files{withEnding(".frd"), withEnding(".dat")};
    ModalResults results = readCalculixModes(files[0], files[1], progress);
    for (const fs::path& file : files) {
        results.sources.push_back({file.string(), contentStamp(file)});
    }
    return results;
}

ModalReading readModalFiles(const ModelFiles& in, const Progress& progress)
{
    nastran::Request request = requestOf(in);
    ModalResults results;
    ModalReading reading;
    if (in.model.empty()) {
        results = blaming("results", [&] { return readCalculixFiles(request, progress); });
    } else {
        const nastran::Deck deck =
            blaming("model", [&] { return nastran::readDeck(in.model, {progress.stop}); });
        if (request.results.size() > 1) {
            refuseAt({"results"}, "Give one file of results: the F06 or the OP2.");
        }
        results = blaming(
            "results", [&] { return readNastranModes(deck, request.results.front(), progress); });
        std::ranges::copy(deck.doubts, std::back_inserter(results.doubts));
        results.notes = deck.notes;
        std::vector<fs::path> files = deck.files;
        files.emplace_back(request.results.front());
        for (const fs::path& file : files) {
            results.sources.push_back({file.string(), contentStamp(file)});
        }
        if (deck.modal.asksForBalance) {
            nastran::Request ofModes = request;
            ofModes.isOfModes = true;
            nastran::Extract holes =
                blaming("results", [&] { return nastran::extractFrom(deck, ofModes, progress); });
            makePortable(holes.request, holes.sources);
            reading.holes = std::make_shared<const nastran::Extract>(std::move(holes));
        }
    }
    makePortable(request, results.sources);
    results.request = request;
    reading.modes = std::make_shared<const ModalResults>(std::move(results));
    return reading;
}

ModalReading keptReading(const Blob& kept)
{
    const ZipReader archive(
        kept.bytes(),
        "The data that the project kept of the model is damaged. Choose the model's file again.");
    return {std::make_shared<const ModalResults>(modalResultsFromBytes(archive.read(modesEntry))),
            archive.sizeOf(holesEntry) ? std::make_shared<const nastran::Extract>(
                                             nastran::extractFromBytes(archive.read(holesEntry)))
                                       : nullptr};
}

/// The last run's, or the project's, or failing those a fresh one.
ModalReading readingFor(const ModelFiles& in, const RunContext& context)
{
    const nastran::Request request = withinFolder(requestOf(in));
    if (const auto* last = context.previous ? context.previous->productOf<SolvedModes>() : nullptr;
        last != nullptr && last->folder == folderOf(requestOf(in)) &&
        last->results->request == request) {
        return {last->results, last->holes ? last->holes->extract : nullptr};
    }
    if (const auto& kept = in.extract) {
        if (ModalReading reading = blaming("results", [&] { return keptReading(*kept); });
            reading.modes->request == request) {
            return reading;
        }
    }
    return readModalFiles(in, context.progress);
}

void keepInProject(Results& results, const ModalReading& reading)
{
    const ModalResults& modes = *reading.modes;
    if (constexpr std::size_t mostKept = 12'000'000;
        modes.modes.size() * (6 * modes.places.size() + 3 * modes.outerNodes.size()) > mostKept) {
        results.note("results", "The results are too large to keep in the project, so their files "
                                "are read whenever it is opened.");
        results.kept = [] { return Inputs{{"extract", {}}}; };
        return;
    }
    const auto pack = [reading] {
        std::vector<ArchivedFile> files{{modesEntry, toBytes(*reading.modes)}};
        if (reading.holes) {
            files.push_back({holesEntry, nastran::toBytes(*reading.holes)});
        }
        return Blob(zipped(files));
    };
    results.kept = [packed = std::async(std::launch::deferred, pack).share()] {
        return Inputs{{"extract", packed.get()}};
    };
}

ResultTable modesTableOf(const ScaledModes& model)
{
    ResultTable table{{{"mode", "Mode"},
                       {"frequency", "Frequency", Quantity::Frequency},
                       {"mass_x", "Mass x", Quantity::Mass},
                       {"mass_y", "Mass y", Quantity::Mass},
                       {"mass_z", "Mass z", Quantity::Mass}}};
    for (const NaturalMode& mode : model.results->modes) {
        const auto along = [&](std::size_t axis) {
            const double all =
                mode.effectiveMass(0) + mode.effectiveMass(1) + mode.effectiveMass(2);
            return mode.effectiveMass(axis) > 1e-9 * all
                       ? model.toKilograms() * mode.effectiveMass(axis)
                       : 0.0;
        };
        table.rows.push_back({static_cast<double>(table.rows.size() + 1), mode.frequency, along(0),
                              along(1), along(2)});
    }
    return table;
}

/// The highest ratio of peak stress to peak velocity among the first modes, in MPa for each m/s.
/// None without stresses and shapes.
std::optional<double> stressPerVelocity(const ScaledModes& model)
{
    constexpr std::size_t mostLookedAt = 10;
    const auto peakOf = [](const std::vector<float>& values) {
        return static_cast<double>(
            std::accumulate(values.begin(), values.end(), 0.0F, [](float most, float value) {
                return std::fmax(most, std::abs(value));
            }));
    };
    const ModalResults& modes = *model.results;
    std::optional<double> highest;
    for (std::size_t i = 0;
         i < std::min({modes.stresses.size(), modes.shapes.size(), mostLookedAt}); ++i) {
        const double velocity = 2e-3 * std::numbers::pi * modes.modes[i].frequency *
                                model.scale.length * peakOf(modes.shapes[i]);
        const double ratio = model.toMegapascals() * peakOf(modes.stresses[i]) / velocity;
        highest =
            std::isfinite(ratio) && ratio > 0.0 ? std::max(highest.value_or(0.0), ratio) : highest;
    }
    return highest;
}

/// A rod's stress is ρc times its velocity, which is 14 for aluminium and 40 for steel, and other
/// shapes have a few times that. Inches for mm are out by 3,700 times. The bounds are assumed.
void warnOfWrongUnits(Results& results, const ScaledModes& model)
{
    if (const auto ratio = stressPerVelocity(model); ratio && (*ratio < 1.0 || *ratio > 2e4)) {
        results.caution("units",
                        "The units look wrong, so nothing passes. The modes' stress is {:.2g} "
                        "times what an aluminium rod has at the same velocity.",
                        *ratio / 14.0);
        results.isProvisional = true;
    }
}

Results analyse(const ModelFiles& in, const RunContext& context)
{
    if (in.results.empty()) {
        refuseAt({"results"}, "Choose the results, or drop them on the window.");
    }
    const ModalReading reading = readingFor(in, context);
    SolvedModes model{{reading.modes, scaleOf(in.units)}, {}, folderOf(requestOf(in)).string()};
    const ModalResults& modes = *model.results;
    const BoundingBox box = model.bounds();
    if (modes.outerNodes.empty()) {
        refuseAt({"results"}, "The model has no shells and no solids.");
    }
    requireUnits(in, box);
    if (reading.holes) {
        model.holes = SolvedModel{reading.holes, model.scale, {}, model.folder};
        model.holes->mesh = std::make_shared<const Scene>(meshScene(*model.holes));
    }
    Results results;
    watchSources(results, in, modes.sources, "results");
    warnOfWrongUnits(results, model);
    keepInProject(results, reading);
    for (const Message& note : modes.notes) {
        results.note("results", "{}", note);
    }
    for (const Message& doubt : modes.doubts) {
        results.caution("results", "{}", doubt);
    }
    results.headline("first_frequency", "First mode", modes.modes.front().frequency,
                     Quantity::Frequency);
    results.headline("mode_count", "Modes", static_cast<double>(modes.modes.size()));
    results.headline("size", "Size", box.diagonal(), Quantity::Length);
    results.values.back().text = box.sizeIn(readableUnit(Quantity::Length, box.diagonal()));
    if (modes.totalMass > 0.0) {
        results.headline("mass", "Mass", model.toKilograms() * modes.totalMass, Quantity::Mass);
    }
    results.headline("node_count", "Nodes", static_cast<double>(modes.points.size()));
    model.modeScene = modeScene(model);
    if (model.modeScene) {
        results.show("Modes", "mode_shapes", "Mode shapes", model.modeScene);
    }
    results.show("Frequencies", "modes", "Modes, with their effective mass", modesTableOf(model));
    results.product = std::move(model);
    return results;
}

} // namespace

LinkTarget modalModelTarget()
{
    return {.kind = "modal-model", .shownKeys = {"units"}};
}

LinkTarget modelCurveTarget()
{
    LinkTarget target = curveTarget();
    target.sample = {{"library", "2024-t3-kt1"}};
    return target;
}

Kind modalModelKind()
{
    Kind kind = modalModelSchema().bind(
        {.key = "modal-model",
         .label = "Modes of a model",
         .summary = "The modes and modal stresses that CalculiX or Nastran has found.",
         .category = Category::Models},
        analyse);
    kind.starter = libraryOf(kind).front().inputs;
    return kind;
}

} // namespace jointlife

#include "jointlife/project/project_file.h"

#include "jointlife/analyses/registry.h"
#include "jointlife/base/files.h"
#include "jointlife/io/json/bulk_json.h"
#include "jointlife/io/json/figures_json.h"
#include "jointlife/io/json/inputs_json.h"
#include "jointlife/project/migration.h"
#include "jointlife/project/publishing/publication_json.h"
#include "jointlife/project/source_files.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

namespace jointlife {
namespace {

constexpr std::string_view formatName = "jointlife-project";

constexpr const char* projectEntry = "project.json";

/// Bulk data goes into `files`, or without them into the JSON.
Json itemToJson(const Item& item, const Evaluation& evaluation, std::vector<ArchivedFile>* files,
                const std::string& parent = "data/")
{
    const std::string folder = fmt::format("{}{}/", parent, item.id.number);
    const Outcome& outcome = evaluation.of(item.id);
    Inputs inputs = item.inputs;
    if (const auto results = evaluation.lastGood(item.id); results && results->kept) {
        inputs.setAll(results->kept());
    }
    Json headlines = Json::object();
    for (const ResultValue& value :
         outcome.results ? outcome.results->values : std::vector<ResultValue>()) {
        if (value.headline) {
            headlines[value.key] = numberToJson(value.value);
        }
    }
    const auto toJson = [&](std::span<const Field> fields, const Inputs& values,
                            const std::string& within) {
        return files != nullptr ? inputsToJson(fields, values, within, *files)
                                : inputsToJson(fields, values);
    };
    Json json{{"id", item.id.number},
              {"kind", item.kind->key},
              {"name", item.name},
              {"notes", item.notes},
              {"inputs", toJson(item.kind->fields, inputs, folder)},
              {"figures", figuresToJson(item.figures)},
              {"results", headlines}};
    for (const auto& [key, sample] : item.samples.entries()) {
        // Only an edited table needs its sample's rows a second time.
        json["samples"][key] = sample == item.inputs[key]
                                   ? Json(true)
                                   : toJson({findField(item.kind->fields, key), 1}, item.samples,
                                            folder + "samples/")[key];
    }
    for (const auto& pinned :
         item.baseline.project ? item.baseline.project->items() : Project::Items()) {
        json["baseline"].push_back(itemToJson(*pinned, {}, files, folder + "baseline/"));
    }
    return json;
}

ItemId idFromJson(const Json& json)
{
    constexpr int largest = 1'000'000'000;
    if (!json.is_number_integer() || json < 1 || json > largest) {
        refuse("An item's id must be a whole number from 1 to {}.", largest);
    }
    return {json.get<int>()};
}

Item itemFromJson(const Json& json, const FileByName& fileByName)
{
    requireKnownKeys(json, {"id", "kind", "name", "notes", "inputs", "figures", "results",
                            "samples", "baseline"});
    const Kind& kind = kindCalled(json.at("kind").get<std::string>());
    Item item{idFromJson(json.at("id")), &kind, json.at("name"), json.value("notes", ""),
              defaultInputs(kind)};
    try {
        item.inputs.setAll(inputsFromJson(kind.fields, json.at("inputs"), fileByName));
        const Json samples = json.value("samples", Json::object());
        for (auto sample = samples.begin(); sample != samples.end(); ++sample) {
            const Json own{{sample.key(), sample->is_boolean() ? Json() : *sample}};
            const Value rows = inputsFromJson(kind.fields, own, fileByName)[sample.key()];
            item.samples.set(sample.key(), isBlank(rows) ? item.inputs[sample.key()] : rows);
        }
    } catch (const InputError& error) {
        refuse("In “{}”: {}", item.name, error.message());
    }
    item.figures = figuresFromJson(json.value("figures", Json::object()));
    if (json.contains("baseline")) {
        Project pinned;
        for (const Json& each : json["baseline"]) {
            pinned.add(itemFromJson(each, fileByName));
        }
        item.baseline = {std::make_shared<const Project>(std::move(pinned))};
    }
    return item;
}

ProjectFile fileFromJson(const Json& json, const FileByName& fileByName)
{
    if (!json.contains("format") || json["format"] != formatName) {
        refuse("It is not a JointLife project.");
    }
    const Json& version = json.at("version");
    if (!version.is_number_integer() || version < 1) {
        refuse("It is damaged: its format version is not a whole number from 1.");
    }
    if (version > projectFormatVersion) {
        refuse("It was saved by a newer JointLife, in format {}. This one reads formats up to {}.",
               version.dump(), projectFormatVersion);
    }
    requireKnownKeys(json, {"format", "version", "saved_by", "view", "items", "report", "lesson"});
    if (!json.at("items").is_array()) {
        refuse("It is damaged: its items are not a list.");
    }
    ProjectFile file;
    for (const Json& item : json["items"]) {
        file.project.add(migrated(itemFromJson(item, fileByName), version.get<int>()));
    }
    file.project.setPublication(publicationIn(json));
    const Json view = json.value("view", Json::object());
    if (view.contains("selected") && file.project.find(idFromJson(view["selected"])) != nullptr) {
        file.view.selected = idFromJson(view["selected"]);
    }
    file.view.page = view.value("page", "");
    return file;
}

/// Copying JSON recurses, so a file of nothing but brackets would overflow the stack.
/// The parser's own callback could tell, but takes quadratic time on long tables.
void requireShallow(std::string_view text)
{
    constexpr int deepest = 32; // a project needs 9 levels
    int depth = 0;
    bool inText = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        i += inText && c == '\\' ? 1 : 0;
        inText = inText != (c == '"');
        depth += !inText && (c == '[' || c == '{') ? 1 : 0;
        depth -= !inText && (c == ']' || c == '}') ? 1 : 0;
        if (depth > deepest) {
            refuse("It is damaged: it is nested more than {} levels deep.", deepest);
        }
    }
}

std::string jsonTextOf(const ProjectFile& file, const Evaluation& evaluation,
                       std::vector<ArchivedFile>* files)
{
    Json json{{"format", formatName},
              {"version", projectFormatVersion},
              {"saved_by", fmt::format("JointLife {}", programVersion())},
              {"view", {{"page", file.view.page}}},
              {"items", Json::array()}};
    if (file.view.selected) {
        json["view"]["selected"] = file.view.selected->number;
    }
    for (const auto& item : file.project.items()) {
        json["items"].push_back(itemToJson(*item, evaluation, files));
    }
    addPublication(json, file.project.publication());
    return prettyJson(json);
}

ProjectFile parseJsonText(std::string_view text, const FileByName& fileByName)
{
    if (text.empty()) {
        refuse("It is empty.");
    }
    requireShallow(text);
    try {
        return fileFromJson(Json::parse(text), fileByName);
    } catch (const Json::exception& error) {
        const std::string_view detail = error.what(); // "[json.exception.…] the cause"
        refuse("It is damaged: {}.", detail.substr(detail.find("] ") + 2, 200));
    }
}

} // namespace

std::string_view programVersion()
{
    return JOINTLIFE_VERSION;
}

std::string projectText(const ProjectFile& file, const Evaluation& evaluation)
{
    return jsonTextOf(file, evaluation, nullptr);
}

std::string projectBytes(const ProjectFile& file, const Evaluation& evaluation)
{
    std::vector<ArchivedFile> files;
    std::string text = jsonTextOf(file, evaluation, &files);
    if (files.empty()) {
        return text;
    }
    files.insert(files.begin(), {projectEntry, std::move(text)});
    return zipped(files);
}

ProjectFile parseProject(std::string_view text)
{
    if (!isZip(text)) {
        return parseJsonText(text, [](const std::string& name) -> std::string {
            refuse("Its data file {} is missing. Open the whole .jlife file, not a part of it.",
                   name);
        });
    }
    const ZipReader archive(text, "It is damaged or cut off.");
    if (!archive.sizeOf(projectEntry)) {
        refuse("It is not a JointLife project.");
    }
    return parseJsonText(archive.read(projectEntry),
                         [&](const std::string& name) { return archive.read(name); });
}

void saveProject(const std::filesystem::path& path, const ProjectFile& file,
                 const Evaluation& evaluation)
{
    const std::filesystem::path folder = std::filesystem::absolute(path).parent_path();
    const auto portable = [&](const std::string& source) { return portablePath(source, folder); };
    writeFileAtomically(path,
                        projectBytes({withPaths(file.project, portable), file.view}, evaluation));
}

ProjectFile loadProject(const std::filesystem::path& path)
{
    // What is plainly no project is not worth its size in memory.
    std::array<char, 64> start{};
    const std::string_view head(
        start.data(), std::filesystem::is_regular_file(path) ? FileReader(path).read(start) : 0);
    const bool isLikely = isZip(head) || head.find(formatName) != std::string_view::npos;
    const std::string text = isLikely ? readLargeFile(path) : readFile(path);
    try {
        ProjectFile file = parseProject(text);
        const std::filesystem::path folder = std::filesystem::absolute(path).parent_path();
        file.project = withPaths(file.project, [&](const std::string& source) {
            return (folder / source).lexically_normal().string();
        });
        return file;
    } catch (const InputError& error) {
        refuse("Cannot open {}. {}", path.string(), error.message());
    }
}

} // namespace jointlife

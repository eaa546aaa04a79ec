#include "support/support.h"

#include "jointlife/analyses/registry.h"
#include "jointlife/base/files.h"
#include "jointlife/project/assignments.h"
#include "jointlife/project/project_file.h"

#include <algorithm>

namespace jointlife::test {

namespace fs = std::filesystem;

std::string refusalOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(accepted)";
}

fs::path sourcePath(const std::string& relative)
{
    return fs::path(JOINTLIFE_SOURCE_DIR) / relative;
}

Project exampleProject(const std::string& name)
{
    return loadProject(sourcePath("resources/examples/" + name + ".jlife")).project;
}

Scratch::Scratch()
    : before_(fs::current_path()),
      folder_(fs::temp_directory_path() /
              fmt::format("jointlife-test-{:x}", std::random_device()()))
{
    fs::create_directory(folder_);
    fs::current_path(folder_);
}

Scratch::~Scratch()
{
    std::error_code ignored;
    fs::current_path(before_, ignored);
    fs::remove_all(folder_, ignored);
}

void Scratch::write(const std::string& name, std::string_view bytes) const
{
    writeFileAtomically(path(name), bytes);
}

int fuzzTrials(int usual)
{
    const char* wanted = std::getenv("JOINTLIFE_FUZZ");
    return wanted != nullptr ? std::stoi(wanted) : usual;
}

std::string damaged(std::string bytes, std::mt19937& random)
{
    constexpr std::string_view telling = "0123456789.,;+-*=E$'\"[]{}: \t\n";
    for (auto edits = 1 + random() % 3; edits > 0 && !bytes.empty(); --edits) {
        const std::size_t at = random() % bytes.size();
        switch (random() % 6) {
        case 0:
            bytes[at] = static_cast<char>(random());
            break;
        case 1:
            bytes.erase(at, random() % 40);
            break;
        case 2:
            bytes.insert(at, bytes.substr(random() % bytes.size(), random() % 80));
            break;
        case 3:
            bytes.resize(random() % 4 == 0 ? at : bytes.size());
            break;
        default:
            bytes[at] = telling[random() % telling.size()];
        }
    }
    return bytes;
}

std::vector<std::string> words(std::string_view line)
{
    std::vector<std::string> found(1);
    bool isQuoted = false;
    for (const char c : line) {
        if (c == '\'') {
            isQuoted = !isQuoted;
        } else if (c == ' ' && !isQuoted) {
            found.emplace_back();
        } else {
            found.back() += c;
        }
    }
    std::erase(found, "");
    return found;
}

Results calc(std::string_view line)
{
    const std::vector<std::string> given = words(line);
    std::vector<Assignment> assignments;
    std::transform(given.begin() + 1, given.end(), std::back_inserter(assignments),
                   parseAssignment);
    Project project;
    const ItemId id = addDefault(project, kindCalled(given.front()));
    assign(project, id, assignments);
    const Outcome outcome = Evaluation(project).of(id);
    if (outcome.problem) {
        throw InputError(describe(*outcome.problem, project.at(id)), outcome.problem->place);
    }
    return *outcome.results;
}

double valueOf(const Results& results, std::string_view key)
{
    return results.value(key).value();
}

namespace {

const ResultTable& tableOf(const Results& results, std::string_view key)
{
    const Pane* pane = results.pane(key);
    if (pane == nullptr) {
        throw std::out_of_range("no such table");
    }
    return std::get<ResultTable>(pane->content);
}

} // namespace

ResultCell cellAt(const Results& results, std::string_view table, std::size_t row,
                  std::string_view column)
{
    const auto& columns = tableOf(results, table).columns;
    return tableOf(results, table)
        .rows.at(row)
        .at(std::ranges::find(columns, column, &ResultColumn::key) - columns.begin());
}

ResultCell cellAt(const Results& results, std::string_view table, const std::string& row,
                  std::string_view column)
{
    const auto& rows = tableOf(results, table).rows;
    const auto found = std::ranges::find(rows, row, [](const auto& cells) {
        const auto* option = std::get_if<Option>(&cells[0]);
        return option != nullptr ? option->key : std::get<std::string>(cells[0]);
    });
    return cellAt(results, table, found - rows.begin(), column);
}

Verdict verdictOf(const Results& results, std::string_view key)
{
    return results.values
        .at(std::ranges::find(results.values, key, &ResultValue::key) - results.values.begin())
        .verdict;
}

std::string warningsOf(const Results& results)
{
    std::string all;
    for (const Warning& warning : results.warnings) {
        all += warning.text + '\n';
    }
    return all;
}

} // namespace jointlife::test

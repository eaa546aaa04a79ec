#pragma once

#include "jointlife/project/evaluation.h"

#include <gmock/gmock.h>

#include <filesystem>
#include <random>

namespace jointlife::test {

using testing::HasSubstr;

/// Matches a number within a share of the expected one.
inline auto within(double expected, double share)
{
    return testing::DoubleNear(expected, share * std::abs(expected));
}

/// The message with which the work is refused; a note if it is not.
std::string refusalOf(const std::function<void()>& work);

/// A path under the project's root.
std::filesystem::path sourcePath(const std::string& relative);

/// One of resources/examples, by its name.
Project exampleProject(const std::string& name);

/// A folder that is the working directory while it lives.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    std::string path(const std::string& name) const { return folder_ / name; }
    void write(const std::string& name, std::string_view bytes) const;

private:
    std::filesystem::path before_;
    std::filesystem::path folder_;
};

/// The usual count, or JOINTLIFE_FUZZ for a longer run under the sanitizers.
int fuzzTrials(int usual);

/// With a few bytes changed, moved or cut away.
std::string damaged(std::string bytes, std::mt19937& random);

/// Cuts at blanks, except inside 'single quotes'.
std::vector<std::string> words(std::string_view line);

/// One analysis, given as on the command line: "notch kt=3 …". Refuses as the command line does.
Results calc(std::string_view line);

double valueOf(const Results& results, std::string_view key);

Verdict verdictOf(const Results& results, std::string_view key);

/// A cell of a result table, by its row's number or by the key in that row's first cell.
ResultCell cellAt(const Results& results, std::string_view table, std::size_t row,
                  std::string_view column);
ResultCell cellAt(const Results& results, std::string_view table, const std::string& row,
                  std::string_view column);

template <class Row>
double numberAt(const Results& results, std::string_view table, const Row& row,
                std::string_view column)
{
    return std::get<double>(cellAt(results, table, row, column));
}

/// All warnings as one text.
std::string warningsOf(const Results& results);

/// Checks each step's numbers against its result, as with a calculator. Returns how many it
/// checked.
int checkWorking(const Working& working);

} // namespace jointlife::test

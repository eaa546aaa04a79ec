#pragma once

#include <string>
#include <vector>

namespace jointlife {

struct Request {
    std::string subject; ///< a kind, or a project's path
    std::vector<std::string> assignments;
    std::vector<std::string> exports;
    std::string savePath;
    std::string item;
    std::string workbookPath;
    bool csv = false;
    bool json = false;
    bool working = false;
};

struct Report {
    std::string output{};
    std::vector<std::string> errors{};   ///< of items that failed while others ran
    std::vector<std::string> warnings{}; ///< that the output has no place for
};

Report calculate(const Request& request);
Report runProject(const Request& request);
Report listKinds(const Request& request);

} // namespace jointlife

#pragma once

#include <string>
#include <vector>

namespace jointlife {

struct Request {
    std::string subject; ///< a kind, or a project's path
    std::vector<std::string> assignments;
    std::vector<std::string> exports;
    std::string savePath;
    bool json = false;
    bool working = false;
};

struct Report {
    std::string output{};
    std::vector<std::string> errors{}; ///< of items that failed while others ran
};

Report calculate(const Request& request);
Report runProject(const Request& request);
Report listKinds(const Request& request);

} // namespace jointlife

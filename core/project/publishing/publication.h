#pragma once

#include "jointlife/model/plot.h"

namespace jointlife {

struct TitleBlock {
    std::string project{}; ///< blank for the file's name
    std::string part{};
    std::string number{}; ///< of the document
    std::string revision{};
    std::string author{};
    std::string checker{};
    std::string logo{}; ///< a PNG, in base64

    bool operator==(const TitleBlock&) const = default;
};

/// What a user has chosen for one item's section. The rest goes by the defaults.
struct SectionChoice {
    ItemId item{};
    std::optional<bool> isIn{};
    std::map<std::string, bool> parts{}; ///< by their keys

    bool operator==(const SectionChoice&) const = default;
};

struct ReportPlan {
    TitleBlock titleBlock{};
    std::vector<SectionChoice> sections{}; ///< in order; items that it lacks follow
    int mostRows = 24;                     ///< down one table

    bool operator==(const ReportPlan&) const = default;
};

/// A number that a step has a slider for.
struct LessonInput {
    std::string path{};               ///< as a study names it
    std::optional<double> answered{}; ///< what the answer sets it to

    bool operator==(const LessonInput&) const = default;
};

/// Each starts from the project as it stands. Its texts may hold live numbers.
struct LessonStep {
    ItemId item{};
    std::string question{};
    std::string answer{};
    std::string guessed{}; ///< the key of the item's value that the class is asked for
    std::vector<FigureLink> figures{};
    std::vector<FigureLink> answerFigures{}; ///< none if they stay the same
    std::vector<LessonInput> inputs{};

    bool operator==(const LessonStep&) const = default;
};

/// What a project holds for its readers and its audience. No result rests on it.
struct Publication {
    ReportPlan report{};
    std::vector<LessonStep> lesson{};

    bool operator==(const Publication&) const = default;
};

// An id can be given out again once a project is reopened, so nothing may go on naming a lost item.
Publication withoutItem(Publication publication, ItemId id);
FigureSettingsByPane withoutItem(FigureSettingsByPane figures, ItemId id);

/// For an item that goes into another project.
FigureSettingsByPane withoutLinks(FigureSettingsByPane figures);

} // namespace jointlife

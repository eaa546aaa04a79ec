#include "jointlife/project/sharing.h"

#include "jointlife/project/project_file.h"
#include "jointlife/project/publishing/publication.h"

namespace jointlife {

bool canBeShared(const Item& item)
{
    return item.kind->category != Category::Analyses;
}

ProjectFile sharedFile(const Item& item)
{
    ProjectFile file;
    Item alone = item;
    alone.figures = withoutLinks(item.figures);
    file.view.selected = file.project.add(std::move(alone));
    return file;
}

std::string sharedText(const Item& item)
{
    const ProjectFile file = sharedFile(item);
    return projectText(file, Evaluation(file.project));
}

std::vector<ItemId> importShared(Project& project, const std::filesystem::path& path,
                                 const Kind* only)
{
    const ProjectFile file = loadProject(path);
    std::vector<ItemId> added;
    for (const auto& item : file.project.items()) {
        if (canBeShared(*item) && (only == nullptr || item->kind == only)) {
            Item copy = *item;
            copy.id = {};
            copy.baseline = {};
            copy.figures = withoutLinks(copy.figures);
            added.push_back(project.add(std::move(copy)));
        }
    }
    if (added.empty()) {
        refuse("{} holds no {}.", path.string(),
               only != nullptr ? Message(only->key) : "spectra, curves or tables");
    }
    return added;
}

} // namespace jointlife

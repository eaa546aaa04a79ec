#include "jointlife/project/publishing/publication_json.h"

#include "jointlife/io/json/struct_json.h"

namespace jointlife {

template <>
struct JsonKeys<TitleBlock> {
    static void each(auto& s, const auto& visit)
    {
        visit("project", s.project);
        visit("part", s.part);
        visit("number", s.number);
        visit("revision", s.revision);
        visit("author", s.author);
        visit("checker", s.checker);
        visit("logo", s.logo);
    }
};

template <>
struct JsonKeys<SectionChoice> {
    static void each(auto& s, const auto& visit)
    {
        visit("item", s.item);
        visit("in", s.isIn);
        visit("parts", s.parts);
    }
};

template <>
struct JsonKeys<ReportPlan> {
    static void each(auto& s, const auto& visit)
    {
        visit("title_block", s.titleBlock);
        visit("sections", s.sections);
        visit("rows", s.mostRows);
    }
};

template <>
struct JsonKeys<LessonInput> {
    static void each(auto& s, const auto& visit)
    {
        visit("path", s.path);
        visit("answered", s.answered);
    }
};

template <>
struct JsonKeys<LessonStep> {
    static void each(auto& s, const auto& visit)
    {
        visit("item", s.item);
        visit("question", s.question);
        visit("answer", s.answer);
        visit("guessed", s.guessed);
        visit("figures", s.figures);
        visit("answer_figures", s.answerFigures);
        visit("inputs", s.inputs);
    }
};

template <>
struct JsonKeys<Publication> {
    static void each(auto& s, const auto& visit)
    {
        visit("report", s.report);
        visit("lesson", s.lesson);
    }
};

void addPublication(Json& project, const Publication& publication)
{
    project.update(settingsToJson(publication));
}

Publication publicationIn(const Json& project)
{
    Publication publication;
    readSettings(project.value("report", Json::object()), publication.report);
    readSettings(project.value("lesson", Json::array()), publication.lesson);
    if (publication.report.mostRows < 1) {
        refuse("It is damaged: its report's tables have no rows.");
    }
    return publication;
}

} // namespace jointlife

#include "jointlife/app/examples.h"

#include "jointlife/io/language.h"
#include "jointlife/widgets/qt_text.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace jointlife {
namespace {

QByteArray builtIn(const QString& name)
{
    QFile file(":/examples/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

std::vector<Example> examples()
{
    std::vector<Example> all;
    const QJsonArray index = QJsonDocument::fromJson(builtIn("index.json")).array();
    for (const QJsonValue entry : index) {
        all.push_back({entry["name"].toString(), words(entry["title"].toString().toStdString()),
                       words(entry["summary"].toString().toStdString())});
    }
    return all;
}

ProjectFile loadExample(const Example& example)
{
    ProjectFile file = parseProject(builtIn(example.name + ".jlife").toStdString());
    for (const auto& original : Project::Items(file.project.items())) {
        Item item = *original;
        const std::string name = translated(item.name);
        item.name = file.project.find(name) == nullptr ? name : item.name;
        item.notes = translated(item.notes);
        file.project.replace(std::move(item));
    }
    return file;
}

} // namespace jointlife

#include "jointlife/app/examples.h"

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
        all.push_back(
            {entry["name"].toString(), entry["title"].toString(), entry["summary"].toString()});
    }
    return all;
}

ProjectFile loadExample(const Example& example)
{
    return parseProject(builtIn(example.name + ".jlife").toStdString());
}

} // namespace jointlife

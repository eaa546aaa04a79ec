#include "jointlife/app/settings.h"

#include <QFileInfo>
#include <QSettings>

namespace jointlife {

ThemeMode savedTheme()
{
    const int saved = QSettings().value("theme").toInt();
    return static_cast<ThemeMode>(std::clamp(saved, 0, static_cast<int>(ThemeMode::Dark)));
}

void saveTheme(ThemeMode mode)
{
    QSettings().setValue("theme", static_cast<int>(mode));
}

UnitSystem savedUnitSystem()
{
    return QSettings().value("units") == "in-lbf" ? UnitSystem::Inch : UnitSystem::Metric;
}

void saveUnitSystem(UnitSystem system)
{
    QSettings().setValue("units", system == UnitSystem::Inch ? "in-lbf" : "mm-N");
}

QString savedLanguage()
{
    return QSettings().value("language").toString();
}

void saveLanguage(const QString& code)
{
    QSettings().setValue("language", code);
}

QStringList recentProjects()
{
    QStringList paths = QSettings().value("recentProjects").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentProject(const QString& path)
{
    constexpr qsizetype most = 8;
    QStringList paths = QStringList{QFileInfo(path).absoluteFilePath()} + recentProjects();
    paths.removeDuplicates();
    QSettings().setValue("recentProjects", paths.mid(0, most));
}

} // namespace jointlife

#include "jointlife/app/launch.h"

#include "jointlife/app/document/document.h"
#include "jointlife/app/report/report_files.h"
#include "jointlife/app/settings.h"
#include "jointlife/app/translation.h"
#include "jointlife/app/window/main_window.h"
#include "jointlife/app/window/workbench.h"
#include "jointlife/base/files.h"
#include "jointlife/base/system.h"
#include "jointlife/widgets/base/icons.h"
#include "jointlife/widgets/base/qt_text.h"

#include <QApplication>
#include <QCommandLineParser>

#include <algorithm>
#include <clocale>
#include <iostream>

namespace jointlife {
namespace {

constexpr int badInput = 2;

void select(MainWindow& window, const QString& name)
{
    const Project& project = window.document().project();
    const Item* item = project.find(name.toStdString());
    if (item == nullptr) {
        QStringList names;
        for (const auto& each : project.items()) {
            names << qs(each->name);
        }
        refuse("There is no item “{}”. The items are: {}.", name.toStdString(),
               names.join("; ").toStdString());
    }
    window.workbench().select(item->id);
}

void writeScreenshot(MainWindow& window, const QString& path)
{
    for (int pass = 0; pass < 5; ++pass) { // each lets layouts and queued plots take one more step
        QCoreApplication::processEvents();
    }
    writeFileAtomically(path.toStdString(), pngOf(window.grab().toImage()));
}

bool writesFiles(const QCommandLineParser& options)
{
    return options.isSet("screenshot") || options.isSet("figures") || options.isSet("report");
}

int writeFiles(MainWindow& window, const QCommandLineParser& options)
{
    window.workbench().waitForResults();
    const Reported reported{window.document().project(), window.workbench().evaluation(),
                            window.document().title()};
    if (reported.project.items().empty() && (options.isSet("figures") || options.isSet("report"))) {
        refuse("--figures and --report need a project with items in it.");
    }
    if (options.isSet("screenshot")) {
        writeScreenshot(window, options.value("screenshot"));
    }
    if (options.isSet("report")) {
        writeReport(reported, options.value("report"));
    }
    const QStringList omissions =
        options.isSet("figures") ? writeFigures(reported, options.value("figures")) : QStringList();
    for (const QString& omission : omissions) {
        std::cerr << "jointlife: " << omission.toStdString() << '\n';
    }
    const bool isWhole = options.isSet("screenshot") ||
                         std::ranges::all_of(reported.project.items(), [&](const auto& item) {
                             return reported.evaluation.of(item->id).results != nullptr;
                         });
    if (!isWhole) {
        refuse("Some items have no result. “jointlife-cli run” says why.");
    }
    return omissions.isEmpty() ? 0 : badInput;
}

void applyDisplayOptions(const QCommandLineParser& options)
{
    applyLanguage(options.isSet("language") ? options.value("language") : savedLanguage());
    const QString units = options.value("units");
    if (!units.isEmpty() && units != "mm-N" && units != "in-lbf") {
        refuse("--units takes mm-N or in-lbf, not “{}”.", units.toStdString());
    }
    const UnitSystem given = units == "in-lbf" ? UnitSystem::Inch : UnitSystem::Metric;
    setUnitSystem(units.isEmpty() ? savedUnitSystem() : given);
}

int run(const QCommandLineParser& options)
{
    applyDisplayOptions(options);
    const bool isBatch = writesFiles(options);
    MainWindow window;
    if (!isBatch) {
        window.restoreLayout();
    }
    window.setVisible(!isBatch || options.isSet("screenshot"));
    const bool isRecovered = !isBatch && window.offerRecovery();
    if (const QString path = options.positionalArguments().value(0);
        !path.isEmpty() && !isRecovered) {
        if (isBatch) {
            window.document().open(path);
        } else {
            window.openProject(path);
        }
    }
    if (options.isSet("select")) {
        select(window, options.value("select"));
    }
    if (options.isSet("page")) {
        window.workbench().setPage(options.value("page").toStdString());
    }
    if (!isBatch) {
        return QApplication::exec();
    }
    return writeFiles(window, options);
}

} // namespace

void prepareApplication()
{
    // Qt has taken the user's locale, in which C libraries would read and write decimal commas.
    std::setlocale(LC_NUMERIC, "C");
    QApplication::setOrganizationName("JointLife");
    QApplication::setApplicationName("JointLife");
    QApplication::setApplicationVersion(qs(programVersion()));
    QIcon windowIcon;
    for (const int size : {16, 32, 64, 128}) {
        windowIcon.addPixmap(icon("jointlife").pixmap(size));
    }
    QApplication::setWindowIcon(windowIcon);
    QApplication::setDesktopFileName("jointlife");
    applyTheme(savedTheme());
}

int launch(int argc, char** argv)
{
    os::startProgram(argc, argv);
    const bool isHeadless = !os::hasDisplay() && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
    if (isHeadless) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    } else if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") &&
               !qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "xcb"); // VTK 9.1 loads OpenGL through X11, on Wayland too
    }
    const QApplication application(argc, argv);
    prepareApplication();

    QCommandLineParser options;
    options.setApplicationDescription("The fatigue life of fastened joints.");
    options.addPositionalArgument("project", "A .jlife file to open.", "[project]");
    options.addOptions(
        {{"select", "Show the item with this name.", "name"},
         {"page", "Open the tab with this title.", "title"},
         {"language", "en or zh_CN, for this run.", "code"},
         {"units", "Show numbers in mm-N or in-lbf, for this run.", "system"},
         {"figures", "Write every figure into a folder, and exit.", "folder"},
         {"report", "Write the calculation report as .pdf, .docx or .html, and exit.", "file"},
         {"screenshot", "Wait for the results, save a picture of the window, and exit.", "png"}});
    options.addHelpOption();
    options.addVersionOption();
    try {
        if (!options.parse(QApplication::arguments())) {
            refuse("{}", options.errorText().toStdString());
        }
        options.process(application);
        if (options.positionalArguments().size() > 1) {
            refuse("Only one project can be opened at a time.");
        }
        if (isHeadless && !writesFiles(options)) {
            refuse("There is no display to open a window on. jointlife-cli needs none.");
        }
        return run(options);
    } catch (const InputError& error) {
        std::cerr << "jointlife: " << error.what() << '\n';
        return badInput;
    }
}

} // namespace jointlife

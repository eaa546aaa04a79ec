#include "jointlife/app/launch.h"

#include "jointlife/app/document.h"
#include "jointlife/app/main_window.h"
#include "jointlife/app/settings.h"
#include "jointlife/app/workbench.h"
#include "jointlife/io/files.h"
#include "jointlife/widgets/icons.h"
#include "jointlife/widgets/qt_text.h"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>

#include <iostream>

namespace jointlife {
namespace {

constexpr int badInput = 2;

bool hasDisplay()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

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
    while (!window.workbench().isSettled()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    for (int pass = 0; pass < 5; ++pass) { // each lets layouts and queued plots take one more step
        QCoreApplication::processEvents();
    }
    QBuffer png;
    png.open(QIODevice::WriteOnly);
    window.grab().save(&png, "PNG");
    writeFileAtomically(path.toStdString(), png.data().toStdString());
}

int run(const QCommandLineParser& options)
{
    const bool isScreenshot = options.isSet("screenshot");
    MainWindow window;
    if (!isScreenshot) {
        window.restoreLayout();
    }
    window.show();
    if (const QString path = options.positionalArguments().value(0); !path.isEmpty()) {
        if (isScreenshot) {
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
    if (!isScreenshot) {
        return QApplication::exec();
    }
    writeScreenshot(window, options.value("screenshot"));
    return 0;
}

} // namespace

void prepareApplication()
{
    QApplication::setOrganizationName("JointLife");
    QApplication::setApplicationName("JointLife");
    QApplication::setApplicationVersion(qs(programVersion()));
    QIcon windowIcon;
    for (const int size : {16, 32, 64, 128}) {
        windowIcon.addPixmap(icon("jointlife").pixmap(size));
    }
    QApplication::setWindowIcon(windowIcon);
    applyTheme(savedTheme());
}

int launch(int argc, char** argv)
{
    const bool isHeadless = !hasDisplay();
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
        if (isHeadless && !options.isSet("screenshot")) {
            refuse("There is no display to open a window on. jointlife-cli needs none.");
        }
        return run(options);
    } catch (const InputError& error) {
        std::cerr << "jointlife: " << error.what() << '\n';
        return badInput;
    }
}

} // namespace jointlife

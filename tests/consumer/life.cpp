#include <jointlife/project/project_file.h>

#include <iostream>

int main(int /*count*/, char** arguments)
{
    const jointlife::Project project = jointlife::loadProject(arguments[1]).project;
    const jointlife::Outcome first =
        jointlife::Evaluation(project).of(project.find(arguments[2])->id);
    std::cout << first.results->values.front().shown() << '\n';
}

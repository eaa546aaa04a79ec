#include "jointlife/cli/command_line.h"

#include <iostream>

int main(int argc, char** argv)
{
    return jointlife::runCommandLine({argv + 1, argv + argc}, std::cout, std::cerr);
}

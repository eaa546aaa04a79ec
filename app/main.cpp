#include "jointlife/app/launch.h"

int main(int argc, char** argv)
{
    return jointlife::launch(argc, argv);
}

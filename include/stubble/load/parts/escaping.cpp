// One of the sources of stubble::runtime. Its files share most of what they include.

#include <stubble/load/run/escapers.cpp>

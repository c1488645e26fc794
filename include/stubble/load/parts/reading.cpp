// One of the sources of stubble::runtime. Its files share most of what they include.

#include <stubble/load/run/compare.cpp>
#include <stubble/load/run/printer.cpp>
#include <stubble/load/run/values.cpp>
#include <stubble/load/schema/arena.cpp>

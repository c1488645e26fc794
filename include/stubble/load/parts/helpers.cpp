// One of the sources of stubble::runtime. Its files share most of what they include.

#include <stubble/load/helpers/arithmetic.cpp>
#include <stubble/load/helpers/numbers.cpp>
#include <stubble/load/helpers/text.cpp>

// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/link/arguments.cpp>
#include <stubble/load/link/builtin_calls.cpp>
#include <stubble/load/link/expressions.cpp>
#include <stubble/load/link/names.cpp>
#include <stubble/load/link/user_calls.cpp>
// NOLINTEND(*-suspicious-include)

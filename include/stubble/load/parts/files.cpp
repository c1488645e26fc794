// One of the sources of stubble::runtime. Its files share most of what they include.

// NOLINTBEGIN(*-suspicious-include)
#include <stubble/load/files/replaced_files.cpp>
#include <stubble/load/files/template_folder.cpp>
#include <stubble/load/replaceable.cpp>
#include <stubble/load/runtime.cpp>
// NOLINTEND(*-suspicious-include)

#pragma once

// What a reporter (see check/mistake.hpp) is written with.

#include <stubble/platform/compiler.hpp>

// A template's warning is shown whatever the program does about deprecated functions. It stays a
// warning under -Werror too, since a released program must still build. `stubble::strict` makes it
// an error.
#ifdef STUBBLE_PORTABLE
#define STUBBLE_BEGIN_REPORTER
#define STUBBLE_END_REPORTER
#elif defined(STUBBLE_ON_CLANG)
#define STUBBLE_BEGIN_REPORTER                                                                     \
    _Pragma("clang diagnostic push")                                                               \
    _Pragma("clang diagnostic warning \"-Wdeprecated-declarations\"")                              \
    _Pragma("clang diagnostic ignored \"-Wunknown-warning-option\"")                               \
    _Pragma("clang diagnostic ignored \"-Wc++26-extensions\"")
#define STUBBLE_END_REPORTER _Pragma("clang diagnostic pop")
#else
#define STUBBLE_BEGIN_REPORTER                                                                     \
    _Pragma("GCC diagnostic push")                                                                 \
    _Pragma("GCC diagnostic warning \"-Wdeprecated-declarations\"")
#define STUBBLE_END_REPORTER _Pragma("GCC diagnostic pop")
#endif

// `STUBBLE_HERE()` constructs the reporter's template parameter of that name. g++ would blame the
// definition of a macro, so there it is none. clang blames the use of a macro, and needs one: it
// leaves the sentence out when it warns of a constructor. Where it can, it shows an error through
// the computed message of a `static_assert`, which is not cut into pieces.
#ifdef STUBBLE_ON_CLANG
#if __cpp_static_assert >= 202306L && !defined(STUBBLE_PORTABLE)
#define STUBBLE_REFUSE static_assert(false, STUBBLE_HERE::message)
#else
#define STUBBLE_REFUSE                                                                             \
    STUBBLE_HERE {}
#endif
#define STUBBLE_HERE()                                                                             \
    if constexpr (STUBBLE_HERE::is_error)                                                          \
        STUBBLE_REFUSE;                                                                            \
    else                                                                                           \
        STUBBLE_HERE::warn()
#endif

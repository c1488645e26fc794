#pragma once

// Which compiler this is, and its attributes and pragmas under names of our own. With
// STUBBLE_PORTABLE, each name in this folder stands for standard C++20.

#if __cplusplus < 202002L && !(defined(_MSVC_LANG) && _MSVC_LANG >= 202002L)
#error "Stubble needs C++20: compile with -std=c++20 or later."
#endif

// It cannot deduce a string that is a template argument, and takes all memory to say so.
#if defined(__NVCC__) && defined(__CUDACC__) && !defined(STUBBLE_PORTABLE)
#error "nvcc cannot compile Stubble: render in a .cpp file, and call that from the .cu file."
#endif

// Other compilers say that they are g++ too.
#if defined(__clang__) && defined(__GNUC__)
#define STUBBLE_ON_CLANG 1
#elif defined(__GNUC__) && !defined(__EDG__) && !defined(__INTEL_COMPILER) && !defined(__NVCOMPILER)
#define STUBBLE_ON_GCC 1
#elif !defined(STUBBLE_PORTABLE)
#define STUBBLE_PORTABLE 1
#endif

// The renderer is many small functions that must melt into one. Debug builds keep them apart.
#if defined(__OPTIMIZE__) && !defined(STUBBLE_PORTABLE)
#define STUBBLE_INLINE __attribute__((always_inline))
#else
#define STUBBLE_INLINE
#endif

#ifdef STUBBLE_PORTABLE
#define STUBBLE_NOINLINE
#define STUBBLE_COLD
#define STUBBLE_INLINE_CALLEES
#else
#define STUBBLE_NOINLINE __attribute__((noinline))
#define STUBBLE_COLD __attribute__((cold))
#define STUBBLE_INLINE_CALLEES __attribute__((flatten))
#endif

// Declares an object of which only the address is used. To clang 16, a union is no literal type
// unless all its members are.
#ifdef STUBBLE_PORTABLE
#define STUBBLE_NEVER_DESTROYED inline const
#elif defined(STUBBLE_ON_CLANG)
#define STUBBLE_NEVER_DESTROYED [[clang::no_destroy]] inline const
#else
#define STUBBLE_NEVER_DESTROYED inline constexpr
#endif

// Around a friend that one template declares and another may define, which g++ takes for a mistake.
// `-Wpragmas` is for the versions that lack the last warning.
#ifdef STUBBLE_ON_GCC
#define STUBBLE_BEGIN_LATE_FRIEND                                                                  \
    _Pragma("GCC diagnostic push")                                                                 \
    _Pragma("GCC diagnostic ignored \"-Wnon-template-friend\"")                                    \
    _Pragma("GCC diagnostic ignored \"-Wunused-function\"")                                        \
    _Pragma("GCC diagnostic ignored \"-Wpragmas\"")                                                \
    _Pragma("GCC diagnostic ignored \"-Wsfinae-incomplete\"")
#define STUBBLE_END_LATE_FRIEND _Pragma("GCC diagnostic pop")
#else
#define STUBBLE_BEGIN_LATE_FRIEND
#define STUBBLE_END_LATE_FRIEND
#endif

#if defined(__SANITIZE_ADDRESS__) && !defined(STUBBLE_PORTABLE)
#define STUBBLE_UNDER_ASAN 1
#elif defined(__has_feature) && !defined(STUBBLE_PORTABLE)
#if __has_feature(address_sanitizer)
#define STUBBLE_UNDER_ASAN 1
#endif
#endif

// An unknown compiler may rewrite floating-point arithmetic without saying so.
#if defined(__FAST_MATH__) || !(defined(STUBBLE_ON_GCC) || defined(STUBBLE_ON_CLANG))
#define STUBBLE_LOOSE_MATH 1
#endif

namespace stubble::detail::inline platform {

#ifdef STUBBLE_ON_CLANG
inline constexpr bool is_clang = true;
#else
inline constexpr bool is_clang = false;
#endif

} // namespace stubble::detail::inline platform

#pragma once

#if __cplusplus < 202002L
#error "Stubble needs C++20: compile with -std=c++20 or later."
#endif

// The renderer is many small functions that must melt into one. Debug builds keep them apart.
#ifdef __OPTIMIZE__
#define STUBBLE_INLINE __attribute__((always_inline))
#else
#define STUBBLE_INLINE
#endif

#define STUBBLE_NOINLINE __attribute__((noinline))

#ifdef __SANITIZE_ADDRESS__
#define STUBBLE_UNDER_ASAN 1
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define STUBBLE_UNDER_ASAN 1
#endif
#endif

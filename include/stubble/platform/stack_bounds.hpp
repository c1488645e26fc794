#pragma once

#include <stubble/platform/compiler.hpp>

#include <cstddef>
#include <cstdint>

#ifndef STUBBLE_PORTABLE
#ifdef __APPLE__
#define STUBBLE_ASKS_MACOS_FOR_STACK 1
#include <pthread.h>
// Before 2.34, glibc would make every user link its thread library.
#elif defined(__linux__) && defined(_GNU_SOURCE) && (!defined(__GLIBC__) || __GLIBC_MINOR__ >= 34)
#define STUBBLE_ASKS_LINUX_FOR_STACK 1
#include <pthread.h>
#elif defined(_WIN64)
#define STUBBLE_ASKS_WINDOWS_FOR_STACK 1
#endif
#endif

namespace stubble::detail::inline platform {

#ifdef STUBBLE_ASKS_WINDOWS_FOR_STACK
// As <windows.h> has it, whose macros no user should get from us.
extern "C" void GetCurrentThreadStackLimits(unsigned long long* low, unsigned long long* high);
#endif

struct address_range {
    std::uintptr_t low = 0;
    std::uintptr_t size = 0;

    bool holds(std::uintptr_t address) const { return address - low < size; }
};

/// Empty where the system does not tell.
inline address_range stack_of_this_thread() {
    void* low = nullptr;
    std::size_t size = 0;
#ifdef STUBBLE_ASKS_MACOS_FOR_STACK
    size = pthread_get_stacksize_np(pthread_self());
    low = static_cast<char*>(pthread_get_stackaddr_np(pthread_self())) - size;
#elif defined(STUBBLE_ASKS_LINUX_FOR_STACK)
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return {};
    pthread_attr_getstack(&attributes, &low, &size);
    pthread_attr_destroy(&attributes);
#elif defined(STUBBLE_ASKS_WINDOWS_FOR_STACK)
    unsigned long long ends[2] = {};
    GetCurrentThreadStackLimits(&ends[0], &ends[1]);
    // The guard pages lie within these ends, and to throw takes more stack here.
    constexpr std::size_t unusable = std::size_t{64} * 1024;
    low = reinterpret_cast<void*>(ends[0] + unusable);
    size = ends[1] - ends[0] > unusable ? ends[1] - ends[0] - unusable : 0;
#endif
    return {reinterpret_cast<std::uintptr_t>(low), size};
}

} // namespace stubble::detail::inline platform

#pragma once

// A compiled template keeps its temporaries on the stack, since it knows their types. A loaded one
// keeps them here, and frees them in the same order: when the tag that made them is done.

#include <stubble/platform/builtins.hpp>

#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <string_view>
#include <type_traits>

namespace stubble::detail::loading {

class arena {
    struct chunk;
    struct cleanup;

public:
    /// How much has been allocated.
    struct mark {
        chunk* last_chunk = nullptr;
        cleanup* last_cleanup = nullptr;
        char* top = nullptr;
        char* end = nullptr;
    };

    /// It uses up `first` before it asks the heap, and takes at most `most` bytes from there.
    explicit arena(std::size_t most, std::span<char> first = {});
    arena(const arena&) = delete;
    arena& operator=(const arena&) = delete;
    ~arena();

    const mark& here() const { return now_; }

    /// Destroys and frees all that was made since `earlier`.
    void release(const mark& earlier) {
        if (now_.last_chunk != earlier.last_chunk || now_.last_cleanup != earlier.last_cleanup)
            unwind(earlier);
        now_.top = earlier.top;
    }

    void* allocate(std::size_t size, std::size_t alignment) {
        const std::size_t padding =
            (0 - reinterpret_cast<std::uintptr_t>(now_.top)) & (alignment - 1);
        const auto left = static_cast<std::size_t>(now_.end - now_.top);
        if (size >= left || padding > left - size) [[unlikely]]
            return allocate_anew(size, alignment);
        char* const start = now_.top + padding;
        now_.top = start + size;
        return start;
    }

    std::string_view copy(std::string_view text);

    /// Keeps what `make()` returns, which need not be movable.
    template <class Make, class T = std::remove_cv_t<std::invoke_result_t<const Make&>>>
    T& keep(const Make& make) {
        if constexpr (std::is_trivially_destructible_v<T>) {
            return *::new (allocate(sizeof(T), alignof(T))) T(make());
        } else {
            // Allocated first, so that nothing can fail between making the object and noting it.
            cleanup* const note = prepare_cleanup();
            T* const object = ::new (allocate(sizeof(T), alignof(T))) T(make());
            add_cleanup(note, object, [](void* kept) { static_cast<T*>(kept)->~T(); });
            return *object;
        }
    }

    /// `count` objects that are value-initialised, and need no destructor.
    template <class T>
        requires std::is_trivially_destructible_v<T>
    std::span<T> make_array(std::size_t count) {
        T* const first = static_cast<T*>(allocate(count * sizeof(T[1]), alignof(T)));
        for (std::size_t index = 0; index != count; ++index)
            ::new (static_cast<void*>(first + index)) T();
        return {first, count};
    }

private:
    void* allocate_anew(std::size_t size, std::size_t alignment);
    cleanup* prepare_cleanup();
    void add_cleanup(cleanup* note, void* object, void (*destroy)(void*));
    void grow(std::size_t size);
    void unwind(const mark& earlier);

    mark now_;
    /// Kept for the next round of a loop, which is likely to need it again.
    chunk* spare_ = nullptr;
    std::size_t room_;
};

/// Frees, at the end of its scope, what was made during it.
class arena_scope {
public:
    explicit arena_scope(arena& memory) : memory_(memory), start_(memory.here()) {}
    arena_scope(const arena_scope&) = delete;
    arena_scope& operator=(const arena_scope&) = delete;
    ~arena_scope() { release(); }

    void release() const { memory_.release(start_); }

private:
    arena& memory_;
    arena::mark start_;
};

} // namespace stubble::detail::loading

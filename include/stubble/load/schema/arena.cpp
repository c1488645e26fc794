#include <stubble/base/copy.hpp>
#include <stubble/base/render_error.hpp>
#include <stubble/load/schema/arena.hpp>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <new>
#include <utility>

namespace stubble::detail::loading {

namespace {

#ifdef STUBBLE_UNDER_ASAN
/// Each object gets memory of its own, so that a use after its release is reported.
constexpr std::size_t usual_chunk_size = 0;
#else
constexpr std::size_t usual_chunk_size = std::size_t{16} * 1024;
#endif

} // namespace

/// Its memory follows it.
struct arena::chunk {
    chunk* earlier;
    std::size_t size;
};

struct arena::cleanup {
    cleanup* earlier;
    void* object;
    void (*destroy)(void*);
};

arena::arena(std::size_t most, std::span<char> first) : room_(most) {
    if (usual_chunk_size != 0)
        now_ = {nullptr, nullptr, first.data(), first.data() + first.size()};
}

arena::~arena() {
    unwind({});
    ::operator delete(spare_);
}

void* arena::allocate_anew(std::size_t size, std::size_t alignment) {
    grow(size + alignment);
    return allocate(size, alignment);
}

std::string_view arena::copy(std::string_view text) {
    char* const kept = static_cast<char*>(allocate(text.size(), 1));
    copy_text(kept, text);
    return {kept, text.size()};
}

arena::cleanup* arena::prepare_cleanup() {
    return ::new (allocate(sizeof(cleanup), alignof(cleanup))) cleanup{};
}

void arena::add_cleanup(cleanup* note, void* object, void (*destroy)(void*)) {
    *note = {now_.last_cleanup, object, destroy};
    now_.last_cleanup = note;
}

void arena::grow(std::size_t size) {
    size = std::max(size, usual_chunk_size);
    if (size > room_)
        raise_error("stubble: the values of this render take more memory than max_text_size");
    void* const memory = size == usual_chunk_size && spare_ != nullptr
                             ? std::exchange(spare_, nullptr)
                             : ::operator new(sizeof(chunk) + size);
    room_ -= size;
    now_.last_chunk = ::new (memory) chunk{now_.last_chunk, size};
    now_.top = static_cast<char*>(memory) + sizeof(chunk);
    now_.end = now_.top + size;
}

void arena::unwind(const mark& earlier) {
    while (now_.last_cleanup != earlier.last_cleanup) {
        const cleanup* const note = std::exchange(now_.last_cleanup, now_.last_cleanup->earlier);
        note->destroy(note->object);
    }
    while (now_.last_chunk != earlier.last_chunk) {
        chunk* const freed = std::exchange(now_.last_chunk, now_.last_chunk->earlier);
        room_ += freed->size;
        ::operator delete(freed->size == usual_chunk_size ? std::exchange(spare_, freed) : freed);
    }
    now_ = earlier;
}

} // namespace stubble::detail::loading

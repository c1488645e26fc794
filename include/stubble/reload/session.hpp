#pragma once

// Defines reload/runtime.hpp. Within a session, a thread sees one edition of each file: text from
// two editions, each safe by itself, could put a value in a context that was never checked.

#include <stubble/output/buffer.hpp>
#include <stubble/reload/runtime.hpp>
#include <stubble/reload/watched_file.hpp>
#include <stubble/render/text_source.hpp>
#include <stubble/syntax/tree.hpp>

#include <forward_list>
#include <memory>
#include <mutex>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace stubble::detail::reload {

/// The open sessions are counted, and the first does not own the others, since fibers may end in
/// any order.
struct held_editions {
    unsigned sessions = 0;
    std::vector<std::pair<const built_file*, std::shared_ptr<const edition>>> editions;
};

inline thread_local held_editions* held = nullptr;

inline watched_file& watch(const built_file& file) {
    struct registry {
        std::mutex mutex;
        std::forward_list<std::pair<const built_file*, watched_file>> files;
    };
    // Never destroyed: a thread may still render while the program ends.
    static auto* const all = new registry;
    const std::scoped_lock lock(all->mutex);
    for (auto& [seen, watched] : all->files)
        if (seen == &file)
            return watched;
    return all->files
        .emplace_front(std::piecewise_construct, std::tuple(&file),
                       std::tuple(file.input, file.path()))
        .second;
}

/// A session must be open.
inline const edition& edition_of(const built_file& file) {
    for (const auto& [seen, text] : held->editions)
        if (seen == &file)
            return *text;
    return *held->editions.emplace_back(&file, watch(file).latest()).second;
}

template <class T>
runtime<T>::session::session() {
    if (held == nullptr)
        held = new held_editions;
    ++held->sessions;
}

template <class T>
runtime<T>::session::~session() {
    if (--held->sessions == 0)
        delete std::exchange(held, nullptr);
}

template <class T>
void runtime<T>::require_usable(const built_file& file) {
    edition_of(file).table();
}

template <class T>
void runtime<T>::require_same_contexts(const built_file& file, const escaped_range& range) {
    edition_of(file).require_same_contexts(range);
}

template <class T>
void runtime<T>::require_same_entry(const built_file& file, const escaped_range& range,
                                    unsigned tag) {
    edition_of(file).require_same_entry(range, tag);
}

template <class T>
void runtime<T>::require_same_body(const built_file& file, unsigned tag) {
    edition_of(file).require_same_body(tag);
}

template <class T>
void runtime<T>::require_same_literal(const built_file& file, syntax::term_id id) {
    edition_of(file).require_same_literal(id);
}

template <class T>
std::string_view runtime<T>::literal(const built_file& file, syntax::term_id id) {
    return edition_of(file).table().literal(id);
}

template <class T>
void runtime<T>::write_before(const built_file& file, unsigned tag, writer& out,
                              const text_style& style) {
    const edition& now = edition_of(file);
    now.write(now.table().before(tag), out, style);
}

template <class T>
void runtime<T>::write_closing(const built_file& file, unsigned first, writer& out,
                               const text_style& style) {
    const edition& now = edition_of(file);
    now.write(now.table().closing(first), out, style);
}

template <class T>
render::tag_shape runtime<T>::shape(const built_file& file, unsigned tag) {
    const edition& now = edition_of(file);
    return render::shape_in(now.file().input().text.data(), now.tag(tag), now.table().twin_of(tag));
}

template <class T>
text_position runtime<T>::position(const built_file& file, unsigned tag) {
    const edition& now = edition_of(file);
    return locate(now.file().input().text.data(), now.tag(tag).tag_offset, true);
}

} // namespace stubble::detail::reload

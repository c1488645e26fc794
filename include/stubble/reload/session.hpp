#pragma once

#include <stubble/reload/edition.hpp>
#include <stubble/reload/watched_file.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace stubble::detail::reload {

/// While one lives, this thread sees the same edition of each file. Text from two editions, each
/// safe by itself, could put a value in a context that was never checked.
class session {
public:
    session() {
        if (current == nullptr)
            current = new held;
        ++current->users;
    }

    session(const session&) = delete;
    session& operator=(const session&) = delete;

    ~session() {
        if (--current->users == 0)
            delete std::exchange(current, nullptr);
    }

    /// A session must be open.
    static const edition& edition_of(watched_file& file) {
        for (const auto& [seen, text] : current->editions)
            if (seen == &file)
                return *text;
        return *current->editions.emplace_back(&file, file.latest()).second;
    }

private:
    /// Counted rather than owned by the first session, since fibers may end in any order.
    struct held {
        unsigned users = 0;
        std::vector<std::pair<const watched_file*, std::shared_ptr<const edition>>> editions;
    };

    static inline thread_local held* current = nullptr;
};

} // namespace stubble::detail::reload

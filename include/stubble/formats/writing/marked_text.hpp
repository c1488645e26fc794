#pragma once

#include <stubble/output/text_buffer.hpp>
#include <stubble/output/words.hpp>
#include <stubble/printing/escaper.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::formats {

/// Text that knows which of its bytes the template wrote, and which are values not escaped yet.
class marked_text {
public:
    constexpr marked_text() = default;
    constexpr marked_text(const marked_text& other) {
        chars_(other.chars_);
        kinds_(other.kinds_);
    }
    marked_text& operator=(const marked_text&) = delete;
    constexpr ~marked_text() = default;

    constexpr void add(value_class kind, std::string_view text) {
        chars_(text);
        char* at = kinds_.room_for(text.size());
        for (const char* const end = at + text.size(); at != end; ++at)
            *at = static_cast<char>(kind);
        kinds_.end_at(at);
    }

    constexpr void clear() {
        chars_.clear();
        kinds_.clear();
    }

    constexpr std::string_view chars() const { return chars_; }
    constexpr std::size_t size() const { return chars().size(); }

    constexpr value_class kind_at(std::size_t at) const {
        return static_cast<value_class>(kinds_.view()[at]);
    }

    constexpr bool is_value(std::size_t at) const { return kind_at(at) != value_class::raw; }

    /// The bytes from `at` on that are of one class, up to `end` at most.
    constexpr std::string_view run_at(std::size_t at, std::size_t end) const {
        const char* const kinds = kinds_.view().data();
        std::size_t stop = at == end ? at : at + 1;
        while (end - stop >= 8 && load_word(kinds + stop) == load_word(kinds + stop - 1))
            stop += 8;
        while (stop != end && kinds[stop] == kinds[at])
            ++stop;
        return chars().substr(at, stop - at);
    }

    /// Calls `use(kind, run, offset)` with each run between `at` and `end`.
    template <class Use>
    constexpr void for_each_run(std::size_t at, std::size_t end, const Use& use) const {
        for (std::string_view run; at != end; at += run.size())
            use(kind_at(at), run = run_at(at, end), at);
    }

    constexpr bool has_value(std::size_t at, std::size_t end) const {
        return at != end && (is_value(at) || at + run_at(at, end).size() != end);
    }

private:
    text_buffer chars_;
    text_buffer kinds_;
};

} // namespace stubble::detail::formats

#pragma once

namespace stubble::detail::analysis {

/// All the ways in which the text so far can be read. A *reading* is the state of a format's
/// parser. Readings part at a block or a value, and meet again when they are equal.
template <class Reading, unsigned Most>
struct reading_set {
    static constexpr unsigned most = Most;

    unsigned count = 1;
    bool overflowed = false;
    Reading each[Most] = {};

    constexpr const Reading* begin() const { return each; }
    constexpr const Reading* end() const { return each + count; }

    constexpr bool has(const Reading& one) const {
        for (unsigned index = 0; index != count; ++index)
            if (each[index] == one)
                return true;
        return false;
    }

    constexpr bool has_all(const reading_set& part) const {
        for (unsigned index = 0; index != part.count; ++index)
            if (!has(part.each[index]))
                return false;
        return true;
    }

    constexpr void add(const Reading& other) {
        if (has(other))
            return;
        if (count == Most)
            overflowed = true;
        else
            each[count++] = other;
    }

    /// Only `count` readings are copied: the compiler's evaluator is slow.
    constexpr void assign(const reading_set& other) {
        count = other.count;
        overflowed = other.overflowed;
        for (unsigned index = 0; index != count; ++index)
            each[index] = other.each[index];
    }
};

} // namespace stubble::detail::analysis

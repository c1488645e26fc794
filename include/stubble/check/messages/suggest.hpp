#pragma once

#include <stubble/base/ascii.hpp>
#include <stubble/base/diagnostic.hpp>
#include <stubble/base/name_table.hpp>

#include <cstddef>

#include <string_view>

namespace stubble::detail::check {

/// Insertions, deletions, replacements and swaps of neighbours; letter case aside.
constexpr std::size_t edit_distance(std::string_view left, std::string_view right) {
    constexpr std::size_t longest = 48;
    if (left.size() > longest || right.size() > longest)
        return longest;
    std::size_t rows[3][longest + 1] = {};
    for (std::size_t j = 0; j <= right.size(); ++j)
        rows[0][j] = j;
    for (std::size_t i = 1; i <= left.size(); ++i) {
        std::size_t* const row = rows[i % 3];
        const std::size_t* const above = rows[(i + 2) % 3];
        const char letter = to_lower(left[i - 1]);
        row[0] = i;
        for (std::size_t j = 1; j <= right.size(); ++j) {
            std::size_t best = above[j - 1] + (letter == to_lower(right[j - 1]) ? 0 : 1);
            best = above[j] + 1 < best ? above[j] + 1 : best;
            best = row[j - 1] + 1 < best ? row[j - 1] + 1 : best;
            if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1] &&
                rows[(i + 1) % 3][j - 2] + 1 < best)
                best = rows[(i + 1) % 3][j - 2] + 1;
            row[j] = best;
        }
    }
    return rows[left.size() % 3][right.size()];
}

/// Empty if no name is close enough to be what was meant.
constexpr std::string_view closest_name(std::string_view wrong, const std::string_view* names,
                                        std::size_t count) {
    std::string_view closest;
    std::size_t bound = (wrong.size() < 2   ? 0
                         : wrong.size() < 5 ? 1
                         : wrong.size() < 9 ? 2
                                            : 3) +
                        1;
    for (std::size_t index = 0; index != count; ++index) {
        const std::string_view name = names[index];
        if (name.size() >= wrong.size() + bound || wrong.size() >= name.size() + bound)
            continue;
        if (const std::size_t distance = edit_distance(wrong, name); distance < bound) {
            closest = name;
            bound = distance;
        }
    }
    return closest;
}

constexpr void list_names(message_writer& message, const std::string_view* names,
                          std::size_t count) {
    for (std::size_t index = 0; index != count; ++index) {
        if (find_name(names, index, names[index]) != index)
            continue;
        message.add(index == 0 ? "" : ", ");
        if (!message.has_room_for(names[index].size() + 8)) {
            message.add("...");
            return;
        }
        message.add("#", {names[index]});
    }
}

/// Names the closest of `candidates`; failing that, gives `listed` after `intro`, or says
/// `if_none`.
constexpr void suggest(message_writer& message, std::string_view wrong, name_span candidates,
                       name_span listed, std::string_view intro, std::string_view if_none) {
    const std::string_view closest = closest_name(wrong, candidates.data(), candidates.size());
    if (!closest.empty())
        message.add("; did you mean #?", {closest});
    else if (listed.empty())
        message.add(if_none.empty() ? "" : "; %", {if_none});
    else
        list_names(message.add("; % ", {intro}), listed.data(), listed.size());
}

constexpr void suggest(message_writer& message, std::string_view wrong, name_span candidates,
                       std::string_view intro, std::string_view if_none) {
    check::suggest(message, wrong, candidates, candidates, intro, if_none);
}

} // namespace stubble::detail::check

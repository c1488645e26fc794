// The helpers that look at a member of each element.

#include "helper_contest.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace bench {

struct spare_part {
    std::string bin;
    int stock;
};
BOOST_DESCRIBE_STRUCT(spare_part, (), (bin, stock))

/// 5 to 30 parts, in 8 bins.
struct shelf {
    static constexpr std::size_t likely_size = 160;

    std::vector<spare_part> parts;

    static shelf make(random_bits& random) {
        shelf made{std::vector<spare_part>(from_to(random, 5, 30))};
        for (spare_part& part : made.parts)
            part = {"bin-" + std::to_string(random() % 8), static_cast<int>(random() % 1000)};
        return made;
    }
};
BOOST_DESCRIBE_STRUCT(shelf, (), (parts))

static void enter_selections() {
    enter_on_rows<shelf, "{{#each (where parts 'bin' 'bin-3')}}{{stock}}{{/each}}">(
        "where", [](std::string& out, const shelf& row) {
            for (const spare_part& part : row.parts)
                if (part.bin == std::string_view("bin-3"))
                    append_number(out, part.stock);
        });
    enter_on_rows<shelf, "{{$join (pluck parts 'stock') ''}}">(
        "pluck", [](std::string& out, const shelf& row) {
            for (const spare_part& part : row.parts)
                append_number(out, part.stock);
        });
    enter_on_rows<shelf, "{{#each (sorted parts 'stock')}}{{bin}}{{/each}}">(
        "sorted_by", [](std::string& out, const shelf& row) {
            std::vector<const spare_part*> order;
            order.reserve(row.parts.size());
            for (const spare_part& part : row.parts)
                order.push_back(&part);
            // Equal parts stay in their order, as they lie in one array.
            std::ranges::sort(order, {},
                              [](const spare_part* part) { return std::pair(part->stock, part); });
            for (const spare_part* part : order)
                out.append(part->bin);
        });
}

void enter_list_helpers() {
    enter_selections();
    enter_on_rows<shelf, "{{#each (unique parts 'bin')}}{{bin}}{{/each}}">(
        "unique", [](std::string& out, const shelf& row) {
            std::unordered_set<std::string_view> seen;
            for (const spare_part& part : row.parts)
                if (seen.insert(part.bin).second)
                    out.append(part.bin);
        });
    enter_on_rows<
        shelf, "{{#each (group_by parts 'bin')}}{{key}}{{#each items}}{{stock}}{{/each}}{{/each}}">(
        "group_by", [](std::string& out, const shelf& row) {
            std::unordered_map<std::string_view, std::size_t> places;
            std::vector<std::vector<const spare_part*>> groups;
            for (const spare_part& part : row.parts) {
                const auto [place, is_new] = places.try_emplace(part.bin, groups.size());
                (is_new ? groups.emplace_back() : groups[place->second]).push_back(&part);
            }
            for (const auto& group : groups) {
                out.append(group.front()->bin);
                for (const spare_part* part : group)
                    append_number(out, part->stock);
            }
        });
}

} // namespace bench

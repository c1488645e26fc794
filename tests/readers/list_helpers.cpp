// Reads a JSON list of lists of parts, and prints what the list helpers make of each. The script
// test_list_helpers.py has the same lines for Jinja2.

#include <stubble/nlohmann_json.hpp>

#include <iostream>
#include <string>
#include <vector>

struct Maker {
    std::string name;
};

struct Part {
    int id;
    std::string bin;
    int stock;
    Maker maker;
};

int main() {
    constexpr auto page = STUBBLE(
        "{{#each (sorted this 'maker.name')}}{{id}},{{/each}}|{{#each (where this 'bin' "
        "'a')}}{{id}},{{/each}}|"
        "{{#each (where this 'stock')}}{{id}},{{/each}}|{{$join (pluck this 'stock')}}|{{$join "
        "(unique (pluck this 'bin'))}}|"
        "{{#each (sorted (group_by this 'bin') 'key')}}{{key}}={{$sum items 'stock'}};{{/each}}|"
        "{{#each this as p if p.stock > 1}}{{@index}}:{{p.id}}{{#if "
        "!@last}},{{/if}}{{else}}none{{/each}}\n");
    for (const nlohmann::json& list : nlohmann::json::parse(std::cin)) {
        std::vector<Part> parts;
        for (const nlohmann::json& part : list)
            parts.push_back({part["id"], part["bin"], part["stock"], {part["maker"]["name"]}});
        page.render_to(std::cout, parts);
    }
}

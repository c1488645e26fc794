// Usage: formats KIND   Reads values that end in NUL, and writes a document for each, which ends in
// NUL too. It writes `refused` where the render fails. The kinds `read_yaml` and `read_toml`
// instead read documents with yaml-cpp and toml++, and write their member `v`.

#include <stubble/stubble.hpp>

#include <toml++/toml.h>
#include <yaml-cpp/yaml.h>

#include <functional>
#include <iostream>
#include <map>
#include <string>
#include <vector>

namespace {

namespace escape = stubble::escape;

using nested = std::map<std::string, std::vector<std::map<std::string, std::string>>>;

nested nest(const std::string& value) {
    return {{value, {{{"a", value}, {"b", "x"}}, {}}}, {"none of them", {}}};
}

const std::map<std::string, std::function<std::string(const std::string&)>> kinds = {
    {"yaml", STUBBLE("v: {{this}}\nnext: 1\n").with(escape::yaml)},
    {"yaml_flow", STUBBLE("\\{v: {{this}}, next: 1}\n").with(escape::yaml)},
    {"yaml_double", STUBBLE("v: \"{{this}}\"\nnext: 1\n").with(escape::yaml)},
    {"yaml_single", STUBBLE("v: '{{this}}'\nnext: 1\n").with(escape::yaml)},
    {"yaml_part", STUBBLE("v: a{{this}}z\nnext: 1\n").with(escape::yaml)},
    {"yaml_block", STUBBLE("v: |-\n  a{{this}}z\nnext: 1\n").with(escape::yaml)},
    {"yaml_value",
     [](const std::string& value) {
         return STUBBLE("v:\n  {{$yaml this}}\nnext: 1\n")(nest(value));
     }},
    {"json_value",
     [](const std::string& value) { return STUBBLE("{{$to_json this 2}}")(nest(value)); }},
    {"toml", STUBBLE("v = {{this}}\nnext = 1\n").with(escape::toml)},
    {"toml_basic", STUBBLE("v = \"{{this}}\"\nnext = 1\n").with(escape::toml)},
    {"toml_long", STUBBLE("v = \"\"\"{{this}}\"\"\"\nnext = 1\n").with(escape::toml)},
    {"toml_literal", STUBBLE("v = '{{this}}'\nnext = 1\n").with(escape::toml)},
    {"c_string", STUBBLE("\"{{this}}1\"").with(escape::c_string)},
    {"markdown", STUBBLE("{{this}}\n").with(escape::markdown)},
    {"latex", STUBBLE("{{this}}").with(escape::latex)},
    {"read_yaml", [](const std::string& text) { return YAML::Load(text)["v"].as<std::string>(); }},
    {"read_toml",
     [](const std::string& text) {
         return toml::parse(text)["v"].value_or(std::string("no text"));
     }},
};

} // namespace

int main(int argc, char** argv) {
    const auto& make = kinds.at(argc > 1 ? argv[1] : "");
    for (std::string value; std::getline(std::cin, value, '\0'); std::cout << '\0') {
        try {
            std::cout << make(value);
        } catch (const stubble::render_error&) {
            std::cout << "refused";
        }
    }
}

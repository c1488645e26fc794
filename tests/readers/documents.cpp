// Usage: documents KIND   Reads values that end in NUL, and writes a document that holds them.
#include <stubble/stubble.hpp>

#include <iostream>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace {

namespace escape = stubble::escape;

/// Uses `v` in every place where contextual escaping lets text stand.
constexpr auto page = STUBBLE(R"html(<!DOCTYPE html><meta charset="utf-8"><title>{{v}}</title>
<p id="text" title="{{v}}" lang='{{v}}'>{{v}}</p><textarea>
{{v}}</textarea><svg><title>{{v}}</title><a href="{{v}}"></a></svg>
<a href="{{v}}">a</a><a HREF=' {{v}}'>b</a><a id="query" href="/s?q={{v}}#{{v}}">c</a>
<a href="{{head}}{{tail}}">d</a><a href="{{head}}:{{tail}}">e</a><a href="{{#each parts}}{{this}}{{/each}}">f</a>
<form action="{{v}}"><button formaction="{{v}}">g</button></form><iframe src="{{v}}"></iframe>
<p id="handler" onclick="window.clicked = {{$json v}}"></p><script>window.value = {{$json v}};</script>
<input id={{none}} value="{{v}}" {{#if v}}checked{{/if}}>)html");

template <class Escape>
void write_page(const Escape& chosen, std::string_view value) {
    using stubble::field;
    const std::vector parts{value.substr(0, value.starts_with("java") ? 4 : 0),
                            value.substr(value.starts_with("java") ? 4 : 0)};
    page.with(chosen).render_to(std::cout,
                                stubble::fields(field<"v">(value), field<"head">(parts[0]),
                                                field<"tail">(parts[1]), field<"parts">(parts),
                                                field<"none">(nullptr)));
}

} // namespace

int main(int argc, char** argv) {
    const std::string_view kind = argc > 1 ? argv[1] : "";
    std::vector<std::string> values;
    std::map<std::string, std::vector<std::string>> nested;
    for (std::string value; std::getline(std::cin, value, '\0');) {
        values.push_back(value);
        nested[value] = {value};
    }

    if (kind == "json")
        STUBBLE(R"([{{#each this}}"{{this}}"{{#if !@last}},{{/if}}{{/each}}])")
            .with(escape::json)
            .render_to(std::cout, values);
    else if (kind == "json_value")
        STUBBLE("{{$json this}}").render_to(std::cout, nested);
    else if (kind == "csv")
        STUBBLE("{{#each this}}{{this}},{{$sub 0 @index}}\r\n{{/each}}")
            .with(escape::csv)
            .render_to(std::cout, values);
    else if (kind == "xml")
        STUBBLE("<all>{{#each this}}<one a='{{this}}'>{{this}}</one>{{/each}}</all>")
            .with(escape::xml)
            .render_to(std::cout, values);
    else if (kind == "url")
        STUBBLE("{{#each this}}q={{this}}&{{/each}}")
            .with(escape::url)
            .render_to(std::cout, values);
    else if (kind == "shell")
        STUBBLE("printf '%s\\0'{{#each this}} {{this}}{{/each}}")
            .with(escape::shell)
            .render_to(std::cout, values);
    else if (kind == "page")
        write_page(escape::contextual_html, values.at(0));
    else if (kind == "unescaped_page")
        write_page(escape::none, values.at(0));
    else
        return 2;
}

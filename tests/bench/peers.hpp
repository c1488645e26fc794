#pragma once

#include "baseline.hpp"

#include <boost/describe.hpp>
#include <boost/mp11/algorithm.hpp>
#include <ctemplate/template.h>
#include <kainjow/mustache.hpp>
#ifdef BENCH_HAS_INJA
#include <inja/inja.hpp>
#endif

#include <memory>
#include <string>
#include <string_view>
#include <type_traits>

// The run-time engines. Their templates are parsed, and their data is copied and its numbers turned
// to text, before the timing starts.
namespace bench {

template <class Record, class Use>
void for_each_member(const Record& record, const Use& use) {
    boost::mp11::mp_for_each<
        boost::describe::describe_members<Record, boost::describe::mod_public>>(
        [&](auto member) { use(member.name, record.*member.pointer); });
}

template <class T>
concept scalar = std::is_arithmetic_v<T> || std::is_same_v<T, std::string>;

template <scalar T>
std::string text_of(const T& value) {
    if constexpr (std::is_arithmetic_v<T>) {
        std::string text;
        append_number(text, value);
        return text;
    } else {
        return value;
    }
}

template <class T>
kainjow::mustache::data to_kainjow(const T& value) {
    using kainjow::mustache::data;
    if constexpr (std::is_same_v<T, bool>) {
        return data(value);
    } else if constexpr (scalar<T>) {
        return data(text_of(value));
    } else if constexpr (boost::describe::has_describe_members<T>::value) {
        data record;
        for_each_member(value, [&](const char* name, const auto& member) {
            record.set(name, to_kainjow(member));
        });
        return record;
    } else {
        data list(data::type::list);
        for (const auto& element : value)
            list.push_back(to_kainjow(element));
        return list;
    }
}

template <class Page>
auto with_kainjow(const Page& page) {
    static const auto parsed =
        std::make_shared<kainjow::mustache::mustache>(std::string(Page::mustache));
    // Its own escaper writes &apos;.
    parsed->set_custom_escape([](const std::string& text) {
        std::string out;
        append_escaped(out, text);
        return out;
    });
    return [data = to_kainjow(page)] { return parsed->render(data); };
}

/// An element that has no name of its own is called `item`.
template <class T>
void fill(ctemplate::TemplateDictionary& dictionary, const char* name, const T& value) {
    if constexpr (std::is_same_v<T, bool>) {
        if (value)
            dictionary.ShowSection(name);
    } else if constexpr (scalar<T>) {
        dictionary.SetValue(name, text_of(value));
    } else if constexpr (boost::describe::has_describe_members<T>::value) {
        for_each_member(
            value, [&](const char* key, const auto& member) { fill(dictionary, key, member); });
    } else {
        for (const auto& element : value)
            fill(*dictionary.AddSectionDictionary(name), "item", element);
    }
}

template <class Page>
auto with_ctemplate(const Page& page, const std::string& key) {
    ctemplate::StringToTemplateCache(key, std::string(Page::ctemplate), ctemplate::DO_NOT_STRIP);
    auto dictionary = std::make_shared<ctemplate::TemplateDictionary>(key);
    fill(*dictionary, "", page);
    return [key, dictionary] {
        std::string out;
        ctemplate::ExpandTemplate(key, ctemplate::DO_NOT_STRIP, dictionary.get(), &out);
        return out;
    };
}

#ifdef BENCH_HAS_INJA
template <class T>
nlohmann::json to_inja(const T& value) {
    nlohmann::json made;
    if constexpr (std::is_same_v<T, bool>)
        made = value;
    else if constexpr (scalar<T>)
        made = text_of(value);
    else if constexpr (boost::describe::has_describe_members<T>::value)
        for_each_member(
            value, [&](const char* name, const auto& member) { made[name] = to_inja(member); });
    else
        for (const auto& element : value)
            made.push_back(to_inja(element));
    return made;
}

/// Version 3.3 does not escape, so the templates call `e`.
template <class Page>
auto with_inja(const Page& page) {
    static inja::Environment environment = [] {
        inja::Environment made;
        made.add_callback("e", 1, [](const inja::Arguments& arguments) {
            std::string out;
            append_escaped(out, arguments[0]->get_ref<const std::string&>());
            return out;
        });
        return made;
    }();
    static const inja::Template parsed = environment.parse(std::string(Page::inja));
    return [data = to_inja(page)] { return environment.render(parsed, data); };
}
#endif

} // namespace bench

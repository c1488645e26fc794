#pragma once

// Makes each compiled template of a program render through the other back end, as if one of its
// files had been replaced. So all tests and examples that were written for the one judge the other.

#include <stubble/stubble.hpp>

#include <stubble/load/error_text.hpp>
#include <stubble/load/replaceable.hpp>

#define STUBBLE_TEST_LOADED

namespace test {

/// Raises a `render_error` if the page cannot be loaded.
void render_loaded(const stubble::detail::loading::built_page& page,
                   const stubble::detail::option_set_base& options, const void* data,
                   stubble::detail::writer& out);

/// Each error and warning, on a line of its own.
std::string mistakes_when_loaded(const stubble::detail::loading::built_page& page);

template <class Data, class Template, class Opened = stubble::detail::opened<Template>>
std::string mistakes_when_loaded(const Template&) {
    return mistakes_when_loaded(
        stubble::detail::loading::built_page_of<typename Opened::source, typename Opened::options,
                                                std::remove_const_t<Data>>);
}

template <class Data, class Template>
std::string mistakes_when_compiled(const Template&) {
    using namespace stubble::detail;
    using compiled = page<typename opened<Template>::source, typename opened<Template>::options,
                          std::remove_const_t<Data>>;
    return loading::join_messages(diagnostics_of<typename compiled::errors>) + '\n' +
           loading::join_messages(diagnostics_of<typename compiled::warnings>);
}

} // namespace test

namespace stubble::detail::inline api {

template <class... Parts>
    requires true
inline constexpr bool may_be_replaced<resolve::reach<Parts...>> = true;

template <class Source, class Set, class Data>
    requires true
struct replaced<page<Source, Set, Data>> {
    static char* render(writer out, const page<Source, Set, Data>& given) {
        test::render_loaded(loading::built_page_of<Source, Set, Data>, given.set,
                            loading::address_of(given.data), out);
        return out.at;
    }
};

} // namespace stubble::detail::inline api

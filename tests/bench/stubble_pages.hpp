#pragma once

#include <stubble/stubble.hpp>

#include <string>
#include <type_traits>

namespace bench {

struct receipt;

/// The page through the first language that it is written in, with HTML escaping unless it is text.
template <class Page>
std::string render(const Page& page) {
    if constexpr (std::is_same_v<Page, receipt>)
        return Page::in_stubble(page);
    else if constexpr (requires { Page::in_mustache; })
        return Page::in_mustache(page);
    else
        return Page::in_stubble.with(stubble::escape::html)(page);
}

} // namespace bench

#pragma once

// What test_agreement.py calls for each template that it has generated.

#include "load/varied.hpp"

#include <stubble/load.hpp>

#include <iostream>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace varied {

std::string outcome(const auto& page, const auto& data) {
    try {
        return page(data);
    } catch (const stubble::render_error& error) {
        return std::string("render_error: ") + error.what();
    }
}

inline void report(std::string_view text, std::string_view compiled, std::string_view loaded) {
    if (compiled != loaded)
        std::cout << "\nDIFFERENT: " << text << "\ncompiled: " << compiled
                  << "\nloaded:   " << loaded << '\n';
}

/// Prints each difference between the back ends, and then whether the template was accepted.
template <stubble::fixed_string Text, stubble::dialect Language, class Data, class... Options>
void compare(const std::vector<Data>& all, const Options&... options) {
    using namespace stubble::detail;
    using source = ast::source_of<Text, Language>;
    const auto compiled = basic_template<source>().with(options...);
    const stubble::load_result<Data> loaded =
        stubble::try_load<Data, Language>(Text.view(), options...);
    report(Text.view(), loading::join_messages(compiled.template check_all<Data>()),
           loading::join_messages(loaded.errors()));
    if constexpr (stubble::renderable<decltype(compiled), Data>)
        for (const Data& data : all)
            if (loaded)
                report(Text.view(), varied::outcome(compiled, data),
                       varied::outcome(loaded.value(), data));
    std::cout << (loaded ? "accepted\n" : "refused\n");
}

} // namespace varied

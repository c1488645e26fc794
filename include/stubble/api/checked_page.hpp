#pragma once

#include <stubble/base/types.hpp>
#include <stubble/bind/scope.hpp>
#include <stubble/check/find_errors.hpp>
#include <stubble/check/report.hpp>
#include <stubble/model/stack_guard.hpp>
#include <stubble/options/option_set.hpp>
#include <stubble/output/buffer.hpp>
#include <stubble/platform/builtins.hpp>
#include <stubble/resolve/page.hpp>

#include <type_traits>

namespace stubble::detail::inline api {

/// A template with its options, and the data to render.
template <class Source, class Set, class Data>
struct page {
    using resolved = resolve::resolved_page<Source, Set, Data>;
    /// `void` if there is none.
    using error = check::first_error<check::errors_among<typename resolved::found>>;

    using warnings = mp::mp_copy_if<typename resolved::found, check::is_warning>;

    const Set& set;
    const Data& data;

    /// All sinks share this one function.
    constexpr char* operator()(char* at, buffer& to) const {
        writer out{at, to};
        if constexpr (std::is_void_v<error>) {
            model::guard_stack(); // a helper or printer may render too
            const unsigned depth = options::max_depth_of(set);
            page_state state{&set, nullptr, model::assumed_stack_end(depth)};
            if constexpr (requires { requires escaper_of<Set>::has_state; })
                state.escaper = &options::chosen_escaper(set);
            typename resolved::program::mode::escaping::watcher watcher(to);
            const Data* const root = STUBBLE_ADDRESS_OF(data);
            resolved::program::step::run(
                out,
                root_scope<Data>{{{&state, nullptr, depth}, root}, {root, 0, nullptr, false}, {}});
            return watcher.finish(out.at);
        }
        return out.at;
    }
};

} // namespace stubble::detail::inline api

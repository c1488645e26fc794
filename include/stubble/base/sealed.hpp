#pragma once

// An unqualified call such as `follow(page)` also looks in the namespaces of its arguments' types,
// of their bases and of their template arguments. So every type that reaches the user's code stands
// in `sealed`, which has no functions, and a user's function is never ambiguous with one of ours.
//
// A type whose template arguments are the engine's is a member of a template, and no template
// itself, because the lookup does not go on to the arguments of an enclosing class.

#include <stubble/platform/compiler.hpp>

#include <string_view>

namespace stubble::detail {
namespace sealed {

template <class Function>
struct sealing {
    struct function {
        Function& inner;

        template <class T = std::string_view>
        STUBBLE_INLINE constexpr void operator()(const T& value) const {
            inner(value);
        }
    };
};

/// Calls a `Function` of ours, as the `out` of a printer and its like.
template <class Function>
using sealed_function = typename sealing<Function>::function;

} // namespace sealed

// Unlike `inline`, this does not take part in that lookup.
using namespace sealed;

} // namespace stubble::detail

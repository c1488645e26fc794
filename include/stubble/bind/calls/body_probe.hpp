#pragma once

#include <stubble/ast/node.hpp>
#include <stubble/base/sealed.hpp>
#include <stubble/model/type_spelling.hpp>

#include <string>
#include <string_view>
#include <type_traits>

// Only a block helper knows what it renders its body against. To check the body, the helper is
// instantiated, though never run, with a probe for a body. Each call of the probe leaves the type
// of its data in the next free record, by defining a friend function.
namespace stubble::detail::inline bind {

STUBBLE_BEGIN_LATE_FRIEND
template <class Probe, unsigned Number>
struct call_record {
    friend auto stubble_noted_data(call_record);
};

template <class Probe, unsigned Number, class Data>
struct write_record {
    using result = std::string;

    friend auto stubble_noted_data(call_record<Probe, Number>) { return types<Data>{}; }
};
STUBBLE_END_LATE_FRIEND

/// The compiler remembers each answer, so each question needs an `Asker` of its own.
template <class Probe, unsigned Number, class Asker>
concept is_recorded = requires(Asker* asker) {
    stubble_noted_data((static_cast<void>(asker), call_record<Probe, Number>{}));
};

template <class Probe, class Asker, unsigned Number = 0>
auto recorded_calls() {
    if constexpr (is_recorded<Probe, Number, Asker>)
        return mp::mp_append<decltype(stubble_noted_data(call_record<Probe, Number>{})),
                             decltype(bind::recorded_calls<Probe, Asker, Number + 1>())>{};
    else
        return types<>{};
}

/// The data of `body()`.
struct same_scope {};

template <class Probe, class Data>
using noting_call = typename write_record<
    Probe, mp::mp_size<decltype(bind::recorded_calls<Probe, types<Data>>())>::value, Data>::result;

template <class Unit, unsigned Index>
struct source_reader {};

/// Whether a helper has named `body.source` of this block.
template <class Unit, unsigned Index, class Asker>
concept is_source_read = is_recorded<source_reader<Unit, Index>, 0, Asker>;

template <class Unit, unsigned Index>
constexpr const char* read_source() {
    static_assert(sizeof(write_record<source_reader<Unit, Index>, 0, void>) != 0);
    return Unit::text;
}

/// Under this name, the calls of `body.otherwise` are recorded.
template <class Probe>
struct else_probe {};

} // namespace stubble::detail::inline bind

namespace stubble::detail::sealed {

/// What the real body and its probe share.
template <class Unit, unsigned Index>
struct body_source {
    static constexpr syntax::slice where = Unit::tree.nodes[Index].body;

    static constexpr bool has_otherwise =
        Unit::tree.nodes[Index].body_end != Unit::tree.nodes[Index].end;

    /// The block's text as it is written.
    static constexpr fixed_string<where.size> source =
        detail::make_fixed_string<where.size>(bind::read_source<Unit, Index>() + where.offset);
};

/// `Identity` tells apart the calls of one block in different places.
template <class Unit, unsigned Index, class... Identity>
struct probing {
    struct body : body_source<Unit, Index> {
        using unit = Unit;
        static constexpr unsigned index = Index;

        template <class Data = same_scope>
        constexpr noting_call<body, Data> operator()() const {
            return {};
        }

        template <class Data>
        constexpr noting_call<body, Data> operator()(const Data&) const {
            return {};
        }

        template <class Data = same_scope>
        constexpr noting_call<else_probe<body>, Data> otherwise() const {
            return {};
        }

        template <class Data>
        constexpr noting_call<else_probe<body>, Data> otherwise(const Data&) const {
            return {};
        }
    };
};

template <class Unit, unsigned Index, class... Identity>
using body_probe = typename probing<Unit, Index, Identity...>::body;

} // namespace stubble::detail::sealed

namespace stubble::detail::inline bind {

/// Like `std::declval`, but it may be named where the compiler tries constant evaluation.
template <class T>
T&& never_evaluated() {
    STUBBLE_UNREACHABLE();
}

/// A declared return type lets `decltype` skip the helper's body. A braced initialiser does not,
/// for a constexpr function, which every lambda is if it can be.
template <class Function, class... Arguments>
inline constexpr bool is_instantiated =
    sizeof(int{(static_cast<void>(
                    bind::never_evaluated<Function&>()(bind::never_evaluated<Arguments>()...)),
                0)}) != 0;

template <class Function>
inline constexpr bool is_lambda = [] {
    const std::string_view name = model::spelling_of<Function>();
    return contains(name, "<lambda") || contains(name, "(lambda");
}();

/// The types of data that `Function` rendered `Probe` against, once it is `Instantiated`.
template <class Probe, class Function, bool Instantiated>
using probed_data =
    decltype(bind::recorded_calls<Probe, types<Function, std::bool_constant<Instantiated>>>());

} // namespace stubble::detail::inline bind

#pragma once

// Mustache's and Beardy's `{{#name}}`, which does what the kind of its value says.

#include <stubble/resolve/block.hpp>
#include <stubble/resolve/tags/block_helper.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

template <class Site, class Lambda>
auto lambda_case() {
    using callee = generic_callee<const Lambda, 0, probe_at<Site, Lambda>>;
    using result = typename callee::template result<>;
    if constexpr (std::is_same_v<result, mismatch>) {
        return block_case<render::skip, error_at<Site, errors::not_a_lambda>>{};
    } else {
        using block = called_block<Site, Lambda, types<result>, callee::instantiate(types<>{})>;
        return block_case<render::call_lambda<callee, block>,
                          mp::mp_push_back<typename block::notes,
                                           note_at<compiled_call<callee, types<types<>>>, Site>>>{};
    }
}

template <class T, class Site>
concept is_section_lambda = of_kind<T, kind::opaque> &&
                            (requires { &T::operator(); } || accepts<const T, probe_at<Site, T>&>);

template <class Site, class Bodies>
struct section_block {
    using innermost = typename Site::scope::value_type;

    template <class Opening, class Value>
    using if_true = once_case<Site, Bodies, Opening, Value, typename Site::rules>;

    template <class Value, class Held>
    static auto choose() {
        constexpr bool is_boolean = of_kind<Held, kind::boolean>;
        if constexpr (of_kind<Held, kind::null>)
            return skip_case{};
        else if constexpr (is_sequence<Held>)
            return loop_case<Site, Bodies, Held>{};
        else if constexpr (Site::rules::scalar_is_list_of_one)
            return if_true<render::enter_as_list, Value>{};
        else if constexpr (is_dynamic_value<Value> && std::is_same_v<Value, innermost>)
            return if_true<render::enter_like_loop<is_boolean>, Value>{};
        else if constexpr (is_boolean && is_dynamic_value<Value> && is_scalar<innermost>)
            return if_true<render::enter_beneath, Value>{};
        else if constexpr (is_boolean && !is_dynamic_value<Value>)
            return if_true<render::stay, Value>{};
        else if constexpr (!is_section_lambda<Held, Site>)
            return if_true<render::enter_value, Value>{};
        else if constexpr (Site::mode::seeks_slot)
            return skip_case{};
        else
            return resolve::lambda_case<Site, Held>();
    }
};

template <class Site, class Subject = bound_subject<Site, list_use::walk>>
using resolved_section =
    resolved_block<Site, Subject, section_block<Site, bodies_at<Site, Subject>>,
                   resolved_as<render::nothing>>;

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::section, Unit, Index>, Mode, Scope>
    : resolved_section<site<Unit, Index, Mode, Scope>> {};

} // namespace stubble::detail::resolve

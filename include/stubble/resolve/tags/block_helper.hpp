#pragma once

// Blocks whose body a function of the user's renders: block helpers, and Mustache's lambdas.

#include <stubble/ast/node.hpp>
#include <stubble/base/types.hpp>
#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/bind/errors.hpp>
#include <stubble/render/helper_body.hpp>
#include <stubble/resolve/printing.hpp>
#include <stubble/resolve/site.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// Has `type`, which is `Program`, and stops the build if that has an error. check/ defines it.
template <class Program>
struct checked_late;

template <class Site, class Function>
using probe_at = body_probe<typename Site::unit, Site::index, typename Site::environment,
                            typename Site::scope, Function>;

template <class Callee, class... Combinations>
constexpr bool instantiate_calls(types<Combinations...>) {
    return (Callee::instantiate(Combinations{}) && ...);
}

/// The body in each scope that `Function` renders it in, and then its `Results`.
template <class Site, class Function, class Results, bool IsInstantiated>
struct called_block {
    using unit = typename Site::unit;
    static constexpr unsigned index = Site::index;
    using bodies = typename Site::mode::escaping::template bodies<index>;
    static constexpr bool defers_indentation =
        Site::mode::is_indented && unit::rules::heeds_indent_partials;

    template <class Data>
    using scope_for = std::conditional_t<std::is_same_v<Data, same_scope>, typename Site::scope,
                                         entered<typename Site::scope, Data>>;

    using probed = probed_data<probe_at<Site, Function>, Function, IsInstantiated>;
    /// The probe cannot see into a function that is not constexpr and declares its return type.
    static constexpr bool is_opaque = mp::mp_empty<probed>::value && !is_lambda<Function>;
    using scopes = merged<
        mp::mp_transform<scope_for, std::conditional_t<mp::mp_empty<probed>::value && !is_opaque,
                                                       types<same_scope>, probed>>>;

    using else_scopes = merged<mp::mp_transform<
        scope_for, probed_data<else_probe<probe_at<Site, Function>>, Function, IsInstantiated>>>;
    static constexpr bool drops_else =
        body_source<unit, index>::has_otherwise && mp::mp_empty<else_scopes>::value && !is_opaque;

    template <class Scope, bool IsElse = true>
    using branch =
        std::conditional_t<IsElse, resolved<ast::else_of<unit, index>, typename Site::mode, Scope>,
                           body_in<Site, Scope>>;

    template <class Scope, bool IsElse>
    using body = std::conditional_t<
        mp::mp_contains<std::conditional_t<IsElse, else_scopes, scopes>, Scope>::value,
        std::type_identity<branch<Scope, IsElse>>, checked_late<branch<Scope, IsElse>>>;

    template <class Scope>
    using notes_of_else = typename branch<Scope>::notes;

    using result = printed<Site, no_escaper, Results, has_dynamic_type<Results>>;
    using printing = typename result::printing;
    using entered_data = mp::mp_remove<probed, same_scope>;
    using notes = joined<
        opened_by<Site, opens<tag_effect::calls, entered_data, !mp::mp_empty<entered_data>::value>,
                  decltype(resolve::notes_of_bodies<Site>(scopes{}))>,
        flat_map<notes_of_else, else_scopes>,
        error_at<Site, std::conditional_t<drops_else, errors::unused_else, void>>,
        typename result::notes, notes_at<Site, watcher_request_if<typename Site::mode::escaping>>,
        notes_at<Site, std::conditional_t<is_opaque, types<everything_request>, types<>>>>;
};

template <class Site, class Entry>
auto resolve_block_call() {
    using function = std::remove_const_t<typename Entry::function>;
    using call =
        decltype(bind::bind_user_call<Entry, typename Site::environment, typename Site::scope,
                                      probe_at<Site, function>>(subject_at<Site>{}));
    if constexpr (has_failed<call>) {
        return rejected<Site, call>{};
    } else {
        using binding = typename call::type;
        using block = called_block<Site, function, typename binding::yields,
                                   resolve::instantiate_calls<typename binding::callee>(
                                       typename binding::outcomes::accepted{})>;
        return resolved_as<located_at<Site, render::block_helper<binding, block>>,
                           joined<notes_at<Site, typename call::notes>, typename block::notes>>{};
    }
}

template <class Site, dialect Language, fixed_string Name, class... Operands>
auto resolve_block_helper(ast::call<Language, Name, Operands...> call) {
    using entry = named<typename Site::environment::helpers, Name>;
    if constexpr (std::is_void_v<entry>)
        return rejected<Site,
                        bound_to_missing<typename Site::environment,
                                         errors::unknown_block_helper<Name>, decltype(call)>>{};
    else
        return resolve::resolve_block_call<Site, entry>();
}

template <class Site>
auto resolve_block_helper(ast::invalid) -> resolved_as<render::nothing>;

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::block_helper, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_block_helper<site<Unit, Index, Mode, Scope>>(
          ast::subject_of<Unit, Index>{})) {};

} // namespace stubble::detail::resolve

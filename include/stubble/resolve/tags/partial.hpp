#pragma once

// Partials and layouts, by a written or a dynamic name.

#include <stubble/bind/errors.hpp>
#include <stubble/options/folder.hpp>
#include <stubble/render/include.hpp>
#include <stubble/resolve/block.hpp>
#include <stubble/resolve/inclusion/inclusion.hpp>
#include <stubble/resolve/inclusion/overrides.hpp>
#include <stubble/resolve/site.hpp>

#include <type_traits>

namespace stubble::detail::resolve {

/// Stands for the body of a partial tag that enters a value.
template <class Site, class Entry>
struct included_bodies {
    template <class Scope>
    using in = located_at<Site, render::include<inclusion<Site, Entry, Scope>>>;

    template <class Scope>
    using notes_in = notes_at<Site, typename inclusion<Site, Entry, Scope>::notes>;
};

/// Whether a partial tag enters a value first. `{@ name @}` takes the current value even if null.
constexpr bool enters_subject(const syntax::node& tag, const syntax::term* terms,
                              bool takes_null_scope) {
    return tag.expression != 0 &&
           !(takes_null_scope && terms[tag.expression].kind == syntax::term_kind::current);
}

template <class Site>
auto resolve_partial() {
    constexpr auto name = ast::name_of<typename Site::unit, Site::index>;
    using entry = named<typename Site::environment::partials, name>;
    using body = included_bodies<Site, entry>;
    if constexpr (std::is_void_v<entry>)
        return resolved_as<render::nothing,
                           error_at<Site, std::conditional_t<Site::environment::lenient, void,
                                                             errors::unknown_partial<name>>>>{};
    else if constexpr (is_refused<entry>)
        return resolved_as<render::nothing,
                           error_at<Site, errors::refused_partial<typename entry::source>>>{};
    else if constexpr (Site::unit::tree.nodes[Site::index].kind == node_kind::component &&
                       resolve::depth_of_passing<typename Site::mode::overrides>() >
                           max_depth_of_passing)
        return resolved_as<render::nothing, error_at<Site, errors::endless_passing>>{};
    else if constexpr (resolve::enters_subject(Site::unit::tree.nodes[Site::index],
                                               Site::unit::tree.terms,
                                               Site::rules::partial_takes_null_scope))
        return resolved_block<Site, bound_subject<Site, list_use::none>, entering_block<Site, body>,
                              resolved_as<render::nothing>>{};
    else
        return resolved_as<typename body::template in<typename Site::scope>,
                           typename body::template notes_in<typename Site::scope>>{};
}

template <node_kind Kind, class Unit, unsigned Index, class Mode, class Scope>
    requires(syntax::traits_of(Kind).names_template())
struct resolved<ast::node<Kind, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_partial<site<Unit, Index, Mode, Scope>>()) {};

/// Whether `Program`, and all that it includes, is free of errors. check/ defines it.
template <class Program>
struct fits_data;

template <class Entry>
using is_file_partial = std::bool_constant<is_instance<Entry, file_partial>>;

inline constexpr fixed_string picked_refused_file =
    "stubble: a dynamic name picked a template file, but ";
inline constexpr fixed_string picked_unfit_file =
    "stubble: a dynamic name picked a template file that does not fit the data";

/// A folder holds pages for other data too, so a file that does not fit is no error until picked.
template <class Site>
struct picked_partials {
    template <class Entry>
    static auto find_step() {
        if constexpr (is_refused<Entry>)
            return render::raise<picked_refused_file + Entry::source::reason>{};
        else if constexpr (!is_file_partial<Entry>::value)
            return render::include<inclusion<Site, Entry>>{};
        else
            return std::conditional_t<fits_data<typename inclusion<Site, Entry>::program>::value,
                                      render::include<inclusion<Site, Entry>>,
                                      render::raise<picked_unfit_file>>{};
    }

    template <class Entry>
    using include = decltype(find_step<Entry>());

    template <class Entry>
    using notes_for = typename inclusion<Site, Entry>::notes;
};

/// The note of the `Files` that a dynamic name may pick. Their own notes stay apart.
template <class Site, class Files>
struct may_pick {};

template <class Site, class... Entries>
auto resolve_dynamic_partial(types<Entries...>) {
    using subject = bound_subject<Site, list_use::walk>;
    using names =
        mp::mp_remove_if<without_null<alternatives<typename subject::type::yields, keep_dynamic<>>>,
                         is_dynamic_type>;
    using wrong = mp::mp_remove_if<names, is_scalar_type>;
    using picked = picked_partials<Site>;
    if constexpr (!mp::mp_empty<wrong>::value && !Site::environment::lenient)
        return rejected<Site, subject, errors::not_a_name<mp::mp_front<wrong>>>{};
    else
        return resolved_as<
            located_at<Site, render::dynamic_partial<typename subject::type, typename Site::rules,
                                                     picked, Entries...>>,
            notes_at<
                Site,
                joined<typename subject::notes, watcher_request_if<typename Site::mode::escaping>,
                       flat_map<picked::template notes_for,
                                mp::mp_remove_if<types<Entries...>, is_file_partial>>,
                       std::conditional_t<mp::mp_any_of<types<Entries...>, is_file_partial>::value,
                                          types<everything_request,
                                                may_pick<Site, mp::mp_copy_if<types<Entries...>,
                                                                              is_file_partial>>>,
                                          types<>>>>>{};
}

template <class Unit, unsigned Index, class Mode, class Scope>
struct resolved<ast::node<node_kind::dynamic_partial, Unit, Index>, Mode, Scope>
    : decltype(resolve::resolve_dynamic_partial<site<Unit, Index, Mode, Scope>>(
          typename Mode::environment::partials{})) {};

} // namespace stubble::detail::resolve

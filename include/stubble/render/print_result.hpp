#pragma once

#include <stubble/bind/block_scopes.hpp>
#include <stubble/bind/inclusion.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/printing/escaped.hpp>
#include <stubble/printing/write_value.hpp>
#include <stubble/render/enter_template.hpp>

#include <string>
#include <type_traits>

namespace stubble::detail::render {

/// Only a user's escaper has state, and only the outermost template can choose one.
template <class Escaper, class Scope>
STUBBLE_INLINE constexpr decltype(auto) escaper_object([[maybe_unused]] const Scope& current) {
    if constexpr (Escaper::has_state)
        return bind::chosen_escaper<void>(*boost::hana::at_c<0>(current.around.sets));
    else
        return Escaper{};
}

template <bool IsEscaped, class Mode, class Unit, unsigned Index, class Template, class Scope>
constexpr char* include_value(char* at, buffer& to, const Template& value, const Scope& current) {
    writer out{at, to};
    render::include<value_inclusion<Template, IsEscaped, Mode, Unit, Index, Scope>, Mode, Unit,
                    Index>(out, current, opened<Template>::options_of(value));
    out.make_room();
    return out.at;
}

/// The text of a template that is a value, for the tag to escape as a whole.
template <class Mode, class Unit, unsigned Index, class Template, class Scope>
constexpr std::string render_unescaped(const Template& value, const Scope& current) {
    return output::collect<nested_buffer_size>([&](char* at, buffer& to) {
        return render::include_value<true, Mode, Unit, Index>(at, to, value, current);
    });
}

/// Prints what a tag's expression, helper or lambda gave, be it a value or a template.
template <class Escaper, class Mode, class Unit, unsigned Index, class Scope>
struct print_result {
    writer& out;
    const Scope& current;

    template <class T>
    STUBBLE_INLINE constexpr void operator()(const T& value) const {
        if constexpr (is_wrapper<T> && is_dynamic_value<T>)
            out.at = print_dynamic(out.at, out.out, current, value);
        else if constexpr (is_wrapper<T> || (of_kind<T, kind::null> && !std::is_same_v<T, null_t>))
            model::unwrap(value, *this);
        else if constexpr (!can_be_printed<T, rules_in<Unit, Scope>, Escaper>)
            bind::raise_wrong_type(written_as<ast::subject_of<Unit, Index>>.view(),
                                   "cannot be printed here, since it is", {kind_in_words<T>});
        else if constexpr (!of_kind<T, kind::template_object>)
            printing::write_value<rules_in<Unit, Scope>>(
                out, render::escaper_object<Escaper>(current), value);
        else if constexpr (std::is_same_v<Escaper, no_escaper>)
            out.at =
                render::include_value<false, Mode, Unit, Index>(out.at, out.out, value, current);
        else
            (*this)(render::render_unescaped<Mode, Unit, Index>(value, current));
    }

    template <class T>
    static constexpr char* print_dynamic(char* at, buffer& to, const Scope& scope, const T& value) {
        writer apart{at, to};
        model::unwrap(value, print_result{apart, scope});
        return apart.at;
    }
};

} // namespace stubble::detail::render

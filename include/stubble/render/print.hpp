#pragma once

#include <stubble/ast/spelling.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/output/sinks.hpp>
#include <stubble/printing/write_value.hpp>

#include <string>
#include <string_view>
#include <type_traits>

// The steps that print a value.
namespace stubble::detail::render {

/// Only a user's escaper has state, and only the outermost template can choose one.
template <class Escaper>
STUBBLE_INLINE constexpr decltype(auto) escaper_object([[maybe_unused]] const scope_state& scope) {
    if constexpr (Escaper::has_state)
        return static_cast<const Escaper&>(*scope.page->escaper);
    else
        return Escaper{};
}

/// Prints what it is called with. It knows nothing of the tag but its `expression`, for the error
/// that a dynamic value may raise, so all tags with one escaper share its code.
template <class Rules, class Escaper>
struct value_printer {
    writer& out;
    const scope_state& scope;
    std::string_view expression;

    template <class T>
    STUBBLE_INLINE constexpr void operator()([[maybe_unused]] const T& value) const {
        if constexpr (is_wrapper<T> && has_dynamic_type<types<T>>)
            out.at = print_apart(out.at, out.out, scope, expression, value);
        else if constexpr (is_wrapper<T> || (of_kind<T, kind::null> && !std::is_same_v<T, null_t>))
            model::unwrap(value, *this);
        else if constexpr (can_be_printed<T, Rules, Escaper>)
            printing::write_value<Rules>(out, render::escaper_object<Escaper>(scope), value);
        else if constexpr (printable<T, Rules> && requires { Escaper::refusal(); })
            model::raise_misplaced(expression, model::kind_in_words(value),
                                   Escaper::refusal().where, Escaper::refusal().cure);
        else
            model::raise_unprintable(expression, model::kind_in_words(value));
    }

    template <class T>
    static constexpr char* print_apart(char* at, buffer& to, const scope_state& scope,
                                       std::string_view expression, const T& value) {
        writer apart{at, to};
        model::unwrap(value, value_printer{apart, scope, expression});
        return apart.at;
    }
};

/// How a tag prints the results that are no templates. `Expression` is as for `ast::spelling`.
template <class Rules, class Escaper, class Expression>
struct values_only {
    STUBBLE_INLINE static constexpr value_printer<Rules, Escaper>
    printer(writer& out, const scope_state& scope) {
        return {out, scope, ast::spelling<Expression>};
    }
};

/// How a tag prints where a result may be a template. `Tag::include<T>` is the step for one.
template <class Values, class Tag, bool IsEscaped>
struct values_and_templates {
    template <class Template, class Scope>
    static constexpr char* include(char* at, buffer& to, const Template& value,
                                   const Scope& scope) {
        writer out{at, to};
        Tag::template include<Template>::run(out, scope, opened<Template>::options_of(value));
        out.make_room();
        return out.at;
    }

    /// The tag escapes the text of a template as a whole.
    template <class Template, class Scope>
    static constexpr std::string text_of(const Template& value, const Scope& scope) {
        return output::collect<nested_buffer_size>(
            [&](char* at, buffer& to) { return include(at, to, value, scope); });
    }

    template <class Scope>
    STUBBLE_INLINE static constexpr auto printer(writer& out, const Scope& scope) {
        return [&out, &scope](const auto& result) STUBBLE_INLINE {
            model::unwrap(result, [&]<class T>(const T& value) STUBBLE_INLINE {
                if constexpr (!of_kind<T, kind::template_object>)
                    Values::printer(out, scope)(value);
                else if constexpr (IsEscaped)
                    Values::printer(out, scope)(text_of(value, scope));
                else
                    out.at = include(out.at, out.out, value, scope);
            });
        };
    }
};

template <class Binding, class Printing>
struct print {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        if constexpr (is_direct<Binding>)
            Printing::printer(out, scope)(Binding::get(scope));
        else
            Binding::visit(scope, Printing::printer(out, scope));
    }
};

/// The commonest tag, with as few layers as can be: the optimiser works through each of them.
template <class Binding, class Rules, class Escaper>
struct print_scalar {
    template <class Scope>
    STUBBLE_INLINE static constexpr void run(writer& out, const Scope& scope) {
        printing::write_value<Rules>(out, Escaper{}, Binding::get(scope));
    }
};

} // namespace stubble::detail::render

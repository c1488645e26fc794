#pragma once

#include <stubble/ast/expression.hpp>
#include <stubble/bind/bound.hpp>
#include <stubble/bind/callees.hpp>
#include <stubble/bind/dynamic_errors.hpp>
#include <stubble/bind/environment.hpp>
#include <stubble/bind/fault.hpp>
#include <stubble/bind/operands.hpp>
#include <stubble/bind/paths.hpp>
#include <stubble/helpers/table.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace stubble::detail::inline bind {

template <class Operand, class Scope, class Callee>
using operand_fault_of =
    std::conditional_t<Callee::looks_into_operands, fault_in_reading<bound<Operand, Scope>>,
                       fault_of<Operand, Scope>>;

/// `Binding` with the results of `Callee` as its `yields`, or the first fault of the call.
template <class Expression, fixed_string Name, class Callee, class Scope, class Operands,
          template <class Yields, class List> class Binding>
auto bind_results() {
    using operand_fault = mp::mp_apply<
        first_non_void,
        mp::mp_transform_q<mp::mp_bind_back<operand_fault_of, Scope, Callee>, Operands>>;
    if constexpr (!std::is_void_v<typename Callee::count_fault>) {
        return faulty_binding<fault::at<Expression, typename Callee::count_fault>>{};
    } else if constexpr (!std::is_void_v<operand_fault>) {
        return faulty_binding<operand_fault>{};
    } else {
        using list = operand_list<Expression, Callee, Scope, Operands>;
        using results = decltype([]<class... Combinations>(types<Combinations...>) {
            return types<typename result_of_call<Callee, Combinations>::type...>{};
        }(typename list::combinations{}));
        constexpr std::size_t wrong = mp::mp_find<results, mismatch>::value;
        if constexpr (wrong == mp::mp_size<results>::value)
            return Binding<merged<results>, list>{};
        else if constexpr (list::may_suit())
            return Binding<mp::mp_remove<merged<results>, mismatch>, list>{};
        else
            return faulty_binding<fault::at<
                Expression,
                fault::attribute_types<Name, typename Callee::wanted,
                                       mp::mp_at_c<typename list::combinations, wrong>>>>{};
    }
}

template <class Yields, class List>
struct sound_call {
    using yields = Yields;
    using fault = void;
    static constexpr std::size_t ways = List::ways;
};

template <class Callee>
struct builtin_call {
    template <class Yields, class List>
    struct binding : sound_call<Yields, List> {
        template <class Scope, class Use>
        STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use) {
            List::visit(current, [&](const auto&... operands)
                                     STUBBLE_INLINE { Callee::call(use, operands...); });
        }
    };
};

template <class Entry, class Callee>
struct user_call {
    template <class Yields, class List>
    struct binding : sound_call<Yields, List> {
        using callee = Callee;
        using combinations =
            mp::mp_copy_if<typename List::combinations, List::template is_accepted>;

        template <class Scope, class Use, class... Body>
        STUBBLE_INLINE static constexpr void visit(const Scope& current, Use&& use, Body&... body) {
            List::visit(current,
                        [&]<class... Operands>(const Operands&... operands) STUBBLE_INLINE {
                            Callee::template chosen<Operands...>::call(Entry::get(current.around),
                                                                       use, operands..., body...);
                        });
        }
    };
};

template <class Entry, class Scope>
using function_of = std::remove_reference_t<decltype(Entry::get(
    std::declval<const typename Scope::environment_type&>()))>;

template <class Entry, class Scope, class... Body, dialect Language, fixed_string Name,
          class... Operands>
auto bind_user_call(ast::call<Language, Name, Operands...> self) {
    using callee = user_callee<Name, function_of<Entry, Scope>, sizeof...(Operands), Body...>;
    return bind::bind_results<decltype(self), Name, callee, Scope, types<Operands...>,
                              user_call<Entry, callee>::template binding>();
}

/// Puts Beardy's arguments together again, for `join(, )` and its like.
template <class Subject, fixed_string First, fixed_string... Rest>
auto rejoin(types<Subject, ast::literal<ast::literal_form::bare, First>,
                  ast::literal<ast::literal_form::bare, Rest>...>)
    -> types<Subject, ast::literal<ast::literal_form::bare, (First + ... + ("," + Rest))>>;

template <class Helper, class Scope, dialect Language, fixed_string Name, class... Operands>
auto bind_builtin_call(ast::call<Language, Name, Operands...> self) {
    const auto operands = [] {
        if constexpr (detail::rules<Language>::commas_may_be_text && Helper::last_takes_commas &&
                      sizeof...(Operands) > 2)
            return decltype(bind::rejoin(types<Operands...>{})){};
        else
            return types<Operands...>{};
    }();
    using list = std::remove_const_t<decltype(operands)>;
    using rules = typename Scope::environment_type::template rules_for<Language>;
    using callee = builtin_callee<Name, Helper, rules, mp::mp_size<list>::value>;
    return bind::bind_results<decltype(self), Name, callee, Scope, list,
                              builtin_call<callee>::template binding>();
}

template <class Scope, dialect Language, fixed_string Name, class... Operands>
auto bind_call(ast::call<Language, Name, Operands...> self) {
    using own = helpers_of<typename Scope::environment_type>;
    if constexpr (!std::is_void_v<named<own, Name>>)
        return bind::bind_user_call<named<own, Name>, Scope>(self);
    else if constexpr (!std::is_void_v<named<helpers::table, Name>>)
        return bind::bind_builtin_call<typename named<helpers::table, Name>::helper, Scope>(self);
    else
        return missing_binding<Scope, decltype(self), fault::unknown_helper<Name, own>>{};
}

template <dialect Language, fixed_string Name, class... Operands, class Scope>
struct bound<ast::call<Language, Name, Operands...>, Scope>
    : decltype(bind::bind_call<Scope>(ast::call<Language, Name, Operands...>{})) {};

} // namespace stubble::detail::inline bind

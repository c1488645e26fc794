#pragma once

// A user's helper, or the lambda of a section, as the *overloads* in which the runtime can call it.
// A generic function has only those that were compiled.

#include <stubble/base/sealed.hpp>
#include <stubble/bind/calls/body_probe.hpp>
#include <stubble/bind/calls/callees.hpp>
#include <stubble/bind/calls/hidden_parameters.hpp>
#include <stubble/load/schema/parameter_schema.hpp>
#include <stubble/load/schema/schema_of.hpp>
#include <stubble/options/signature.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stubble::detail::loading {

/// One call of a block helper, as the runtime has it.
class block_call;

/// Renders the block, or its `else`. Without a value for `data`, it stays in the current scope.
std::string render_body(block_call& call, bool is_else, value data);

/// What a block helper does with its body.
struct body_schema {
    /// The types that each branch is rendered against. Null stands for the current scope.
    schema_span data;
    schema_span else_data;
    /// Whether those are unknown. See `called_block::is_opaque`.
    bool is_opaque;
    /// Whether it reads `body.source`, and so serves only a block with this `source`.
    bool reads_source;
    std::string_view source;
};

struct overload {
    /// The `identity_of` the function's type.
    const void* function;
    std::span<const parameter_schema* const> parameters;
    const schema* result;
    value (*call)(const void* function, const void* const* arguments, block_call* block,
                  arena& memory);
    /// Null unless it takes a body.
    const body_schema* body;
    /// Whether it was compiled for the types of its attributes, which must therefore be the same.
    bool is_generic;
};

enum class function_form : unsigned char {
    typed,
    block,
    generic,
    /// A block helper that needs the text of its block at compile time.
    reads_source,
    /// The call operator of a lambda in the data takes no body.
    unfit,
};

struct function_schema {
    const void* identity;
    function_form form;
    /// Each takes one attribute less than the one before it, where parameters have defaults.
    std::span<const overload> overloads;
};

} // namespace stubble::detail::loading

namespace stubble::detail::sealed {

struct no_source {};

/// The `body` that a helper is given. It is valid during that call.
template <class Origin, class Source>
struct calling_loaded {
    class body : public Source {
    public:
        explicit body(loading::block_call* call) : call_(call) {}

        std::string operator()() const { return loading::render_body(*call_, false, {}); }
        template <class Data>
        std::string operator()(const Data& data) const {
            return loading::render_body(*call_, false, loading::refer<Origin>(data));
        }

        std::string otherwise() const { return loading::render_body(*call_, true, {}); }
        template <class Data>
        std::string otherwise(const Data& data) const {
            return loading::render_body(*call_, true, loading::refer<Origin>(data));
        }

    private:
        loading::block_call* call_;
    };
};

template <class Origin, class Source = no_source>
using loaded_body = typename calling_loaded<Origin, Source>::body;

} // namespace stubble::detail::sealed

namespace stubble::detail::loading {

template <class Origin, class... Data>
inline constexpr const schema* body_data_array[sizeof...(Data) + 1] = {
    (std::is_same_v<Data, same_scope> ? nullptr : &schema_of<Data, Origin>::table)..., nullptr};

template <class Origin, class... Data>
constexpr schema_span body_data(types<Data...>) {
    return {body_data_array<Origin, Data...>, sizeof...(Data)};
}

/// What `Function` has done with `Probe`, with which it must have been instantiated.
template <class Function, class Origin, class Probe>
consteval body_schema make_body_schema() {
    using unit = typename Probe::unit;
    using data = probed_data<Probe, Origin, true>;
    return {loading::body_data<Origin>(data{}),
            loading::body_data<Origin>(probed_data<else_probe<Probe>, Origin, true>{}),
            mp::mp_empty<data>::value && !is_lambda<std::remove_const_t<Function>>,
            is_source_read<unit, Probe::index, Origin>,
            {unit::text + Probe::where.offset, Probe::where.size}};
}

template <class Function, class Origin, class Probe>
inline constexpr body_schema body_schema_of = loading::make_body_schema<Function, Origin, Probe>();

template <class Origin, class... Parameters>
inline constexpr const parameter_schema* parameter_array[sizeof...(Parameters) + 1] = {
    &parameter_holder<taken_by<Parameters>, Origin>::table..., nullptr};

/// `Function` is `const` for a lambda in the data. There is at most one `Body`.
template <class Function, class Origin, class... Body, class... Parameters, std::size_t... Index>
consteval overload make_overload(types<Parameters...>, std::index_sequence<Index...>,
                                 const body_schema* body = nullptr, bool is_generic = false) {
    const auto call = [](const void* at, [[maybe_unused]] const void* const* arguments,
                         [[maybe_unused]] block_call* block, arena& memory) {
        // NOLINTNEXTLINE(*-const-cast): it is `mutable` in its option, unless `Function` is const
        auto& function = *static_cast<Function*>(const_cast<void*>(at));

        const auto with = [&](auto&&... given) {
            return loading::hold<Origin>(memory, [&]() -> decltype(auto) {
                return function(loading::argument_at<Parameters>(arguments[Index])..., given...);
            });
        };
        return with(Body(block)...);
    };
    using result =
        returned_by<Function, decltype(loading::argument_at<Parameters>(nullptr))..., Body&...>;
    return {&identity_of<std::remove_const_t<Function>>,
            {parameter_array<Origin, Parameters...>, sizeof...(Parameters)},
            &schema_of<result, Origin>::table,
            call,
            body,
            is_generic};
}

template <class Parameter>
using is_passable = std::bool_constant<can_be_passed<Parameter>>;

template <class Function, class... Arguments>
using is_accepted_by = std::bool_constant<accepts<Function, Arguments...>>;

/// `Parameters`, and each start of them that leaves the rest to their default arguments.
template <class Function, class Parameters, class... Done>
auto shorter_signatures() {
    constexpr std::size_t count = mp::mp_size<Parameters>::value;
    if constexpr (!mp::mp_all_of<Parameters, is_passable>::value ||
                  !mp::mp_apply<is_accepted_by, mp::mp_push_front<Parameters, Function>>::value)
        return types<Done...>{};
    else if constexpr (count == 0)
        return types<Done..., Parameters>{};
    else
        return loading::shorter_signatures<Function, mp::mp_take_c<Parameters, count - 1>, Done...,
                                           Parameters>();
}

template <class Function, class Origin, class... Signatures>
inline constexpr overload typed_overloads[] = {
    loading::make_overload<Function, Origin>(
        Signatures{}, std::make_index_sequence<mp::mp_size<Signatures>::value>{})...,
    {}};

template <class Function, class Origin, class... Signatures>
constexpr std::span<const overload> overloads_for(types<Signatures...>) {
    return {typed_overloads<Function, Origin, Signatures...>, sizeof...(Signatures)};
}

// A block helper is generic in its last parameter, and so is `[](auto x) { return x.name; }`. To
// instantiate that one with a body would stop the build, and no test tells the two apart. So a
// helper counts as a block helper only in its documented form, which takes `auto body` by value.

/// Only such a class can be asked what it takes, since that derives from it.
template <class T>
concept is_open_function_object =
    std::is_class_v<T> && !std::is_final_v<T> && shapes::is_function_object<T>;

template <class Function, class... Arguments>
using is_viable_with = std::bool_constant<is_viable<Function, Arguments...>>;

template <class Function, std::size_t Count, std::size_t Index, class T>
using takes_at =
    mp::mp_apply_q<mp::mp_bind_front<is_viable_with, Function>,
                   mp::mp_replace_at_c<mp::mp_repeat_c<types<fitting_argument>, Count>, Index, T>>;

/// It is better for the object. It is as good for the last argument unless `Function` takes that by
/// reference, in which case the call is ambiguous.
template <class Function, class... Attributes>
struct with_reference_rival : Function {
    using Function::operator();
    rival operator()(Attributes..., const volatile unrelated&);
};

template <class Function, class... Attributes>
concept takes_last_by_value =
    requires(with_reference_rival<Function, Attributes...>& helper, unrelated& last) {
        { helper(std::declval<Attributes>()..., last) } -> std::same_as<rival>;
    };

/// How many attributes stand before an `auto` parameter that is the last and only one.
template <class Function, std::size_t Count = 0>
consteval std::size_t count_before_body() {
    if constexpr (Count > 8 || !is_open_function_object<Function>)
        return not_found;
    else if constexpr (!takes_at<Function, Count + 1, Count, unrelated>::value)
        return loading::count_before_body<Function, Count + 1>();
    else
        return []<std::size_t... Index>(std::index_sequence<Index...>) {
            return !(takes_at<Function, Count + 1, Index, unrelated>::value || ...) &&
                   takes_last_by_value<Function,
                                       first_non_void<fitting_argument, mp::mp_size_t<Index>>...>;
        }(std::make_index_sequence<Count>{})
                   ? Count
                   : not_found;
}

/// Stands for the template that a probed block is in.
template <class Function>
struct unit_for_probe {
    static constexpr const char* text = "";
    static constexpr struct {
        syntax::node nodes[1];
    } tree{};
};

} // namespace stubble::detail::loading

namespace stubble::detail::sealed {

/// Its name shows in the compiler's error if a helper takes it for a value. It converts to a number
/// so that `[](auto n) { return n * 2; }` at least compiles, and can be refused with a sentence.
template <class Function>
struct body_for_a_helper_that_takes_auto_by_value
    : body_probe<loading::unit_for_probe<Function>, 0> {
    using probe = body_probe<loading::unit_for_probe<Function>, 0>;

    template <class Mark = Function, class = typename write_record<types<Mark>, 0, void>::result>
    struct marked {};
    constexpr operator int() const { return sizeof(marked<>) != 0 ? 0 : 1; }
};

} // namespace stubble::detail::sealed

namespace stubble::detail::loading {

template <class Function, class Origin, class Probe, class Attributes>
inline constexpr overload block_overload =
    loading::make_overload<Function, Origin, loaded_body<Origin>>(
        Attributes{}, std::make_index_sequence<mp::mp_size<Attributes>::value>{},
        &body_schema_of<Function, Origin, Probe>);

template <class Function, class Origin>
consteval function_schema make_block_schema() {
    using plain = std::remove_const_t<Function>;
    using body = body_for_a_helper_that_takes_auto_by_value<plain>;
    using signature = signature_of<plain, body>;
    if constexpr (std::is_same_v<signature, unknown_signature>) {
        return {&identity_of<plain>, function_form::generic, {}};
    } else {
        using attributes = mp::mp_pop_back<signature>;
        constexpr bool is_instantiated =
            typed_callee<"", Function, signature, mp::mp_size<attributes>::value,
                         body>::instantiate(attributes{});
        using asker = std::bool_constant<is_instantiated>;
        using result =
            mp::mp_apply<returned_by, mp::mp_append<types<Function>, attributes, types<body&>>>;
        if constexpr (is_recorded<types<plain>, 0, asker> || std::is_same_v<result, body> ||
                      !mp::mp_all_of<attributes, is_passable>::value)
            return {&identity_of<plain>, function_form::generic, {}};
        else if constexpr (is_source_read<unit_for_probe<plain>, 0, asker>)
            return {&identity_of<plain>, function_form::reads_source, {}};
        else
            return {&identity_of<plain>,
                    function_form::block,
                    {&block_overload<Function, Origin, typename body::probe, attributes>, 1}};
    }
}

template <class Function, class Origin>
consteval function_schema make_function_schema() {
    using plain = std::remove_const_t<Function>;
    using signature = signature_of<plain>;
    if constexpr (!std::is_same_v<signature, unknown_signature>)
        return {&identity_of<plain>, function_form::typed,
                loading::overloads_for<Function, Origin>(
                    decltype(loading::shorter_signatures<Function, signature>()){})};
    else if constexpr (loading::count_before_body<
                           std::conditional_t<std::is_same_v<Origin, of_load>, plain, void>>() !=
                       not_found)
        return loading::make_block_schema<Function, Origin>();
    else
        return {&identity_of<plain>, function_form::generic, {}};
}

template <class Function, class Origin>
inline constexpr function_schema function_schema_of =
    loading::make_function_schema<Function, Origin>();

template <class Lambda>
inline constexpr function_schema unfit_lambda{&identity_of<Lambda>, function_form::unfit, {}};

template <class Lambda, class Origin>
consteval const function_schema* find_lambda_schema() {
    if constexpr (requires { &Lambda::operator(); })
        return &unfit_lambda<Lambda>;
    else if constexpr (!is_open_function_object<Lambda>) // the next test would not compile
        return nullptr;
    else if constexpr (is_viable<Lambda, unrelated>)
        return &function_schema_of<const Lambda, Origin>;
    else
        return nullptr;
}

} // namespace stubble::detail::loading

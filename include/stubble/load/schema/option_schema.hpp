#pragma once

// The options of a template, and the compiled templates among them, as constant tables. An object
// is always reached from the set of options that was given, here called the *root*.

#include <stubble/helpers/builtin.hpp>
#include <stubble/helpers/locale_requests.hpp>
#include <stubble/load/files/file_origin.hpp>
#include <stubble/load/limits.hpp>
#include <stubble/load/schema/escape_schema.hpp>
#include <stubble/load/schema/function_schema.hpp>
#include <stubble/load/schema/schema_of.hpp>
#include <stubble/options/entries.hpp>
#include <stubble/options/folder.hpp>
#include <stubble/resolve/own_escapes.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>

namespace stubble::detail::loading {

/// What the base of a built-in helper says of it. See helpers/builtin.hpp.
struct builtin_traits {
    std::size_t least_operands;
    std::size_t most_operands;
    std::size_t nullable_operands;
    std::string_view usage;
    bool last_takes_commas;
    bool returns_operand;
    bool asks_if_missing;
    bool reads_parts;
    bool takes_names;
    helpers::index_use indexes;
    /// These three say how far its operands are unwrapped.
    bool reuses;
    bool keeps_holders;
    bool keeps_dynamic;
    list_use (*use_of)(std::size_t operand);
};

template <class Helper>
inline constexpr builtin_traits builtin_traits_of{
    Helper::least_operands,
    Helper::most_operands,
    Helper::nullable_operands,
    Helper::usage,
    Helper::last_takes_commas,
    Helper::returns_operand,
    Helper::asks_if_missing,
    Helper::reads_parts,
    Helper::takes_names,
    Helper::indexes,
    Helper::keep::reuses,
    std::is_same_v<typename Helper::keep, keep_holders>,
    is_instance<typename Helper::keep, keep_dynamic>,
    &Helper::use_of};

/// One of the helpers of `localized`. It has one of these functions.
struct locale_schema {
    const builtin_traits* traits;
    /// `count` is null for `t`.
    const char* (*translate)(const void* helper, const char* context, const char* text,
                             const int* count) = nullptr;
    std::string (*write_number)(const void* helper,
                                const helpers::number_request& request) = nullptr;
    std::string (*write_time)(const void* helper, const helpers::time_request& request) = nullptr;
};

template <class Helper>
consteval locale_schema make_locale_schema() {
    locale_schema made{&builtin_traits_of<Helper>};
    if constexpr (requires { &Helper::catalogue; })
        made.translate = [](const void* at, const char* context, const char* text,
                            const int* count) {
            const auto& catalogue = loading::object_at<Helper>(at).catalogue;
            return count != nullptr ? catalogue.find(context, text, *count)
                                    : catalogue.find(context, text);
        };
    else if constexpr (requires(const Helper& helper) {
                           helper.write(std::declval<helpers::number_request>());
                       })
        made.write_number = [](const void* at, const helpers::number_request& request) {
            return loading::object_at<Helper>(at).write(request);
        };
    else
        made.write_time = [](const void* at, const helpers::time_request& request) {
            return loading::object_at<Helper>(at).write(request);
        };
    return made;
}

template <class Helper>
inline constexpr locale_schema locale_schema_of = loading::make_locale_schema<Helper>();

/// It is one of a function, a global and a helper of the locale.
struct helper_schema {
    std::string_view name;
    name_span parameter_names;
    /// The function, or the value of a global.
    const void* (*reach)(const void* root) = nullptr;
    const function_schema* function = nullptr;
    const schema* global = nullptr;
    const locale_schema* locale = nullptr;

    /// Whether it differs from `other` only in its object.
    bool can_stand_for(const helper_schema& other) const {
        return function == other.function && global == other.global && locale == other.locale &&
               name == other.name && parameter_names.data() == other.parameter_names.data();
    }
};

/// Stands for the scope from which an entry of options/entries.hpp gets its object.
struct root_only {
    const option_set_base* options;
    const root_only* page = this;
};

template <class Entry, class Origin>
consteval helper_schema make_helper_schema() {
    using function = typename Entry::function;
    helper_schema made{Entry::name, detail::names_among<typename Entry::parameters>()};
    made.reach = [](const void* root) {
        const auto& object = Entry::get(root_only{static_cast<const option_set_base*>(root)});
        if constexpr (is_named_value<std::remove_const_t<function>>)
            return loading::address_of(object.value);
        else
            return loading::address_of(object);
    };
    if constexpr (is_named_value<std::remove_const_t<function>>)
        made.global = &schema_of<value_of<decltype(function::value)>, Origin>::table;
    else if constexpr (std::is_base_of_v<helpers::builtin_base, function>)
        made.locale = &locale_schema_of<std::remove_const_t<function>>;
    else
        made.function = &function_schema_of<function, Origin>;
    return made;
}

struct option_schema;

/// A compiled template, which the runtime parses again.
struct template_schema {
    std::string_view name;
    std::string_view text;
    dialect language;
    /// Empty for a literal.
    std::string_view file;
    /// What the file's extension picks. See `escapes::number_of_escape`.
    unsigned char escape = 0;
    /// Why a file cannot be included, if it cannot.
    std::string_view refusal = {};
    /// Whether it is one of the files of a folder.
    bool is_in_folder = false;
    file_origin origin = {};
    const option_schema* options = nullptr;
};

struct option_schema {
    /// In the order of precedence.
    std::span<const helper_schema> helpers;
    std::span<const template_schema> partials;
    std::size_t settings[setting_count] = {};
    int escape_count = 0;
    /// The last escape: its number if it has one, and else its schema.
    unsigned char escape_number = 0;
    const escape_schema* escape = nullptr;
    html::markup_rules markup = {};
    std::string_view slot = {};
    bool has_all_escapes = false;
    /// Whether it has only helpers and limits, which may change from one render to the next.
    bool has_only_values = false;
    /// These two serve only for a root.
    const void* (*reach_escaper)(const void* root) = nullptr;
    void (*apply_limits)(const void* root, limits& to) = nullptr;
};

template <class Entries, class Origin>
struct options_holder {
    static const option_schema table;
};

template <class Entry, class Origin>
consteval template_schema make_template_schema() {
    using source = typename Entry::source;
    template_schema made{Entry::name, source::text(), source::language, source::file};
    if constexpr (is_refused<Entry>)
        made.refusal = source::reason.view();
    else if constexpr (requires { source::escape; })
        made.escape = escapes::number_of_escape(source::escape);
    made.is_in_folder = is_instance<Entry, file_partial>;
    if constexpr (requires { source::origin; })
        made.origin = source::origin;
    made.options = &options_holder<typename Entry::own, Origin>::table;
    return made;
}

template <class Origin, class... Entries>
inline constexpr helper_schema helper_array[] = {loading::make_helper_schema<Entries, Origin>()...,
                                                 {}};

template <class Origin, class... Entries>
inline constexpr template_schema partial_array[] = {
    loading::make_template_schema<Entries, Origin>()..., {}};

template <class Set>
const Set& set_at(const void* root) {
    return static_cast<const Set&>(loading::object_at<option_set_base>(root));
}

template <class Option>
concept is_value_option = !mp::mp_empty<helpers_in<Option>>::value || is_limit<meant_by<Option>>;

template <class Origin, class... Helpers, class... Partials, class... Options>
consteval option_schema make_option_schema(types<Helpers...>, types<Partials...>,
                                           types<Options...>) {
    using set = option_set<Options...>;
    using escaper = escaper_of<set>;
    option_schema made{{helper_array<Origin, Helpers...>, sizeof...(Helpers)},
                       {partial_array<Origin, Partials...>, sizeof...(Partials)}};
    for (unsigned char which = 0; which != setting_count; ++which)
        made.settings[which] = setting_list<typename set::settings>::value_for(setting{which});
    made.escape_count = set::escape_count;
    if constexpr (mp::mp_contains<resolve::named_escapers, escaper>::value)
        made.escape_number = mp::mp_find<resolve::named_escapers, escaper>::value;
    else
        made.escape = &escape_schema_of<escaper>;
    made.markup =
        mp::mp_rename<flat_map<resolve::markup_rows, types<Options...>>, markup_table>::rules;
    if constexpr (!std::is_void_v<typename set::chosen_slot>)
        made.slot = set::chosen_slot::name.view();
    made.has_all_escapes = one_of<all_escapes_option, meant_by<Options>...>;
    made.has_only_values = mp::mp_all<mp::mp_bool<is_value_option<Options>>...>::value;
    if constexpr (requires { requires escaper::has_state; })
        made.reach_escaper = [](const void* root) {
            return loading::address_of(options::chosen_escaper(loading::set_at<set>(root)));
        };
    if constexpr (mp::mp_any<mp::mp_bool<is_limit<meant_by<Options>>>...>::value)
        made.apply_limits = [](const void* root, limits& to) {
            loading::apply_limits(loading::set_at<set>(root), to);
        };
    return made;
}

template <class Entries, class Origin>
constinit const option_schema options_holder<Entries, Origin>::table =
    loading::make_option_schema<Origin>(typename Entries::helpers{}, typename Entries::partials{},
                                        mp::mp_rename<typename Entries::set, types>{});

template <class Set>
using root_entries = entries_at<Set, page_options<Set>>;

template <class Set, class Origin>
inline constexpr const option_schema* option_schema_of =
    &options_holder<root_entries<Set>, Origin>::table;

/// A template whose options are a root.
template <class Source, class Set, class Origin>
inline constexpr template_schema template_schema_of =
    loading::make_template_schema<partial_entry<"", Source, root_entries<Set>>, Origin>();

template <class Template, class Origin>
consteval const template_schema* find_template_schema() {
    return &template_schema_of<typename opened<Template>::source,
                               typename opened<Template>::options, Origin>;
}

} // namespace stubble::detail::loading

#pragma once

// What the calls of built-in helpers, of the user's helpers and of lambdas share.

#include <stubble/load/link/term_linker.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace stubble::detail::loading {

/// Calls `use` with each way to take one type from each set.
void for_each_combination(linker& page, const std::vector<type_set>& choices,
                          callback<const type_set&> use);

std::vector<check::type_words> words_of_each(const type_set& all);

/// The type that a message names for an operand, if `tried` did not suit.
const schema* shown_type(const expression& operand, const schema* tried);

std::nullptr_t refuse_count(const term_linker& terms, term_id call, std::size_t least,
                            std::size_t most, std::size_t given);
std::nullptr_t refuse_stray_attribute(const term_linker& terms, term_id call, term_id attribute,
                                      name_span parameters);

/// For JSON values of types that the helper does not take.
[[noreturn]] void raise_unsuited(const value_reader& reader, std::string_view spelling,
                                 std::span<const value> operands);

/// A call of a function of the user's.
struct user_call {
    std::vector<const expression*> operands;
    /// The first that takes the values is called.
    std::vector<const overload*> overloads;
    const language_rules* rules = nullptr;
    std::string spelling;
    type_set yields;
    bool depends_on_dynamic = false;

    /// `block` is null unless the function takes a body.
    value operator()(const void* function, const frame& scope, block_call* block) const;
};

/// Nothing after a mistake. `call` is 0 for the lambda of a section.
std::optional<user_call> link_function(const term_linker& terms, term_id call,
                                       const function_schema& function, name_span parameter_names,
                                       bool has_body);

const expression* link_user_call(const term_linker& terms, term_id id, const helper_entry& entry);

/// What becomes of a value that is given for a parameter.
enum class passing : unsigned char { suits, skips_call, mismatch };

struct passed_type {
    const schema* type;
    passing outcome;
};

/// What becomes of each type that a value may be opened to. With `is_exact`, only a literal or the
/// result of a built-in helper is converted.
std::vector<passed_type> passed_types(const parameter_schema& parameter, schema_span yields,
                                      bool is_exact);

/// `held`, opened as far as the parameter asks.
value open_for(const value_reader& reader, const parameter_schema& parameter, value held);

/// For a value that `open_for` gave.
passing passing_of(const parameter_schema& parameter, const schema& type, bool is_exact);

/// The argument for such a value, which suits.
const void* make_argument(const value_reader& reader, const parameter_schema& parameter,
                          value opened);

} // namespace stubble::detail::loading

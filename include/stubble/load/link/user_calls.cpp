// The call of a user's helper or lambda. See bind/calls/.

#include <stubble/load/link/call_linker.hpp>

#include <algorithm>

namespace stubble::detail::loading {

namespace {

using syntax::term_kind;

class function_linker {
public:
    function_linker(const term_linker& terms, term_id id, const function_schema& function,
                    bool has_body)
        : terms_(terms), at_(terms.at()), id_(id), function_(function), has_body_(has_body) {
        call_.rules = &at_.rules();
    }

    std::optional<user_call> link(name_span parameter_names) {
        std::vector<term_id> written = id_ != 0 ? terms_.operands_of(id_) : std::vector<term_id>();
        if (!arrange(written, parameter_names))
            return std::nullopt;
        const bool has_right_count = check_count(written.size());
        for (const term_id operand : written)
            call_.operands.push_back(operand != 0 ? terms_.read(operand, list_use::walk, false)
                                                  : terms_.constant(null_value()));
        if (!has_right_count || std::ranges::find(call_.operands, nullptr) != call_.operands.end())
            return std::nullopt;
        for (const expression* const operand : call_.operands)
            call_.depends_on_dynamic = call_.depends_on_dynamic || operand->depends_on_dynamic;
        find_overloads();
        if (!check_types())
            return std::nullopt;
        call_.spelling = id_ != 0 ? spelling_of(at_.in(), id_) : "";
        return call_;
    }

private:
    /// The overload with all the parameters, if their types are known.
    const overload* declared() const {
        return !function_.overloads.empty() ? function_.overloads.data() : nullptr;
    }

    bool takes_null(std::size_t parameter) const {
        return declared() == nullptr || (parameter < declared()->parameters.size() &&
                                         declared()->parameters[parameter]->make_null != nullptr);
    }

    /// Puts each named attribute in its parameter's place, and 0 for one that is left out. See
    /// `bind::arranged_call`.
    bool arrange(std::vector<term_id>& written, name_span names) const {
        const auto first_named = std::ranges::find(written, term_kind::named,
                                                   [&](term_id id) { return at_.term(id).kind; });
        const auto positional = static_cast<std::size_t>(first_named - written.begin());
        std::vector<term_id> arranged(written.begin(), first_named);
        arranged.resize(std::max(positional, names.size()));
        for (const term_id named : std::span(written).subspan(positional)) {
            const std::size_t place = find_name(names.data(), names.size(), at_.text_of(named));
            if (place == names.size() || place < positional)
                return refuse_stray_attribute(terms_, id_, named, names), false;
            arranged[place] = at_.term(named).first_operand;
        }
        std::size_t count = 0;
        while (count != arranged.size() && (arranged[count] != 0 || takes_null(count)))
            ++count;
        // Parameters at the end that cannot be null are left to their default arguments.
        if (count != arranged.size() &&
            (has_body_ || std::ranges::any_of(std::span(arranged).subspan(count),
                                              [](term_id id) { return id != 0; }))) {
            terms_.page().refuse(at_, {id_},
                                 [&](message_writer& message, const check::tag_words& at) {
                                     return check::say_missing_attribute(message, at, names[count]);
                                 });
            return false;
        }
        arranged.resize(count);
        written = arranged;
        return true;
    }

    bool check_count(std::size_t given) const {
        if (declared() == nullptr || (declared()->body != nullptr && !has_body_))
            return true;
        // A typed helper would be given the body in its last parameter.
        const bool lacks_body = has_body_ && declared()->body == nullptr;
        const std::size_t wanted =
            declared()->parameters.size() - (lacks_body && !declared()->parameters.empty() ? 1 : 0);
        const bool is_right =
            lacks_body ? given == wanted && !declared()->parameters.empty()
                       : std::ranges::any_of(function_.overloads, [&](const overload& one) {
                             return one.parameters.size() == given;
                         });
        if (!is_right)
            refuse_count(terms_, id_, wanted, wanted, given);
        return is_right;
    }

    void find_overloads() {
        const auto add = [&](const overload& one) {
            if (one.function == function_.identity &&
                one.parameters.size() == call_.operands.size() &&
                (one.body != nullptr) == has_body_ &&
                (!has_body_ || !one.body->reads_source ||
                 one.body->source == at_.in().view(at_.tag().body)) &&
                std::ranges::none_of(call_.overloads, [&](const overload* other) {
                    return std::ranges::equal(other->parameters, one.parameters);
                }))
                call_.overloads.push_back(&one);
        };
        std::ranges::for_each(function_.overloads, add);
        for (const overload* const compiled : terms_.page().request.compiled_calls)
            add(*compiled);
        // A generic function is given a JSON value only if that holds no scalar.
        std::vector<const overload*> whole;
        std::erase_if(call_.overloads, [&](const overload* one) {
            const bool takes_json =
                std::ranges::any_of(one->parameters, [](const parameter_schema* parameter) {
                    return parameter->type->dynamic != nullptr;
                });
            if (takes_json)
                whole.push_back(one);
            return takes_json;
        });
        call_.overloads.insert(call_.overloads.end(), whole.begin(), whole.end());
    }

    /// Returns false after a mistake.
    bool check_types() {
        if (call_.overloads.size() == 1 && !call_.overloads[0]->is_generic)
            return check_typed(*call_.overloads[0]);
        std::vector<type_set> choices;
        choices.reserve(call_.operands.size());
        for (const expression* const operand : call_.operands)
            choices.push_back(alternatives(operand->yields, keeping::dynamic));
        bool serves_all = !call_.overloads.empty();
        std::vector<const overload*> unused = call_.overloads;
        for_each_combination(terms_.page(), choices, [&](const type_set& types) {
            serves_all =
                serves_all && std::ranges::any_of(call_.overloads, [&](const overload* one) {
                    return outcome_of(*one, types) != passing::mismatch;
                });
            std::erase_if(unused, [&](const overload* one) {
                return outcome_of(*one, types) == passing::suits;
            });
        });
        if (!serves_all)
            return refuse(), false;
        // The body of a block must not be checked against what another call renders it with.
        std::erase_if(call_.overloads, [&](const overload* one) {
            return std::ranges::find(unused, one) != unused.end();
        });
        for (const overload* const one : call_.overloads)
            add_type(call_.yields, one->result);
        if (std::ranges::any_of(call_.operands, [](const expression* one) {
                return without_null(alternatives(one->yields)) != alternatives(one->yields);
            }))
            add_type(call_.yields, &null_schema);
        return true;
    }

    static passing outcome_of(const overload& one, const type_set& types) {
        passing worst = passing::suits;
        for (std::size_t index = 0; index != types.size(); ++index) {
            const std::vector<passed_type> all =
                passed_types(*one.parameters[index], {&types[index], 1}, one.is_generic);
            if (std::ranges::find(all, passing::suits, &passed_type::outcome) == all.end())
                worst = std::max(worst, types[index] == &null_schema ? passing::skips_call
                                                                     : passing::mismatch);
        }
        return worst;
    }

    bool check_typed(const overload& only) {
        type_set shown;
        bool may_skip = false;
        bool always_skips = false;
        bool may_mismatch = false;
        bool may_suit = true;
        for (std::size_t index = 0; index != call_.operands.size(); ++index) {
            const std::vector<passed_type> all =
                passed_types(*only.parameters[index], call_.operands[index]->yields, false);
            const auto count = [&](passing outcome) {
                return std::ranges::count(all, outcome, &passed_type::outcome);
            };
            const auto wrong = std::ranges::find(all, passing::mismatch, &passed_type::outcome);
            may_skip = may_skip || count(passing::skips_call) != 0;
            always_skips = always_skips || count(passing::skips_call) == std::ssize(all);
            may_mismatch = may_mismatch || wrong != all.end();
            may_suit = may_suit && count(passing::suits) != 0;
            shown.push_back(
                shown_type(*call_.operands[index], (wrong != all.end() ? *wrong : all[0]).type));
        }
        // With a dynamic attribute, it is enough that some of its types suit.
        if (may_mismatch && !always_skips && !(call_.depends_on_dynamic && may_suit))
            return refuse_types(shown, only.parameters), false;
        if (may_suit)
            add_type(call_.yields, only.result);
        if (may_skip)
            add_type(call_.yields, &null_schema);
        return true;
    }

    void refuse_types(const type_set& given,
                      std::span<const parameter_schema* const> parameters) const {
        type_set wanted;
        std::ranges::transform(parameters, std::back_inserter(wanted), &parameter_schema::type);
        const std::vector<check::type_words> given_words = words_of_each(given);
        const std::vector<check::type_words> wanted_words =
            words_of_each(wanted != given ? wanted : type_set{});
        terms_.page().refuse(at_, {id_}, [&](message_writer& message, const check::tag_words& at) {
            return check::say_attribute_types(message, at, {given_words, {}, wanted_words});
        });
    }

    /// For a call that no overload serves.
    void refuse() const {
        type_set given;
        for (const expression* const operand : call_.operands)
            given.push_back(shown_type(*operand, alternatives(operand->yields)[0]));
        if (function_.form == function_form::unfit) {
            terms_.page().refuse_with(at_, {}, errors::not_a_lambda{});
        } else if (declared() != nullptr) {
            const std::size_t count =
                (declared()->body != nullptr) == has_body_ || has_body_ ? given.size() : 0;
            refuse_types(given, declared()->parameters.first(
                                    std::min(count, declared()->parameters.size())));
        } else {
            terms_.page().refuse(
                at_, {id_}, [&](message_writer& message, const check::tag_words& at) {
                    check::add_types(message.add("# was not compiled for a call with (", {at.text}),
                                     ", ", words_of_each(given));
                    message.add(")%; %", {has_body_ ? " and this block" : "", cure()});
                    return error_code::not_loadable;
                });
        }
    }

    std::string_view cure() const {
        if (terms_.page().request.built != nullptr)
            return "it is generic or overloaded, so use it in this way in the built-in page and "
                   "rebuild the program";
        if (function_.form == function_form::reads_source)
            return "it reads `body.source`, which only a compiled template has";
        if (function_.form == function_form::typed)
            return "a loaded template can pass only what is taken by const reference or can be "
                   "copied";
        return "a loaded template cannot call a generic or overloaded function, so give each "
               "parameter a type, but for a last `auto body`";
    }

    const term_linker& terms_;
    const site& at_;
    term_id id_;
    const function_schema& function_;
    bool has_body_;
    user_call call_;
};

} // namespace

void for_each_combination(linker& page, const std::vector<type_set>& choices,
                          callback<const type_set&> use) {
    if (std::ranges::any_of(choices, &type_set::empty))
        return;
    std::vector<std::size_t> places(choices.size());
    type_set chosen(choices.size());
    for (std::size_t carried = 0; page.spend(1 + choices.size() / 8);) {
        for (std::size_t index = 0; index != choices.size(); ++index)
            chosen[index] = choices[index][places[index]];
        use(chosen);
        for (carried = choices.size();
             carried != 0 && ++places[carried - 1] == choices[carried - 1].size();)
            places[--carried] = 0;
        if (carried == 0)
            return;
    }
}

std::vector<check::type_words> words_of_each(const type_set& all) {
    std::vector<check::type_words> words;
    std::ranges::transform(all, std::back_inserter(words), &schema::words);
    return words;
}

const schema* shown_type(const expression& operand, const schema* tried) {
    const schema* const dynamic = find_within(
        operand.yields, false, [](const schema& type) { return type.has_dynamic_type; });
    return dynamic != nullptr ? dynamic : tried;
}

std::nullptr_t refuse_count(const term_linker& terms, term_id call, std::size_t least,
                            std::size_t most, std::size_t given) {
    return terms.page().refuse(
        terms.at(), {call}, [&](message_writer& message, const check::tag_words& at) {
            return check::say_attribute_count(message, at, least, most, given);
        });
}

std::nullptr_t refuse_stray_attribute(const term_linker& terms, term_id call, term_id attribute,
                                      name_span parameters) {
    return terms.page().refuse(
        terms.at(), {attribute}, [&](message_writer& message, const check::tag_words& at) {
            return check::say_stray_attribute(message, at, terms.at().text_of(call), parameters);
        });
}

void raise_unsuited(const value_reader& reader, std::string_view spelling,
                    std::span<const value> operands) {
    std::vector<std::string_view> kinds;
    for (const value operand : operands)
        kinds.push_back(reader.kind_in_words(operand));
    model::raise_wrong_type(spelling, "cannot be called with", kinds);
}

value user_call::operator()(const void* function, const frame& scope, block_call* block) const {
    const value_reader reader{scope.render(), *rules};
    arena& memory = reader.state.memory;
    const std::span<value> values = memory.make_array<value>(operands.size());
    const std::span<value> opened = memory.make_array<value>(operands.size());
    const std::span<const void*> arguments = memory.make_array<const void*>(operands.size());
    // With several overloads to try, a getter or a callable must still be called only once.
    for (std::size_t index = 0; index != operands.size(); ++index)
        values[index] = overloads.size() > 1
                            ? reader.open(operands[index]->get(scope), keeping::dynamic)
                            : operands[index]->get(scope);
    bool is_skipped = overloads.empty();
    for (const overload* const one : overloads) {
        bool suits = true;
        for (std::size_t index = 0; index != operands.size(); ++index) {
            opened[index] = open_for(reader, *one->parameters[index], values[index]);
            const passing outcome =
                passing_of(*one->parameters[index], *opened[index].type, one->is_generic);
            is_skipped = is_skipped || outcome == passing::skips_call;
            suits = suits && outcome == passing::suits;
        }
        if (!suits)
            continue;
        for (std::size_t index = 0; index != operands.size(); ++index)
            arguments[index] = make_argument(reader, *one->parameters[index], opened[index]);
        reader.state.left.spend(4);
        const value result = one->call(function, arguments.data(), block, memory);
        if (result.type->stored_as == layout::string && block == nullptr)
            reader.state.left.spend_text(result.as<std::string>().size());
        return result;
    }
    if (!is_skipped)
        raise_unsuited(reader, spelling, opened);
    return null_value();
}

std::optional<user_call> link_function(const term_linker& terms, term_id call,
                                       const function_schema& function, name_span parameter_names,
                                       bool has_body) {
    return function_linker(terms, call, function, has_body).link(parameter_names);
}

const expression* link_user_call(const term_linker& terms, term_id id, const helper_entry& entry) {
    const std::optional<user_call> found =
        link_function(terms, id, *entry.helper->function, entry.helper->parameter_names, false);
    if (!found)
        return nullptr;
    expression* const linked =
        terms.page().make_expression(found->yields, [call = *found, entry](const frame& scope) {
            return call(entry.object_in(scope), scope, nullptr);
        });
    linked->depends_on_dynamic = linked->depends_on_dynamic || found->depends_on_dynamic;
    linked->is_made_anew = true;
    return linked;
}

} // namespace stubble::detail::loading

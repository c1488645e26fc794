#pragma once

// Reads an expression in the syntax of any of the engines in habit_table.hpp, and gives it in
// Stubble's. It serves only hints, so it takes what is common and gives up on the rest.

#include <stubble/base/ascii.hpp>
#include <stubble/base/search.hpp>
#include <stubble/syntax/habits/habit_table.hpp>
#include <stubble/syntax/habits/phrase.hpp>

#include <cstddef>
#include <initializer_list>
#include <string_view>

namespace stubble::detail::syntax {

class foreign_reader {
public:
    constexpr explicit foreign_reader(std::string_view text) : rest_(text) {}

    /// Of the last habit that had one.
    std::string_view remark;
    /// Whether all that was read has a spelling in Stubble.
    bool is_sound = true;

    constexpr bool is_at_end() { return peek() == '\0'; }

    /// A token of letters must be a whole word.
    constexpr bool take(std::string_view token) {
        if (is_at_end() || !rest_.starts_with(token) ||
            (is_letter(token.back()) && is_in_word(token.size())))
            return false;
        rest_.remove_prefix(token.size());
        return true;
    }

    constexpr std::string_view take_word() {
        std::size_t size = 0;
        for (peek(); is_in_word(size);)
            ++size;
        return take_first(size);
    }

    /// With `a ? b : c` and `b if a else c`, unless an `if` may follow that belongs to a loop.
    constexpr phrase read_expression(bool may_have_if = true) {
        const phrase first = read_level(0);
        const bool is_question = take("?");
        if (!is_question && !(may_have_if && take("if")))
            return first;
        const phrase second = read_level(0);
        const phrase other = take(is_question ? ":" : "else") ? read_expression() : phrase{"''"};
        return apply("?", {{is_question ? first : second, is_question ? second : first, other}, 3});
    }

    /// Operands with spaces or commas between them, up to a token that begins none.
    constexpr void read_operands(phrase_list& operands) {
        for (; starts_operand(); take(","))
            operands.add(read_argument(false));
    }

    constexpr phrase apply(std::string_view name, const phrase_list& operands) {
        const habit found = find_habit(name, operands.count);
        const bool is_known = *found.names != '\0';
        if (contains(name, '$')) { // in a spelling, it would stand for an operand
            is_sound = false;
            return {};
        }
        remark = *found.remark != '\0' ? found.remark : remark;
        const phrase result = syntax::fill_in(
            is_known ? phrase{found.spelling} : phrase{name, operands.count != 0 ? " $*" : ""},
            operands);
        is_sound = is_sound && !result.view().empty() && result.is_whole() &&
                   operands.count != phrase_list::most;
        return result;
    }

private:
    /// From the loosest to the tightest. The level without operators is that of `not`.
    static constexpr const char* operators[] = {
        "|| or ?? ", "&& and ",     "", "=== !== == != <> <= >= < > = in contains ",
        "~ + - ",    "** // * / % "};
    static constexpr std::size_t level_of_not = 2;
    static constexpr std::size_t level_of_sum = 4;
    static constexpr std::size_t levels = 6;

    constexpr char peek() {
        rest_ = without_leading(rest_, is_space);
        return rest_.empty() ? '\0' : rest_[0];
    }

    constexpr std::string_view take_first(std::size_t size) {
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    /// A hyphen before a letter belongs to the word, as in `labels.app-name`.
    constexpr bool is_in_word(std::size_t at) const {
        return at < rest_.size() && (is_alphanumeric(rest_[at]) || contains("_.@$", rest_[at]) ||
                                     (rest_[at] == '-' && at != 0 && at + 1 != rest_.size() &&
                                      is_letter(rest_[at + 1])));
    }

    constexpr bool starts_negative_number() const {
        return rest_.size() > 1 && rest_[0] == '-' && is_digit(rest_[1]);
    }

    constexpr bool starts_operand() {
        foreign_reader ahead = *this;
        for (const char* keyword : {"and", "or", "not", "in", "is", "if", "else", "as", "contains"})
            if (ahead.take(keyword))
                return false;
        return is_sound && (contains("(\"'", peek()) || is_in_word(0) || starts_negative_number());
    }

    constexpr std::string_view take_operator(std::size_t level) {
        for (std::string_view left = operators[level]; !left.empty();) {
            const std::string_view token = left.substr(0, find_in(left, ' '));
            if (take(token))
                return token;
            left.remove_prefix(token.size() + 1);
        }
        return {};
    }

    constexpr phrase read_level(std::size_t level) {
        if (level == levels)
            return read_filtered();
        if (level == level_of_not)
            return take("not") || take("!") ? apply("not", {{read_level(level)}, 1})
                                            : read_tested();
        phrase left = read_level(level + 1);
        // Among the operands of a call, `a -1` is two of them.
        for (std::string_view token;
             is_sound && !(is_in_operands_ && peek() == '-' && starts_negative_number()) &&
             !(token = take_operator(level)).empty();)
            left = token == "in" ? read_membership(left)
                                 : apply(token, {{left, read_level(level + 1)}, 2});
        return left;
    }

    /// A comparison, and Jinja's `not in`, `is odd` and `is not defined`.
    constexpr phrase read_tested() {
        const phrase value = read_level(level_of_not + 1);
        const bool is_test = take("is");
        const bool is_negated = take("not");
        if (!is_test && !(is_negated && take("in")))
            return is_sound = is_sound && !is_negated, value;
        const phrase test = is_test ? read_filter(value) : read_membership(value);
        return is_negated ? apply("not", {{test}, 1}) : test;
    }

    /// What follows `in`. Stubble has no list literals, so one becomes comparisons.
    constexpr phrase read_membership(const phrase& value) {
        if (!take("["))
            return apply("in", {{value, read_level(level_of_sum)}, 2});
        phrase any = apply("==", {{value, read_expression()}, 2});
        while (is_sound && take(","))
            any = apply("or", {{any, apply("==", {{value, read_expression()}, 2})}, 2});
        expect("]");
        return any;
    }

    constexpr void expect(std::string_view token) { is_sound = take(token) && is_sound; }

    constexpr phrase read_filtered() {
        phrase value = read_postfix();
        while (is_sound && !is_in_operands_ && peek() == '|' && !rest_.starts_with("||") &&
               take("|"))
            value = read_filter(value);
        return value;
    }

    /// `name(a, b)`, Liquid's `name: a, b` or Go's `name a b`, with `value` before its operands.
    constexpr phrase read_filter(const phrase& value) {
        const std::string_view name = take_word();
        phrase_list operands{{value}, 1};
        is_sound = is_sound && !name.empty();
        if (rest_.starts_with('('))
            return read_call(name, operands);
        if (rest_.starts_with(':'))
            take(":");
        read_operands(operands);
        return apply(name, operands);
    }

    constexpr phrase read_call(std::string_view name, phrase_list operands) {
        for (take("("); is_sound && !take(")"); take(","))
            operands.add(read_argument(true));
        return apply(name, operands);
    }

    /// It may have a name. Jinja's `attribute=` is left out, since Stubble's helpers need none.
    constexpr phrase read_argument(bool is_in_parentheses) {
        foreign_reader ahead = *this;
        const std::string_view name = ahead.take_word();
        const bool is_named = !name.empty() && !ahead.take("==") && ahead.take("=");
        rest_ = is_named ? ahead.rest_ : rest_;
        const phrase value = read_nested(!is_in_parentheses);
        if (!is_named || name == "attribute")
            return value;
        phrase pair{name, "="};
        pair.add(value, looseness::atom);
        return pair;
    }

    constexpr phrase read_nested(bool is_operand) {
        const bool was_operand = is_in_operands_;
        is_in_operands_ = is_operand;
        const phrase inner = is_operand ? read_level(level_of_sum) : read_expression();
        is_in_operands_ = was_operand;
        return inner;
    }

    constexpr phrase read_postfix() {
        phrase value = read_primary();
        while (is_sound && (rest_.starts_with('[') || rest_.starts_with('.'))) {
            if (take("["))
                value = read_subscript(value);
            else
                value = read_path(value, take_word().substr(1));
        }
        return value;
    }

    constexpr phrase read_subscript(const phrase& owner) {
        const phrase key = peek() == ':' ? phrase{"0"} : read_nested(false);
        const bool is_slice = take(":");
        phrase_list operands{{owner, key}, 2};
        if (is_slice && peek() != ']')
            operands.add(read_nested(false));
        expect("]");
        if (!is_sound || is_slice)
            return apply("slice", operands);
        if (key.view() == "-1")
            return apply("last", {{owner}, 1});
        return is_digit(key.view()[0]) ? member_of(owner, key) : apply("lookup", operands);
    }

    static constexpr phrase member_of(std::string_view owner, std::string_view name) {
        phrase path;
        path.add(owner, looseness::atom);
        path.add(owner.empty() ? "" : ".");
        path.add(name);
        return path;
    }

    /// The members `path` of `owner`, which is empty for the scope. The last may be a method.
    constexpr phrase read_path(phrase owner, std::string_view path) {
        while (!path.empty()) {
            const std::string_view name = path.substr(0, find_in(path, '.'));
            path.remove_prefix(name.size() + (name.size() != path.size() ? 1 : 0));
            if (path.empty() && rest_.starts_with('('))
                return read_call(name, {{owner}, owner.view().empty() ? 0U : 1U});
            is_sound = is_sound && !name.empty() && name[0] != '_';
            owner = !contains(name, '-')
                        ? member_of(owner, name)
                        : apply("lookup", {{owner.view().empty() ? phrase{"this"} : owner,
                                            phrase{"'", name, "'"}},
                                           2});
        }
        return owner;
    }

    constexpr phrase read_primary() {
        const char first = peek();
        if (first == '"' || first == '\'') {
            const std::size_t end = find_in(rest_, first, 1);
            is_sound = is_sound && end != not_found;
            return {take_first(end + 1)};
        }
        if (take("(")) {
            const phrase inner = read_nested(false);
            return expect(")"), inner;
        }
        if (starts_negative_number() || is_digit(first))
            return {take("-") ? "-" : "", take_word()};
        if (take("-"))
            return apply("-", {{phrase{"0"}, read_postfix()}, 2});
        phrase parents;
        while (take("../"))
            parents = member_of(parents, "@parent");
        return parents.view().empty() ? read_name(take_word()) : read_path(parents, take_word());
    }

    /// A path, or a helper with its operands after it. Go writes `.`, `.a`, `$.a` and `$a`.
    constexpr phrase read_name(std::string_view word) {
        is_sound = is_sound && !word.empty();
        if (word == "." || word == "$" || word.starts_with("$."))
            return read_path({word == "." ? "this" : "@root"},
                             word.substr(word.size() > 1 ? 2 : 1));
        const bool is_member = word.starts_with('.');
        word.remove_prefix(is_member || word.starts_with('$') ? 1 : 0);
        if (!is_member && !rest_.starts_with('(') && *find_habit(word, 0).names != '\0')
            return apply(word, {});
        if (is_member || is_in_operands_ || contains(word, '.') || rest_.empty() ||
            !is_space(rest_[0]) || !foreign_reader(rest_).starts_operand())
            return read_path({}, word);
        phrase_list operands;
        const bool begins_with_text = contains("\"'", peek());
        const bool has_go_path = contains(rest_, " .");
        read_operands(operands);
        // Go's functions take the value last.
        if (begins_with_text && has_go_path && operands.count == 2)
            return apply(word, {{operands.each[1], operands.each[0]}, 2});
        return apply(word, operands);
    }

    std::string_view rest_;
    /// Whether a space ends the operand that is being read.
    bool is_in_operands_ = false;
};

} // namespace stubble::detail::syntax

// One mistake of each kind. expect_error.py compiles each case alone, and looks for the message in
// the comment above it.
#include <stubble/stubble.hpp>

#include <iterator>
#include <string>
#include <vector>

enum class Role : char { admin, guest };
BOOST_DESCRIBE_ENUM(Role, admin, guest)

struct Address {
    std::string city;
};
BOOST_DESCRIBE_STRUCT(Address, (), (city))

namespace shop {
struct Cart {
    int size : 8;
};
} // namespace shop

struct Office {
    std::string city;
};
BOOST_DESCRIBE_STRUCT(Office, (), (city))

struct HomeOffice : Address, Office {};
BOOST_DESCRIBE_STRUCT(HomeOffice, (Address, Office), ())

struct Feed {
    std::istream_iterator<int> begin();
    std::istream_iterator<int> end();
};

struct Person {
    std::string surname;
    int age;
    Role role;
    Address home;
    std::vector<Address> offices;
    shop::Cart cart;
    HomeOffice desk;
    Feed feed;
};
BOOST_DESCRIBE_STRUCT(Person, (), (surname, age, role, home, offices, cart, desk, feed))

constexpr auto money = stubble::helper<"money">([](double amount) { return amount; });
constexpr auto twice = stubble::helper<"twice">([](auto body) { return body() + body(); });
constexpr auto contextual = stubble::escape::contextual_html;

/// Not constexpr and with a declared result, so that the checker cannot look into it.
struct opaque_helper {
    template <class Body>
    std::string operator()(Body body) const {
        return body(Address{});
    }
};

#define TEN(text) text text text text text text text text text text
#define TEN_KILOBYTES TEN(TEN(TEN("filler....")))

// clang-format off
// NOLINTNEXTLINE(readability-use-concise-preprocessor-directives): scripts look for this form
#if defined(CASE_unclosed_tag)
// line 1, column 4: the tag `{{surname` is never closed; add `}}`
constexpr auto page = STUBBLE("Hi {{surname");
#elif defined(CASE_unclosed_comment)
// line 1, column 1: the comment is never closed; add `--}}`
constexpr auto page = STUBBLE("{{!-- note }}");
#elif defined(CASE_unclosed_string)
// has no closing quote
constexpr auto page = STUBBLE("{{$money \"a}}");
#elif defined(CASE_empty_tag)
// line 1, column 1: the tag is empty
constexpr auto page = stubble::compile<"{{ }}" TEN_KILOBYTES>();
#elif defined(CASE_invalid_name)
// line 1, column 3: `a-b` is not a valid path
constexpr auto page = STUBBLE("{{a-b}}").with(money);
#elif defined(CASE_invalid_number)
// line 1, column 13: `1.2.3` is not a valid number
constexpr auto page = STUBBLE("{{#if age > 1.2.3}}{{/if}}");
#elif defined(CASE_unexpected_token)
// line 1, column 11: expected the end of the tag, found `=`
constexpr auto page = STUBBLE("{{#if age = 1}}{{/if}}");
#elif defined(CASE_unclosed_block)
// line 2, column 1: the block `{{#each offices}}` that opens here is never closed
constexpr auto page = STUBBLE(TEN_KILOBYTES "\n{{#each offices}}");
#elif defined(CASE_mismatched_block)
// line 2, column 1: `{{/each}}` does not close `{{#if age}}`, which opened at line 1, column 1
constexpr auto page = STUBBLE("{{#if age}}\n{{/each}}");
#elif defined(CASE_unopened_block)
// line 1, column 1: `{% . %}` closes no block
constexpr auto page = STUBBLE_BEARDY("{% . %}");
#elif defined(CASE_misplaced_else)
// line 1, column 1: `{{else}}` must stand directly inside #if, #each, #with or a block helper
constexpr auto page = STUBBLE("{{else}}");
#elif defined(CASE_invalid_delimiters)
// line 1, column 4: `<%` is not two delimiters
constexpr auto page = STUBBLE_MUSTACHE("{{=<%=}}");
#elif defined(CASE_invalid_pragma)
// line 1, column 5: unknown pragma `FILTERS`
constexpr auto page = STUBBLE_MUSTACHE("{{% FILTERS}}");
#elif defined(CASE_too_large)
// line 1, column 1: more than 262144 bytes
constexpr auto page = STUBBLE(TEN(TEN_KILOBYTES) TEN(TEN_KILOBYTES) TEN(TEN_KILOBYTES));
#elif defined(CASE_too_many_tags)
// line 1, column 14337: more than 2048 tags
constexpr auto page = STUBBLE(TEN(TEN(TEN("{{age}}{{age}}{{age}}"))));
#elif defined(CASE_too_deep)
// line 1, column 353: more than 32 blocks inside one another
constexpr auto page = STUBBLE(TEN(TEN("{{#if age}}")) TEN(TEN("{{/if}}")));
#elif defined(CASE_pointer_as_sink)
// Pass_the_object_itself_and_not_a_pointer_to_it
constexpr auto page = STUBBLE("a");
void write(std::string* text) { page.render_to(text); }
#elif defined(CASE_unknown_member)
// line 2, column 3: no member `surnmae` in Person; did you mean `surname`?
constexpr auto page = STUBBLE(TEN_KILOBYTES "\n{{surnmae}}");
#elif defined(CASE_unknown_member_listed)
// line 1, column 21: no member `postcode` in Address; the members are `city`
constexpr auto page = STUBBLE("{{#if false}}{{home.postcode}}{{/if}}");
#elif defined(CASE_unknown_member_in_partial)
// partial `row`, line 1, column 3: no member `cty` in Address; did you mean `city`?
constexpr auto page = STUBBLE("{{> row home}}").with(stubble::partial<"row">(STUBBLE("{{cty}}")));
#elif defined(CASE_unknown_member_in_body)
// line 1, column 13: no member `aeg` in Person; did you mean `age`?
constexpr auto page = STUBBLE("{{#twice}}{{aeg}}{{/twice}}").with(twice);
#elif defined(CASE_unknown_member_in_opaque_body)
// line 1, column 10: no member `cty` in Address; did you mean `city`?
constexpr auto page = STUBBLE("{{#at}}{{cty}}{{/at}}").with(stubble::helper<"at">(opaque_helper{}));
#elif defined(CASE_unknown_member_in_mustache)
// line 1, column 15: no member `surnam` in Address or Person; did you mean `surname`?
constexpr auto page = STUBBLE_MUSTACHE("{{#offices}}{{surnam}}{{/offices}}");
#elif defined(CASE_outer_scope_name)
// line 1, column 20: no member `age` in Address; it is in an outer scope, so write `@parent.age` or `@root.age`
constexpr auto page = STUBBLE("{{#each offices}}{{age}}{{/each}}");
#elif defined(CASE_ambiguous_member)
// line 1, column 8: `city` is ambiguous: the bases Address and Office both have it
constexpr auto page = STUBBLE("{{desk.city}}");
#elif defined(CASE_read_twice)
// line 1, column 21: `feed` can be read only once
constexpr auto page = STUBBLE("{{#if feed}}{{$join feed}}{{/if}}");
#elif defined(CASE_unknown_slot)
// line 1, column 10: the layout has no slot `titel`; did you mean `title`?
constexpr auto page = STUBBLE_MUSTACHE("{{<l}}{{$titel}}{{/titel}}{{/l}}").with(stubble::partial<"l">(STUBBLE_MUSTACHE("{{$title}}{{/title}}")));
#elif defined(CASE_not_described)
// shop::Cart is not described; write BOOST_DESCRIBE_STRUCT(Cart, (), (member, ...)) after it, in its own namespace
constexpr auto page = STUBBLE("{{cart.size}}");
#elif defined(CASE_unprintable)
// line 1, column 3: cannot print `home`, which is Address
constexpr auto page = STUBBLE("{{home}}");
#elif defined(CASE_not_a_list)
// line 1, column 9: #each needs a list or a map, but `age` is int
constexpr auto page = STUBBLE("{{#each age}}{{/each}}");
#elif defined(CASE_not_a_scope)
// line 1, column 9: #with needs a value with members, but `surname` is std::string
constexpr auto page = STUBBLE("{{#with surname}}{{/with}}");
#elif defined(CASE_incomparable)
// line 1, column 15: `==` cannot compare std::string with the number 1
constexpr auto page = STUBBLE("{{#if surname == 1}}{{/if}}");
#elif defined(CASE_unknown_enumerator)
// no enumerator `admni` in Role; did you mean `admin`?
constexpr auto page = STUBBLE("{{#if role == 'admni'}}{{/if}}");
#elif defined(CASE_unknown_helper)
// line 1, column 4: no helper `mony`; did you mean `money`?
constexpr auto page = STUBBLE("{{$mony age}}").with(money);
#elif defined(CASE_unknown_filter)
// line 1, column 12: no helper `upercase`; did you mean `uppercase`?
constexpr auto page = STUBBLE_BEARDY("{{ surname:upercase }}");
#elif defined(CASE_unknown_partial)
// line 1, column 5: no partial `rwo`; did you mean `row`?
constexpr auto page = STUBBLE("{{> rwo}}").with(stubble::partial<"row">(STUBBLE("")));
#elif defined(CASE_invalid_partial_name)
// the name of a partial must be text, but `home` is Address
constexpr auto page = STUBBLE_MUSTACHE("{{>*home}}");
#elif defined(CASE_wrong_attribute_count)
// line 1, column 4: helper `money` takes 1 attribute, but is given 2
constexpr auto page = STUBBLE("{{$money age age}}").with(money);
#elif defined(CASE_wrong_attribute_type)
// line 1, column 4: helper `money` cannot be called with (std::string); it takes (double)
constexpr auto page = STUBBLE("{{$money surname}}").with(money);
#elif defined(CASE_wrong_filter_argument)
// helper `add` cannot be called with (int, the text `x`); it takes two numbers
constexpr auto page = STUBBLE_BEARDY("{{ age:add(x) }}");
#elif defined(CASE_outside_loop)
// line 1, column 3: `@index` is a loop variable, but stands outside any loop
constexpr auto page = STUBBLE("{{@index}}");
#elif defined(CASE_no_parent_scope)
// line 1, column 3: `@parent` reaches past the root
constexpr auto page = STUBBLE("{{@parent.age}}");
#elif defined(CASE_unsafe_context)
// `surname` (std::string) cannot stand in an unquoted attribute, where a space would end it; put the value in quotes
constexpr auto page = STUBBLE("<p id={{surname}}>").with(contextual);
#elif defined(CASE_ambiguous_context)
// line 1, column 1: the ways through this block end in different HTML contexts
constexpr auto page = STUBBLE("{{#if age}}<p id='{{/if}}").with(contextual);
#else
constexpr auto page = STUBBLE("{{$money age}}{{#twice}}{{role}}{{/twice}}").with(money, twice, contextual);
#endif
// clang-format on

int main() {
    return page.render(Person{}).empty() ? 1 : 0;
}

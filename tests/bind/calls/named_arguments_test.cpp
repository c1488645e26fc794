#include "support.hpp"

namespace test {

constexpr auto price = helper<"price", "amount", "unit", "width">(
    [](int amount, const std::optional<std::string>& unit, int width = 1) {
        return std::to_string(amount) + unit.value_or("?") + std::to_string(width);
    });

TEST(NamedArguments, GoToTheirParameters) {
    EXPECT_EQ(STUBBLE("{{$price age width=2 unit='kr'}} {{$price amount=1}} {{$price 1 width=3}} "
                      "{{$uppercase (price 1 'a' 2)}}")
                  .with(price)(Person{}),
              "30kr2 1?1 1?3 1A2");
}

TEST(NamedArguments, AreChecked) {
    EXPECT_PRED2(has_part, message_of(STUBBLE("{{$price 1 unti='a'}}").with(price)),
                 "has no attribute `unti`; did you mean `unit`?");
    EXPECT_PRED2(has_part, message_of(STUBBLE("{{$price 1 amount=2}}").with(price)),
                 "is given `amount` twice");
    EXPECT_PRED2(has_part, message_of(STUBBLE("{{$price unit='a'}}").with(price)),
                 "needs its attribute `amount`");
    EXPECT_EQ(code_of(STUBBLE("{{$price 1 width='a'}}").with(price)),
              error_code::wrong_attribute_type);
    EXPECT_EQ(code_of(STUBBLE("{{$uppercase text=name}}")), error_code::wrong_attribute_count);
}

TEST(BlockHelpers, MayHaveNamedAttributesAndAnElse) {
    constexpr auto allowed =
        helper<"allowed", "age", "from">([](int age, std::optional<int> from, auto body) {
            return age >= from.value_or(18) ? body() : body.otherwise(*from - age);
        });
    EXPECT_EQ(
        STUBBLE("{{#allowed age}}{{name}}{{else}}no{{/allowed}} {{#allowed age "
                "from=40}}yes{{else}}in {{this}}{{/allowed}}{{#allowed 1 from=2}}x{{/allowed}}")
            .with(allowed)(Person{}),
        "Ann in 10");
    EXPECT_EQ(code_of(STUBBLE("{{#allowed age}}{{else}}{{name}}{{/allowed}}").with(allowed)),
              error_code::outer_scope_name);
    EXPECT_EQ(code_of(STUBBLE("{{#same}}{{else}}x{{/same}}").with(helper<"same">([](auto body) {
                  return body();
              }))),
              error_code::misplaced_else);
}

} // namespace test

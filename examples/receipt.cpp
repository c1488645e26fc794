// A receipt from plain structs, with the built-in helpers keeping its columns straight.
#include <stubble/stubble.hpp>

#include <chrono>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

struct Item {
    std::string name;
    int quantity;
    int unit_cents;

    int cents() const { return quantity * unit_cents; }
};
BOOST_DESCRIBE_STRUCT(Item, (), (name, quantity, unit_cents, cents))

struct Order {
    std::string shop;
    std::chrono::sys_seconds time;
    std::vector<Item> items;
    std::optional<std::string> customer;

    int cents() const {
        int sum = 0;
        for (const Item& item : items)
            sum += item.cents();
        return sum;
    }
};
BOOST_DESCRIBE_STRUCT(Order, (), (shop, time, items, customer, cents))

constexpr auto amount = STUBBLE("{{$pad_left (thousands (fixed (div this 100) 2)) 10}}");

constexpr auto receipt = STUBBLE(R"({{$center (uppercase shop) 34}}
{{$center (date time "%-d %B %Y, %H:%M") 34}}
{{$repeat "-" 34}}
{{#each items}}
{{$pad_right (truncate name 24 "…") 24}}{{> amount cents}}
{{#if quantity > 1}}
  {{quantity}} at {{$fixed (div unit_cents 100) 2}}
{{/if}}
{{/each}}
{{$repeat "-" 34}}
{{$pad_right "TOTAL" 24}}{{> amount cents}}

Thank you{{#if customer}}, {{customer}}{{/if}}!
)")
                             .with(stubble::trim_blocks, stubble::partial<"amount">(amount));

int main() {
    using namespace std::chrono;
    const Order order{"Café Åsa",
                      sys_days(2025y / March / 14) + 9h + 26min,
                      {{"Flat white", 2, 380},
                       {"Crème brûlée", 1, 650},
                       {"Espresso machine with two boilers", 1, 124'900}},
                      "Ada"};
    receipt.render_to(std::cout, order);
}

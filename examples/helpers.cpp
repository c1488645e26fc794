// A helper is any callable with ordinary parameters. The compiler checks each call of it.
#include <stubble/stubble.hpp>

#include <iostream>
#include <string>
#include <string_view>

struct Card {
    std::string number;
    double limit;
};
BOOST_DESCRIBE_STRUCT(Card, (), (number, limit))

static std::string masked(std::string_view number, std::size_t shown) {
    const std::size_t hidden = number.size() > shown ? number.size() - shown : 0;
    return std::string(hidden, '*').append(number.substr(hidden));
}

int main() {
    const double rate = 0.9; // a helper may hold state
    const auto line =
        STUBBLE("{{$masked number 4}} has a limit of {{$fixed (in_euros limit) 2}} euros\n")
            .with(stubble::helper<"masked">(masked),
                  stubble::helper<"in_euros">([rate](double dollars) { return dollars * rate; }));
    std::cout << line.render(Card{"4000123456789010", 1500});
}

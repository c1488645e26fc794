// A block helper takes its attributes and then the body, which it renders as it likes.
#include <stubble/stubble.hpp>

#include <iostream>
#include <string>
#include <vector>

struct Runner {
    std::string name;
    int seconds;
};
BOOST_DESCRIBE_STRUCT(Runner, (), (name, seconds))

constexpr auto underlined = stubble::helper<"underlined">([](char mark, auto body) {
    const std::string text = body(); // in the current scope
    return text + '\n' + std::string(text.size(), mark);
});

constexpr auto faster_than =
    stubble::helper<"faster_than">([](const std::vector<Runner>& runners, int seconds, auto body) {
        std::string text;
        for (const Runner& runner : runners)
            if (runner.seconds < seconds)
                text += body(runner); // against other data
        return text;
    });

constexpr auto results =
    STUBBLE("{{#underlined '='}}{{race}} final{{/underlined}}\n"
            "{{#faster_than runners 60}}{{name}}: {{seconds}} s\n{{/faster_than}}")
        .with(underlined, faster_than);

int main() {
    const std::vector<Runner> runners{{"Ada", 54}, {"Bo", 63}, {"Cy", 58}};
    std::cout << results.render(
        stubble::fields(stubble::field<"race">("400 m"), stubble::field<"runners">(runners)));
}

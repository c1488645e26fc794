// A code generator whose templates are files: see code/ and stubble_embed in ../CMakeLists.txt.
#include <code.hpp>

#include <iostream>
#include <string>
#include <vector>

struct Enumeration {
    std::string name;
    std::vector<std::string> values;
};
BOOST_DESCRIBE_STRUCT(Enumeration, (), (name, values))

struct Module {
    std::string name;
    std::vector<Enumeration> enumerations;
};
BOOST_DESCRIBE_STRUCT(Module, (), (name, enumerations))

int main() {
    const Module shop{"shop", {{"Size", {"small", "large"}}, {"Payment", {"cash", "card"}}}};
    code::header.with(stubble::trim_blocks).render_to(std::cout, shop);
}

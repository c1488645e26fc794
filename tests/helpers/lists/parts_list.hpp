#pragma once

#include "support.hpp"

namespace test {

struct Maker {
    std::string name;
};

struct Part {
    std::string name;
    std::string bin;
    Maker maker;
    std::optional<std::string> note = std::nullopt;
    Role role = Role::guest;
};

inline std::vector<Part> spare_parts() {
    return {{"nut", "b", {"Zed"}},
            {"bolt", "a", {"Acme"}, "rusty", Role::admin},
            {"pin", "b", {"Acme"}}};
}

} // namespace test

// Loads and renders the templates of judge.py. See ../data.hpp for what it reads and writes. With
// the argument `yaml`, it reads documents instead, and writes what yaml-cpp finds in each.

#include "../data.hpp"
#include "load/in_memory.hpp"

#include <stubble/load.hpp>

#include <yaml-cpp/yaml.h>

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace {

/// The template names its own escape.
class document {
public:
    explicit document(std::string_view texts)
        : parts_(std::make_shared<test::text_parts>(texts, stubble::dialect::stubble),
                 stubble::helper<"same">([](auto body) { return body(); })) {}

    bool is_accepted() const { return parts_.linked.errors.empty(); }

    /// A NUL stands for a `render_error`.
    std::string operator()(const judge::data& values) const {
        try {
            return parts_(values);
        } catch (const stubble::render_error&) {
            return {'\0'};
        }
    }

private:
    test::page_in_memory<judge::data> parts_;
};

/// A NUL ends each scalar.
void flatten(const YAML::Node& node, std::string& out) {
    if (!node.IsMap() && !node.IsSequence()) {
        out.append(node.Scalar()).push_back('\0');
        return;
    }
    out += '(';
    for (const auto& part : node) {
        flatten(node.IsMap() ? part.first : static_cast<const YAML::Node&>(part), out);
        if (node.IsMap())
            flatten(part.second, out);
    }
    out += ')';
}

void read_yaml() {
    while (const std::optional<std::string> text = judge::read_field()) {
        std::string found;
        try {
            for (const YAML::Node& root : YAML::LoadAll(*text))
                flatten(root, found);
        } catch (const YAML::Exception& error) {
            found = error.what();
        }
        judge::write_field(found);
    }
}

} // namespace

int main(int argc, char** /*argv*/) {
    if (argc > 1)
        read_yaml();
    else
        judge::serve([](std::string_view texts) {
            auto opened = std::make_unique<document>(texts);
            return opened->is_accepted() ? std::move(opened) : nullptr;
        });
}

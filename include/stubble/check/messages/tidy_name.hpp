#pragma once

#include <stubble/check/messages/suggest.hpp>

#include <cstddef>
#include <string_view>

namespace stubble::detail::check {

/// A type's name as its user would write it, cut short if it is long.
class tidy_name {
public:
    constexpr explicit tidy_name(std::string_view spelling) {
        constexpr std::string_view rewrites[][2] = {
            {"std::__cxx11::", "std::"},
            {"std::__debug::", "std::"},
            {"std::__1::", "std::"},
            {"{anonymous}::", ""},
            {"(anonymous namespace)::", ""},
            {"stubble::detail::model::", ""},
            {"stubble::detail::printing::", ""},
            {"stubble::detail::helpers::", ""},
            {"stubble::detail::sealed::", ""},
            {"stubble::detail::", ""},
            {"basic_string<char>", "string"},
            {"basic_string<char, std::char_traits<char>, std::allocator<char> >", "string"},
            {"basic_string_view<char>", "string_view"},
            {"basic_string_view<char, std::char_traits<char> >", "string_view"},
            {" >", ">"}};
        while (!spelling.empty() && size_ < longest) {
            const std::size_t before = spelling.size();
            for (const auto& [from, to] : rewrites)
                if (spelling.size() == before && spelling[0] == from[0] &&
                    spelling.starts_with(from)) {
                    add(to);
                    spelling.remove_prefix(from.size());
                }
            if (spelling.size() == before) {
                add(spelling.substr(0, 1));
                spelling.remove_prefix(1);
            }
        }
        add(spelling.empty() ? "" : "...");
    }

    constexpr operator std::string_view() const { return {text_, size_}; }

private:
    constexpr void add(std::string_view piece) {
        copy_chars(text_ + size_, piece.data(), piece.size());
        size_ += piece.size();
    }

    static constexpr std::size_t longest = 80;
    char text_[longest + 16] = {};
    std::size_t size_ = 0;
};

} // namespace stubble::detail::check

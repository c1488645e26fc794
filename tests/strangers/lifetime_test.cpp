#include "support.hpp"

#include <filesystem>
#include <functional>
#include <iterator>
#include <optional>
#include <ranges>
#include <sstream>

namespace test {

constexpr auto ends =
    STUBBLE("{{$join (reversed this)}} {{$first this}} {{$last this}} {{$join (sorted this)}}");

TEST(Lifetime, NothingOfTheCallersIsMoved) {
    std::vector<std::unique_ptr<int>> owners;
    for (const int n : {2, 3, 1})
        owners.push_back(std::make_unique<int>(n));
    EXPECT_EQ(ends(owners | std::views::filter([](const auto&) { return true; })),
              "1,3,2 2 1 1,2,3");
    EXPECT_EQ(ends(owners |
                   std::views::transform([](auto& owner) -> auto&& { return std::move(owner); })),
              "1,3,2 2 1 1,2,3");
    EXPECT_EQ(ends(std::ranges::subrange(std::move_iterator(owners.begin()),
                                         std::move_iterator(owners.end()))),
              "1,3,2 2 1 1,2,3");
    EXPECT_EQ(ends(owners), "1,3,2 2 1 1,2,3");
}

TEST(Lifetime, ElementsMayLiveInTheViewItself) {
    const std::string word = repeated("x", 40);
    EXPECT_EQ(ends(std::views::single(word) | std::views::filter([](const auto&) { return true; })),
              word + " " + word + " " + word + " " + word);
}

TEST(Lifetime, AViewOfAReusedBufferIsCopied) {
    std::istringstream words("b c a");
    EXPECT_EQ(STUBBLE("{{$join (sorted this)}}")(std::views::istream<std::string>(words) |
                                                 std::views::transform([](const std::string& word) {
                                                     return std::string_view(word);
                                                 })),
              "a,b,c");
}

template <class Vector>
constexpr auto joined_as = STUBBLE("{{$f this}}").with(helper<"f">([](const Vector& parts) {
    return STUBBLE_BEARDY("{{ * }}")(parts);
}));

TEST(Lifetime, AVectorOfViewsOutlastsTheCall) {
    const std::string word = repeated("x", 40);
    const std::string both = word + ",y";
    const std::vector<std::string> words{word, "y"};
    const auto made =
        words | std::views::transform([](const std::string& text) { return text + ""; });
    using views = std::vector<std::string_view>;
    EXPECT_EQ(joined_as<views>(std::vector<std::filesystem::path>{word, "y"}), both);
    EXPECT_EQ(joined_as<views>(made), both);
    EXPECT_EQ(joined_as<std::vector<const char*>>(words), both);
    EXPECT_EQ(joined_as<std::vector<std::optional<std::string_view>>>(made), both);
    EXPECT_EQ(joined_as<std::vector<views>>(std::vector{made}), both);
}

TEST(Lifetime, RawOwnsACopyOfAnArray) {
    const auto mark = helper<"mark">([](int n) {
        char writable[80] = "<a>";
        const char fixed[] = "<b>................................................................";
        return std::pair(stubble::raw(writable),
                         n == 0 ? stubble::raw(fixed) : stubble::raw("<i>"));
    });
    EXPECT_EQ(STUBBLE("{{#with (mark 0)}}{{first}}{{second}}{{/with}}")
                  .with(mark, stubble::escape::html)(),
              "<a><b>" + repeated(".", 64));
    static constexpr auto constant = stubble::raw("<br>");
    EXPECT_EQ(STUBBLE_MUSTACHE("{{.}}")(constant), "<br>");
}

struct Brand {
    std::string text;

    std::string_view name() const { return text; }
    const char* letters() const { return text.c_str(); }
    std::optional<std::string_view> alias() const { return text; }
    std::pair<int, std::string_view> rank() const { return {1, text}; }
};
BOOST_DESCRIBE_STRUCT(Brand, (), (name, letters, alias, rank))

struct Branded {
    char id;
    int* calls;
    std::function<Brand()> later = [letter = id] { return Brand{std::string(40, letter)}; };

    Brand brand() const { return ++*calls, later(); }
};
BOOST_DESCRIBE_STRUCT(Branded, (), (id, later, brand))

template <stubble::fixed_string Path>
static std::string arranged_by(const std::vector<Branded>& list) {
    return stubble::compile<"{{#each (sorted this '" + Path +
                            "')}}{{id}}{{/each}} {{#each (unique this '" + Path +
                            "')}}{{id}}{{/each}} {{#each (group_by this '" + Path +
                            "')}}{{$count items}}{{$count (json key)}}{{/each}}">()(list);
}

TEST(Lifetime, AKeyMayViewATemporary) {
    int calls = 0;
    const std::vector<Branded> list{{'c', &calls}, {'a', &calls}, {'c', &calls}, {'b', &calls}};
    EXPECT_EQ(arranged_by<"brand.name">(list), "abcc cab 242142142");
    EXPECT_EQ(calls, 12);
    EXPECT_EQ(arranged_by<"later.name">(list), "abcc cab 242142142");
    EXPECT_EQ(arranged_by<"brand.letters">(list), "abcc cab 242142142");
    EXPECT_EQ(arranged_by<"brand.alias">(list), "abcc cab 242142142");
    EXPECT_EQ(arranged_by<"brand.rank">(list), "abcc cab 246146146");
}

} // namespace test

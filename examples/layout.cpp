// A Mustache page that fills a layout, with a partial that calls itself for a comment tree.
#include <stubble/stubble.hpp>

#include <iostream>
#include <string>
#include <vector>

struct Comment {
    std::string text;
    std::vector<Comment> replies;
};
BOOST_DESCRIBE_STRUCT(Comment, (), (text, replies))

struct Post {
    std::string title;
    std::vector<Comment> comments;
};
BOOST_DESCRIBE_STRUCT(Post, (), (title, comments))

constexpr auto layout = STUBBLE_MUSTACHE(R"(<title>{{$title}}Blog{{/title}}</title>
<main>
  {{$main}}
  Nothing here yet.
  {{/main}}
</main>
)");

constexpr auto comment = STUBBLE_MUSTACHE(R"(<article>
  <p>{{text}}</p>
  {{#replies}}
  {{> comment}}
  {{/replies}}
</article>
)");

constexpr auto page =
    STUBBLE_MUSTACHE(R"({{< layout}}
{{$title}}{{title}}{{/title}}
{{$main}}
{{#comments}}
{{> comment}}
{{/comments}}
{{/main}}
{{/layout}}
)")
        .with(stubble::partial<"layout">(layout), stubble::partial<"comment">(comment));

int main() {
    std::cout << page.render(Post{"Tabs & spaces", {{"Tabs.", {{"Spaces > tabs.", {}}}}}});
}

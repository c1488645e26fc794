#include "support.hpp"

namespace test {

TEST(LoopVariables, InStubble) {
    EXPECT_EQ(STUBBLE("{{#each scores}}{{@index}}{{@key}}{{#if @first}}<{{/if}}{{#if "
                      "@last}}>{{/if}} {{/each}}")(Person{}),
              "00< 11 22> ");
    EXPECT_EQ(STUBBLE("{{#each stock}}{{#with @root.home}}{{@key}}{{/with}}{{#each "
                      "@root.trips}}{{@parent.@key}}{{@index}}{{/each}} {{/each}}")(Person{}),
              "aa0a1 bb0b1 ");
}

TEST(LoopVariables, InMustache) {
    EXPECT_EQ(STUBBLE_MUSTACHE(
                  "{{#scores}}{{#first()}}<{{/first()}}{{index()}}{{#odd()}}o{{/"
                  "odd()}}{{#even()}}e{{/even()}}{{^last()}},{{/last()}}{{/scores}}")(Person{}),
              "<0e,1o,2e");
}

TEST(LoopVariables, InBeardy) {
    EXPECT_EQ(STUBBLE_BEARDY("{% trips %}{{ # }}{{ #0 }}{{ #1 }}{{ #- }} {{ #first }} {{ #last }} "
                             "{{ *.city }}{{ name }};{% . %}")(Person{}),
              "001-2 true false RomeAnn;112-1 false true RigaAnn;");
    EXPECT_EQ(STUBBLE_BEARDY("{% home %}{{ # }}{{ #- }}{{ #last }}{{ city }}{% . %}")(Person{}),
              "0-1trueOslo");
}

} // namespace test

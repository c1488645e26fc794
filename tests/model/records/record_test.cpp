#include "support.hpp"

#include <boost/hana/adapt_struct.hpp>
#include <boost/hana/define_struct.hpp>

namespace test {

struct Base {
    int id = 1;
    int hidden = 2;
};
BOOST_DESCRIBE_STRUCT(Base, (), (id, hidden))

struct Secret {
    int code = 9;
};
BOOST_DESCRIBE_STRUCT(Secret, (), (code))

class Account : public Base, private Secret {
public:
    static constexpr int version = 5;
    int hidden = 3;

    std::vector<std::string> tags() const { return {repeated("a", 30), std::to_string(pin_)}; }
    const std::string& owner() const noexcept { return owner_; }
    int reset() { return pin_ = 0; }
    int times(int factor) const { return factor * pin_; }

private:
    int pin_ = 4;
    std::string owner_ = "Bo";

    BOOST_DESCRIBE_CLASS(Account, (Base, Secret), (version, hidden, tags, owner, reset, times), (),
                         (pin_))
};

struct Defined {
    BOOST_HANA_DEFINE_STRUCT(Defined, (int, x), (std::string, y));
};

struct Adapted {
    int z;
};

} // namespace test

BOOST_HANA_ADAPT_STRUCT(test::Adapted, z);

namespace test {

TEST(Records, BasesGettersAndStatics) {
    EXPECT_EQ(STUBBLE("{{id}}{{hidden}}{{owner}}{{version}}")(Account()), "13Bo5");
}

TEST(Records, AGetterMayReturnAContainerByValue) {
    EXPECT_EQ(STUBBLE("{{#each tags}}{{this}},{{/each}}{{tags.0}}")(Account()),
              repeated("a", 30) + ",4," + repeated("a", 30));
}

TEST(Records, OnlyPublicConstMembersAreReachable) {
    EXPECT_EQ(code_of<Account>(STUBBLE("{{pin_}}")), error_code::unknown_member);
    EXPECT_EQ(code_of<Account>(STUBBLE("{{code}}")), error_code::unknown_member);
    EXPECT_EQ(code_of<Account>(STUBBLE("{{reset}}")), error_code::unknown_member);
    EXPECT_EQ(code_of<Account>(STUBBLE("{{times}}")), error_code::unknown_member);
}

TEST(Records, HanaStructs) {
    EXPECT_EQ(STUBBLE("{{x}}{{y}}")(Defined{1, "a"}) + STUBBLE("{{z}}")(Adapted{2}), "1a2");
}

TEST(Records, Pairs) {
    EXPECT_EQ(STUBBLE("{{first}}{{second}}{{key}}{{value}}")(std::pair(1, "a")), "1a1a");
}

} // namespace test

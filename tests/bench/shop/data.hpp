#pragma once

#include <optional>
#include <string>
#include <vector>

namespace bench {

struct menu_entry {
    std::string label;
    std::string url;
    bool is_current;
};

struct storefront {
    std::string name;
    std::string base;
    std::string assets;
    std::string language;
    std::string accent;
    std::string email;
    int year;
    std::vector<menu_entry> menu;
    std::vector<menu_entry> legal;
};

struct customer {
    int id;
    std::string name;
    std::string avatar;
    int points;
    bool is_member;
};

struct postal_address {
    std::string recipient;
    std::string street;
    std::string postcode;
    std::string town;
    std::optional<std::string> note;
};

struct basket_line {
    int id;
    std::string title;
    std::string path;
    int quantity;
    double price;
    double total;
    bool is_wrapped;
};

struct basket {
    std::vector<basket_line> lines;
    postal_address delivery;
    postal_address invoice;
    std::optional<std::string> voucher;
    double goods;
    double postage;
    double total;
};

struct book {
    int id;
    std::string title;
    std::string author;
    std::string path;
    std::string cover;
    std::string blurb;
    std::string colour;
    double price;
    int stock;
    std::vector<std::string> genres;
};

struct checkout {
    storefront site;
    customer user;
    basket cart;
    std::vector<std::string> warnings;
    std::vector<book> suggestions;
    std::string query;
    std::string token;
};

} // namespace bench

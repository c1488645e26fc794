#include "contest.hpp"
#include "peers.hpp"
#include "workloads.hpp"

#include <nlohmann/json.hpp>
#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <memory>
#include <string>
#include <vector>

namespace bench {
namespace {

nlohmann::ordered_json to_nlohmann(const json& page) {
    nlohmann::ordered_json all;
    for (const record& row : page.rows)
        all["rows"].push_back(
            {{"id", row.id}, {"name", row.name}, {"title", row.title}, {"note", row.note}});
    return all;
}

std::string with_rapidjson(const json& page) {
    rapidjson::StringBuffer text(nullptr, page.likely_size());
    rapidjson::Writer<rapidjson::StringBuffer> out(text);
    const auto member = [&](const char* key, const std::string& value) {
        out.Key(key);
        out.String(value.data(), static_cast<rapidjson::SizeType>(value.size()));
    };
    out.StartObject();
    out.Key("rows");
    out.StartArray();
    for (const record& row : page.rows) {
        out.StartObject();
        out.Key("id");
        out.Int(row.id);
        member("name", row.name);
        member("title", row.title);
        member("note", row.note);
        out.EndObject();
    }
    out.EndArray();
    out.EndObject();
    return {text.GetString(), text.GetSize()};
}

/// They leave `<` and its like as they are, so their output is compared as a value.
void enter_json_writers() {
    const auto& pool = pool_of<json>();
    auto documents = std::make_shared<std::vector<nlohmann::ordered_json>>();
    for (const json& page : *pool) {
        const auto expected = nlohmann::ordered_json::parse(page.by_hand());
        require(documents->emplace_back(to_nlohmann(page)) == expected, "nlohmann");
        require(nlohmann::ordered_json::parse(with_rapidjson(page)) == expected, "rapidjson");
    }
    enter_unchecked("json/nlohmann", documents,
                    [](const auto& document) { return document.dump(); });
    enter_unchecked("json/rapidjson", pool, &with_rapidjson);
}

} // namespace

void enter_rivals() {
    for_each_workload(
        []<class Page>(const std::string& name, const std::shared_ptr<std::vector<Page>>& pool) {
            enter_prepared(name + "/copy", pool, [](const Page& page) {
                return [text = page.by_hand()] { return std::string(text); };
            });
            if constexpr (requires { &Page::with_fmt; })
                enter(name + "/fmt", pool, [](const Page& page) { return page.with_fmt(); });
            if constexpr (requires { Page::ctemplate; }) {
                enter_prepared(name + "/kainjow", pool, with_kainjow<Page>);
#ifdef BENCH_HAS_INJA
                enter_prepared(name + "/inja", pool, with_inja<Page>);
#endif
                enter_prepared(name + "/ctemplate", pool,
                               [&](const Page& page) { return with_ctemplate(page, name); });
            }
        });
    enter_json_writers();
}

} // namespace bench

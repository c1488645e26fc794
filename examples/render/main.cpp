// Previews a template file with the data of a JSON, YAML or TOML file. Its partials and layouts
// come from its own folder, or from the one that is named last.

#include <stubble/load.hpp>
#include <stubble/nlohmann_json.hpp>
#include <stubble/toml.hpp>
#include <stubble/yaml_cpp.hpp>

#include <exception>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <span>
#include <string>
#include <string_view>

namespace {

namespace fs = std::filesystem;

struct request {
    fs::path page;
    fs::path data;
    fs::path folder;
};

void report(const fs::path& file, std::size_t line, std::size_t column, std::string_view severity,
            std::string_view sentence) {
    std::cerr << file.string() << ':' << line << ':' << column << ": " << severity << ": "
              << sentence << '\n';
}

void report(const request& asked, std::span<const stubble::diagnostic> all,
            std::string_view severity) {
    for (const stubble::diagnostic& one : all) {
        // A message calls a file by the name of its folder, and its path from there.
        const std::string_view inside = one.file().substr(one.file().find('/') + 1);
        report(one.code != stubble::error_code::unknown_partial || fs::exists(asked.page)
                   ? asked.folder / inside
                   : asked.page,
               one.line, one.column, severity, one.sentence());
    }
}

template <class Data>
bool preview(const request& asked, const Data& data) {
    const fs::path folder = fs::absolute(asked.folder / ".").lexically_normal();
    const std::string name =
        fs::absolute(asked.page).lexically_normal().lexically_relative(folder).generic_string();
    const stubble::load_result<Data> result =
        stubble::directory(folder, stubble::all_escapes).try_load<Data>(name);
    report(asked, result.errors(), "error");
    if (!result)
        return false;
    report(asked, result.value().warnings(), "warning");
    return static_cast<bool>(std::cout << result.value().render(data) << std::flush);
}

bool read_and_preview(const request& asked) {
    std::ifstream file(asked.data, std::ios::binary);
    const fs::path format = asked.data.extension();
    if (!file || fs::is_directory(asked.data))
        std::cerr << asked.data.string() << ": error: the file cannot be read\n";
    else if (format == ".json")
        return preview(asked, nlohmann::ordered_json::parse(file));
    else if (format == ".yaml" || format == ".yml")
        return preview(asked, YAML::Load(file));
    else if (format == ".toml")
        return preview(asked, toml::parse(file));
    else
        std::cerr << asked.data.string()
                  << ": error: the name must end in .json, .yaml, .yml or .toml\n";
    return false;
}

} // namespace

int main(int count, char** arguments) {
    if (count != 3 && count != 4) {
        std::cerr << "usage: " << arguments[0] << " TEMPLATE DATA.{json,yaml,toml} [FOLDER]\n";
        return 2;
    }
    try {
        return read_and_preview(
                   {arguments[1], arguments[2],
                    count == 4 ? fs::path(arguments[3]) : fs::path(arguments[1]).parent_path()})
                   ? 0
                   : 1;
    } catch (const stubble::render_error& error) {
        std::cerr << arguments[1] << ": error: " << error.what() << '\n';
    } catch (const YAML::ParserException& error) {
        report(arguments[2], static_cast<std::size_t>(error.mark.line) + 1,
               static_cast<std::size_t>(error.mark.column) + 1, "error", error.msg);
    } catch (const toml::parse_error& error) {
        report(arguments[2], error.source().begin.line, error.source().begin.column, "error",
               error.description());
    } catch (const std::exception& error) {
        std::cerr << arguments[2] << ": error: " << error.what() << '\n';
    }
    return 1;
}

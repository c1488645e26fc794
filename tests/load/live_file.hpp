#pragma once

#include "bind/stored.hpp"
#include "support.hpp"

#include <stubble/api/embedded.hpp>
#include <stubble/reload/renderer.hpp>

#include <chrono>
#include <filesystem>
#include <fstream>
#include <random>
#include <thread>

namespace test {

/// A file that is reloaded. It is on disk once it has been saved.
template <stubble::fixed_string Name, stubble::fixed_string Text,
          dialect Language = dialect::mustache>
struct live_file : stored<Name, Text, Language> {
    struct place {
        std::string text = testing::TempDir() + "stubble-" + std::to_string(std::random_device()());

        place() = default;
        place(const place&) = delete;
        place& operator=(const place&) = delete;
        ~place() { remove(); }

        void remove() const {
            std::error_code ignored;
            std::filesystem::remove(text, ignored);
        }

        operator const char*() const { return text.c_str(); }
    };
    static inline const place path;

    static void write(std::string_view bytes) {
        std::ofstream(path.text, std::ios::binary) << bytes;
    }

    /// Returns once a render will look at the file again.
    static void save(std::string_view bytes) {
        write(bytes);
        std::this_thread::sleep_for(std::chrono::milliseconds(25));
    }
};

template <class... Files>
struct folder_of {
    using files = stubble::detail::types<Files...>;
};

template <class Page, class... Others>
constexpr auto page_of(auto... escape) {
    return stubble::detail::embedded<Page, folder_of<Page, Others...>>(escape...);
}

} // namespace test

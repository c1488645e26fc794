#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <initializer_list>
#include <random>
#include <string>
#include <string_view>
#include <utility>

namespace test {

/// A folder called `views`, which is removed at the end.
class scratch_folder {
public:
    scratch_folder(
        std::initializer_list<std::pair<std::string_view, std::string_view>> files = {}) {
        std::filesystem::create_directories(path());
        for (const auto& [name, bytes] : files)
            write(name, bytes);
    }
    scratch_folder(const scratch_folder&) = delete;
    scratch_folder& operator=(const scratch_folder&) = delete;
    ~scratch_folder() {
        std::error_code ignored;
        std::filesystem::remove_all(parent_, ignored);
    }

    std::filesystem::path path() const { return parent_ / "views"; }

    void write(std::string_view name, std::string_view bytes) const {
        std::filesystem::create_directories((path() / name).parent_path());
        std::ofstream(path() / name, std::ios::binary) << bytes;
    }

private:
    std::filesystem::path parent_ =
        testing::TempDir() + "stubble-" + std::to_string(std::random_device()());
};

} // namespace test

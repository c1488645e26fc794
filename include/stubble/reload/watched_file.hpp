#pragma once

#include <stubble/platform/read_file.hpp>
#include <stubble/reload/decode.hpp>
#include <stubble/reload/edition.hpp>
#include <stubble/reload/parsed_file.hpp>

#include <chrono>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <utility>

namespace stubble::detail::reload {

/// Reads a file again when a render asks for it. It compares bytes, since two saves may bear the
/// same time.
class watched_file {
public:
    watched_file(const syntax::input& built, const char* path)
        : built_(std::string(built.text), built), path_(path), bytes_(built.text),
          latest_(std::make_shared<const edition>(built_, decoded{bytes_, {}})) {}

    /// While the file is missing, the edition stays as it was.
    std::shared_ptr<const edition> latest() {
        const std::scoped_lock lock(mutex_);
        if (clock::now() >= next_look_ || !latest_->is_usable()) {
            if (std::optional<std::string> bytes = read_settled(); bytes && *bytes != bytes_) {
                latest_ = std::make_shared<const edition>(built_, decode(*bytes));
                bytes_ = std::move(*bytes);
            }
            next_look_ = clock::now() + between_looks;
        }
        return latest_;
    }

private:
    using clock = std::chrono::steady_clock;

    static constexpr std::chrono::milliseconds between_looks{20};
    static constexpr std::chrono::milliseconds between_reads{10};
    static constexpr int most_reads = 10;

    /// An editor that saves in place first empties the file, and may then write it in pieces. So a
    /// change counts once two reads agree, and an empty file only if all of them do.
    std::optional<std::string> read_settled() const {
        std::optional<std::string> bytes = read_file(path_);
        for (int reads = 1; bytes && *bytes != bytes_ && reads != most_reads; ++reads) {
            std::this_thread::sleep_for(between_reads);
            std::optional<std::string> later = read_file(path_);
            if (!later || later->empty())
                continue;
            if (later == bytes)
                break;
            bytes = std::move(later);
        }
        return bytes;
    }

    parsed_file built_;
    const char* path_;
    std::mutex mutex_;
    std::string bytes_;
    std::shared_ptr<const edition> latest_;
    clock::time_point next_look_;
};

} // namespace stubble::detail::reload

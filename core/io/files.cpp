#include "jointlife/io/files.h"

#include "jointlife/numerics/error.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <random>
#include <system_error>

namespace jointlife {
namespace {

namespace fs = std::filesystem;

void check(bool succeeded)
{
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

class OpenFile {
public:
    OpenFile(const fs::path& path, int flags)
        : descriptor_(::open(path.c_str(), flags | O_CLOEXEC, 0666))
    {
        check(descriptor_ >= 0);
    }
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() { ::close(descriptor_); }

    int descriptor() const { return descriptor_; }

private:
    int descriptor_;
};

void writeNew(const fs::path& path, std::string_view bytes)
{
    const OpenFile file(path, O_WRONLY | O_CREAT | O_EXCL);
    while (!bytes.empty()) {
        const ssize_t written = ::write(file.descriptor(), bytes.data(), bytes.size());
        check(written >= 0 || errno == EINTR);
        bytes.remove_prefix(written > 0 ? static_cast<std::size_t>(written) : 0);
    }
    check(::fsync(file.descriptor()) == 0);
}

} // namespace

std::string readFile(const fs::path& path)
{
    constexpr std::size_t largest = std::size_t{512} << 20;
    try {
        const OpenFile file(path, O_RDONLY);
        std::string bytes;
        std::array<char, 65536> buffer{};
        while (const ssize_t count = ::read(file.descriptor(), buffer.data(), buffer.size())) {
            check(count > 0 || errno == EINTR);
            bytes.append(buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0);
            if (bytes.size() > largest) {
                refuse("Cannot read {}: it is larger than {} MB.", path.string(), largest >> 20);
            }
        }
        return bytes;
    } catch (const std::system_error& error) {
        refuse("Cannot read {}: {}.", path.string(), error.code().message());
    }
}

void writeFileAtomically(const fs::path& path, std::string_view bytes)
{
    fs::path temporary;
    try {
        const fs::path target = fs::weakly_canonical(fs::absolute(path));
        const bool exists = fs::exists(target);
        if (exists && !fs::is_regular_file(target)) {
            refuse("Cannot write {}: it is not an ordinary file.", path.string());
        }
        // A rename would get round the protection of a read-only file.
        check(!exists || ::access(target.c_str(), W_OK) == 0);
        temporary = target.parent_path() / fmt::format(".jointlife-{:x}", std::random_device()());
        writeNew(temporary, bytes);
        if (exists) {
            fs::permissions(temporary, fs::status(target).permissions());
        }
        fs::rename(temporary, target);
    } catch (const std::system_error& error) {
        std::error_code ignored;
        fs::remove(temporary, ignored);
        refuse("Cannot write {}: {}.", path.string(), error.code().message());
    }
}

} // namespace jointlife

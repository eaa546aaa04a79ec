#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace jointlife {

/// Refuses, with the system's reason, a file that cannot be read.
std::string readFile(const std::filesystem::path& path);

/// Writes beside the target, flushes to disk and renames, so that a failure at any point leaves
/// the old file whole. Follows a symbolic link and keeps the permissions.
void writeFileAtomically(const std::filesystem::path& path, std::string_view bytes);

} // namespace jointlife

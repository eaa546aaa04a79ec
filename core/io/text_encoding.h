#pragma once

#include <string>
#include <string_view>

namespace jointlife {

/// A file's bytes as UTF-8 with \n line ends. Knows UTF-8 and UTF-16, with or without a mark, GBK
/// and Windows-1252. Refuses what is not text.
std::string decodeText(std::string_view bytes);

} // namespace jointlife

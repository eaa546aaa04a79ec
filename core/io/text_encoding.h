#pragma once

#include <span>
#include <string>
#include <string_view>

namespace jointlife {

/// An encoding that a file does not declare.
struct CodePage {
    std::string_view number;
    std::string_view label;
    const char* iconvName;
    std::string_view locales; ///< those that Windows uses it for, with commas between
};

std::span<const CodePage> codePages();

/// Null if there is none.
const CodePage* findCodePage(std::string_view number);

/// The code page that decodeText() takes these bytes to be in; null for Unicode. It is the one of
/// the user's locale if the bytes fit that, or else GBK or Windows-1252 by their look.
const CodePage* likelyCodePage(std::string_view bytes);

/// A file's bytes as UTF-8 with \n line ends. Knows UTF-8 and UTF-16, with or without a mark, and
/// the Windows code pages. Refuses what is not text.
std::string decodeText(std::string_view bytes, const CodePage* codePage = nullptr);

} // namespace jointlife

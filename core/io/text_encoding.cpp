#include "jointlife/io/text_encoding.h"

#include "jointlife/numerics/error.h"
#include "jointlife/numerics/text.h"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace jointlife {
namespace {

std::optional<std::string> convert(std::string_view bytes, const char* encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    std::string text(3 * bytes.size(), '\0');
    char* in = const_cast<char*>(bytes.data()); // iconv does not write to it
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    text.resize(text.size() - outLeft);
    return inLeft == 0 ? std::optional(std::move(text)) : std::nullopt;
}

/// Western text has lone accented letters, which GBK would swallow with the letter after them.
/// In everyday Chinese both bytes of a character are high.
bool looksChinese(std::string_view bytes)
{
    std::size_t high = 0;
    std::size_t paired = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        if (static_cast<unsigned char>(bytes[i]) >= 0x80) {
            ++high;
            ++i;
            paired += i < bytes.size() && static_cast<unsigned char>(bytes[i]) >= 0x80 ? 1 : 0;
        }
    }
    return 4 * paired > 3 * high;
}

std::optional<std::string> decode(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        return convert(bytes, "UTF-16");
    }
    if (const auto zero = bytes.find('\0'); zero != std::string_view::npos) {
        return convert(bytes, zero % 2 == 1 ? "UTF-16LE" : "UTF-16BE");
    }
    auto text = convert(bytes, "UTF-8");
    if (!text && looksChinese(bytes)) {
        text = convert(bytes, "GB18030");
    }
    return text ? text : convert(bytes, "WINDOWS-1252");
}

} // namespace

std::string decodeText(std::string_view bytes)
{
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        refuse(
            "This is an old or encrypted workbook. Save it as .xlsx or CSV, or paste its cells.");
    }
    const auto text = decode(bytes);
    if (!text || text->find('\0') != std::string::npos) {
        refuse("This is not text in a known encoding. Save it as CSV in UTF-8.");
    }
    std::string lines = replaced(replaced(*text, "\uFEFF", ""), "\r\n", "\n");
    std::ranges::replace(lines, '\r', '\n');
    if (lines.ends_with('\x1A')) { // the end-of-file mark of DOS
        lines.pop_back();
    }
    return lines;
}

} // namespace jointlife

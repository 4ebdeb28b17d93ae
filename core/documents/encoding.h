#pragma once

#include <string>
#include <string_view>

namespace rootlens {

/// The encoding to assume for a file that is neither UTF-8 nor recognisable as another form of Unicode.
enum class LegacyEncoding { None, Windows1252 };

struct DecodedText {
    std::string text;       ///< In UTF-8, with no byte-order mark.
    bool malformed = false; ///< Some bytes could not be read, and U+FFFD stands for them.
    bool isLegacy = false;  ///< The bytes were not Unicode, and were read in the legacy encoding.
};

/// Turns the bytes of a file into text.
DecodedText decodeFile(std::string_view bytes, LegacyEncoding legacy = LegacyEncoding::None);
/// Like decodeFile(), with a legacy encoding that is named, such as "windows-1250". Throws std::runtime_error
/// if the name is unknown.
DecodedText decodeFileAs(std::string_view bytes, const std::string& legacyName);

} // namespace rootlens

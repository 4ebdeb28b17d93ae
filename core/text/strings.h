#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rootlens {

/// Decodes UTF-8 to code points. A malformed byte becomes U+FFFD.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);
std::string encodeUtf8(char32_t character);

constexpr bool isAsciiDigit(char32_t c) {
    return c >= '0' && c <= '9';
}
constexpr bool isAsciiLetter(char32_t c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool isGreekLetter(char32_t c) {
    return (c >= U'α' && c <= U'ω') || (c >= U'Α' && c <= U'Ω');
}

std::string lowerCase(std::string_view text);
std::string_view trimmed(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// Whether `word` is in `list`, a list of words separated by spaces.
bool listsWord(std::string_view list, std::string_view word);
/// Cuts the text to at most `length` characters, ending in "…" if any were lost.
std::string abridged(std::string_view text, std::size_t length);
/// The number of insertions, deletions, substitutions and adjacent transpositions between two words.
int editDistance(std::string_view first, std::string_view second);

} // namespace rootlens

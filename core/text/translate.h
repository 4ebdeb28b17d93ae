#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace rootlens {

/// Replaces %1 to %9 in one pass, so a "%2" inside a value is not replaced in its turn.
std::string substitute(std::string_view pattern, std::initializer_list<std::string> values);

/// Looks the text up in the installed translations, under the context "rootlens".
std::string translated(const char* text);

namespace detail {
inline std::string asText(std::string_view text) {
    return std::string(text);
}
inline std::string asText(int number) {
    return std::to_string(number);
}
inline std::string asText(std::size_t number) {
    return std::to_string(number);
}
std::string asText(double number) = delete; // A real number needs a chosen precision.
} // namespace detail

/// Fills a pattern that is the same in every language, such as a line of mathematics.
template <typename... Values>
std::string filled(std::string_view pattern, const Values&... values) {
    return substitute(pattern, {detail::asText(values)...});
}

/// Translates the text and fills its placeholders. This keeps Qt out of the headers of the numerical code.
template <typename... Values>
std::string tr(const char* text, const Values&... values) {
    return filled(translated(text), values...);
}

/// The translated plural form that suits `count`, with the count in place of %n. The text holds the English
/// singular and plural, separated by "|".
std::string translatedCount(const char* text, int count);

template <typename... Values>
std::string trCount(const char* text, int count, const Values&... values) {
    return filled(translatedCount(text, count), values...);
}

/// Marks text in a table for translation, as QT_TR_NOOP does. tr() translates it when it is shown.
constexpr const char* trLater(const char* text) {
    return text;
}

} // namespace rootlens

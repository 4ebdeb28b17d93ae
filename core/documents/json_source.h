#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Access to the source text of JSON. Qt validates the document, but its parsed values lose digits, key order
// and backslashes.
namespace rootlens::json {

/// The text of one value, inside a document that has passed faultIn().
struct Source {
    std::string_view text;

    [[nodiscard]] bool isObject() const { return text.starts_with('{'); }
    [[nodiscard]] bool isList() const { return text.starts_with('['); }
    [[nodiscard]] bool isString() const { return text.starts_with('"'); }
    [[nodiscard]] bool isNull() const { return text == "null"; }
    /// The elements of a list, or the alternating keys and values of an object; at most `most` of them.
    [[nodiscard]] std::vector<Source> parts(std::size_t most = std::string_view::npos) const;
    /// A string's characters, with its escapes as they were written.
    [[nodiscard]] std::string_view inside() const { return text.substr(1, text.size() - 2); }
};

struct Fault {
    std::size_t offset = 0;
    std::string cause;
};

/// The first syntax error, if any. Any character may follow a backslash: the caller decides its meaning.
std::optional<Fault> faultIn(std::string_view document);

/// The length of the JSON escape at the start of `text`; 0 if the backslash there starts none.
std::size_t escapeLength(std::string_view text);

/// Doubles each backslash that starts no escape, and changes nothing else.
std::string withValidEscapes(std::string_view text);

/// Decodes the contents of a JSON string. A backslash that starts no escape is kept as it is.
std::string unescaped(std::string_view inside);

} // namespace rootlens::json

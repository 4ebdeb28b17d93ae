#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// JSON as it stands in a file. Qt checks it, but its values lose digits, order and backslashes.
namespace rootlens::json {

/// The text of one value, inside a document that has passed faultIn().
struct Source {
    std::string_view text;

    [[nodiscard]] bool isObject() const { return text.starts_with('{'); }
    [[nodiscard]] bool isList() const { return text.starts_with('['); }
    [[nodiscard]] bool isString() const { return text.starts_with('"'); }
    [[nodiscard]] bool isNull() const { return text == "null"; }
    /// Those of a list, or the keys and values of an object in turn; at most `most` of them.
    [[nodiscard]] std::vector<Source> parts(std::size_t most = std::string_view::npos) const;
    /// A string's characters, with its escapes as they were written.
    [[nodiscard]] std::string_view inside() const { return text.substr(1, text.size() - 2); }
};

struct Fault {
    std::size_t offset = 0;
    std::string cause;
};

/// Any character may follow a backslash: what that means is for the reader of the string to say.
std::optional<Fault> faultIn(std::string_view document);

/// The length of the JSON escape at the start of `text`; 0 if the backslash there starts none.
std::size_t escapeLength(std::string_view text);

/// Doubles each backslash that starts no escape, and changes nothing else.
std::string withValidEscapes(std::string_view text);

/// What the inside of a string stands for. A backslash that starts no escape stands for itself.
std::string unescaped(std::string_view inside);

} // namespace rootlens::json

#pragma once

#include <optional>
#include <string_view>

namespace rootlens {

/// How a symbol is spaced and slanted in a line of mathematics.
enum class SymbolClass { Letter, Upright, Operator, Relation, Punctuation, Opening, Closing };

struct Symbol {
    std::string_view command; ///< Its TeX name, without the backslash.
    char32_t character;
    SymbolClass kind;
};

std::optional<Symbol> symbolNamed(std::string_view command);
std::optional<Symbol> symbolFor(char32_t character);

enum class Alphabet { Script, DoubleStruck };
/// A capital letter in the alphabet of \mathcal or \mathbb. Any other character is returned unchanged.
char32_t inAlphabet(char32_t letter, Alphabet alphabet);

/// These convert a character to or from its superscript or subscript form, if Unicode has such a form.
std::optional<char32_t> raised(char32_t character);
std::optional<char32_t> lowered(char32_t character);
std::optional<char32_t> fromRaised(char32_t character);
std::optional<char32_t> fromLowered(char32_t character);

} // namespace rootlens

#pragma once

#include "core/formulas/reader/token.h"

#include <map>
#include <optional>

namespace rootlens {

/// A name as it appears among the tokens, with its digits or its subscript: m0, k_{max}, ΔT.
struct TypedName {
    std::string text;
    std::size_t end; ///< The index of the token after the name.
};

/// The names that start with `stem` and may continue into the tokens from `next`, shortest first.
std::vector<TypedName> namesFrom(const std::string& stem, const Tokens& tokens, std::size_t next);
/// The longest name that starts at a token, if that is a word.
std::optional<TypedName> nameAt(const Tokens& tokens, std::size_t at);
/// The name in a text such as "m_{0}" or "\theta", if the text is exactly one name.
std::optional<std::string> nameIn(std::string_view text);

/// The names that have a value or a definition. m0 and m_0 are one name, as are theta and θ.
class Vocabulary {
public:
    void add(const std::string& name);
    /// The spelling with which the name was first added, or nothing if it is unknown.
    [[nodiscard]] std::optional<std::string> find(const std::string& typed) const;
    [[nodiscard]] bool knows(const std::string& typed) const { return find(typed).has_value(); }
    [[nodiscard]] std::size_t longest() const { return longestName; }

private:
    std::map<std::string, std::string> names;
    std::size_t longestName = 0;
};

inline constexpr std::size_t longestOwnName = 40;

} // namespace rootlens

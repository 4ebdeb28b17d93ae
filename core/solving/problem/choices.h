#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace rootlens {

/// The values that a parameter or start takes in the variants of a problem: "3..60", "1.0..2.5" or "2;3;pi".
class Choices {
public:
    /// Whether a value is written as a range or a list.
    static bool isWrittenIn(std::string_view text);
    /// Parses a range or a list. Returns an error message if the text is invalid.
    static std::variant<Choices, std::string> read(std::string name, std::string_view text);

    [[nodiscard]] std::uint64_t count() const { return listed.empty() ? length : listed.size(); }
    /// The value with index `place`, as text that a user could type.
    [[nodiscard]] std::string at(std::uint64_t place) const;

    std::string name;

private:
    std::vector<std::string> listed;
    // A range is counted in units of its last decimal place, so that each value is exact.
    long long first = 0;
    long long stride = 1;
    std::uint64_t length = 0;
    int decimals = 0;
};

/// Parses a list such as "a=3..60, x0=1;2". If a name occurs twice, the later entry replaces the earlier.
std::variant<std::vector<Choices>, std::string> readVariation(std::string_view text);

} // namespace rootlens

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace rootlens {

inline constexpr std::size_t maxAnswers = 200;

/// One hand-calculated estimate.
struct Answer {
    std::string text;              ///< As typed, without its name.
    std::optional<double> value{}; ///< Empty if the row was left blank or cannot be read.
    int digits = 0; ///< The significant digits typed; 0 for a fraction or a formula, which is exact.
    std::optional<int> subscript{}; ///< The subscript of its name, if any: the 2 of "x2 = 1.5".

    [[nodiscard]] bool isBlank() const { return text.empty(); }
};

Answer readAnswer(std::string_view typed);

/// Reads a list or a pasted column of answers, with decimal points or commas, and optionally a heading and
/// row numbers. Returns an error message if any entry is not a number.
std::variant<std::vector<Answer>, std::string> readAnswers(std::string_view typed);

} // namespace rootlens

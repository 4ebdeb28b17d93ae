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
    std::optional<double> value{}; ///< None if the row was left blank, or cannot be read.
    int digits = 0; ///< Significant ones, as typed; 0 for a fraction or a formula, which is exact.
    std::optional<int> subscript{}; ///< If it was named, as in "x2 = 1.5".

    [[nodiscard]] bool isBlank() const { return text.empty(); }
};

Answer readAnswer(std::string_view typed);

/// A list or a pasted column, with decimal points or commas, and perhaps a heading and row numbers. Gives the
/// cause if some of it is not a number.
std::variant<std::vector<Answer>, std::string> readAnswers(std::string_view typed);

} // namespace rootlens

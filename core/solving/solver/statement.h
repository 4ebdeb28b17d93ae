#pragma once

#include "core/solving/problem/iteration.h"
#include "core/solving/problem/method.h"

namespace rootlens {

/// What a problem's texts say, before any value or start is read.
struct Statement {
    Formula formula;
    const Method* method; ///< With as many starts as the iteration needs.
    std::optional<Iteration> iteration{};

    /// Of the formula, and then of the iteration.
    [[nodiscard]] std::vector<std::string> parameters() const;
};

std::variant<Statement, InputError> statementOf(const Problem& problem);

/// The value of every parameter, or the first that has none. Adds notes on values that may surprise.
std::variant<ParameterValues, InputError> readParameters(const Problem& problem, Statement& statement);

/// The ends of a condition such as "on [1, 2]".
std::optional<Interval> rangeOf(const Formula& formula, const ParameterValues& values);

} // namespace rootlens

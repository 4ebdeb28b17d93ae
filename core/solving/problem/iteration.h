#pragma once

#include "core/formulas/compiled_expression.h"
#include "core/formulas/reader/formula.h"
#include "core/solving/problem/problem.h"

namespace rootlens {

/// A method that someone has written: the next estimate, as a formula in x, f, f′, f″ and earlier iterates.
struct Iteration {
    Formula formula; ///< Its parameters leave out the earlier iterates.
    std::size_t startCount = 1;
    ParameterValues values{};
    Tree expression{}; ///< The whole formula, ready to evaluate.

    /// The same for any part of the formula. An earlier iterate becomes a constant with its name.
    [[nodiscard]] Tree programOf(Tree part) const;
    /// The formula and its sub-steps, in x_n.
    [[nodiscard]] std::string tex() const;
};

/// Reads the problem's iteration, for a function that was read as `sought`. It has no values yet.
std::variant<Iteration, FormulaError> readIteration(const Problem& problem, const Formula& sought);

/// How many steps back the iterate that this node stands for lies, if it is one.
std::optional<std::size_t> stepsBack(const Node& node);

} // namespace rootlens

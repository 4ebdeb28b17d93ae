#pragma once

#include "core/formulas/compiled_expression.h"
#include "core/formulas/reader/formula.h"
#include "core/solving/problem/point.h"
#include "core/solving/problem/problem.h"

#include <memory>

namespace rootlens {

class ExactFormula;
struct Form;
struct Iteration;
struct Method;

using GivenStarts = std::array<std::optional<double>, 3>;

/// A problem that has been read and checked, so that solving it cannot fail.
struct ParsedProblem {
    Problem problem;
    Formula formula;
    ParameterValues parameters;
    const Method* method;
    Settings settings;
    CompiledExpression given;    ///< The formula as typed: f, or g for an iteration.
    CompiledExpression residual; ///< The function whose root is sought.
    GivenStarts givenStarts;
    std::vector<double> starts; ///< As given, with any that were missing proposed.
    bool scaledDelta = false;   ///< The first δ was not given, and was made to suit the first start.
    std::shared_ptr<const Iteration> iteration{}; ///< Of a method that the user wrote.
    std::shared_ptr<const ExactFormula> exact{};  ///< Only with a precision.

    [[nodiscard]] const Form& form() const;
    /// Where a point of the residual lies on the curve that is plotted, which is that of `given`.
    [[nodiscard]] Point plotted(Point point) const;
    /// Where a solution x is marked: on the axis, or on the diagonal of a cobweb.
    [[nodiscard]] Point onTarget(double x) const;
};

} // namespace rootlens

#pragma once

#include "core/solving/problem/method.h"

namespace rootlens {

/// How a problem is posed: as f(x) = 0, or as x = g(x). In both forms a solution is where a curve meets a
/// target line (the x-axis or y = x), and the residual is the height of the curve above that line.
struct Form {
    bool isIteration;
    std::string_view curve;       ///< The letter of the formula as typed.
    std::string_view residual;    ///< TeX, with %1 for x.
    std::string_view targetLabel; ///< Markup; empty for the axis, which needs none.
    const char* solutionAt;       ///< Untranslated, with %1 for x.
    const char* solutionNear;     ///< Like `solutionAt`, for an estimate that stopped short of the solution.
    /// A template that converts a formula of the other form (%2, in the variable %1), keeping its solutions.
    std::string_view restated;
    const char* restatedTitle; ///< Untranslated, with %1 for the method.

    [[nodiscard]] double target(double x) const { return isIteration ? x : 0; }
    [[nodiscard]] CompiledExpression residualOf(const CompiledExpression& given) const {
        return isIteration ? given.minusVariable() : given;
    }
};

const Form& formOf(const Method& method);

} // namespace rootlens

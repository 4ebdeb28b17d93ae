#pragma once

#include "core/solving/problem/method.h"

namespace rootlens {

/// How a problem is posed: as f(x) = 0, or as x = g(x). Either way a curve is to meet a target line, and the
/// residual is the height of the one above the other.
struct Form {
    bool isIteration;
    std::string_view curve;       ///< The letter of the formula as typed.
    std::string_view residual;    ///< TeX, with %1 for x.
    std::string_view targetLabel; ///< Markup; empty for the axis, which needs none.
    const char* solutionAt;       ///< Untranslated, with %1 for x.
    const char* solutionNear;     ///< The same for an estimate that stopped short.
    /// A formula of the other form, %2 in the variable %1, put into this one so that both share their roots.
    std::string_view restated;
    const char* restatedTitle; ///< Untranslated, with %1 for the method.

    [[nodiscard]] double target(double x) const { return isIteration ? x : 0; }
    [[nodiscard]] CompiledExpression residualOf(const CompiledExpression& given) const {
        return isIteration ? given.minusVariable() : given;
    }
};

const Form& formOf(const Method& method);

} // namespace rootlens

#pragma once

#include "core/formulas/compiled_expression.h"
#include "core/formulas/exact/exact_formula.h"
#include "core/formulas/exact/tree_encloser.h"

namespace rootlens {

/// What is proved about the sign of f at a point. Hidden means that the bounds cannot determine the sign.
enum class ProvedSign { Negative, Positive, Zero, Hidden, Undefined, BeyondLimits };

inline bool isStrict(ProvedSign sign) {
    return sign == ProvedSign::Negative || sign == ProvedSign::Positive;
}

/// Bounds f and its derivatives, raising the precision where necessary.
class SignOracle {
public:
    explicit SignOracle(const ExactFormula& bounded) : formula(bounded) {}

    /// Bounds on the derivative of the given order over `range`, at a precision that suits an interval as
    /// narrow as `like`. The result is valid until the next call for that order.
    const Enclosure& over(std::size_t order, Interval range, Interval like);
    const Enclosure& over(std::size_t order, Interval range) { return over(order, range, range); }
    ProvedSign signAt(double x);

    /// Narrows a bracket on which f is strictly monotone to a width of a few doubles. Returns nothing if the
    /// signs of f cannot be determined.
    std::optional<Interval> narrowed(Interval bracket, ProvedSign left, const CompiledExpression& guide);

private:
    static constexpr std::array<long, 4> bitLevels{64, 192, 640, 2048};

    const ExactFormula& formula;
    std::array<std::array<std::optional<TreeEncloser>, bitLevels.size()>, 3> enclosers;

    TreeEncloser& encloser(std::size_t order, std::size_t level);
};

ProvedSign provedSignOf(const Enclosure& value);

} // namespace rootlens

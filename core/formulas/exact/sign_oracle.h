#pragma once

#include "core/formulas/compiled_expression.h"
#include "core/formulas/exact/exact_formula.h"
#include "core/formulas/exact/tree_encloser.h"

namespace rootlens {

/// What is proved of f at a point.
enum class ProvedSign { Negative, Positive, Zero, Hidden, Undefined, BeyondLimits };

inline bool isStrict(ProvedSign sign) {
    return sign == ProvedSign::Negative || sign == ProvedSign::Positive;
}

/// Bounds on f and its derivatives, with more bits where fewer will not do.
class SignOracle {
public:
    explicit SignOracle(const ExactFormula& bounded) : formula(bounded) {}

    /// With bits enough for so narrow an interval. It is valid until the next call for that order.
    const Enclosure& over(std::size_t order, Interval range, Interval like);
    const Enclosure& over(std::size_t order, Interval range) { return over(order, range, range); }
    ProvedSign signAt(double x);

    /// Narrows a change of sign, with f strictly monotone across it, to a few doubles; none if the signs
    /// hide.
    std::optional<Interval> narrowed(Interval bracket, ProvedSign left, const CompiledExpression& guide);

private:
    static constexpr std::array<long, 4> bitLevels{64, 192, 640, 2048};

    const ExactFormula& formula;
    std::array<std::array<std::optional<TreeEncloser>, bitLevels.size()>, 3> enclosers;

    TreeEncloser& encloser(std::size_t order, std::size_t level);
};

ProvedSign provedSignOf(const Enclosure& value);

} // namespace rootlens

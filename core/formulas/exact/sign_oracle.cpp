#include "core/formulas/exact/sign_oracle.h"

#include "core/numerics/floats.h"

#include <numeric>

namespace rootlens {
namespace {

/// Newton's method in doubles, kept inside the bracket.
double likelyRoot(Interval bracket, bool rises, const CompiledExpression& guide) {
    double x = bracket.low / 2 + bracket.high / 2;
    for (int tries = 0; tries < 60; ++tries) {
        const Jet f = guide.jet(x);
        ((f.value < 0) == rises ? bracket.low : bracket.high) = x;
        const double next = x - f.value / f.first;
        if (f.value == 0 || std::abs(next - x) <= 2 * ulp(x))
            return f.value == 0 ? x : next;
        x = bracket.low < next && next < bracket.high ? next : bracket.low / 2 + bracket.high / 2;
    }
    return x;
}

} // namespace

ProvedSign provedSignOf(const Enclosure& value) {
    if (value.isEmpty)
        return ProvedSign::Undefined;
    if (value.flags.limit)
        return ProvedSign::BeyondLimits;
    if (!value.isContinuous())
        return ProvedSign::Hidden;
    if (value.sign() != 0)
        return value.sign() > 0 ? ProvedSign::Positive : ProvedSign::Negative;
    return value.isZero() ? ProvedSign::Zero : ProvedSign::Hidden;
}

TreeEncloser& SignOracle::encloser(std::size_t order, std::size_t level) {
    std::optional<TreeEncloser>& made = enclosers.at(order).at(level);
    return made ? *made : made.emplace(formula.residual(order), bitLevels.at(level));
}

const Enclosure& SignOracle::over(std::size_t order, Interval range, Interval like) {
    const bool isNarrow = like.width() < 1e-5 * std::max({std::abs(like.low), std::abs(like.high), 1e-3});
    return encloser(order, isNarrow ? 1 : 0).over(range.low, range.high);
}

ProvedSign SignOracle::signAt(double x) {
    ProvedSign sign = ProvedSign::Hidden;
    for (std::size_t level = 0; level < bitLevels.size() && sign == ProvedSign::Hidden; ++level)
        sign = provedSignOf(encloser(0, level).over(x, x));
    return sign;
}

std::optional<Interval> SignOracle::narrowed(Interval bracket, ProvedSign left,
                                             const CompiledExpression& guide) {
    // Returns whether the sign at x is known. If so, one end of the bracket moves to x (both, at a root).
    const auto probe = [&](double x) {
        const ProvedSign sign = bracket.low < x && x < bracket.high ? signAt(x) : ProvedSign::Hidden;
        if (sign == ProvedSign::Zero)
            bracket = {x, x};
        else if (isStrict(sign))
            (sign == left ? bracket.low : bracket.high) = x;
        return sign == ProvedSign::Zero || isStrict(sign);
    };
    const auto isNarrow = [&] {
        return bracket.width() <= 16 * ulp(std::min(std::abs(bracket.low), std::abs(bracket.high)));
    };
    probe(0);
    const double likely = likelyRoot(bracket, left == ProvedSign::Negative, guide);
    if (guide.jet(likely).value == 0)
        probe(likely);
    for (const double units : {3, 100}) {
        probe(likely - units * ulp(likely));
        probe(likely + units * ulp(likely));
        if (isNarrow())
            return bracket;
    }
    while (!isNarrow()) {
        const std::int64_t middle = std::midpoint(ordinal(bracket.low), ordinal(bracket.high));
        if (!probe(fromOrdinal(middle)) && !probe(fromOrdinal(middle - 4)) && !probe(fromOrdinal(middle + 4)))
            return bracket.width() < 1e-13 * std::abs(bracket.low) ? std::optional(bracket) : std::nullopt;
    }
    return bracket;
}

} // namespace rootlens

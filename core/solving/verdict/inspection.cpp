#include "core/solving/verdict/inspection.h"

#include "core/numerics/floats.h"
#include "core/numerics/real.h"
#include "core/solving/verdict/trend.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace rootlens {
namespace {

using generic::scaleAt;

// The first three thresholds are fractions of the scale of x.
constexpr double maxGapShare = 0.2;     ///< A wider gap is a plateau.
constexpr double roundoffShare = 1e-12; ///< A root with wider bounds has lost over four digits.
constexpr double fineReachShare = 1e-6; ///< At a coarser reach, any peak would pass for a pole.
constexpr double shareOfPeak = 0.8;     ///< Beside a pole, |f| falls below this fraction of |f(x)|.
constexpr double ulpsOfAStep = 64;      ///< The widest gap in which a step function can be exactly 0.
constexpr double largestReach = 1e307;
/// Doubles are dense near zero, so a search radius below this grows by the much larger factor that follows.
constexpr double tinyReach = 1e-40;
constexpr double tinyReachGrowth = 1e10;
constexpr double usualReachGrowth = 4;
constexpr double maxEdgeDistance = 4; ///< In multiples of the scale of x.
/// A sign is uncertain if the bounds on f come within this fraction of their width of 0.
constexpr double signMargin = 0.25;
constexpr int edgeHalvings = 10;
constexpr int tighteningHalvings = 12;
constexpr int trendStrides = 8;

/// The sign of the exact f, as far as rounding lets it be known.
enum class Sign { Negative, Positive, Unsure, Undefined };
/// How |f| changes with increasing distance from a point. `Ends` means that f is undefined there.
enum class Trend { Rises, Falls, Level, Ends };

Sign signOf(Interval value) {
    if (!value.isDefined())
        return Sign::Undefined;
    if (value.holds(0))
        return Sign::Unsure;
    return value.low > 0 ? Sign::Positive : Sign::Negative;
}

double minSize(Interval value) {
    return value.holds(0) ? 0 : std::min(std::abs(value.low), std::abs(value.high));
}
double maxSize(Interval value) {
    return std::max(std::abs(value.low), std::abs(value.high));
}
double midway(double a, double b) {
    return fromOrdinal(std::midpoint(ordinal(a), ordinal(b)));
}

bool risesTo(Interval from, Interval to) {
    return minSize(to) > clearRise * maxSize(from);
}
bool fallsTo(Interval from, Interval to) {
    return maxSize(to) < clearFall * minSize(from);
}

/// The nearest point, on one side of a candidate root, pole or jump, at which the sign of f is certain.
struct Edge {
    double x;
    Sign sign;
    Trend trend;
};

/// The interval around a candidate root, pole or jump in which rounding hides the sign of f.
struct Gap {
    double candidate;
    Edge left;
    Edge right;

    [[nodiscard]] double width() const { return right.x - left.x; }
    [[nodiscard]] int sidesWhere(Trend trend) const {
        return (left.trend == trend ? 1 : 0) + (right.trend == trend ? 1 : 0);
    }

    [[nodiscard]] bool changesSign() const { return left.sign != right.sign && sidesWhere(Trend::Ends) == 0; }
    /// Whether |f| shrinks toward the gap from each side on which f is defined.
    [[nodiscard]] bool approachesZero() const {
        return sidesWhere(Trend::Rises) > 0 && sidesWhere(Trend::Rises) + sidesWhere(Trend::Ends) == 2;
    }
    /// Whether the gap is narrow enough to count as a point. A wider gap is a plateau of underflow.
    [[nodiscard]] bool isNarrow() const { return width() <= maxGapShare * scaleAt(candidate); }
    [[nodiscard]] bool growsToward() const { return sidesWhere(Trend::Falls) > 0; }
};

/// Whether rounding has cost more than four of a root's digits.
bool isRoundoffLimited(Interval root, double x) {
    return root.width() > roundoffShare * scaleAt(x);
}

class Inspector {
public:
    Inspector(const CompiledExpression& residual, const CountingFunction& function)
        : expression(residual), f(function) {}

    [[nodiscard]] std::optional<Outcome> look(double x, double reach) const {
        if (isExactZero(x))
            return Outcome{Verdict::Root, x, ulp(x), false, false, Interval{x, x}};
        if (const auto candidate = candidateNear(x, reach)) {
            if (const auto outcome = classify(x, *candidate))
                return outcome;
            // Underflow can hide the sign of f at a stray double beside the feature, which is then at 0.
            if (const auto outcome =
                    std::fpclassify(*candidate) == FP_SUBNORMAL ? classify(x, 0) : std::nullopt)
                return outcome;
        }
        return blowsUpNear(x, reach) ? std::optional(Outcome{Verdict::Pole, x, reach}) : std::nullopt;
    }

private:
    const CompiledExpression& expression;
    const CountingFunction& f;

    [[nodiscard]] Interval exactly(double x) const { return expression.bounds({x, x}); }
    [[nodiscard]] Interval around(double x) const { return expression.bounds(neighbourhood(x)); }
    [[nodiscard]] Sign signAt(double x) const { return signOf(around(x)); }

    /// Whether f(x) is truly 0, as its interval bounds confirm, and not 0 by underflow or cancellation.
    [[nodiscard]] bool isExactZero(double x) const { return f.uncounted(x) == 0 && exactly(x) == Interval{}; }

    /// Whether the sign of f is hidden or nearly so. The margin is needed because rounding is irregular: at
    /// the edge of a gap, the sign can be known at one double and hidden at the next.
    [[nodiscard]] bool isSignUncertain(double x) const {
        const Interval value = around(x);
        return signOf(value) == Sign::Unsure ||
               (value.isBounded() && minSize(value) < signMargin * value.width());
    }

    /// A point within reach at which f could be zero.
    [[nodiscard]] std::optional<double> candidateNear(double x, double reach) const {
        const Sign here = signAt(x);
        if (here == Sign::Unsure || here == Sign::Undefined)
            return here == Sign::Unsure ? std::optional(x) : std::nullopt;
        for (const double outer : {x - reach, x + reach})
            if (const auto found = candidateBetween(x, here, outer))
                return found;
        return candidateInDip(x, here, reach);
    }

    [[nodiscard]] std::optional<double> candidateBetween(double inner, Sign sign, double outer) const {
        if (signAt(outer) == sign)
            return std::nullopt;
        for (double middle = midway(inner, outer); middle != inner && middle != outer;
             middle = midway(inner, outer))
            (signAt(middle) == sign ? inner : outer) = middle;
        return signAt(outer) == Sign::Undefined ? std::nullopt : std::optional(outer);
    }

    /// A golden-section search for the minimum of |f|, which finds roots that only touch the axis.
    [[nodiscard]] std::optional<double> candidateInDip(double x, Sign sign, double reach) const {
        const auto size = [&](double at) { return std::abs(f.uncounted(at)); };
        double low = x - reach;
        double high = x + reach;
        if (size(low) <= size(x) || size(high) <= size(x))
            return std::nullopt;
        if (low < 0 && high > 0 && signAt(0) == Sign::Unsure)
            return 0;
        constexpr int finalUlps = 16;
        constexpr int maxIterations = 1600;
        for (int i = 0; i < maxIterations && fromOrdinal(ordinal(low) + finalUlps) < high; ++i) {
            const double inset = (high - low) * (2 - std::numbers::phi);
            if (size(low + inset) < size(high - inset))
                high -= inset;
            else
                low += inset;
        }
        for (int i = 0; i <= finalUlps; ++i) // So few doubles are left that each can be tried.
            if (const auto found = candidateBetween(x, sign, fromOrdinal(ordinal(low) + i)))
                return found;
        return std::nullopt;
    }

    /// The edge of the gap in one direction, or nothing on a plateau where the sign of f stays hidden.
    [[nodiscard]] std::optional<Edge> edgeFrom(double centre, double direction) const {
        const double farthest = std::min(maxEdgeDistance * scaleAt(centre), largestReach);
        double inner = 0;
        double outer = ulp(centre);
        while (isSignUncertain(centre + direction * outer)) {
            if (outer >= farthest)
                return std::nullopt;
            inner = outer;
            outer = std::min(outer * (outer < tinyReach ? tinyReachGrowth : usualReachGrowth), farthest);
        }
        for (int i = 0; i < edgeHalvings && outer - inner > ulp(centre); ++i) {
            const double middle = midway(inner, outer);
            (isSignUncertain(centre + direction * middle) ? inner : outer) = middle;
        }
        const double x = centre + direction * outer;
        return Edge{x, signAt(x), Trend::Ends};
    }

    [[nodiscard]] Trend trendFrom(const Edge& edge, double stride) const {
        if (edge.sign == Sign::Undefined)
            return Trend::Ends;
        const Interval inner = exactly(edge.x);
        if (!inner.isBounded())
            return Trend::Falls; // f has overflowed at the edge.
        for (int i = 0; i < trendStrides; ++i) {
            const Interval outer = exactly(edge.x + std::ldexp(stride, 2 * i - 1));
            if (signOf(outer) != edge.sign)
                break;
            if (risesTo(inner, outer))
                return Trend::Rises;
            if (fallsTo(inner, outer))
                return Trend::Falls;
        }
        return Trend::Level;
    }

    /// Moves an edge inward while the sign there is still certain.
    [[nodiscard]] double tightened(const Edge& edge, double beyond) const {
        double sure = edge.x;
        for (int i = 0; i < tighteningHalvings && std::nextafter(sure, beyond) != beyond; ++i) {
            const double middle = sure / 2 + beyond / 2;
            (signOf(exactly(middle)) == edge.sign ? sure : beyond) = middle;
        }
        return sure;
    }

    [[nodiscard]] std::optional<Gap> gapAround(double candidate) const {
        auto left = edgeFrom(candidate, -1);
        auto right = edgeFrom(candidate, 1);
        if (!left || !right)
            return std::nullopt;
        left->trend = trendFrom(*left, left->x - right->x);
        right->trend = trendFrom(*right, right->x - left->x);
        return Gap{candidate, *left, *right};
    }

    /// Whether f tends to zero but is undefined at the simplest number in the gap, as (x−1)²/(x−1) is at 1.
    [[nodiscard]] bool isHole(const Gap& gap) const {
        const double simplest = simplestBetween(gap.left.x, gap.right.x);
        return gap.approachesZero() && std::isnan(f.uncounted(simplest)) &&
               (simplest == 0 || !around(simplest).isBounded());
    }

    [[nodiscard]] static bool crossesOrTouches(const Gap& gap) {
        return gap.approachesZero() && (gap.changesSign() || gap.isNarrow());
    }

    /// Whether f is exactly 0 at a jump, as sign(x) is at 0, with no trend on either side.
    [[nodiscard]] bool isZeroOnAStep(const Gap& gap, double x) const {
        return f.uncounted(x) == 0 && gap.width() <= ulpsOfAStep * ulp(x) && around(x).isBounded();
    }

    [[nodiscard]] bool isPole(const Gap& gap) const {
        return gap.growsToward() && gap.isNarrow() &&
               (!around(gap.candidate).isBounded() || gap.changesSign());
    }

    [[nodiscard]] static bool isJump(const Gap& gap) { return gap.changesSign() && gap.isNarrow(); }

    [[nodiscard]] std::optional<Outcome> classify(double x, double candidate) const {
        const auto gap = gapAround(candidate);
        if (!gap)
            return std::nullopt;
        const Interval place = gap->changesSign() ? Interval{tightened(gap->left, gap->right.x),
                                                             tightened(gap->right, gap->left.x)}
                                                  : Interval{gap->left.x, gap->right.x};
        const double accuracy =
            roundedUp(std::max({std::abs(x - place.low), std::abs(place.high - x), ulp(x)}));
        if (isHole(*gap))
            return Outcome{Verdict::Undefined, simplestBetween(gap->left.x, gap->right.x), accuracy};
        if (crossesOrTouches(*gap) || isZeroOnAStep(*gap, x))
            return Outcome{
                Verdict::Root, x, accuracy, gap->left.sign == gap->right.sign, isRoundoffLimited(place, x),
                place};
        if (isPole(*gap))
            return Outcome{Verdict::Pole, x, accuracy};
        return isJump(*gap) ? std::optional(Outcome{Verdict::Jump, x, accuracy}) : std::nullopt;
    }

    /// Detects a pole with no sign change, as in 1/x². `reach` must be small, or any peak would pass for one.
    [[nodiscard]] bool blowsUpNear(double x, double reach) const {
        const auto fallsAway = [&](double side) {
            const Interval outer = exactly(x + trendDistance * side);
            return fallsTo(exactly(x + side), outer) &&
                   maxSize(outer) < shareOfPeak * std::abs(f.uncounted(x));
        };
        const bool reachIsFine = reach < fineReachShare * scaleAt(x);
        return reachIsFine && fallsAway(-reach) && fallsAway(reach) &&
               !expression.bounds({x - trendDistance * reach, x + trendDistance * reach}).isBounded();
    }
};

} // namespace

std::optional<Outcome> inspect(const CompiledExpression& residual, const CountingFunction& f, double x,
                               double reach) {
    return Inspector(residual, f).look(x, reach);
}

double finestReach(double x) {
    constexpr double shortestSteps = 1000;
    return shortestSteps *
           std::max(generic::Arithmetic<double>::ulpsOfNoise() * ulp(x), Settings{}.tolerance);
}

} // namespace rootlens

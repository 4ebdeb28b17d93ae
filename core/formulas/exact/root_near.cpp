#include "core/formulas/exact/root_near.h"

#include "core/formulas/exact/exact_zero.h"
#include "core/formulas/exact/interval_proofs.h"
#include "core/formulas/exact/tree_encloser.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// A root is located to this many digits beyond the correct digits of the estimate.
constexpr int spareDigits = 20;
/// log₁₀ of a size below every number that can be typed.
constexpr double logOfNegligible = -345;

double logWidthOf(const Enclosure& range) {
    return bigFloatFrom((range.upperEnd() - range.lowerEnd()).high).logSize();
}

BigFloat minSizeOf(const Bounds& y) {
    return y.sign() == 0 ? 0 : std::min(abs(y.low), abs(y.high));
}

BigFloat maxSizeOf(const Bounds& y) {
    return std::max(abs(y.low), abs(y.high));
}

/// Proves that the range holds exactly one root, and narrows it, by the interval Newton method.
class IntervalNewton {
public:
    IntervalNewton(const ExactFormula& formula, const BigFloat& x, int estimateDigits)
        : f(formula), digits(estimateDigits), bits(digits * 3322L / 1000 + 96),
          estimate(enclosureOf(x, x, bits)), slope(f.residual(1), slopeBits) {}

    std::optional<LocatedRoot> rootWithin(const BigFloat& reach) {
        Enclosure range = estimate + enclosureOf(-reach, reach, bits);
        if (!range.isBounded() || !TreeEncloser(f.residual(), slopeBits)(roughly(range)).isContinuous())
            return std::nullopt;
        const auto first = stepFrom(estimate, range);
        if (!first || arf_cmp(first->low, range.low) < 0 || arf_cmp(first->high, range.high) > 0)
            return std::nullopt;
        range = *first;
        if (range.sign() == 0 && isExactRoot(f.residual(), "0"))
            return LocatedRoot{};
        for (int round = 0, precisionIncreases = 0;
             round < 40 && precisionIncreases < 3 && !isNarrowEnough(range); ++round) {
            const auto next = stepFrom(midpointOf(range), range);
            if (!next)
                break;
            const double before = logWidthOf(range);
            arf_max(range.low, range.low, next->low);
            arf_min(range.high, range.high, next->high);
            // Each round at least halves the range, unless cancellation hides the sign of f. Then more bits
            // are needed.
            if (logWidthOf(range) > before - 0.29) {
                ++precisionIncreases;
                range.bits = bits += 1200;
                fValue.reset();
            }
        }
        return LocatedRoot{bigFloatFrom(range.low), bigFloatFrom(range.high)};
    }

private:
    static constexpr long slopeBits = 128;

    const ExactFormula& f;
    int digits;
    long bits;
    Enclosure estimate;
    TreeEncloser slope;
    std::optional<TreeEncloser> fValue;

    static Enclosure roughly(const Enclosure& range) {
        return Enclosure{range.low, range.high, slopeBits} + Enclosure::of(0, slopeBits);
    }

    std::optional<Enclosure> stepFrom(const Enclosure& point, const Enclosure& range) {
        const Enclosure& slopeBounds = slope(roughly(range));
        if (slopeBounds.sign() == 0 || !slopeBounds.isBounded() || slopeBounds.flags.edge)
            return std::nullopt;
        const Enclosure& y = (fValue ? *fValue : fValue.emplace(f.residual(), bits))(point);
        return y.isContinuous() ? std::optional(point - roughly(y) / slopeBounds) : std::nullopt;
    }

    /// Whether the range gives both the root and the estimate's error to `spareDigits` digits.
    [[nodiscard]] bool isNarrowEnough(const Enclosure& range) const {
        const auto logLeast = [](const Enclosure& value) {
            return bigFloatFrom(sizeOf(value).low).logSize();
        };
        const double ofError = std::max(logLeast(range - estimate), logLeast(estimate) - digits);
        const double ofRoot = std::max(logLeast(range), logOfNegligible);
        const double wanted = estimate.isZero() ? ofRoot : std::min(ofError, ofRoot);
        return range.isPoint() || logWidthOf(range) < wanted - spareDigits;
    }
};

/// The number of decimal places between the largest and smallest numbers in a formula. That many extra digits
/// are needed to tell x² − 2x + 1 + 1e-90 from a formula with a double root.
int digitsSpannedBy(const Tree& tree) {
    int least = 0;
    int most = 0;
    for (const Node& node : tree.nodes) {
        if (node.kind != Node::Kind::Number)
            continue;
        const int exponent = decimalExponent(node.value);
        least = std::min(least, exponent - static_cast<int>(node.digits.size()));
        most = std::max(most, exponent);
    }
    return std::min(most - least, 350);
}

/// Finds a root that interval Newton cannot prove: a multiple one, or one at a corner, a cusp or an edge of
/// the domain. Each guess is refined in many more digits, and counts only if f is confirmed to vanish very
/// near it.
class RootGuesser {
public:
    RootGuesser(const ExactFormula& formula, BigFloat estimate, BigFloat within, int estimateDigits,
                int effort = 1)
        : f(formula), x(std::move(estimate)), reach(std::move(within)), digits(estimateDigits),
          workingDigits(effort * (digits + std::min(digits + 40, 400)) + digitsSpannedBy(f.residual())) {}

    [[nodiscard]] std::optional<LocatedRoot> root() const {
        const PrecisionScope scope({workingDigits});
        // Where f is identically 0, as floor(x) is on [0, 1), every estimate is a root.
        if (const Bounds y = around(x, abs(x) * BigFloat::powerOfTen(1 - digits));
            !y.isEmpty && !y.flags.any() && y.low == 0 && y.high == 0)
            return LocatedRoot{x, x, true, true};
        const BigFloat guess = polished(x);
        if (auto found = confirmedAt(guess))
            return found;
        // Two roots very close together look like a double root, and the guess lands between them.
        if (signAt(guess).value_or(0) * signAt(x).value_or(0) < 0)
            if (auto found = confirmedAt(polished(changeBetween(guess, x))))
                return found;
        if (const auto change = nearestChange())
            if (auto found = confirmedAt(polished(*change)))
                return found;
        // A root that the searches above miss is nearly always a round number.
        const double round = simplestBetween(static_cast<double>(x - reach), static_cast<double>(x + reach));
        return std::isfinite(round) && abs(round - x) <= reach ? exactRootAt(shortest(round)) : std::nullopt;
    }

    [[nodiscard]] std::optional<LocatedRoot> exactRootAt(const std::string& decimal) const {
        if (!isExactRoot(f.residual(), decimal))
            return std::nullopt;
        const PrecisionScope scope({workingDigits});
        const BigFloat root = BigFloat::read(decimal).value_or(0);
        const BigFloat gap = 1e-3 * generic::scaleAt(root);
        const auto roughSignAt = [&](const BigFloat& at) {
            return boundsOver(f.residual(), at, at, 60).sign();
        };
        return LocatedRoot{root, root, roughSignAt(root - gap) == roughSignAt(root + gap)};
    }

private:
    const ExactFormula& f;
    BigFloat x;
    BigFloat reach;
    int digits;
    int workingDigits;

    [[nodiscard]] Bounds around(const BigFloat& centre, const BigFloat& gap = {}) const {
        return boundsOver(f.residual(), centre - gap, centre + gap, workingDigits);
    }

    /// Refines a guess by x − ff′/(f′² − ff″) until |f| stops falling. This converges as fast at a multiple
    /// root as at a simple one.
    [[nodiscard]] BigFloat polished(BigFloat guess) const {
        try {
            BigFloatEvaluator value(f.residual());
            BigFloatEvaluator slope(f.residual(1));
            BigFloatEvaluator secondDerivative(f.residual(2));
            BigFloat fValue = value(guess);
            const double logOfZero = std::min(guess.logSize(), 0.0) + logOfNegligible - workingDigits;
            for (int tries = 0; tries < 40 && fValue != 0 && guess.logSize() > logOfZero; ++tries) {
                const BigFloat first = slope(guess);
                BigFloat next = guess - fValue * first / (first * first - fValue * secondDerivative(guess));
                if (!(abs(next - x) <= 2 * reach))
                    break;
                BigFloat nextFValue = value(next);
                if (isnan(nextFValue)) { // The step has slightly overshot the edge of the domain.
                    next = next + (guess - next) * sqrt(abs(guess - next) / (4 * generic::scaleAt(guess)));
                    nextFValue = value(next);
                }
                if (!(abs(nextFValue) < abs(fValue) * 0.75))
                    break;
                guess = next;
                fValue = nextFValue;
            }
        } catch (const TooManyDigits&) {
            return guess;
        }
        return guess;
    }

    /// The sign of f: nothing outside its domain, and 0 where the bounds cannot determine it.
    [[nodiscard]] std::optional<int> signAt(const BigFloat& at) const {
        const Bounds y = around(at);
        return y.isEmpty ? std::nullopt : std::optional(y.sign());
    }

    /// A point between `origin` and `end` at which f changes sign or leaves its domain. The point may lie
    /// very near `origin`, so the first rounds bisect geometrically to find the order of magnitude of its
    /// distance.
    [[nodiscard]] BigFloat changeBetween(const BigFloat& origin, const BigFloat& end) const {
        const std::optional<int> sign = signAt(origin);
        const auto pointAt = [&](const BigFloat& fraction) { return origin + fraction * (end - origin); };
        BigFloat inner = BigFloat::powerOfTen(static_cast<int>(logOfNegligible));
        BigFloat outer = 1;
        for (int round = 0; round < 72; ++round) {
            const BigFloat middle = outer > 4 * inner ? sqrt(inner * outer) : midpoint(inner, outer);
            (signAt(pointAt(middle)) == sign ? inner : outer) = middle;
        }
        return pointAt(sign ? inner : outer);
    }

    [[nodiscard]] std::optional<BigFloat> nearestChange() const {
        const std::optional<int> here = signAt(x);
        for (const int parts : {-256, 256, -16, 16, -4, 4, -2, 2, -1, 1})
            if (const BigFloat end = x + reach / parts; signAt(end) != here)
                return changeBetween(x, end);
        return std::nullopt;
    }

    [[nodiscard]] std::optional<LocatedRoot> confirmedAt(const BigFloat& centre) const {
        if (!(abs(centre - x) <= reach))
            return std::nullopt;
        const BigFloat unit = (x == 0 ? 1 : abs(x)) * BigFloat::powerOfTen(-digits);
        const BigFloat widest = std::max(abs(centre - x), unit) / 100;
        for (const std::string& decimal : {std::string("0"), centre.scientific(4), centre.scientific(12)})
            if (abs(BigFloat::read(decimal).value_or(0) - centre) <= widest)
                if (auto root = exactRootAt(decimal))
                    return root;
        const BigFloat narrowest = 64 * ulp(centre);
        const bool vanishes = around(centre, narrowest).holdsZero();
        if (!vanishes && around(centre - widest).sign() * around(centre + widest).sign() >= 0)
            return std::nullopt;
        const Bounds middle = around(centre);
        const auto rises = [&](const Bounds& side) {
            return side.isEmpty || middle.isEmpty || minSizeOf(side) > 2 * minSizeOf(middle);
        };
        const BigFloat growth = BigFloat::powerOfTen(1 + workingDigits / 50);
        for (BigFloat gap = narrowest; gap < widest * growth; gap = gap * growth) {
            const BigFloat radius = std::min(gap, widest);
            const Bounds left = around(centre - radius);
            const Bounds right = around(centre + radius);
            if (left.isEmpty && right.isEmpty)
                break;
            const bool crosses = left.sign() * right.sign() < 0;
            if (!crosses && !(vanishes && rises(left) && rises(right)))
                continue;
            if (!tendsToZero(centre, radius))
                break;
            return LocatedRoot{centre - radius, centre + radius, left.sign() == right.sign()};
        }
        return std::nullopt;
    }

    /// Whether f tends to zero at `centre`. Where f may be discontinuous, it must be much smaller there than
    /// a little further off. As in doubles, 1/∞ counts as 0, so that 1/tan x has roots; but 0/0 is not a
    /// root.
    [[nodiscard]] bool tendsToZero(const BigFloat& centre, const BigFloat& radius) const {
        const Bounds inside = around(centre, radius);
        if (!inside.flags.any())
            return true;
        BigFloat largest = maxSizeOf(inside);
        if (inside.flags.pole) {
            TreeEncloser encloser(f.residual(), workingBits());
            encloser(enclosureOf(centre - radius, centre + radius, workingBits()));
            if (inside.flags.limit || encloser.metIndeterminateForm())
                return false;
            largest = std::max(maxSizeOf(around(centre - radius)), maxSizeOf(around(centre + radius)));
        }
        return std::ranges::all_of(std::array{-1e9, 1e9}, [&](double times) {
            const Bounds outside = around(centre + times * radius);
            return outside.isEmpty || 2 * largest < minSizeOf(outside);
        });
    }
};

} // namespace

std::optional<LocatedRoot> rootNear(const ExactFormula& f, const BigFloat& x, const BigFloat& reach,
                                    int digits) {
    if (!isfinite(x))
        return std::nullopt;
    const RootGuesser guesser(f, x, reach, digits);
    // Only a short decimal is worth testing: an estimate with many digits has been rounded.
    constexpr int shortDecimal = 30;
    const std::string decimal = x.scientific(std::min(digits, shortDecimal));
    const auto isShortAt = [&](int count) {
        const std::string longer = x.scientific(std::min(digits, count));
        return longer.find_first_not_of('0', decimal.find('e')) == longer.find('e');
    };
    // Writing out all the digits is slow, and a few more usually settle the question.
    if (digits <= shortDecimal || (isShortAt(2 * shortDecimal) && isShortAt(digits))) {
        if (auto root = guesser.exactRootAt(decimal)) {
            root->isEstimate = true;
            return root;
        }
    }
    if (auto root = IntervalNewton(f, x, digits).rootWithin(reach))
        return root;
    // Cancellation leaves a root of multiplicity m only 1/m of the digits, but the root is reported to full
    // double precision. So try again with more digits if the bounds are too wide.
    auto root = guesser.root();
    if (root && !root->isEstimate && root->high - root->low > 1e-17 * abs(root->high) && digits < 100)
        if (auto sharper = RootGuesser(f, x, reach, digits, 5).root())
            return sharper;
    return root;
}

bool mayBreakNear(const ExactFormula& f, const BigFloat& x, const BigFloat& reach, int digits) {
    const PrecisionScope scope({std::max(digits + spareDigits, 40)});
    const auto mayBreak = [&](const BigFloat& from, const BigFloat& to) {
        const ContinuityFlags flags = boundsOver(f.residual(), from, to, digits + spareDigits).flags;
        return flags.pole || flags.jump;
    };
    if (!mayBreak(x - reach, x + reach))
        return false;
    // Bounds over a wide interval can flag a discontinuity that bounds over its parts rule out.
    constexpr int parts = 16;
    for (int i = -parts; i < parts; ++i)
        if (mayBreak(x + reach * i / parts, x + reach * (i + 1) / parts))
            return true;
    return false;
}

} // namespace rootlens

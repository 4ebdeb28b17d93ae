#include "core/solving/verdict/big_float_evidence.h"

#include "core/formulas/exact/root_near.h"
#include "core/numerics/floats.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"
#include "core/solving/verdict/verdict_rules.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// The margins within which an estimate counts as a root. In a few digits, a handful of units in the last
/// place (ulps) is already a large part of the number, so the margins are much smaller than in many digits.
struct Margins {
    int ulpsToRoot;       ///< An estimate has reached a root that is this many ulps away,
    int unitsToRoot;      ///< plus this many times 10^−digits, which matters for a root at zero.
    double roundoffReach; ///< Rounding can hide a root at up to this fraction of the scale of x.
    int ulpsAtBest;       ///< An error of at most this many ulps is as small as the arithmetic allows.
    int ulpsOfStep;       ///< The sign of f is hidden if it can change within this many ulps.
    int timesNoise; ///< f is indistinguishable from 0 if it is at most this many times its rounding error.
};

Margins marginsOf(const Precision& precision) {
    constexpr Margins fewDigits{6, 3, 0.3, 2, 1, 4};
    constexpr Margins manyDigits{2000, 1000, 0.02, 16, 4, 64};
    return precision.isShort() ? fewDigits : manyDigits;
}

/// The digits to which f is enclosed when its rounding error is measured.
int enclosureDigits(const Precision& precision) {
    constexpr int guardDigits = 20;
    return precision.digits + guardDigits;
}

/// A precision at which enclosures of f can be compared without rounding.
Precision precisionOfEnclosures(const Precision& precision) {
    constexpr int minDigits = 40;
    return {std::max(enclosureDigits(precision), minDigits)};
}

/// A precision that holds the bounds of a located root, which have about twice the run's digits.
Precision precisionOfRoot(const Precision& precision) {
    constexpr int guardDigits = 60;
    return {2 * precision.digits + guardDigits};
}

/// An interval of doubles that encloses the true root.
Interval enclosureInDoubles(const PreciseRun& run) {
    const BigFloat root = run.trueRoot.value_or(0);
    const PrecisionScope exact(precisionOfRoot(run.precision));
    if (const auto nearby = static_cast<double>(root);
        root == 0 || (run.rootUncertainty == 0 && root == BigFloat(nearby) && nearby == std::floor(nearby)))
        return {nearby - static_cast<double>(run.rootUncertainty),
                nearby + static_cast<double>(run.rootUncertainty)};
    return {nextBelow(static_cast<double>(root - run.rootUncertainty)),
            nextAbove(static_cast<double>(root + run.rootUncertainty))};
}

/// Whether |f| and the steps are still shrinking, however slowly.
bool isStillConverging(const PreciseRun& run) {
    constexpr int maxSpan = 25;
    const int span = std::min(run.stepCount() / 2, maxSpan);
    return span > 0 && abs(run.latest().y) < abs(run.latest(span).y) &&
           abs(run.latest().x - run.latest(1).x) < abs(run.latest(span).x - run.latest(span + 1).x);
}

/// Half a unit in the last printed place of x.
BigFloat printingError(const BigFloat& x, int digits) {
    constexpr double logRounding = 1e-9; // The logarithm of a power of ten may fall just short.
    return BigFloat::powerOfTen(static_cast<int>(std::floor(x.logSize() + logRounding)) + 1 - digits) / 2;
}

} // namespace

bool leadsToRoot(const Run& extendedRun, const BigFloat& stoppedAt) {
    const PreciseRun& whole = *extendedRun.precise;
    if (extendedRun.root() || !whole.trueRoot)
        return extendedRun.root().has_value();
    // Since `stoppedAt`, a run that is still moving must have covered half of the distance to the root, and a
    // run that rounding halted nearly all of it.
    constexpr int factorIfHalted = 10;
    const int distanceFactor = extendedRun.outcome.verdict == Verdict::StepLimit ? 1 : factorIfHalted;
    return distanceFactor * abs(whole.latest().x - *whole.trueRoot) <= abs(whole.latest().x - stoppedAt);
}

bool isLostInRounding(const ParsedProblem& task, PreciseCountingFunction& f, const BigFloat& x) {
    const Precision precision = PrecisionScope::current()->precision;
    const BigFloat computed = f.uncounted(x);
    const BigFloat unit = marginsOf(precision).ulpsOfStep * ulp(x);
    const PrecisionScope exact(precisionOfEnclosures(precision));
    const auto bounds = [&](const BigFloat& from, const BigFloat& to) {
        return boundsOver(task.exact->residual(), from, to, enclosureDigits(precision));
    };
    const Bounds here = bounds(x, x);
    if (here.isEmpty || !isfinite(computed) || abs(computed - here.low) >= abs(here.low) / 2)
        return !here.isEmpty && isfinite(computed);
    const Bounds left = bounds(x - unit, x - unit);
    const Bounds right = bounds(x + unit, x + unit);
    return std::max(abs(left.low - here.low), abs(right.low - here.low)) >= abs(here.low) &&
           !bounds(x - unit, x + unit).flags.any();
}

std::optional<Outcome> BigFloatEvidence::rootAt(const Run& run, int k) {
    const Margins margins = marginsOf(precise.precision);
    const BigFloat reach = margins.ulpsToRoot * ulp(precise.at(k).x) +
                           margins.unitsToRoot * BigFloat::powerOfTen(-precise.precision.digits);
    return locate(k, reach) ? std::optional(rootOutcome(run)) : std::nullopt;
}

std::optional<Outcome> BigFloatEvidence::rootHiddenByRounding(const Run& run, int k) {
    return locateFurtherOff(k) && isWithinNoise(precise.at(k).x) ? std::optional(rootOutcome(run))
                                                                 : std::nullopt;
}

std::optional<Outcome> BigFloatEvidence::rootWithin(const Run& run, int k, double reach) {
    return locateFurtherOff(k) && precise.errorAt(k) < reach ? std::optional(rootOutcome(run)) : std::nullopt;
}

bool BigFloatEvidence::prefersPreviousEstimate() {
    return !(abs(precise.latest().y) <= abs(precise.latest(1).y));
}

std::optional<Outcome> BigFloatEvidence::rootOfExtendedRun(const Run& run) {
    const PreciseRun& whole = *run.sequel->precise;
    precise.finalStep = precise.stepCount();
    precise.trueRoot = whole.trueRoot;
    precise.rootUncertainty = whole.rootUncertainty;
    precise.outcome.touches = whole.outcome.touches;
    return leadsToRoot(*run.sequel, precise.latest().x) ? std::optional(rootOutcome(run)) : std::nullopt;
}

std::optional<Outcome> BigFloatEvidence::rootAheadOfExtendedRun(const Run& run) {
    const BigFloat end = run.sequel->precise->latest().x;
    auto root = rootNear(*task.exact, end, abs(end - precise.latest().x), precise.precision.digits);
    if (!root)
        return std::nullopt;
    root->isEstimate = false;
    recordRoot(precise.stepCount(), *root);
    return rootOutcome(run);
}

Outcome BigFloatEvidence::confirmed(const Run& run, const Outcome& diagnosis) {
    Outcome failure = confirmedVerdict(run, rootReached(run, inDoubles()).value_or(diagnosis));
    // Errors are still measured from a root that the run was approaching.
    if (precise.trueRoot && (failure.verdict == Verdict::StepLimit || failure.verdict == Verdict::Stalled))
        failure.enclosure = enclosureInDoubles(precise);
    else
        precise.trueRoot.reset();
    return failure;
}

/// Looks for a root within `reach` of the estimate of step k, and records it in the run.
bool BigFloatEvidence::locate(int k, const BigFloat& reach) {
    precise.trueRoot.reset();
    const auto [x, y] = precise.at(k);
    const auto root =
        isfinite(x) && isfinite(y) ? rootNear(*task.exact, x, reach, precise.precision.digits) : std::nullopt;
    if (!root)
        return false;
    recordRoot(k, *root);
    // In few digits, a root can lie within a few ulps of the pole or jump that the run has converged to.
    constexpr double fractionOfError = 0.8;
    const BigFloat error = precise.errorAt(k).value_or(0);
    if (2 * error > ulp(x) && mayBreakNear(*task.exact, x, fractionOfError * error, precise.precision.digits))
        precise.trueRoot.reset();
    return precise.trueRoot.has_value();
}

/// Searches as far as rounding could hide a root, unless the run is plainly not converging.
bool BigFloatEvidence::locateFurtherOff(int k) {
    const BigFloat x = precise.at(k).x;
    const bool isAtRest = precise.stop != Stop::StepLimit && precise.stop != Stop::Cycle;
    return precise.stop != Stop::Escaped && (isAtRest || isStillConverging(precise) || isWithinNoise(x)) &&
           locate(k, marginsOf(precise.precision).roundoffReach * generic::scaleAt(x));
}

void BigFloatEvidence::recordRoot(int k, const LocatedRoot& root) {
    const PrecisionScope exact(precisionOfRoot(precise.precision));
    precise.finalStep = k;
    precise.outcome.touches = root.touches;
    precise.trueRoot = root.isEstimate ? precise.at(k).x : midpoint(root.low, root.high);
    // A decimal estimate is stored in binary, and the conversion can hide an error of this size.
    constexpr int guardDigits = 16;
    const BigFloat hidden =
        abs(root.high) * BigFloat::powerOfTen(-2 * precise.precision.digits - guardDigits);
    precise.rootUncertainty = root.isEstimate ? 0 : root.high - root.low + hidden;
}

/// Whether the true |f| at x is comparable with the rounding errors of f at the numbers around x.
bool BigFloatEvidence::isWithinNoise(const BigFloat& x) {
    constexpr int ulpsAround = 3;
    const int digits = enclosureDigits(precise.precision);
    BigFloat noise;
    for (int units = -ulpsAround; units <= ulpsAround; ++units) {
        const BigFloat nearby = x + units * ulp(x);
        const BigFloat computed = f.uncounted(nearby);
        const PrecisionScope exact(precisionOfEnclosures(precise.precision));
        if (const Bounds y = boundsOver(task.exact->residual(), nearby, nearby, digits);
            !y.isEmpty && !y.flags.any() && isfinite(computed))
            noise = std::max(noise, abs(computed - y.low));
    }
    const Bounds here = boundsOver(task.exact->residual(), x, x, digits);
    return !here.isEmpty && abs(here.low) <= marginsOf(precise.precision).timesNoise * noise;
}

/// The outcome for the root that has been recorded in the run.
Outcome BigFloatEvidence::rootOutcome(const Run& run) {
    constexpr int ulpsOfLostDigits = 2000;
    constexpr double smallestAccuracy = 1e-307; // The outcome states the accuracy as a double.
    constexpr int guardDigits = 40;
    constexpr int marginDivisor = 1024;
    const BigFloat x = precise.at(precise.finalStep).x;
    const BigFloat unit = ulp(x);
    const BigFloat error = precise.errorAt(precise.finalStep).value_or(0);
    precise.isLimitedByRounding = error <= marginsOf(precise.precision).ulpsAtBest * unit ||
                                  precise.stop == Stop::Noise || precise.stop == Stop::TinyStep ||
                                  isWithinNoise(x);
    const PrecisionScope exact({precise.precision.digits + guardDigits});
    // Binary digits are rounded once more when they are printed as decimals.
    const bool printsExactly =
        precise.precision.isDecimal() || x == 0 || (error == 0 && precise.rootUncertainty == 0);
    const BigFloat bound = precise.errorBoundAt(precise.finalStep) +
                           (printsExactly ? 0 : printingError(x, precise.precision.digits));
    precise.accuracy = bound + bound / marginDivisor; // The margin covers the rounding of the bound itself.
    return {.verdict = Verdict::Root,
            .place = static_cast<double>(x),
            .accuracy = roundedUp(std::max(static_cast<double>(precise.accuracy), smallestAccuracy)),
            .touches = precise.outcome.touches,
            .blurred = !run.sequel && precise.isLimitedByRounding && error > ulpsOfLostDigits * unit,
            .enclosure = enclosureInDoubles(precise)};
}

/// Accepts a diagnosed pole or jump only if the formula as typed may have one there. Never accepts a root.
Outcome BigFloatEvidence::confirmedVerdict(const Run& run, const Outcome& diagnosis) {
    const Point end = endOf(run);
    const auto isBreak = [](const Outcome& outcome) {
        return outcome.verdict == Verdict::Pole || outcome.verdict == Verdict::Jump;
    };
    const auto isConfirmedBreak = [&](const Outcome& outcome) {
        return isBreak(outcome) &&
               mayBreakNear(*task.exact, outcome.place, 2 * std::max(outcome.accuracy, finestReach(end.x)),
                            precise.precision.digits);
    };
    if (isConfirmedBreak(diagnosis))
        return diagnosis;
    // In few digits a run stops further from a pole or a jump than the diagnosis in doubles searches.
    if (diagnosis.verdict == Verdict::Stalled || diagnosis.verdict == Verdict::Cycle) {
        constexpr int ulpsToBreak = 8;
        constexpr int unitsToBreak = 3;
        const BigFloat reach = std::max(ulpsToBreak * ulp(precise.latest().x),
                                        unitsToBreak * BigFloat::powerOfTen(-precise.precision.digits));
        if (const auto nearby = inDoubles().featureNear(end.x, static_cast<double>(reach));
            nearby && isConfirmedBreak(*nearby))
            return *nearby;
    }
    if (diagnosis.verdict != Verdict::Root && !isBreak(diagnosis))
        return diagnosis;
    return {std::isfinite(end.y) ? verdictOf(run.stop) : Verdict::Undefined, end.x};
}

} // namespace rootlens

#include "core/solving/verdict/precise_judge.h"

#include "core/formulas/exact/root_near.h"
#include "core/numerics/floats.h"
#include "core/solving/problem/counting_function.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"
#include "core/solving/verdict/judge.h"
#include "core/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// Doubles that hold the true root between them.
Interval enclosureInDoubles(const PreciseRun& run) {
    const BigFloat root = run.trueRoot.value_or(0);
    const PrecisionScope exact({2 * run.precision.digits + 60});
    if (const auto nearby = static_cast<double>(root);
        root == 0 || (run.rootUncertainty == 0 && root == BigFloat(nearby) && nearby == std::floor(nearby)))
        return {nearby - static_cast<double>(run.rootUncertainty),
                nearby + static_cast<double>(run.rootUncertainty)};
    return {nextBelow(static_cast<double>(root - run.rootUncertainty)),
            nextAbove(static_cast<double>(root + run.rootUncertainty))};
}

/// Notes a root in the run, as one within reach of step k's estimate.
void adopt(PreciseRun& run, int k, const LocatedRoot& root) {
    const int digits = run.precision.digits;
    const PrecisionScope exact({2 * digits + 60});
    run.finalStep = k;
    run.outcome.touches = root.touches;
    run.trueRoot = root.isEstimate ? run.at(k).x : midpoint(root.low, root.high);
    // A decimal estimate is held as a binary number, which can hide so small an error.
    const BigFloat hidden = abs(root.high) * BigFloat::powerOfTen(-2 * digits - 16);
    run.rootUncertainty = root.isEstimate ? 0 : root.high - root.low + hidden;
}

/// The run is still gaining, however slowly.
bool isGaining(const PreciseRun& run) {
    const int span = std::min(run.stepCount() / 2, 25);
    return span > 0 && abs(run.latest().y) < abs(run.latest(span).y) &&
           abs(run.latest().x - run.latest(1).x) < abs(run.latest(span).x - run.latest(span + 1).x);
}

} // namespace

bool leadsToRoot(const Run& extendedRun, const BigFloat& stoppedAt) {
    const PreciseRun& whole = *extendedRun.precise;
    if (extendedRun.root() || !whole.trueRoot)
        return extendedRun.root().has_value();
    // A run that rounding halted must have covered nearly all of the way. One that is still moving, half of
    // it.
    const BigFloat wayLeft = abs(whole.latest().x - *whole.trueRoot);
    return (extendedRun.outcome.verdict == Verdict::StepLimit ? 1 : 10) * wayLeft <=
           abs(whole.latest().x - stoppedAt);
}

Outcome PreciseJudge::rootOutcome(PreciseRun& run, bool isCutShort) {
    const BigFloat x = run.at(run.finalStep).x;
    const BigFloat unit = ulp(x);
    const BigFloat error = run.errorAt(run.finalStep).value_or(0);
    run.isLimitedByRounding = error <= (run.precision.isShort() ? 2 : 16) * unit || run.stop == Stop::Noise ||
                              run.stop == Stop::TinyStep || isWithinNoise(x);
    const PrecisionScope exact({run.precision.digits + 40});
    // Binary digits are rounded once more when they are printed as decimals.
    const bool printsExactly =
        run.precision.isDecimal() || x == 0 || (error == 0 && run.rootUncertainty == 0);
    const BigFloat printing = printsExactly
                                  ? 0
                                  : BigFloat::powerOfTen(static_cast<int>(std::floor(x.logSize() + 1e-9)) +
                                                         1 - run.precision.digits) /
                                        2;
    const BigFloat bound = run.errorBoundAt(run.finalStep) + printing;
    run.accuracy = bound + bound / 1024;
    return {Verdict::Root,
            static_cast<double>(x),
            roundedUp(std::max(static_cast<double>(run.accuracy), 1e-307)),
            run.outcome.touches,
            !isCutShort && run.isLimitedByRounding && error > 2000 * unit,
            enclosureInDoubles(run)};
}

bool PreciseJudge::isLostInRounding(const BigFloat& x) {
    const BigFloat computed = f.uncounted(x);
    const BigFloat unit = (precision().isShort() ? 1 : 4) * ulp(x);
    const int digits = precision().digits + 20;
    const PrecisionScope exact({std::max(digits, 40)});
    const Bounds here = boundsOver(task.exact->residual(), x, x, digits);
    if (here.isEmpty || !isfinite(computed) || abs(computed - here.low) >= abs(here.low) / 2)
        return !here.isEmpty && isfinite(computed);
    const Bounds left = boundsOver(task.exact->residual(), x - unit, x - unit, digits);
    const Bounds right = boundsOver(task.exact->residual(), x + unit, x + unit, digits);
    return std::max(abs(left.low - here.low), abs(right.low - here.low)) >= abs(here.low) &&
           !boundsOver(task.exact->residual(), x - unit, x + unit, digits).flags.any();
}

bool PreciseJudge::isWithinNoise(const BigFloat& x) {
    const int digits = precision().digits + 20;
    BigFloat noise;
    for (int units = -3; units <= 3; ++units) {
        const BigFloat nearby = x + units * ulp(x);
        const BigFloat computed = f.uncounted(nearby);
        const PrecisionScope exact({std::max(digits, 40)});
        if (const Bounds y = boundsOver(task.exact->residual(), nearby, nearby, digits);
            !y.isEmpty && !y.flags.any() && isfinite(computed))
            noise = std::max(noise, abs(computed - y.low));
    }
    const Bounds here = boundsOver(task.exact->residual(), x, x, digits);
    return !here.isEmpty && abs(here.low) <= (precision().isShort() ? 4 : 64) * noise;
}

bool PreciseJudge::locate(PreciseRun& run, int k, const BigFloat& reach) const {
    const BigFloat& x = run.at(k).x;
    if (!isfinite(x) || !isfinite(run.at(k).y))
        return false;
    const auto root = rootNear(*task.exact, x, reach, run.precision.digits);
    if (root)
        adopt(run, k, *root);
    return root.has_value();
}

/// In few digits a root can lie within a few units of the pole or the jump that the run has closed in on.
bool PreciseJudge::isBesideABreak(const PreciseRun& run) const {
    const BigFloat& x = run.at(run.finalStep).x;
    const BigFloat error = run.errorAt(run.finalStep).value_or(0);
    return 2 * error > ulp(x) && mayBreakNear(*task.exact, x, 0.8 * error, run.precision.digits);
}

bool PreciseJudge::hasArrived(PreciseRun& run, const Run& shadow) {
    const auto zeroStart = std::ranges::find(run.starts, BigFloat(), &PointOf<BigFloat>::y);
    const int last = run.steps.empty() && zeroStart != run.starts.end()
                         ? static_cast<int>(zeroStart - run.starts.end()) + 1
                         : run.stepCount();
    const bool isShort = run.precision.isShort();
    const auto finest = [&](int k) {
        return (isShort ? 6 : 2000) * ulp(run.at(k).x) +
               (isShort ? 3 : 1000) * BigFloat::powerOfTen(-run.precision.digits);
    };
    const bool mayHaveLeft = last > 0 && (run.stop == Stop::Noise || run.stop == Stop::NotFinite);
    const bool wasBetter = mayHaveLeft && !(abs(run.latest().y) <= abs(run.latest(1).y));
    for (const int k : {wasBetter ? last - 1 : last, last})
        if (locate(run, k, finest(k)) && !isBesideABreak(run))
            return true;
    // Further off, the run has arrived only if the arithmetic cannot tell it from the root.
    run.trueRoot.reset();
    const int best = wasBetter ? last - 1 : last;
    const BigFloat& x = run.at(best).x;
    const bool restsOrGains =
        run.stop != Stop::Escaped &&
        ((run.stop != Stop::StepLimit && run.stop != Stop::Cycle) || isGaining(run) || isWithinNoise(x));
    if (!restsOrGains || !locate(run, best, (isShort ? 0.3 : 0.02) * generic::scaleAt(x)))
        return false;
    if (isBesideABreak(run)) {
        run.trueRoot.reset();
        return false;
    }
    const double arrival =
        1e-3 * std::min(generic::scaleAt(shadow.latest().x), std::abs(shadow.latest().x - shadow.at(0).x));
    return isWithinNoise(x) || (run.stop == Stop::Breakdown && run.errorAt(best) < arrival);
}

Outcome PreciseJudge::failureOf(const PreciseRun& run, const Run& shadow) const {
    const CountingFunction inDoubles(task);
    const Outcome seen = Judge(task, inDoubles)(shadow);
    const Point end = endOf(shadow);
    const auto isConfirmedBreak = [&](const Outcome& outcome) {
        return (outcome.verdict == Verdict::Pole || outcome.verdict == Verdict::Jump) &&
               mayBreakNear(*task.exact, outcome.place, 2 * std::max(outcome.accuracy, finestReach(end.x)),
                            run.precision.digits);
    };
    if (isConfirmedBreak(seen))
        return seen;
    // In few digits a run rests further from a pole or a jump than doubles would look.
    const bool isAtRest = seen.verdict == Verdict::Stalled || seen.verdict == Verdict::Cycle;
    const BigFloat reach = std::max(8 * ulp(run.latest().x), 3 * BigFloat::powerOfTen(-run.precision.digits));
    if (const auto nearby =
            isAtRest ? inspect(task.residual, inDoubles, end.x, static_cast<double>(reach)) : std::nullopt;
        nearby && isConfirmedBreak(*nearby))
        return *nearby;
    // Only doubles would see a root, a pole or a jump here.
    const bool isMirage =
        seen.verdict == Verdict::Root || seen.verdict == Verdict::Pole || seen.verdict == Verdict::Jump;
    if (!isMirage)
        return seen;
    return {std::isfinite(end.y) ? verdictOf(run.stop) : Verdict::Undefined, end.x};
}

Outcome PreciseJudge::ofShortened(PreciseRun& run, const Run& shadow, const Run& extendedRun) {
    const PreciseRun& whole = *extendedRun.precise;
    run.finalStep = run.stepCount();
    run.trueRoot = whole.trueRoot;
    run.rootUncertainty = whole.rootUncertainty;
    run.outcome.touches = whole.outcome.touches;
    if (leadsToRoot(extendedRun, run.latest().x))
        return rootOutcome(run, true);
    // As in doubles, a very slow run counts if a root lies nearer than the distance that it has covered.
    if (extendedRun.outcome.verdict == Verdict::StepLimit && isClosingIn(extendedRun)) {
        if (auto root = rootNear(*task.exact, whole.latest().x, abs(whole.latest().x - run.latest().x),
                                 run.precision.digits)) {
            root->isEstimate = false;
            adopt(run, run.stepCount(), *root);
            return rootOutcome(run, true);
        }
    }
    return {extendedRun.outcome.verdict, shadow.latest().x};
}

Outcome PreciseJudge::operator()(PreciseRun& run, const Run& shadow, const Run* extendedRun) {
    if (extendedRun != nullptr)
        return ofShortened(run, shadow, *extendedRun);
    if (hasArrived(run, shadow))
        return rootOutcome(run, false);
    Outcome failure = failureOf(run, shadow);
    if (run.trueRoot && (failure.verdict == Verdict::StepLimit || failure.verdict == Verdict::Stalled))
        failure.enclosure = enclosureInDoubles(run);
    else
        run.trueRoot.reset();
    return failure;
}

} // namespace rootlens

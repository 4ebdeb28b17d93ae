#include "core/solving/verdict/judge.h"

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"
#include "core/text/numbers.h"

namespace rootlens {
namespace {

using generic::scaleAt;

bool isRoot(const std::optional<Outcome>& outcome) {
    return outcome && outcome->verdict == Verdict::Root;
}

/// Rounding noise can throw the last step off a root that the one before had reached.
bool mayHaveLeftARoot(const Run& run) {
    return !run.steps.empty() && (run.stop == Stop::Noise || run.stop == Stop::NotFinite);
}

/// Noise can halt a run just outside the blur around a multiple root, where f is a few rounding errors tall.
bool haltedNearRoundoffZone(const Run& run, const CompiledExpression& residual, Point end) {
    constexpr double roundingErrors = 64;
    const bool halted = run.stop != Stop::StepLimit || lastMove(run) <= finestReach(end.x);
    return std::isfinite(end.y) && halted && run.stop != Stop::Cycle &&
           std::abs(end.y) < roundingErrors * residual.bounds(neighbourhood(end.x)).width();
}

/// Such a run is within this share of x from the root: a triple root's blur is about 1e-5 wide.
constexpr double roundoffReach = 1e-4;

/// Beside a root, f can be too small to tilt a chord, so that no further step can be formed. Such a run has
/// arrived if the root is very near, beside both the scale of x and the way that it has come,
/// and no pole lies as near.
double arrivalReach(const Run& run) {
    return 1e-3 * std::min(scaleAt(run.latest().x), std::abs(run.latest().x - run.at(0).x));
}

/// A change in |f| of less than a tenth, over a thousand times the distance, is no trend.
bool clearlyLarger(double one, double other) {
    return std::abs(one) > 1.1 * std::abs(other);
}
bool clearlySmaller(double one, double other) {
    return std::abs(one) < 0.9 * std::abs(other);
}

/// Overflow can end as inf − inf, but its bounds still exist, which they do not outside the domain.
bool onlyOverflows(const CompiledExpression& residual, double x) {
    return residual.bounds(neighbourhood(x)).isDefined();
}

} // namespace

Outcome Judge::operator()(const Run& run) {
    if (run.sequel && run.stop != Stop::StepLimit)
        return ofShortened(run, *run.sequel);
    const Point end = endOf(run);
    const std::optional<Outcome> seen = lookAround(run);
    if (isRoot(seen))
        return *seen;
    if (!std::isfinite(end.y))
        return {run.steps.empty() ? Verdict::Undefined : whyNotFinite(end.x), end.x};
    const bool atRest = run.stop == Stop::OnPole || lastMove(run) <= finestReach(end.x);
    if (run.stop == Stop::Escaped || (run.stop != Stop::Cycle && !(seen && atRest) && ranAway(run)))
        return {Verdict::Diverged, end.x};
    const bool closedIn = !run.steps.empty() && (run.stop != Stop::StepLimit || atRest);
    return seen && closedIn && (seen->verdict != Verdict::Pole || hasClimbed(run))
               ? *seen
               : Outcome{verdictOf(run.stop), end.x};
}

std::optional<Outcome> Judge::lookAround(const Run& run) {
    const Point end = endOf(run);
    const std::optional<Outcome> seen =
        std::isfinite(end.y) ? inspectOnce(end.x, finestReach(end.x)) : std::nullopt;
    if (!isRoot(seen) && mayHaveLeftARoot(run))
        if (const auto earlier = inspectOnce(run.latest(1).x, finestReach(run.latest(1).x)); isRoot(earlier))
            return earlier;
    if (!seen && haltedNearRoundoffZone(run, task.residual, end))
        if (const auto nearby = inspectOnce(end.x, roundoffReach * scaleAt(end.x));
            isRoot(nearby) && nearby->blurred)
            return nearby;
    if (!seen && run.stop == Stop::Breakdown && !run.steps.empty())
        if (const auto nearby = inspectOnce(end.x, arrivalReach(run));
            isRoot(nearby) &&
            task.residual.bounds({end.x - nearby->accuracy, end.x + nearby->accuracy}).isBounded())
            return nearby;
    return seen;
}

std::optional<Outcome> Judge::inspectOnce(double x, double reach) {
    constexpr std::size_t maxRemembered = 10'000;
    if (inspected.size() > maxRemembered)
        inspected.clear();
    if (const auto known = inspected.find({x, reach}); known != inspected.end())
        return known->second;
    return inspected.emplace(std::pair(x, reach), inspect(task.residual, f, x, reach)).first->second;
}

/// A run that is still closing in when its steps run out, as on a sevenfold root, has further to go than
/// its last step shows. The root that it is making for lies nearer than the way it has come since it stopped.
Outcome Judge::ofShortened(const Run& run, const Run& extendedRun) {
    const Point last = run.latest();
    std::optional<Outcome> goal = extendedRun.outcome;
    if (extendedRun.outcome.verdict == Verdict::StepLimit && isClosingIn(extendedRun))
        goal = inspectOnce(extendedRun.latest().x, std::abs(extendedRun.latest().x - last.x));
    if (!goal || !isRoot(goal) || !goal->enclosure)
        return {extendedRun.outcome.verdict, last.x};
    const Interval root = *goal->enclosure;
    goal->place = last.x;
    goal->accuracy =
        roundedUp(std::max({std::abs(last.x - root.low), std::abs(root.high - last.x), ulp(last.x)}));
    return *goal;
}

Verdict Judge::whyNotFinite(double x) const {
    if (!std::isfinite(x))
        return Verdict::Diverged;
    const double aside = 1e-9 * scaleAt(x);
    const double left = f.uncounted(x - aside);
    const double right = f.uncounted(x + aside);
    const bool isolated = std::isfinite(left) && std::isfinite(right);
    if (!isolated)
        return onlyOverflows(task.residual, x - aside) && onlyOverflows(task.residual, x + aside)
                   ? Verdict::Diverged
                   : Verdict::Undefined;
    const double farther = f.uncounted(x + 1000 * aside);
    if (std::isinf(f.uncounted(x)) || clearlyLarger(right, farther))
        return Verdict::Pole;
    return oppositeSigns(left, right) && !clearlySmaller(right, farther) ? Verdict::Jump : Verdict::Undefined;
}

bool Judge::ranAway(const Run& run) const {
    if (task.method->needsBracket || run.steps.empty())
        return false;
    if (run.stop != Stop::StepLimit) // It has stopped for good, so being far out is enough.
        return isFarFromHome(run) || (isDriftingOutward(run) && !rootLiesAhead(run.latest()));
    return isStillFleeing(run) && !rootLiesAhead(run.latest());
}

/// Outward from the point, in doubling strides, a falling |f| changes sign or turns back up.
bool Judge::rootLiesAhead(Point from) const {
    const double direction = std::copysign(1.0, from.x);
    const bool falling = oppositeSigns(from.y, task.residual.jet(from.x).first * direction);
    for (int doubling = -6; falling && doubling < 60; ++doubling) {
        const double x = from.x + direction * std::ldexp(scaleAt(from.x), doubling);
        const Interval value = task.residual.bounds({x, x});
        const bool turnedBackUp = std::min(std::abs(value.low), std::abs(value.high)) > 2 * std::abs(from.y);
        if (!value.holds(0) && (oppositeSigns(from.y, value.low) || turnedBackUp))
            return true;
    }
    return false;
}

} // namespace rootlens

#include "core/solving/verdict/verdict_rules.h"

#include "core/numerics/real.h"
#include "core/solving/problem/method.h"
#include "core/solving/verdict/double_evidence.h"
#include "core/solving/verdict/history.h"
#include "core/solving/verdict/inspection.h"

namespace rootlens {
namespace {

/// Rounding noise can throw the last step off a root that the one before had reached.
bool mayHaveLeftARoot(const Run& run) {
    return !run.steps.empty() && (run.stop == Stop::Noise || run.stop == Stop::NotFinite);
}

/// Beside a root, f can be too small to tilt a chord, so that no further step can be formed. Such a run has
/// arrived if the root is very near, compared with both the scale of x and the distance that the run has
/// covered.
double arrivalReach(const Run& run) {
    constexpr double share = 1e-3;
    return share * std::min(generic::scaleAt(run.latest().x), std::abs(run.latest().x - run.at(0).x));
}

/// A run that a stopping rule cut short is judged by the run that it would have become.
Outcome judgeByExtendedRun(const Run& run, Evidence& evidence) {
    if (const auto root = evidence.rootOfExtendedRun(run))
        return *root;
    // A run that is still closing in when its steps run out, as on a sevenfold root, has further to go than
    // its last step shows.
    const Run& extendedRun = *run.sequel;
    if (extendedRun.outcome.verdict == Verdict::StepLimit && isClosingIn(extendedRun))
        if (const auto root = evidence.rootAheadOfExtendedRun(run))
            return *root;
    return {extendedRun.outcome.verdict, run.latest().x};
}

bool ranAway(const Run& run, const Method& method, const DoubleEvidence& evidence) {
    if (method.needsBracket || run.steps.empty() || run.stop == Stop::Cycle)
        return false;
    if (run.stop != Stop::StepLimit) // It has stopped for good, so being far out is enough.
        return isFarFromHome(run) || (isDriftingOutward(run) && !evidence.rootLiesAhead(run.latest()));
    return isStillFleeing(run) && !evidence.rootLiesAhead(run.latest());
}

Outcome diagnoseFailure(const Run& run, const Method& method, DoubleEvidence& evidence) {
    const Point end = endOf(run);
    if (!std::isfinite(end.y))
        return {run.steps.empty() ? Verdict::Undefined : evidence.whyNotFinite(end.x), end.x};
    const std::optional<Outcome> feature = evidence.featureAt(end);
    const bool atRest = run.stop == Stop::OnPole || lastMove(run) <= finestReach(end.x);
    if (run.stop == Stop::Escaped || (!(feature && atRest) && ranAway(run, method, evidence)))
        return {Verdict::Diverged, end.x};
    const bool closedIn = !run.steps.empty() && (run.stop != Stop::StepLimit || atRest);
    if (feature && closedIn && (feature->verdict != Verdict::Pole || hasClimbed(run)))
        return *feature;
    return {verdictOf(run.stop), end.x};
}

} // namespace

std::optional<Outcome> rootReached(const Run& run, Evidence& evidence) {
    const int last = endStep(run);
    const bool hasTwoCandidates = mayHaveLeftARoot(run);
    const int best = hasTwoCandidates && evidence.prefersPreviousEstimate() ? last - 1 : last;
    std::optional<Outcome> root = evidence.rootAt(run, best);
    if (!root && hasTwoCandidates)
        root = evidence.rootAt(run, best == last ? last - 1 : last);
    if (!root)
        root = evidence.rootHiddenByRounding(run, best);
    if (!root && run.stop == Stop::Breakdown && !run.steps.empty())
        root = evidence.rootWithin(run, best, arrivalReach(run));
    return root;
}

Outcome judgeRun(const Run& run, const Method& method, Evidence& evidence) {
    if (run.sequel && run.stop != Stop::StepLimit)
        return judgeByExtendedRun(run, evidence);
    if (const auto root = rootReached(run, evidence))
        return *root;
    return evidence.confirmed(run, diagnoseFailure(run, method, evidence.inDoubles()));
}

} // namespace rootlens

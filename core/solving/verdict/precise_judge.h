#pragma once

#include "core/solving/problem/precise_run.h"

namespace rootlens {

/// Whether a judged run, carried on from an estimate at which a rule stopped it, shows that the estimates
/// were converging to a root.
bool leadsToRoot(const Run& extendedRun, const BigFloat& stoppedAt);

/// Judges a run in another arithmetic. A root is a root of the formula as typed, whatever the rounded values
/// say. It needs the run's PrecisionScope.
class PreciseJudge {
public:
    PreciseJudge(const ParsedProblem& judged, PreciseCountingFunction& probe) : task(judged), f(probe) {}

    /// Fills in the run's root and accuracy. `shadow` is the same run in doubles, and `sequel` the judged run
    /// that it would have become, if a rule cut it short.
    Outcome operator()(PreciseRun& run, const Run& shadow, const Run* extendedRun);

    /// Whether rounding in f, or the spacing of the numbers, hides its sign at x.
    bool isLostInRounding(const BigFloat& x);

private:
    const ParsedProblem& task;
    PreciseCountingFunction& f;

    [[nodiscard]] Precision precision() const { return PrecisionScope::current()->precision; }
    bool isWithinNoise(const BigFloat& x);
    bool locate(PreciseRun& run, int k, const BigFloat& reach) const;
    [[nodiscard]] bool isBesideABreak(const PreciseRun& run) const;
    Outcome ofShortened(PreciseRun& run, const Run& shadow, const Run& extendedRun);
    Outcome rootOutcome(PreciseRun& run, bool isCutShort);
    bool hasArrived(PreciseRun& run, const Run& shadow);
    [[nodiscard]] Outcome failureOf(const PreciseRun& run, const Run& shadow) const;
};

} // namespace rootlens

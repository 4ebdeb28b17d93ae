#pragma once

#include "core/solving/problem/precise_run.h"
#include "core/solving/verdict/double_evidence.h"

#include <functional>

namespace rootlens {

struct LocatedRoot;

/// Evidence about one run at a chosen precision, from interval enclosures of the formula as typed: a root is
/// a root of that formula, whatever the rounded values say. It records the root and its accuracy in the run.
/// The run's PrecisionScope must be in force.
class BigFloatEvidence final : public Evidence {
public:
    /// `doubles` is called only if the run has failed, since evaluation in doubles is slow to set up.
    BigFloatEvidence(const ParsedProblem& problem, PreciseCountingFunction& function, PreciseRun& judged,
                     std::function<DoubleEvidence&()> doubles)
        : task(problem), f(function), precise(judged), doubleEvidence(std::move(doubles)) {}

    std::optional<Outcome> rootAt(const Run& run, int k) override;
    std::optional<Outcome> rootHiddenByRounding(const Run& run, int k) override;
    std::optional<Outcome> rootWithin(const Run& run, int k, double reach) override;
    bool prefersPreviousEstimate() override;
    std::optional<Outcome> rootOfExtendedRun(const Run& run) override;
    std::optional<Outcome> rootAheadOfExtendedRun(const Run& run) override;
    DoubleEvidence& inDoubles() override { return doubleEvidence(); }
    Outcome confirmed(const Run& run, const Outcome& diagnosis) override;

private:
    const ParsedProblem& task;
    PreciseCountingFunction& f;
    PreciseRun& precise;
    std::function<DoubleEvidence&()> doubleEvidence;

    bool locate(int k, const BigFloat& reach);
    bool locateFurtherOff(int k);
    void recordRoot(int k, const LocatedRoot& root);
    bool isWithinNoise(const BigFloat& x);
    Outcome rootOutcome(const Run& run);
    Outcome confirmedVerdict(const Run& run, const Outcome& diagnosis);
};

/// Whether rounding in f, or the spacing of the numbers, hides the sign of f at x.
bool isLostInRounding(const ParsedProblem& task, PreciseCountingFunction& f, const BigFloat& x);

/// Whether an extended run, with its verdict, shows that the estimates were converging to a root when a rule
/// stopped them at `stoppedAt`.
bool leadsToRoot(const Run& extendedRun, const BigFloat& stoppedAt);

} // namespace rootlens

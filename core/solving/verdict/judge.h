#pragma once

#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/trace.h"

#include <map>

namespace rootlens {

/// Decides how a finished run ended: first from f near the last estimate, then from the run's history.
class Judge {
public:
    Judge(const ParsedProblem& judged, const CountingFunction& probe) : task(judged), f(probe) {}
    Outcome operator()(const Run& run);

private:
    const ParsedProblem& task;
    const CountingFunction& f;
    /// The runs of a sweep end on the same few doubles.
    std::map<std::pair<double, double>, std::optional<Outcome>> inspected;

    /// For a run that a rule stopped early, given the judged run that it would have become.
    Outcome ofShortened(const Run& run, const Run& extendedRun);
    /// What f shows at the end of the run, or just beside it.
    std::optional<Outcome> lookAround(const Run& run);
    std::optional<Outcome> inspectOnce(double x, double reach);

    [[nodiscard]] Verdict whyNotFinite(double x) const;
    [[nodiscard]] bool ranAway(const Run& run) const;
    [[nodiscard]] bool rootLiesAhead(Point from) const;
};

} // namespace rootlens

#pragma once

#include "core/solving/methods/steps/bracket.h"
#include "core/solving/methods/steps/chord.h"

namespace rootlens::generic {

template <typename Real>
struct IllinoisState {
    std::array<Real, 2> weights{1, 1}; ///< What f counts for at each end.
    std::optional<std::size_t> kept{}; ///< The end that the step before left in place.
};

/// False position, but an end that is kept for a second step running has its f halved.
template <typename Real, typename CountingFunction>
StepResultOf<Real> illinoisStep(const RunOf<Real>& run, const Settings& /*settings*/,
                                CountingFunction& /*f*/) {
    const SamplesOf<Real> ends = generic::nextBracket(run);
    IllinoisState<Real> state;
    if (!run.steps.empty()) {
        const StepOf<Real>& last = run.steps.back();
        const auto& before = last.template as<IllinoisState<Real>>();
        const std::size_t kept = oppositeSigns(last.samples[0].y, last.estimate.y) ? 0 : 1;
        state.kept = kept;
        state.weights[kept] = before.kept == kept ? Real(before.weights[kept] / 2) : Real(1);
    }
    const std::array<PointOf<Real>, 2> used{
        {{ends[0].x, ends[0].y * state.weights[0]}, {ends[1].x, ends[1].y * state.weights[1]}}};
    const std::size_t lower = abs(used[0].y) < abs(used[1].y) ? 0 : 1;
    return ProposalOf<Real>{
        std::clamp(generic::chordZero(used[lower], used[1 - lower]), ends[0].x, ends[1].x), ends, state};
}

} // namespace rootlens::generic

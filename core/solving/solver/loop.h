#pragma once

#include "core/solving/problem/method.h"
#include "core/solving/solver/stopping_rules.h"
#include "core/text/translate.h"

#include <stop_token>

namespace rootlens::generic {

/// The one loop. It adds steps to a run that holds its starts, and says why it ended. `rules` offers:
///
///     settings(), tolerance(), needsBracket()
///     advance(run, f)        the method's step
///     uncertainty(run)       the length that Eq. 61 tests, if it is not that of the last step
///     isLostInRounding(x)    whether f's own rounding error hides its sign there
///     isPole(x)              whether f blows up there
template <typename Real, typename CountingFunction, typename Rules>
Stop iterate(RunOf<Real>& run, CountingFunction& f, const Rules& rules, const std::stop_token& cancel = {}) {
    if (std::ranges::any_of(run.starts, [](const PointOf<Real>& start) { return start.y == 0; }))
        return Stop::ExactZero;
    if (!std::ranges::all_of(run.starts, [](const PointOf<Real>& start) { return isfinite(start.y); }))
        return Stop::NotFinite;
    if (rules.needsBracket() && !oppositeSigns(run.starts[0].y, run.starts[1].y)) {
        run.breakdown = trLater("the bracket that ends at $%1$ holds no sign change");
        return Stop::Breakdown;
    }
    const Settings& settings = rules.settings();
    while (run.stepCount() < std::min(settings.maxSteps, settings.iterations.value_or(settings.maxSteps))) {
        if (cancel.stop_requested())
            return Stop::Cancelled;
        StepResultOf<Real> result = rules.advance(run, f);
        auto* proposal = std::get_if<ProposalOf<Real>>(&result);
        if (proposal == nullptr || isnan(proposal->x)) {
            run.breakdown = proposal == nullptr ? std::get<Breakdown>(result).reason : nullptr;
            return Stop::Breakdown;
        }
        const Real y =
            proposal->y ? *proposal->y : (isfinite(proposal->x) ? f(proposal->x) : Real(notANumber));
        run.steps.push_back(
            {{proposal->x, y}, proposal->samples, std::move(proposal->detail), f.evaluations()});
        if (const auto stop = generic::reasonToStop(run, rules)) {
            run.period = *stop == Stop::Cycle ? generic::cyclePeriod(run) : 0;
            return *stop;
        }
    }
    return run.stepCount() == settings.iterations ? Stop::Iterations : Stop::StepLimit;
}

} // namespace rootlens::generic

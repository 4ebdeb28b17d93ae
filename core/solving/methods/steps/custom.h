#pragma once

#include "core/formulas/evaluation.h"
#include "core/numerics/real.h"
#include "core/solving/problem/iteration.h"
#include "core/solving/problem/method.h"
#include "core/text/translate.h"

namespace rootlens::generic {

/// A value of f, f′ or f″ that a step used.
template <typename Real>
struct Evaluation {
    std::size_t order;
    PointOf<Real> at;
};
template <typename Real>
using Evaluations = std::vector<Evaluation<Real>>;

/// A part of a method's formula after the first `done` steps of a run. `sought` gives f's derivative of an
/// order.
template <typename Real, typename Sought>
Real valueAfter(const Tree& expression, const RunOf<Real>& run, int done, Sought sought) {
    const auto literal = [&](const Node& node) {
        const auto back = stepsBack(node);
        return back ? run.at(done - static_cast<int>(*back)).x : Elementary<Real>::literal(node);
    };
    const auto apply = [&](const Function& function, const Real& a, const Real& b, const Real& c) -> Real {
        const auto order = soughtOrder(&function);
        return order ? sought(*order, a) : Elementary<Real>::apply(function, {a, b, c});
    };
    return generic::evaluate(expression, run.at(done).x, literal, apply);
}

/// A value that is still at hand, from the latest iterates or the step before, costs no evaluation.
template <typename Real>
std::optional<Real> atHand(const RunOf<Real>& run, std::size_t order, const Real& x) {
    for (int back = 0; order == 0 && back < std::ssize(run.starts); ++back)
        if (run.latest(back).x == x)
            return run.latest(back).y;
    for (int k = run.stepCount();
         k > std::max<int>(0, run.stepCount() + 1 - static_cast<int>(run.starts.size())); --k)
        for (const Evaluation<Real>& earlier : run.step(k).template as<Evaluations<Real>>())
            if (earlier.order == order && earlier.at.x == x)
                return earlier.at.y;
    return std::nullopt;
}

/// Whatever the user's formula says.
template <typename Real, typename CountingFunction>
StepResultOf<Real> customStep(const RunOf<Real>& run, const Settings& /*settings*/, CountingFunction& f) {
    Evaluations<Real> used;
    const auto sought = [&](std::size_t order, const Real& x) -> Real {
        if (!isfinite(x))
            return notANumber;
        for (const Evaluation<Real>& earlier : used)
            if (earlier.order == order && earlier.at.x == x)
                return earlier.at.y;
        std::optional<Real> y = atHand(run, order, x);
        if (!y)
            y = order == 0 ? f(x) : (order == 1 ? f.derivatives(x, 1).first : f.secondDerivative(x));
        used.push_back({order, {x, *y}});
        return *y;
    };
    const Real x = valueAfter(f.iteration().expression, run, run.stepCount(), sought);
    if (!isfinite(x))
        return Breakdown{
            std::ranges::all_of(used, [](const Evaluation<Real>& value) { return isfinite(value.at.y); })
                ? trLater("at $%1$ the iteration has no finite value, as when it divides by zero")
                : trLater(
                      "from $%1$ the iteration needs $f$, or a derivative, where that has no finite value")};
    std::vector<PointOf<Real>> points{run.latest()};
    for (const Evaluation<Real>& value : used)
        if (value.order == 0 && value.at.x != run.latest().x && isfinite(value.at.y))
            points.push_back(value.at);
    SamplesOf<Real> samples{points[0]};
    if (points.size() > 1)
        samples = points.size() == 2 ? SamplesOf<Real>{points[0], points[1]}
                                     : SamplesOf<Real>{points[0], points[1], points[2]};
    return ProposalOf<Real>{x, samples, std::move(used)};
}

} // namespace rootlens::generic

#pragma once

#include "core/formulas/evaluation.h"
#include "core/solving/problem/iteration.h"
#include "core/solving/problem/trace.h"

// What the step of a method that is given by a formula shares with its explanation.
namespace rootlens {

/// A value of f, f′ or f″ that a step used.
template <typename Real>
struct EvaluationOf {
    std::size_t order;
    PointOf<Real> at;

    [[nodiscard]] auto fields() const { return std::tie(order, at); }
};
template <typename Real>
using Evaluations = std::vector<EvaluationOf<Real>>;

/// Evaluates part of a custom method's formula after the first `done` steps of a run. `sought(order, x)`
/// returns the derivative of f of that order at x.
template <typename Real, typename Sought>
Real valueAfter(const Tree& expression, const RunOf<Real>& run, int done, Sought sought) {
    const auto literal = [&](const Node& node) {
        const auto back = stepsBack(node);
        return back ? run.at(done - static_cast<int>(*back)).x : generic::Elementary<Real>::literal(node);
    };
    const auto apply = [&](const Function& function, const Real& a, const Real& b, const Real& c) -> Real {
        const auto order = soughtOrder(&function);
        return order ? sought(*order, a) : generic::Elementary<Real>::apply(function, {a, b, c});
    };
    return generic::evaluate(expression, run.at(done).x, literal, apply);
}

} // namespace rootlens

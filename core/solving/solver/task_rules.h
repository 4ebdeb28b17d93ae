#pragma once

#include "core/numerics/floats.h"
#include "core/solving/problem/method.h"
#include "core/solving/solver/solver.h"
#include "core/solving/verdict/inspection.h"

namespace rootlens {

/// What the loop asks of a task that is solved in doubles.
struct DoubleRules {
    const ParsedProblem& task;
    const Settings& inForce;
    const CountingFunction& probe;
    RoundingMemo* memo = nullptr;

    [[nodiscard]] const Settings& settings() const { return inForce; }
    [[nodiscard]] double tolerance() const { return inForce.tolerance; }
    [[nodiscard]] bool needsBracket() const { return task.method->needsBracket; }
    [[nodiscard]] StepResult advance(const Run& run, CountingFunction& f) const {
        return task.method->advance(run, settings(), f);
    }
    [[nodiscard]] std::optional<double> uncertainty(const Run& run) const {
        return task.method->uncertainty != nullptr ? std::optional(task.method->uncertainty(run))
                                                   : std::nullopt;
    }
    [[nodiscard]] bool isPole(double x) const {
        const auto seen = inspect(task.residual, probe, x, finestReach(x));
        return seen && seen->verdict == Verdict::Pole;
    }
    [[nodiscard]] bool isLostInRounding(double x) const {
        if (memo == nullptr)
            return hidesSign(x);
        auto& [place, isLost] = (*memo)[static_cast<std::uint64_t>(ordinal(x)) % memo->size()];
        if (place != x)
            std::tie(place, isLost) = std::pair(x, hidesSign(x));
        return isLost;
    }

    [[nodiscard]] bool hidesSign(double x) const {
        const Interval value = task.residual.bounds(neighbourhood(x));
        return value.holds(0) && value.isBounded() && !isStep(x, value.width());
    }
    /// The spread of f around x comes neither from rounding, which is there at x alone, nor from a slope,
    /// which would spread it more over more doubles.
    [[nodiscard]] bool isStep(double x, double spread) const {
        const double reach = 1e4 * ulp(x);
        const Interval alone = task.residual.bounds({x, x});
        return !alone.holds(0) && alone.width() < 1e-3 * spread &&
               task.residual.bounds({x - reach, x + reach}).width() < 1.1 * spread;
    }
};

} // namespace rootlens

#pragma once

#include "core/solving/problem/trace.h"

namespace rootlens {

/// What the graph of a problem's residual looks like. Explanations of failures are based on this.
class Landscape {
public:
    enum class Tangent { Sloping, Horizontal, Vertical, Corner };

    /// The problem must outlive the landscape.
    explicit Landscape(const ParsedProblem& problem) : task(problem) {}

    /// Whether f is proved to have no real root.
    [[nodiscard]] bool hasNoRealRoot() const;
    /// Whether, from x on in a direction (1 or −1), |f| falls steadily to 0 without f reaching or crossing 0.
    /// This is judged from samples.
    [[nodiscard]] bool isOnTail(double x, int direction) const;
    /// The local minimum of |f| that lies downhill from x and within `reach`, if f is not 0 on the way or
    /// there.
    [[nodiscard]] std::optional<Point> turningPointNear(double x, double reach) const;
    /// The kind of tangent at x, judged from the values of f. The derivative's formula can be wrong at a
    /// point where f is not smooth.
    [[nodiscard]] Tangent tangentAt(double x) const;
    /// Whether f is flat at x but slopes the same way on both sides.
    [[nodiscard]] bool isFlatInflection(double x) const;
    /// The limit of f at x, if f is undefined there but tends to one value from both sides.
    [[nodiscard]] std::optional<double> limitAtHole(double x) const;
    /// The limits of f from the left and from the right at a sign change that lies about `reach` from x or
    /// nearer. A side on which f grows without bound gives an infinity.
    [[nodiscard]] std::pair<double, double> limitsAtSignChange(double x, double reach) const;
    /// Whether f has no value at x, as opposed to a value that rounding or overflow hides.
    [[nodiscard]] bool isUndefinedAt(double x) const;
    /// Whether f(x) in doubles agrees with the exact value to a few digits.
    [[nodiscard]] bool isComputedWellAt(double x) const;
    /// The exact value of f at x, rounded to a double, even where computing it in doubles overflows.
    [[nodiscard]] std::optional<double> exactValueAt(double x) const;

private:
    const ParsedProblem& task;

    [[nodiscard]] double valueAt(double x) const { return task.residual.jet(x).value; }
};

} // namespace rootlens

#pragma once

#include "core/formulas/interval.h"
#include "core/formulas/tree.h"

#include <map>

namespace rootlens {

using ParameterValues = std::map<std::string, double>;

enum class AngleUnit { Radians, Degrees };

/// A syntax tree prepared for evaluation: parameters are replaced by their values, and each power by the most
/// accurate function for it. It gives derivatives and bounds, which muParser cannot. It is immutable, so
/// threads may share it.
class CompiledExpression {
public:
    CompiledExpression(const Tree& source, const ParameterValues& parameters,
                       AngleUnit unit = AngleUnit::Radians);

    [[nodiscard]] const Tree& tree() const { return lowered; }
    /// f, f′ and f″ at x.
    [[nodiscard]] Jet jet(double x) const;
    /// Bounds on the exact values of f over a narrow interval. They also contain the value computed in
    /// doubles at the midpoint. At a single point they are undefined exactly when that value is NaN.
    [[nodiscard]] Interval bounds(Interval x) const;
    /// f(x) − x, whose roots are the fixed points of f.
    [[nodiscard]] CompiledExpression minusVariable() const;

private:
    Tree lowered;
};

} // namespace rootlens

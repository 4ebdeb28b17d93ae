#pragma once

#include "core/formulas/interval.h"
#include "core/formulas/tree.h"

#include <map>

namespace rootlens {

using ParameterValues = std::map<std::string, double>;

enum class AngleUnit { Radians, Degrees };

/// A tree made ready to compute: parameters are numbers, and each power has become the function that
/// is most accurate for it. It gives what muParser cannot. It is immutable, so threads may share it.
class CompiledExpression {
public:
    CompiledExpression(const Tree& source, const ParameterValues& parameters,
                       AngleUnit unit = AngleUnit::Radians);

    [[nodiscard]] const Tree& tree() const { return lowered; }
    /// f, f′ and f″ at x.
    [[nodiscard]] Jet jet(double x) const;
    /// Bounds on the exact values of f over a narrow interval, which also hold what doubles give in its
    /// middle. At a single x there are none just where doubles give none.
    [[nodiscard]] Interval bounds(Interval x) const;
    /// f(x) − x, whose roots are the fixed points of f.
    [[nodiscard]] CompiledExpression minusVariable() const;

private:
    Tree lowered;
};

} // namespace rootlens

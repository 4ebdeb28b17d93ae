#pragma once

#include "core/formulas/evaluation.h"
#include "core/formulas/exact/enclosure.h"
#include "core/numerics/big_float.h"

#include <map>

namespace rootlens {

/// How TreeEncloser bounds numbers and functions.
struct EnclosureRules {
    long bits = 0;
    std::map<const Function*, EnclosedFunction> functions{}; ///< Each is looked up once, by name.

    [[nodiscard]] Enclosure literal(const Node& node) const;
    Enclosure apply(const Function& function, const Enclosure& a, const Enclosure& b, const Enclosure& c);
};

/// Bounds a tree over intervals, to a given number of bits.
class TreeEncloser : public generic::TreeEvaluator<Enclosure, EnclosureRules> {
public:
    TreeEncloser(const Tree& enclosed, long bits) : TreeEvaluator(enclosed, {bits}) {}

    const Enclosure& over(double from, double to) {
        return (*this)(Enclosure::between(from, to, rules.bits));
    }

    /// Whether the last evaluation may have met 0/0, 0·∞, ∞ − ∞ or sin ∞. A lone 1/∞ is not such a form.
    [[nodiscard]] bool metIndeterminateForm() const;
};

/// Bounds on the exact value of a number or a constant.
Enclosure enclosedLiteral(const Node& node, long bits);
/// Bounds on the exact value of a decimal such as "1.5e-900".
Enclosure enclosedDecimal(const std::string& text, long bits);

/// Converts exactly, except that a magnitude beyond MPFR's exponent range is clamped.
BigFloat bigFloatFrom(const Float& x);
Enclosure enclosureOf(const BigFloat& from, const BigFloat& to, long bits);

} // namespace rootlens

#pragma once

#include "core/formulas/exact/enclosure.h"
#include "core/formulas/tree.h"
#include "core/numerics/big_float.h"

#include <vector>

namespace rootlens {

/// Bounds a tree over intervals, with so many bits. Each thread needs its own.
class TreeEncloser {
public:
    TreeEncloser(const Tree& enclosed, long precision);

    /// Valid until the next call.
    const Enclosure& operator()(const Enclosure& x);
    const Enclosure& over(double from, double to) { return (*this)(Enclosure::between(from, to, bits)); }
    /// Whether the last interval may have met 0/0, 0·∞, ∞ − ∞ or sin ∞. A lone 1/∞ is not such a form.
    [[nodiscard]] bool metIndeterminateForm() const;

private:
    const Tree& tree;
    long bits;
    std::vector<Enclosure> values;
    std::vector<EnclosedFunction> functions;
    std::vector<NodeIndex> varying; ///< The rest are bounded once.

    void work(NodeIndex index);
};

/// The true value of a number or a constant.
Enclosure enclosedLiteral(const Node& node, long bits);
/// The true value of a decimal such as "1.5e-900".
Enclosure enclosedDecimal(const std::string& text, long bits);

/// The nodes whose value depends on the variable, in order.
std::vector<NodeIndex> varyingNodes(const Tree& tree);

/// Exactly, but for a size that MPFR's exponent cannot hold.
BigFloat bigFloatFrom(const Float& x);
Enclosure enclosureOf(const BigFloat& from, const BigFloat& to, long bits);

} // namespace rootlens

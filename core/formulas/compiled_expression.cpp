#include "core/formulas/compiled_expression.h"

#include "core/formulas/evaluation.h"
#include "core/numerics/cancellation.h"
#include "core/numerics/floats.h"

#include <numeric>

namespace rootlens {
namespace {

NodeIndex lowerPower(Tree& tree, NodeIndex base, NodeIndex exponent) {
    if (tree[base].kind == Node::Kind::Constant && tree[base].name == "e")
        return tree.call("exp", {exponent});
    const bool negated = tree[exponent].kind == Node::Kind::Negate;
    const Node ratio = tree[negated ? tree[exponent].children[0] : exponent];
    if (ratio.kind != Node::Kind::Divide || tree.mentionsVariable(exponent))
        return tree.call("pow", {base, exponent});
    return tree.call("ratpow",
                     {base, negated ? tree.negate(ratio.children[0]) : ratio.children[0], ratio.children[1]});
}

/// Whether a typed decimal is exactly representable as a double, as 3 and 0.25 are and 0.1 is not.
bool isExactLiteral(double value) {
    return std::abs(value) < 9e15 &&
           (value == std::floor(value) || (std::abs(value) < 1e6 && value * 256 == std::floor(value * 256)));
}

Jet applyTo(const Function& function, const Jet& a, const Jet& b, const Jet& c) {
    if (const auto* unary = std::get_if<Unary>(&function.rule))
        return chain(unary->slopes(a.value, unary->value(a.value)), a);
    if (const auto* binary = std::get_if<Binary>(&function.rule))
        return binary->derive(a, b);
    return std::get<Ternary>(function.rule).derive(a, b, c);
}

/// Bounds on a node's value, with the double that the evaluator computes for that node. Interval arithmetic
/// ignores the sign of zero and inf − inf, so without the double the two could disagree in those cases.
struct BoundedValue {
    Interval bounds;
    double value = 0;

    BoundedValue() = default;
    BoundedValue(Interval exact, double computed)
        : bounds{std::fmin(exact.low, computed), std::fmax(exact.high, computed)}, value(computed) {}
};

BoundedValue operator-(const BoundedValue& a) {
    return {-a.bounds, -a.value};
}
BoundedValue operator+(const BoundedValue& a, const BoundedValue& b) {
    return {a.bounds + b.bounds, a.value + b.value};
}
BoundedValue operator-(const BoundedValue& a, const BoundedValue& b) {
    return {a.bounds - b.bounds, a.value - b.value};
}
BoundedValue operator*(const BoundedValue& a, const BoundedValue& b) {
    return {a.bounds * b.bounds, a.value * b.value};
}
BoundedValue operator/(const BoundedValue& a, const BoundedValue& b) {
    return {a.bounds / b.bounds, a.value / b.value};
}

BoundedValue applyTo(const Function& function, const BoundedValue& a, const BoundedValue& b,
                     const BoundedValue& c) {
    return {enclose(function, {a.bounds, function.arity() > 1 ? b.bounds : Interval{},
                               function.arity() > 2 ? c.bounds : Interval{}}),
            function({a.value, b.value, c.value})};
}

constexpr auto applyFunction = [](const Function& function, const auto&... arguments) {
    return applyTo(function, arguments...);
};

} // namespace

CompiledExpression::CompiledExpression(const Tree& source, const ParameterValues& parameters,
                                       AngleUnit unit) {
    Tree tree;
    std::vector<NodeIndex> moved(source.nodes.size());
    for (NodeIndex i = 0; i < source.nodes.size(); ++i) {
        Node node = source[i];
        for (std::size_t c = 0; c < node.childCount(); ++c)
            node.children[c] = moved[node.children[c]];
        const Angle angle =
            unit == AngleUnit::Degrees && node.kind == Node::Kind::Call ? node.function->angle : Angle::None;
        if (angle == Angle::Takes)
            node.children[0] = tree.call("radians", {node.children[0]});
        if (node.kind == Node::Kind::Parameter)
            moved[i] = tree.number(parameters.at(node.name) + 0.0);
        else if (node.kind == Node::Kind::Power)
            moved[i] = lowerPower(tree, node.children[0], node.children[1]);
        else
            moved[i] = tree.add(node);
        if (angle == Angle::Gives)
            moved[i] = tree.call("degrees", {moved[i]});
    }
    lowered = tree.subtree(moved.back());
}

Jet CompiledExpression::jet(double x) const {
    throwIfCancelled();
    return generic::evaluate(
        lowered, Jet{x, 1}, [](const Node& node) { return Jet{node.value}; }, applyFunction);
}

Interval CompiledExpression::bounds(Interval x) const {
    throwIfCancelled();
    const auto literal = [](const Node& node) {
        return BoundedValue{isExactLiteral(node.value) ? Interval{node.value, node.value}
                                                       : neighbourhood(node.value),
                            node.value};
    };
    const BoundedValue f =
        generic::evaluate(lowered, BoundedValue{x, std::midpoint(x.low, x.high)}, literal, applyFunction);
    return x.low == x.high && std::isnan(f.value) ? Interval{notANumber, notANumber} : f.bounds;
}

CompiledExpression CompiledExpression::minusVariable() const {
    CompiledExpression result = *this;
    result.lowered.combine(Node::Kind::Subtract, lowered.root(),
                           result.lowered.add({.kind = Node::Kind::Variable}));
    return result;
}

} // namespace rootlens

#pragma once

#include "core/formulas/tree.h"
#include "core/numerics/cancellation.h"

#include <algorithm>
#include <new>

namespace rootlens::generic {

/// How a number type converts a tree's literals and evaluates its functions. Specialise this for each type.
template <typename Real>
struct Elementary;

template <>
struct Elementary<double> {
    static double literal(const Node& node) { return node.value; }
    static double apply(const Function& function, const std::array<double, 3>& arguments) {
        return function(arguments);
    }
};

/// The value of one node, given the values of the nodes before it. All value types share this function.
/// `literal` converts a number or a constant. `apply` evaluates a call, and is always passed three arguments,
/// even if the function takes fewer.
template <typename Value, typename Literal, typename Apply>
[[gnu::always_inline]] inline Value valueOfNode(const Node& node, const Value* values, const Value& x,
                                                Literal&& literal, Apply&& apply) {
    const Value& a = values[node.children[0]];
    const Value& b = values[node.children[1]];
    switch (node.kind) {
    case Node::Kind::Variable: return x;
    case Node::Kind::Negate: return -a;
    case Node::Kind::Add: return a + b;
    case Node::Kind::Subtract: return a - b;
    case Node::Kind::Multiply: return a * b;
    case Node::Kind::Divide: return a / b;
    case Node::Kind::Call: return apply(*node.function, a, b, values[node.children[2]]);
    default: return literal(node);
    }
}

/// Evaluates a tree using `values` as working storage, which must hold one element for each node.
template <typename Value, typename Literal, typename Apply>
Value evaluateIn(Value* values, const Tree& tree, const Value& x, Literal& literal, Apply& apply) {
    Value* out = values;
    for (const Node& node : tree.nodes)
        *out++ = valueOfNode(node, values, x, literal, apply);
    return values[tree.root()];
}

/// The value of a compiled tree at x, for any value type: a number, a jet, or bounds.
template <typename Value, typename Literal, typename Apply>
Value evaluate(const Tree& tree, const Value& x, Literal literal, Apply apply) {
    // The buffer is not thread_local, because MinGW frees such a variable before running its destructor.
    constexpr std::size_t stackNodes = 32;
    if constexpr (std::is_trivially_copyable_v<Value>) {
        // The buffer is left uninitialised: clearing it would take as long as evaluating a short formula.
        alignas(Value) std::array<std::byte, stackNodes * sizeof(Value)> buffer;
        if (tree.nodes.size() <= stackNodes)
            return evaluateIn(std::launder(reinterpret_cast<Value*>(buffer.data())), tree, x, literal, apply);
    } else if (std::array<Value, stackNodes / 2> buffer; tree.nodes.size() <= buffer.size()) {
        return evaluateIn(buffer.data(), tree, x, literal, apply);
    }
    return evaluateIn(std::vector<Value>(tree.nodes.size()).data(), tree, x, literal, apply);
}

/// Evaluates one tree repeatedly, for value types that are slow to compute. Subtrees that do not depend on x
/// are computed once. `Rules` provides literal(node) and apply(function, a, b, c). Each thread needs its own
/// evaluator.
template <typename Value, typename Rules>
class TreeEvaluator {
public:
    /// The tree must outlive the evaluator.
    explicit TreeEvaluator(const Tree& evaluated, Rules given = {})
        : tree(evaluated), rules(std::move(given)), values(tree.nodes.size()) {
        std::vector<bool> varies(tree.nodes.size());
        for (NodeIndex i = 0; i < tree.nodes.size(); ++i) {
            const auto children = std::span(tree[i].children).first(tree[i].childCount());
            varies[i] = tree[i].kind == Node::Kind::Variable ||
                        std::ranges::any_of(children, [&](NodeIndex child) { return varies[child]; });
            if (varies[i])
                varying.push_back(i);
            else
                compute(i, Value{});
        }
    }

    /// The result is valid until the next call.
    const Value& operator()(const Value& x) {
        for (const NodeIndex index : varying)
            compute(index, x);
        return values.back();
    }

protected:
    const Tree& tree;
    Rules rules;
    std::vector<Value> values;
    std::vector<NodeIndex> varying; ///< The nodes that depend on x, in order.

private:
    void compute(NodeIndex index, const Value& x) {
        throwIfCancelled();
        values[index] = valueOfNode(
            tree[index], values.data(), x, [this](const Node& node) { return rules.literal(node); },
            [this](const auto&... call) { return rules.apply(call...); });
    }
};

} // namespace rootlens::generic

#pragma once

#include "core/formulas/tree.h"

#include <new>

namespace rootlens::generic {

/// How an arithmetic reads a tree's numbers and works its functions. Another arithmetic specialises this.
template <typename Real>
struct Elementary;

template <>
struct Elementary<double> {
    static double literal(const Node& node) { return node.value; }
    static double apply(const Function& function, const std::array<double, 3>& arguments) {
        return function(arguments);
    }
};

/// `values` has room for one value for each node.
template <typename Value, typename Literal, typename Apply>
Value evaluateIn(Value* values, const Tree& tree, const Value& x, Literal& literal, Apply& apply) {
    Value* out = values;
    for (const Node& node : tree.nodes) {
        const Value& a = values[node.children[0]];
        const Value& b = values[node.children[1]];
        switch (node.kind) {
        case Node::Kind::Variable: *out = x; break;
        case Node::Kind::Negate: *out = -a; break;
        case Node::Kind::Add: *out = a + b; break;
        case Node::Kind::Subtract: *out = a - b; break;
        case Node::Kind::Multiply: *out = a * b; break;
        case Node::Kind::Divide: *out = a / b; break;
        case Node::Kind::Call: *out = apply(*node.function, a, b, values[node.children[2]]); break;
        default: *out = literal(node);
        }
        ++out;
    }
    return values[tree.root()];
}

/// A program's tree at x, in any kind of value: a number, a jet, or bounds. `literal` gives the value of a
/// number or a constant, and `apply` that of a function at three arguments, of which it may need fewer.
template <typename Value, typename Literal, typename Apply>
Value evaluate(const Tree& tree, const Value& x, Literal literal, Apply apply) {
    // No room is kept in a thread_local, for MinGW frees one before it runs its destructor.
    constexpr std::size_t few = 32;
    if constexpr (std::is_trivially_copyable_v<Value>) {
        // Clearing the room would take as long as a short formula does.
        alignas(Value) std::array<std::byte, few * sizeof(Value)> room;
        if (tree.nodes.size() <= few)
            return evaluateIn(std::launder(reinterpret_cast<Value*>(room.data())), tree, x, literal, apply);
    } else if (std::array<Value, few / 2> room; tree.nodes.size() <= room.size()) {
        return evaluateIn(room.data(), tree, x, literal, apply);
    }
    return evaluateIn(std::vector<Value>(tree.nodes.size()).data(), tree, x, literal, apply);
}

} // namespace rootlens::generic

#pragma once

#include "core/formulas/functions.h"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace rootlens {

/// A range of the text as typed, counted in Unicode characters.
struct Span {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool operator==(const Span&) const = default;
};

using NodeIndex = std::size_t;

struct Node {
    enum class Kind {
        Number,
        Constant,
        Variable,
        Parameter,
        Negate,
        Add,
        Subtract,
        Multiply,
        Divide,
        Power,
        Call
    };
    Kind kind = Kind::Number;
    std::array<NodeIndex, 3> children{};
    double value = 0;                   ///< The value of a number or a constant.
    const Function* function = nullptr; ///< The function of a call.
    std::string name{};                 ///< The name of a constant, the variable or a parameter.
    Span span{};
    std::string digits{}; ///< A number as typed, such as "0.1", which `value` only approximates.
    std::string alias{};  ///< TeX to print in place of this subtree: a defined name, or a sum.

    [[nodiscard]] std::size_t childCount() const;
    [[nodiscard]] bool isLetter() const { return kind == Kind::Variable || kind == Kind::Parameter; }
};

/// A syntax tree, stored children first so that one loop evaluates it. The last node is the root.
struct Tree {
    std::vector<Node> nodes;

    NodeIndex add(Node node);
    NodeIndex number(double value, Span span = {});
    NodeIndex combine(Node::Kind kind, NodeIndex left, NodeIndex right);
    NodeIndex negate(NodeIndex operand);
    NodeIndex call(std::string_view name, const std::vector<NodeIndex>& arguments);

    /// Copies another tree into this one, replacing each letter named in `replaced` by the node given for it.
    NodeIndex graft(const Tree& source, const std::map<std::string, NodeIndex>& replaced = {});
    /// Adds a copy of `node` that is printed as `alias`.
    NodeIndex aliased(NodeIndex node, std::string alias);

    [[nodiscard]] const Node& operator[](NodeIndex index) const { return nodes[index]; }
    [[nodiscard]] NodeIndex root() const { return nodes.size() - 1; }
    /// A new tree that holds only `top` and its descendants.
    [[nodiscard]] Tree subtree(NodeIndex top) const;
    [[nodiscard]] bool mentionsVariable(NodeIndex top) const;
};

/// Whether two trees match node for node, ignoring their positions in the source text.
bool sameShape(const Tree& first, const Tree& second);

} // namespace rootlens

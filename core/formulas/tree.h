#pragma once

#include "core/formulas/functions.h"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace rootlens {

/// A stretch of the text as typed, counted in Unicode characters.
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
    double value = 0;                   ///< Of a number or a constant.
    const Function* function = nullptr; ///< Of a call.
    std::string name{};                 ///< Of a constant, the variable or a parameter.
    Span span{};
    std::string digits{}; ///< Of a number that was typed, such as "0.1", which `value` only comes near.
    std::string alias{};  ///< TeX that a book would print in its place: a defined name, or a sum.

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

    /// Copies another tree in. A letter among `replaced` becomes the node given for it.
    NodeIndex graft(const Tree& source, const std::map<std::string, NodeIndex>& replaced = {});
    /// The same node again, to be printed as `alias`.
    NodeIndex aliased(NodeIndex node, std::string alias);

    [[nodiscard]] const Node& operator[](NodeIndex index) const { return nodes[index]; }
    [[nodiscard]] NodeIndex root() const { return nodes.size() - 1; }
    /// The nodes that `top` needs, and no others.
    [[nodiscard]] Tree subtree(NodeIndex top) const;
    [[nodiscard]] bool mentionsVariable(NodeIndex top) const;
};

/// Whether two trees are the same mathematics, node for node, wherever they stood in their texts.
bool sameShape(const Tree& first, const Tree& second);

} // namespace rootlens

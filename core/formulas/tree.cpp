#include "core/formulas/tree.h"

#include "core/numerics/cancellation.h"

#include <algorithm>
#include <cmath>

namespace rootlens {

std::size_t Node::childCount() const {
    switch (kind) {
    case Kind::Number:
    case Kind::Constant:
    case Kind::Variable:
    case Kind::Parameter: return 0;
    case Kind::Negate: return 1;
    case Kind::Call: return function->arity();
    default: return 2;
    }
}

NodeIndex Tree::add(Node node) {
    throwIfCancelled(); // The second derivative of a long sum has a million nodes.
    for (std::size_t i = 0; i < node.childCount(); ++i) {
        const Span part = nodes[node.children[i]].span;
        node.span =
            i == 0 ? part : Span{std::min(node.span.begin, part.begin), std::max(node.span.end, part.end)};
    }
    nodes.push_back(std::move(node));
    return root();
}

NodeIndex Tree::number(double value, Span span) {
    return add({.value = value, .span = span});
}

NodeIndex Tree::combine(Node::Kind kind, NodeIndex left, NodeIndex right) {
    return add({.kind = kind, .children = {left, right}});
}

NodeIndex Tree::negate(NodeIndex operand) {
    return add({.kind = Node::Kind::Negate, .children = {operand}});
}

NodeIndex Tree::call(std::string_view name, const std::vector<NodeIndex>& arguments) {
    Node node{.kind = Node::Kind::Call, .function = &functionNamed(name)};
    std::copy_n(arguments.begin(), node.childCount(), node.children.begin());
    return add(std::move(node));
}

NodeIndex Tree::graft(const Tree& source, const std::map<std::string, NodeIndex>& replaced) {
    std::vector<NodeIndex> moved;
    moved.reserve(source.nodes.size());
    for (Node node : source.nodes) {
        const auto replacement = node.isLetter() ? replaced.find(node.name) : replaced.end();
        for (std::size_t c = 0; c < node.childCount(); ++c)
            node.children[c] = moved[node.children[c]];
        moved.push_back(replacement != replaced.end() ? replacement->second : add(std::move(node)));
    }
    return moved.back();
}

NodeIndex Tree::aliased(NodeIndex node, std::string alias) {
    Node copy = nodes[node];
    copy.alias = std::move(alias);
    return add(std::move(copy));
}

Tree Tree::subtree(NodeIndex top) const {
    std::vector<bool> needed(top + 1);
    needed[top] = true;
    for (NodeIndex i = top + 1; i-- > 0;)
        for (std::size_t c = 0; needed[i] && c < nodes[i].childCount(); ++c)
            needed[nodes[i].children[c]] = true;
    Tree result;
    std::vector<NodeIndex> moved(top + 1);
    for (NodeIndex i = 0; i <= top; ++i) {
        if (!needed[i])
            continue;
        Node node = nodes[i];
        for (NodeIndex& child : node.children)
            child = moved[child];
        moved[i] = result.add(std::move(node));
    }
    return result;
}

bool Tree::mentionsVariable(NodeIndex top) const {
    for (std::vector pending{top}; !pending.empty();) {
        const Node& node = nodes[pending.back()];
        pending.pop_back();
        if (node.kind == Node::Kind::Variable)
            return true;
        std::copy_n(node.children.begin(), node.childCount(), std::back_inserter(pending));
    }
    return false;
}

bool sameShape(const Tree& first, const Tree& second) {
    for (std::vector pending{std::pair(first.root(), second.root())}; !pending.empty();) {
        const Node& a = first[pending.back().first];
        const Node& b = second[pending.back().second];
        pending.pop_back();
        const bool sameValue = a.value == b.value || (std::isnan(a.value) && std::isnan(b.value));
        if (a.kind != b.kind || !sameValue || a.function != b.function || a.name != b.name)
            return false;
        for (std::size_t c = 0; c < a.childCount(); ++c)
            pending.emplace_back(a.children[c], b.children[c]);
    }
    return true;
}

} // namespace rootlens

#include "core/formulas/reader/derivative.h"

#include "core/formulas/reader/formula.h"
#include "core/formulas/reader/token.h"
#include "core/text/translate.h"

#include <algorithm>
#include <optional>

namespace rootlens {

namespace {

/// A function's partial derivatives with respect to its arguments u and v. An omitted derivative is zero.
struct Rule {
    std::string_view name;
    std::string_view first{};
    std::string_view second{};
};

// clang-format off
constexpr auto rules = std::to_array<Rule>({
    {"sin", "cos(u)"}, {"cos", "-sin(u)"}, {"tan", "sec(u)^2"},
    {"cot", "-csc(u)^2"}, {"sec", "sec(u) tan(u)"}, {"csc", "-csc(u) cot(u)"},
    {"asin", "1/sqrt(1-u^2)"}, {"acos", "-1/sqrt(1-u^2)"}, {"atan", "1/(1+u^2)"},
    {"acot", "-1/(1+u^2)"}, {"asec", "1/(abs(u) sqrt(u^2-1))"}, {"acsc", "-1/(abs(u) sqrt(u^2-1))"},
    {"sinh", "cosh(u)"}, {"cosh", "sinh(u)"}, {"tanh", "sech(u)^2"},
    {"coth", "-csch(u)^2"}, {"sech", "-sech(u) tanh(u)"}, {"csch", "-csch(u) coth(u)"},
    {"asinh", "1/sqrt(u^2+1)"}, {"acosh", "1/sqrt(u^2-1)"}, {"atanh", "1/(1-u^2)"},
    {"acoth", "1/(1-u^2)"}, {"asech", "-1/(u sqrt(1-u^2))"}, {"acsch", "-1/(abs(u) sqrt(1+u^2))"},
    {"exp", "exp(u)"}, {"expm1", "exp(u)"}, {"ln", "1/u"}, {"log1p", "1/(1+u)"},
    {"log10", "1/(u ln(10))"}, {"log2", "1/(u ln(2))"}, {"logbase", "1/(u ln(v))", "-ln(u)/(v ln(v)^2)"},
    {"sqrt", "1/(2 sqrt(u))"}, {"cbrt", "1/(3 cbrt(u)^2)"},
    {"root", "1/(v root(u, v)^(v-1))", "-root(u, v) ln(u)/v^2"},
    {"ratpow", "v/w u^((v-w)/w)"},
    {"abs", "sign(u)"}, {"mod", "1", "-floor(u/v)"}, {"radians", "radians(1)"}, {"degrees", "degrees(1)"},
    {"min", "if(v < u, 0, 1)", "if(v < u, 1, 0)"}, {"max", "if(v > u, 0, 1)", "if(v > u, 1, 0)"},
    {"atan2", "v/(u^2+v^2)", "-u/(u^2+v^2)"}, {"hypot", "u/hypot(u, v)", "v/hypot(u, v)"},
    {"erf", "2 exp(-u^2)/sqrt(pi)"}, {"erfc", "-2 exp(-u^2)/sqrt(pi)"},
    {"erfcx", "2 (u erfcx(u) - 1/sqrt(pi))"}, {"erfinv", "sqrt(pi) exp(erfinv(u)^2)/2"},
    {"gamma", "gamma(u) polygamma(0, u)"}, {"factorial", "u! polygamma(0, u+1)"},
    {"lgamma", "polygamma(0, u)"}, {"polygamma", "undefined", "polygamma(u+1, v)"},
    {"ncr", "ncr(u, v) (polygamma(0, u+1) - polygamma(0, u-v+1))", "ncr(u, v) (polygamma(0, u-v+1) - polygamma(0, v+1))"},
    {"npr", "npr(u, v) (polygamma(0, u+1) - polygamma(0, u-v+1))", "npr(u, v) polygamma(0, u-v+1)"},
    {"besselj", "undefined", "(besselj(u-1, v) - besselj(u+1, v))/2"},
    {"bessely", "undefined", "(bessely(u-1, v) - bessely(u+1, v))/2"},
    {"besseli", "undefined", "(besseli(u-1, v) + besseli(u+1, v))/2"},
    {"besselk", "undefined", "-(besselk(u-1, v) + besselk(u+1, v))/2"},
    {"normcdf", "normpdf(u)"}, {"normpdf", "-u normpdf(u)"}, {"norminv", "1/normpdf(norminv(u))"},
    {"lambertw", "exp(-lambertw(u))/(1+lambertw(u))"}, {"lambertwm", "exp(-lambertwm(u))/(1+lambertwm(u))"},
});
// clang-format on

/// The node of a derivative. An empty value means zero, so that a constant adds nothing to the tree.
using Slope = std::optional<NodeIndex>;

class Differentiator {
public:
    Differentiator(Tree source, Span marked)
        : tree(std::move(source)), place(marked), one(tree.number(1, place)) {}

    Tree run(const std::string& letter) {
        for (NodeIndex i = 0; i < one; ++i) {
            const Node node = tree[i];
            slopes.push_back(node.isLetter() && node.name == letter ? Slope(one) : slopeOf(node, i));
        }
        return tree.subtree(orZero(slopes.back()));
    }

private:
    Tree tree;
    Span place;
    NodeIndex one;
    std::vector<Slope> slopes;
    /// Parsed rules, since a long sum uses one thousands of times.
    std::map<std::string_view, Tree> rulesRead;

    NodeIndex orZero(Slope slope) { return slope ? *slope : tree.number(0, place); }

    Slope times(NodeIndex factor, Slope slope) {
        if (!slope)
            return slope;
        return *slope == one ? factor : tree.combine(Node::Kind::Multiply, factor, *slope);
    }

    Slope plus(Slope a, Slope b) {
        if (a && b)
            return tree.combine(Node::Kind::Add, *a, *b);
        return a ? a : b;
    }

    Slope minus(Slope a, Slope b) {
        if (!b)
            return a;
        return a ? tree.combine(Node::Kind::Subtract, *a, *b) : tree.negate(*b);
    }

    /// The chain rule, with the outer derivative given as text in u, v and w.
    Slope chained(std::string_view outer, const std::array<NodeIndex, 3>& arguments, Slope inner) {
        if (!inner || outer.empty())
            return std::nullopt;
        Tree& rule = rulesRead[outer];
        if (rule.nodes.empty()) {
            rule = std::get<Formula>(readFormula(outer, {.knownParameters = {"u", "v", "w"}})).tree;
            for (Node& node : rule.nodes)
                node.span = place;
        }
        return times(tree.graft(rule, {{"u", arguments[0]}, {"v", arguments[1]}, {"w", arguments[2]}}),
                     inner);
    }

    Slope slopeOfPower(const Node& node, NodeIndex self, Slope base, Slope exponent) {
        const Node raised = tree[node.children[1]];
        const bool negated = raised.kind == Node::Kind::Negate;
        const Node ratio = negated ? tree[raised.children[0]] : raised;
        // A fractional exponent is kept as a fraction, so that an odd root of a negative number stays real.
        if (ratio.kind == Node::Kind::Divide && !exponent)
            return chained("v/w u^((v-w)/w)",
                           {node.children[0], negated ? tree.negate(ratio.children[0]) : ratio.children[0],
                            ratio.children[1]},
                           base);
        const bool isExponential =
            tree[node.children[0]].kind == Node::Kind::Constant && tree[node.children[0]].name == "e";
        const std::array arguments{node.children[0], node.children[1], self};
        const Slope byBase = chained(
            raised.kind == Node::Kind::Number && raised.value != 0 ? "v u^(v-1)" : "if(v == 0, 0, v u^(v-1))",
            arguments, base);
        return plus(byBase, chained(isExponential ? "w" : "w ln(u)", arguments, exponent));
    }

    Slope slopeOfCall(const Node& node, NodeIndex self, Slope first, Slope second) {
        if (node.function->name == "pow")
            return slopeOfPower(node, self, first, second);
        if (const Slope third = slopes[node.children[2]]; node.function->name == "if")
            return second || third ? Slope(tree.call("if", {node.children[0], orZero(second), orZero(third)}))
                                   : std::nullopt;
        if (node.function->name == "ratpow" && (second || slopes[node.children[2]]))
            return chained("undefined", node.children, one); // Its exponent is meant to be a constant.
        if (const auto order = soughtOrder(node.function); order && first) {
            if (*order == 2)
                throw Unreadable(tr("A custom method can use f, f′ and f″, but not higher derivatives."),
                                 place);
            return times(tree.add({.kind = Node::Kind::Call,
                                   .children = node.children,
                                   .function = &soughtFunction().at(*order + 1)}),
                         first);
        }
        const auto rule = std::ranges::find(rules, node.function->name, &Rule::name);
        if (rule == rules.end()) // Step functions and conditions have zero derivative.
            return std::nullopt;
        const Slope byFirst = chained(rule->first, node.children, first);
        return plus(byFirst, chained(rule->second, node.children, second));
    }

    Slope slopeOf(const Node& node, NodeIndex self) {
        if (node.childCount() == 0)
            return std::nullopt;
        const auto [u, v, unused] = node.children;
        const Slope first = slopes[u];
        const Slope second = node.childCount() > 1 ? slopes[v] : std::nullopt;
        switch (node.kind) {
        case Node::Kind::Negate: return minus(std::nullopt, first);
        case Node::Kind::Add: return plus(first, second);
        case Node::Kind::Subtract: return minus(first, second);
        case Node::Kind::Multiply: {
            const Slope byFirst = times(v, first);
            return plus(byFirst, times(u, second));
        }
        case Node::Kind::Divide: {
            const Slope top = minus(first, times(self, second));
            return top ? Slope(tree.combine(Node::Kind::Divide, *top, v)) : std::nullopt;
        }
        case Node::Kind::Power: return slopeOfPower(node, self, first, second);
        default: return slopeOfCall(node, self, first, second);
        }
    }
};

} // namespace

Tree derivativeOf(const Tree& source, const std::string& letter, Span place) {
    return Differentiator(source, place).run(letter);
}

} // namespace rootlens

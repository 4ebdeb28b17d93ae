#include "core/formulas/exact/exact_formula.h"

#include "core/formulas/compiled_expression.h"
#include "core/formulas/exact/tree_encloser.h"
#include "core/formulas/reader/derivative.h"
#include "core/numerics/floats.h"
#include "core/text/strings.h"

#include <algorithm>

namespace rootlens {
namespace {

Tree withValues(const Formula& formula, const std::map<std::string, std::string>& values) {
    Tree tree;
    std::map<std::string, NodeIndex> written;
    for (const std::string& name : formula.parameters)
        written[name] = tree.graft(std::get<Formula>(readFormula(values.at(name))).tree);
    return tree.subtree(tree.graft(formula.tree, written));
}

} // namespace

ExactFormula::ExactFormula(const Formula& formula, const std::map<std::string, std::string>& values,
                           bool minusVariable)
    : variable(formula.variable) {
    Tree& tree = written[0] = withValues(formula, values);
    typed = CompiledExpression(tree, {}).tree();
    if (const NodeIndex g = tree.root(); minusVariable)
        tree.combine(Node::Kind::Subtract, g, tree.add({.kind = Node::Kind::Variable, .name = variable}));
}

const Tree& ExactFormula::residual(std::size_t order) const {
    const std::scoped_lock lock(building);
    for (std::size_t next = 1; next <= order; ++next)
        if (written.at(next).nodes.empty())
            written.at(next) = derivativeOf(written.at(next - 1), variable, {});
    if (lowered.at(order).nodes.empty())
        lowered.at(order) = CompiledExpression(written.at(order), {}).tree();
    return lowered.at(order);
}

BigFloat BigFloatRules::literal(const Node& node) {
    return generic::Elementary<BigFloat>::literal(node);
}

BigFloat BigFloatRules::apply(const Function& function, const BigFloat& a, const BigFloat& b,
                              const BigFloat& c) {
    // A low power is not cached, so that the working shows how each term was calculated.
    constexpr int minSharedPower = 8;
    const BigFloat& base = a;
    const BigFloat& exponent = b;
    const int factors = function.name == "pow" && isfinite(base) ? repeatedFactors(exponent) : 0;
    if (factors < minSharedPower)
        return generic::Elementary<BigFloat>::apply(function, {a, b, c});
    std::vector<BigFloat>& products = powers[base];
    while (std::ssize(products) < factors)
        products.push_back(products.empty() ? base : products.back() * base);
    const BigFloat& product = products[static_cast<std::size_t>(factors) - 1];
    return exponent < 0 ? 1 / product : product;
}

std::optional<BigFloat> evaluateConstant(const std::string& text) {
    if (text.find_first_not_of("0123456789.", text.starts_with('-') ? 1 : 0) == std::string::npos)
        return BigFloat::read(text);
    const auto read = readFormula(text);
    const auto* formula = std::get_if<Formula>(&read);
    if (formula == nullptr || std::ranges::any_of(formula->tree.nodes, &Node::isLetter))
        return BigFloat::read(text);
    const CompiledExpression expression(formula->tree, {});
    return BigFloatEvaluator(expression.tree())(0);
}

double evaluationCost(const Tree& tree, int digits) {
    constexpr auto slowFunctions = "gamma factorial lgamma ncr npr polygamma besselj bessely besseli besselk";
    double operations = 0;
    for (const Node& node : tree.nodes) {
        if (node.kind != Node::Kind::Call)
            operations += 1;
        else
            operations += listsWord(slowFunctions, node.function->name) ? 300 : 10;
    }
    const double length = digits / 300.0;
    return operations * (1 + length * length);
}

Bounds boundsOver(const Tree& tree, const BigFloat& from, const BigFloat& to, int digits) {
    if (!isfinite(from) || !isfinite(to))
        return {.low = notANumber, .high = notANumber, .isEmpty = true};
    const long bits = digits * 10L / 3 + 16;
    TreeEncloser encloser(tree, bits);
    const Enclosure& value = encloser(enclosureOf(from, to, bits));
    return {bigFloatFrom(value.low), bigFloatFrom(value.high), value.flags, value.isEmpty};
}

} // namespace rootlens

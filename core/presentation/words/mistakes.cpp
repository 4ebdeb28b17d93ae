#include "core/presentation/words/mistakes.h"

#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/solver/replay.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// A node with the value of `wrong` and the derivative of `right`, since a student finds f′ on paper, where
/// the calculator mistake does not occur.
NodeIndex withValueOf(Tree& tree, NodeIndex right, NodeIndex wrong) {
    const NodeIndex grain = tree.number(0x1p60);
    const NodeIndex scaled =
        tree.combine(Node::Kind::Multiply, tree.combine(Node::Kind::Subtract, wrong, right), grain);
    return tree.combine(Node::Kind::Add, right,
                        tree.combine(Node::Kind::Divide, tree.call("round", {scaled}), grain));
}

enum class CalculatorMistake { Degrees, CommonLogarithm };

/// The formula as a calculator evaluates it when the student makes the given mistake.
Tree withCalculatorMistake(const Tree& formula, CalculatorMistake key) {
    Tree tree;
    std::vector<NodeIndex> moved;
    for (Node node : formula.nodes) {
        for (std::size_t c = 0; c < node.childCount(); ++c)
            node.children[c] = moved[node.children[c]];
        const NodeIndex argument = node.children[0];
        const bool isCall = node.kind == Node::Kind::Call;
        const Angle angle = isCall && key == CalculatorMistake::Degrees ? node.function->angle : Angle::None;
        if (angle == Angle::Takes)
            node.children[0] = withValueOf(tree, argument, tree.call("radians", {argument}));
        NodeIndex value = tree.add(node);
        if (angle == Angle::Gives)
            value = withValueOf(tree, value, tree.call("degrees", {value}));
        if (isCall && key == CalculatorMistake::CommonLogarithm && node.function->name == "ln")
            value = withValueOf(tree, value, tree.call("log10", {argument}));
        moved.push_back(value);
    }
    return tree;
}

void addStepOf(const ParsedProblem& task, const Trace& trace, int k, const std::string& words,
               std::vector<Mistake>& mistakes) {
    std::vector<GivenEstimate> earlier;
    for (int i = 1; i < k; ++i)
        earlier.push_back({trace.at(i).x});
    if (const auto run = stepAfter(task, earlier))
        mistakes.push_back({run->latest().x, words});
}

void addRoundingMistakes(const Trace& trace, int k, std::vector<Mistake>& mistakes) {
    const auto precision = trace.task.settings.arithmetic();
    if (!precision || !precision->isShort())
        return;
    const bool chops = precision->rounding == Rounding::Chop;
    ParsedProblem task = trace.task;
    task.settings.rounding = chops ? Rounding::Nearest : Rounding::Chop;
    addStepOf(task, trace, k,
              chops ? tr("This answer comes from rounding, but this exercise uses chopping.")
                    : tr("This answer comes from chopping, but this exercise uses rounding."),
              mistakes);
    task.settings.precision.reset();
    addStepOf(
        task, trace, k,
        tr("This answer comes from keeping all the calculator's digits. Keep only %1 after every operation.",
           precision->digits),
        mistakes);
}

/// Adds, as a mistake, the result that step k would have had with the formula `given`.
void addStepWith(const CompiledExpression& given, const Trace& trace, int k, const std::string& words,
                 std::vector<Mistake>& mistakes) {
    if (sameShape(given.tree(), trace.task.given.tree()))
        return;
    ParsedProblem task = trace.task;
    task.given = given;
    task.residual = task.form().residualOf(given);
    task.settings.precision.reset();
    addStepOf(task, trace, k, words, mistakes);
}

void addCalculatorMistakes(const Trace& trace, int k, std::vector<Mistake>& mistakes) {
    const Tree& formula = trace.task.formula.tree;
    const ParameterValues& values = trace.task.parameters;
    const std::string degrees = tr("This answer comes from a calculator set to degrees. Use radians.");
    addStepWith({withCalculatorMistake(formula, CalculatorMistake::Degrees), values}, trace, k, degrees,
                mistakes);
    addStepWith({formula, values, AngleUnit::Degrees}, trace, k, degrees, mistakes);
    addStepWith({withCalculatorMistake(formula, CalculatorMistake::CommonLogarithm), values}, trace, k,
                tr("This answer comes from using base-10 logarithms. Use the natural logarithm, ln."),
                mistakes);
}

} // namespace

std::vector<Mistake> mistakesAt(const Trace& trace, int k) {
    const Method& method = *trace.task.method;
    std::vector<Mistake> mistakes;
    addRoundingMistakes(trace, k, mistakes);
    if (method.slips != nullptr)
        std::ranges::move(method.slips(trace, k), std::back_inserter(mistakes));
    addCalculatorMistakes(trace, k, mistakes);
    const double before = trace.at(k - 1).x;
    const double right = trace.at(k).x;
    if (!method.needsBracket && !trace.task.form().isIteration) {
        mistakes.push_back({2 * before - right, tr("The step has the right length but the wrong direction. "
                                                   "Check the minus sign in the formula.")});
        for (const double sign : {1, -1})
            mistakes.push_back({sign * (before - right), tr("This answer is only the correction term. Apply "
                                                            "the correction to the previous estimate.")});
    }
    mistakes.push_back({-right, tr("This answer has the right magnitude but the wrong sign.")});
    std::erase_if(mistakes, [&](const Mistake& mistake) {
        return !std::isfinite(mistake.value) || std::abs(mistake.value - right) <= 1e-12 * std::abs(right);
    });
    const ProblemNotation letters(trace.task);
    for (Mistake& mistake : mistakes)
        mistake.words = letters.inMarkup(mistake.words);
    return mistakes;
}

} // namespace rootlens

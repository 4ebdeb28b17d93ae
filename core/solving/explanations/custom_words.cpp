#include "core/solving/explanations/custom_words.h"

#include "core/formulas/printer.h"
#include "core/solving/explanations/plane_writer.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/steps/formula_step.h"

#include <algorithm>

namespace rootlens {
namespace {

/// A part of the method's formula as TeX, with each iterate under the name that `writer` gives it.
template <typename Writer>
std::string withIterateNames(Tree part, const Writer& writer) {
    for (Node& node : part.nodes)
        if (const auto back = stepsBack(node); back && node.alias.empty())
            node.alias = writer.name(static_cast<int>(*back) + 1);
    return texText(part);
}

Stage applyingStage(const Trace& trace, int k) {
    const int before = k > 1 ? trace.step(k - 1).evaluations : static_cast<int>(trace.starts.size());
    return {tr("Apply the formula"),
            Role::Model,
            {},
            tr("Evaluations for this step: %1.", trace.step(k).evaluations - before)};
}

using Evaluation = EvaluationOf<double>;

/// The value of a tree with its parameters, in the order of their names, replaced by printed numbers. A
/// double could not hold all their digits.
Wide valueOnCalculator(const Tree& tree, const ParameterValues& letters, DigitChooser::Operands numbers) {
    std::vector<Wide> values;
    values.reserve(tree.nodes.size());
    for (const Node& node : tree.nodes) {
        const auto child = [&](std::size_t i) {
            return i < node.childCount() ? values[node.children.at(i)] : 0;
        };
        const auto inDoubles = [&](std::size_t i) { return static_cast<double>(child(i)); };
        switch (node.kind) {
        case Node::Kind::Parameter:
            values.push_back(
                numbers[static_cast<std::size_t>(std::distance(letters.begin(), letters.find(node.name)))]);
            break;
        case Node::Kind::Negate: values.push_back(-child(0)); break;
        case Node::Kind::Add: values.push_back(child(0) + child(1)); break;
        case Node::Kind::Subtract: values.push_back(child(0) - child(1)); break;
        case Node::Kind::Multiply: values.push_back(child(0) * child(1)); break;
        case Node::Kind::Divide: values.push_back(child(0) / child(1)); break;
        case Node::Kind::Power: values.push_back(std::pow(child(0), child(1))); break;
        case Node::Kind::Call:
            values.push_back((*node.function)({inDoubles(0), inDoubles(1), inDoubles(2)}));
            break;
        default: values.push_back(node.value);
        }
    }
    return values.back();
}

/// Explains step k of a custom method, first in the formula's own symbols and then in numbers.
class CustomStepWriter {
public:
    CustomStepWriter(const Trace& trace, int k)
        : writer(trace, k), iteration(*trace.task.iteration), done(k - 1) {
        for (const DefinedName& definition : iteration.formula.definitions)
            if (definition.arguments.empty())
                subSteps.push_back(&definition);
        // A sub-step that uses another contains its whole tree, so sorting by size gives dependency order.
        std::ranges::stable_sort(subSteps, {},
                                 [](const DefinedName* part) { return part->tree.nodes.size(); });
        writer.willShowSamples();
        for (const DefinedName* part : subSteps)
            declare(part->tree);
        declare(iteration.formula.tree);
    }

    [[nodiscard]] Explanation explanation() const {
        return {{evaluationStage(), moveStage(), writer.estimateStage(working(iteration.formula.tree))}};
    }

private:
    static constexpr std::size_t maxLines = 12;
    static constexpr std::size_t maxNodesInWorking = 150; ///< A larger formula is not written out in numbers.

    StepWriter writer;
    const Iteration& iteration;
    int done;
    std::vector<const DefinedName*> subSteps;

    [[nodiscard]] const std::vector<Evaluation>& evaluations() const {
        return writer.step.as<std::vector<Evaluation>>();
    }

    [[nodiscard]] double valueOf(const Tree& part) const {
        return valueAfter<double>(iteration.programOf(part), writer.trace, done,
                                  [&](std::size_t order, double x) {
                                      const Jet f = writer.trace.task.given.jet(x);
                                      return std::array{f.value, f.first, f.second}.at(order);
                                  });
    }

    [[nodiscard]] bool isSubStep(const Node& node) const {
        return std::ranges::any_of(
            subSteps, [&](const DefinedName* part) { return texName(part->name) == node.alias; });
    }

    /// The formula with a parameter in place of each operand that is printed as a number, and their values.
    [[nodiscard]] std::pair<Tree, ParameterValues> withOperandsAsParameters(const Tree& part) const {
        Tree tree = part;
        for (NodeIndex i = 0; i < part.nodes.size(); ++i) {
            const bool isOperand = part[i].isLetter() || soughtOrder(part[i].function) || isSubStep(part[i]);
            tree.nodes[i].alias.clear();
            if (isOperand)
                tree.nodes[i] = {.kind = Node::Kind::Parameter, .name = std::to_string(i)};
        }
        tree = tree.subtree(tree.root());
        ParameterValues values;
        for (const Node& node : tree.nodes)
            if (node.kind == Node::Kind::Parameter)
                values[node.name] = valueOf(part.subtree(std::stoul(node.name)));
        return {tree, values};
    }

    [[nodiscard]] static bool isSmallEnough(const Tree& part) {
        return part.nodes.size() < 20 * maxNodesInWorking;
    }

    void declare(const Tree& part) {
        auto [tree, values] =
            isSmallEnough(part) ? withOperandsAsParameters(part) : std::pair<Tree, ParameterValues>();
        if (tree.nodes.size() < 2 || tree.nodes.size() > maxNodesInWorking)
            return;
        std::vector<double> operands;
        for (const auto& operand : values)
            operands.push_back(operand.second);
        writer.willShow(
            valueOf(part), operands,
            [tree = std::move(tree), letters = std::move(values)](DigitChooser::Operands numbers) {
                return valueOnCalculator(tree, letters, numbers);
            });
    }

    [[nodiscard]] std::string working(const Tree& part) const {
        auto [tree, values] =
            isSmallEnough(part) ? withOperandsAsParameters(part) : std::pair<Tree, ParameterValues>();
        if (tree.nodes.size() < 2 || tree.nodes.size() > maxNodesInWorking)
            return withIterateNames(part, writer);
        std::vector<bool> standsAlone(tree.nodes.size());
        for (const Node& node : tree.nodes) {
            standsAlone[node.children[0]] = standsAlone[node.children[0]] || node.kind == Node::Kind::Add ||
                                            node.kind == Node::Kind::Subtract;
            for (std::size_t c = 0; node.kind == Node::Kind::Divide && c < 2; ++c)
                standsAlone[node.children[c]] = true;
        }
        for (NodeIndex i = 0; i < tree.nodes.size(); ++i)
            if (Node& node = tree.nodes[i]; node.kind == Node::Kind::Parameter)
                node.alias = standsAlone[i] ? writer.number(values.at(node.name))
                                            : writer.factor(values.at(node.name));
        return withIterateNames(part, writer) + "=" + texText(tree);
    }

    /// Each point at which f or a derivative was evaluated, with the name that the formula gives it.
    [[nodiscard]] std::vector<std::pair<std::string, double>> places() const {
        std::vector<std::pair<std::string, double>> named{{writer.name(1), writer.trace.at(done).x}};
        const Tree& tree = iteration.formula.tree;
        for (const Node& node : tree.nodes) {
            if (!soughtOrder(node.function) || named.size() >= maxLines || !isSmallEnough(tree))
                continue;
            const Tree argument = tree.subtree(node.children[0]);
            const double x = valueOf(argument);
            if (std::isfinite(x) &&
                std::ranges::count(named, x, &std::pair<std::string, double>::second) == 0)
                named.emplace_back(withIterateNames(argument, writer), x);
        }
        return named;
    }

    void defineDerivative(Stage& stage, const std::string& place, const Evaluation& value) const {
        const std::string symbol = filled("%1(%2)", soughtFunction().at(value.order).name, place);
        if (value.order == 2)
            return stage.define({symbol, Role::Measure,
                                 tr("$%1$ is the second derivative at $%2$. It measures how fast $f$ bends "
                                    "away from its tangent.",
                                    symbol, place)});
        Curve tangent = StepWriter::line({value.at.x, writer.trace.task.given.jet(value.at.x).value},
                                         value.at.y, tr("tangent"));
        tangent.role = Role::Guide;
        tangent.style = LineStyle::Dashed;
        stage.define(
            {symbol, Role::Measure,
             tr("$%1$ is the derivative of $f$ at $%2$: the slope of the tangent there.", symbol, place),
             std::isfinite(value.at.y) ? std::vector<Shape>{tangent} : std::vector<Shape>()});
    }

    void addValuesAt(const std::string& name, double x, std::string line, Stage& stage) const {
        for (const Evaluation& value : evaluations())
            if (value.at.x == x)
                line += filled("%1%2(%3)%4", line.empty() ? "" : "\\quad ",
                               soughtFunction().at(value.order).name, name, writer.equated(value.at.y));
        if (!line.empty())
            stage.lines.push_back(line);
        for (const Evaluation& value : evaluations())
            if (value.at.x == x && value.order > 0)
                defineDerivative(stage, name, value);
        const Point point{x, writer.trace.task.given.jet(x).value};
        const auto start = std::ranges::find(writer.trace.starts, x, &Point::x);
        if (std::isfinite(point.y))
            writer.defineSample(stage, point, name, filled("f(%1)", name),
                                done == 0 && start != writer.trace.starts.end()
                                    ? std::optional(Handle{startFields.at(
                                          static_cast<std::size_t>(start - writer.trace.starts.begin()))})
                                    : std::nullopt);
    }

    [[nodiscard]] bool isIterate(double x) const {
        for (int back = 0; back < std::ssize(writer.trace.starts); ++back)
            if (writer.trace.at(done - back).x == x)
                return true;
        return false;
    }

    [[nodiscard]] Stage evaluationStage() const {
        Stage stage{tr("Evaluate $f$"), Role::Sample, {}, "", {}, false};
        for (const auto& [name, x] : places())
            if (isIterate(x))
                addValuesAt(name, x, name + "=" + writer.number(x), stage);
        return stage;
    }

    [[nodiscard]] Stage moveStage() const {
        const Point from = writer.trace.at(done);
        Stage stage = applyingStage(writer.trace, done + 1);
        auto pending = places();
        std::erase_if(pending, [&](const auto& place) { return isIterate(place.second); });
        for (const DefinedName* part : std::span(subSteps).first(std::min(subSteps.size(), maxLines))) {
            const double value = valueOf(part->tree);
            const bool isNumber = part->tree.nodes.size() == 1 && !part->tree[0].isLetter();
            stage.lines.push_back(texName(part->name) + (isNumber ? "" : "=" + working(part->tree)) +
                                  writer.equated(value));
            if (std::erase_if(pending, [&](const auto& place) { return place.second == value; }) > 0)
                addValuesAt(texName(part->name), value, "", stage);
            else
                stage.define({texName(part->name), Role::Model,
                              tr("$%1$ is an intermediate result that the method's formula defines.",
                                 texName(part->name))});
        }
        for (const auto& [name, x] : pending)
            addValuesAt(name, x, name + writer.equated(x), stage);
        stage.define(
            {"",
             Role::Model,
             tr("This line joins the current point on the curve to the new estimate."),
             {Polyline{{from, {writer.step.estimate.x, 0}}, Role::Model, LineStyle::Solid, tr("step")}}});
        return stage;
    }
};

} // namespace

Explanation explainCustom(const Trace& trace, int k) {
    return CustomStepWriter(trace, k).explanation();
}

Explanation explainCustomInPlane(const Trace& trace, int k) {
    constexpr std::size_t mostValues = 12;
    const PlaneWriter writer(trace, k);
    const Formula& formula = trace.task.iteration->formula;

    std::vector<std::pair<Complex, std::string>> places;
    for (int back = 1; back <= std::ssize(trace.starts); ++back)
        places.emplace_back(trace.complex->at(k - back).x, writer.name(back));
    const auto& values = writer.step.as<Evaluations<Complex>>();
    for (const EvaluationOf<Complex>& value : values)
        if (std::ranges::count(places, value.at.x, &std::pair<Complex, std::string>::first) == 0 &&
            places.size() < mostValues)
            places.emplace_back(value.at.x, filled("w_{%1}", places.size() + 1 - trace.starts.size()));
    Stage sample{tr("Evaluate $f$"), Role::Sample, {}, "", {}, false};
    for (const auto& [z, name] : places) {
        sample.lines.push_back(name + "=" + writer.number(z));
        writer.defineSample(sample, z, name, filled("f(%1)", name));
        for (const EvaluationOf<Complex>& value : values) {
            const std::string symbol = filled("%1(%2)", soughtFunction().at(value.order).name, name);
            if (value.at.x == z)
                sample.lines.back() += filled("\\quad %1=%2", symbol, writer.number(value.at.y));
            if (value.at.x == z && value.order > 0)
                sample.define(
                    {symbol, Role::Measure, tr("$%1$ is a derivative of $f$ at $%2$.", symbol, name)});
        }
    }
    Stage apply = applyingStage(trace, k);
    for (const DefinedName& part : formula.definitions)
        if (part.arguments.empty() && apply.lines.size() < mostValues) {
            apply.lines.push_back(texName(part.name) + "=" + withIterateNames(part.tree, writer));
            apply.define({texName(part.name), Role::Model,
                          tr("$%1$ is an intermediate result that the method's formula defines.",
                             texName(part.name))});
        }
    return {{sample, apply, writer.estimateStage(withIterateNames(formula.tree, writer))}};
}

} // namespace rootlens

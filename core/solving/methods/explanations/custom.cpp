#include "core/solving/methods/steps/custom.h"

#include "core/formulas/printer.h"
#include "core/solving/methods/narrator.h"
#include "core/solving/problem/precise_run.h"

#include <algorithm>

namespace rootlens {
namespace {

using Evaluation = generic::Evaluation<double>;

/// Tells step k of a formula that the user wrote, in its own letters and then in numbers.
class OwnStep {
public:
    OwnStep(const Trace& trace, int k) : tell(trace, k), iteration(*trace.task.iteration), done(k - 1) {
        for (const DefinedName& definition : iteration.formula.definitions)
            if (definition.arguments.empty())
                subSteps.push_back(&definition);
        // One that uses another holds it whole, and so is the larger.
        std::ranges::stable_sort(subSteps, {},
                                 [](const DefinedName* part) { return part->tree.nodes.size(); });
        tell.willShowSamples();
        for (const DefinedName* part : subSteps)
            declare(part->tree);
        declare(iteration.formula.tree);
    }

    [[nodiscard]] Explanation told() const {
        return {{evaluationBeat(), moveBeat(), tell.estimateBeat(working(iteration.formula.tree))}};
    }

private:
    static constexpr std::size_t mostLines = 12;
    static constexpr std::size_t largestWorked =
        150; ///< In nodes; a longer formula is not written out in numbers.

    Narrator tell;
    const Iteration& iteration;
    int done;
    std::vector<const DefinedName*> subSteps;

    [[nodiscard]] const std::vector<Evaluation>& evaluations() const {
        return tell.step.as<std::vector<Evaluation>>();
    }

    [[nodiscard]] double valueOf(const Tree& part) const {
        return generic::valueAfter<double>(iteration.programOf(part), tell.trace, done,
                                           [&](std::size_t order, double x) {
                                               const Jet f = tell.trace.task.given.jet(x);
                                               return std::array{f.value, f.first, f.second}.at(order);
                                           });
    }

    [[nodiscard]] bool isSubStep(const Node& node) const {
        return std::ranges::any_of(
            subSteps, [&](const DefinedName* part) { return texName(part->name) == node.alias; });
    }

    /// The formula with a letter for each number that is keyed in, and those numbers.
    [[nodiscard]] std::pair<Tree, ParameterValues> keyed(const Tree& part) const {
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

    [[nodiscard]] static bool isWorked(const Tree& part) { return part.nodes.size() < 20 * largestWorked; }

    void declare(const Tree& part) {
        auto [tree, values] = isWorked(part) ? keyed(part) : std::pair<Tree, ParameterValues>();
        if (tree.nodes.size() < 2 || tree.nodes.size() > largestWorked)
            return;
        std::vector<double> operands;
        for (const auto& operand : values)
            operands.push_back(operand.second);
        tell.willShow(valueOf(part), operands,
                      [tree = std::move(tree), letters = std::move(values)](Workings::Operands numbers) {
                          ParameterValues given = letters;
                          std::size_t next = 0;
                          for (auto& operand : given)
                              operand.second = static_cast<double>(numbers[next++]);
                          return Program(tree, given).jet(0).value;
                      });
    }

    [[nodiscard]] std::string inLetters(Tree part) const {
        for (Node& node : part.nodes)
            if (const auto back = stepsBack(node); back && node.alias.empty())
                node.alias = tell.name(static_cast<int>(*back) + 1);
        return texText(part);
    }

    [[nodiscard]] std::string working(const Tree& part) const {
        auto [tree, values] = isWorked(part) ? keyed(part) : std::pair<Tree, ParameterValues>();
        if (tree.nodes.size() < 2 || tree.nodes.size() > largestWorked)
            return inLetters(part);
        std::vector<bool> standsAlone(tree.nodes.size());
        for (const Node& node : tree.nodes) {
            standsAlone[node.children[0]] = standsAlone[node.children[0]] || node.kind == Node::Kind::Add ||
                                            node.kind == Node::Kind::Subtract;
            for (std::size_t c = 0; node.kind == Node::Kind::Divide && c < 2; ++c)
                standsAlone[node.children[c]] = true;
        }
        for (NodeIndex i = 0; i < tree.nodes.size(); ++i)
            if (Node& node = tree.nodes[i]; node.kind == Node::Kind::Parameter)
                node.alias =
                    standsAlone[i] ? tell.number(values.at(node.name)) : tell.factor(values.at(node.name));
        return inLetters(part) + "=" + texText(tree);
    }

    /// Each place where f or a derivative was asked for, under the name that the formula gives it.
    [[nodiscard]] std::vector<std::pair<std::string, double>> places() const {
        std::vector<std::pair<std::string, double>> named{{tell.name(1), tell.trace.at(done).x}};
        const Tree& tree = iteration.formula.tree;
        for (const Node& node : tree.nodes) {
            if (!soughtOrder(node.function) || named.size() >= mostLines || !isWorked(tree))
                continue;
            const Tree argument = tree.subtree(node.children[0]);
            const double x = valueOf(argument);
            if (std::isfinite(x) &&
                std::ranges::count(named, x, &std::pair<std::string, double>::second) == 0)
                named.emplace_back(inLetters(argument), x);
        }
        return named;
    }

    void addValuesAt(const std::string& name, double x, std::string line, Beat& beat) const {
        for (const Evaluation& value : evaluations())
            if (value.at.x == x)
                line += filled("%1%2(%3)%4", line.empty() ? "" : "\\quad ",
                               soughtFunction().at(value.order).name, name, tell.equated(value.at.y));
        if (!line.empty())
            beat.lines.push_back(line);
        const Point point{x, tell.trace.task.given.jet(x).value};
        const auto start = std::ranges::find(tell.trace.starts, x, &Point::x);
        if (std::isfinite(point.y))
            Narrator::drawSample(beat, point, name,
                                 done == 0 && start != tell.trace.starts.end()
                                     ? std::optional(Handle{startFields.at(
                                           static_cast<std::size_t>(start - tell.trace.starts.begin()))})
                                     : std::nullopt);
    }

    [[nodiscard]] bool isIterate(double x) const {
        for (int back = 0; back < std::ssize(tell.trace.starts); ++back)
            if (tell.trace.at(done - back).x == x)
                return true;
        return false;
    }

    [[nodiscard]] Beat evaluationBeat() const {
        Beat beat{tr("Evaluate $f$"), Role::Sample, {}, "", {}, false};
        for (const auto& [name, x] : places())
            if (isIterate(x))
                addValuesAt(name, x, name + "=" + tell.number(x), beat);
        return beat;
    }

    [[nodiscard]] Beat moveBeat() const {
        const Point from = tell.trace.at(done);
        const int before =
            done > 0 ? tell.trace.step(done).evaluations : static_cast<int>(tell.trace.starts.size());
        Beat beat{tr("Follow the formula"),
                  Role::Model,
                  {},
                  tr("Evaluations for this step: %1.", tell.step.evaluations - before)};
        auto pending = places();
        std::erase_if(pending, [&](const auto& place) { return isIterate(place.second); });
        for (const DefinedName* part : std::span(subSteps).first(std::min(subSteps.size(), mostLines))) {
            const double value = valueOf(part->tree);
            const bool isNumber = part->tree.nodes.size() == 1 && !part->tree[0].isLetter();
            beat.lines.push_back(texName(part->name) + (isNumber ? "" : "=" + working(part->tree)) +
                                 tell.equated(value));
            if (std::erase_if(pending, [&](const auto& place) { return place.second == value; }) > 0)
                addValuesAt(texName(part->name), value, "", beat);
        }
        for (const auto& [name, x] : pending)
            addValuesAt(name, x, name + tell.equated(x), beat);
        for (const Evaluation& value : evaluations()) {
            Curve tangent = Narrator::line({value.at.x, tell.trace.task.given.jet(value.at.x).value},
                                           value.at.y, tr("tangent"));
            tangent.role = Role::Guide;
            tangent.style = LineStyle::Dashed;
            if (value.order == 1 && std::isfinite(value.at.y) && beat.shapes.size() < 4 * mostLines)
                beat.shapes.emplace_back(tangent);
        }
        beat.shapes.emplace_back(
            Polyline{{from, {tell.step.estimate.x, 0}}, Role::Model, LineStyle::Solid, tr("move")});
        return beat;
    }
};

std::vector<Slip> customSlips(const Trace& trace, int k) {
    const Jet f = trace.task.given.jet(trace.at(k - 1).x);
    return {{trace.at(k - 1).x - f.value / f.first, tr("That is Newton's step, and not this iteration's.")}};
}

const Method& customMethodWith(std::size_t starts) {
    static const auto methods = [] {
        std::array<Method, 3> variants;
        variants.fill({.id = "custom",
                       .name = trLater("Your own"),
                       .settings = {Field::Iteration},
                       .advance = generic::customStep,
                       .explain = [](const Trace& trace, int k) { return OwnStep(trace, k).told(); },
                       .slips = customSlips,
                       .withStarts = customMethodWith,
                       .advancePrecisely = generic::customStep});
        variants[1].startNames = {"x_0", "x_1"};
        variants[2].startNames = {"x_0", "x_1", "x_2"};
        return variants;
    }();
    return methods.at(starts - 1);
}

} // namespace

const Method& customMethod() {
    return customMethodWith(1);
}

} // namespace rootlens

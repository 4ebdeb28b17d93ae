#include "core/formulas/printer.h"
#include "core/numerics/floats.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QRandomGenerator>

#include <numbers>

namespace rootlens::testing {

class FormulaPropertiesTest : public QObject {
    Q_OBJECT

    QRandomGenerator random{2013};

    NodeIndex grow(Tree& tree, int depth) {
        using enum Node::Kind;
        const int choice = depth == 0 ? random.bounded(4) : random.bounded(14);
        if (choice < 2)
            return tree.add({.kind = Variable, .name = "x"});
        if (choice == 2)
            return tree.number(random.bounded(2) == 0 ? random.bounded(9)
                                                      : std::pow(10, random.bounded(12.0) - 6));
        if (choice == 3)
            return tree.add({.kind = Constant, .value = std::numbers::pi, .name = "pi"});
        if (choice == 4)
            return tree.negate(grow(tree, depth - 1));
        const std::vector parts{grow(tree, depth - 1), grow(tree, depth - 1), grow(tree, depth - 1)};
        if (choice < 10)
            return tree.combine(
                std::array{Add, Subtract, Multiply, Divide, Power}[static_cast<std::size_t>(choice - 5)],
                parts[0], parts[1]);
        const Function& function =
            functionTable()[random.bounded(static_cast<quint32>(functionTable().size()))];
        if (function.hasOrder)
            return tree.call(function.name, {tree.number(random.bounded(4)), parts[0]});
        return tree.call(function.name == "pow" ? "sin" : function.name, parts); // pow reads as ^.
    }

    /// x + (something), so that the whole is never a bare condition.
    Tree randomTree() {
        Tree tree;
        const NodeIndex x = tree.add({.kind = Node::Kind::Variable, .name = "x"});
        return tree.subtree(tree.combine(Node::Kind::Add, x, grow(tree, 4)));
    }

    /// Whether the slope matches central differences, wherever two step sizes agree on what it is.
    static std::optional<bool> matchesDifferences(const std::function<double(double)>& f, double x,
                                                  double slope) {
        const auto difference = [&](double h) { return (f(x + h) - f(x - h)) / (2 * h); };
        const double scale = std::abs(difference(1e-5)) + 1e-3 * std::abs(f(x)) + 1e-3;
        if (!(std::abs(difference(1e-4) - difference(1e-5)) < 1e-6 * scale) || scale > 1e6)
            return std::nullopt;
        return std::abs(slope - difference(1e-5)) < 1e-4 * scale;
    }

    /// As in atan(1/(x-x)): the whole may be smooth, but the chain rule has nothing finite to work with.
    static bool passesThroughInfinity(const Tree& tree, double x) {
        for (NodeIndex part = 0; part < tree.root(); ++part)
            if (const Jet jet = CompiledExpression(tree.subtree(part), {}).jet(x);
                std::isinf(jet.value) || std::isinf(jet.first))
                return true;
        return false;
    }

    static std::string callOf(const Function& function) {
        if (function.hasOrder)
            return std::string(function.name) + "(2, x^2+0.3)";
        return std::string(function.name) +
               std::array{"(x)", "(x+3, x^2+0.3)", "(x+3, x, 2+x)"}[function.arity() - 1];
    }

private slots:
    void printedTreesReadBack() {
        for (int i = 0; i < 3000; ++i) {
            const Tree tree = randomTree();
            const std::string text = canonicalText(tree);
            const auto read = readFormula(text);
            VERIFY_THAT(
                std::holds_alternative<Formula>(read) && sameShape(std::get<Formula>(read).tree, tree), text);
        }
    }

    /// Whole numbers are tried too, for they meet the poles, holes and jumps.
    void theThreeEvaluatorsAgree() {
        std::map<int, int> kinds;
        for (int i = 0; i < effort("ROOTLENS_RUNS", 40'000); ++i) {
            Tree tree;
            const CompiledExpression program(tree.subtree(grow(tree, 4)), {});
            const double x = i % 4 == 0 ? random.bounded(7) - 3 : random.bounded(6.0) - 3;
            const double value = Evaluator(program)(x);
            const double own = program.jet(x).value;
            const Interval bounds = program.bounds({x, x});
            ++kinds[std::fpclassify(value)];
            VERIFY_THAT(std::isnan(value) ? std::isnan(own) && !bounds.isDefined()
                                          : own == value && bounds.holds(value) &&
                                                program.bounds(neighbourhood(x)).holds(value),
                        canonicalText(program.tree()) + " at " + shortest(x));
        }
        QCOMPARE_GT(kinds[FP_NORMAL], 10'000);
        QCOMPARE_GT(kinds[FP_NAN], 1000);
        QCOMPARE_GT(kinds[FP_INFINITE], 300);
        QCOMPARE_GT(kinds[FP_ZERO], 1000);
    }

    void boundsHoldBothSidesOfAJump() {
        const auto bounds = [](const char* text) {
            return CompiledExpression(std::get<Formula>(readFormula(text)).tree, {}).bounds({0.3, 0.3});
        };
        QVERIFY(bounds("mod(x, 0.1)").holds(0));
        QVERIFY(bounds("mod(x, 0.1)").holds(0.1));
        QVERIFY((bounds("if(x == 0.1*3, 1, 0)") == Interval{0, 1}));
        QCOMPARE_LT(bounds("mod(x, 0.2)").width(), 1e-15);
    }

    void derivativesOfRandomTreesMatchDifferences() {
        int checked = 0;
        for (int i = 0; i < 3000; ++i) {
            const CompiledExpression program(randomTree(), {});
            const double x = random.bounded(6.0) - 3;
            if (!(program.bounds(neighbourhood(x)).width() < 1e-11))
                continue; // Differences would measure only the rounding noise.
            if (passesThroughInfinity(program.tree(), x))
                continue;
            const double slope = program.jet(x).first;
            const auto agrees = matchesDifferences([&](double t) { return program.jet(t).value; }, x, slope);
            checked += agrees ? 1 : 0;
            VERIFY_THAT(agrees.value_or(true), canonicalText(program.tree()) + " at " + shortest(x));
        }
        QCOMPARE_GT(checked, 1500);
    }

    void everyFunctionHasBothDerivativesRight() {
        for (const Function& function : functionTable()) {
            if (!function.symbol.empty())
                continue;
            const CompiledExpression program(std::get<Formula>(readFormula(callOf(function))).tree, {});
            int checked = 0;
            for (const double x : {-2.3, -0.4, -0.25, -0.15, 0.3, 0.7, 1.3, 2.4}) {
                const auto first = matchesDifferences([&](double t) { return program.jet(t).value; }, x,
                                                      program.jet(x).first);
                const auto second = matchesDifferences([&](double t) { return program.jet(t).first; }, x,
                                                       program.jet(x).second);
                if (!std::isfinite(program.jet(x).value))
                    continue;
                checked += first && second ? 1 : 0;
                VERIFY_THAT(first.value_or(true) && second.value_or(true),
                            callOf(function) + " at " + shortest(x));
            }
            VERIFY_THAT(checked >= 2, callOf(function));
        }
    }

    /// The expected values are mpmath's, at 50 digits.
    void functionsAreAccurate_data() { addCases("accuracy.tsv"); }
    void functionsAreAccurate() {
        QFETCH(const Case, row);
        const CompiledExpression program(std::get<Formula>(readFormula(row["formula"].toStdString())).tree,
                                         {});
        const double value = Evaluator(program)(row["x"].toDouble());
        const double expected = row["value"].toDouble();
        VERIFY_THAT(std::abs(value - expected) <= 3 * ulp(expected), shortest(value));
    }
};

ROOTLENS_SUITE(FormulaPropertiesTest);

} // namespace rootlens::testing

#include "test_formula_properties.moc"

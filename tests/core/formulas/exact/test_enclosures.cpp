#include "core/formulas/compiled_expression.h"
#include "core/formulas/exact/exact_formula.h"
#include "core/formulas/printer.h"
#include "core/numerics/floats.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <mpfr.h>

#include <numbers>
#include <random>

namespace rootlens::testing {

/// Bounds over an interval must hold the function's values, above all where it jumps, blows up or ends.
class EnclosuresTest : public QObject {
    Q_OBJECT

    std::mt19937 dice{static_cast<unsigned>(effort("ROOTLENS_SEED", 1))};

    template <typename Values>
    double oneOf(const Values& values) {
        return values.at(dice() % values.size());
    }

    /// Zero, whole and half numbers, poles, the edges of domains, and our own limits on an order.
    double landmark() {
        using std::numbers::e, std::numbers::pi;
        // Doubles take −1/e itself, which rounds to just outside the domain of W, for the branch point.
        const std::array common{
            0.0, 0.0, 0.5, 1.0, 1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 7.0, pi / 2, pi, nextBelow(1 / e), 0.89, 1.47};
        constexpr std::array large{100.0, 103.0, 170.0, 171.0, 1000.0, 1003.0, 0x1p30, 0x1p52};
        return (dice() % 12 == 0 ? oneOf(large) : oneOf(common)) * (dice() % 2 == 0 ? 1 : -1) + 0.0;
    }

    /// An interval that ends at a landmark, straddles it, or is that point alone.
    std::pair<Interval, double> intervalAtALandmark() {
        constexpr std::array reaches{0.0, 0.0, 0.0, 0x1p-40, 0x1p-10, 0.25, 0.5, 1.0, 2.75};
        const double centre = landmark();
        return {{centre - oneOf(reaches), centre + oneOf(reaches)}, centre};
    }

    /// The double itself, and not the short decimal that it stands for.
    static BigFloat exactly(double x) { return BigFloat::read(scientific(x, 120)).value_or(x); }

    /// The function applied to arguments that are each a constant, or x, or x plus a constant.
    Tree callOf(const Function& function) {
        Tree tree;
        const NodeIndex x = tree.add({.kind = Node::Kind::Variable});
        std::vector<NodeIndex> arguments;
        const std::size_t varied = function.hasOrder && dice() % 4 != 0 ? 1 : dice() % function.arity();
        for (std::size_t i = 0; i < function.arity(); ++i) {
            const NodeIndex constant = tree.number(std::round(4 * landmark()) / 4 + 0.0);
            arguments.push_back(i == varied ? x : constant);
            if (i != varied && dice() % 6 == 0)
                arguments.back() = tree.combine(Node::Kind::Add, x, constant);
        }
        tree.call(function.name, arguments);
        return tree;
    }

    /// What is wrong with the bounds at x, by the function's value in doubles and by bounds at that one
    /// point.
    static std::string faultAt(const Tree& tree, const Bounds& bounds, double x) {
        const CompiledExpression program(tree, {});
        const Interval inDoubles = program.bounds({x, x});
        const double y = program.jet(x).value;
        const double slack = 1e-11 * std::abs(y) + 1e-14 + inDoubles.width();
        if (std::isfinite(y) && (bounds.isEmpty || bounds.low > y + slack || y - slack > bounds.high))
            return "misses the value " + shortest(y);
        const Bounds point = boundsOver(tree, exactly(x), exactly(x), 60);
        if (point.isEmpty)
            return bounds.isEmpty || bounds.flags.any() ? "" : "is called continuous where it has no value";
        if (point.flags.any())
            return {};
        return bounds.isEmpty || bounds.low > point.high || point.low > bounds.high
                   ? "misses the value " + point.low.text(6)
                   : "";
    }

    /// Bounds that raise no doubt promise that there is no jump at x. It looks 10^−depth to each side.
    static bool jumpsAt(const Tree& tree, Interval range, double x, int depth) {
        const auto at = [&](int side) {
            const BigFloat place = std::clamp(exactly(x) + side * BigFloat::powerOfTen(-depth),
                                              exactly(range.low), exactly(range.high));
            return boundsOver(tree, place, place, depth + 50);
        };
        const Bounds here = at(0);
        return std::ranges::any_of(std::array{at(-1), at(1)}, [&](const Bounds& beside) {
            const BigFloat allowed = 0.4 * std::max(BigFloat(1), abs(here.low));
            return beside.low - here.high > allowed || here.low - beside.high > allowed;
        });
    }

private slots:
    void boundsHoldTheValuesAtLandmarks_data() {
        QTest::addColumn<QString>("name");
        for (const Function& function : functionTable())
            QTest::newRow(std::string(function.name).c_str()) << QString::fromUtf8(function.name);
    }

    void boundsHoldTheValuesAtLandmarks() {
        QFETCH(const QString, name);
        const Function& function = functionNamed(name.toStdString());
        const PrecisionScope exact({400});
        for (int i = 0; i < effort("ROOTLENS_RUNS", 100) * static_cast<int>(function.arity()); ++i) {
            const Tree tree = callOf(function);
            const auto [range, centre] = intervalAtALandmark();
            const Bounds bounds = boundsOver(tree, exactly(range.low), exactly(range.high), 20);
            const std::string call =
                filled("%1 over [%2, %3]", canonicalText(tree), shortest(range.low), shortest(range.high));
            const double half = std::ceil(2 * range.low) / 2;
            for (const double x :
                 {range.low, centre, range.high, std::midpoint(range.low, range.high), half, half + 0.5}) {
                if (!range.holds(x))
                    continue;
                const std::string fault = faultAt(tree, bounds, x);
                VERIFY_THAT(fault.empty(), filled("%1 %2, at %3", call, fault, shortest(x)));
                VERIFY_THAT(bounds.isEmpty || bounds.flags.any() || std::abs(x) > 200 ||
                                !jumpsAt(tree, range, x, 20) || !jumpsAt(tree, range, x, 300),
                            filled("%1 is called continuous, but jumps at %2", call, shortest(x)));
            }
        }
    }

    void aLimitOfOursMeansUndecided_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<int>("digits");
        QTest::newRow("Bessel order") << "besselj(1003, x)" << 20;
        QTest::newRow("negative Bessel order") << "bessely(-5000, x)" << 20;
        QTest::newRow("Bessel argument") << "besselk(2, 3000x)" << 5000;
        QTest::newRow("polygamma order") << "polygamma(103, x)" << 20;
        QTest::newRow("vast polygamma order") << "polygamma(2^40, x)" << 20;
        QTest::newRow("polygamma argument") << "polygamma(2, x/2 - 1e9)" << 20;
        QTest::newRow("polygamma digits") << "polygamma(1, x)" << 5000;
        QTest::newRow("gamma digits") << "gamma(x/2)" << 20'000;
        QTest::newRow("inside another function") << "sqrt(-besselj(1003, x))" << 20;
    }

    void aLimitOfOursMeansUndecided() {
        QFETCH(const QString, formula);
        QFETCH(const int, digits);
        const CompiledExpression program(std::get<Formula>(readFormula(formula.toStdString())).tree, {});
        const Bounds bounds = boundsOver(program.tree(), 1, 1, digits);
        QVERIFY(bounds.holdsZero());
        QVERIFY(bounds.flags.limit);
    }

    /// Sweeps and the window's background work use MPFR from several threads at once.
    void mpfrIsThreadSafe() { QCOMPARE_NE(mpfr_buildopt_tls_p(), 0); }
};

ROOTLENS_SUITE(EnclosuresTest);

} // namespace rootlens::testing

#include "test_enclosures.moc"

#include "core/formulas/evaluation.h"
#include "core/numerics/wide.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/methods/steps/aitken.h"
#include "core/solving/methods/steps/bisection.h"
#include "core/solving/methods/steps/brent.h"
#include "core/solving/methods/steps/false_position.h"
#include "core/solving/methods/steps/fixed_point.h"
#include "core/solving/methods/steps/illinois.h"
#include "core/solving/methods/steps/inverse_quadratic.h"
#include "core/solving/methods/steps/modified_secant.h"
#include "core/solving/methods/steps/muller.h"
#include "core/solving/methods/steps/newton.h"
#include "core/solving/methods/steps/ridders.h"
#include "core/solving/methods/steps/safeguard.h"
#include "core/solving/methods/steps/secant.h"
#include "core/solving/methods/steps/second_order.h"
#include "core/solving/methods/steps/steffensen.h"
#include "core/solving/solver/loop.h"
#include "tests/core/numerics/extended.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class OtherArithmeticsTest : public QObject {
    Q_OBJECT

    using Real = Extended;

    /// Evaluates a formula of + − × ÷ from the digits as typed.
    struct TreeProbe {
        const ParsedProblem& task;

        static JetOf<Real> jet(const CompiledExpression& program, Real x) {
            const auto literal = [](const Node& node) { return JetOf<Real>{wideFrom(node.digits)}; };
            return generic::evaluate(program.tree(), JetOf<Real>{x, 1}, literal,
                                     [](const Function&, const auto&...) { return JetOf<Real>{notANumber}; });
        }
        Real operator()(Real x) const { return jet(task.residual, x).value; }
        [[nodiscard]] JetOf<Real> derivatives(Real x, int /*order*/) const { return jet(task.residual, x); }
        [[nodiscard]] Real image(Real x) const { return jet(task.given, x).value; }
        static int evaluations() { return 0; }
    };

    using Advance = StepResultOf<Real> (*)(const RunOf<Real>&, const Settings&, TreeProbe&);

    struct Rules {
        const ParsedProblem& task;
        Advance step;

        [[nodiscard]] const Settings& settings() const { return task.settings; }
        [[nodiscard]] double tolerance() const { return settings().tolerance; }
        [[nodiscard]] bool needsBracket() const { return task.method->needsBracket; }
        [[nodiscard]] StepResultOf<Real> advance(const RunOf<Real>& run, TreeProbe& f) const {
            return step(run, settings(), f);
        }
        static std::optional<Real> uncertainty(const RunOf<Real>& /*run*/) { return std::nullopt; }
        static bool isPole(Real /*x*/) { return false; }
        static bool isLostInRounding(Real /*x*/) { return false; }
    };

private slots:
    /// The root of x² = 0.1 is then right to 18 digits, which neither doubles nor the double nearest 0.1
    /// allow.
    void everyStepWorksInAWiderArithmetic() {
        const std::multimap<std::string_view, Advance> steps{
            {"three-point", generic::threePointStep},
            {"three-point", generic::safeguardedStep},
            {"newton", generic::newtonStep},
            {"secant", generic::secantStep},
            {"bisection", generic::bisectionStep},
            {"false-position", generic::falsePositionStep},
            {"fixed-point", generic::fixedPointStep},
            {"steffensen", generic::steffensenStep},
            {"muller", generic::mullerStep},
            {"modified-newton", generic::modifiedNewtonStep},
            {"halley", generic::halleyStep},
            {"brent", generic::brentStep},
            {"illinois", generic::illinoisStep},
            {"ridders", generic::riddersStep},
            {"inverse-quadratic", generic::inverseQuadraticStep},
            {"modified-secant", generic::modifiedSecantStep},
            {"aitken", generic::aitkenStep}};
        for (const auto& [id, step] : steps) {
            const ParsedProblem task =
                traceOf(findMethod(id)->iteratesFormula ? "x - x*x + 0.1" : "x*x - 0.1",
                        "--x0=0.25 --x1=0.5 --tolerance=0 --method=" + std::string(id))
                    ->task;
            TreeProbe f{task};
            RunOf<Real> run;
            for (const double start : task.starts)
                run.starts.push_back({start, f(start)});
            QVERIFY(generic::iterate(run, f, Rules{task, step}) != Stop::StepLimit);
            VERIFY_THAT(abs(run.latest().x - 0.31622776601683793319989L) < 5e-19L, id);
        }
    }

    void theTreeKeepsTheDigitsAsTyped() {
        const Tree tree = std::get<Formula>(readFormula("1,00000000000000000001e-3")).tree;
        QCOMPARE(CompiledExpression(tree, {}).tree().nodes.back().digits, "1.00000000000000000001e-3");
    }
};

ROOTLENS_SUITE(OtherArithmeticsTest);

} // namespace rootlens::testing

#include "test_other_arithmetics.moc"

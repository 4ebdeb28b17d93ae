#include "core/analysis/comparison.h"
#include "core/analysis/convergence.h"
#include "core/analysis/sweep.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/solver/prepare.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class OwnMethodsTest : public QObject {
    Q_OBJECT

    static Problem written(const std::string& iteration, const std::string& options = "--x0=3",
                           const std::string& formula = "x^3+4x^2-10") {
        return problemOf(formula, options).with(Field::Iteration, iteration);
    }
    static constexpr const char* ostrowski = "y - f(y)/f'(x) * f(x)/(f(x) - 2f(y)) where y = x - f(x)/f'(x)";

private slots:
    void iterates_data() { addCases("iterations.tsv"); }
    void iterates() {
        QFETCH(const Case, row);
        const TracePointer trace = traceOf(problemOf(row));
        int k = 0;
        for (const QString& expected : row["iterates"].split(' '))
            QVERIFY2(++k <= trace->stepCount() && isClose(trace->at(k).x, expected.toDouble(), 1e-11),
                     qPrintable(expected));
        VERIFY_THAT(trace->root(), described(*trace));
    }

    void aWrittenMethodCostsWhatTheBuiltInOneDoes() {
        for (const auto& [id, iteration] : std::vector<std::pair<std::string, std::string>>{
                 {"newton", "x - f/f'"},
                 {"newton", "x_{k+1} = x_k - \\frac{f(x_k)}{f^\\prime(x_k)}"},
                 {"newton", "p_n = p_{n-1} - f(p_{n-1})/f′(p_{n-1})"},
                 {"halley", "x - 2 f f'/(2 f'^2 - f f'')"},
                 {"secant", "x - f(x) (x - x_{n-1})/(f(x) - f(x_{n-1}))"},
                 {"modified-newton", "x - u(x)/u'(x) where u(t) = f(t)/f'(t)"},
                 {"modified-secant", "z = 1.01 x; x = x - f*(z - x)/(f(z) - f)"}}) {
            const TracePointer own = traceOf(written(iteration, "--x0=3 --iterations=3"));
            const TracePointer builtIn = traceOf("x^3+4x^2-10", "--x0=3 --iterations=3 --method=" + id);
            VERIFY_THAT(isClose(own->latest().x, builtIn->latest().x, 1e-12), iteration);
            QCOMPARE(own->evaluations, builtIn->evaluations);
        }
    }

    void aMethodIsWorkedWithItsNumbers() {
        const TracePointer trace = traceOf(written(ostrowski));
        std::string words;
        for (const Stage& stage : explainStep(*trace, 1).beats)
            for (const std::string& line : stage.lines)
                words += plainText(math(line)) + "\n";
        for (const char* part : {"f(x₀) = 53", "3 − 53/51 = 1.96", "f(y) = 12.9", "= 1.4666"})
            VERIFY_THAT(words.find(part) != std::string::npos, words);
        QCOMPARE(trace->step(1).evaluations, 4);
        QCOMPARE(trace->step(1).samples.size(), 2U);
        QCOMPARE_GT(observedOrder(*traceOf(written("x - f/f'"))).value(), 1.8);
    }

    void aMethodMayUseParametersAndTheProblemsLetters() {
        COMPARE_RELATIVE(traceOf(written("x - m f/f'", "--x0=3 --set m=2", "(x-1)^2"))->at(1).x, 1, 1e-15);
        COMPARE_RELATIVE(traceOf(written("t - v(t)/v'(t)", "--x0=1", "v(t) = t^2 - 2"))->at(1).x, 1.5, 1e-15);
        COMPARE_RELATIVE(traceOf(written("x - f/f'", "--x0=1 --set x=2", "a^2 - x"))->at(1).x, 1.5, 1e-15);
    }

    void aFaultInAMethodIsNamed() {
        for (const auto& [iteration, words] : std::vector<std::pair<std::string, std::string>>{
                 {"x - f″'(x)", "not higher derivatives"},
                 {"cos x", "must use f"},
                 {"x - c f", "c has no value"},
                 {"x - f(x_{n-3})", "last three"},
                 {"x_n - f(x_{n+1})", "the one being calculated or a later one"},
                 {"x - f(x, 1)", "arguments"}}) {
            const auto error = std::get<InputError>(prepare(written(iteration)));
            VERIFY_THAT(error.field == Field::Iteration && error.message.find(words) != std::string::npos,
                        error.message);
        }
        QCOMPARE(traceOf(written("x - f/f'", "--x0=0"))->outcome.verdict, Verdict::Breakdown);
        QVERIFY(!traceOf(written("x + 0 f"))->root());
    }

    void severalAreComparedAndSwept() {
        const TracePointer main = traceOf(written("x - f/f'"));
        const auto methodSpecs = splitMethodSpecs(
            "custom:x > 0 ? x - min(f/f', 1) : 1,secant,custom:iteration=" + std::string(ostrowski) + "," +
            methodSpecOf(main->task));
        QCOMPARE(methodSpecs.size(), 4U);
        const auto comparedRuns = compare(main, methodSpecs);
        QCOMPARE(comparedRuns.size(), 4U); // The last is the main run again.
        for (const ComparedRun& compared : comparedRuns)
            VERIFY_THAT(compared.trace && compared.trace->root(), compared.title + compared.refusal);
        for (const StartResult& result : sweep(traceOf(written(ostrowski))->task, {-4, 4, 101}))
            QCOMPARE(result.steps, traceOf(written(ostrowski, "--x0=" + shortest(result.x0)))->stepCount());
    }

    void aProposedBracketHoldsNoPole() {
        for (const char* start : {"1.5", "1.2", "1.56"})
            COMPARE_RELATIVE(
                traceOf("x tan x - 42", filled("--method=ridders --x0=%1", start))->root().value_or(0),
                1.5342820388051257, 1e-14);
        QCOMPARE(traceOf("1/x", "--method=bisection --x0=0.7")->outcome.verdict, Verdict::Pole);
    }
};

ROOTLENS_SUITE(OwnMethodsTest);

} // namespace rootlens::testing

#include "test_own_methods.moc"

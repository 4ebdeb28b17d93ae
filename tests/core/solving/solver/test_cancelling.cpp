#include "core/analysis/continuation.h"
#include "core/analysis/proof.h"
#include "core/numerics/cancellation.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/solver/prepare.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class CancellingTest : public QObject {
    Q_OBJECT

    static ParsedProblem taskOf(const std::string& formula, const std::string& options) {
        return std::get<ParsedProblem>(prepare(problemOf(formula, options)));
    }

    static std::size_t operationsInALoanOf(int terms) {
        const ParsedProblem task =
            taskOf(filled("sum(1000/(1+x)^k, k, 1, %1) - 20000", terms), "--precision=8");
        PrecisionScope scope({8});
        BigFloatEvaluator f(task.exact->given());
        std::vector<Operation> tape;
        scope.tape = &tape;
        f(0.03);
        return tape.size();
    }

private slots:
    void aStepThatHasBegunIsAbandoned() {
        std::stop_source source;
        const TracePointer trace =
            solve(taskOf("x^2-2", "--precision=50"), source.get_token(), [&](int steps) {
                if (steps == 2)
                    source.request_stop();
            });
        QCOMPARE(trace->stop, Stop::Cancelled);
        QCOMPARE(trace->stepCount(), 2);
        QVERIFY(!trace->root());
    }

    void everyKindOfEvaluationNoticesAStop() {
        const ParsedProblem task = taskOf("gamma(x)-2", "--precision=50");
        const CountingFunction inDoubles(task);
        const PrecisionScope precision({50});
        PreciseCountingFunction precise(task);
        std::stop_source source;
        const std::stop_token token = source.get_token();
        const CancellationScope scope(token);
        QCOMPARE(inDoubles.uncounted(3), 0.0);
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(inDoubles.uncounted(3)));
        QVERIFY_THROWS_EXCEPTION(Cancelled, static_cast<void>(task.residual.bounds({3, 3})));
        QVERIFY_THROWS_EXCEPTION(Cancelled, precise(3));
        QVERIFY_THROWS_EXCEPTION(Cancelled, boundsOver(task.exact->residual(), 3, 4, 50));
        // Work that was given no token of its own passes the cancellation on to the scope's owner.
        QVERIFY_THROWS_EXCEPTION(Cancelled, solve(task));
    }

    void cancelledWorkClaimsNothing() {
        const TracePointer trace = traceOf("x^2-a", "--set a=2");
        std::stop_source source;
        source.request_stop();
        const RootSearch search = findRootsOf(trace->task, {0, 2}, maxRoots, source.get_token());
        QCOMPARE(search.open.size(), 1U);
        QCOMPARE(search.open.front().range, (Interval{0, 2}));
        QCOMPARE(followRoot(*trace, {"a", 1, 4}, source.get_token()).points.size(), 0U);
        for (const char* options : {"", "--precision=4", "--precision=50 --method=secant"})
            QCOMPARE(solve(taskOf("x^2-2", options), source.get_token())->stop, Stop::Cancelled);
    }

    void aSumOfPowersTakesLinearWork() {
        QCOMPARE_LT(operationsInALoanOf(360), 11 * operationsInALoanOf(36));
    }

    void sharedPowersAreRoundedAsRepeatedProducts() {
        const ParsedProblem task = taskOf("x^40 - x^23 + x^(-31)", "--precision=3");
        const PrecisionScope scope({3, Rounding::Chop});
        const BigFloat x = BigFloat::read("1.07").value_or(0);
        QCOMPARE(BigFloatEvaluator(task.exact->given())(x).text(3),
                 (pow(x, 40) - pow(x, 23) + pow(x, -31)).text(3));
    }
};

ROOTLENS_SUITE(CancellingTest);

} // namespace rootlens::testing

#include "test_cancelling.moc"

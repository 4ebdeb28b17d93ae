#include "core/analysis/convergence.h"
#include "core/solving/steps/power_fit.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class ThreePointTest : public QObject {
    Q_OBJECT

    static PowerFit fitAt(const Trace& trace, int k) {
        return trace.step(k).as<ThreePointDetail>().fit.value();
    }

private slots:
    void firstSteps_data() { addCases("first-steps.tsv"); }
    void firstSteps() {
        QFETCH(const Case, row);
        const TracePointer trace = traceOf(problemOf(row));
        const int k = row["k"].toInt();
        QCOMPARE_GE(trace->stepCount(), k);
        const PowerFit fit = fitAt(*trace, k);
        COMPARE_RELATIVE(fit.stencil.delta, row["delta"].toDouble(), 1e-9);
        COMPARE_RELATIVE(fit.power, row["power"].toDouble(), 1e-9);
        COMPARE_RELATIVE(PowerCurve(fit).coefficient(), row["a"].toDouble(), 1e-9);
        COMPARE_RELATIVE(trace->at(k).x, row["x"].toDouble(), 1e-9);
    }

    void paperTables_data() { addCases("paper.tsv"); }
    void paperTables() {
        QFETCH(const Case, row);
        Problem problem = problemOf(row["formula"].toStdString(), "--x0=" + row["x0"].toStdString());
        problem[Field::Method] = row["method"].section(' ', 0, 0).toStdString();
        problem[Field::Power] = row["method"].endsWith("N=1") ? "1" : "auto";
        const TracePointer trace = traceOf(problem);
        if (row["expected"] ==
            "rounding-dependent") { // Either it keeps cycling, or it falls onto a true root.
            VERIFY_THAT(trace->root() ? std::abs(trace->latest().y) < 1e-12
                                      : trace->outcome.verdict == Verdict::Cycle,
                        described(*trace));
            return;
        }
        VERIFY_THAT(trace->root().has_value() == (row["expected"] != "no root"), described(*trace));
        if (!trace->root())
            return;
        QCOMPARE_LT(std::abs(trace->outcome.place - row["root"].toDouble()), 1e-11);
        const double fewest = row["expected"].section('-', 0, 0).toDouble();
        const double most = row["expected"].section('-', -1).toDouble();
        const int steps = trace->stepCount();
        VERIFY_THAT(steps >= fewest - std::max(2.0, 0.15 * fewest) &&
                        steps <= most + std::max(2.0, 0.15 * most),
                    described(*trace));
    }

    void countsEachEvaluationOnce() {
        QCOMPARE(traceOf("x^3+4x^2-10", "--x0=2.5 --delta=0.5")->evaluations, 19);
        QCOMPARE(traceOf("x^2-2", "--max-steps=3 --method=newton")->evaluations, 7);
        QCOMPARE(traceOf("x^2-2", "--max-steps=3 --method=secant")->evaluations, 5);
        QCOMPARE(traceOf("x^2-2", "--max-steps=2 --method=halley")->evaluations, 7);
        QCOMPARE(traceOf("cos x", "--max-steps=3 --method=fixed-point")->evaluations, 4);
        QCOMPARE(traceOf("x^2-2", "--max-steps=0")->evaluations, 1);
    }

    void orderOfConvergenceIsShownOnlyWhereItMeansSomething() {
        const TracePointer trace = traceOf("x^3+4x^2-10", "--x0=2.5 --delta=0.5");
        QVERIFY(!orderAt(*trace, 1));
        QCOMPARE(withDecimals(orderAt(*trace, 2).value(), 2), "2.37");
        QCOMPARE(withDecimals(orderAt(*trace, 5).value(), 2), "2.02");
        QVERIFY(!orderAt(*trace, 6));
    }

    void scalingChangesNoStep() {
        const TracePointer plain = traceOf("x^3+4x^2-10", "--x0=0.5 --max-steps=4");
        for (const std::string scale : {"1e150", "1e-150", "1e300"})
            COMPARE_RELATIVE(traceOf(scale + "*(x^3+4x^2-10)", "--x0=0.5 --max-steps=4")->latest().x,
                             plain->latest().x, 1e-11);
    }

    void recordsItsAdjustments() {
        QCOMPARE(fitAt(*traceOf("ln x", "--x0=0.04"), 1).stencil.halved, 2);
        QCOMPARE(fitAt(*traceOf("floor(x) - 2.5", "--x0=0.5"), 1).stencil.widened, 4);
        QCOMPARE(fitAt(*traceOf("atan x", "--x0=3"), 2).spacing.reduced, 1);
        QCOMPARE_GT(fitAt(*traceOf("exp(x^2+7x-30)-1", "--x0=4"), 2).wantedPower, 3);
    }

    void aFixedPowerMayBeAnyNumber() {
        QCOMPARE(fitAt(*traceOf("x^2-2", "--power=7.5"), 1).power, 7.5);
        const TracePointer flat = traceOf("x^2-2", "--power=0");
        COMPARE_RELATIVE(flat->at(1).x, 1 - 0.02 / 12, 1e-12);
        QCOMPARE(PowerCurve(fitAt(*flat, 1))(-0.0001), PowerCurve(fitAt(*flat, 1))(5));
    }
};

ROOTLENS_SUITE(ThreePointTest);

} // namespace rootlens::testing

#include "test_three_point.moc"

#include "core/presentation/reports/reports.h"
#include "core/presentation/slides/figure_kind.h"
#include "core/solving/problem/run_view.h"
#include "core/solving/solver/prepare.h"
#include "tests/support/cases.h"
#include "tests/support/plain_metrics.h"
#include "tests/support/suite.h"

namespace rootlens {
// tests/manual_examples.cmake compiles these from docs/architecture.md.
const Method& methodOfTheManual();
FigureKind figureOfTheManual();
} // namespace rootlens

namespace rootlens::testing {

class ManualExamplesTest : public QObject {
    Q_OBJECT

    /// The manual's method on x² − 2 from 1.5, where the slope is 3.
    static TracePointer fixedSlopeRun(const QString& options) {
        auto problem = std::get<ParsedProblem>(
            prepare(problemOf("x^2 - 2", "--x0=1.5 --method=newton " + options.toStdString())));
        problem.method = &methodOfTheManual();
        return solve(std::move(problem));
    }

private slots:
    void theMethodWorksAtEveryPrecision_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("root");
        QTest::newRow("doubles") << ""
                                 << "1.4142135623731";
        QTest::newRow("4 digits") << "--precision=4"
                                  << "1.414";
        QTest::newRow("6 digits, chopped") << "--precision=6 --rounding=chop"
                                           << "1.4142";
        QTest::newRow("50 digits") << "--precision=50"
                                   << "1.41421356237309504880168872420969807856967187538";
    }

    void theMethodWorksAtEveryPrecision() {
        QFETCH(const QString, options);
        QFETCH(const QString, root);
        const TracePointer trace = fixedSlopeRun(options);
        const RunView run(*trace);
        QCOMPARE(trace->outcome.verdict, Verdict::Root);
        QCOMPARE(run.finalEstimate().text(static_cast<int>(root.size()) - 1), root.toStdString());
        QCOMPARE(trace->evaluations, trace->stepCount() + 2);
        for (int k = 1; k <= trace->stepCount(); ++k) {
            QCOMPARE(run.column(methodOfTheManual().columns.at(0), k).value().text(3), "3.00");
            VERIFY_CONTAINS(methodOfTheManual().explain(*trace, k).beats.at(1).lines.at(0), "s=3");
        }
        QCOMPARE(std::ranges::count(styledRunTable(trace, {}).columns, "slope", &TableColumn::key), 1);
    }

    void theFigureShowsStepsBelowTheRangeOfDoubles() {
        const TracePointer trace = traceOf("x^2 - 2", "--x0=1.5 --method=newton --precision=1000");
        const Page page{.problem = trace->task.problem};
        const std::vector<ComparedRun> runs{{"Newton", trace}};
        const std::vector<Panel> panels =
            figureOfTheManual().build({page, runs}, {}, {0, 0, 600, 400}, plainMetrics);
        const Panel& chart = panels.at(0);
        QCOMPARE_GE(chart.markers.size(), 10U);
        COMPARE_NEAR(chart.map.fromPage(chart.markers[0].at).y, std::log10(1.0 / 12), 1e-9);
        COMPARE_NEAR(chart.map.fromPage(chart.markers[9].at).y, -783.5, 1);
    }
};

ROOTLENS_SUITE(ManualExamplesTest);

} // namespace rootlens::testing

#include "test_manual_examples.moc"

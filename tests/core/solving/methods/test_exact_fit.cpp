#include "core/solving/explanations/step_writer.h"
#include "core/solving/steps/power_fit.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <random>

namespace rootlens::testing {

class ExactFitTest : public QObject {
    Q_OBJECT

    static PowerFit fitAt(const Trace& trace, int k) {
        return trace.step(k).as<ThreePointDetail>().fit.value();
    }

    /// Eq. 1 and 2 as they are written, with the better shape.
    static double plainSquares(const PowerFit& fit, double b) {
        long double least = HUGE_VALL;
        for (const bool odd : {true, false}) {
            if (fit.power == std::floor(fit.power) && odd != (std::fmod(fit.power, 2) != 0))
                continue;
            const auto u = [&](Point p) {
                return std::pow(std::abs(static_cast<long double>(p.x) - b), fit.power) *
                       (odd && p.x < b ? -1 : 1);
            };
            long double top = 0;
            long double bottom = 0;
            long double sum = 0;
            for (const Point p : fit.stencil.points) {
                top += p.y * u(p);
                bottom += u(p) * u(p);
            }
            for (const Point p : fit.stencil.points)
                sum += std::pow(p.y - top / bottom * u(p), 2);
            least = std::min(least, sum);
        }
        return static_cast<double>(least);
    }

private slots:
    void matchesTheReferenceValues_data() { addCases("exact-fit.tsv"); }
    void matchesTheReferenceValues() {
        QFETCH(const Case, row);
        const PowerFit fit = fitAt(*traceOf(problemOf(row)), 1);
        const PowerFit exact = fitAt(*traceOf(problemOf(row).with(Field::Fit, "exact")), 1);
        QCOMPARE(exactly(fit).zero, exact.zero);
        COMPARE_RELATIVE(fit.zero, row["formula_b"].toDouble(), 1e-10);
        COMPARE_RELATIVE(misfitOf(fit).squares, row["formula_squares"].toDouble(), 1e-8);
        COMPARE_RELATIVE(exact.zero, row["exact_b"].toDouble(), 1e-11);
        QCOMPARE_LE(std::abs(misfitOf(exact).squares - row["exact_squares"].toDouble()),
                    1e-6 * row["exact_squares"].toDouble() + 1e-30);
        COMPARE_RELATIVE(std::abs(PowerCurve(exact).coefficient()), std::abs(row["exact_a"].toDouble()),
                         1e-9);
    }

    void noOtherZeroFitsBetter() {
        std::mt19937 random(7); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        const auto draw = [&] { return static_cast<double>(random()) / 0x1p31 - 1; };
        for (int i = 0; i < 400; ++i) {
            // Nearer 0, the best b can lie closer to a sample than any double.
            const double size = 1.65 + 1.35 * draw();
            const double power = i % 4 == 0 ? 2 + i % 3 : (i % 4 == 1 ? -size : size);
            const PowerFit best =
                exactly(byFormula({{}, {{{-1, draw()}, {0, draw()}, {1, draw()}}, 1}, power, power}));
            for (int j = 1; j < 1000; ++j) {
                const double b = std::tan((j / 1000.0 - 0.5) * 3.1415) + 1e-9;
                VERIFY_THAT(misfitOf(best).squares <= plainSquares(best, b) * (1 + 1e-6),
                            filled("case %1: N = %2, b = %3 loses to %4", i, shortest(power),
                                   shortest(best.zero), shortest(b)));
            }
        }
    }

    void reachesMultipleRootsFromNearlyEveryStart() {
        for (const char* formula : {"(x-1)^2(x+2)", "e^x-x-1", "(x^2-2)^2"}) {
            std::vector<int> steps;
            for (int i = 0; i < 200; ++i)
                if (const TracePointer trace =
                        traceOf(formula, "--fit=exact --x0=" + shortest(std::lerp(-1.9, 3.9, i / 199.0)));
                    trace->root())
                    steps.push_back(trace->stepCount());
            std::ranges::sort(steps);
            qInfo("%s: %zu of 200, median %d steps", formula, steps.size(), steps.at(steps.size() / 2));
            QCOMPARE_GE(steps.size(), 190);
            QCOMPARE_LE(steps[steps.size() / 2], 15);
        }
    }

    void saysWhenTheFormulaMisleads() {
        const TracePointer trace = traceOf("(x-1)^2", "--x0=1.7");
        const std::string warning = "The formula for b needs a small δ, and here its curve fits the samples "
                                    "poorly. The dashed curve is the best fit, which is found by a search.";
        QCOMPARE(plainText(explainStep(*trace, 2).beats[2].remark), warning);
        const Stage detailed = explainStepInFull(*trace, 2).beats[2];
        VERIFY_CONTAINS(plainText(math(detailed.lines.back())), "= 0.0416");
        QCOMPARE(plainText(detailed.remark), warning + " The formula for b approximates the least-squares "
                                                       "fit. The exact fit gives b = 1, with S ≈ 0.");
        QVERIFY(!formulaMisleads(fitAt(*trace, 1)));
        QCOMPARE(traceOf("(x-1)^2", "--x0=1.7 --fit=exact")->at(1).x, 1.0);
    }

    void theFullFormCitesThePaper() {
        std::string lines;
        for (const Stage& stage : explainStepInFull(*traceOf("x^3+4x^2-10", "--x0=2.5 --delta=0.5"), 1).beats)
            for (const std::string& line : stage.lines)
                lines += plainText(math(line)) + "\n";
        for (const char* part :
             {"= 39\n", "= 23\n", "(Tiruneh, Eq. 21)", "(Tiruneh, Eq. 12)", "= 14.007", "(Tiruneh, Eq. 2)",
              "−0.878", "−0.412", "0.492", "= 1.18", "(Tiruneh, Eq. 1)"})
            VERIFY_THAT(lines.find(part) != std::string::npos, part + ("\n" + lines));
    }

    void aSumOutOfRangeIsNeitherZeroNorInfinite() {
        const auto told = [](const char* formula) {
            return plainText(
                math(explainStepInFull(*traceOf(formula, "--x0=2.5 --delta=0.5"), 1).beats[2].lines.back()));
        };
        VERIFY_CONTAINS(told("1e-200(x^3+4x^2-10)"), "S = r₋² + r₀² + r₊² = (1.09×10⁻²⁰⁰)²");
        VERIFY_CONTAINS(told("1e200(x^3+4x^2-10)"), "S = r₋² + r₀² + r₊² = (1.09×10²⁰⁰)²");
    }
};

ROOTLENS_SUITE(ExactFitTest);

} // namespace rootlens::testing

#include "test_exact_fit.moc"

#include "core/analysis/comparison.h"
#include "core/analysis/continuation.h"
#include "core/analysis/convergence.h"
#include "core/analysis/proof.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/steps/power_fit.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"
#include "ui/model/examples.h"

#include <numbers>

namespace rootlens::testing {

/// Every claim in the notes of the built-in lessons, page by page.
class ExamplesTest : public QObject {
    Q_OBJECT

    const std::vector<Example> examples = builtInExamples();

    /// Lessons and pages count from 1. Run 0 is the page's own, and the rest are its rivals.
    [[nodiscard]] Trace run(const QString& lesson, std::size_t page, std::size_t methodSpec = 0) const {
        const auto example = std::ranges::find_if(
            examples, [&](const Example& each) { return each.name.startsWith(lesson + '-'); });
        const Page& given =
            *examples.at(static_cast<std::size_t>(example - examples.begin())).lesson.pages.at(page - 1);
        return *compare(traceOf(given.problem), given.rivals).at(methodSpec).trace;
    }
    [[nodiscard]] Trace run(int lesson, std::size_t page, std::size_t methodSpec = 0) const {
        return run(QString::number(lesson).rightJustified(2, '0'), page, methodSpec);
    }

    static double column(const Trace& trace, std::string_view key, int k) {
        return std::ranges::find(trace.task.method->columns, key, &Column::key)->value(trace.step(k));
    }
    static bool isWithin(double value, double wanted, double within) {
        return std::abs(value - wanted) <= within;
    }
    static bool reaches(const Trace& trace, double root, double within = 1e-12) {
        return isWithin(trace.root().value_or(NAN), root, within);
    }
    static bool ends(const Trace& trace, Verdict verdict) { return trace.outcome.verdict == verdict; }
    static double error(const Trace& trace, int k) { return errorAt(trace, k).value_or(NAN); }
    static double stride(const Trace& trace, int k) { return std::abs(trace.at(k).x - trace.at(k - 1).x); }

private slots:
    void roundOff() {
        QVERIFY(run("12b", 1).starts[0].y == -13.5 && run("12b", 2).starts[0].y == -14.2 &&
                isWithin(run("12b", 1).task.given.jet(4.71).value, -14.26, 0.005));
        QVERIFY(run("12b", 3).root() == 1.414 &&
                error(run("12b", 3, 1), run("12b", 3, 1).stepCount()) < 1e-7);
        QVERIFY(run("12b", 4).root() == 1.00169 && run("12b", 4).latest().y == 0);
    }

    void orderOfConvergence() {
        for (int k = 6; const int digits : {18, 36, 73, 145, 290, 581})
            QCOMPARE(run("12c", 1).precise->correctDigitsAt(k++), digits);
        for (std::size_t methodSpec = 0; const double order : {2.0, 1.618, 3.0})
            QVERIFY(isWithin(observedOrder(run("12c", 2, methodSpec++)).value_or(0), order, 0.005));
        QVERIFY(run("12c", 3, 2).evaluations < run("12c", 3, 1).evaluations &&
                run("12c", 3, 1).evaluations < run("12c", 3).evaluations);
        const auto digits = [&](std::size_t methodSpec, int k) {
            return -logErrorAt(run("12c", 4, methodSpec), k).value_or(0);
        };
        QVERIFY(isWithin(digits(0, 15) / digits(0, 13), 2, 0.05) &&
                isWithin(digits(0, 14) / digits(0, 13), 1, 0.05) &&
                isWithin(digits(1, 24) - digits(1, 16), 1, 0.02));
    }

    void everyRoot() {
        const auto search = [&](std::size_t page, Interval range) {
            return findRootsOf(run("12d", page).task, range);
        };
        QVERIFY(search(1, {0, 4}).roots.size() == 3 && search(2, {3, 6}).roots.size() == 9 &&
                search(2, {4.2, 4.3}).roots.size() == 2 && search(2, {5.1, 5.2}).roots.size() == 2);
        QVERIFY(search(3, {0, 4}).roots.size() == 1 && search(3, {0, 4}).open.at(0).range.holds(1));
        QVERIFY(proofOf(run("12d", 4)).value_or(Proof{}).status == Proof::Status::Disproved);
    }

    void everyPageOpensOnAStepThatItHas() {
        QVERIFY(examples.size() >= 12);
        for (const Example& example : examples) {
            for (const auto& page : example.lesson.pages) {
                if (page->figure == PageFigure::Text)
                    continue;
                const auto all = compare(traceOf(page->problem), page->rivals);
                VERIFY_THAT(all.size() == page->rivals.size() + 1 &&
                                (page->openingStep == maxStepLimit ||
                                 page->openingStep <= all[0].trace->stepCount()) &&
                                !page->notes.empty(),
                            page->title);
            }
        }
    }

    void firstWalk() {
        QVERIFY(isWithin(run(1, 1).at(1).x, 0.967, 5e-4));
        const Trace second = run(1, 2);
        QVERIFY(second.at(1).x < second.outcome.place && column(second, "power", 1) > 1 &&
                column(second, "power", 2) < 1 && error(second, 2) < error(second, 1));
        const Trace third = run(1, 3);
        const auto digits = [&](int k) {
            const std::string text = QString::number(third.at(k).x, 'f', 15).toStdString();
            return correctCharacters(third, third.at(k).x, text) - 1;
        };
        QVERIFY(digits(4) >= 2 * digits(3) && digits(5) >= 2 * digits(4) && digits(6) == 16);
    }

    void whatNDoes() {
        const Trace squared = run(2, 1);
        QVERIFY(stride(squared, 1) > stride(run(2, 1, 1), 1) && ends(squared, Verdict::StepLimit));
        for (int k = 1; k <= squared.stepCount(); ++k)
            QVERIFY(squared.at(k).y * squared.at(k - 1).y < 0);
        QVERIFY(run(2, 2).at(1).x > 0 && run(2, 2, 1).at(1).x < 0 && ends(run(2, 2, 1), Verdict::Undefined));
        QVERIFY(isWithin(column(run(2, 3), "power", 1), 2.99, 0.005) &&
                isWithin(run(2, 3).at(1).x, 1, 0.002));
    }

    void whyDeltaShrinks() {
        const Trace usual = run(3, 1);
        for (int k = 2; k <= 6; ++k)
            QVERIFY(column(usual, "delta", k) < column(usual, "delta", k - 1) &&
                    (k == 2 || isClose(column(usual, "delta", k), std::pow(stride(usual, k - 1), 2), 0.4)));
        QVERIFY(column(usual, "delta", 6) < 1e-8);
        const Trace wide = run(3, 2);
        QVERIFY(traceOf(wide.task.problem.with(Field::Beta, "1"))->stepCount() == 6 && wide.stepCount() > 6 &&
                column(wide, "delta", 4) > 0.1);
        const Trace narrow = run(3, 3);
        QVERIFY(narrow.stepCount() > wide.stepCount() &&
                isClose(narrow.step(3).samples[0].y, narrow.step(3).samples[2].y, 1e-7));
        QVERIFY(std::ranges::count_if(std::array{3, 4, 5, 6}, [&](int k) {
                    return !isWithin(column(narrow, "power", k), 1, 0.5);
                }) >= 2);
    }

    void nearlyNewton() {
        QVERIFY(isWithin(run(4, 1).at(1).x, run(4, 1, 1).at(1).x, 0.06));
        QVERIFY(isWithin(run(4, 2).at(1).x, run(4, 2, 1).at(1).x, 1e-6));
        QVERIFY(ends(run(4, 3), Verdict::Diverged) && ends(run(4, 3, 1), Verdict::Diverged));
    }

    void whereNewtonFails() {
        const Trace newton = run(5, 1);
        QVERIFY(isWithin(newton.at(1).x, -9.49, 0.005));
        for (int k = 1; k <= newton.stepCount(); ++k)
            QVERIFY(std::abs(newton.at(k).x) > std::abs(newton.at(k - 1).x));
        QVERIFY(isWithin(column(run(5, 2), "power", 1), 0.118, 5e-4) &&
                isWithin(run(5, 2).at(1).x, 1.53, 0.005) && reaches(run(5, 2), 0));
        QVERIFY(run(5, 3, 1).at(1).x < 0 && ends(run(5, 3, 1), Verdict::Undefined) && reaches(run(5, 3), 1));
    }

    void steepFunctions() {
        const Trace newton = run(6, 1);
        const Trace ours = run(6, 2);
        QVERIFY(isWithin(stride(newton, 1), 0.06, 0.005) && newton.stepCount() > 25 && reaches(newton, 3));
        for (int k = 2; k <= 5; ++k)
            QVERIFY(column(ours, "power", k) == 3 && isClose(stride(ours, k), 3 * stride(newton, k), 0.15));
        QVERIFY(reaches(ours, 3) && isWithin(ours.stepCount(), newton.stepCount() / 2.0, 2));
        QVERIFY(isWithin(run(6, 3, 1).at(1).x, 51.65, 0.005) && run(6, 3, 1).stepCount() > 40 &&
                reaches(run(6, 3, 1), 1));
        QVERIFY(isWithin(column(run(6, 3), "power", 1), 0, 0.01) && run(6, 3).stepCount() < 15 &&
                reaches(run(6, 3), 1));
    }

    void whereTheFormulasComeFrom() {
        const auto first = [&](std::size_t page, std::string_view key) {
            return column(run("01b", page), key, 1);
        };
        const Samples y = run("01b", 2).step(1).samples;
        QVERIFY(isWithin(first(1, "exact_b"), 1.666, 5e-4) && isWithin(first(1, "squares"), 5.5, 0.05));
        QVERIFY(
            isWithin(first(2, "exact_b"), 2.5 - (y[0].y + y[1].y + y[2].y) / (3 * (y[2].y - y[0].y)), 1e-14));
        QVERIFY(first(3, "squares") < 0.1);
        QVERIFY(isWithin(first(4, "exact_b") - first(4, "formula_b"), 0.08, 0.005));
        const double gap = first(5, "exact_b") - first(5, "formula_b");
        QVERIFY(isWithin(gap, 0.0008, 5e-5) &&
                isClose(gap, 0.05 * 0.05 / (2 * (2.5 - first(5, "exact_b"))), 0.01));
        QVERIFY(isWithin(first(6, "power"), 1.86, 0.005) &&
                first(6, "exact_squares") < first(3, "squares") / 100);
    }

    void multipleRoots() {
        QVERIFY(isWithin(error(run(7, 1), 7) / error(run(7, 1), 6), 0.5, 1e-6) &&
                isWithin(run(7, 1).stepCount(), 50, 3));
        const Trace misled = run(7, 2);
        QVERIFY(isWithin(column(misled, "power", 2), 2, 1e-9) &&
                isWithin(column(misled, "delta", 2) / (1 - misled.at(1).x), 70, 0.5) &&
                isWithin(misled.at(2).x, 18.5, 0.05));
        QCOMPARE(run(7, 3).at(1).x, 1.0);
        QVERIFY(run(7, 4).root() && run(7, 4).stepCount() < 10 && !run(7, 4, 1).root() &&
                run(7, 4, 2).root() && run(7, 4, 2).stepCount() > 20);
        QVERIFY(isWithin(column(run(7, 5), "power", 1), 4.58, 0.005) && reaches(run(7, 5), -2) &&
                2 * run(7, 5).stepCount() < run(7, 5, 1).stepCount());
    }

    void whereItFails() {
        QVERIFY(column(run(8, 1), "power", 1) < 0 && ends(run(8, 1), Verdict::Pole) &&
                isWithin(run(8, 1).outcome.place, std::numbers::pi / 2, 1e-9));
        QVERIFY(isWithin(column(run(8, 2), "power", 1), -1, 0.01) && run(8, 2).at(1).x < 0 &&
                ends(run(8, 2), Verdict::Undefined) && reaches(run(8, 2, 1), 9));
        const Trace cycle = run(8, 3);
        QVERIFY(isWithin(cycle.at(1).x, 1, 0.01) && isWithin(column(cycle, "delta", 2), 0.5, 0.005) &&
                cycle.at(2).x > 18 && ends(cycle, Verdict::Cycle));
        QVERIFY(column(run(8, 4), "delta", 2) < 0.01 && reaches(run(8, 4), 1));
    }

    void stepsAndEvaluations() {
        QVERIFY(run(9, 1).stepCount() == run(9, 1, 1).stepCount() &&
                run(9, 1).stepCount() < run(9, 1, 2).stepCount());
        const auto perStep = [](const Trace& trace) {
            return trace.step(3).evaluations - trace.step(2).evaluations;
        };
        QVERIFY(perStep(run(9, 2)) == 3 && perStep(run(9, 2, 1)) == 2 && perStep(run(9, 2, 2)) == 1);
        QVERIFY(run(9, 2).evaluations > run(9, 2, 1).evaluations &&
                run(9, 2, 1).evaluations > run(9, 2, 2).evaluations);
        const Trace halley = run(9, 3, 1);
        QVERIFY(isWithin(observedOrder(halley).value_or(0), 3, 0.25) &&
                halley.stepCount() < run(9, 3).stepCount() && perStep(halley) == 3);
        QVERIFY(halley.evaluations > run(9, 3, 2).evaluations);
    }

    void bracketing() {
        QVERIFY(reaches(run(10, 1), 0) && isWithin(run(10, 1).stepCount(), 50, 5) &&
                ends(run(10, 1, 1), Verdict::Diverged));
        const Trace stuck = run(10, 2);
        QVERIFY(std::ranges::all_of(stuck.steps, [](const Step& step) { return step.samples[1].x == 1.3; }) &&
                stuck.stepCount() > run(10, 2, 1).stepCount());
        QVERIFY(reaches(run(10, 3), 1) && run(10, 3).stepCount() <= 10);
        QVERIFY(ends(run(10, 4), Verdict::Pole));
    }

    void fixedPoints() {
        const Trace spiral = run(11, 1);
        QVERIFY(isWithin((spiral.at(21).x - spiral.outcome.place) / (spiral.at(20).x - spiral.outcome.place),
                         -0.67, 0.005));
        QVERIFY(reaches(run(11, 2), 2) && isWithin(error(run(11, 2), 3) / error(run(11, 2), 2), 0.25, 0.005));
        QVERIFY(run(11, 3).task.given.jet(2).value == 2 && run(11, 3).task.given.jet(2).first == 4 &&
                ends(run(11, 3), Verdict::Diverged));
        QVERIFY(ends(run(11, 4), Verdict::Cycle) && run(11, 4).period == 2);
    }

    void floatingPoint() {
        const double above = std::numbers::sqrt2;
        const double below = std::nextafter(above, 0.0);
        QVERIFY(isWithin(above - below, 2.2e-16, 5e-18) && run(12, 1).task.given.jet(below).value < 0 &&
                run(12, 1).task.given.jet(above).value > 0);
        QVERIFY(reaches(run(12, 2), 1, 1e-4) && isWithin(std::log10(run(12, 2).outcome.accuracy), -5, 0.5));
        QVERIFY(reaches(run(12, 3), 1, 1e-14) && run(12, 3).outcome.accuracy < 1e-14);
    }

    void kepler() {
        QVERIFY(ends(run(13, 1), Verdict::Root) && run(13, 1).stepCount() <= 5);
        QVERIFY(run(13, 2, 1).at(1).x > 7 && reaches(run(13, 2), 0.962, 5e-4));
        for (int k = 1; k <= 5; ++k)
            QVERIFY(run(13, 2).at(k - 1).x < run(13, 2).at(k).x && run(13, 2).at(k).x < 0.9624);
        QVERIFY(reaches(run(13, 3), 0.962, 5e-4) && run(13, 3).stepCount() < 10);
    }

    void engineering() {
        QVERIFY(reaches(run(14, 1), 24.2, 0.05));
        QVERIFY(reaches(run(14, 2), 0.0208, 5e-5) && run(14, 2).at(1).x < 0.0208);
        QVERIFY(traceOf(run(14, 2).task.problem.with(Field::X0, "0.08"))->at(1).x < 0);
        const Trace crawl = run(14, 3, 1);
        QVERIFY(reaches(run(14, 3), 1.48, 0.005) && 10 * run(14, 3).stepCount() < crawl.stepCount() &&
                crawl.steps.back().samples[0].x == 0.5);
        QVERIFY(reaches(run(14, 4), 0.00623, 5e-6));
        const auto breaks = [](const Trace& trace) {
            std::vector<double> places;
            for (const BranchPoint& point : followRoot(trace, {"P", 0.35, 0.9}).points)
                if (!point.joined)
                    places.push_back(point.value);
            return places;
        };
        Problem hot = run(14, 5).task.problem;
        hot.parameters["T"] = "1.01";
        QVERIFY(breaks(run(14, 5)).size() == 2 && isWithin(breaks(run(14, 5))[1], 0.724, 5e-4) &&
                breaks(*traceOf(hot)).size() == 1);
        QVERIFY(run(14, 6).root() && run(14, 6).step(2).evaluations - run(14, 6).step(1).evaluations == 3);
    }

    void lecture() {
        QVERIFY(run(15, 3).stepCount() == 10 && error(run(15, 3), 10) < 1e-3);
        const Trace newton = run(15, 8);
        for (int k = 2; k <= 5; ++k)
            QVERIFY(isWithin(error(newton, k) / std::pow(error(newton, k - 1), 2), 0.5, 0.12));
        QVERIFY(stride(run(15, 9), 1) < stride(run(15, 9), 2) &&
                stride(run(15, 9), 2) < stride(run(15, 9), 3) && !run(15, 9).root());
        QVERIFY(run(15, 14).root() && std::abs(run(15, 14).at(1).x) < 1.5 &&
                std::abs(run(15, 14, 1).at(1).x) > 1.5);
        QVERIFY(isWithin(observedOrder(run(15, 17)).value(), 2, 0.05) &&
                isWithin(observedOrder(run(15, 17, 2)).value(), 1.62, 0.05));
        QVERIFY(run(15, 18, 2).evaluations < run(15, 18, 1).evaluations &&
                run(15, 18, 1).evaluations < run(15, 18).evaluations);
        Problem flatter = run(15, 19, 1).task.problem;
        flatter.parameters["e"] = "0.99";
        QVERIFY(traceOf(flatter)->at(1).x > run(15, 19, 1).at(1).x &&
                run(15, 19, 1).at(1).x > run(15, 19, 1).outcome.place);
    }
};

ROOTLENS_SUITE(ExamplesTest);

} // namespace rootlens::testing

#include "test_examples.moc"

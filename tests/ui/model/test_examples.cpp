#include "core/analysis/comparison.h"
#include "core/analysis/conditioning.h"
#include "core/analysis/continuation.h"
#include "core/analysis/convergence.h"
#include "core/analysis/proof.h"
#include "core/analysis/root_paths.h"
#include "core/analysis/theory.h"
#include "core/presentation/figures/swarm_figure.h"
#include "core/solving/problem/complex_problem.h"
#include "core/solving/problem/method.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/problem/rounded_answer.h"
#include "core/solving/steps/power_fit.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/lesson_notes.h"
#include "tests/support/suite.h"
#include "ui/model/examples.h"

#include <QDir>

#include <numbers>

/// Checks that a value rounds to the number that the notes give at the "#" in a phrase.
#define COMPARE_STATED(computed, phrase)                                                                     \
    do {                                                                                                     \
        const auto found = (computed); /* This may turn the page. */                                         \
        COMPARE_NEAR(found, notes.read(pageNumber, phrase).value, notes.read(pageNumber, phrase).halfUnit);  \
    } while (false)

namespace rootlens::testing {

/// Checks the notes of the built-in lessons against their runs. Each lesson has the test function that is
/// named after its file, and that function fails unless it reads every number in the notes.
class ExamplesTest : public QObject {
    Q_OBJECT

    const std::vector<Example> examples = builtInExamples();
    Lesson lesson;
    LessonNotes notes;
    std::size_t pageNumber = 1;

    /// "02-what-n-does" gives "whatNDoes".
    static QString functionFor(const Example& example) {
        QStringList words = example.name.split('-').mid(1);
        for (qsizetype i = 1; i < words.size(); ++i)
            words[i][0] = words[i][0].toUpper();
        return words.join("");
    }

    /// Run 0 is the page's own, and the rest are those that it is compared with.
    [[nodiscard]] Trace run(std::size_t which = 0) const {
        const Page& page = *lesson.pages.at(pageNumber - 1);
        return *compare(traceOf(page.problem), page.rivals).at(which).trace;
    }

    /// Turns to a page, counted from 1, whose notes must contain the phrase. Returns the page's own run.
    Trace turnTo(std::size_t page, const QString& phrase = {}) {
        pageNumber = page;
        says(phrase);
        return run();
    }

    void says(const QString& phrase) { notes.read(pageNumber, phrase); }
    double stated(const QString& phrase) { return notes.read(pageNumber, phrase).value; }
    int count(const QString& phrase) { return static_cast<int>(stated(phrase)); }

    static double column(const Trace& trace, std::string_view key, int k) {
        return std::ranges::find(trace.task.method->columns, key, &Column::key)->value(trace.step(k));
    }
    static double parameter(const Trace& trace, const std::string& name) {
        return QString::fromStdString(trace.task.problem.parameters.at(name)).toDouble();
    }
    static Verdict verdict(const Trace& trace) { return trace.outcome.verdict; }
    static double error(const Trace& trace, int k) { return errorAt(trace, k).value_or(NAN); }
    static double stepLength(const Trace& trace, int k) {
        return std::abs(trace.at(k).x - trace.at(k - 1).x);
    }
    static int costOfAStep(const Trace& trace) {
        return trace.step(2).evaluations - trace.step(1).evaluations;
    }
    static constexpr double exactly = 1e-12;

private slots:
    void init() {
        const auto example = std::ranges::find(examples, QString(QTest::currentTestFunction()), functionFor);
        lesson = example == examples.end() ? Lesson{} : example->lesson;
        notes = LessonNotes(lesson);
    }

    void cleanup() {
        if (!QTest::currentTestFailed())
            QCOMPARE(notes.withUnreadNumbers().join('\n'), QString());
    }

    void everyLessonHasATest() {
        QCOMPARE_GE(examples.size(), 12U);
        for (const Example& example : examples)
            QVERIFY2(metaObject()->indexOfSlot(qPrintable(functionFor(example) + "()")) >= 0,
                     qPrintable(functionFor(example) + " is missing"));
    }

    void everyPageOpensOnAStepThatItHas() {
        for (const Example& example : examples)
            for (const auto& page : example.lesson.pages) {
                if (page->figure == PageFigure::Text)
                    continue;
                const auto all = compare(traceOf(page->problem), page->rivals);
                VERIFY_THAT(all.size() == page->rivals.size() + 1, page->title);
                VERIFY_THAT(page->openingStep == maxStepLimit ||
                                page->openingStep <= all[0].trace->stepCount(),
                            page->title);
                VERIFY_THAT(!page->notes.empty() || !page->privateNotes.empty(), page->title);
            }
    }

    void everyLessonIsInTheCourseWithAnAimAndATask() {
        QCOMPARE(std::ssize(examples), QDir(":/lessons").entryList(QDir::Files).size());
        for (const Example& example :
             std::span(examples).first(examples.size() - 1)) { // The last is a lecture.
            const Page& first = *example.lesson.pages.front();
            QVERIFY2(first.notes.starts_with("**Aim:**") && first.figure != PageFigure::Text,
                     qPrintable(example.name));
            QVERIFY2(QString::fromStdString(writeLesson(example.lesson))
                         .contains(QRegularExpression("Try it:|Predict|Drag |Try the sliders")),
                     qPrintable(example.name));
        }
    }

    void newton() {
        COMPARE_STATED(turnTo(1).at(1).x, "here #");
        QCOMPARE_LT(traceOf(run().task.problem.with(Field::X0, "-1"))->outcome.place, 0);
        const Trace quadratic = turnTo(4);
        COMPARE_STATED(error(quadratic, 5) / std::pow(error(quadratic, 4), 2), "about # times");
        const Trace cycle = turnTo(5, "The estimates cycle");
        QCOMPARE(cycle.at(0).x, stated("tangent at #"));
        QCOMPARE(cycle.at(1).x, stated("leads to #"));
        QCOMPARE(verdict(cycle), Verdict::Cycle);
    }

    void secant() {
        COMPARE_STATED(turnTo(1).at(1).x, "here #");
        const Trace cheap = turnTo(5, "more steps than Newton's method, but fewer evaluations");
        QCOMPARE_GT(cheap.stepCount(), run(1).stepCount());
        QCOMPARE_LT(cheap.evaluations, run(1).evaluations);
        COMPARE_STATED(turnTo(6).at(1).x, "out to #");
    }

    void firstWalk() {
        const Trace first = turnTo(1);
        COMPARE_STATED(first.at(1).x, "here #");

        const Trace second = turnTo(2, "overshot the root");
        QCOMPARE_LT(second.at(1).x, second.outcome.place);
        QCOMPARE_GT(column(second, "power", 1), 1);
        QCOMPARE_LT(column(second, "power", 2), stated("below #"));
        QCOMPARE_LT(error(second, 2), error(second, 1));

        const Trace third = turnTo(3, "at least doubles");
        const auto digits = [&](int k) {
            const std::string text = QString::number(third.at(k).x, 'f', 15).toStdString();
            return static_cast<int>(correctCharacters(third, third.at(k).x, text)) - 1;
        };
        for (int k = count("from step #"); k < count("to step #"); ++k)
            QCOMPARE_GE(digits(k + 1), 2 * digits(k));
        QCOMPARE(digits(count("Step # has them all")), 16);
    }

    void leastSquares() {
        const auto first = [&](std::string_view key) { return column(run(), key, 1); };
        turnTo(1);
        COMPARE_STATED(first("exact_b"), "b=#");
        const double lineSquares = first("squares");

        turnTo(3);
        const double parabolaSquares = first("squares");
        COMPARE_STATED(lineSquares, "falls from #");
        QCOMPARE_LT(parabolaSquares, stated("to below #"));

        turnTo(5);
        COMPARE_STATED(first("exact_b") - first("formula_b"), "# from the bottom");

        turnTo(6);
        const double gap = first("exact_b") - first("formula_b");
        COMPARE_STATED(gap, "as wide, #");
        COMPARE_RELATIVE(gap, 0.05 * 0.05 / (2 * (2.5 - first("exact_b"))), 0.01);

        turnTo(8, "narrow valley");
        COMPARE_STATED(first("power"), "gives #");
        QCOMPARE_LT(first("exact_squares"), parabolaSquares / 100);
        for (const std::size_t page : {1, 3, 5, 6, 8, 9}) // A red verdict would distract from the derivation.
            QVERIFY(turnTo(page).succeeded());
    }

    void whatNDoes() {
        const Trace squared = turnTo(1, "every step overshoots, and the run does not settle");
        QCOMPARE_EQ(squared.task.settings.power, stated("With N=#"));
        QCOMPARE_GT(stepLength(squared, 1), stepLength(run(1), 1));
        QCOMPARE(verdict(squared), Verdict::StepLimit);
        for (int k = 1; k <= squared.stepCount(); ++k)
            QCOMPARE_LT(squared.at(k).y * squared.at(k - 1).y, 0);

        const Trace diving = turnTo(2);
        QCOMPARE_EQ(diving.task.settings.power, stated("With N=#"));
        QCOMPARE_GT(diving.at(1).x, 0);
        QCOMPARE_EQ(run(1).task.settings.power, stated("line, N=#"));
        QCOMPARE_LT(run(1).at(1).x, stated("lands below #"));
        QCOMPARE(verdict(run(1)), Verdict::Undefined);

        const Trace cube = turnTo(3);
        COMPARE_STATED(column(cube, "power", 1), "finds N=#");
        COMPARE_NEAR(cube.at(1).x, 1, stated("within #"));
    }

    void whyDeltaShrinks() {
        const Trace usual = turnTo(1, "about the square of the step before");
        const int last = count("by step #");
        for (int k = 2; k <= last; ++k)
            QCOMPARE_LT(column(usual, "delta", k), column(usual, "delta", k - 1));
        for (int k = 3; k <= last; ++k)
            COMPARE_RELATIVE(column(usual, "delta", k), std::pow(stepLength(usual, k - 1), 2), 0.4);
        QCOMPARE_LT(column(usual, "delta", last), stated("below #"));

        const Trace wide = turnTo(2, "stay far apart");
        QCOMPARE(wide.task.settings.beta, stated("With \\beta=#"));
        const std::string usualBeta = std::to_string(count("that \\beta=#"));
        QCOMPARE(traceOf(wide.task.problem.with(Field::Beta, usualBeta))->stepCount(), count("the # steps"));
        QCOMPARE_GT(wide.stepCount(), count("more than the #"));
        QCOMPARE_GT(column(wide, "delta", 4), 0.1);

        const Trace narrow = turnTo(3, "slower again");
        QCOMPARE(narrow.task.settings.beta, stated("With \\beta=#"));
        QCOMPARE_GT(narrow.stepCount(), wide.stepCount());
        COMPARE_RELATIVE(narrow.step(3).samples[0].y, narrow.step(3).samples[2].y, 1e-7);
        const double limit = stated("settle near #");
        const auto isFar = [&](int k) { return std::abs(column(narrow, "power", k) - limit) > 0.5; };
        QCOMPARE_GE(std::ranges::count_if(std::array{3, 4, 5, 6}, isFar), 2);
    }

    void nearlyNewton() {
        const Trace line = turnTo(1);
        QCOMPARE_EQ(line.task.settings.power, stated("With N=#"));
        COMPARE_NEAR(line.at(1).x, run(1).at(1).x, stated("within #"));

        const Trace tangent = turnTo(2);
        QCOMPARE(tangent.task.settings.delta, stated("\\delta=#"));
        COMPARE_NEAR(tangent.at(1).x, run(1).at(1).x, stated("less than #"));

        QCOMPARE(verdict(turnTo(3, "runs away")), Verdict::Diverged);
        QCOMPARE(verdict(run(1)), Verdict::Diverged);
    }

    void whereNewtonFails() {
        const Trace newton = turnTo(1, "Each step after that is worse");
        QCOMPARE(newton.at(0).x, stated("tangent at #"));
        COMPARE_STATED(newton.at(1).x, "Newton to #");
        for (int k = 1; k <= newton.stepCount(); ++k)
            QCOMPARE_GT(std::abs(newton.at(k).x), std::abs(newton.at(k - 1).x));

        const Trace bent = turnTo(2, "reaches the root");
        COMPARE_STATED(column(bent, "power", 1), "choose N=#");
        COMPARE_STATED(bent.at(1).x, "axis at #");
        COMPARE_NEAR(bent.root(), 0, exactly);

        const Trace logarithm = turnTo(3, "lands on a negative number");
        QCOMPARE_LT(run(1).at(1).x, 0);
        QCOMPARE(verdict(run(1)), Verdict::Undefined);
        COMPARE_NEAR(logarithm.root(), stated("root at #"), exactly);
    }

    void steepFunctions() {
        const Trace newton = turnTo(1);
        COMPARE_STATED(stepLength(newton, 1), "only # away");
        QCOMPARE_GT(newton.stepCount(), count("more than #"));
        COMPARE_NEAR(newton.root(), stated("to reach #"), exactly);

        const Trace threePoint = turnTo(2, "about half as many steps");
        says("about three times as long");
        for (int k = count("From step #"); k <= 5; ++k) {
            QCOMPARE_EQ(column(threePoint, "power", k), stated("limit of #"));
            COMPARE_RELATIVE(stepLength(threePoint, k), 3 * stepLength(newton, k), 0.15);
        }
        COMPARE_NEAR(threePoint.root(), 3, exactly);
        COMPARE_NEAR(threePoint.stepCount(), newton.stepCount() / 2.0, 2);

        const Trace creeping = turnTo(3);
        COMPARE_STATED(run(1).at(1).x, "out to #");
        QCOMPARE_GT(run(1).stepCount(), count("over # steps"));
        COMPARE_NEAR(run(1).root(), 1, exactly);
        COMPARE_NEAR(column(creeping, "power", 1), stated("starts near #"), 0.01);
        QCOMPARE_LT(creeping.stepCount(), count("fewer than #"));
        COMPARE_NEAR(creeping.root(), 1, exactly);
    }

    void multipleRoots() {
        const Trace newton = turnTo(1, "half of the error");
        COMPARE_NEAR(error(newton, 7) / error(newton, 6), 0.5, 1e-6);
        COMPARE_NEAR(newton.stepCount(), stated("some # steps"), 3);

        const Trace linear = turnTo(4, "under a quarter of the steps");
        COMPARE_NEAR(linear.root(), stated("root at #"), 1e-9);
        COMPARE_NEAR(error(linear, 20) / error(linear, 19), 0.5, 1e-3);
        QCOMPARE(verdict(run(1)), Verdict::Root);
        QCOMPARE_LT(4 * run(1).stepCount(), linear.stepCount());

        const Trace exact = turnTo(5);
        COMPARE_NEAR(column(exact, "power", 1), stated("finds N=#"), 1e-9);
        COMPARE_NEAR(exact.at(count("step # lands on the root")).x, 1, exactly);
    }

    void whereItFails() {
        const Trace pole = turnTo(1, "fit a negative");
        QCOMPARE_LT(column(pole, "power", 1), 0);
        QCOMPARE(verdict(pole), Verdict::Pole);
        COMPARE_NEAR(pole.outcome.place, std::numbers::pi / 2, 1e-9);

        const Trace wrongWay = turnTo(2, "out of the domain");
        COMPARE_NEAR(column(wrongWay, "power", 1), stated("comes out near #"), 0.01);
        QCOMPARE_LT(wrongWay.at(1).x, 0);
        QCOMPARE(verdict(wrongWay), Verdict::Undefined);
        COMPARE_NEAR(run(1).root(), stated("root is at #"), exactly);

        const Trace cycle = turnTo(3, "repeats for ever");
        COMPARE_NEAR(cycle.at(count("Step # lands")).x, 1, stated("within #"));
        COMPARE_NEAR(column(cycle, "delta", 2), stated("next … is #"), 0.005);
        const Samples y = cycle.step(2).samples;
        COMPARE_NEAR((y[2].y - y[0].y) / (y[2].x - y[0].x), stated("slope is nearly #"), 0.02);
        QCOMPARE_GT(cycle.at(count("step # flies")).x, stated("past #"));
        QCOMPARE(verdict(cycle), Verdict::Cycle);

        const Trace safeguarded = turnTo(4, "now reaches the root");
        QCOMPARE_LT(column(safeguarded, "delta", 2), 0.01);
        COMPARE_NEAR(safeguarded.root(), 1, exactly);
    }

    void stepsAndEvaluations() {
        const Trace bySteps = turnTo(1, "level with Newton, and ahead of the secant");
        QCOMPARE(bySteps.stepCount(), run(1).stepCount());
        QCOMPARE_LT(bySteps.stepCount(), run(2).stepCount());

        const Trace byCost = turnTo(2, "three evaluations, against Newton's two and the secant's one");
        QCOMPARE(costOfAStep(byCost), 3);
        QCOMPARE(costOfAStep(run(1)), 2);
        QCOMPARE(costOfAStep(run(2)), 1);
        QCOMPARE_GT(byCost.evaluations, run(1).evaluations);
        QCOMPARE_GT(run(1).evaluations, run(2).evaluations);

        turnTo(3, "still costs more than the secant");
        const Trace halley = run(1);
        COMPARE_NEAR(observedOrder(halley), stated("has order #"), 0.25);
        QCOMPARE_LT(halley.stepCount(), run().stepCount());
        QCOMPARE(costOfAStep(halley), 3);
        QCOMPARE_GT(halley.evaluations, run(2).evaluations);
    }

    void bracketing() {
        const Trace bisection = turnTo(1, "diverges");
        COMPARE_NEAR(bisection.root(), 0, exactly);
        COMPARE_NEAR(bisection.stepCount(), stated("about # steps"), 5);
        QCOMPARE(run(1).at(0).x, stated("the same #"));
        QCOMPARE(verdict(run(1)), Verdict::Diverged);

        COMPARE_STATED(turnTo(2).at(1).x, "here at #");

        const Trace stuck = turnTo(3, "more steps here than plain bisection");
        for (const Step& step : stuck.steps)
            QCOMPARE_EQ(step.samples[1].x, stated("the end at #"));
        QCOMPARE_GT(stuck.stepCount(), run(1).stepCount());

        const Trace brent = turnTo(4);
        COMPARE_NEAR(brent.root(), 1, exactly);
        QCOMPARE_LE(brent.stepCount(), count("no more than #"));

        const Trace pole = turnTo(5, "at a pole");
        QCOMPARE(pole.starts.at(0).x, stated("Between #"));
        QCOMPARE(pole.starts.at(1).x, stated("and #,"));
        QCOMPARE(verdict(pole), Verdict::Pole);
    }

    void whyItConverges() {
        const auto check = [](const Trace& trace, const char* a, const char* b) {
            return checkTheorem(trace.task, {a, b});
        };
        const Trace halving = turnTo(1, "past the root");
        QCOMPARE(check(halving, "1", "2").stepsNeeded.value_or(0), count("# steps are enough"));
        QVERIFY(!check(halving, "1.4", "2").isGuaranteed());
        QVERIFY(check(turnTo(2, "convergence is guaranteed"), "1", "2").isGuaranteed());
        const Trace lucky = turnTo(3, "both hypotheses fail");
        QVERIFY(!check(lucky, "1", "2").holds(Hypothesis::Id::MapsInto));
        QVERIFY(!check(lucky, "1", "2").holds(Hypothesis::Id::Contraction));
        QCOMPARE(verdict(lucky), Verdict::Root);
        QVERIFY(check(lucky, "1", shortest(stated("to #, and both hold")).c_str()).isGuaranteed());
        QVERIFY(check(turnTo(4, "no tangent overshoots"), "2", "4").isGuaranteed());
        const Trace triple = turnTo(5, "triple root");
        COMPARE_STATED(conditioningOf(triple, characterOf(triple).value_or(RootCharacter{}), stated("only #"))
                           .offsets.high,
                       "root by #");
        const Trace rounded = turnTo(6);
        QCOMPARE(rounded.answer->text().value_or(""), shortest(stated("rounds to #")));
    }

    void complexRoots() {
        QVERIFY(!turnTo(1, "no real root").rootBounds());
        const Trace above = turnTo(2, "reaches the root");
        COMPARE_NEAR(abs(above.outcome.placeInPlane() - imaginaryUnit), 0, 1e-15);
        COMPARE_NEAR(traceOf(above.task.problem.with(Field::X0, "2-i"))->outcome.imaginaryPlace, -1, 1e-15);
        const Trace muller = turnTo(3, "All the starts are real");
        QVERIFY(muller.root() && muller.inPlane(0).x.im == 0 && muller.inPlane(1).x.im != 0);
        const Trace fitted = turnTo(4, "complex at first");
        const auto power = [&](int k) {
            return fitted.task.method->columns[1].complexValue(fitted.complex->step(k));
        };
        QCOMPARE_GT(power(1).im, 0.5);
        COMPARE_NEAR(abs(power(6) - stated("tends to #")), 0, 1e-3);
        const Trace spiral = turnTo(5);
        COMPARE_STATED(error(spiral, 20) / error(spiral, 19), "shrinks to #");
        const Trace quintic = turnTo(6);
        QCOMPARE(std::ssize(allRootsOf(quintic.task.complex->residual.tree()).roots), count("degree #"));
    }

    void illConditionedPolynomials() {
        const auto rootsWith = [](const Trace& trace, const char* name, double value) {
            Problem problem = trace.task.problem;
            problem.parameters[name] = shortest(value);
            return allRootsOf(traceOf(problem)->task.complex->residual.tree()).roots;
        };
        const Trace meeting = turnTo(1);
        QCOMPARE(rootsWith(meeting, "c", stated("c=#")).size(), 1U);
        const Trace split = turnTo(2);
        for (const PolynomialRoot& root : rootsWith(split, "ε", stated("change of #")))
            COMPARE_NEAR(abs(root.centre - 1), stated("root by #"), 1e-15);
        const Trace wilkinson = turnTo(3);
        const auto isComplexRoot = [](const PolynomialRoot& root) { return root.centre.im != 0; };
        QVERIFY(std::ranges::none_of(rootsWith(wilkinson, "p", parameter(wilkinson, "p")), isComplexRoot));
        QCOMPARE(std::ranges::count_if(rootsWith(wilkinson, "p", stated("to #")), isComplexRoot),
                 count("makes #"));
        const Trace rough = turnTo(4, "the run fails");
        COMPARE_STATED(rough.task.divisions.front().root.re - 100, "error of #");
        QVERIFY(!rough.root());
        COMPARE_NEAR(traceOf(rough.task.problem.with(Field::Deflate, shortest(stated("out to #"))))->root(),
                     2, 0.02);
    }

    void basinsOfAttraction() {
        const TracePointer cubic = traceOf(turnTo(1, "the four that pass by a nearer root").task.problem);
        const auto passesANearerRoot = [](const TracePointer& run) {
            return std::round(run->at(0).x) != std::round(run->root().value_or(NAN));
        };
        QCOMPARE(std::ranges::count_if(releaseSwarm(compare(cubic, {}), lesson.pages[0]->chartView).runs[0],
                                       passesANearerRoot),
                 4);
        const Trace thrown = turnTo(2);
        QCOMPARE(std::round(thrown.at(0).x), stated("the root #"));
        COMPARE_NEAR(thrown.root(), stated("ends at #"), exactly);
        const Problem trapped = turnTo(4).task.problem;
        for (const char* offset : {"+0.05", "-0.05", "+0.05i"})
            QCOMPARE(verdict(*traceOf(trapped.with(Field::X0, shortest(stated("close to #")) + offset))),
                     Verdict::Cycle);
        Problem flat = turnTo(6).task.problem;
        flat[Field::X0] = shortest(stated("the start #"));
        QVERIFY(traceOf(flat.with(Field::Power, shortest(stated("power # works"))))->root());
        QVERIFY(!traceOf(flat.with(Field::Power, shortest(stated("power # fails"))))->root());
    }

    void fixedPoints() {
        const Trace spiral = turnTo(1);
        const double solution = spiral.outcome.place;
        COMPARE_STATED((spiral.at(21).x - solution) / (spiral.at(20).x - solution), "solution is #");

        const Trace stairs = turnTo(2, "about a quarter of the error");
        COMPARE_NEAR(stairs.root(), stated("slope at #"), exactly);
        COMPARE_NEAR(error(stairs, 3) / error(stairs, 2), 0.25, 0.005);

        const Trace away = turnTo(3, "runs away");
        const double fixedPoint = stated("same solution, #");
        QCOMPARE_EQ(away.task.given.jet(fixedPoint).value, fixedPoint);
        QCOMPARE_EQ(away.task.given.jet(fixedPoint).first, stated("slope there is #"));
        QCOMPARE(verdict(away), Verdict::Diverged);

        const Trace cycle = turnTo(4);
        QCOMPARE(verdict(cycle), Verdict::Cycle);
        QCOMPARE(cycle.period, count("period #"));
    }

    void floatingPoint() {
        const Trace squareRoot = turnTo(1);
        const double above = std::numbers::sqrt2;
        const double below = std::nextafter(above, 0.0);
        COMPARE_STATED(above - below, "are # apart");
        QCOMPARE_LT(squareRoot.task.given.jet(below).value, stated("is # at none"));
        QCOMPARE_GT(squareRoot.task.given.jet(above).value, stated("is # at none"));

        const Trace expanded = turnTo(2, "about five digits");
        COMPARE_NEAR(expanded.root(), stated("Near #"), 1e-4);
        COMPARE_NEAR(std::log10(expanded.outcome.accuracy), -5, 0.5);

        const Trace product = turnTo(3);
        const double accuracy = std::pow(10.0, -stated("gets # digits"));
        COMPARE_NEAR(product.root(), 1, accuracy);
        QCOMPARE_LT(product.outcome.accuracy, accuracy);
    }

    void roundOff() {
        const Trace powers = turnTo(1);
        COMPARE_STATED(powers.task.given.jet(powers.starts[0].x).value, "true value is #");
        QCOMPARE_EQ(powers.starts[0].y, stated("this gives #"));

        const Trace nested = turnTo(2);
        QCOMPARE_EQ(nested.starts[0].y, stated("It gives #"));

        const Trace fourDigits = turnTo(3, "In eight digits the same method goes on");
        QCOMPARE_EQ(fourDigits.root(), stated("gets to #"));
        COMPARE_NEAR(fourDigits.root(), stated("that and #") - 0.001, exactly);
        QCOMPARE_LT(error(run(1), run(1).stepCount()), 1e-7);

        const Trace flat = turnTo(4, "only three of the root");
        QCOMPARE_EQ(flat.root(), stated("stops at #"));
        COMPARE_NEAR(flat.root(), stated("Near #"), 0.005);
        QCOMPARE_EQ(flat.latest().y, stated("flat at #"));
    }

    void order() {
        const Trace doubling = turnTo(1);
        QCOMPARE_EQ(doubling.task.settings.precision, count("With # digits"));
        QString phrase = "goes ";
        for (int k = 6; k <= 11; ++k) {
            const int digits = count(phrase + "#");
            QCOMPARE(doubling.precise->correctDigitsAt(k), digits);
            phrase += QString("%1, ").arg(digits);
        }
        COMPARE_NEAR(observedOrder(doubling), stated("is order #"), 0.005);

        turnTo(2);
        COMPARE_NEAR(observedOrder(run()), stated("# for the three-point"), 0.005);
        COMPARE_NEAR(observedOrder(run(1)), stated("# for the secant"), 0.005);
        COMPARE_NEAR(observedOrder(run(2)), stated("# for Halley"), 0.005);

        turnTo(3, "The secant needs the fewest, then Newton");
        QCOMPARE_LT(run(2).evaluations, run(1).evaluations);
        QCOMPARE_LT(run(1).evaluations, run().evaluations);

        turnTo(4, "double only every second step. Newton gains one digit in eight steps");
        const auto digits = [&](std::size_t which, int k) { return -logErrorAt(run(which), k).value_or(0); };
        COMPARE_NEAR(digits(0, 15) / digits(0, 13), 2, 0.05);
        COMPARE_NEAR(digits(0, 14) / digits(0, 13), 1, 0.05);
        COMPARE_NEAR(digits(1, 24) - digits(1, 16), 1, 0.02);
    }

    void everyRoot() {
        const auto search = [&](Interval range) { return findRootsOf(run().task, range); };
        const auto rootsNear = [&](double x) { return search({x - 0.04, x + 0.04}).roots.size(); };
        turnTo(1, "all three roots");
        QCOMPARE(search({0, 4}).roots.size(), 3U);

        turnTo(2, "two roots at each: nine in all");
        QCOMPARE(search({3, 6}).roots.size(), 9U);
        QCOMPARE(rootsNear(stated("Near #")), 2U);
        QCOMPARE(rootsNear(stated("and # the curve")), 2U);

        const Trace touching = turnTo(3);
        QCOMPARE_EQ(touching.task.given.jet(stated("At #")).first, stated("slope is #"));
        QVERIFY(search({0, 4}).open.at(0).range.holds(stated("At #")));
        QCOMPARE(search({0, 4}).roots.size(), 1U);
        QCOMPARE(rootsNear(stated("root at #")), 1U);

        const Trace deceived = turnTo(4);
        COMPARE_NEAR(deceived.root(), stated("root at #"), 1e-7);
        QCOMPARE_EQ(deceived.task.given.jet(1).value, stated("bracket is #"));
        const Problem precise = deceived.task.problem.with(Field::Precision, "30").with(Field::X0, "1");
        COMPARE_RELATIVE(traceOf(precise)->starts[0].y, stated("at least #"), exactly);
        QCOMPARE(proofOf(deceived).value_or(Proof{}).status, Proof::Status::Disproved);
    }

    void kepler() {
        const Trace mars = turnTo(1);
        QCOMPARE(parameter(mars, "a"), stated("Mars has a=#"));
        QCOMPARE(verdict(mars), Verdict::Root);
        QCOMPARE_LE(mars.stepCount(), count("at most #"));

        const Trace comet = turnTo(2, "walks up to it from below");
        QCOMPARE(parameter(comet, "a"), stated("At a=#"));
        QCOMPARE_GT(run(1).at(1).x, stated("beyond #"));
        COMPARE_STATED(comet.root(), "root is at #");
        for (int k = 1; k <= 5; ++k) {
            QCOMPARE_GT(comet.at(k).x, comet.at(k - 1).x);
            QCOMPARE_LT(comet.at(k).x, 0.9624);
        }

        const Trace fromAbove = turnTo(3, "the same root");
        COMPARE_NEAR(fromAbove.root(), comet.outcome.place, exactly);
        QCOMPARE_LT(fromAbove.stepCount(), count("fewer than #"));
    }

    void engineering() {
        const Trace rocket = turnTo(1);
        QCOMPARE(parameter(rocket, "v"), stated("reaches # m/s"));
        COMPARE_STATED(rocket.root(), "after # s");

        const Trace pipe = turnTo(2, "lands on a negative");
        COMPARE_STATED(pipe.root(), "f=#");
        QCOMPARE_LT(pipe.at(1).x, stated("f=#"));
        QCOMPARE_LT(traceOf(pipe.task.problem.with(Field::X0, std::to_string(stated("Start at #"))))->at(1).x,
                    0);

        const Trace channel = turnTo(3, "under a tenth of the steps");
        COMPARE_STATED(channel.root(), "comes to # m");
        QCOMPARE_LT(10 * channel.stepCount(), run(1).stepCount());
        QCOMPARE_EQ(run(1).steps.back().samples[0].x, 0.5);

        const Trace loan = turnTo(4);
        QCOMPARE(parameter(loan, "n"), stated("Here # payments"));
        QCOMPARE(parameter(loan, "P"), stated("payments of #"));
        QCOMPARE(parameter(loan, "L"), stated("repay #"));
        COMPARE_STATED(loan.root(), "i=#");
        COMPARE_STATED(1200 * loan.outcome.place, "#% a year");

        const auto jumps = [](const Trace& trace) {
            std::vector<double> places;
            for (const BranchPoint& point : followRoot(trace, {"P", 0.35, 0.9}).points)
                if (!point.joined)
                    places.push_back(point.value);
            return places;
        };
        const Trace vapour = turnTo(5);
        QCOMPARE(jumps(vapour).size(), 2U);
        COMPARE_STATED(jumps(vapour)[1], "until P=#");
        Problem hot = vapour.task.problem;
        hot.parameters["T"] = std::to_string(stated("above # and the jump is gone") + 0.01);
        QCOMPARE(jumps(*traceOf(hot)).size(), 1U);

        const Trace ostrowski = turnTo(6, "three evaluations a step");
        QCOMPARE(verdict(ostrowski), Verdict::Root);
        QCOMPARE(costOfAStep(ostrowski), 3);
        COMPARE_NEAR(observedOrder(*traceOf(ostrowski.task.problem.with(Field::Precision, "1000"))),
                     stated("order #"), 0.05);
    }

    void aLecture() {
        const Trace bisection = turnTo(4, "Ten steps buy three digits");
        QCOMPARE(bisection.stepCount(), 10);
        QCOMPARE_LT(error(bisection, 10), 1e-3);

        const Trace newton = turnTo(8, "about half the square of the one before");
        for (int k = 2; k <= 5; ++k)
            COMPARE_NEAR(error(newton, k) / std::pow(error(newton, k - 1), 2), 0.5, 0.12);

        const Trace away = turnTo(9, "further out than the last");
        QCOMPARE_LT(stepLength(away, 1), stepLength(away, 2));
        QCOMPARE_LT(stepLength(away, 2), stepLength(away, 3));
        QCOMPARE_NE(verdict(away), Verdict::Root);

        const Trace bent = turnTo(14, "lands closer, while the tangent overshoots");
        QCOMPARE(verdict(bent), Verdict::Root);
        QCOMPARE_LT(std::abs(bent.at(1).x), 1.5);
        QCOMPARE_GT(std::abs(run(1).at(1).x), 1.5);

        turnTo(17);
        COMPARE_NEAR(observedOrder(run()), stated("guide for #"), 0.05);
        COMPARE_NEAR(observedOrder(run(2)), stated("that for #"), 0.05);

        turnTo(18, "the secant, with one a step, is the cheapest");
        QCOMPARE_LT(run(2).evaluations, run(1).evaluations);
        QCOMPARE_LT(run(1).evaluations, run().evaluations);

        turnTo(19, "overshoots more and more");
        Problem flatter = run(1).task.problem;
        flatter.parameters["e"] = std::to_string(stated("toward #") - 0.01);
        QCOMPARE_GT(traceOf(flatter)->at(1).x, run(1).at(1).x);
        QCOMPARE_GT(run(1).at(1).x, run(1).outcome.place);
    }
};

ROOTLENS_SUITE(ExamplesTest);

} // namespace rootlens::testing

#include "test_examples.moc"

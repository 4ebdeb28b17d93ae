#include "core/solving/explanations/step_writer.h"
#include "core/solving/steps/power_fit.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <set>

namespace rootlens::testing {

class SafeguardTest : public QObject {
    Q_OBJECT

    static TracePointer guarded(const Problem& problem) {
        return traceOf(problem.with(Field::Safeguard, "on"));
    }

    /// The 154 problems of Alefeld, Potra and Shi, "Algorithm 748", ACM TOMS 21 (1995), from SciPy's starts.
    static std::vector<Problem> publishedProblems() {
        std::vector<Problem> problems;
        const auto add = [&](const std::string& pattern, double start, const std::vector<int>& ns) {
            for (const int n : ns)
                problems.push_back(problemOf(filled(pattern, n), "--x0=" + shortest(start)));
        };
        const auto range = [](int first, int last, int stride = 1) {
            std::vector<int> ns;
            for (int n = first; n <= last; n += stride)
                ns.push_back(n);
            return ns;
        };
        add("sin(x)-x/2", 3, {0});
        std::string poles;
        for (int i = 1; i <= 20; ++i)
            poles += filled("-2*%1/(x-%2)^3", (2 * i - 5) * (2 * i - 5), i * i);
        for (int n = 1; n <= 10; ++n)
            add(poles, n * n + 1, {0});
        for (const char* formula : {"-40x*exp(-x)", "-100x*exp(-2x)", "-200x*exp(-3x)"})
            add(formula, -2, {0});
        add("x^%1-0.2", 2.5, range(4, 12, 2));
        add("x^%1-1", 2.5, range(4, 12, 2));
        add("x^%1-1", 1.5, range(8, 14, 2));
        add("sin(x)-0.5", 1.3, {0});
        for (const int n : {1, 2, 3, 4, 5, 20, 40, 60, 80, 100})
            add("2x*exp(-%1)-2exp(-%1*x)+1", std::min(0.5, 2.0 / n), {n});
        add("(1+(1-%1)^2)x-(1-%1*x)^2", 0.4, {5, 10, 20});
        add("x^2-(1-x)^%1", 0.9, {2, 5, 10, 15, 20});
        add("(1+(1-%1)^4)x-(1-%1*x)^4", 0.5, {1, 2, 4, 5, 8, 15, 20});
        add("exp(-%1*x)(x-1)+x^%1", 0.9, {1, 5, 10, 15, 20});
        add("(%1*x-1)/((%1-1)x)", 0.01, {2, 5, 15, 20});
        add("x^(1/%1)-%1^(1/%1)", 1.1, range(2, 6));
        add("x^(1/%1)-%1^(1/%1)", 1.1, range(7, 33, 2));
        add("x*exp(-1/x^2)", 1.5, {0});
        add("x<=0 ? -%1/20 : %1/20*(x/1.5+sin(x)-1)", 1, range(1, 40));
        const std::string ramp = "x<0 ? -0.859 : x>0.002/(1+%1) ? e-1.859 : exp((%1+1)x/2*1000)-1.859";
        add(ramp, -2, range(20, 40));
        add(ramp, -2, range(100, 1000, 100));
        return problems;
    }

private slots:
    void solvesEveryProblemOfThePaper() {
        for (const Problem& problem : paperProblems())
            VERIFY_THAT(guarded(problem)->root(), described(*guarded(problem)));
    }

    void solvesWhatThePlainMethodCannot() {
        for (const Problem& problem : {problemOf("(x-1)^2", "--x0=1.7"), problemOf("sqrt(x)-3", "--x0=1"),
                                       problemOf("tan x", "--x0=1.3"), problemOf("x^2-4", "--x0=0"),
                                       problemOf("x exp(-x)", "--x0=2")}) {
            QVERIFY(!traceOf(problem)->root());
            VERIFY_THAT(guarded(problem)->root(), described(*guarded(problem)));
        }
    }

    void solvesFromNearlyEveryStart() {
        std::set<std::string> formulas;
        for (const Problem& problem : paperProblems())
            formulas.insert(problem[Field::Formula]);
        int starts = 0;
        int roots = 0;
        for (const std::string& formula : formulas)
            for (int i = -20; i <= 20; ++i) {
                const TracePointer trace = guarded(problemOf(formula, "--x0=" + shortest(i / 5.0)));
                starts += std::isfinite(trace->starts[0].y) ? 1 : 0;
                roots += trace->root() ? 1 : 0;
            }
        qInfo("%d roots from %d starts", roots, starts);
        QCOMPARE_GE(roots, 0.97 * starts);
    }

    void solvesThePublishedProblems() {
        const std::vector<Problem> problems = publishedProblems();
        QCOMPARE(problems.size(), 154U);
        const auto plain = std::ranges::count_if(
            problems, [](const Problem& problem) { return traceOf(problem)->root().has_value(); });
        const auto solved = std::ranges::count_if(
            problems, [](const Problem& problem) { return guarded(problem)->root().has_value(); });
        qInfo("%td solved; %td without the safeguard", solved, plain);
        QCOMPARE_GE(solved, 150);
    }

    void costsAtMostOneStepOnEasyProblems() {
        int easy = 0;
        std::vector<Problem> problems = paperProblems();
        for (const char* formula :
             {"x^2-2", "cos x-x", "e^x-3", "x^3-x-1", "x e^x-1", "x-0.5sin x-1", "sin x-x/2", "x^3+4x^2-10"})
            for (const char* start : {"0.5", "0.8", "1", "1.2", "1.5", "2", "2.5", "3"})
                problems.push_back(problemOf(formula).with(Field::X0, start));
        for (const Problem& problem : problems) {
            const TracePointer plain = traceOf(problem);
            if (!plain->root() || plain->stepCount() > 8)
                continue;
            ++easy;
            VERIFY_THAT(guarded(problem)->stepCount() <= plain->stepCount() + 1,
                        described(*plain) + "\n" + described(*guarded(problem)));
        }
        QCOMPARE_GT(easy, 60);
    }

    void saysAndDrawsEachIntervention() {
        std::set<Override> seen;
        std::vector<Problem> problems = publishedProblems();
        problems.insert(problems.end(),
                        {problemOf("x^10-1", "--x0=0.5 --power=1"), problemOf("ln x", "--x0=3 --power=1"),
                         problemOf("1/(x-1)+0.1x^2", "--x0=1.05 --delta=0.2"),
                         problemOf("1-1/x^2", "--x0=100"), problemOf("1-exp(-(x-3)^2)", "--x0=-3.6"),
                         problemOf("1-exp(-(x-30)^2)", "--x0=0.5"),
                         problemOf("(x-2)^2(x^2+0.1)", "--x0=0.1")});
        for (const Problem& problem : problems) {
            const TracePointer trace = guarded(problem);
            for (int k = 1; k <= trace->stepCount(); ++k) {
                const Override override = trace->step(k).as<ThreePointDetail>().safeguard.value().override;
                seen.insert(override);
                const std::vector<Stage> stages = explainStep(*trace, k).beats;
                const auto stage = std::ranges::find(stages, Role::Alert, &Stage::role);
                QCOMPARE(stage != stages.end() && !stage->remark.empty() && !stage->shapes.empty(),
                         override != Override::None);
            }
        }
        QCOMPARE(seen.size(), 9U);
    }

    void reachesTheListedRoots_data() { addCases("safeguard.tsv"); }
    void reachesTheListedRoots() {
        QFETCH(const Case, row);
        const TracePointer trace =
            guarded(problemOf(row["formula"].toStdString(), "--x0=" + row["x0"].toStdString()));
        VERIFY_THAT(std::ranges::any_of(row["roots"].split(' '),
                                        [&](const QString& root) {
                                            return std::abs(trace->root().value_or(notANumber) -
                                                            root.toDouble()) <= row["within"].toDouble();
                                        }),
                    described(*trace));
    }

    void crossesFlatTailsAndSettlesOnBlurredRoots() {
        for (const auto& [formula, reach] : {std::pair{"2.5-1/(x-0.7)^2", 300.0},
                                             {"0.3-1/(1+(x+2)^2)", 300},
                                             {"(x-1)^2/(1+(x-1)^2)", 60},
                                             {"x^4-6x^2+9", 6},
                                             {"x^4-6x^3+13.5x^2-13.5x+5.0625", 6},
                                             {"1-cos(x-0.4)", 6}})
            for (int i = 0; i < 40; ++i) {
                const TracePointer trace =
                    guarded(problemOf(formula, "--x0=" + shortest(reach * (i - 19.3) / 20)));
                VERIFY_THAT(trace->root() && trace->stepCount() < 60, described(*trace));
            }
    }
};

ROOTLENS_SUITE(SafeguardTest);

} // namespace rootlens::testing

#include "test_safeguard.moc"

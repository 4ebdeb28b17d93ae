#include "core/presentation/words/advice.h"
#include "core/solving/methods/catalogue.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/known_problems.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class VerdictTest : public QObject {
    Q_OBJECT

    KnownProblems known;

private slots:
    void cases_data() { addCases("verdicts.tsv"); }
    void cases() {
        QFETCH(const Case, row);
        const auto result = solve(problemOf(row));
        QCOMPARE(std::holds_alternative<InputError>(result), row["verdict"] == "error");
        if (row["verdict"] == "error")
            return;
        const Trace& trace = *std::get<TracePointer>(result);
        if (row["verdict"] == "not-root")
            VERIFY_THAT(!trace.root(), described(trace));
        else if (row["verdict"] != "either")
            VERIFY_THAT(verdictId(trace.outcome.verdict) == row["verdict"].toStdString(), described(trace));
        const QString allowed = row["root"].section(QChar(0xB1), 1);
        const auto isListed = [&](const QString& text) {
            const double miss = std::abs(trace.outcome.place - text.toDouble());
            return allowed.isEmpty() ? miss <= 1e-11 * std::max(1.0, std::abs(text.toDouble()))
                                     : miss <= allowed.toDouble() && miss <= trace.outcome.accuracy + 1e-13;
        };
        const QStringList roots = row["root"].section(QChar(0xB1), 0, 0).split(' ', Qt::SkipEmptyParts);
        VERIFY_THAT(!trace.root() || std::ranges::any_of(roots, isListed), described(trace));
    }

    void generatedRunsAreNeverMisreported() {
        std::map<Verdict, int> tally;
        for (int runs = 0; runs < effort("ROOTLENS_RUNS", 12'000);) {
            const Known function = known.randomFunction();
            const auto result = solve(known.randomProblem(function.formula));
            if (std::holds_alternative<InputError>(result))
                continue;
            const Trace& trace = *std::get<TracePointer>(result);
            ++runs;
            ++tally[trace.outcome.verdict];
            const Point end = trace.latest();
            if (trace.root()) // 1e-18 allows for the rounding of the long double root itself.
                VERIFY_THAT(function.distance(trace.outcome.place) <=
                                trace.outcome.accuracy + 1e-18 * std::abs(end.x),
                            described(trace));
            else if (std::isfinite(end.y) && std::abs(end.x) < 1e3)
                VERIFY_THAT(function.distance(end.x) > 1e-13, described(trace));
        }
        QCOMPARE(tally.size(), 9U);
        QCOMPARE_GT(tally[Verdict::Root], 4000);
    }

    void scalingKeepsRootsAndFailuresApart() {
        int compared = 0;
        for (int i = 0; i < effort("ROOTLENS_RUNS", 12'000) / 4; ++i) {
            const Known function = known.randomFunction();
            const Problem problem = known.randomProblem(function.formula);
            const auto plain = solve(problem);
            // Steffensen's method adds f to x, so it has a scale of its own.
            if (std::holds_alternative<InputError>(plain) || problem[Field::Method] == "steffensen")
                continue;
            // These are 1e±100 to the nearest power of two, so that a chaotic run rounds alike.
            for (const std::string scale : {"2^332", "2^-332"}) {
                const auto scaled =
                    traceOf(problem.with(Field::Formula, scale + "*(" + function.formula + ")"));
                const Trace& trace = *std::get<TracePointer>(plain);
                const auto isExtreme = [](const Step& step) {
                    return !(std::abs(std::log10(std::abs(step.estimate.y))) < 200) && step.estimate.y != 0;
                };
                if (std::ranges::any_of(trace.steps, isExtreme))
                    continue; // Scaled, f itself would leave the range of doubles.
                ++compared;
                VERIFY_THAT(scaled->root().has_value() == trace.root().has_value(),
                            described(trace) + "\n" + described(*scaled));
            }
        }
        QCOMPARE_GT(compared, 3000);
    }

    void decimalScalingKeepsThePapersOutcomes() {
        for (const Problem& problem : paperProblems())
            for (const std::string scale : {"1e100", "1e-100"}) {
                const auto scaled =
                    traceOf(problem.with(Field::Formula, scale + "*(" + problem[Field::Formula] + ")"));
                VERIFY_THAT(scaled->root().has_value() == traceOf(problem)->root().has_value(),
                            described(*scaled));
            }
    }

    void sentences() {
        const auto sentence = [](const char* formula, const char* options) {
            return plainText(verdictSentence(*traceOf(formula, options)));
        };
        QCOMPARE(sentence("ln x", "--x0=3 --method=newton").c_str(),
                 "Step 1 landed on −0.2958, where ln(x) is not defined.");
        VERIFY_CONTAINS(sentence("x^5-x+1", "--method=newton"), "period 3");
        VERIFY_CONTAINS(sentence("x^2+1", "--method=newton"), "tangent at 0 is horizontal");
    }

    void showsOnlyTheDigitsThatAreRight() {
        QCOMPARE(plainText(verdictHeadline(*traceOf("x^3+4x^2-10", ""))).c_str(),
                 "Root at x = 1.365230013414097");
        QCOMPARE(plainText(verdictHeadline(*traceOf("1+sin x", "--x0=-1 --method=newton"))).c_str(),
                 "Root at x = −1.5707963");
        QCOMPARE(plainText(verdictHeadline(*traceOf("e^x-x-1", "--method=newton"))).c_str(), "Root at x = 0");
    }

    void adviceReachesARoot() {
        QCOMPARE(adviceFor(*traceOf("sqrt(x)-3", "--x0=1")).value().label, "Try N = 1");
        for (const auto& failed : {traceOf("atan x", "--x0=3 --method=newton"),
                                   traceOf("x^2-2", "--max-steps=1"), traceOf("ln x", "--x0=-1")})
            QVERIFY(traceOf(adviceFor(*failed).value().problem)->root());
        QVERIFY(!adviceFor(*traceOf("x^2+1", "")));
    }

    void landingOnAJumpIsNotRoundingNoise() {
        for (const auto& [formula, options] : {std::pair{"floor(x)-1.5", "--x0=0 --x1=4"},
                                               {"sign(x-1)+0.5", "--x0=-2 --x1=2"},
                                               {"x<1 ? -2 : x", "--x0=0 --x1=2"}}) {
            const TracePointer trace = traceOf(formula, std::string("--method=bisection ") + options);
            VERIFY_THAT(trace->outcome.verdict == Verdict::Jump, described(*trace));
        }
    }
};

ROOTLENS_SUITE(VerdictTest);

} // namespace rootlens::testing

#include "test_verdicts.moc"

#include "core/solving/verdict/history.h"
#include "tests/support/cases.h"
#include "tests/support/claims.h"
#include "tests/support/known_problems.h"
#include "tests/support/random_formulas.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

/// Generated runs at 3 to 12 and 20 to 100 digits. ROOTLENS_RUNS and ROOTLENS_SEED make a longer or a
/// different run.
class PreciseVerdictsTest : public QObject {
    Q_OBJECT

    unsigned seed = static_cast<unsigned>(effort("ROOTLENS_SEED", 1));
    std::mt19937 dice{seed};
    RandomFormulas formulas{seed};
    KnownProblems known{QRandomGenerator(seed)};

    int below(unsigned count) { return static_cast<int>(dice() % count); }

    /// Functions that level off, have tiny roots or barely miss zero, and some from textbooks.
    std::string awkwardFormula() {
        constexpr std::array forms{"tanh(x)-%1/4.1",
                                   "erf(x)-%1/4.1",
                                   "erfc(x)-%2",
                                   "atan(%1x)-1",
                                   "1/(1+exp(-x))-%1/4.1",
                                   "tanh(x)-1-%2",
                                   "x^2-%2",
                                   "x^2+%2",
                                   "x^3+x-%2",
                                   "exp(x)-1-%2",
                                   "sin(x)-%2",
                                   "(x-%1)^2+%2",
                                   "x^10-%1",
                                   "x e^(-x)-%2",
                                   "cos(x)-%1x",
                                   "x^3-2x-%1",
                                   "1-17.6(%1+x)/(3x+x^2/2)^3",
                                   "x-%1 sin(x)-1",
                                   "sqrt(x-%1)",
                                   "gamma(x)-%1",
                                   "sign(x-%1/3) sqrt(abs(x-%1/3))",
                                   "x ln(x)-%2",
                                   "x-floor(x)-%1/4.1"};
        constexpr std::array tiny{"1e-3", "2e-8", "3e-15", "1e-40", "1e-120"};
        return filled(forms.at(dice() % forms.size()), shortest((1 + below(40)) / 10.0),
                      tiny.at(dice() % tiny.size()));
    }

    /// A problem, with the distance to its nearest root if that is known.
    std::pair<Problem, Known> nextProblem() {
        const int source = below(3);
        Known function = source == 0 ? known.randomFunction()
                                     : Known{source == 1 ? formulas.next() : awkwardFormula(), {}};
        Problem problem = formulas.problemFor(function.formula);
        if (below(4) == 0) // A poor start.
            problem[Field::X0] = shortest((below(6001) - 3000) / 100.0);
        return {problem, function};
    }

    static TracePointer solved(const Problem& problem) {
        const auto result = solve(problem);
        return std::holds_alternative<TracePointer>(result) ? std::get<TracePointer>(result) : nullptr;
    }

    static const Run& wholeOf(const Run& run) {
        return run.sequel && run.stop != Stop::StepLimit ? *run.sequel : run;
    }

    /// Rounding plays no part if the two runs take the same steps until those in doubles have settled or
    /// ended, and doubles neither overflow nor lose f in rounding away from a root.
    static bool roundingPlaysNoPart(const Trace& inDoubles, const Trace& precise) {
        const Run& rough = wholeOf(inDoubles);
        const Run& fine = wholeOf(precise);
        const double end = rough.latest().x;
        if (!rough.root() && inDoubles.task.residual.bounds(neighbourhood(end)).holds(0) &&
            rough.outcome.verdict != Verdict::Pole && rough.outcome.verdict != Verdict::Jump)
            return false;
        if (rough.outcome.blurred || inDoubles.stepCount() != precise.stepCount() ||
            inDoubles.stop != precise.stop)
            return false;
        if (inDoubles.stop == Stop::StepLimit &&
            inDoubles.root()) // Sixteen digits were reached in time, but not fifty.
            return false;
        if (const auto proof = proofOf(inDoubles); proof && proof->status == Proof::Status::Disproved)
            return false; // Rounding made that root.
        const bool hasClosedIn =
            rough.root() || rough.outcome.verdict == Verdict::Pole || rough.outcome.verdict == Verdict::Jump;
        for (int k = 1; k <= rough.stepCount(); ++k) {
            const double x = rough.at(k).x;
            const double step = std::abs(x - rough.at(k - 1).x);
            if (hasClosedIn && std::max(step, std::abs(x - end)) < 1e-9 * std::abs(x))
                return true;
            if (k > fine.stepCount())
                return fine.stop == Stop::StepLimit && hasClosedIn;
            if (!(std::abs(fine.at(k).x - x) <= 1e-3 * step))
                return false;
        }
        // Doubles may have been stopped by a tolerance or by a chord that only rounding made flat.
        const double height = rough.latest().y;
        return rough.root() || (rough.stepCount() == fine.stepCount() &&
                                !(std::abs(fine.latest().y - height) > 0.01 * std::abs(height)));
    }

private slots:
    void everyClaimHoldsAgainstTheProver() {
        std::map<std::string, int> tally;
        while (tally["runs"] < effort("ROOTLENS_RUNS", 1500)) {
            auto [problem, function] = nextProblem();
            const std::array precisions{3 + below(2), 3 + below(10), 20 + below(81)};
            problem[Field::Precision] = std::to_string(precisions.at(dice() % precisions.size()));
            problem[Field::Rounding] = below(2) == 0 ? "chop" : "nearest";
            const TracePointer trace = solved(problem);
            if (!trace)
                continue;
            ClaimChecker checker(*trace);
            checker.check();
            if (const auto root = trueRoot(*trace);
                root && function.distance && std::abs(*root) < 1e4 &&
                function.distance(*root) > 1e-14 * std::max(1.0, std::abs(*root)))
                checker.faults.emplace_back("the known root");
            for (const auto& [name, count] : checker.tally)
                tally[name] += count;
            ++tally["runs"];
            tally["root verdicts"] += trace->root() ? 1 : 0;
            tally["runs with a false claim"] += checker.faults.empty() ? 0 : 1;
            if (!checker.faults.empty())
                qWarning("False: %s. %s", join(checker.faults, "; ").c_str(), described(*trace).c_str());
        }
        for (const auto& [name, count] : tally)
            qInfo("%s: %d", name.c_str(), count);
        QCOMPARE(tally["runs with a false claim"], 0);
        QCOMPARE_GT(tally["root verdicts"], tally["runs"] / 4);
        QCOMPARE_GT(tally["proved"], tally["undecided"]);
        // The checker knows a claim by its wording, so a reworded sentence could escape it.
        for (const char* kind : {"error bounds", "residuals", "last steps", "discontinuities",
                                 "stopping tests", "correct digits"})
            QVERIFY2(tally[kind] > 0, kind);
    }

    void aFalseClaimIsNoticed() {
        Trace trace = *traceOf("tanh(x)-0.5", "--method=newton --x0=1 --precision=4");
        auto run = std::make_shared<PreciseRun>(*trace.precise);
        run->accuracy = 1e-9;
        trace.precise = run;
        trace.outcome.enclosure = Interval{-1, 1};
        ClaimChecker checker(trace);
        checker.check();
        // The accuracy and the true root are each false twice: as a value, and in the sentence.
        QCOMPARE(checker.faults.size(), 4U);
    }

    void fiftyDigitsAgreeWithDoubles() {
        int compared = 0;
        int differing = 0;
        const int runs = effort("ROOTLENS_RUNS", 1500) / 2;
        for (int made = 0; made < runs; ++made) {
            Problem problem = nextProblem().first.with(Field::MaxSteps, "300");
            if (problem[Field::Tolerance].empty())
                problem[Field::Tolerance] = "1e-8";
            const TracePointer inDoubles = solved(problem);
            const TracePointer precise = inDoubles ? solved(problem.with(Field::Precision, "50")) : nullptr;
            if (!precise || !roundingPlaysNoPart(*inDoubles, *precise))
                continue;
            ++compared;
            if (inDoubles->outcome.verdict != precise->outcome.verdict) {
                ++differing;
                qWarning("%s\n    In doubles, %s: %s", described(*precise).c_str(),
                         verdictId(inDoubles->outcome.verdict).data(),
                         plainText(verdictSentence(*inDoubles)).c_str());
            }
        }
        qInfo("compared: %d of %d", compared, runs);
        QCOMPARE(differing, 0);
        QCOMPARE_GT(compared, runs / 4);
    }
};

ROOTLENS_SUITE(PreciseVerdictsTest);

} // namespace rootlens::testing

#include "test_precise_verdicts.moc"

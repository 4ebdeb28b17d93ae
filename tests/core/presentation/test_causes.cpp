#include "core/analysis/proof.h"
#include "core/numerics/floats.h"
#include "core/presentation/words/cause.h"
#include "core/presentation/words/verdict_words.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/problem/precise_run.h"
#include "tests/support/cases.h"
#include "tests/support/random_formulas.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace rootlens::testing {

/// Checks what a cause says about f, using the formula's value to 300 digits and the prover. The diagnosis
/// itself works mostly in doubles.
class CauseChecker {
public:
    CauseChecker(const Trace& failed, Cause given)
        : trace(failed), cause(std::move(given)), formula(exactFormulaOf(failed.task)) {}

    [[nodiscard]] bool isTrue() const {
        using enum Cause::Claim;
        switch (cause.claim) {
        case None: return true;
        case NoRealRoot: return hasNoRootIn({-60, 60}) && hasNoRootIn({-1e6, 1e6});
        case Tail: return isTail();
        case TurningPoint: return isTurningPoint();
        case Flat: return isFlat();
        case Vertical:
            return onEitherSide([&](int side) { return slope(side, 1e-40) > 30 * slope(side, 1e-4); });
        case Corner:
            return std::abs(quotient(1e-6) - quotient(-1e-6)) >
                   0.5 * std::abs(quotient(1e-5) - quotient(-1e-5));
        case Pole: return growsWithoutBound();
        case Jump: return isJump();
        case Hole: return !std::isfinite(trace.task.residual.jet(cause.place).value) && tendsTo(cause.value);
        case OutsideDomain:
            return !std::isfinite(f(cause.place)) ||
                   !(std::abs(f(BigFloat::read(shortest(cause.place)).value())) < 1e200);
        case PartOverflows:
            return !std::isfinite(trace.task.residual.jet(cause.place).value) &&
                   isClose(f(cause.place), cause.value, 1e-6);
        case Overshoot: return isOvershoot();
        }
        return false;
    }

    /// Set by isTrue() if even 300 digits left a value of f uncertain, as they do for floor(x − x).
    mutable bool isUndecided = false;

private:
    static constexpr int digits = 300;
    const Trace& trace;
    Cause cause;
    const Outcome& ending = trace.sequel ? trace.sequel->outcome : trace.outcome;
    std::shared_ptr<const ExactFormula> formula;
    PrecisionScope scope{{digits}};
    double scale = std::max(1.0, std::abs(cause.place));

    [[nodiscard]] BigFloat exactly(const BigFloat& x) const {
        const Bounds value = boundsOver(formula->residual(), x, x, digits);
        isUndecided = isUndecided || (!value.isEmpty && value.high - value.low > 1e-9 * abs(value.low));
        return value.isEmpty ? BigFloat(notANumber) : (value.low + value.high) / 2;
    }
    [[nodiscard]] double f(const BigFloat& x) const { return static_cast<double>(exactly(x)); }
    [[nodiscard]] double beside(double shift) const { return f(BigFloat(cause.place) + shift * scale); }
    [[nodiscard]] double quotient(double shift) const {
        const BigFloat rise = exactly(BigFloat(cause.place) + shift * scale) - exactly(cause.place);
        return static_cast<double>(rise) / (shift * scale);
    }
    [[nodiscard]] double slope(int side, double shift) const { return std::abs(quotient(side * shift)); }
    static bool onEitherSide(const std::function<bool(int)>& holds) { return holds(-1) || holds(1); }
    [[nodiscard]] bool hasNoRootIn(Interval range) const {
        return findRootsOf(trace.task, range, 2).roots.empty();
    }

    [[nodiscard]] bool isTail() const {
        const auto along = [&](double distance) { return cause.place + cause.value * distance * scale; };
        const auto [low, high] = std::minmax({along(0), along(1e3)});
        const double start = std::abs(f(cause.place));
        // Far along an exponential tail, even 300 digits cannot evaluate f.
        const auto isSmall = [&](double distance) { return std::abs(f(along(distance))) < 1e-3 * start; };
        return hasNoRootIn({low, high}) && !(std::abs(f(along(1))) > start) &&
               std::ranges::any_of(std::array{10.0, 1e3, 1e6, 1e30}, isSmall) &&
               !(std::abs(f(along(1e30))) > 1e-3 * start);
    }

    [[nodiscard]] bool isTurningPoint() const {
        const auto isFurtherFromZero = [&](double shift) { return beside(shift) / cause.value > 1; };
        return isClose(beside(0), cause.value, 0.01) && isFurtherFromZero(-1e-4) && isFurtherFromZero(1e-4) &&
               hasNoRootIn({cause.place - 1e-4 * scale, cause.place + 1e-4 * scale});
    }

    /// A tangent this flat meets the axis several times further away than the point is from the origin.
    [[nodiscard]] bool isFlat() const {
        const double height = std::abs(beside(0));
        const double actual = std::min(slope(-1, 1e-60), slope(1, 1e-60));
        return 4 * scale * actual < height &&
               std::abs(actual - std::abs(cause.value)) <= 0.01 * actual + 1e-6 * height / scale;
    }

    /// The radius of a small interval round the end of the run, over which f changes sign if it can.
    [[nodiscard]] double reach() const {
        double radius = std::max(4 * ending.accuracy, 1e-12 * scale);
        while (radius < 1e-7 * scale && !oppositeSigns(f(ending.place - radius), f(ending.place + radius)))
            radius *= 4;
        return radius;
    }

    [[nodiscard]] bool isAtTheEnd() const {
        return std::abs(cause.place - ending.place) <= reach() + 1e-9 * scale;
    }

    /// Bisects a small interval round the end of the run 200 times, and returns its ends.
    [[nodiscard]] std::pair<BigFloat, BigFloat>
    narrowed(const std::function<bool(double, double, double)>& goesLeft) const {
        BigFloat low = ending.place - reach();
        BigFloat high = ending.place + reach();
        for (int i = 0; i < 200; ++i) {
            const BigFloat middle = low + (high - low) * 0.4999;
            (goesLeft(f(low), f(middle), f(high)) ? high : low) = middle;
        }
        return {low, high};
    }

    [[nodiscard]] bool growsWithoutBound() const {
        const auto [low, high] =
            narrowed([](double left, double middle, double) { return oppositeSigns(left, middle); });
        const double nearby =
            std::max(std::abs(f(ending.place - reach())), std::abs(f(ending.place + reach())));
        return isAtTheEnd() && !(std::max(std::abs(f(low)), std::abs(f(high))) < 3 * nearby);
    }

    [[nodiscard]] bool isJump() const {
        const auto [low, high] = narrowed([](double left, double middle, double right) {
            return std::abs(middle - left) > std::abs(right - middle);
        });
        return isAtTheEnd() && isClose(f(high) - f(low), cause.value, 0.01);
    }

    [[nodiscard]] bool tendsTo(double limit) const {
        const double size = std::max(std::abs(beside(-0.01)), std::abs(beside(0.01)));
        return std::abs(beside(-1e-13) - limit) < 1e-4 * size &&
               std::abs(beside(1e-13) - limit) < 1e-4 * size;
    }

    [[nodiscard]] bool isOvershoot() const {
        const double before = f(trace.at(cause.step - 1).x);
        return oppositeSigns(before, beside(0)) && std::abs(beside(0)) > 0.999 * std::abs(before);
    }
};

class CausesTest : public QObject {
    Q_OBJECT

private slots:
    void aFailedIterationSpeaksOfAFixedPoint() {
        QCOMPARE(verdictHeadline(*traceOf(problemOf("x^2", "--x0=2 --method=fixed-point"))),
                 "No fixed point found: the estimates diverge");
    }

    void namesTheStepAndTheFault_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("step");
        QTest::addColumn<QString>("words");
        const auto add = [](const char* formula, const char* options, int step, const char* words) {
            QTest::addRow("%s %s", formula, options) << formula << options << step << words;
        };
        add("(x-1)^2", "--x0=1.7", 2,
            "With δ = 0.5 it gives 18.504, but the exact least-squares fit gives 1");
        add("sqrt(x)-3", "--x0=1", 1, "is negative, so the fitted curve has no zero: b = −2.99");
        add("atan x", "--x0=1.5 --method=newton", 1, "across a sign change to −1.6941");
        add("ln x", "--x0=3 --method=newton", 1, "f is not defined at −0.29584");
        add("x^3-2x+2", "--x0=0 --method=newton", 2, "local minimum of 0.911 near x = 0.8165");
        add("x e^(-x)", "--x0=2 --method=newton", 1, "follow a tail");
        add("x^2-4", "--x0=0 --method=newton", 0, "f is flat at 0");
        add("tan x", "--x0=1 --x1=2 --method=bisection", 1, "a pole, not a root: f leaps from ∞ to −∞");
        add("x^10-x-2.2", "--x0=-1.25 --method=steffensen", 1, "with a slope of −75.5");
        add("x^2-2", "--x0=2.5 --method=fixed-point", 1, "|g′| = 5 at 2.5");
        add("x^2-2", "--x0=1 --x1=2 --method=bisection --max-steps=3", 3, "needs more steps");
        add("x^10-1", "--x0=0 --method=secant", 1, "nearly flat at 0.1");
        add("sign(x-1)+0.5", "--x0=0 --x1=3 --method=bisection --max-steps=4", 1, "jumps from −0.5 to 1.5");
        add("ln x", "--x0=-1", 0, "f is not defined at −1");
        add("x e^(-x)", "--x0=2", 1, "The tail tends to 0 as x → ∞, but never reaches the axis");
        add("x^2+1", "--x0=2.5", 0, "f has no real root");
        add("1+sign(x)*abs(x)^(1/3)", "--x0=0 --method=newton", 0, "a vertical tangent at 0");
        add("x-ln(x)", "--x0=2 --safeguard", 0, "no real root");
        add("x-tan(x)", "--x0=pi", 1, "an inflection point");
        add("1/(x-1)", "--x0=0 --x1=3 --method=brent", 1, "from −∞ to ∞");
        add("(cos(x)-3.2)/(x+2.3)^3", "--x0=-3 --x1=-1.035 --method=illinois", 1, "from ∞ to −∞");
        add("x^2-4e18", "--x0=1 --x1=2 --method=secant", 0, "its slope is 4. Beside so large a value");
        add("x+sign(x)", "--x0=-5 --x1=4 --method=bisection", 1, "f is 0 at that one point");
        add("sin(x)^2/x", "--x0=0.5 --method=newton", 4, "a hole at 0: f tends to 0 there");
        add("exp(-x)/(1+exp(-x))-2", "--x0=8 --method=newton", 1,
            "f is really −1, but a part of the formula");
        add("exp((x-3)^5)-exp(x-1)", "--x0=4.5", 2, "N = −3 is negative");
        add("abs(x-1)+x/2-3", "--x0=1 --method=halley --max-steps=0", 0, "No steps were allowed");
    }

    void namesTheStepAndTheFault() {
        QFETCH(const QString, formula);
        QFETCH(const QString, options);
        QFETCH(const QString, words);
        const TracePointer trace = traceOf(formula.toStdString(), options.toStdString());
        const Cause cause = causeOf(*trace).value();
        VERIFY_CONTAINS(QString::fromStdString(plainText(cause.words)), words);
        QTEST(cause.step, "step");
        QVERIFY(CauseChecker(*trace, cause).isTrue());
    }

    void theCheckerRejectsFalseClaims() {
        const TracePointer trace = traceOf("x^3-2x+2", "--x0=0 --method=newton");
        for (int kind = 1; kind <= static_cast<int>(Cause::Claim::Overshoot); ++kind)
            VERIFY_THAT(!CauseChecker(*trace, {1, "", static_cast<Cause::Claim>(kind), -1.5, 1}).isTrue(),
                        std::to_string(kind));
    }

    /// ROOTLENS_RUNS and ROOTLENS_SEED make a longer or a different trial.
    void everyClaimAboutTheFunctionIsTrue() {
        RandomFormulas formulas(static_cast<unsigned>(effort("ROOTLENS_SEED", 5)));
        std::map<Cause::Claim, int> tally;
        int untrue = 0;
        int undecided = 0;
        const auto check = [&](const Problem& problem) {
            const auto solved = solve(problem);
            const auto* trace = std::get_if<TracePointer>(&solved);
            if (const auto cause = trace != nullptr ? causeOf(**trace) : std::nullopt) {
                ++tally[cause->claim];
                if (const CauseChecker checker(**trace, *cause); !checker.isTrue()) {
                    ++(checker.isUndecided ? undecided : untrue);
                    qInfo().noquote()
                        << asText(described(**trace) + " | " + plainText(cause->words)) << cause->place;
                }
            }
        };
        for (int i = 0; i < effort("ROOTLENS_RUNS", 3000); ++i)
            check(formulas.problemFor(formulas.next()));
        // Random starts never land exactly on a cusp, a corner or a hole.
        for (const char* shape : {"1+cbrt(x-%1)", "sqrt(abs(x-%1))-2", "abs(x-%1)-1",
                                  "3-2abs(x-%1)+sin(x-%1)^2", "sin(x-%1)/(x-%1)-0.5", "(x^2-(%1)^2)/(x-%1)"})
            for (const char* place : {"0", "1", "2.5", "(-3)"})
                for (const char* method : {"newton", "halley"})
                    check(problemOf(filled(shape, place), filled("--x0=%1 --method=%2", place, method)));
        check(problemOf("exp(-x)/(1+exp(-x))-2", "--x0=-800"));
        check(problemOf("(sin(x+3.6)-3.2)(x-2.2)/(x+3.9) exp(x)", "--x0=3.533 --method=modified-newton"));
        QCOMPARE(untrue, 0);
        QCOMPARE_LE(undecided, effort("ROOTLENS_RUNS", 3000) / 1000);
        for (int kind = 0; kind <= static_cast<int>(Cause::Claim::Overshoot); ++kind) {
            qInfo("claim %d: %d runs", kind, tally[static_cast<Cause::Claim>(kind)]);
            QCOMPARE_GT(tally[static_cast<Cause::Claim>(kind)], 0);
        }
    }

    void everyFailureHasOneAndNoSuccessDoes() {
        int failures = 0;
        for (const Method* method : methodCatalogue())
            for (const char* formula :
                 {"x^2+1", "tan x", "1/x", "sqrt(x)+1", "x e^(-x)", "cbrt(x)", "sign(x-1)+0.5", "(x-1)^2",
                  "e^x", "x^10-1", "ln x+3", "x ln x+1", "3+0x"})
                for (const char* options :
                     {"--x0=-2", "--x0=0", "--x0=0.5 --tolerance=0.01", "--x0=1.7 --max-steps=4",
                      "--x0=3 --stop=residual --tolerance=1e-3", "--x0=40"}) {
                    const auto solved =
                        solve(problemOf(formula, options).with(Field::Method, std::string(method->id)));
                    const auto* trace = std::get_if<TracePointer>(&solved);
                    if (trace == nullptr)
                        continue;
                    const auto cause = causeOf(**trace);
                    QCOMPARE(cause.has_value(), !(*trace)->succeeded());
                    failures += cause ? 1 : 0;
                    const QString words = QString::fromStdString(plainText(causeSentence(**trace)));

                    VERIFY_THAT(!cause || (cause->step <= (*trace)->stepCount() &&
                                           (cause->claim == Cause::Claim::NoRealRoot ||
                                            words.contains(QRegularExpression("\\d"))) &&
                                           !words.contains(QRegularExpression(
                                               "nan|undefined", QRegularExpression::CaseInsensitiveOption))),
                                described(**trace) + words.toStdString());
                }
        QCOMPARE_GT(failures, 300);
    }
};

ROOTLENS_SUITE(CausesTest);

} // namespace rootlens::testing

#include "test_causes.moc"

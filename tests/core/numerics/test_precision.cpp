#include "core/analysis/comparison.h"
#include "core/analysis/convergence.h"
#include "core/documents/homework/marking.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/tables/estimate_text.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/methods/catalogue.h"
#include "core/solving/problem/precise_run.h"
#include "core/solving/solver/prepare.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

#include <random>
#include <sstream>

namespace rootlens::testing {

class PrecisionTest : public QObject {
    Q_OBJECT

    static QJsonDocument jsonOf(const TracePointer& trace) {
        std::ostringstream out;
        writeRun(out, trace, {TableFormat::Json});
        return QJsonDocument::fromJson(QByteArray::fromStdString(out.str()));
    }

    static std::string valueOf(const std::string& formula, int digits,
                               Rounding rounding = Rounding::Nearest) {
        const PrecisionScope scope({digits, rounding});
        return evaluateConstant(formula).value_or(NAN).text(digits);
    }

    /// Whole numbers do by hand what BigFloat does through binary.
    static long long byHand(long long value, Rounding rounding) {
        long long unit = 1;
        while (std::abs(value) / unit >= 1000)
            unit *= 10;
        return (std::abs(value) + (rounding == Rounding::Nearest ? unit / 2 : 0)) / unit * unit *
               (value < 0 ? -1 : 1);
    }

private slots:
    void valuesAroundAPointDoNotDependOnTheOrderOfEvaluation_data() {
        QTest::addColumn<QString>("function");
        QTest::addColumn<QString>("spacing");
        for (const char* function : {"sin", "cos", "exp"})
            for (const char* spacing : {"0.1", "1/70", "1e-9/3", "1e-100/7", "1e-200*1e-200"})
                QTest::addRow("%s, %s", function, spacing) << function << spacing;
    }

    /// At many digits, a value is found from the one before it by an addition formula.
    void valuesAroundAPointDoNotDependOnTheOrderOfEvaluation() {
        QFETCH(QString, function);
        QFETCH(QString, spacing);
        std::vector<std::string> formulas;
        for (const char* side : {"0", "-1", "1", "-3", "0", "2", "-2", "6"})
            formulas.push_back(QString("%1(5/7+(%2)*(%3))").arg(function, side, spacing).toStdString());
        std::vector<std::string> inTurn;
        {
            const PrecisionScope scope({1000});
            std::ranges::transform(formulas, std::back_inserter(inTurn), [](const std::string& formula) {
                return evaluateConstant(formula).value().text(998);
            });
        }
        for (std::size_t i = 0; i < formulas.size(); ++i) {
            const PrecisionScope scope({1000});
            QCOMPARE(inTurn[i], evaluateConstant(formulas[i]).value().text(998));
        }
    }

    void knownValues_data() { addCases("precision.tsv"); }
    void knownValues() {
        QFETCH(const Case, row);
        const QJsonDocument result = jsonOf(traceOf(problemOf(row)));
        if (row["field"] == "root")
            QVERIFY2(result["root_digits"].toString().startsWith(row["expected"].chopped(2)),
                     qPrintable(result["root_digits"].toString()));
        else
            QCOMPARE((row["field"] == "start.y" ? result["start"]["y"]
                                                : result["steps"][result["steps"].toArray().size() - 1]["x"])
                         .toDouble(),
                     row["expected"].toDouble());
    }

    void eachOperationIsRoundedAsByHand() {
        std::mt19937 dice(1);
        const auto drawn = [&] {
            return (static_cast<long long>(dice() % 1999) - 999) * std::array{1, 10, 1000}.at(dice() % 3);
        };
        for (const Rounding rounding : {Rounding::Nearest, Rounding::Chop}) {
            const PrecisionScope scope({3, rounding});
            const auto thousandths = [](long long value) {
                return BigFloat::read(std::to_string(value) + "e-3").value_or(NAN);
            };
            for (int i = 0; i < 20'000; ++i) {
                const long long a = drawn();
                const long long b = drawn();
                QCOMPARE_EQ(thousandths(a) + thousandths(b), thousandths(byHand(a + b, rounding)));
                QCOMPARE_EQ(thousandths(a) * thousandths(b) * 1000, thousandths(byHand(a * b, rounding)));
                QVERIFY(b == 0 || std::abs(b) > 999 ||
                        thousandths(a) / thousandths(b) * 1e6 ==
                            thousandths(byHand(a * 1'000'000'000 / b, rounding)));
            }
        }
    }

    void typedDigitsAreExactAndFunctionsAreRoundedOnce() {
        QCOMPARE(valueOf("1.005", 3), "1.01");
        QCOMPARE(valueOf("-2.5+0", 2), "-2.5");
        QCOMPARE(valueOf("1-1e-90", 3, Rounding::Chop), "0.999");
        QCOMPARE(valueOf("0.1*3-0.3", 20), "0");
        QCOMPARE(valueOf("0.1", 40), "0.1" + std::string(39, '0'));
        QCOMPARE(valueOf("pi", 5, Rounding::Chop), "3.1415");
        QCOMPARE(valueOf("pi", 5), "3.1416");
        for (const char* three : {"log10(1000)", "27^(1/3)", "sqrt(9)", "floor(0.3/0.1)", "mod(0.7, 0.4)*10",
                                  "3!/2", "-cbrt(-27)"})
            QVERIFY2(valueOf(three, 4, Rounding::Chop) == "3.000", three);
        // From mpmath.
        QCOMPARE(valueOf("besselj(0, 2)", 30), "0.223890779141235668051827454650");
        QCOMPARE(valueOf("lambertw(1)", 30), "0.567143290409783872999968662210");
    }

    void everyFunctionAgreesWithItsDoubles() {
        const PrecisionScope scope({40});
        for (const Function& function : functionTable()) {
            int compared = 0;
            for (const double a : {-2.0, -0.75, -0.25, 0.5, 1.0, 2.0, 3.25}) {
                for (const double b : {-3.0, 0.375, 2.0}) {
                    const double expected = function({a, b, 3});
                    const auto found =
                        static_cast<double>(generic::Elementary<BigFloat>::apply(function, {a, b, 3}));
                    compared += std::isfinite(expected) ? 1 : 0;
                    VERIFY_THAT(std::isfinite(expected)
                                    ? std::abs(found - expected) <= 1e-13 * std::max(1.0, std::abs(expected))
                                    : !std::isfinite(found),
                                filled("%1(%2, %3) = %4, not %5", function.name, shortest(a), shortest(b),
                                       shortest(found), shortest(expected)));
                }
            }
            QVERIFY2(compared > 0, function.name.data());
        }
    }

    void everyMethodIsHonestAtEveryPrecision() {
        const PrecisionScope exact({400});
        const BigFloat root = sqrt(BigFloat(3));
        for (const Method* method : methodCatalogue()) {
            for (const int digits : {3, 5, 9, 16, 30, 31, 120}) {
                for (const std::string more :
                     {" --rounding=chop", " --tolerance=0.01 --stop=step", " --safeguard --fit=exact"}) {
                    const TracePointer trace =
                        traceOf(method->iteratesFormula ? "x-(x^2-3)/4" : "x^2-3",
                                filled("--x0=1.5 --x1=2 --x2=2.5 --method=%1 --precision=%2%3", method->id,
                                       digits, more));
                    const QJsonDocument result = jsonOf(trace);
                    const BigFloat error = abs(
                        BigFloat::read(result["root_digits"].toString().toStdString()).value_or(9) - root);
                    const BigFloat accuracy = result["accuracy"].toDouble();
                    VERIFY_THAT(trace->root() && error <= accuracy &&
                                    accuracy < std::max(2 * error, BigFloat::powerOfTen(1 - digits)),
                                described(*trace));
                    VERIFY_THAT(more.starts_with(" --tol") || error.logSize() < 2 - digits,
                                described(*trace));
                    for (int k = 0; k <= std::min(trace->stepCount(), 14); ++k)
                        for (const Stage& stage : explainStepInFull(*trace, k).beats)
                            VERIFY_THAT(join(stage.lines, "").find("undefined") == std::string::npos,
                                        described(*trace) + join(stage.lines, ""));
                }
            }
        }
    }

    void verdictsAreOfTheTrueFunction() {
        const auto check = [](const char* formula, const char* options, Verdict verdict,
                              const char* words = "") {
            const TracePointer trace = traceOf(formula, options);
            VERIFY_THAT(trace->outcome.verdict == verdict && jsonOf(trace).toJson().contains(words),
                        described(*trace));
        };
        check("(x-1)^2+(1.00000000000000001-1)", "--method=newton --x0=2 --precision=8", Verdict::Stalled);
        check("x^2-2x+1.00001", "--method=newton --x0=2 --precision=4", Verdict::Stalled);
        check("x^2-2x+1", "--method=newton --x0=2 --precision=50", Verdict::Root, "from getting any closer");
        check("tan x", "--method=bisection --x1=2 --precision=4", Verdict::Pole);
        check("floor(x)-0.5", "--method=bisection --x0=0 --x1=3 --precision=40", Verdict::Jump);
        check("x^3-2x+2", "--method=newton --x0=0 --precision=3", Verdict::Cycle);
        check("ln x", "--method=newton --x0=3 --precision=100", Verdict::Undefined);
        check("atan x", "--method=newton --x0=3 --precision=100", Verdict::Diverged);
        check("cbrt(x-2)", "--method=brent --x0=0 --x1=3 --precision=40", Verdict::Root);
        check("x^10-1", "--method=false-position --x0=0 --x1=1.9 --precision=2", Verdict::Stalled,
              "2 digits are too few for this problem");
        check("(x-2)^3(x+2)^4", "--x0=-3 --power-limit=none --precision=300", Verdict::Root);
        check("x-a", "--set a=1/3 --precision=50 --method=secant", Verdict::Root,
              "0.3333333333333333333333333333333333333333333333");
    }

    void ordersShowAtAThousandDigits() {
        for (const auto& [method, order] :
             {std::pair{"three-point", 2.0}, {"secant", 1.618}, {"halley", 3.0}}) {
            const TracePointer trace = traceOf("cos x - x", filled("--precision=1000 --method=%1", method));
            QVERIFY2(std::abs(observedOrder(*trace).value_or(0) - order) < 0.01, method);
            const int deep = trace->stepCount() - 2;
            const std::string folded = foldedEstimate(*trace, deep);
            QCOMPARE_LT(logErrorAt(*trace, deep), -100);
            QCOMPARE_LT(decodeUtf8(folded).size(), 25);
            QCOMPARE_EQ(correctPart(*trace, deep, folded).size(), folded.size() - 8);
        }
        QCOMPARE(traceOf("x^2-2", "--precision=1000 --method=newton --tolerance=1e-350")->stepCount(), 10);
    }

    void fewDigitsAreWorkedAndMarked() {
        const TracePointer trace = traceOf("x^2-7", "--method=newton --x0=3 --precision=3 --rounding=chop");
        VERIFY_CONTAINS(join(workedLinesOf(*trace, 1, false), ""),
                        "2/6=0.33333\\ldots \\to 0.333\\quad 3-0.333=2.667\\to 2.66");
        QVERIFY(mark(trace, {readAnswer("2.66")}).allRight());
        VERIFY_CONTAINS(mark(trace, {readAnswer("2.67")}).answers[0].mistake, "uses chopping");
        const TracePointer many = traceOf("x^2-7", "--method=newton --x0=3 --precision=50");
        QVERIFY(mark(many, {readAnswer("2.6666666666666666666666667")}).allRight());
        QVERIFY(!mark(many, {readAnswer("2.6666666666666666666666167")}).allRight());
        const auto both = compare(trace, {"newton:precision=double"});
        QCOMPARE_EQ(both.size(), 2);
        QCOMPARE_EQ(both[0].title, "Newton, chopped to 3 digits");
        QVERIFY(!both[1].trace->precise);
    }

    void precisionsPastTheLimitAreRefused() {
        for (const char* options :
             {"--precision=1", "--precision=10001", "--precision=2.5", "--precision=1e999999999",
              "--precision=50 --tolerance=1e-999999999", "--tolerance=1e-999"})
            QVERIFY2(std::holds_alternative<InputError>(prepare(problemOf("x-2", options))), options);
    }
};

ROOTLENS_SUITE(PrecisionTest);

} // namespace rootlens::testing

#include "test_precision.moc"

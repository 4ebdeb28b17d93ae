#include "core/documents/homework/marking.h"
#include "core/presentation/words/mistakes.h"
#include "core/solving/methods/catalogue.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QTest>

namespace rootlens::testing {

class MarkingTest : public QObject {
    Q_OBJECT

    static Marking marked(const std::string& formula, const std::string& options,
                          const std::string& answers) {
        return mark(traceOf(formula, options), std::get<std::vector<Answer>>(readAnswers(answers)));
    }

    /// R for right, F for following through, W for wrong, and - for no answer.
    static QString lettersOf(const Marking& marking) {
        QString letters;
        for (const MarkedAnswer& row : marking.answers)
            letters += row.right ? 'R' : (row.follows ? 'F' : (row.given.isBlank() ? '-' : 'W'));
        return letters;
    }

    static TracePointer runOf(const Method& method) {
        const std::string own = method.withStarts != nullptr ? " --iteration=x-1.1f/f'" : "";
        return traceOf(method.iteratesFormula ? "(x+10)^(1/3)-x/3" : "x^3+4x^2-10",
                       "--x0=0.6 --x1=2.3 --x2=3 --iterations=3 --method=" + std::string(method.id) + own);
    }

private slots:
    void columnsAreReadAsTheyArePasted() {
        for (const char* typed :
             {"3.5; 2.607; 2.454", "3,5;2,607;2,454;", "3.5, 2.607, 2.454", "3.5,2.607,2.454",
              "3,5 2,607 2,454", "3.5\r\n2.607\r\n2.454\r\n", "3.5\r2.607\r2.454",
              "x₁ = 7/2\nx₂ ≈ 2.607…\nx₃ = 2.454", "n\tx\n0\t1\n1\t3.5\n2\t2.607\n3\t2.454",
              "1; 3.5; 2.607; 2.454", "35e-1; 0.2607×10^1; 2454E-3", "x0=1, x1=3.5, x2=2.607, x3=2.454"})
            QVERIFY2(lettersOf(marked("x^2-6", "--method=newton", typed)) == "RRR", typed);
        QCOMPARE(lettersOf(marked("x^2-6", "--method=newton", "3.5; ; 2.454")), "R-R");
        QCOMPARE(lettersOf(marked("x^2-6", "--method=newton", "x3 = 2.454")), "--R");
        for (const QString& typed :
             {QString(), QString(";;"), QString("3.5; two"), QString("1;").repeated(201)})
            QVERIFY(std::holds_alternative<std::string>(readAnswers(typed.toStdString())));
    }

    void numbersAreReadAsMoodleAndSpreadsheetsWriteThem() {
        for (const auto& [typed, value] : {std::pair{"'-3.5", -3.5},
                                           {"1,300.00", 1300},
                                           {"'-1,300.00", -1300},
                                           {"1.300,25", 1300.25},
                                           {"1 300.5", 1300.5},
                                           {"1,300,000", 1.3e6},
                                           {"1,300", 1.3}})
            QCOMPARE(readAnswer(typed).value, value);
        QCOMPARE(readAnswer("1,300.00").digits, 6);
        for (const char* typed :
             {"1,300.00; 1,034.62", "1,300.00, 1,034.62", "1,300.00\n1,034.62", "1300.00,1034.62"})
            QVERIFY2(lettersOf(marked("x^2-1e6", "--method=newton --x0=469.33761370819246", typed)) == "RR",
                     typed);
    }

    void anAnswerIsRightToTheDigitsTypedAndToThreeAtLeast() {
        const auto second = [](const char* typed) {
            return lettersOf(marked("x^2-6", "--method=newton", std::string("3.5;") + typed)).back();
        };
        for (const char* typed : {"2.61", "2.60", "2.607", "2.607143", "2.607142", "73/28"})
            QVERIFY2(second(typed) == 'R', typed);
        for (const char* typed : {"2.6", "3", "2.64", "2.612", "2.607190", "13/5"})
            QVERIFY2(second(typed) == 'W', typed);
    }

    void theFirstMistakeIsNamedAndLaterRowsGetCredit() {
        const auto check = [](const char* formula, const char* options, const char* answers,
                              const char* letters, const char* words) {
            const Marking marking = marked(formula, options, answers);
            QCOMPARE(lettersOf(marking), letters);
            VERIFY_THAT(marking.firstMistake()->mistake.find(words) != std::string::npos,
                        marking.firstMistake()->remark);
            QVERIFY(!marking.rightArithmetic().empty());
        };
        check("x^2-6", "--method=newton", "-1.5; -2.75; -2.466", "WFF", "wrong direction");
        check("x^2-6", "--method=newton", "3.5; 0.375", "RW", "slope");
        check("sin x - x/2", "--method=newton --x0=2", "3.9325", "W", "degrees");
        check("ln x + x - 3", "--method=newton --x0=2", "2.466; 2.204", "WF", "base-10");
        check("cos x", "--method=fixed-point", "0.9998; 0.5405", "WF", "degrees");
        check("x^3+4x^2-10", "--method=bisection --x0=1 --x1=2", "1.5; 1.75; 1.875", "RWF", "wrong half");
        check("x^2-2", "--method=secant --x0=1 --x1=2", "1.333; 1.429", "RW", "older point");
        VERIFY_CONTAINS(marked("x^2-6", "--method=newton", "3.3; 2.559").answers[1].remark,
                        "follows correctly from your $x_{1}$");
    }

    void roundingAlongTheWayIsNoMistake() {
        // x₁ = 1.416666… is written as 1.42, and the next step is worked from that.
        const Marking marking = marked("x^2-2", "--method=newton --x0=1.5", "1.42; 1.414225");
        QCOMPARE(lettersOf(marking), "RF");
        QVERIFY(marking.answers[1].isRounding);
        QVERIFY(marking.firstMistake() == nullptr);
        // Here f = -0.4597 and f′ = -1.841 are rounded.
        QCOMPARE(marked("cos x - x", "--method=newton", "0.7503").firstMistake(), nullptr);
        // Burden and Faires print this, from a calculator of ten digits.
        QCOMPARE(marked("cos x - x", "--method=newton --x0=pi/4", "0.7395361337").firstMistake(), nullptr);
        QCOMPARE(marked("cos x - x", "--method=newton --x0=pi/4", "0.73953").answers[0].mistake, "");
    }

    void anIllConditionedStepAllowsForMoreRounding() {
        const Marking marking = marked("x^2-6", "--method=modified-secant --x0=1", "3.500; 2.611; 2.455");
        QCOMPARE(marking.firstMistake(), nullptr);
        QVERIFY(marking.answers[0].isRounding);
        // Newton's step has no cancellation, so an error of the same size is a mistake there.
        QCOMPARE(lettersOf(marked("x^2-6", "--method=newton --x0=1", "3.512")), "W");
    }

    void copyingTheRootEarnsNoFollowThrough() {
        for (const char* root : {"2.44949", "-2.44949"}) {
            const Marking marking =
                marked("x^2-6", "--method=newton --x0=20", filled("%1; %1; %1; %1", root));
            QCOMPARE(lettersOf(marking), "WWWW");
            VERIFY_CONTAINS(marking.answers[3].remark, "the root itself");
            VERIFY_CONTAINS(join(marking.notes, " "), "earns no credit");
        }
        QCOMPARE(lettersOf(marked("x^2-6", "--method=newton", "3.5; 2.449; 2.449; 2.449")), "RWWR");
        QVERIFY(marked("x^3-x-4", "--method=newton --x0=2.5", "2.0; 1.8; 1.8").notes.empty());
        // A student who reaches the root by honest steps after a mistake keeps the credit.
        QCOMPARE(lettersOf(marked("x^2-6", "--method=newton --x0=20", "2.5; 2.45; 2.44949; 2.44949")),
                 "WFFF");
    }

    void tooFewDigitsGetARemarkOrCountAsWrong() {
        const auto markedTo = [](const char* answers, bool isRequired) {
            return mark(traceOf("x^2-6", "--method=newton --x0=4"),
                        std::get<std::vector<Answer>>(readAnswers(answers)), {6, isRequired});
        };
        const Marking lenient = markedTo("2.75; 2.47; 2.45; 2.45", false);
        QCOMPARE(lettersOf(lenient), "RRRR");
        QCOMPARE(lenient.answers[0].remark, "Correct."); // The estimate is exactly 2.75.
        VERIFY_CONTAINS(lenient.answers[1].remark, "6 significant digits were asked for");
        QCOMPARE(lettersOf(markedTo("2.75; 2.47; 2.45; 2.45", true)), "RWWW");
        QCOMPARE(lettersOf(markedTo("2.75; 2.46591; 2.44954; 2.44949", true)), "RRRR");
        QCOMPARE(lettersOf(markedTo("2.75; 2.46591; 2.45; 2.45", true)), "RRWW");
    }

    void aTieIsRoundedAwayFromZero() {
        QCOMPARE(significant(1.328125, 6), "1.32813");
        QCOMPARE(significant(-0.125, 2), "-0.13");
        QCOMPARE(significant(1.15, 2), "1.2");
        QCOMPARE(significant(1.3281249999, 6), "1.32812");
    }

    void answersMayRunPastTheRule() {
        const Marking marking = marked("x^2-6", "--method=newton --tolerance=1 --stop=step",
                                       "3.5; 2.607; 2.454; 2.449; 2.449; 2.449; 2.449; 2.449; 2.449");
        QCOMPARE(lettersOf(marking), "RRRRRRRRR");
        QCOMPARE(marking.notes.size(), 1U);
        QCOMPARE(lettersOf(marked("ln x", "--method=newton --x0=3", "-0.2958; 1")), "RW");
    }

    void everyMethodHasMistakesOfItsOwnAndIsFollowedThrough() {
        for (const Method* method : methodCatalogue()) {
            const TracePointer trace = runOf(*method);
            const auto answersWith = [&](int last, double value) {
                std::vector<Answer> answers;
                for (int k = 1; k <= last; ++k)
                    answers.push_back(readAnswer(scientific(k == last ? value : trace->at(k).x, 8)));
                return answers;
            };
            QVERIFY2(mark(trace, answersWith(3, trace->at(3).x)).allRight(), method->id.data());
            int named = 0;
            for (int k = 1; k <= 3; ++k)
                for (const Mistake& mistake : trace->task.method->slips(*trace, k))
                    named +=
                        std::isfinite(mistake.value) &&
                                !mark(trace, answersWith(k, mistake.value)).answers.back().mistake.empty()
                            ? 1
                            : 0;
            QVERIFY2(named > 0, method->id.data());
            std::vector<Answer> astray = answersWith(1, trace->at(1).x + 0.0123);
            astray.push_back(readAnswer("9"));
            astray.back() = readAnswer(scientific(mark(trace, astray).answers[1].fromEarlier.value_or(0), 8));
            const Marking followed = mark(trace, astray);
            QVERIFY2(followed.answers[0].isMistake() && followed.answers[1].follows, method->id.data());
        }
    }
};

ROOTLENS_SUITE(MarkingTest);

} // namespace rootlens::testing

#include "test_marking.moc"

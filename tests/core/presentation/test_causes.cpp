#include "core/presentation/words/cause.h"
#include "core/solving/methods/catalogue.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace rootlens::testing {

class CausesTest : public QObject {
    Q_OBJECT

private slots:
    void namesTheStepAndTheFault_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("options");
        QTest::addColumn<int>("step");
        QTest::addColumn<QString>("words");
        const auto add = [](const char* formula, const char* options, int step, const char* words) {
            QTest::addRow("%s %s", formula, options) << formula << options << step << words;
        };
        add("(x-1)^2", "--x0=1.7", 2, "δ = 0.5 is large beside the distance");
        add("sqrt(x)-3", "--x0=1", 1, "below 0, so b = −2.99");
        add("atan x", "--x0=1.5 --method=newton", 1, "slope of 0.308");
        add("ln x", "--x0=3 --method=newton", 1, "−0.29584, where f(x) has no finite value");
        add("x^3-2x+2", "--x0=0 --method=newton", 2, "turning back 1 short of zero");
        add("x e^(-x)", "--x0=2 --method=newton", 1, "downhill");
        add("x^2-4", "--x0=0 --method=newton", 0, "level");
        add("tan x", "--x0=1 --x1=2 --method=bisection", 1, "only if f(x) is continuous");
        add("x^10-x-2.2", "--x0=-1.25 --method=steffensen", 1, "the true slope is −75.5");
        add("x^2-2", "--x0=2.5 --method=fixed-point", 1, "|g′| = 5 at 2.5");
        add("x^2-2", "--x0=1 --x1=2 --method=bisection --max-steps=3", 3, "the limit came before");
        add("x^10-1", "--x0=0 --method=secant", 1, "overshot");
        add("sign(x-1)+0.5", "--x0=0 --x1=3 --method=bisection --max-steps=4", 1, "leaps from −0.5 to 1.5");
        add("ln x", "--x0=-1", 0, "not a finite number");
    }

    void namesTheStepAndTheFault() {
        QFETCH(const QString, formula);
        QFETCH(const QString, options);
        QFETCH(const QString, words);
        const Cause cause = causeOf(*traceOf(formula.toStdString(), options.toStdString())).value();
        VERIFY_THAT(plainText(cause.words).find(words.toStdString()) != std::string::npos,
                    plainText(cause.words));
        QTEST(cause.step, "step");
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
                                           words.section(':', 1).contains(QRegularExpression("\\d")) &&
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

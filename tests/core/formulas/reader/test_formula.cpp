#include "core/formulas/printer.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <clocale>

namespace rootlens::testing {

class FormulaTest : public QObject {
    Q_OBJECT

    static std::string repeated(const std::string& piece, int count) {
        return join(std::vector(static_cast<std::size_t>(count), piece), "");
    }
    static std::string refusalOf(const std::string& text) {
        const auto read = readFormula(text);
        return std::holds_alternative<FormulaError>(read) ? std::get<FormulaError>(read).message : "";
    }
    static double valueOf(const std::string& text, double x) {
        return Evaluator(CompiledExpression(std::get<Formula>(readFormula(text)).tree, {}))(x);
    }

private slots:
    void values_data() {
        QTest::addColumn<QJsonObject>("row");
        QTest::addColumn<double>("tolerance");
        // The dialects include sums that cancel.
        for (const auto& [file, tolerance] :
             {std::pair{"formulas.jsonl", 2e-15}, std::pair{"dialects.jsonl", 1e-13}})
            for (const QByteArray& line : contentsOf(dataPath(file)).trimmed().split('\n'))
                QTest::newRow(line) << QJsonDocument::fromJson(line).object() << tolerance;
    }
    void values() {
        QFETCH(const QJsonObject, row);
        QFETCH(const double, tolerance);
        const std::string typed = row["typed"].toString().toStdString();
        VERIFY_THAT(refusalOf(typed).empty() == (row["expected"] != "error"), refusalOf(typed));
        if (row["expected"] == "error")
            return;
        const double value = valueOf(typed, row["x"].toDouble());
        if (row["expected"] == "undefined")
            QVERIFY(std::isnan(value));
        else
            QVERIFY2(isClose(value, row["expected"].toDouble(), tolerance),
                     QByteArray::number(value, 'g', 17));
        if (row["note"].toString().contains("with a note"))
            QCOMPARE(std::get<Formula>(readFormula(typed)).notes.size(), 1U);
    }

    void spellings_data() { addCases("spellings.tsv"); }
    void spellings() {
        QFETCH(const Case, row);
        const std::string typed = row["formula"].toStdString();
        QCOMPARE(refusalOf(typed).c_str(), "");
        QCOMPARE(canonicalText(std::get<Formula>(readFormula(typed)).tree).c_str(),
                 row["read"].toUtf8().constData());
    }

    void refusals_data() { addCases("refusals.tsv"); }
    void refusals() {
        QFETCH(const Case, row);
        const auto read = readFormula(row["formula"].toStdString());
        QVERIFY(std::holds_alternative<FormulaError>(read));
        const auto& error = std::get<FormulaError>(read);
        const std::u32string marked =
            row["formula"].toStdU32String().substr(error.span.begin, error.span.end - error.span.begin);
        QCOMPARE(QString::fromStdU32String(marked), row["marked"]);
        VERIFY_THAT(QString::fromStdString(error.message).contains(row["says"]), error.message);
    }

    void iterationsAreReadAsBooksWriteThem() {
        for (const char* text : {"x_{n+1} = a cos(x_n)", "x_(k+1) = a cos x_k", "x = a cos x"}) {
            const auto formula = std::get<Formula>(readFormula(text, {.iteration = true}));
            QCOMPARE(canonicalText(formula.tree), "a*cos(" + formula.variable + ")");
            QCOMPARE(formula.parameters, std::vector<std::string>{"a"});
        }
    }

    void onlyAmbiguityGetsANote() {
        for (const char* plain :
             {"x^3+4x^2-10", "ln(x)", "x^2sin(x)", "10xe^-x^2-1", "sin 2x", "1/(2x)", "sin x cos x"})
            QVERIFY2(std::get<Formula>(readFormula(plain)).notes.empty(), plain);
        for (const char* unclear : {"sin x/2", "√2x", "x^1/2", "2^3x", "=-x^2", "1/2(x+1)", "sin x e^x"})
            QVERIFY2(!std::get<Formula>(readFormula(unclear)).notes.empty(), unclear);
    }

    void limits() {
        QCOMPARE(valueOf(repeated("(", 200) + "x" + repeated(")", 200), 3), 3.0);
        QCOMPARE(valueOf(repeated("abs(", 200) + "x" + repeated(")", 200), -3), 3.0);
        QCOMPARE(valueOf(repeated("x^(", 200) + "x" + repeated(")", 200), 1), 1.0);
        QCOMPARE(valueOf(repeated("x+", 1999) + "x ", 1), 2000.0);
        QCOMPARE(valueOf(repeated("-", 3999) + "x", 1), -1.0);
        VERIFY_CONTAINS(refusalOf(repeated("x+", 2000) + "x"), "4,000");
        for (const char* level : {"(", "sin ", "x^", "√", "|(", "x?x:", "\\frac{", "(x)^"})
            QVERIFY2(refusalOf(repeated(level, 202) + "x").find("200") != std::string::npos, level);
        VERIFY_CONTAINS(refusalOf(repeated("(0<", 30) + "x" + repeated("<1)", 30) + "*x"), "limit");
    }

    void undefinedIsNeverHidden() {
        for (const char* text : {"ln(x)^0", "1^ln(x)", "sign(ln x)", "max(ln x, 1)", "min(1, ln x)",
                                 "ln x < 0 ? 1 : 2", "0*ln x"})
            QVERIFY2(std::isnan(valueOf(text, -1)), text);
        QCOMPARE(valueOf("x > 0 and ln x < 1 ? ln x : 7", -1), 7.0);
    }

    void aPlainDecimalIsReadAsItIsInAFormula() {
        for (const std::string text : {"2.501", "-0.001", ".5", "-.5", "007", "1.000", "12.", "0", "-0",
                                       "0.1000000000000000055511", "123456789012345678901234567890"})
            QCOMPARE(shortest(std::get<double>(readNumber(text))),
                     shortest(std::get<double>(readNumber("(" + text + ")"))));
    }

    void numbersIgnoreTheLocale() {
        QVERIFY2(std::setlocale(LC_ALL, "de_DE.UTF-8") || std::setlocale(LC_ALL, "German_Germany"),
                 "Run this through ctest, which supplies the locale.");
        for (const char* text : {"1.5", "1,5", "3/2", "１．５", "15e-1", " +1,50 "})
            QCOMPARE(std::get<double>(readNumber(text)), 1.5);
        std::setlocale(LC_ALL, "C");
        for (const char* text : {"", "x", "1/0", "1,500", "2=1", "nan", "inf"})
            QVERIFY2(std::holds_alternative<FormulaError>(readNumber(text)), text);
    }

    void everyStageOfTypingIsSafe() {
        int refused = 0;
        for (const Case& row : casesIn("spellings.tsv") + casesIn("refusals.tsv")) {
            const std::string text = row["formula"].toStdString();
            for (std::size_t length = 0; length <= text.size(); ++length) {
                const auto result = solve(problemOf(text.substr(0, length)));
                if (const auto* error = std::get_if<InputError>(&result)) {
                    ++refused;
                    VERIFY_THAT(!error->message.empty() && error->span.end <= length, text.substr(0, length));
                }
            }
        }
        QCOMPARE_GT(refused, 500);
    }
};

ROOTLENS_SUITE(FormulaTest);

} // namespace rootlens::testing

#include "test_formula.moc"

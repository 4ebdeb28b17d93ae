#include "core/analysis/convergence.h"
#include "core/compat/numbers.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/words/prediction.h"
#include "core/solving/explanations/step_writer.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <numbers>
#include <sstream>

namespace rootlens::testing {

class TextTest : public QObject {
    Q_OBJECT

    static std::string written(const std::vector<Cell>& row, TableFormat format) {
        Table table{std::vector<TableColumn>(row.size(), {"c", "c", TableColumn::Style::Position}), 1,
                    [&](std::size_t, std::size_t column) { return row[column]; }};
        std::ostringstream out;
        writeTable(out, table, format, 4);
        return out.str();
    }

    static bool holds(const std::string& text, std::string_view part) {
        return text.find(part) != std::string::npos;
    }

private slots:
    void markupReadsAsPlainText() {
        QCOMPARE(plainText("$x_1=" + tex(2e-9) + "$"), "x₁ = 2×10⁻⁹");
        QCOMPARE(plainText("from $5 to $6"), "from $5 to $6");
    }

    void wordsNeverActAsMarkup() {
        const std::string hostile =
            R"(<img src=x onerror=a()> \input{secret} $\input{secret}\text{</math><script>}$ 100% & #1)";
        VERIFY_THAT(!holds(htmlText(hostile), "<img") && !holds(htmlText(hostile), "<script"),
                    htmlText(hostile));
        VERIFY_THAT(!holds(latexText(hostile), "\\input") && holds(latexText(hostile), R"(100\% \& \#1)"),
                    latexText(hostile));
    }

    void cellsStayTextAndNumbersStayNumbers() {
        const std::vector<Cell> row{std::string("=cmd|x"), std::string("-x^2, y"), -0.1 - 0.2};
        QCOMPARE(written(row, TableFormat::Csv), "c,c,c\n'=cmd|x,\"'-x^2, y\",-0.30000000000000004\n");
        VERIFY_THAT(holds(written(row, TableFormat::Markdown), "=cmd\\|x"),
                    written(row, TableFormat::Markdown));
        VERIFY_THAT(holds(written(row, TableFormat::Latex), "\\toprule") &&
                        !holds(written(row, TableFormat::Latex), "x^2"),
                    written(row, TableFormat::Latex));
    }

    void onlyDigitsThatAreRightAreMarked() {
        const TracePointer trace = traceOf("x^3+4x^2-10", "--x0=2.5");
        const auto marked = [](const Run& run, const std::string& text) {
            return text.substr(0, correctCharacters(run, std::stod(text), text));
        };
        QCOMPARE(marked(*trace, "0.967085088067026"), "");
        QCOMPARE(marked(*trace, "1.365153773584958"), "1.365");
        QCOMPARE(marked(*trace, "1.365230008668554"), "1.3652300");
        QCOMPARE(marked(*traceOf("x^2-4", "--x0=1"), "1.999990000000000"), "1.9999");
        const TracePointer toZero = traceOf("atan(x)", "--x0=3");
        const Table table = runTable(toZero); // Step 5 is at 8.3e-5.
        QCOMPARE(marked(*toZero, cellText(table.cell(4, 1), table.columns[1].style)), "0.000");
        const TracePointer blurred = traceOf("x^3-3x^2+3x-1", "--x0=2 --method=newton");
        QCOMPARE_LE(marked(*blurred, cellText(blurred->latest().x, TableColumn::Style::Position)).size(), 7);
    }

    void roundingInventsNoDigitAndHidesNoError() {
        QT_WARNING_PUSH
        QT_WARNING_DISABLE_DEPRECATED
        QCOMPARE(roundedToAccuracy(-2.0000000000000053, 6.3e-15), "-2");
        QCOMPARE(roundedToAccuracy(1.2349, 0.0011), "1.23");
        QT_WARNING_POP
        const Explanation first =
            explainStep(*traceOf("(x-1)^2", "--x0=0.3 --delta=0.005 --safeguard=on"), 1);
        VERIFY_THAT(holds(first.beats.back().lines.front(), "1.00001786"), first.beats.back().lines.front());
    }

    void anErrorOfOneGivesNoOrder() { QVERIFY(!orderAt(*traceOf("(x-1)^3", "--x0=2 --method=newton"), 1)); }

    void aTypedPredictionIsJudgedToItsDigits() {
        const TracePointer trace = traceOf("cos(x)-x", "--x0=0.2");
        for (const auto& [typed, words] : {std::pair{0.739085133, "Correct to 9 digits"},
                                           {0.7391, "Correct to 4 digits"},
                                           {0.73912, "Not quite"}})
            VERIFY_CONTAINS(assessGuess(*trace, 5, typed, GuessKind::Typed), words);
    }

    void slipsAreNamed() {
        const TracePointer cubic = traceOf("x^3+4x^2-10", "--x0=2.5 --delta=0.5");
        const double move = cubic->at(1).x - 2.5;
        const auto typed = [](const TracePointer& trace, double guess) {
            return plainText(assessGuess(*trace, 1, guess, GuessKind::Typed));
        };
        VERIFY_THAT(holds(typed(cubic, 2.5 - move), "sign"), typed(cubic, 2.5 - move));
        VERIFY_THAT(holds(typed(cubic, 1.677), "N was left out"), typed(cubic, 1.677));
        VERIFY_THAT(!holds(typed(cubic, 0.9671), "sign") && !holds(typed(cubic, 0.9671), "left out"),
                    typed(cubic, 0.9671));
        const double degree = std::numbers::pi / 180;
        const std::string inDegrees = typed(traceOf("cos x - x", "--x0=1 --method=newton"),
                                            1 - (std::cos(degree) - 1) / (-std::sin(degree) - 1));
        VERIFY_THAT(holds(inDegrees, "degrees"), inDegrees);
    }
};

ROOTLENS_SUITE(TextTest);

} // namespace rootlens::testing

#include "test_text.moc"

#include "core/documents/homework/class_marks.h"
#include "core/documents/homework/homework_reports.h"
#include "core/documents/homework/sheet.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTemporaryDir>

#include <sstream>

namespace rootlens::testing {

class ClassFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    /// Variants 1, 2 and 3 have a = 8, 29 and 39.
    static Page week() {
        Page page{.problem = problemOf("x^2-a", "--method=newton --x0=4 --iterations=3 --set a=42")};
        page.vary = "a=3..60";
        page.seed = 7;
        return page;
    }

    /// A file of three students who are all right. In `row`, V stands for the variant, N for the row's number
    /// and A for the answers.
    static QByteArray fileOf(const QByteArray& headings, const QByteArray& row,
                             const QByteArray& ending = "") {
        QByteArray file = headings + '\n';
        int number = 0;
        for (const auto& [variant, answers] : {std::pair{"2", "5.625,5.39028,5.38517"},
                                               {"3", "6.875,6.27386,6.24506"},
                                               {"1", "3,2.83333,2.82843"}})
            file += QByteArray(row)
                        .replace('V', variant)
                        .replace('N', QByteArray::number(++number))
                        .replace('A', answers) +
                    '\n';
        return file + ending;
    }

    ClassMarks marked(const QByteArray& bytes, const ClassOptions& options = {}, const Page& page = week()) {
        writeWhole(folder.filePath("class.csv"), bytes);
        return previewClassIn(folder.filePath("class.csv"), page, options);
    }

    static std::string scoresOf(const ClassMarks& marks) {
        const auto column = static_cast<std::size_t>(
            std::ranges::find(marks.table.columns, "score", &TableColumn::key) - marks.table.columns.begin());
        std::string scores;
        for (std::size_t row = 0; row < marks.table.rowCount; ++row)
            scores += marks.table.text(row, column, 6);
        return scores;
    }

    static QString quizOf(const Page& page) {
        std::ostringstream out;
        writeMoodleQuiz(out, Assignment(Lesson::of(page), 1));
        return asText(out.str());
    }

private slots:
    void theColumnsAreFoundAndNamed_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("note");
        QTest::newRow("a group before the variant")
            << fileOf("Name,Group,Your variant number,x1,x2,x3", "s,4,V,A") << "from “Your variant number”.";
        QTest::newRow("questions as headings")
            << fileOf("Name,Which variant is yours?,From x0 what is x1?,What is x2?,What is x3?", "s,V,A")
            << "“What is x2?”, “What is x3?”, in";
        QTest::newRow("another number after the answers")
            << fileOf("Name,Variant,x1 (6 s.f.),x2 (6 s.f.),x3 (6 s.f.),Hours", "s,V,A,2", "Total,,,,,6")
            << "“Total” is not a student";
        QTest::newRow("values of f beside the answers")
            << fileOf("Name,Variant,x1,x2,x3,f(x3),Error in x3", "s,V,A,0.001,0.1") << "“x2”, “x3”, in";
        QTest::newRow("a quiz") << fileOf("Name,Grade/10.00,Response 1,Response 2,Response 3,Response 4",
                                          "s,10.00,V,A", "Overall average,10.00")
                                << "“Response 1”, because the answers agree";
        QTest::newRow("a row number and an unknown heading")
            << fileOf("Nr,Zettel,x1,x2,x3", "N,V,A") << "“Zettel”, because the answers agree";
        QTest::newRow("the start as a column")
            << fileOf("Variant,x0,x1,x2,x3", "V,4,A") << "from “x1”, “x2”, “x3”, in";
        QTest::newRow("no headings") << fileOf("", "s,V,A") << "column 3, column 4, column 5";
        QTest::newRow("a row of units")
            << fileOf("Name,Variant,x1,x2,x3\n,,m,m,m", "s,V,A") << "“m” is not a student";
        QTest::newRow("a Markdown fence")
            << fileOf("```csv\nName,Variant,x1,x2,x3", "s,V,A", "```") << "from “Variant”.";
    }

    void theColumnsAreFoundAndNamed() {
        QFETCH(const QByteArray, file);
        QFETCH(const QString, note);
        const ClassMarks marks = marked(file);
        QCOMPARE(marks.finding.doubt, "");
        QCOMPARE(scoresOf(marks), "333");
        VERIFY_CONTAINS(join(marks.notes, " "), note);
        QVERIFY(marks.allRight && marks.warnings.empty());
    }

    void doubtfulColumnsAreRefusedUntilTheyAreChosen_data() {
        QTest::addColumn<QByteArray>("file");
        QTest::addColumn<QString>("doubt");
        QTest::addColumn<QString>("variant");
        QTest::addColumn<QString>("answers");
        QTest::newRow("unknown answer headings")
            << fileOf("Name,Variant,Erste,Zweite,Dritte,Stunden", "s,V,A,2")
            << "“Erste”, “Zweite”, “Dritte”, “Stunden”"
            << ""
            << "Erste, zweite,5";
        QTest::newRow("a quiz with another question")
            << fileOf("Variant,Response 1,Response 2,Response 3,Response 4", "V,7,A")
            << "which columns hold the answers"
            << "1"
            << "3-5";
        QTest::newRow("only the start is named")
            << fileOf("Variant,x0,Erste,Zweite,Dritte", "V,4,A") << "are “Erste”, “Zweite”, “Dritte”"
            << ""
            << "3-5";
        QTest::newRow("a gap in the steps") << fileOf("Variant,x1,second,x3", "V,A") << "“x1”, “x3”"
                                            << ""
                                            << "x1,second,x3";
        QTest::newRow("no evidence for the variant")
            << fileOf("Group,Zettel,x1,x2,x3,A,B,C", "4,V,1.5,1.5,1.5,A") << "“Group”, “Zettel”"
            << "Zettel"
            << "6-8";
    }

    void doubtfulColumnsAreRefusedUntilTheyAreChosen() {
        QFETCH(const QByteArray, file);
        QFETCH(const QString, doubt);
        QFETCH(const QString, variant);
        QFETCH(const QString, answers);
        VERIFY_CONTAINS(marked(file).finding.doubt, doubt);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, markClass(week(), readSpreadsheet(file.toStdString())));
        QCOMPARE(scoresOf(marked(file, {variant.toStdString(), answers.toStdString()})), "333");
    }

    void aGroupIsNeverTakenForAMissingVariant() {
        for (const char* row : {"s,2,A", "s,N,A"})
            VERIFY_CONTAINS(marked(fileOf("Name,Group,x1,x2,x3", row)).finding.doubt,
                            "The candidates are “Group”");
    }

    void anAssumedEncodingIsNamed() {
        const QByteArray file = fileOf("Town,variant,x1,x2,x3", "\xA3\xF3"
                                                                "d\x9F,V,A");
        VERIFY_CONTAINS(join(marked(file).warnings, " "), "windows-1252 was assumed");
        const ClassMarks polish = marked(file, {.encoding = "windows-1250"});
        VERIFY_CONTAINS(marksAsCsv(polish), "Łódź");
        QVERIFY(polish.warnings.empty());
        QVERIFY_THROWS_EXCEPTION(FileError, marked(file, {.encoding = "klingon"}));
    }

    void aClassThatScoresNothingIsAWarning() {
        Page other = week();
        other.seed = 8;
        VERIFY_CONTAINS(join(marked(fileOf("variant,x1,x2,x3", "V,A"), {}, other).warnings, " "),
                        "Almost every student");
    }

    void repeatingTheRootScoresNothingEvenWhereItIsRight() {
        const ClassMarks marks = marked("variant,x1,x2,x3\n1,2.83,2.83,2.83\n");
        QCOMPARE(scoresOf(marks), "0");
        VERIFY_CONTAINS(join(marks.warnings, " "), "wrote the root");
        VERIFY_CONTAINS(join(marks.notes, " "), "Variant 1 has a = 8, x₀ = 4.");
    }

    void aBlankSheetCanBeFilledInAndMarked() {
        const std::string blank = blankClassSheet(week(), false);
        QCOMPARE(blank, "name,variant,x1,x2,x3\r\n");
        const ClassMarks marks = marked(fileOf(QByteArray::fromStdString(blank), "s,V,A", "t,1,3,2.83,2.83"),
                                        {.requiresDigits = true});
        QCOMPARE(scoresOf(marks), "3331");
        QCOMPARE(marks.summary, "Students marked: 4. With full marks: 3. Mean score: 83%.");
    }

    void untitledLessonsHaveCategoriesOfTheirOwn() {
        const auto categoryOf = [](const Page& page) {
            return QRegularExpression("top/([^/]*)/").match(quizOf(page)).captured(1);
        };
        Page other = week();
        other.problem[Field::X0] = "5";
        VERIFY_CONTAINS(categoryOf(week()), "Newton");
        QCOMPARE(categoryOf(week()), categoryOf(week()));
        QCOMPARE_NE(categoryOf(week()), categoryOf(other));
    }

    void anAnswerOfZeroIsExportedAsZero() {
        const Page page{.problem = problemOf("0.3x", "--method=secant --x0=0.7 --x1=0.1 --iterations=1")};
        QCOMPARE_NE(traceOf(page.problem)->at(1).x, 0.0);
        VERIFY_CONTAINS(quizOf(page), R"(<answer fraction="100"><text>0</text><tolerance>2e-5</tolerance>)");
    }

    void theBraceOfAPiecewiseFormulaCanStretch() {
        const QString quiz = quizOf({.problem = problemOf("if(x<0, x-1, x^2-2)", "--method=newton --x0=2")});
        VERIFY_CONTAINS(quiz, asText(escapedXml("<mo>{</mo>")));
    }

    void theKeyRoundsAsAStudentDoes() {
        const Assignment homework(
            Lesson::of({.problem = problemOf("x^3-x-1", "--method=bisection --x0=1 --x1=2 --iterations=6")}),
            1);
        std::string words;
        for (const SheetBlock& block : sheetOf(homework, 1, {.isKey = true}))
            if (const auto* table = std::get_if<SheetTable>(&block))
                words = join(table->rows.back(), " ");
        VERIFY_CONTAINS(words, "1.32813");
    }
};

ROOTLENS_SUITE(ClassFilesTest);

} // namespace rootlens::testing

#include "test_class_files.moc"

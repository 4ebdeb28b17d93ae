#include "core/documents/homework/class_marks.h"
#include "core/documents/homework/homework_reports.h"
#include "core/documents/homework/sheet.h"
#include "core/solving/problem/choices.h"
#include "core/solving/problem/true_root.h"
#include "core/text/numbers.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QTest>
#include <QXmlStreamReader>

#include <sstream>

namespace rootlens::testing {

class AssignmentsTest : public QObject {
    Q_OBJECT

    static Page pageOf(const std::string& formula, const std::string& options, const std::string& vary = "",
                       int seed = 0) {
        return {.title = "", .notes = "", .problem = problemOf(formula, options), .vary = vary, .seed = seed};
    }

    static QString valuesOf(const VariantSet& set) {
        QStringList values;
        for (const Problem& problem : set.problems)
            values << QString::fromStdString(problem.parameters.at("a"));
        return values.join(' ');
    }

    static QStringList marked(const Page& page, const QByteArray& file) {
        return QString::fromStdString(marksAsCsv(markClass(page, readSpreadsheet(file.toStdString()))))
            .remove(QChar(0xFEFF))
            .split('\n');
    }

private slots:
    void rangesGoByTheirLastDecimal() {
        const auto listed = [](const char* text) {
            const auto choices = std::get<Choices>(Choices::read("a", text));
            QStringList values;
            for (std::uint64_t i = 0; i < choices.count(); ++i)
                values << QString::fromStdString(choices.at(i));
            return values.join(' ');
        };
        QCOMPARE(listed("-1..2"), "-1 0 1 2");
        QCOMPARE(listed("0.8..1.1"), "0.8 0.9 1 1.1");
        QCOMPARE(listed("10..30:10"), "10 20 30");
        QCOMPARE(listed("2; pi; 2.0; 1,5"), "2 pi 1,5");
        for (const char* text : {"5..1", "1..", "1..2:0", "1..1e30", "1;;2", "a..b", "1...3"})
            QVERIFY2(std::holds_alternative<std::string>(Choices::read("a", text)), text);
    }

    void aSeedAlwaysGivesTheSameVariants() {
        const Page page = pageOf("x^2-a", "--method=newton --x0=4", "a=3..60", 7);
        // Sheets that were handed out must still be marked by a later release, on any system.
        QCOMPARE(valuesOf(variantsOf(page, 6)), "8 29 39 34 21 30");
        QVERIFY(valuesOf(variantsOf(page, 50)).startsWith(valuesOf(variantsOf(page, 6))));
        QCOMPARE_NE(valuesOf(variantsOf(pageOf("x^2-a", "--method=newton --x0=4", "a=3..60", 8), 6)),
                    valuesOf(variantsOf(page, 6)));
    }

    void onlyFairVariantsAreKept() {
        const Page page =
            pageOf("x^2-a", "--method=newton --x0=3 --tolerance=1e-4 --stop=step --set a=7", "a=-20..2000");
        const VariantSet set = variantsOf(page, 1000);
        QCOMPARE_GT(set.problems.size(), 50);
        QCOMPARE_LT(set.problems.size(), 1000);
        std::set<std::string> seen;
        for (const Problem& problem : set.problems) {
            const TracePointer trace = traceOf(problem);
            QVERIFY(trace->root());
            QCOMPARE_LE(std::abs(trace->stepCount() - set.model->stepCount()), 2);
            QCOMPARE_GT(trace->stepCount(), 1);
            QVERIFY(seen.insert(problem.parameters.at("a")).second);
        }
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, set.require(1000));
        QCOMPARE(variantsOf(pageOf("x^2-a^2", "--method=newton --x0=5", "a=-3;3"), 2).problems.size(), 1U);
        // Where the lecturer's own run fails, so do its variants.
        for (const Problem& problem :
             variantsOf(pageOf("atan x", "--method=newton --x0=2", "x0=0.5..3.0"), 8).problems)
            QVERIFY(!traceOf(problem)->root());
    }

    void theSheetDoesNotBetrayTheRoot() {
        for (const Problem& problem : paperProblems()) {
            const Assignment assignment(Lesson::of({"", "The root is near", problem}), 1);
            const Exercise exercise = assignment.variant(1).front();
            const View view = sheetView(exercise);
            QCOMPARE_LT(view.left, exercise.trace->at(0).x);
            QCOMPARE_LT(exercise.trace->at(0).x, view.right);
            QCOMPARE_GT(
                std::abs((trueRoot(*exercise.trace).value_or(view.left) - view.left) / view.width() - 0.5),
                0.03);
            const TextMetrics metrics = [](const std::string& markup, Font font) {
                return Extent{0.3 * font.size * static_cast<double>(markup.size()), font.size, 0};
            };
            for (const Figure& page : sheetPages(sheetOf(assignment, 1, {}), 875, 1238, metrics)) {
                for (const Panel& panel : page.panels) {
                    QVERIFY(std::ranges::all_of(
                        panel.markers, [](const Marker& marker) { return marker.mark == Mark::Triangle; }));
                    for (const Label& label : panel.labels) {
                        VERIFY_LACKS(label.markup, "near");
                        QVERIFY(page.box().holds(label.box));
                    }
                }
            }
        }
    }

    void aQuizHoldsAnswersTolerancesAndMistakes() {
        Page page = pageOf("x^2-a", "--method=newton --x0=3 --iterations=2", "a=10;11;12");
        page.question = "<img src=x> ]]> & \\\\(x \\$\\$ _____";
        std::ostringstream out;
        writeMoodleQuiz(out, Assignment(Lesson::of(page, "a/b <i>"), 3));
        QXmlStreamReader xml(QByteArray::fromStdString(out.str()));
        QMap<QString, int> counts;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                ++counts[xml.name().toString() + xml.attributes().value("type").toString() +
                         xml.attributes().value("fraction").toString()];
            for (const char* acted : {"<img", "<i>", "\\(", "$$", "__", "a/b"})
                QVERIFY2(!xml.text().contains(QLatin1String(acted)), acted);
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(counts["questioncategory"], 2);
        QCOMPARE(counts["questionnumerical"], 6);
        QCOMPARE(counts["answer100"], 6);
        QCOMPARE_GT(counts["answer0"], 18);
        QCOMPARE_EQ(counts["tolerance"], counts["answer0"] + 6);
        VERIFY_CONTAINS(out.str(), "<text>3.5</text><tolerance>0.0002");
    }

    void aClassIsMarkedHoweverItWasSaved() {
        Page page = pageOf("x^2-a", "--method=newton --iterations=3", "a=6;6");
        page.digits = 4;
        const QString plain =
            "Name,Variant,x1,x2,x3\nZoë,1,3.5,2.607,2.454\n\"Lee, A\",1,-1.5,-2.75,\n=1+1,9,1,2,3\n";
        const QStringList expected = marked(page, plain.toUtf8());
        QCOMPARE(expected[1], "Zoë,1,3.5,2.607,2.454,3,3,0,0,3,,");
        QVERIFY2(expected[2].startsWith(
                     "\"Lee, A\",1,-1.5,-2.75,,3,0,1,1,1,1,Incorrect. The step has the right length"),
                 qPrintable(expected[2]));
        QVERIFY(expected[3].startsWith("'=1+1,9,1,2,3,,,,,,,Not marked"));
        for (const QByteArray& saved :
             {plain.toLatin1(), "\xEF\xBB\xBF" + plain.toUtf8().replace("\n", "\r\n"),
              plain.toUtf8().replace("\n", ",,\r"), "sep=,\n" + plain.toUtf8(),
              "Sheet 3,,\n\n" + plain.toUtf8() + ",,,\n",
              QByteArray(QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(
                  QString(plain).replace(',', '\t').replace("e\t A", "e, A")))})
            QCOMPARE(marked(page, saved), expected);
        QCOMPARE(marked(page, "@id;variante;x₁;x₂\n7;1,0;3,5;2,607\n").first(2),
                 (QStringList{"'@id;variante;x₁;x₂;asked;right;follows;wrong;score;first_slip;remark",
                              "7;1,0;3,5;2,607;3;2;0;0;2;;"}));
        QCOMPARE(marked(page, "x2,x1,variant\n2.75-,(1.5),1")[1].left(25), "-2.75,-1.5,1,3,0,1,1,1,1,");
        QCOMPARE(marked(page, "1,3.5,2.607")[1], "1,3.5,2.607,3,2,0,0,2,,");
        QVERIFY(marked(page, "variant,answers\n1,\"3.5; 2.607; 2.454\"")[1].endsWith(",3,3,0,0,3,,"));
        for (const char* file : {"", "PK\x03\x04", "variant,x1\n", "variant,x1\n\"1,2", "name,x1\nAnn,3.5"})
            QVERIFY_THROWS_EXCEPTION(std::runtime_error, marked(page, file));
    }
};

ROOTLENS_SUITE(AssignmentsTest);

} // namespace rootlens::testing

#include "test_assignments.moc"

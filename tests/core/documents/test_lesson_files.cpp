#include "core/documents/files.h"
#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace rootlens::testing {

class LessonFilesTest : public QObject {
    Q_OBJECT

    const QByteArray fixture = contentsOf(dataPath("version-1.rootlens"));

    static Lesson lessonIn(const QByteArray& bytes) {
        const auto read = readLesson(bytes.toStdString());
        if (const auto* fault = std::get_if<std::string>(&read))
            throw std::runtime_error(*fault);
        return std::get<Lesson>(read);
    }

    [[nodiscard]] QByteArray encoded(QStringConverter::Encoding encoding, bool marked) const {
        return QStringEncoder(encoding, marked ? QStringConverter::Flag::WriteBom
                                               : QStringConverter::Flag::Default)(QString::fromUtf8(fixture));
    }

    [[nodiscard]] QByteArray with(const char* before, const char* after) const {
        if (!fixture.contains(before))
            throw std::runtime_error(std::string("the fixture has no ") + before);
        return QByteArray(fixture).replace(before, after);
    }

    static LessonReading pageWith(const std::string& fields) {
        return std::get<LessonReading>(
            readLessonWithWarnings("{\"version\": 1, \"pages\": [\n{" + fields + "}]}"));
    }

private slots:
    /// The fixture is never changed: every release must open it whole.
    void version1Opens() {
        const Lesson lesson = lessonIn(fixture);
        Page first{"Powers of $x$",
                   "First line, with δ.\nSecond line, with $\\sqrt{2}$.",
                   problemOf("x^3 + a x^2 - 10",
                             "--method=three-point --x0=pi/4 --power=2 --power-limit=none --delta=0.5 "
                             "--beta=2 --safeguard --tolerance=1e-12 --max-steps=40"),
                   {"newton", "three-point:power=1"},
                   {{"a", {0, 8}}},
                   View{-1, 3, -12, 20},
                   2};
        first.problem.parameters["a"] = "4";
        QCOMPARE(lesson.title, "Every field of version 1");
        QCOMPARE(lesson.pages.size(), 2U);
        QCOMPARE_EQ(*lesson.pages[0], first);
        QCOMPARE_EQ(lesson.pages[1]->problem,
                    problemOf("cos x - x", "--method=muller --x0=0 --x1=0.5 --x2=1"));
        QCOMPARE_EQ(lessonIn(QByteArray::fromStdString(writeLesson(lesson))), lesson);
    }

    void anyEditorsFileOpensTheSame_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8, true);
        QTest::newRow("UTF-16LE") << encoded(QStringConverter::Utf16LE, true);
        QTest::newRow("UTF-16BE") << encoded(QStringConverter::Utf16BE, true);
        QTest::newRow("UTF-16 with no mark") << encoded(QStringConverter::Utf16LE, false);
        QTest::newRow("CRLF") << with("\n", "\r\n");
        QTest::newRow("keys sorted") << QJsonDocument::fromJson(fixture).toJson(QJsonDocument::Compact);
        QTest::newRow("numbers as text")
            << with(R"("delta": 0.5)", R"("delta": "0.5")").replace(R"("version": 1)", R"("version": "1")");
        QTest::newRow("numbers as formulas")
            << with(R"("max": 8)", R"("max": "2^3")").replace(R"("step": 2)", R"("step": "1+1")");
    }
    void anyEditorsFileOpensTheSame() {
        QFETCH(const QByteArray, bytes);
        QCOMPARE_EQ(lessonIn(bytes), lessonIn(fixture));
    }

    void damageIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("named");
        QTest::newRow("a lost comma") << with(R"("beta": 2,)", R"("beta": 2)") << "Line 15";
        QTest::newRow("cut short") << fixture.left(300) << "Line ";
        QTest::newRow("Latin-1") << with("δ", "\xe9") << "Line 24";
        QTest::newRow("newer") << with(R"("version": 1)", R"("version": 4)") << "version 4 needs a newer";
        QTest::newRow("no formula") << with(R"("formula": "cos x - x",)", "") << "Page 2, field “formula”";
        QTest::newRow("a list for a number")
            << with(R"("beta": 2)", R"("beta": [2])") << "Page 1, field “beta”";
        QTest::newRow("an unknown method") << with("muller", "mueller") << "Page 2, field “method”";
        QTest::newRow("a view inside out") << with(R"("right": 3)", R"("right": -3)") << "“view”";
        QTest::newRow("oversized") << fixture + QByteArray(largestLesson, ' ') << "5 MB";
        QTest::newRow("too many pages")
            << with(R"("pages": [)",
                    (R"("pages": [)" + QByteArray(R"({"formula": "x"},)").repeated(maxPages)).constData())
            << "1,000";
    }
    void damageIsNamed() {
        QFETCH(const QByteArray, bytes);
        QFETCH(const QString, named);
        const auto read = readLesson(bytes.toStdString());
        QVERIFY(std::holds_alternative<std::string>(read));
        VERIFY_THAT(QString::fromStdString(std::get<std::string>(read)).contains(named),
                    std::get<std::string>(read));
    }

    void unknownFieldsSurviveASave() {
        const QByteArray richer = with(R"("version": 1,)", R"("version": 1, "course": {"term": [1, null]},)")
                                      .replace(R"("step": 2,)", R"("step": 2, "minutes": 5,)")
                                      .replace(R"("min": 0,)", R"("min": 0, "unit": "m",)")
                                      .replace(R"("left": -1,)", R"("left": -1, "grid": false,)");
        const QJsonObject saved =
            QJsonDocument::fromJson(QByteArray::fromStdString(writeLesson(lessonIn(richer)))).object();
        const QJsonObject given = QJsonDocument::fromJson(richer).object();
        QCOMPARE(saved["course"], given["course"]);
        for (const char* key : {"minutes", "parameters", "view"})
            QCOMPARE(saved["pages"][0][key], given["pages"][0][key]);
    }

    void unknownFieldsKeepEveryCharacter() {
        for (const std::string value :
             {"12345678901234567890123", "1.10", "-0.0", "1E+2", "null", "\"\\u00e9\\/\\t\"",
              "{\"z\": [1, {\"}\": \"\\\"]\"}],  \"a\": 9007199254740993}"}) {
            const std::string field = "\"mine\": " + value;
            Page page = *pageWith(filled(R"("formula": "x", %1, "parameters": {"unused": {"value": 1, %1}},)"
                                         R"("view": {"left": 0, "right": 1, "bottom": 0, "top": 1, %1})",
                                         field))
                             .lesson.pages[0];
            for (int time = 0; time < 2; ++time) {
                const QByteArray saved = QByteArray::fromStdString(writeLesson(Lesson::of(page)));
                QCOMPARE(saved.count(QByteArray::fromStdString(field)), 3);
                QCOMPARE_EQ(*lessonIn(saved).pages[0], page);
                page.view.reset(); // What holds the field may go, and the field still stays.
                page.problem.parameters.clear();
            }
        }
        QCOMPARE(pageWith(R"("formula": "x", "x0": 0.12345678901234567890123)")
                     .lesson.pages[0]
                     ->problem[Field::X0],
                 "0.12345678901234567890123");
    }

    void singleBackslashesAreReadAsMeant_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("written");
        QTest::addColumn<QString>("meant");
        for (const char* tex : {"\\sqrt[3]{x} - 2", "\\tan x - \\frac{1}{\\beta}",
                                "\\left(x\\right)\\times\\rho", "x \\ne 0 ? \\nu : 1",
                                "\\begin{cases} x & x<0 \\\\ 1 & x \\neq 0 \\end{cases}", "\\upsilon\\,x"})
            QTest::newRow(tex) << "formula" << tex << tex;
        for (const char* tex :
             {"$\\tan x$", "\\frac12 and \\theta", "$a \\ne b$, $\\nu \\to 0$", "\\$5", "$$\\neg a$$"})
            QTest::newRow(tex) << "notes" << tex << tex;
        QTest::newRow("mixed") << "notes"
                               << "One.\\nu is $\\sqrt2 \\\\le \\u03b4$"
                               << "One.\nu is $\\sqrt2 \\le δ$";
    }

    void singleBackslashesAreReadAsMeant() {
        QFETCH(const QString, key);
        QFETCH(const QString, written);
        QFETCH(const QString, meant);
        const auto [lesson, warnings] =
            pageWith(filled(key == "notes" ? R"("formula": "x", "notes": "%1")" : R"("formula": "%1")",
                            written.toStdString()));
        const Page& page = *lesson.pages[0];
        QCOMPARE(QString::fromStdString(key == "notes" ? page.notes : page.problem[Field::Formula]), meant);
        QCOMPARE_EQ(warnings.size(), 1);
        QVERIFY(warnings[0].starts_with("Line 2"));
        VERIFY_CONTAINS(warnings[0], "backslash");
        QCOMPARE_EQ(lessonIn(QByteArray::fromStdString(writeLesson(lesson))), lesson);
    }

    void realEscapesStayEscapes() {
        const auto [lesson, warnings] = pageWith("\"formula\": \"x -\\ne^x\", \"notes\": \"A\\r\\nu costs "
                                                 "$5\\ne costs $6\\n\\tindented \\\"\\\\tan\\\"\"");
        QCOMPARE(lesson.pages[0]->problem[Field::Formula], "x -\ne^x");
        QCOMPARE(lesson.pages[0]->notes, "A\r\nu costs $5\ne costs $6\n\tindented \"\\tan\"");
        QVERIFY(warnings.empty());
        const Lesson saved = Lesson::of({"", "$a +\nu$\neq. 12", problemOf("x")});
        QCOMPARE_EQ(lessonIn(QByteArray::fromStdString(writeLesson(saved)).replace("\n", "\r\n")), saved);
    }

    void keysAreReadHoweverTheyAreTyped() {
        const auto [lesson, warnings] = pageWith(
            R"("Formula": "x", "X0": 3, "Method": "newton", "max_steps": 7, "powerLimit": 2, "STEP": "Last", "compare": "secant, brent")");
        QVERIFY(
            (*lesson.pages[0] == Page{"",
                                      "",
                                      problemOf("x", "--x0=3 --method=newton --max-steps=7 --power-limit=2"),
                                      {"secant", "brent"},
                                      {},
                                      {},
                                      maxStepLimit}));
        QCOMPARE(warnings.size(), 6U);
        QCOMPARE(warnings[2], "Line 2: the field “X0” is read as “x0”.");
    }

    void whatIsNotUsedIsNamed() {
        const auto [lesson, warnings] = pageWith(
            R"("formula": "x", "x0": 1, "x0": 2, "X0": 3, "tolerence": 0.1, "Method": "by hand", "View": 4)");
        QCOMPARE_EQ(lesson.pages[0]->problem, problemOf("x", "--x0=2"));
        QCOMPARE(lesson.pages[0]->unknown.at("").size(), 4U);
        const QString said = QString::fromStdString(join(warnings, " "));
        for (const char* part : {"“x0” appears more than once", "does not use the field “X0”, but keeps it",
                                 "Did you mean “tolerance”?", "does not use the field “Method”, but keeps it",
                                 "does not use the field “View”, but keeps it"})
            QVERIFY2(said.contains(part), qPrintable(said));
    }

    void aBatchAppearsWholeOrNotAtAll() {
        const QTemporaryDir folder;
        writeWhole(folder.filePath("a"), "old");
        {
            FileBatch batch;
            batch.add(folder.filePath("a"), "new");
            QVERIFY_THROWS_EXCEPTION(FileError, batch.add(folder.filePath("missing/b"), "new"));
        }
        QCOMPARE(contentsOf(folder.filePath("a")), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a"});
    }
};

ROOTLENS_SUITE(LessonFilesTest);

} // namespace rootlens::testing

#include "test_lesson_files.moc"

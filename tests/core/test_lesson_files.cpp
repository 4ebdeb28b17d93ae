#include "core/document/files.h"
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
        QVERIFY(*lesson.pages[0] == first);
        QVERIFY(lesson.pages[1]->problem == problemOf("cos x - x", "--method=muller --x0=0 --x1=0.5 --x2=1"));
        QVERIFY(lessonIn(QByteArray::fromStdString(writeLesson(lesson))) == lesson);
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
        QVERIFY(lessonIn(bytes) == lessonIn(fixture));
    }

    void damageIsNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("named");
        QTest::newRow("a lost comma") << with(R"("beta": 2,)", R"("beta": 2)") << "Line 15";
        QTest::newRow("cut short") << fixture.left(300) << "Line ";
        QTest::newRow("Latin-1") << with("δ", "\xe9") << "Line 24";
        QTest::newRow("newer") << with(R"("version": 1)", R"("version": 2)") << "version";
        QTest::newRow("no formula") << with(R"("formula": "cos x - x",)", "") << "Page 2, field “formula”";
        QTest::newRow("a list for a number")
            << with(R"("beta": 2)", R"("beta": [2])") << "Page 1, field “beta”";
        QTest::newRow("an unknown method") << with("muller", "mueller") << "Page 2, field “method”";
        QTest::newRow("a view inside out") << with(R"("right": 3)", R"("right": -3)") << "“view”";
        QTest::newRow("oversized") << fixture + QByteArray(largestLesson, ' ') << "5 MB";
        QTest::newRow("too many pages")
            << with(R"("pages": [)",
                    (R"("pages": [)" + QByteArray(R"({"formula": "x"},)").repeated(mostPages)).constData())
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

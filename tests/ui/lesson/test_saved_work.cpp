#include "core/documents/files.h"
#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/model/latest_job.h"

#include <QDir>
#include <QLabel>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace rootlens::testing {

class SavedWorkTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder;
    QString path;
    const QDir unsaved{QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/unsaved"};

    void saveElsewhere(const std::string& start) const {
        Lesson lesson = Lesson::of({"One", "", problemOf("x^2-2", "--x0=" + start)});
        lesson.pages.push_back(std::make_shared<Page>(Page{"Two", "", problemOf("x^2-3", "--x0=" + start)}));
        saveLesson(path, lesson);
    }
    static std::string startIn(const QString& file) { return loadLesson(file).pages[0]->problem[Field::X0]; }
    static QString noticeIn(const Driver& user, const QString& name) {
        const auto* words = user.window.findChild<QLabel*>(name + "Words");
        return words != nullptr && words->isVisible() ? words->text() : QString();
    }

    /// Edits page 2, and leaves the files that a window killed on `host` would.
    void crash(const QByteArray& host) const {
        std::map<QString, QByteArray> left;
        {
            Driver user(openLesson(path));
            user.press(Qt::Key_PageDown, Qt::ControlModifier);
            typeInto(user.window, "x0", "7");
            QVERIFY(user.window.files.recovery.flush());
            for (const QFileInfo& file : QDir(unsaved.path()).entryInfoList(QDir::Files))
                left[file.filePath()] = contentsOf(file.filePath());
        }
        for (auto& [name, bytes] : left)
            writeWhole(name, name.endsWith(".lock")
                                 ? "1\nrootlens\n" + host + "\nanother-machine\nanother-boot\n"
                                 : bytes.replace('"' + QSysInfo::machineHostName().toUtf8() + '"',
                                                 '"' + host + '"'));
    }

private slots:
    void tryingALessonsTaskLeavesNothingToSave() {
        Driver user;
        Document& document = user.window.workspace.document;
        user.window.files.openExample(exampleNames().front());
        document.setField(Field::X0, "3");
        QVERIFY(!document.hasUnsavedLesson());
        document.editPage([](Page& page) { page.notes = "Mine"; });
        QVERIFY(document.hasUnsavedLesson());

        document.openExample(exampleNames().front());
        user.window.setEditing(true);
        document.setField(Field::X0, "3");
        QVERIFY(document.hasUnsavedLesson());
    }

    void init() {
        folder = std::make_unique<QTemporaryDir>();
        path = folder->filePath("class.rootlens");
        saveElsewhere("2");
    }

    void anotherProgramsSaveIsNeverOverwrittenUnasked() {
        Driver user(openLesson(path));
        typeInto(user.window, "x0", "3");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(startIn(path), "3");
        typeInto(user.window, "x0", "4");
        saveElsewhere("5");
        QString asked;
        answer(QMessageBox::Cancel, &asked);
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(asked, "class.rootlens has been changed");
        QVERIFY(user.window.isWindowModified());
        QCOMPARE(startIn(path), "5");

        answer("Reload");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE_EQ(user.problem()[Field::X0], "5");
        QVERIFY(!user.window.isWindowModified());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE_EQ(user.problem()[Field::X0], "4");
        QVERIFY(user.window.isWindowModified());

        saveElsewhere("6");
        answer("Overwrite");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(startIn(path), "4");

        saveElsewhere("8");
        answer("Save a copy", nullptr, [this] { nameFile(folder->filePath("mine")); });
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(startIn(path), "8");
        QCOMPARE(startIn(folder->filePath("mine.rootlens")), "4");
    }

    void optionsAreAnEditThatIsAskedAbout() {
        Driver user(openLesson(path));
        Lesson changed = user.window.workspace.document.lesson();
        for (auto& page : changed.pages)
            page = std::make_shared<Page>(
                Page{page->title, "", page->problem.with(Field::X0, "9"), {}, {}, {}, 3});
        user.window.files.applyOptions(changed, "--x0 9 --step 3");
        QVERIFY(user.window.isWindowModified());
        QCOMPARE_EQ(user.step(), 3);
        VERIFY_CONTAINS(noticeIn(user, "options"), "--x0 9");
        QString asked;
        answer(QMessageBox::Cancel, &asked);
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(asked, "every page");
        QCOMPARE(startIn(path), "2");
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
        QVERIFY(noticeIn(user, "options").isEmpty());
        user.press(Qt::Key_Y, Qt::ControlModifier);
        answer("Save with these options");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE_EQ(loadLesson(path), changed);
    }

    void aSaveKeepsWhatIsNotUsed() {
        writeWhole(path, "{\"version\": 1, \"pages\": [{\"formula\": \"x-1\", \"X0\": 3, \"parameters\": "
                         "{\"b\": {\"value\": 1, \"id\": 12345678901234567891}, \"c\": 5}}]}");
        Driver user;
        user.window.files.open(path);
        VERIFY_CONTAINS(noticeIn(user, "warnings"), "“X0” is read as “x0”");
        typeInto(user.window, "formula", "x - cos(x)");
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(contentsOf(path), "\"id\": 12345678901234567891");
        QVERIFY((loadLesson(path).pages[0]->problem.parameters ==
                 std::map<std::string, std::string>{{"b", "1"}, {"c", "5"}}));
    }

    void recoveredWorkKeepsItsNameWhereverItWasLeft() {
        crash("lab-pc-17");
        Driver user;
        VERIFY_CONTAINS(noticeIn(user, "recovery"), "class.rootlens");
        VERIFY_CONTAINS(noticeIn(user, "recovery"), "lab-pc-17");
        click(user.window, "restore");
        QVERIFY(user.window.windowTitle().startsWith("class.rootlens"));
        QVERIFY(user.window.isWindowModified());
        QCOMPARE(user.problem()[Field::X0], "7");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(loadLesson(path).pages[1]->problem[Field::X0], "7");
    }

    void recoveredWorkKnowsThatItsFileHasMovedOn() {
        crash(QSysInfo::machineHostName().toUtf8());
        writeWhole(unsaved.filePath("other.rootlens"), contentsOf(path));
        QFile older(unsaved.filePath("other.rootlens"));
        QVERIFY(older.open(QIODevice::Append));
        QVERIFY(older.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        saveElsewhere("5");
        Driver user;
        click(user.window, "restore");
        QString asked;
        answer(QMessageBox::Cancel, &asked);
        user.press(Qt::Key_S, Qt::ControlModifier);
        VERIFY_CONTAINS(asked, "has been changed");
        VERIFY_CONTAINS(noticeIn(user, "recovery"), "untitled");
        click(user.window, "discard");
        QVERIFY(noticeIn(user, "recovery").isEmpty());
        QVERIFY(!older.exists());
    }

    void theDialogOffersToRemoveAnEarlierExportsFiles() {
        for (const char* name : {"a-07.svg", "a-08.svg", "a-2024.svg", "a-07.png"})
            writeWhole(folder->filePath(name), "old");
        Driver user;
        QString asked;
        onDialog([&](QWidget& dialog) {
            choose(dialog, "content", "Every step");
            typeInto(dialog, "path", folder->filePath("a.svg"));
            answer(QMessageBox::Yes, &asked);
            click(dialog, "confirm");
        });
        user.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY2(asked.contains(": a-07.svg, a-08.svg\n"), qPrintable(asked));
        QCOMPARE(QDir(folder->path()).entryList({"a-*"}).mid(5).join(' '), "a-06.svg a-07.png a-2024.svg");
    }

    void anExceptionInAJobBecomesAMessage() {
        QStringList causes;
        LatestJob job([&](const QString& cause) { causes.push_back(cause); });
        const std::vector<std::function<int()>> works{[]() -> int { throw std::bad_alloc(); },
                                                      []() -> int { throw std::logic_error("the cause"); },
                                                      []() -> int { throw 1; }};
        for (const auto& work : works) {
            job.start([work](const std::stop_token&) { return work(); },
                      [](int) { QFAIL("There is no result."); });
            QTRY_VERIFY(!job.isPending());
        }
        QCOMPARE_EQ(causes.size(), 3);
        VERIFY_CONTAINS(causes[0], "memory");
        QCOMPARE_EQ(causes[1], "the cause");
    }
};

ROOTLENS_SUITE(SavedWorkTest);

} // namespace rootlens::testing

#include "test_saved_work.moc"

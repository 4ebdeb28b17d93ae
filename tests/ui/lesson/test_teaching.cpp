#include "core/documents/files.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"

#include <QDropEvent>
#include <QListWidget>
#include <QMimeData>
#include <QProcess>
#include <QSlider>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace rootlens::testing {

class TeachingTest : public QObject {
    Q_OBJECT

    static void buildLesson(Driver& user) {
        user.press(Qt::Key_P, Qt::ControlModifier);
        typeInto(user.window, "lessonTitle", "Roots");
        typeInto(user.window, "pageTitle", "Cubic");
        typeInto(user.window, "notes", "Watch $N$ <b>settle</b>.");
        for (const char* title : {"Third", "Dropped", "Second"}) {
            user.press(Qt::Key_M, Qt::ControlModifier);
            typeInto(user.window, "pageTitle", title);
        }
        typeInto(user.window, "formula", "x^2-2");
        choose(user.window, "method", "Newton");
        user.press(Qt::Key_PageDown);
        click(user.window, "openHereButton");
        click(user.window, "pageUp");
        click(user.window, "pageUp");
        child<QListWidget>(user.window, "pages")->setCurrentRow(3);
        click(user.window, "deletePage");
    }

private slots:
    void aLessonIsBuiltSavedPresentedAndExported() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("class.rootlens");
        {
            Driver author;
            buildLesson(author);
            QVERIFY(author.window.isWindowModified());
            nameFile(folder.filePath("class"));
            author.press(Qt::Key_S, Qt::ControlModifier);
            QVERIFY(!author.window.isWindowModified());
        }
        Driver user;
        nameFile(path);
        user.press(Qt::Key_O, Qt::ControlModifier);
        const Document& document = user.window.workspace.document;
        QCOMPARE(document.pageCount(), 3U);
        QCOMPARE(user.window.focusWidget(), user.plot);
        VERIFY_CONTAINS(user.said("pageNotes"), "Watch N <b>settle</b>.");

        user.press(Qt::Key_F5);
        QVERIFY(user.window.isFullScreen());
        QVERIFY(!user.table->isVisible());
        QStringList seen;
        for (int press = 0; press < 30; ++press) {
            seen.push_back(QString::fromStdString(document.page().title) + QString::number(user.step()));
            user.press(Qt::Key_PageDown);
        }
        seen.removeDuplicates();
        QCOMPARE(seen.join(' '),
                 "Cubic1 Cubic2 Cubic3 Cubic6 Second2 Second3 Second6 Third1 Third2 Third3 Third6");
        user.press(Qt::Key_Escape);
        QVERIFY(user.table->isVisible());
        QVERIFY(!user.window.isWindowModified());

        onDialog([&](QWidget& dialog) {
            choose(dialog, "content", "The whole lesson");
            click(dialog, "confirm");
        });
        user.press(Qt::Key_E, Qt::ControlModifier);
        QProcess reader;
        reader.start("pdftotext", {folder.filePath("class.pdf"), "-"});
        QVERIFY(reader.waitForFinished());
        const QByteArray text = reader.readAll();
        QCOMPARE(text.count('\f'), seen.size());
        VERIFY_CONTAINS(text, "Second");
        VERIFY_CONTAINS(text, "<b>settle</b>");
    }

    void aDamagedFileLeavesTheOpenLessonAlone() {
        Driver user;
        const QTemporaryDir folder;
        writeWhole(folder.filePath("bad.rootlens"), "{\n\"pages\": [oops]}");
        typeInto(user.window, "x0", "7");
        QMimeData dropped;
        dropped.setUrls({QUrl::fromLocalFile(folder.filePath("bad.rootlens"))});
#if QT_VERSION >= QT_VERSION_CHECK(6, 12, 0)
        const QPointF place(5, 5);
#else
        const QPoint place(5, 5);
#endif
        QDragEnterEvent enter(place, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QDropEvent drop(place, Qt::CopyAction, &dropped, Qt::LeftButton, {});
        QString told;
        answer(QMessageBox::Ok, &told);
        QApplication::sendEvent(&user.window, &enter);
        QApplication::sendEvent(&user.window, &drop);
        QTRY_VERIFY(told.contains("Line 2"));
        QCOMPARE(user.problem()[Field::X0], "7");
    }

    void unsavedChangesAreAskedAbout() {
        Driver user;
        typeInto(user.window, "x0", "7");
        QVERIFY2(!user.window.isWindowModified(), "A problem alone is not a lesson.");
        user.press(Qt::Key_P, Qt::ControlModifier);
        typeInto(user.window, "lessonTitle", "Roots");
        answer(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        answer(QMessageBox::Discard);
        user.press(Qt::Key_N, Qt::ControlModifier);
        QCOMPARE(user.problem()[Field::X0], "2.5");
        QVERIFY(user.window.close());
    }

    void workLeftByACrashIsOffered() {
        const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                          "/unsaved");
        QByteArray left;
        {
            Driver first;
            first.press(Qt::Key_P, Qt::ControlModifier);
            typeInto(first.window, "lessonTitle", "Roots");
            typeInto(first.window, "x0", "7");
            QTRY_VERIFY(!folder.entryList({"*.rootlens"}).isEmpty());
            left = contentsOf(folder.entryInfoList({"*.rootlens"}).front().filePath());
            QVERIFY2(Driver().window.findChild<QWidget*>("restore") == nullptr,
                     "A running window's work is its own.");
        }
        QVERIFY(folder.entryList(QDir::Files).isEmpty());
        writeWhole(folder.filePath("crashed.rootlens"), left);
        const Driver second;
        click(second.window, "restore");
        QCOMPARE_EQ(second.problem()[Field::X0], "7");
        QVERIFY(second.window.isWindowModified());
        QVERIFY(!folder.exists("crashed.rootlens"));
    }

    void otherLettersBecomeSliders() {
        const Driver user;
        typeInto(user.window, "formula", "x - a sin x - m");
        QTRY_VERIFY(user.window.findChild<QWidget*>("slider m") != nullptr);
        typeInto(user.window, "parameter a", "0");
        typeInto(user.window, "most m", "20");
        QTest::keyClick(child<QSlider>(user.window, "slider m"), Qt::Key_End);
        QCOMPARE_EQ(user.trace().root(), 20);
        typeInto(user.window, "formula", "x - sinn(x)");
        VERIFY_CONTAINS(user.said("reading"), "Did you mean sin?");
    }

    void aPredictionIsHiddenEverywhereAndThenJudged() {
        Driver user;
        user.press(Qt::Key_R, Qt::ControlModifier);
        QCOMPARE(user.tableModel().rowCount(), 0);
        for (FigureView* view : user.window.findChildren<FigureView*>()) {
            const QString words = view->isVisible()
                                      ? wordsIn(view->figure()) + view->accessibleDescription() +
                                            QString::fromStdString(view->describe ? view->describe() : "")
                                      : QString();
            QVERIFY2(!words.contains("0.967") && !words.contains("1.365"), qPrintable(words));
        }
        QCOMPARE_EQ(
            std::ranges::count(user.plot->figure().panels.front().markers, Mark::Diamond, &Marker::mark), 0);
        user.press(Qt::Key_End, Qt::ControlModifier);
        QCOMPARE(user.step(), 1);
        typeInto(user.window, "prediction", "4.033");
        user.press(Qt::Key_Return);
        QVERIFY2(user.said("assessment").contains("sign") && user.cell(0, 1).startsWith("0.967"),
                 qPrintable(user.said("assessment")));
        user.press(Qt::Key_PageDown);
        QTest::mouseClick(user.plot, Qt::LeftButton, {},
                          QPointF(user.map().pageX(1.25), user.map().pageY(0)).toPoint());
        VERIFY_CONTAINS(user.said("assessment"), "1.2526");
        VERIFY_CONTAINS(wordsIn(user.plot->figure()), "your prediction");
    }

    void theFirstLessonIsOfferedOnce() {
        Driver user;
        user.window.offerFirstLesson();
        click(user.window, "firstLesson");
        QCOMPARE(user.window.workspace.document.lesson().title, "A first walk through the method");
        MainWindow later(Lesson::of(firstExample()));
        later.offerFirstLesson();
        QVERIFY(later.findChild<QWidget*>("firstLesson") == nullptr);
    }

    void theLastPageOfALessonLeadsToTheNextLesson() {
        Driver user;
        Document& document = user.window.workspace.document;
        const std::vector<Example> course = builtInExamples();
        const auto* button = child<QAbstractButton>(user.window, "nextLessonButton");
        user.window.files.openExample(course[0].name);
        QVERIFY(!button->isVisible());
        document.turnTo(document.pageCount() - 1);
        QVERIFY(button->isVisible());
        click(user.window, "nextLessonButton");
        QCOMPARE(document.lesson().title, course[1].lesson.title);
        user.window.files.openExample(course.back().name);
        document.turnTo(document.pageCount() - 1);
        QVERIFY(!button->isVisible());
    }

    void theGalleryOpensALesson() {
        Driver user;
        onDialog([](QWidget& dialog) {
            auto* list = child<QListWidget>(dialog, "examples");
            list->setCurrentRow(list->count() - 1);
            QTest::keyClick(list, Qt::Key_Return);
        });
        user.press(Qt::Key_G, Qt::ControlModifier);
        QCOMPARE(user.window.workspace.document.lesson().title, "A lecture of fifty minutes");
    }
};

ROOTLENS_SUITE(TeachingTest);

} // namespace rootlens::testing

#include "test_teaching.moc"

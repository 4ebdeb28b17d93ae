#include "core/documents/files.h"
#include "tests/support/cases.h"
#include "tests/support/process.h"
#include "tests/support/suite.h"

#include <QDir>

#include <gif_lib.h>

#include <csignal>

namespace rootlens::testing {

class SafeFilesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Shell> shell;

    [[nodiscard]] QStringList files() const {
        return QDir(shell->path()).entryList(QDir::Files | QDir::Hidden);
    }
    /// Runs a line of sh in which $0 is the program.
    [[nodiscard]] Finished script(const QString& line) const {
        return shell->run("sh", {"-c", line, PROGRAM});
    }
    void saveLongLesson(std::size_t pages) const {
        Lesson lesson = Lesson::of(
            {"", "", problemOf("x^2+1", "--x0=0.3 --method=newton --max-steps=10000"), {"secant"}});
        lesson.pages.resize(pages, lesson.pages[0]);
        saveLesson(shell->filePath("long.rootlens"), lesson);
    }

private slots:
    void init() { shell = std::make_unique<Shell>(); }

    void anInterruptLeavesNothingBehind_data() {
        QTest::addColumn<int>("number");
        QTest::addColumn<QString>("name");
        QTest::newRow("Ctrl+C") << SIGINT << "a.png";
        QTest::newRow("kill") << SIGTERM << "a.svg";
        QTest::newRow("a closed terminal") << SIGHUP << "a.pdf";
    }

    void anInterruptLeavesNothingBehind() {
        QFETCH(const int, number);
        QFETCH(const QString, name);
        QProcess process;
        process.setWorkingDirectory(shell->path());
        process.setChildProcessModifier([number] { std::signal(number, SIG_DFL); });
        process.start(
            PROGRAM,
            QProcess::splitCommand(
                "export x^2+1 --x0 0.3 --method newton --max-steps 10000 --step all --output " + name));
        QTRY_VERIFY_WITH_TIMEOUT(!files().isEmpty(), 60'000);
        ::kill(static_cast<pid_t>(process.processId()), number);
        QVERIFY(process.waitForFinished());
        QCOMPARE_EQ(process.exitStatus(), QProcess::CrashExit);
        QCOMPARE(files(), QStringList{});
    }

    void anEarlierExportsFilesAreNamed() {
        const QString line = "export x^2+1 --x0 0.3 --method newton --step all --output a.svg --max-steps ";
        VERIFY_LACKS(shell->rootlens(line + "5").error, "earlier");
        const Finished shorter = shell->rootlens(line + "3");
        QVERIFY2(shorter.status == 0 && shorter.error.endsWith(": a-04.svg, a-05.svg\n"),
                 qPrintable(shorter.error));
        VERIFY_CONTAINS(shell->rootlens(line + "100").error,
                        ": a-01.svg, a-02.svg, a-03.svg, a-04.svg, a-05.svg\n");
    }

    void aNameThatIsNotUtf8IsNeverSwappedForAnother() {
        for (const char* line :
             {"export x --output \"$odd.png\"", "lesson x --output \"$odd.rootlens\"",
              "examples --output \"$odd\"", "lesson x --title \"$odd\" --output a.rootlens",
              "export x --output link.png"}) {
            const Finished refused =
                script(QString("odd=$(printf 'caf\\351'); ln -sf \"$odd\" link.png; \"$0\" ") + line);
            QVERIFY2(refused.status == 2 && refused.error.contains("not valid UTF-8"), line);
            QCOMPARE(script("ls -A").out, "link.png\n");
        }
        QCOMPARE(script("odd=$(printf 'caf\\351'); mkdir \"$odd\"; cd \"$odd\"; \"$0\" export x --output "
                        "é.svg; ls -A; rm -r \"../$odd\"")
                     .out,
                 "é.svg\n");
    }

    void linksAreWrittenThrough() {
        const Finished made = script(
            "mkdir real; ln -s real/b.svg first.svg; ln -s first.svg a.svg; ln -s real/b.rootlens a.rootlens;"
            "\"$0\" export x --output a.svg && \"$0\" lesson x --output a.rootlens && test -L a.svg -a -L "
            "a.rootlens && ls -A real");
        QCOMPARE(made.out, "b.rootlens\nb.svg\n");
        VERIFY_CONTAINS(script("ln -s gone/b.svg c.svg; \"$0\" export x --output c.svg").error,
                        "its folder does not exist");
        VERIFY_CONTAINS(script("ln -s d.svg d.svg; \"$0\" export x --output d.svg").error, "form a loop");
    }

    void aTransparentGifIsTheSamePictureWithoutItsPaper() {
        std::vector<QByteArray> pictures;
        for (const bool clear : {false, true}) {
            shell->require(QString("rootlens export x^2-2 --step 1 --size 480x270 --output a.gif") +
                           (clear ? " --transparent" : ""));
            const std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif(
                DGifOpenFileName(qPrintable(shell->filePath("a.gif")), nullptr),
                [](GifFileType* open) { DGifCloseFile(open, nullptr); });
            QVERIFY(gif);
            QCOMPARE_EQ(DGifSlurp(gif.get()), GIF_OK);
            GraphicsControlBlock control{};
            DGifSavedExtensionToGCB(gif.get(), 0, &control);
            const GifByteType* pixels = gif->SavedImages[0].RasterBits;
            QCOMPARE(control.TransparentColor, clear ? pixels[0] : NO_TRANSPARENT_COLOR);
            QCOMPARE(control.DisposalMode, clear ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT);
            pictures.emplace_back(reinterpret_cast<const char*>(pixels), 480 * 270);
        }
        QCOMPARE_EQ(pictures[0], pictures[1]);
    }

    void whatCannotFinishIsRefused() {
        saveLongLesson(maxPages);
        for (const auto& [line, limit] : {std::pair{"export long.rootlens --output a.pdf", "100,000 figures"},
                                          {"export x^2-2 --size 10000x10000 --output a.gif", "4,096"},
                                          {"export x^2+1 --x0 0.3 --method newton --max-steps 10000 --step "
                                           "all --size 9000x9000 --output a.png",
                                           "150 billion pixels"}}) {
            const Finished refused = shell->rootlens(line);
            QVERIFY2(refused.status == 2 && refused.error.contains(limit), qPrintable(refused.error));
        }
        QCOMPARE(files(), QStringList{"long.rootlens"});
    }

    void everyPageOfAStreamedLessonIsItsOwn() {
        Lesson lesson;
        for (const int number : {1, 2, 3})
            lesson.pages.push_back(
                std::make_shared<Page>(Page{"Sheet" + std::to_string(number), "",
                                            problemOf("x^2-5", "--max-steps=" + std::to_string(number))}));
        saveLesson(shell->filePath("a.rootlens"), lesson);
        shell->require("rootlens export a.rootlens --output a.pdf");
        const QByteArray text = shell->output("pdftotext a.pdf -");
        QCOMPARE_EQ(text.count("Sheet1"), 1);
        QCOMPARE_EQ(text.count("Sheet2"), 2);
        QCOMPARE_EQ(text.count("Sheet3"), 3);
    }

    void aFullDiskIsReportedInEveryFormat() {
        for (const QString extension : {"pdf", "gif", "tex", "html", "svg"}) {
            const Finished full = script(
                "trap '' XFSZ; ulimit -f 4; exec \"$0\" export x^2-2 --step 1 --output a." + extension);
            QVERIFY2(full.status == 2 && full.error.contains(qt_error_string(EFBIG)), qPrintable(full.error));
            QCOMPARE(files(), QStringList{});
        }
    }

    void aLessonsWarningsAreShown() {
        writeWhole(shell->filePath("a.rootlens"),
                   "{\"version\": 1, \"pages\": [{\"formula\": \"x\", \"start\": 3}]}");
        const Finished done = shell->rootlens("export a.rootlens --output a.svg");
        QVERIFY2(done.status == 0 &&
                     done.error.contains("a.rootlens: Line 1: RootLens does not use the field “start”"),
                 qPrintable(done.error));
    }
};

ROOTLENS_SUITE(SafeFilesTest);

} // namespace rootlens::testing

#include "test_safe_files.moc"

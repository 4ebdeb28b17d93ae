#include "tests/support/driver.h"
#include "tests/support/suite.h"

#include <QCheckBox>
#include <QClipboard>
#include <QLabel>
#include <QMimeData>
#include <QProgressBar>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace rootlens::testing {

/// The clipboard and the Export dialog.
class SharingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    static const QMimeData& copied(const Driver& user, const char* command) {
        child<QAction>(user.window, command)->trigger();
        return *QApplication::clipboard()->mimeData();
    }

    static bool isWellFormed(const QByteArray& xml) {
        QXmlStreamReader reader(xml);
        while (!reader.atEnd())
            reader.readNext();
        return !reader.hasError();
    }

    static void inExportDialog(const Driver& user, const std::function<void(QWidget&)>& act) {
        onDialog([&](QWidget& dialog) {
            act(dialog);
            dialog.close();
        });
        child<QAction>(user.window, "export")->trigger();
    }

private slots:
    void aFigureIsCopiedAsSvgAndPng() {
        const Driver user;
        const QMimeData& data = copied(user, "copyFigure");
        QVERIFY(isWellFormed(data.data("image/svg+xml")));
        VERIFY_CONTAINS(data.data("image/svg+xml"), "<desc>Step 1");
        QCOMPARE(QImage::fromData(data.data("image/png")).size(), user.plot->size() * 3);
    }

    void theTableIsCopiedAsShown() {
        const Driver user;
        const QMimeData& data = copied(user, "copyTable");
        const QStringList rows = data.text().split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), user.tableModel().rowCount() + 1);
        for (int column = 0; column < user.tableModel().columnCount(); ++column) {
            QCOMPARE(rows[0].split('\t')[column],
                     user.tableModel().headerData(column, Qt::Horizontal).toString());
            QCOMPARE(rows[2].split('\t')[column], user.cell(1, column));
        }
        VERIFY_CONTAINS(data.html(), "<i>x</i><sub><i>k</i></sub></th>");
        VERIFY_CONTAINS(data.html(), ">" + user.cell(1, 1) + "</td>");
    }

    void aMethodsNameIsPastedAsText() {
        const Driver user({"", "", problemOf("x^2-2", "--x0=3"), {"newton:name==SUM(A1)<b>"}});
        const QMimeData& data = copied(user, "copyTable");
        VERIFY_CONTAINS(data.text(), "\t'=SUM(A1)<b>");
        VERIFY_LACKS(data.html(), "<b>");
    }

    void theWorkingIsCopiedAsLatexOrMathMlWithoutGivingAnswersAway() {
        Driver user({"", "", problemOf("x^2-2", "--x0=3 --method=newton")});
        VERIFY_CONTAINS(copied(user, "copyLatex").text(), "\\frac{7}{6}");
        VERIFY_CONTAINS(copied(user, "copyWorking").html(), "<i>x</i><sub>1</sub>");
        VERIFY_CONTAINS(copied(user, "copyWorking").text(), "1.8333");
        const QByteArray mathMl = copied(user, "copyMathMl").text().toUtf8();
        QVERIFY(isWellFormed(mathMl));
        VERIFY_CONTAINS(mathMl, "<mfrac><mn>7</mn><mn>6</mn></mfrac>");
        VERIFY_CONTAINS(mathMl, "1.8333");
        user.press(Qt::Key_R, Qt::ControlModifier);
        VERIFY_LACKS(copied(user, "copyLatex").text(), "1.8333");
    }

    void aCopiedFigureHasNoHints() {
        const Driver user;
        const QString withHints = wordsIn(user.plot->figure());
        VERIFY_CONTAINS(withHints, "drag the start");
        const QByteArray copy = copied(user, "copyFigure").data("image/svg+xml");
        QCOMPARE(wordsIn(user.plot->figure()), withHints);
        user.plot->showsHints = false;
        user.plot->refresh();
        QCOMPARE(copied(user, "copyFigure").data("image/svg+xml"), copy);
    }

    void forBeamerTheFigureIsCopiedAsTikz() {
        const Driver user;
        QApplication::clipboard()->clear();
        inExportDialog(user, [&](QWidget& dialog) {
            choose(dialog, "destination", "Beamer slides");
            QTRY_VERIFY(child(dialog, "copy")->isEnabled());
            click(dialog, "copy");
            QTRY_VERIFY(QApplication::clipboard()->text().contains("\\begin{tikzpicture}"));
        });
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\\end{tikzpicture}");
    }

    void typingAVideosNameKeepsItsSteps() {
        const Driver user;
        inExportDialog(user, [&](QWidget& dialog) {
            choose(dialog, "destination", "A video");
            auto* path = child<QLineEdit>(dialog, "path");
            path->clear();
            QTest::keyClicks(path, "run.mp4");
            QCOMPARE(path->text(), "run.mp4");
            QCOMPARE(child<QComboBox>(dialog, "content")->currentText(), "Every step");
            dialog.close();
        });
    }

    void eachFormatRemembersItsOwnChoices() {
        const Driver user;
        inExportDialog(user, [&](QWidget& dialog) {
            choose(dialog, "format", "LaTeX document");
            choose(dialog, "preset", "Journal column");
            typeInto(dialog, "path", folder.filePath("figure.tex"));
            click(dialog, "confirm");
        });
        QVERIFY(QFileInfo::exists(folder.filePath("figure.tex")));
        inExportDialog(user, [&](QWidget& dialog) {
            QCOMPARE(child<QComboBox>(dialog, "preset")->currentText(), "Journal column");
            QVERIFY(!child<QCheckBox>(dialog, "heading")->isChecked());
            choose(dialog, "format", "PDF");
            QCOMPARE(child<QComboBox>(dialog, "preset")->currentText(), "Slide, 16:9");
            QVERIFY(child<QCheckBox>(dialog, "heading")->isChecked() &&
                    child<QCheckBox>(dialog, "worked")->isChecked());
        });
    }

    void aDestinationChoosesTheFormatAndWritesItsFile_data() {
        QTest::addColumn<QString>("ending");
        QTest::addColumn<QString>("sign");
        QTest::newRow("PowerPoint or Google Slides") << "pptx"
                                                     << "ppt/slides/slide2.xml";
        QTest::newRow("Slides as a PDF") << "pdf"
                                         << "/Count 2";
        QTest::newRow("Word or another document") << "png"
                                                  << "IHDR";
        QTest::newRow("Beamer slides") << "tex"
                                       << "\\only<2>";
        QTest::newRow("A LaTeX paper or notes") << "tex"
                                                << "\\input this file.";
        QTest::newRow("A course site, to step through") << "html"
                                                        << "data-step=\"2\"";
        QTest::newRow("A video") << "mp4"
                                 << "avc1";
        QTest::newRow("A drawing program") << "svg"
                                           << "<tspan";
    }
    void aDestinationChoosesTheFormatAndWritesItsFile() {
        QFETCH(const QString, ending);
        QFETCH(const QString, sign);
        const Driver user({"", "", problemOf("x^2-2", "--x0=3 --method=newton --iterations=2")});
        const QTemporaryDir own;
        inExportDialog(user, [&](QWidget& dialog) {
            typeInto(dialog, "path", own.filePath("out.csv"));
            choose(dialog, "destination", QTest::currentDataTag());
            QCOMPARE(child<QComboBox>(dialog, "destination")->currentText(), QTest::currentDataTag());
            click(dialog, "confirm");
        });
        QVERIFY(contentsOf(own.filePath("out." + ending)).contains(sign.toUtf8()));
    }

    void aCancelledVideoLeavesNoFile() {
        const Driver user;
        const QTemporaryDir own;
        inExportDialog(user, [&](QWidget& dialog) {
            choose(dialog, "destination", "A video");
            typeInto(dialog, "path", own.filePath("run.mp4"));
            connect(child<QProgressBar>(dialog, "progress"), &QProgressBar::valueChanged, &dialog,
                    [&](int percent) {
                        if (percent > 20)
                            click(dialog, "cancel");
                    });
            click(dialog, "confirm");
            VERIFY_CONTAINS(child<QLabel>(dialog, "status")->text(), "Cancelled");
        });
        QCOMPARE(QDir(own.path()).entryList(QDir::Files | QDir::Hidden), QStringList());
    }
};

ROOTLENS_SUITE(SharingTest);

} // namespace rootlens::testing

#include "test_sharing.moc"

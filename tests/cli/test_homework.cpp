#include "tests/support/cases.h"
#include "tests/support/process.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QTest>

namespace rootlens::testing {

class HomeworkTest : public QObject {
    Q_OBJECT

    Shell shell;
    const QString varied =
        "x^3-a --method secant --x0 2 --set x1=3;4 --set a=10..26 --seed 5 --iterations 3 ";

private slots:
    void doubtfulColumnsAreRefusedAndTheUsedOnesAreNamed() {
        QFile file(shell.filePath("doubtful.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("Town,Hours,Erste,Zweite\n\xA3\xF3"
                   "d\x9F,2,'-3.5,'-2.607\n");
        file.close();
        const QString check = "check x^2-6 --method newton --x0 -1 --iterations 2 --class doubtful.csv ";
        const Finished refused = shell.rootlens(check);
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.out.isEmpty());
        VERIFY_CONTAINS(refused.error, "--answer-columns");

        const Finished assumed = shell.rootlens(check + "--answer-columns Erste,4");
        QCOMPARE(assumed.status, 0);
        VERIFY_CONTAINS(assumed.error, "windows-1252 was assumed");
        VERIFY_CONTAINS(assumed.error, "Zweite");
        VERIFY_CONTAINS(assumed.out, "digits: 6 were asked for");

        const Finished strict =
            shell.rootlens(check + "--answer-columns 3-4 --encoding windows-1250 --require-digits");
        QCOMPARE(strict.status, 1);
        VERIFY_CONTAINS(strict.out, "Łódź,2,-3.5,-2.607,2,1,0,1,1,2,");
        VERIFY_LACKS(strict.error, "assumed");
    }

    void aSheetHidesWhatItsKeyShows() {
        NEEDS_UNIX_TOOLS;
        for (const QString paper : {"a4", "letter"}) {
            const QString sheet =
                "rootlens worksheet x^3+4x^2-10 --x0 2.5 --title \"A & B_1 50% \\input{x}\" --paper " + paper;
            for (const QString options : {" --output s.pdf", " --key --output k.pdf",
                                          " --first-row --output st.tex", " --key --output kt.tex"})
                shell.require(sheet + options);
            for (const QString name : {"st", "kt"})
                VERIFY_LACKS(shell.output("pdflatex -interaction=nonstopmode -halt-on-error " + name),
                             "Overfull");
            for (const QString name : {"s", "k", "st", "kt"}) {
                const QByteArray text = shell.output("pdftotext " + name + ".pdf -");
                QCOMPARE(text.contains("1.365"), name.startsWith('k'));
                QCOMPARE(text.contains("1.00958"), name != "s");
                VERIFY_CONTAINS(text, "A & B");
                VERIFY_CONTAINS(text, "input");
                QVERIFY(
                    shell.output("pdfinfo " + name + ".pdf").toLower().contains('(' + paper.toUtf8() + ')'));
            }
        }
    }

    void whatIsSetCanBeMarked() {
        shell.require("rootlens lesson " + varied + "--output set.rootlens");
        shell.require("rootlens worksheet " + varied + "--variants 12 --key --output key.json");
        shell.require("rootlens worksheet set.rootlens --variants 12 --key --output key.csv");
        const QJsonArray variants =
            QJsonDocument::fromJson(contentsOf(shell.filePath("key.json")))["variants"].toArray();
        QCOMPARE(variants.size(), 12);
        const QJsonValue ninth = variants[8];
        QCOMPARE(ninth["number"], 9);
        const QString values = QString("--x1 %1 --set a=%2")
                                   .arg(ninth["parameters"]["x1"].toDouble())
                                   .arg(ninth["parameters"]["a"].toDouble());
        QCOMPARE(shell.rootlens("solve x^3-a --method secant --x0 2 --format json " + values)
                     .json()
                     .value("steps")[2]["x"]
                     .toDouble(),
                 ninth["steps"][2]["x"].toDouble());
        const QString check = "check " + varied + "--format json --answers " +
                              QString::number(ninth["steps"][0]["x"].toDouble()) + " --variant ";
        QCOMPARE(shell.rootlens(check + "9").status, 0);
        QCOMPARE(shell.rootlens(check + "8").status, 1);
        QCOMPARE(shell.rootlens(check + "8").json().value("answers")[0]["right"], false);
        QCOMPARE(shell.output("rootlens check set.rootlens --class key.csv").count(",3,3,0,0,3,,"), 12);
    }

    void aPredictingPageAsksOnSlides() {
        NEEDS_UNIX_TOOLS;
        shell.require(
            "rootlens export x^2-6 --method newton --compare secant --predict --worked --output p.pdf");
        const QList<QByteArray> slides = shell.output("pdftotext p.pdf -").split('\f');
        VERIFY_CONTAINS(slides[0], "Where will");
        VERIFY_LACKS(slides[0], "3.5");
        VERIFY_CONTAINS(slides[1], "3.5");
    }

    void badHomeworkIsRefusedByName() {
        const QList<std::pair<QString, QString>> cases{
            {"worksheet x^2-a --set a=2;3 --variants 3 --output w.pdf", "Only 2 of the 3 requested variants"},
            {"worksheet x^2-2 --variants 2 --output w.pdf", "nothing in the problem varies"},
            {"worksheet x^2-a --set a=1..9 --variants 1001 --output w.pdf", "1,000"},
            {"worksheet x^2-2 --set b=1..9 --output w.pdf", "b cannot be varied"},
            {"worksheet x^2-a --set a=9..1 --output w.pdf", "Give the smaller number first"},
            {"worksheet x^2-2 --output w.csv", "--key"},
            {"worksheet x^2-2 --output w.png", ".pdf"},
            {"worksheet x^2-1 --output w.pdf", "no step"},
            {"check x^2-2", "--answers"},
            {"check x^2-2 --answers 1;two", "Answer 2"},
            {"check x^2-a --set a=2..9 --answers 1", "--variant"},
            {"check x^2-2 --class none.csv", "cannot be read"}};
        for (const auto& [line, cause] : cases) {
            const Finished finished = shell.rootlens(line);
            QVERIFY2(finished.status == 2 && finished.out.isEmpty() && finished.error.contains(cause),
                     qPrintable(line + ": " + finished.error));
        }
        QVERIFY(!QFile::exists(shell.filePath("w.pdf")));
    }
};

ROOTLENS_SUITE(HomeworkTest);

} // namespace rootlens::testing

#include "test_homework.moc"

#include "core/documents/files.h"
#include "core/presentation/slides/figure_kind.h"
#include "tests/support/cases.h"
#include "tests/support/process.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QRegularExpression>

namespace rootlens::testing {

/// Decks, Beamer frames, editable SVG and video, each read by other programs.
class LectureFormatsTest : public QObject {
    Q_OBJECT

    Shell shell;

    /// Evaluates XPath in an XML file. Names match in any namespace, and `#name` stands for an element.
    [[nodiscard]] QString query(const QString& file, QString path) const {
        path.replace(QRegularExpression("#(\\w+)"), "*[local-name()='\\1']");
        const Finished result = shell.run("xmllint", {"--xpath", path, file});
        return QString::fromUtf8(result.status == 0 ? result.out : result.error.toUtf8()).trimmed();
    }

    /// Unpacks a deck, and checks that its parts are well formed, declared, and linked to parts that exist.
    void unpack(const QString& deck) const {
        QDir(shell.filePath("deck")).removeRecursively();
        const QStringList parts =
            QString::fromUtf8(shell.output("unzip -Z1 " + deck)).split('\n', Qt::SkipEmptyParts);
        shell.require("unzip -q -d deck " + deck);
        const QByteArray types = contentsOf(shell.filePath("deck/[Content_Types].xml"));
        for (const QString& part : parts) {
            const QString text = QString::fromUtf8(contentsOf(shell.filePath("deck/" + part)));
            if (!part.endsWith(".png"))
                shell.require("xmllint --noout deck/" + part);
            QVERIFY2(part.endsWith(".rels") || part.startsWith('[') ||
                         types.contains("\"/" + part.toUtf8() + '"'),
                     qPrintable(part));
            for (const auto& link :
                 QRegularExpression("Target=\"([^\"]+)\"").globalMatch(part.endsWith(".rels") ? text : ""))
                QVERIFY2(parts.contains(QDir::cleanPath(part + "/../../" + link.captured(1))),
                         qPrintable(part + link.captured(1)));
            QSet<QString> ids;
            for (const auto& shape : QRegularExpression("<p:cNvPr id=\"(\\d+)\"")
                                         .globalMatch(part.endsWith(".xml") ? text : "")) {
                QVERIFY2(!ids.contains(shape.captured(1)), qPrintable(part));
                ids.insert(shape.captured(1));
            }
        }
    }

    [[nodiscard]] QString onSlide(int number, const QString& path) const {
        return query(QString("deck/ppt/slides/slide%1.xml").arg(number), path);
    }

    /// Compiles the body of a plain Beamer document, and returns the text of its pages.
    [[nodiscard]] QString inBeamer(const QByteArray& body) const {
        writeWhole(shell.filePath("talk.tex"),
                   "\\documentclass{beamer}\\usepackage{tikz}\\begin{document}\n" + body +
                       "\n\\end{document}\n");
        if (const QByteArray log =
                shell.output("pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape talk.tex");
            log.contains("Overfull"))
            throw std::runtime_error(log.mid(log.indexOf("Overfull"), 200).toStdString());
        return QString::fromUtf8(shell.output("pdftotext talk.pdf -"));
    }

private slots:
    void initTestCase() {
        NEEDS_UNIX_TOOLS;
        writeWhole(shell.filePath("talk.rootlens"), contentsOf(TEST_DATA "/talk.rootlens"));
    }

    void aDeckHasRealTitlesTextTablesAndNotes() {
        shell.require("rootlens export talk.rootlens --worked --output talk.pptx");
        unpack("talk.pptx");
        QCOMPARE(query("deck/ppt/presentation.xml", "count(//#sldId)"), "7");
        QCOMPARE(onSlide(1, "string(//#sp[.//#ph/@type='ctrTitle'])"), "Roots & <b>all</b> 100%");
        QCOMPARE(onSlide(2, "string(//#sp[.//#ph/@type='title'])"), "Tangent");
        QCOMPARE(onSlide(2, "string(//#sp[.//#ph/@type='body'])"), "Is xk near?");
        QCOMPARE(onSlide(2, "string(//#sp[.//#ph/@type='body']//#r[#rPr/@baseline<0][#rPr/@i=1])"), "k");
        VERIFY_CONTAINS(onSlide(2, "string(//#grpSp/#nvGrpSpPr/#cNvPr[@name='Figure']/@descr)"), "Step 1");
        VERIFY_CONTAINS(onSlide(2, "string(//#grpSp[#nvGrpSpPr/#cNvPr/@name='Figure'])"), "mine & yours");
        QCOMPARE(onSlide(2, "count(//#pic)"), "0");
        VERIFY_LACKS(onSlide(2, "string(/)"), "Ask");
        QCOMPARE(query("deck/ppt/notesSlides/notesSlide2.xml", "normalize-space(/)"), "Ask </a:t> first");
        QCOMPARE(onSlide(3, "count(//#custGeom)"), "0");
        QCOMPARE(onSlide(4, "count(//#grpSp[.//#cubicBezTo])"), "2");
        QCOMPARE(onSlide(5, "string(//#p[#pPr/#buChar])"), "done");
        VERIFY_CONTAINS(onSlide(6, "string(//#tbl/#tr[2]/#tc[2])"), "1.83333");
        QCOMPARE_GT(onSlide(7, "count(//#pic)").toInt(), 0);
        shell.require("rootlens export talk.rootlens --worked --output again.pptx");
        QVERIFY(contentsOf(shell.filePath("talk.pptx")) == contentsOf(shell.filePath("again.pptx")));
    }

    void everyKindOfFigureMakesADeckAndFrames() {
        QByteArray body;
        for (const FigureKind& kind : figureCatalogue()) {
            const QString key = QString::fromUtf8(kind.key);
            const QString problem = kind.id == PageFigure::Theory ? "x^2-2 --method newton --from 1 --to 2"
                                                                  : "x^3-a --set a=2 --x0 2";
            const QString command = QString("rootlens export %1 --figure %2 %3 --worked --caption Why? ")
                                        .arg(problem, key, kind.build != nullptr ? "--step 1" : "");
            shell.require(command + "--output kind.pptx");
            unpack("kind.pptx");
            QVERIFY2(kind.build == nullptr || onSlide(1, "count(//#sp|//#tc)").toInt() > 10, qPrintable(key));
            shell.require(command + "--tex frames --output " + key + ".tex");
            body += "\\input{" + key.toUtf8() + "}";
        }
        QCOMPARE(inBeamer(body).count('\f'), std::ssize(figureCatalogue()));
    }

    void aSwitchCanBeTurnedOff() {
        const auto svgWith = [&](const QString& option) {
            shell.require("rootlens export x^2-2 --x0 1 --output step.svg " + option);
            return shell.output("cat step.svg");
        };
        for (const QString option : {"--full", "--worked", "--transparent", "--no-heading", "--svg-text"}) {
            QCOMPARE(svgWith(option + "=off"), svgWith(""));
            QCOMPARE_NE(svgWith(option), svgWith(""));
        }
    }

    void aPageOfTextNeedsNoFormula() {
        for (const auto& [option, slides] : {std::pair{"--title-page", "1"}, {"--line-by-line", "2"}}) {
            shell.require(
                QString("rootlens lesson --title Roots --notes \"One\nTwo\" --output words.rootlens ") +
                option);
            shell.require("rootlens export words.rootlens --output words.pptx");
            unpack("words.pptx");
            QCOMPARE(query("deck/ppt/presentation.xml", "count(//#sldId)"), slides);
            QCOMPARE(onSlide(1, "string(//#t)"), "Roots");
        }
    }

    void aRunHasASlideForEachStepOrStage() {
        for (const auto& [options, slides] :
             {std::pair{"", "2"}, {"--step beats", "6"}, {"--beats", "6"}, {"--step 2", "1"}}) {
            shell.require(
                QString("rootlens export x^2-2 --x0 3 --method newton --iterations 2 --output run.pptx ") +
                options);
            unpack("run.pptx");
            QCOMPARE(query("deck/ppt/presentation.xml", "count(//#sldId)"), slides);
        }
    }

    void framesAndPicturesFitAPlainBeamerDocument() {
        shell.require("rootlens export talk.rootlens --tex frames --worked --output frames.tex");
        shell.require("rootlens export sin(x)+x^2+x^3+x^4+x^5+x^6+x^7+x^8+x^9+cos(x)+exp(x)-9 --tex frames "
                      "--show 1 --output long.tex");
        shell.require("rootlens export x^2-2 --tex picture --size beamer --output picture.tex");
        const QByteArray frames = contentsOf(shell.filePath("frames.tex"));
        QCOMPARE(frames.count("\\begin{frame}"), 5);
        QCOMPARE(frames.count("\\only<3>"), 2);
        const QString text =
            inBeamer("\\input{frames}\\input{long}\\begin{frame}{Title}\\input{picture}\\end{frame}");
        VERIFY_CONTAINS(text, "all");
        VERIFY_CONTAINS(text, "input");
        VERIFY_LACKS(text, "Ask");
    }

    void anSvgDescribesItselfAndCanKeepItsText() {
        const QString command =
            "rootlens export x^2-2 --x0 3 --method newton --worked --label 2.5:2:<i>&mine ";
        shell.require(command + "--output outlines.svg");
        shell.require(command + "--svg-text --output text.svg");
        for (const char* file : {"outlines.svg", "text.svg"})
            VERIFY_CONTAINS(query(file, "string(//#desc)"), "new estimate 1.833");
        QCOMPARE(query("outlines.svg", "count(//#text)"), "0");
        QCOMPARE(query("text.svg", "count(//#use)"), "0");
        QCOMPARE(query("text.svg", "count(//#text[.='tangent' or .='<i>&mine'])"), "2");
    }

    void aVideoHasItsSizeAndItsTimeForEachStep() {
        const auto secondsWith = [&](const QString& each) {
            shell.require("rootlens export x^2-2 --x0 3 --iterations 3 --fixed-view --size 641x360 --output "
                          "\"-a b;c.mp4\" --seconds " +
                          each);
            const QJsonObject stream =
                shell.run("ffprobe", {"-v", "error", "-of", "json", "-show_streams", "file:-a b;c.mp4"})
                    .json()["streams"][0]
                    .toObject();
            return stream["width"] == 640 && stream["pix_fmt"] == "yuv420p"
                       ? stream["duration"].toString().toDouble()
                       : 0;
        };
        QCOMPARE_LT(std::abs(secondsWith("2") - 3 * 2 - 1.5), 0.05);
        QCOMPARE_LT(std::abs(secondsWith("0.5") - 3 * 0.5 - 1.5), 0.05);
    }

    void aMissingOrFailingFfmpegIsExplainedAndLeavesNoFile() {
        const Shell own;
        const auto exported = [&] {
            return own.run("env", {"PATH=" + own.path(), PROGRAM, "export", "x^2-2", "--output", "run.mp4"});
        };
        VERIFY_CONTAINS(exported().error, "apt install ffmpeg");
        writeWhole(own.filePath("ffmpeg"), "#!/bin/sh\necho 'Unknown encoder' >&2; exit 1\n");
        QFile::setPermissions(own.filePath("ffmpeg"), QFile::ReadOwner | QFile::ExeOwner);
        const Finished failed = exported();
        QCOMPARE(failed.status, 2);
        VERIFY_CONTAINS(failed.error, "Unknown encoder");
        QCOMPARE(QDir(own.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"ffmpeg"});
    }

    void anOptionOfAnotherFormatIsRefused() {
        for (const char* options : {"--svg-text --output a.png", "--tex frames --output a.pdf",
                                    "--seconds 0 --output a.mp4", "--label 1:2 --output a.png"})
            QCOMPARE(shell.rootlens(QString("export x^2-2 ") + options).status, 2);
    }
};

ROOTLENS_SUITE(LectureFormatsTest);

} // namespace rootlens::testing

#include "test_lecture_formats.moc"

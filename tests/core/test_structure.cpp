#include "tests/support/cases.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

#include <set>

namespace rootlens::testing {

class StructureTest : public QObject {
    Q_OBJECT

    const QDir tree{TEST_DATA "/../.."};
    std::map<QString, QString> sources;

    [[nodiscard]] QStringList filesWith(const QString& text) const {
        QStringList files;
        for (const auto& [file, source] : sources)
            if (source.contains(text))
                files.push_back(file);
        return files;
    }

    /// For each folder, those that it reaches through any chain of includes.
    [[nodiscard]] std::map<QString, std::set<QString>> dependencies() const {
        std::map<QString, std::set<QString>> uses;
        for (const auto& [file, source] : sources)
            for (const auto& match : QRegularExpression("#include \"(.+)/").globalMatch(source))
                if (match.captured(1) != QFileInfo(file).path())
                    uses[QFileInfo(file).path()].insert(match.captured(1));
        for (const auto& [middle, beyond] : uses)
            for (auto& [folder, used] : uses)
                if (folder != middle && used.contains(middle))
                    used.insert(beyond.begin(), beyond.end());
        return uses;
    }

private slots:
    void initTestCase() {
        for (const char* top : {"app", "core", "ui"})
            for (QDirIterator files(tree.filePath(top), {"*.h", "*.cpp"}, QDir::Files,
                                    QDirIterator::Subdirectories);
                 files.hasNext();) {
                const QString path = files.next();
                sources[tree.relativeFilePath(path)] = QString::fromUtf8(contentsOf(path));
            }
        QVERIFY(sources.size() > 200);
    }

    void dependenciesRunOneWay() {
        const auto uses = dependencies();
        QVERIFY(uses.at("app").contains("core/text"));
        for (const auto& [folder, used] : uses) {
            QVERIFY2(!used.contains(folder), qPrintable(folder + " is in a cycle"));
            for (const QString& other : used)
                QVERIFY2(other != "app" && (other.startsWith("core") || !folder.startsWith("core")),
                         qPrintable(folder + " uses " + other));
        }
    }

    void noFolderIsAHeap() {
        std::map<QString, int> counts;
        for (const auto& source : sources)
            QVERIFY2(++counts[QFileInfo(source.first).path()] <= 30, qPrintable(source.first));
    }

    void eachOfTheseHasOneHome() {
        QCOMPARE(filesWith("QSettings"), QStringList{"ui/model/preferences.cpp"});
        QCOMPARE(filesWith("<qcustomplot.h>"), QStringList{"ui/render/renderer.cpp"});
        QCOMPARE(filesWith("iteratesFormula").filter(QRegularExpression("^(?!core/methods/)")),
                 (QStringList{"core/solving/problem/form.cpp", "core/solving/problem/method.h"}));
        QCOMPARE(filesWith("#include <Q").filter(QRegularExpression("^core/(?!document/)")),
                 QStringList{"core/text/translate.cpp"});
    }
};

ROOTLENS_SUITE(StructureTest);

} // namespace rootlens::testing

#include "test_structure.moc"

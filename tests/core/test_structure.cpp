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

    template <typename Pattern>
    [[nodiscard]] QStringList filesWith(const Pattern& text) const {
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
        QCOMPARE_GT(sources.size(), 200U);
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

    /// A folder may include only its own layer and those below it.
    void includesFollowTheLayers() {
        const QStringList layers{"core/text",
                                 "core/numerics",
                                 "core/formulas",
                                 "core/solving/problem",
                                 "core/solving/steps",
                                 "core/solving/explanations",
                                 "core/solving/methods",
                                 "core/solving/verdict",
                                 "core/solving/solver",
                                 "core/analysis",
                                 "core/presentation",
                                 "core/documents",
                                 "ui",
                                 "app",
                                 "core/compat"};
        const auto layerOf = [&](const QString& folder) {
            return std::ranges::find_if(
                       layers, [&](const QString& layer) { return (folder + "/").startsWith(layer + "/"); }) -
                   layers.begin();
        };
        for (const auto& [folder, used] : dependencies()) {
            // The umbrella header, core/rootlens.h, is in no layer.
            QVERIFY2(layerOf(folder) < layers.size() || folder == "core",
                     qPrintable(folder + " is in no layer"));
            for (const QString& other : used)
                QVERIFY2(layerOf(other) <= layerOf(folder), qPrintable(folder + " uses " + other));
        }
    }

    /// Only what exists for a precision alone may reach past RunView.
    void runsAreReadThroughOneInterface() {
        QCOMPARE(filesWith(QRegularExpression("(\\.|->)precise\\b"))
                     .filter(QRegularExpression("^(?!core/solving/(problem|verdict|solver)/)")),
                 (QStringList{"core/presentation/figures/deep_plot.cpp",
                              "core/presentation/words/arithmetic_words.cpp",
                              "core/solving/explanations/precise_words.cpp"}));
    }

    void eachOfTheseHasOneHome() {
        QCOMPARE(filesWith("QSettings"), QStringList{"ui/model/preferences.cpp"});
        QCOMPARE(filesWith("<qcustomplot.h>"), QStringList{"ui/plot/plot_items.h"});
        QCOMPARE(filesWith("iteratesFormula").filter(QRegularExpression("^(?!core/solving/methods/)")),
                 (QStringList{"core/solving/problem/form.cpp", "core/solving/problem/method.h"}));
        QCOMPARE(filesWith("#include <Q").filter(QRegularExpression("^core/(?!documents/)")),
                 (QStringList{"core/text/translate.cpp", "core/text/utf8.cpp"}));
    }
};

ROOTLENS_SUITE(StructureTest);

} // namespace rootlens::testing

#include "test_structure.moc"

#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/run/study_view.h"

#include <QTest>

namespace rootlens::testing {

class AllRootsTest : public QObject {
    Q_OBJECT

private slots:
    void theRangeOfTheSearchCanBeTyped() {
        Driver user;
        typeInto(user.window, "formula", "(x-1)(x-2)(x-300)");
        child<QAction>(user.window, "rootSearch")->trigger();
        typeInto(user.window, "searchFrom", "0");
        typeInto(user.window, "searchTo", "5");
        click(user.window, "searchResult");
        QTRY_VERIFY(user.said("study").contains("r₁ = 1,") && user.said("study").endsWith("r₂ = 2"));

        typeInto(user.window, "searchFrom", "7"); // Beyond the other end, so the range stays as it was.
        QCOMPARE(user.window.workspace.document.page().searched, Interval({0, 5}));

        click(user.window, "searchWholeLine");
        QTRY_VERIFY(user.said("study").endsWith("r₃ = 300"));
        QTRY_COMPARE(child<QLineEdit>(user.window, "searchTo")->text(), "inf");
    }

    void aClickedRootGetsABracket() {
        Driver user(Page{"", "", problemOf("x^3-7x^2+14x-6", "--method=bisection --x0=0 --x1=1")});
        const RootFinder& finder = user.window.workspace.finder;
        user.press(Qt::Key_F, Qt::ControlModifier);
        QTRY_VERIFY(finder.roots() != nullptr && finder.isUpToDate());
        QCOMPARE(finder.roots()->roots.size(), 3U);
        const Point third = user.map().toPage({2 + std::sqrt(2.0), 0});
        QTest::mouseClick(user.plot, Qt::LeftButton, {}, QPointF(third.x, third.y).toPoint());
        COMPARE_RELATIVE(user.trace().root().value_or(0), 2 + std::sqrt(2.0), 1e-12);
        typeInto(user.window, "formula", "x^3-40");
        QVERIFY(finder.roots() == nullptr);
    }

    void theStripsShowARootThatNoStartReaches() {
        Driver user(Page{"", "", problemOf("x^2", "--method=fixed-point --x0=0.5")});
        child<QAction>(user.window, "showStrips")->trigger();
        user.press(Qt::Key_F, Qt::ControlModifier);
        QTRY_VERIFY(user.said("strips").contains("no starting value in this range reaches the root 1."));
        VERIFY_CONTAINS(wordsIn(child<FigureView>(user.window, "strips")->figure()), "r₁");
    }

    void aProvedVerdictOpensItsProof() {
        const Driver user;
        click(user.window, "showVerdictDetails");
        QTRY_VERIFY(child(user.window, "proof")->isVisible());
        QString said;
        onDialog([&](QWidget& dialog) {
            said = child(dialog, "proofSteps")->accessibleDescription();
            dialog.close();
        });
        click(user.window, "proof");
        QVERIFY2(said.contains("continuous") && said.contains("changes sign") && said.contains("never 0"),
                 qPrintable(said));
        typeInto(user.window, "formula", "(x-1)^2+(1.00000000000000001-1)");
        choose(user.window, "method", "Newton");
        QTRY_VERIFY(user.said("verdict").contains("The apparent root is caused by rounding error"));
        QVERIFY(!child(user.window, "proof")->isVisible());
    }

    void theSearchIsSteppedThrough() {
        Driver user(Page{.title = "",
                         .notes = "",
                         .problem = problemOf("sin(10x)+cos(3x)"),
                         .figure = PageFigure::Roots,
                         .searched = Interval{3, 6}});
        QTRY_VERIFY(user.said("study").startsWith("Round 1."));
        user.press(Qt::Key_PageDown);
        QVERIFY(user.said("study").startsWith("Round 2."));
        for (int round = 0; round < 20; ++round)
            user.press(Qt::Key_PageDown);
        QVERIFY(user.said("study").startsWith("It is proved that there are exactly 9 roots"));
    }

    void noNameLiesOnARootsName() {
        Driver user({"", "", problemOf("sin(3x)-x/4", "--x0=2.5")});
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_F, Qt::ControlModifier);
        QTRY_VERIFY(user.window.workspace.finder.roots() != nullptr);
        const std::vector<Panel>& panels = user.plot->figure().panels;
        QCOMPARE_GT(panels.back().labels.size(), 3);
        for (const Label& root : panels.back().labels)
            for (const Label& own : panels.front().labels)
                QVERIFY2(!root.box.overlaps(own.box), own.markup.c_str());
    }
};

ROOTLENS_SUITE(AllRootsTest);

} // namespace rootlens::testing

#include "test_all_roots.moc"

#include "core/documents/lesson_version.h"
#include "core/solving/problem/complex_problem.h"
#include "tests/support/driver.h"
#include "tests/support/pixels.h"
#include "tests/support/suite.h"
#include "ui/run/map_view.h"

namespace rootlens::testing {

class BasinsTest : public QObject {
    Q_OBJECT

    static MapView& settled(const Driver& user) {
        auto* view = child<MapView>(user.window, "map");
        if (!QTest::qWaitFor([&] { return view->isVisible() && view->isUpToDate(); }, 60'000))
            throw std::runtime_error("the map did not arrive");
        return *view;
    }
    static void chooseStarts(const Driver& user, const QString& name) {
        auto* bar = child<QTabBar>(user.window, "basinsBar");
        for (int tab = 0; tab < bar->count(); ++tab)
            if (bar->tabText(tab) == name)
                return QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
        throw std::runtime_error("there is no tab " + name.toStdString());
    }
    static QPoint pixelOf(MapView& view, std::size_t map, Point at) {
        const Point onPage = view.figure().panels.at(map).map.toPage(at);
        return {qRound(onPage.x), qRound(onPage.y)};
    }
    static Page cubic(std::vector<std::string> rivals = {}) {
        return {.problem = problemOf("x^3 - 1", "--method=newton --x0=2"),
                .rivals = std::move(rivals),
                .openingStep = maxStepLimit,
                .figure = PageFigure::Map};
    }

private slots:
    void aPageOfManyStartsUsesItsOwnFunction() {
        Driver user({"", "", problemOf("x^2-2", "--method=newton --x0=3")});
        Page page{"", "", problemOf("x^3-125", "--method=newton --x0=4")};
        page.figure = PageFigure::Swarm;
        page.openingStep = maxStepLimit;
        user.window.workspace.document.open(Lesson::of(page), {});
        auto* view = child<MapView>(user.window, "map");
        QTRY_VERIFY(view->hasPicture());
        VERIFY_LACKS(wordsIn(view->figure()), "1.41");
        VERIFY_CONTAINS(wordsIn(view->figure()), "5");
    }

    void theTableIsWholeAfterAnEditAmongManyStarts() {
        Driver user({"", "", problemOf("(x-1)^3", "--method=newton --x0=3")});
        Workspace& workspace = user.window.workspace;
        workspace.playback.setFigure(PageFigure::Swarm);
        workspace.document.setField(Field::X0, "4");
        workspace.playback.setFigure(PageFigure::Steps);
        QCOMPARE(user.tableModel().rowCount(), user.trace().stepCount());
    }

    void theMapIsRefinedToTheScreen() {
        const Driver user({.problem = problemOf("x^3 - 1", "--method=newton --x0=2")});
        user.showFigure("Basins");
        chooseStarts(user, "Complex plane");
        MapView& view = settled(user);
        COMPARE_NEAR(view.maps()->made.plan.grid.columns, view.figure().panels.front().map.frame.width(), 2);
        VERIFY_CONTAINS(view.accessibleDescription(), "35.3% of the starts");
    }

    void aClickStepsThroughThatRun() {
        const Driver user(cubic({"halley"}));
        MapView& view = settled(user);
        QTest::mouseClick(&view, Qt::LeftButton, {}, pixelOf(view, 1, {-1, 1}));
        QTRY_COMPARE(user.window.workspace.playback.figure(), PageFigure::Steps);
        COMPARE_NEAR(abs(user.trace().inPlane(0).x - Complex(-1, 1)), 0, 0.03);
        QCOMPARE(user.window.workspace.playback.pageAsShown().picked, 2);
        QCOMPARE(user.step(), 1);
    }

    void thePathUnderThePointerOutlastsARedrawnMap() {
        const Driver user(cubic());
        MapView& view = settled(user);
        const QImage plain = view.grab().toImage();
        QTest::mouseMove(&view, pixelOf(view, 0, {-1.5, 0.3}));
        const QImage withPath = settled(user).grab().toImage();
        QCOMPARE_GT(differingPixels(withPath, plain), 100);
        view.refresh();
        QCOMPARE(differingPixels(view.grab().toImage(), withPath), 0);
    }

    void comparedMapsMoveTogether() {
        const Driver user(cubic({"halley"}));
        MapView& view = settled(user);
        const QPoint from = pixelOf(view, 1, {0, 0});
        const QPoint to = pixelOf(view, 1, {-1, 0});
        QTest::mousePress(&view, Qt::LeftButton, {}, from);
        QTest::mouseMove(&view, to);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
        COMPARE_NEAR(settled(user).maps()->view().left, -1, 0.03);
        QVERIFY(view.figure().panels[0].map.view == view.figure().panels[1].map.view);
        QCOMPARE(user.problem()[Field::X0], "2");
    }

    void theStepKeysShowTheMapForming() {
        Driver user(cubic());
        settled(user).setFocus();
        user.press(Qt::Key_Home);
        VERIFY_CONTAINS(wordsIn(settled(user).figure()), "Before any step");
        for (int step = 0; step < 15; ++step) // This is more than the page's own run has.
            user.press(Qt::Key_Right);
        VERIFY_CONTAINS(wordsIn(settled(user).figure()), "After step 15");
        user.showFigure("Step");
        QCOMPARE_LE(user.step(), user.trace().stepCount());
    }

    void aNewFormulaGetsANewMap() {
        const Driver user(cubic());
        QCOMPARE(settled(user).maps()->mainRoots.size(), 3U);
        typeInto(user.window, "formula", "x^5 - 1");
        QCOMPARE(settled(user).maps()->mainRoots.size(), 5U);
    }

    void theChosenAxisIsSavedInAVersion3Lesson() {
        const Driver user({.problem = problemOf("x^2 - a", "--x0=1 --set a=2 --max-steps=20")});
        user.showFigure("Basins");
        chooseStarts(user, "Start against a");
        QCOMPARE(settled(user).maps()->made.plan.axis.parameter, "a");
        const Page shown = user.window.workspace.playback.pageAsShown();
        QCOMPARE(shown.versus, "a");
        QCOMPARE(versionNeededBy(Lesson::of(shown)), 3);
        typeInto(user.window, "formula", "x^2 - 2");
        VERIFY_CONTAINS(wordsIn(settled(user).figure()), "cannot be drawn");
    }

    void theSwarmHasItsOwnSteps() {
        Driver user({.problem = problemOf("x^3 - x", "--method=newton --x0=2")});
        user.showFigure("Basins");
        chooseStarts(user, "Many starts at once");
        settled(user).setFocus();
        user.press(Qt::Key_End);
        QCOMPARE_GT(user.window.workspace.playback.figurePosition().step, user.trace().stepCount());
        QCOMPARE(settled(user).figure().panels.front().markers.size(), 30U);
    }
};

ROOTLENS_SUITE(BasinsTest);

} // namespace rootlens::testing

#include "test_basins.moc"

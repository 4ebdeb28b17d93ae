#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/run/study_view.h"

namespace rootlens::testing {

class TheoryTest : public QObject {
    Q_OBJECT

    static StudyView& studyOf(const Driver& user) {
        auto* study = child<StudyView>(user.window, "study");
        if (!QTest::qWaitFor(
                [&] { return user.window.workspace.solution.isCurrent() && study->isUpToDate(); }))
            throw std::runtime_error("The figure was not computed.");
        return *study;
    }
    static QString wordsOf(const Driver& user) { return QString::fromStdString(studyOf(user).describe()); }
    static const Page& pageOf(const Driver& user) { return user.window.workspace.document.page(); }

    /// Drags the handle with this name to a point in the plot's coordinates, given where the handle is now.
    static void dragHandle(const Driver& user, std::string_view name, const std::function<Point(Point)>& to) {
        StudyView& study = studyOf(user);
        const Panel plot = *study.mainPanel();
        const auto marker = std::ranges::find_if(
            plot.markers, [&](const Marker& each) { return each.handle && each.handle->name == name; });
        QVERIFY(marker != plot.markers.end());
        const auto pixel = [](Point at) { return QPoint(qRound(at.x), qRound(at.y)); };
        const QPoint from = pixel(marker->at);
        const QPoint end = pixel(plot.map.toPage(to(plot.map.fromPage(marker->at))));
        QTest::mousePress(&study, Qt::LeftButton, {}, from);
        for (int part = 1; part <= 5; ++part)
            QTest::mouseMove(&study, from + (end - from) * part / 5);
        QTest::mouseRelease(&study, Qt::LeftButton, {}, end);
    }

private slots:
    void draggingAnEndDecidesTheHypothesesAfresh() {
        Driver user({.problem = problemOf("sqrt(10-x^3)/2", "--method=fixed-point --x0=1.3"),
                     .interval = {{"1", "2"}}});
        user.showFigure("Theorem");
        VERIFY_CONTAINS(wordsOf(user), "Convergence is not guaranteed");
        dragHandle(user, "b", [](Point at) { return Point{1.5, at.y}; });
        QCOMPARE(pageOf(user).interval.value_or(std::array<std::string, 2>{})[1], "1.5");
        VERIFY_CONTAINS(wordsOf(user), "exactly one fixed point");
        QVERIFY(!user.window.workspace.playback.chartView());
        user.window.workspace.document.history.undo();
        VERIFY_CONTAINS(wordsOf(user), "[a, b] = [1, 2]");
    }

    void theBracketFollowsTheIntervalWhileItIsOne() {
        const Driver user({.problem = problemOf("x^2-2", "--method=bisection --x0=1 --x1=2"),
                           .figure = PageFigure::Theory});
        typeInto(user.window, "intervalTo", "pi");
        QCOMPARE(user.problem()[Field::X1], "pi");
        dragHandle(user, "a", [](Point at) { return Point{2, at.y}; });
        VERIFY_CONTAINS(wordsOf(user), "Refuted. f(a) = 2");
        QVERIFY(user.trace().root());
        typeInto(user.window, "x0", "0");
        VERIFY_LACKS(wordsOf(user), "Refuted");
    }

    void pointingAtAHypothesisHighlightsIt() {
        Driver user(
            {.problem = problemOf("x^3-2x^2-5", "--method=newton --x0=4"), .figure = PageFigure::Theory});
        StudyView& study = studyOf(user);
        const std::vector<Topic> topics = study.figure().panels.back().topics;
        QCOMPARE(topics.size(), 4U);
        const auto plot = [&] {
            return study.grab(QRect(0, 0, study.width() / 2, study.height())).toImage();
        };
        QList<QImage> pictures{plot()};
        for (const Topic& topic : topics) {
            QTest::mouseMove(&study, QPoint(qRound(topic.box.centre().x), qRound(topic.box.centre().y)));
            QCOMPARE(user.window.workspace.pointing.current().value_or(Pointed{}).meaning, topic.meaning);
            QVERIFY(!pictures.contains(plot()));
            pictures << plot();
        }
        user.press(Qt::Key_Down, Qt::ControlModifier);
        QCOMPARE(user.window.workspace.pointing.current().value_or(Pointed{}).meaning,
                 topics.front().meaning);
    }

    void draggingEpsilonWidensTheIntervalOfPossibleRoots() {
        const Driver user({.problem = problemOf("(x-1)^3", "--x0=2"),
                           .figure = PageFigure::Conditioning,
                           .epsilon = 0.008});
        VERIFY_CONTAINS(wordsOf(user), "from 0.8 to 1.2");
        dragHandle(user, "epsilon", [](Point at) { return Point{at.x, 0.027}; });
        COMPARE_NEAR(pageOf(user).epsilon, 0.027, 1e-3);
        typeInto(user.window, "epsilon", "1e-30");
        VERIFY_CONTAINS(wordsOf(user), "10⁻¹⁰");
    }

    void theConvergencePlotHasTheGuaranteedBound() {
        const Driver user({.problem = problemOf("cos x", "--method=fixed-point --x0=0.2"),
                           .figure = PageFigure::Convergence});
        VERIFY_CONTAINS(wordsIn(user.plot->figure()), "guaranteed bound");
        typeInto(user.window, "formula", "3.2x(1-x)");
        VERIFY_LACKS(wordsIn(user.plot->figure()), "guaranteed bound");
    }
};

ROOTLENS_SUITE(TheoryTest);

} // namespace rootlens::testing

#include "test_theory.moc"

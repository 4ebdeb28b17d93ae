#include "core/documents/lesson_version.h"
#include "core/solving/problem/complex_problem.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/run/study_view.h"

namespace rootlens::testing {

class ComplexPlaneTest : public QObject {
    Q_OBJECT

    static Mapping mapOf(const Driver& user) { return user.plot->figure().first(Panel::Kind::Plot)->map; }
    static QPoint pixelOf(const Driver& user, Complex z) {
        const Point at = mapOf(user).toPage({z.re, z.im});
        return {qRound(at.x), qRound(at.y)};
    }
    static QString studyWords(const Driver& user) {
        auto* study = child<StudyView>(user.window, "study");
        return QTest::qWaitFor([&] { return study->isVisible() && study->isUpToDate(); })
                   ? QString::fromStdString(study->describe())
                   : "";
    }

private slots:
    void aBreakdownAtTheStartGivesItsReason() {
        Driver user({"", "", problemOf("z^3-1", "--method=newton --x0=0 --complex=on")});
        VERIFY_CONTAINS(user.said("verdict"), "is 0 at 0");
    }

    void theStartIsDraggedInBothDirectionsOnEqualAxes() {
        Driver user({.problem = problemOf("z^3 - 1", "--x0=-1+i")});
        const auto [view, frame] = mapOf(user);
        COMPARE_RELATIVE(view.width() / frame.width(), view.height() / frame.height(), 1e-12);
        user.drag(pixelOf(user, {-1, 1}), pixelOf(user, {0.5, 0.25}));
        COMPARE_NEAR(abs(user.trace().inPlane(0).x - Complex(0.5, 0.25)), 0, 0.02);
        user.window.workspace.document.history.undo();
        QCOMPARE(user.problem()[Field::X0], "-1+i");
    }

    void aStartOnTheRealAxisStaysComplex() {
        const Driver user({.problem = problemOf("z^2 + 1", "--x0=1+0.3i --method=newton")});
        user.drag(pixelOf(user, {1, 0.3}), pixelOf(user, 0.8));
        QVERIFY(user.trace().complex);
    }

    void oneClickContinuesInThePlane() {
        const Driver user(
            {.problem = problemOf("16x^4-40x^3+5x^2+20x+6", "--method=muller --x0=0.5 --x1=-0.5 --x2=0")});
        QTRY_VERIFY_WITH_TIMEOUT(child(user.window, "complexAdvice")->isVisible(), 60'000);
        click(user.window, "complexAdvice");
        COMPARE_NEAR(user.trace().outcome.imaginaryPlace, 0.16275838285137645, 1e-15);
        QCOMPARE(user.problem()[Field::X1], "-0.5");
        QVERIFY(!child(user.window, "complexAdvice")->isVisible());
    }

    void theSwitchDecidesWhatTheLetterIIs() {
        const Driver user({.problem = problemOf("x", "--x0=1")});
        typeInto(user.window, "formula", "x^2 - i");
        QVERIFY(user.problem().parameters.contains("i"));
        typeInto(user.window, "x0", "1+i");
        COMPARE_NEAR(user.trace().outcome.imaginaryPlace, std::sqrt(0.5), 1e-15);
        click(user.window, "complex");
        QCOMPARE(user.problem()[Field::X0], "1");
        QVERIFY(!user.trace().complex && user.problem().parameters.contains("i"));
    }

    void rootsAreDividedOutOneAfterAnother() {
        const Driver user({.problem = problemOf("x^3 - 6x^2 + 11x - 6", "--method=newton --x0=0")});
        click(user.window, "showVerdictDetails");
        for (const double root : {2, 3}) {
            click(user.window, "divideOut");
            QCOMPARE(user.window.workspace.playback.position().step, 0);
            COMPARE_NEAR(user.trace().polished->root(), root, 1e-14);
        }
        QVERIFY(!child(user.window, "divideOut")->isVisible());
        typeInto(user.window, "formula", "x^2 - 9");
        QVERIFY(user.trace().task.divisions.empty());
    }

    void allRootsAndTheirPathsAreShown() {
        const Driver user({.problem = problemOf("x^2 - a", "--method=bisection --x0=0 --x1=3 --set a=4")});
        child<QAction>(user.window, "complexRoots")->trigger();
        VERIFY_CONTAINS(studyWords(user), "Distinct roots: 2");
        child<QAction>(user.window, "followRoot")->trigger();
        VERIFY_CONTAINS(studyWords(user), "real roots goes from 0 to 2");
    }

    void aPredictionIsAPointOfThePlane() {
        const Driver user({.problem = problemOf("z^2 + 1", "--x0=1+i --method=newton"), .predicts = true});
        QTest::mouseClick(user.plot, Qt::LeftButton, {}, pixelOf(user, {0.25, 0.75}));
        VERIFY_CONTAINS(user.window.workspace.playback.guess().value_or(Guess{}).assessment, "Correct");
    }

    void lessonsThatRelease11WouldMisreadAreVersion3() {
        for (const char* options : {"--x0=1+i", "--complex", "--deflate=1", "--method=laguerre"})
            QCOMPARE(versionNeededBy(Lesson::of({.problem = problemOf("x^3 - 1", options)})), 3);
    }
};

ROOTLENS_SUITE(ComplexPlaneTest);

} // namespace rootlens::testing

#include "test_complex_plane.moc"

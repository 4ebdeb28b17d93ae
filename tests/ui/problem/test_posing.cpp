#include "core/text/translate.h"
#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/kit/text_field.h"
#include "ui/run/study_view.h"

#include <QPlainTextEdit>

namespace rootlens::testing {

class PosingTest : public QObject {
    Q_OBJECT

    static void setParameters(Driver& user, const QString& text) {
        child<QAction>(user.window, "giveValue")->trigger();
        typeInto(user.window, "newName", text);
        user.press(Qt::Key_Return);
    }
    static bool isShown(const Driver& user, const QString& name) {
        return std::ranges::any_of(user.window.findChildren<QWidget*>(name), &QWidget::isVisible);
    }

private slots:
    void aKeystrokeReadsTheFormulaOnce() {
        Driver user;
        Document& document = user.window.workspace.document;
        const int before = document.formulas.readCount();
        document.setField(Field::Formula, "x^3 + 4x^2 - 11");
        document.setField(Field::X0, "2");
        QCOMPARE(document.formulas.readCount(), before + 1);
        QCOMPARE(user.trace().task.problem[Field::Formula], "x^3 + 4x^2 - 11");
    }

    void theUnknownIsChosenAndTheLeftSideGivenAValue() {
        Driver user;
        typeInto(user.window, "formula", "v = u - g t");
        VERIFY_CONTAINS(user.said("reading"), "cannot tell which name is the unknown");
        QTRY_VERIFY(isShown(user, "unknown"));
        choose(user.window, "unknown", "t");
        VERIFY_CONTAINS(user.said("reading"), "v has no value");
        setParameters(user, "v = 3, u = 7; g = 2");
        QCOMPARE(user.trace().root().value(), 2.0);
        QCOMPARE(user.tableModel().headerData(1, Qt::Horizontal).toString(), "estimate tₖ");
        VERIFY_CONTAINS('\n' + wordsIn(user.plot->figure()), "\nt\n");
        choose(user.window, "unknown", "u");
        QCOMPARE(user.trace().root().value(), 5.0);
        typeInto(user.window, "formula", "x^2 - 4");
        QVERIFY(user.problem().parameters.empty());
        QVERIFY(user.problem()[Field::Unknown].empty());
        QCOMPARE_EQ(user.trace().root(), 2);
    }

    void aLongNameKeepsItsValueWhileTheFormulaIsEdited() {
        Driver user;
        typeInto(user.window, "formula", "x - rough");
        QTRY_VERIFY(isShown(user, "newName"));
        setParameters(user, "rough = 3");
        QCOMPARE(user.trace().root().value(), 3.0);
        typeInto(user.window, "formula", "2x - rough");
        QCOMPARE(user.trace().root().value(), 1.5);
        QCOMPARE(user.problem().parameters.size(), 1U);
    }

    void everyParameterHasAField() {
        Page page{"", "", problemOf("x")};
        for (int i = 1; i <= 30; ++i) {
            page.problem[Field::Formula] += filled("-a_%1", i);
            page.problem.parameters[filled("a_%1", i)] = "1";
        }
        Driver user(page);
        typeInto(user.window, "parameter a_30", "11");
        QCOMPARE(user.trace().root().value(), 40.0);
        QVERIFY(isShown(user, "slider a_30"));
        QVERIFY(!isShown(user, "slider a_29"));
        QCOMPARE_LT(child(user.window, "parameters")->height(), 120);
    }

    void aLongProblemGetsSeveralLines() {
        Driver user;
        typeInto(user.window, "formula", "x^2 - a");
        user.press(Qt::Key_Return, Qt::ShiftModifier);
        auto* box = child<QPlainTextEdit>(user.window, "longFormula");
        QVERIFY(box->hasFocus());
        QVERIFY(!isShown(user, "formula"));
        QTest::keyClicks(box, "a = 9");
        QCOMPARE(user.problem()[Field::Formula], "x^2 - a\na = 9");
        QCOMPARE_EQ(user.trace().root(), 3);
        QVERIFY(user.problem().parameters.empty());
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(box->toPlainText().toStdString(), user.problem()[Field::Formula]);
        QVERIFY(!box->toPlainText().contains('9'));
    }

    void ownMethodsAreWrittenAndCompared() {
        Driver user;
        QVERIFY(!isShown(user, "iteration"));
        choose(user.window, "method", "Custom method");
        click(user.window, "keepIteration");
        typeInto(user.window, "iteration", "x - w f*(x - x_{n-1})/(f - f(x_{n-1}))");
        QTRY_VERIFY(user.window.workspace.solution.isCurrent());
        QVERIFY(isShown(user, "x1"));
        QVERIFY(user.trace().root());
        QCOMPARE_EQ(user.problem().parameters.size(), 1);
        QCOMPARE(user.window.workspace.solution.comparedRuns().size(), 2U);
        typeInto(user.window, "iteration", "x - f(");
        QVERIFY(child<TextField>(user.window, "iteration")->errorSpan());
    }

    void theRootIsFollowedAgainstAParameter() {
        Driver user({"", "", problemOf("x^3 - b x - a", "--set a=2 --set b=3 --x0=2")});
        click(user.window, "follow a");
        auto* view = child<StudyView>(user.window, "study");
        QTRY_VERIFY(view->isVisible() && view->isUpToDate());
        QVERIFY(!user.plot->isVisible());
        VERIFY_CONTAINS(wordsIn(view->figure()), "jump");
        VERIFY_CONTAINS(user.said("study"), "from −2 to 5");
        const Mapping map = view->figure().first(Panel::Kind::Plot)->map;
        QTest::mouseClick(view, Qt::LeftButton, {}, QPointF(map.pageX(4), map.frame.centre().y).toPoint());
        QCOMPARE_LT(std::abs(user.trace().task.parameters.at("a") - 4), 0.02);
        const Page shown = user.window.workspace.playback.pageAsShown();
        QCOMPARE_EQ(shown.figure, PageFigure::Follow);
        QCOMPARE_EQ(*std::get<Lesson>(readLesson(writeLesson(Lesson::of(shown)))).pages[0], shown);
        view->setFocus();
        user.press(Qt::Key_R);
        QVERIFY(user.plot->isVisible());
        QVERIFY(user.plot->hasFocus());
    }
};

ROOTLENS_SUITE(PosingTest);

} // namespace rootlens::testing

#include "test_posing.moc"

#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/kit/figure_view.h"

#include <QTest>

namespace rootlens::testing {

class OtherPrecisionsTest : public QObject {
    Q_OBJECT

private slots:
    void fewDigitsShowTheirStaircase() {
        Driver user(Page{"", "", problemOf("x^2-2", "--method=newton --x0=2")});
        QVERIFY(!child(user.window, "rounding")->isVisible());
        typeInto(user.window, "precision", "3");
        choose(user.window, "rounding", "Chop");
        QTRY_VERIFY(user.window.workspace.solution.isCurrent());
        user.window.workspace.playback.goTo(2);
        QCOMPARE(user.cell(1, 1), "1.41");
        VERIFY_CONTAINS(wordsIn(user.plot->figure()), "Stepped line: the function in 3-digit floating point");
        VERIFY_CONTAINS(user.said("verdict"), "the arithmetic, not the method");
    }

    void theCameraFollowsBelowDoubles() {
        Driver user(Page{"", "", problemOf("x^3+4x^2-10", "--x0=2.5 --precision=1000")});
        QTRY_VERIFY(user.window.workspace.solution.isCurrent());
        user.window.workspace.playback.goTo(11);
        QVERIFY2(wordsIn(user.plot->figure()).contains("10⁻²⁹¹"), qPrintable(wordsIn(user.plot->figure())));
        QCOMPARE(user.tableModel().index(10, 1).data(Qt::ToolTipRole).toString().size(), 1001);
        QCOMPARE_LT(user.cell(10, 1).size(), 25);
        VERIFY_CONTAINS(user.said("words"), "581 of the estimate's 1000 digits");
        user.showFigure("Convergence");
        // The error of the last step is lost in rounding, and is marked at its bound, about 10⁻⁹⁹⁸.
        COMPARE_NEAR(user.plot->figure().panels.at(0).map.view.bottom, -1040, 19);
    }

    void longWorkCanBeCancelled() {
        Driver user(Page{"", "", problemOf("gamma(x)-3", "--method=bisection --x0=2 --x1=5")});
        user.window.workspace.document.setField(Field::Precision, "10000");
        QTRY_VERIFY_WITH_TIMEOUT(user.said("verdict").contains("Solving: step"), 60'000);
        click(user.window, "cancelRun");
        QVERIFY(!user.window.workspace.solution.isWorking());
        user.window.workspace.document.history.undo();
        QVERIFY(user.window.workspace.solution.isCurrent());
    }
};

ROOTLENS_SUITE(OtherPrecisionsTest);

} // namespace rootlens::testing

#include "test_other_precisions.moc"

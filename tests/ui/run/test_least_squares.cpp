#include "core/presentation/figures/fit_figure.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/dialogs/paper_page.h"

#include <QTableWidget>

namespace rootlens::testing {

class LeastSquaresTest : public QObject {
    Q_OBJECT

    static QPoint within(const Driver& user, Panel::Kind kind, double share) {
        const Box& frame = user.plot->figure().first(kind)->map.frame;
        return QPointF(std::lerp(frame.left, frame.right, share), frame.centre().y).toPoint();
    }
    static PowerFit onShow(const Driver& user) {
        const Playback& playback = user.window.workspace.playback;
        return tried(playback.shownFit().value(), playback.fitTrial().value());
    }

private slots:
    void theFitIsDraggedAndTheRunIsNot() {
        Driver user;
        const Problem before = user.problem();
        user.showFigure("Least squares");
        const QString words = wordsIn(user.plot->figure());
        for (const char* part : {"\nminimum\n", "magnified", "S = 1.18"})
            QVERIFY2(words.contains(part), part);
        for (const Panel::Kind chart : {Panel::Kind::SquaresByZero, Panel::Kind::SquaresByPower})
            VERIFY_CONTAINS(wordsIn({.panels = {*user.plot->figure().first(chart)}}), "formula");
        const PowerFit own = onShow(user);
        for (const Panel::Kind kind : {Panel::Kind::Plot, Panel::Kind::SquaresByZero}) {
            const Mapping map = user.plot->figure().first(kind)->map;
            const QPoint to = within(user, kind, 0.05);
            const QPoint marker = QPointF(map.pageX(own.zero), map.pageY(0)).toPoint();
            user.drag(kind == Panel::Kind::Plot ? marker : within(user, kind, 0.5), to);
            QCOMPARE_LE(std::abs(map.pageX(onShow(user).zero) - to.x()), 2);
            QCOMPARE_GT(misfitOf(onShow(user)).squares, misfitOf(own).squares);
            QCOMPARE_EQ(onShow(user).power, own.power);
            QVERIFY(user.said("plot").startsWith("Your fit"));
            user.plot->setFocus();
            user.press(Qt::Key_F);
            QCOMPARE(onShow(user).zero, own.zero);
        }
        const View framed = user.map().view;
        user.drag(within(user, Panel::Kind::Plot, 0.5), within(user, Panel::Kind::Plot, 0.6));
        QCOMPARE_LT(user.map().view.left, framed.left);
        QCOMPARE(onShow(user).zero, own.zero);
        user.drag(within(user, Panel::Kind::SquaresByPower, 0.5),
                  within(user, Panel::Kind::SquaresByPower, 0.9));
        QCOMPARE_GT(onShow(user).power, 2.5);
        QVERIFY(onShow(user).exact);
        QCOMPARE_EQ(user.problem(), before);
        QVERIFY(!user.window.workspace.document.isModified());
        user.press(Qt::Key_PageDown);
        QCOMPARE(onShow(user).zero, user.trace().at(2).x);
    }

    void theKeyboardDoesTheSameWhilePresenting() {
        Driver user;
        user.press(Qt::Key_F5);
        user.press(Qt::Key_L);
        const PowerFit own = onShow(user);
        user.press(Qt::Key_Right, Qt::ShiftModifier);
        QCOMPARE_GT(onShow(user).zero, own.zero);
        QCOMPARE_LT(misfitOf(onShow(user)).squares, misfitOf(own).squares);
        user.press(Qt::Key_Up, Qt::ShiftModifier);
        QCOMPARE(onShow(user).power, 1.9);
        QCOMPARE(user.step(), 1);
        user.press(Qt::Key_L);
        QVERIFY(user.plot->figure().first(Panel::Kind::SquaresByZero) == nullptr);
    }

    void theFullFormIsAClickAwayAndIsKeptWithThePage() {
        Driver user;
        const auto worked = [&] { return wordsIn(child<FigureView>(user.window, "words")->figure()); };
        VERIFY_CONTAINS(worked(), "Fit the curve a(x − b)^N");
        VERIFY_LACKS(worked(), "(Tiruneh, Eq. 2)");
        click(user.window, "inFullButton");
        QVERIFY(user.table->isVisible());
        user.showFigure("Least squares");
        VERIFY_CONTAINS(worked(), "(Tiruneh, Eq. 2)");
        VERIFY_CONTAINS(worked(), "≥ 10⁻¹⁵: no");
        const std::string saved = writeLesson(Lesson::of(user.window.workspace.playback.pageAsShown()));
        VERIFY_CONTAINS(saved, "\"version\": 2");
        const Driver reader(OpenedLesson{std::get<Lesson>(readLesson(saved))});
        QVERIFY(reader.window.workspace.playback.showsDetails());
        QVERIFY(reader.window.workspace.playback.shownFit());
        user.activate();
        choose(user.window, "method", "Newton");
        user.showFigure("Least squares");
        QCOMPARE(user.window.workspace.playback.figure(), PageFigure::Steps);
        const auto* tabs = child<QTabBar>(user.window, "figureTabs");
        QCOMPARE(tabs->tabText(2), "Least squares");
        QVERIFY(!tabs->isTabEnabled(2));
        QVERIFY(user.table->isVisible());
    }

    void aFailureLeadsToItsStep() {
        Driver user(Page{"", "", problemOf("(x-1)^2", "--x0=1.7")});
        VERIFY_CONTAINS(user.said("verdict"), "Step 2 goes wrong");
        click(user.window, "showVerdictDetails");
        QVERIFY(child(user.window, "cause")->isVisible());
        click(user.window, "cause");
        QCOMPARE(user.step(), 2);
    }

    void thePaperGainsAColumn() {
        Driver user;
        user.press(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        auto* table = child<QTableWidget>(user.window, "paperTable");
        QVERIFY(table->isColumnHidden(7));
        child<QAbstractButton>(user.window, "paper fit")->click();
        QVERIFY(!table->isColumnHidden(7));
        emit table->cellClicked(0, 7);
        QCOMPARE(user.trace().task.settings.fit, Fit::Exact);
        QCOMPARE(table->item(0, 7)->text().toInt(), user.trace().stepCount());
    }
};

ROOTLENS_SUITE(LeastSquaresTest);

} // namespace rootlens::testing

#include "test_least_squares.moc"

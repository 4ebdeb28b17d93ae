#include "core/solving/problem/setting_table.h"
#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"

namespace rootlens::testing {

class SettingsTest : public QObject {
    Q_OBJECT

private slots:
    void everyRowHasItsControlAndItsLessonField() {
        const Driver user;
        for (const SettingRow& row : settingTable()) {
            QCOMPARE_EQ(&settingRow(row.field), &row);
            const Lesson lesson = Lesson::of(
                {"", "", problemOf("x").with(row.field, row.isSetting() ? row.textIn({}) : "newton")});
            QCOMPARE_EQ(std::get<Lesson>(readLesson(writeLesson(lesson))), lesson);
            if (!row.isSetting())
                continue;
            const QWidget* control =
                child(user.window, QString::fromUtf8(row.key.data(), std::ssize(row.key)));
            QVERIFY(control->parentWidget()->toolTip().contains(QString::fromUtf8(row.help).toHtmlEscaped()));
        }
    }

    void anEmptyFieldIsItsDefaultTyped() {
        Problem typed = problemOf("x^2-2");
        for (const FieldInfo& info : fieldTable().subspan(1))
            typed[info.field] = info.fallback;
        QCOMPARE_EQ(traceOf(typed)->task.settings, Settings{});
    }

    void aBooksRuleAndTableAreSetInTheWindow() {
        const Driver user(Page{"", "", problemOf("x^3+4x^2-10", "--method=bisection --x1=2")});
        choose(user.window, "stop", "Bracket half-width");
        typeInto(user.window, "tolerance", "1e-4");
        QCOMPARE(user.tableModel().rowCount(), 14);
        QVERIFY2(user.said("verdict").contains("the bracket became narrow enough") &&
                     user.said("verdict").contains("by step 14"),
                 qPrintable(user.said("verdict")));
        auto* menu = child<QMenu>(user.window, "tableMenu");
        for (const char* action : {"preset burden-faires", "column digits", "digits 5"}) {
            emit menu->aboutToShow();
            child<QAction>(*menu, action)->trigger();
        }
        QCOMPARE(user.cell(2, 1) + ' ' + user.cell(2, 3) + ' ' + user.cell(2, 5), "1.2500 1.3750 2");
        choose(user.window, "method", "Newton");
        typeInto(user.window, "iterations", "2");
        QVERIFY(user.said("verdict").startsWith("✓ Last estimate"));
        QCOMPARE_EQ(user.tableModel().columnCount(), 4);
    }

    void theDigitsOfTheAnswerAreChosenFromOneMenu() {
        const Driver user(Page{"", "", problemOf("x^4 - x = 10", "--method=newton --x0=2 --iterations=1")});
        auto* menu = child<QMenu>(user.window, "correctToMenu");
        emit menu->aboutToShow();
        child<QAction>(*menu, "correctTo 4dp")->trigger();
        VERIFY_CONTAINS(user.said("verdict"), "1.8556, correct to 4 decimal places");
        QCOMPARE(user.tableModel().rowCount(), 4);
        QVERIFY(child(user.window, "correct-to")->isVisible());
    }

    void aStartTypedIntoTheFormulaReplacesTheField() {
        const Driver user(Page{"", "", problemOf("x^2 - 2", "--method=newton --x0=2 --iterations=1")});
        typeInto(user.window, "formula", "x^2 - 2 = 0, x_0 = 5");
        QCOMPARE(user.cell(0, 1).toDouble(), 2.7);
        typeInto(user.window, "x0", "1");
        QCOMPARE(user.cell(0, 1).toDouble(), 1.5);
    }

    void aFailedRunHasAConvergencePlot() {
        const Driver user(Page{"", "", problemOf("atan x", "--method=newton --x0=3")});
        user.showFigure("Convergence");
        const Figure& figure = user.plot->figure();
        QCOMPARE(std::ranges::count_if(figure.panels.at(0).strokes,
                                       [](const Stroke& line) { return line.paint.ink == Ink::Series; }),
                 2);
    }

    void aChangedSettingIsNeverHidden() {
        const Driver user(Page{"", "", problemOf("x^2-2", "--stop=step")});
        child<QAction>(user.window, "settings")->trigger();
        QVERIFY(child(user.window, "stop")->isVisible());
        QVERIFY(!child(user.window, "tolerance")->isVisible());
    }
};

ROOTLENS_SUITE(SettingsTest);

} // namespace rootlens::testing

#include "test_settings.moc"

#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/kit/text_field.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QDir>
#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QSlider>
#include <QTableWidget>
#include <QTemporaryDir>

namespace rootlens::testing {

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void fromTypingToAnExportedFile() {
        Driver user;
        const QAbstractItemModelTester tester(user.table->model());
        VERIFY_CONTAINS(user.window.windowTitle(), "RootLens");
        QCOMPARE(user.step(), 1);
        typeInto(user.window, "formula", "atan(x)");
        typeInto(user.window, "x0", "3");
        typeInto(user.window, "delta", "");
        QVERIFY(user.cell(0, 1).startsWith("1.530725"));
        VERIFY_CONTAINS(user.said("verdict"), "Root at x = 0");
        user.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(wordsIn(user.plot->figure()), "x₂ = b = 0.71804");
        QVERIFY(user.said("words").startsWith("Step 2 of 7"));
        QCOMPARE(user.table->currentIndex().row(), 1);

        const QTemporaryDir folder;
        for (const QString name : {"step.png", "step.csv", "step.pdf"}) {
            onDialog([&](QWidget& dialog) {
                typeInto(dialog, "path", folder.filePath(name));
                click(dialog, "confirm");
            });
            user.press(Qt::Key_E, Qt::ControlModifier);
        }
        QCOMPARE(QImage(folder.filePath("step.png")).size(), QSize(1600, 900));
        QVERIFY(contentsOf(folder.filePath("step.pdf")).startsWith("%PDF"));
        QVERIFY(contentsOf(folder.filePath("step.csv")).startsWith("k,x,"));
    }

    void theClickerWorksWhateverHasFocus() {
        Driver user;
        for (const char* name : {"formula", "x0", "method", "powerSlider", "table", "stepSlider", "plot",
                                 "figureTabs", "playButton", "against"}) {
            if (QString(name) == "against")
                user.showFigure("Convergence");
            QVERIFY2(child(user.window, name)->isVisible(), name);
            child(user.window, name)->setFocus();
            const Problem before = user.problem();
            user.press(Qt::Key_PageDown);
            QVERIFY2(user.step() == 2 && user.problem() == before, name);
            user.press(Qt::Key_PageUp);
            QCOMPARE(user.step(), 1);
        }
    }

    void buttonsSliderAndTableSetTheStep() {
        Driver user;
        click(user.window, "lastButton");
        QCOMPARE(user.step(), 6);
        click(user.window, "previousButton");
        QCOMPARE(child<QSlider>(user.window, "stepSlider")->value(), 5);
        QTest::mouseClick(user.table->viewport(), Qt::LeftButton, {},
                          user.table->visualRect(user.tableModel().index(2, 1)).center());
        QCOMPARE(user.step(), 3);
        click(user.window, "firstButton");
        click(user.window, "playButton");
        QVERIFY(user.window.workspace.playback.isPlaying());
        QTRY_COMPARE(user.step(), 2);
        click(user.window, "playButton");
        QVERIFY(!user.window.workspace.playback.isPlaying());
    }

    void beatsRevealTheStepPieceByPiece() {
        Driver user;
        user.press(Qt::Key_B, Qt::ControlModifier);
        user.press(Qt::Key_PageDown);
        VERIFY_CONTAINS(user.said("words"), "Sample three points");
        VERIFY_LACKS(user.said("words"), "Measure the slope");
        for (int stage = 2; stage <= 4; ++stage) {
            VERIFY_LACKS(wordsIn(user.plot->figure()), "x₂ =");
            user.press(Qt::Key_PageDown);
        }
        QCOMPARE_EQ(user.step(), 2);
        VERIFY_CONTAINS(wordsIn(user.plot->figure()), "x₂ =");
    }

    void badInputKeepsTheLastPictureDimmed() {
        Driver user;
        typeInto(user.window, "formula", "x^2 - 2 + ?");
        QVERIFY(user.plot->isDimmed());
        QVERIFY(QApplication::activeModalWidget() == nullptr);
        QVERIFY((child<TextField>(user.window, "formula")->errorSpan() == Span{10, 11}));
        QCOMPARE(user.trace().task.problem[Field::Formula], "x^2 - 2 ");
        VERIFY_LACKS(user.said("verdict"), "Root");
        typeInto(user.window, "formula", "x^2 - 2");
        typeInto(user.window, "delta", "-1");
        VERIFY_CONTAINS(user.said("reading"), "δ must be greater than 0");
        typeInto(user.window, "delta", "pi/8");
        QVERIFY(!user.plot->isDimmed());
    }

    void namesComplete() {
        Driver user;
        typeInto(user.window, "formula", "2sq");
        user.press(Qt::Key_Tab);
        QVERIFY(child<QLineEdit>(user.window, "formula")->text().startsWith("2sqrt"));
    }

    void aFailureOffersTheNextThingToTry() {
        const Driver user(Page{"", "", problemOf("sqrt(x)-3", "--x0=1")});
        VERIFY_CONTAINS(user.said("verdict"), "not defined");
        click(user.window, "showVerdictDetails");
        QTRY_VERIFY(child(user.window, "advice")->isVisible());
        click(user.window, "advice");
        QCOMPARE(user.problem()[Field::Power], "1");
        VERIFY_CONTAINS(user.said("verdict"), "Root at x = 9");
    }

    void aDragIsOneEdit() {
        Driver user;
        for (const Field field : {Field::X0, Field::Delta}) {
            const Problem before = user.problem();
            const QString firstRow = user.cell(0, 1);
            const QPoint handle = user.handleOf(field).value_or(QPoint());
            user.drag(handle, handle - QPoint(40, 0));
            const Problem after = user.problem();
            QCOMPARE_NE(after[field], before[field]);
            QCOMPARE_NE(user.cell(0, 1), firstRow);
            user.press(Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE_EQ(user.problem(), before);
            QCOMPARE_EQ(user.cell(0, 1), firstRow);
            user.press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
            QCOMPARE_EQ(user.problem(), after);
        }
    }

    void panningSuspendsFollowingUntilAKey() {
        Driver user;
        const View framed = user.map().view;
        user.drag({300, 60}, {400, 60});
        QCOMPARE_LT(user.map().view.left, framed.left);
        user.press(Qt::Key_Plus);
        const View chosen = user.map().view;
        QCOMPARE_LT(chosen.width(), framed.width());
        user.press(Qt::Key_PageDown);
        QCOMPARE_EQ(user.map().view, chosen);
        user.press(Qt::Key_PageUp);
        user.press(Qt::Key_F);
        QCOMPARE_EQ(user.map().view, framed);
    }

    void theCameraGlidesToTheNextStep() {
        Driver user;
        user.window.appearance.animates = true;
        user.press(Qt::Key_PageDown);
        QCOMPARE_NE(user.map().view, user.plot->camera.target());
        QTRY_VERIFY(user.map().view == user.plot->camera.target());
    }

    void changingMethodProposesABracket() {
        const Driver user;
        choose(user.window, "method", "Bisection");
        QVERIFY(child(user.window, "x1")->isVisible());
        VERIFY_CONTAINS(user.said("verdict"), "1.36523");
        typeInto(user.window, "x1", "3");
        QVERIFY2(user.said("reading").contains("30.625") && user.said("reading").contains("53"),
                 qPrintable(user.said("reading")));
    }

    void comparedMethodsGetLinkedPlotsAndStrips() {
        Driver user;
        auto* menu = child<QMenu>(user.window, "compareMenu");
        menu->popup({});
        for (const char* methodSpec : {"newton", "secant"})
            QTest::mouseClick(menu, Qt::LeftButton, {},
                              menu->actionGeometry(child<QAction>(*menu, methodSpec)).center());
        menu->close();
        QCOMPARE(std::ranges::count_if(user.plot->figure().panels,
                                       [&](const Panel& panel) {
                                           return panel.kind == Panel::Kind::Plot &&
                                                  panel.map.view == user.map().view;
                                       }),
                 3);
        VERIFY_CONTAINS(user.said("words"), "19 evaluations");
        auto* strips = child<BasinsView>(user.window, "strips");
        QVERIFY(!strips->isVisible());
        child<QAction>(user.window, "showStrips")->trigger();
        QTRY_VERIFY(strips->isUpToDate() && strips->strips().size() == 3);
        const Mapping map = strips->figure().panels.front().map;
        // The plots are side by side, so it is the strips' own scale that says where to click.
        const std::vector<Label> ticks = strips->figure().panels.back().labels;
        const auto two = std::ranges::find(ticks, "$2$", &Label::markup);
        QVERIFY(two != ticks.end());
        QTest::mouseClick(strips, Qt::LeftButton, {},
                          QPointF(two->box.centre().x, map.frame.centre().y).toPoint());
        QCOMPARE_LT(std::abs(user.trace().starts[0].x - 2), 0.01);
    }

    void aLongSolveLeavesTheWindowFree() {
        const Driver user(
            Page{"", "", problemOf("x^2+1+sum(sin(kx)^2/k^4,k,1,20)", "--x0=0.3 --method=newton")});
        user.window.findChild<QLineEdit*>("max-steps")->insert("10000");
        QVERIFY(user.plot->isDimmed());
        QTRY_COMPARE(user.tableModel().rowCount(), 10'000);
        QVERIFY(!user.plot->isDimmed());
    }

    void aCellOfThePaperOpensItsRun() {
        Driver user;
        user.press(Qt::Key_P, Qt::ControlModifier | Qt::ShiftModifier);
        auto* table = child<QTableWidget>(user.window, "paperTable");
        QVERIFY(table->item(4, 6)->text().startsWith("10 / 27 ✱"));
        typeInto(user.window, "paper power-limit", "none");
        QVERIFY(table->item(4, 6)->text().startsWith("10 / 9"));
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualItemRect(table->item(4, 6)).center());
        QVERIFY(user.plot->isVisible());
        QCOMPARE_EQ(user.trace().stepCount(), 9);
        QCOMPARE_EQ(user.trace().root(), -2);
    }

    void theTableAndTheFigureCopy() {
        Driver user;
        user.table->setFocus();
        user.press(Qt::Key_C, Qt::ControlModifier);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), user.cell(0, 1) + '\t');
        child<QAction>(user.window, "copyFullTable")->trigger();
        QCOMPARE(QApplication::clipboard()->text().split('\n').value(1).split('\t').value(1).toDouble(),
                 user.trace().at(1).x);
        user.press(Qt::Key_C, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), user.plot->size() * 3);
    }

    void anExportAsksBeforeOverwritingAndCanBeCancelled() {
        Driver user;
        const QTemporaryDir folder;
        QFile earlier(folder.filePath("step-03.png"));
        QVERIFY(earlier.open(QIODevice::WriteOnly));
        QCOMPARE_EQ(earlier.write("old"), 3);
        QVERIFY(earlier.flush());
        QString asked;
        QString outcome;
        onDialog([&](QWidget& dialog) {
            choose(dialog, "content", "Every step");
            typeInto(dialog, "path", folder.filePath("step.png"));
            answer(QMessageBox::No, &asked);
            click(dialog, "confirm");
            answer(QMessageBox::Yes);
            connect(child<QProgressBar>(dialog, "progress"), &QProgressBar::valueChanged, &dialog,
                    [&](int percent) {
                        if (percent > 60)
                            click(dialog, "cancel");
                    });
            click(dialog, "confirm");
            outcome = child<QLabel>(dialog, "status")->text();
            click(dialog, "cancel");
        });
        user.press(Qt::Key_E, Qt::ControlModifier);
        VERIFY_CONTAINS(asked, "step-03.png");
        QVERIFY(outcome.startsWith("Cancelled"));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"step-03.png"});
        QCOMPARE(contentsOf(earlier.fileName()), "old");
    }

    void itIsWholeOnASmallScreenAndEveryControlHasAName() {
        Page page{"A title", "Some notes.",
                  withParametersDeclared(problemOf("x - a sin x - m", "--method=muller"))};
        Driver user(page);
        user.window.resize(1024, 700);
        QApplication::processEvents();
        user.press(Qt::Key_P, Qt::ControlModifier);
        QApplication::processEvents();
        QCOMPARE(user.window.size(), QSize(1024, 700));
        QTRY_COMPARE(user.window.minimumSizeHint().expandedTo(user.window.size()), QSize(1024, 700));
        for (const QWidget* widget : user.window.centralWidget()->findChildren<QWidget*>()) {
            if (!widget->isVisible() || widget->focusPolicy() == Qt::NoFocus)
                continue;
            QVERIFY2(!widget->accessibleName().isEmpty(), widget->metaObject()->className());
            QVERIFY2(
                user.window.rect().contains(QRect(widget->mapTo(&user.window, QPoint()), widget->size())),
                qPrintable(widget->objectName()));
        }
    }

    void namesAreFinishedFromAList() {
        Driver user;
        auto* formula = child(user.window, "formula");
        formula->setFocus();
        QTest::keyClicks(formula, "x - sq");
        auto* names = child<QListWidget>(user.window, "names");
        QVERIFY(names->isVisible());
        QCOMPARE_EQ(names->currentItem()->text(), "sqrt");
        user.press(Qt::Key_Tab);
        QTest::keyClicks(formula, "(x+2) + ar");
        user.press(Qt::Key_Down);
        QCOMPARE(names->currentRow(), 1);
        user.press(Qt::Key_Escape);
        QVERIFY(names->isHidden());
        QCOMPARE(user.problem()[Field::Formula], "x - sqrt(x+2) + ar");
    }
};

ROOTLENS_SUITE(WindowTest);

} // namespace rootlens::testing

#include "test_window.moc"

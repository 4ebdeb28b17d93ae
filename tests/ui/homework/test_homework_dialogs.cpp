#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/homework/check_dialog.h"
#include "ui/homework/class_dialog.h"
#include "ui/homework/worksheet_dialog.h"

#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

namespace rootlens::testing {

class HomeworkDialogsTest : public QObject {
    Q_OBJECT

private slots:
    void aColumnIsMarkedAsItIsTyped() {
        Driver driver({"", "", problemOf("x^2-6", "--method=newton")});
        QString said;
        onDialog([&](QWidget& dialog) {
            child<QPlainTextEdit>(dialog, "answers")->setPlainText("-1.5\n-2.75");
            if (QTest::qWaitFor([&] { return dynamic_cast<CheckDialog&>(dialog).isUpToDate(); }))
                said = child(dialog, "marks")->accessibleDescription();
            dialog.close();
        });
        driver.press(Qt::Key_K, Qt::ControlModifier);
        QVERIFY2(said.contains("wrong direction") && said.contains("= 3.5") &&
                     said.contains("follows correctly from your x₁"),
                 qPrintable(said));
    }

    void aWorksheetTakesATitleStepsAndDigits() {
        Driver driver({"", "", problemOf("x^2-6", "--method=newton")});
        WorksheetDialog sheet(driver.window.workspace.document, driver.window.appearance, &driver.window);
        sheet.show();
        typeInto(sheet, "sheetTitle", "Week 3");
        child<QSpinBox>(sheet, "sheetSteps")->setValue(2);
        child<QSpinBox>(sheet, "sheetDigits")->setValue(4);
        QTRY_VERIFY(sheet.isUpToDate());
        const QString words = wordsIn(child<FigureView>(sheet, "preview")->figure()).simplified();
        for (const char* part : {"Week 3", "Carry out 2 steps", "4 significant digits"})
            VERIFY_CONTAINS(words, part);
    }

    void doubtfulColumnsAreChosenInThePreview() {
        const QTemporaryDir folder;
        writeWhole(folder.filePath("class.csv"), "Name,Hours,Erste,Zweite\nAda,2,3.5,2.607\nBo,3,3.5,2.7\n");
        ClassDialog dialog({"", "", problemOf("x^2-6", "--method=newton --iterations=2")}, {}, nullptr);
        dialog.show();
        nameFile(folder.filePath("class.csv"));
        click(dialog, "openAnswers");
        QTRY_VERIFY(dialog.isUpToDate());
        VERIFY_CONTAINS(child<QLabel>(dialog, "warning")->text(), "“Hours”, “Erste”, “Zweite”");
        QVERIFY(!child(dialog, "confirm")->isEnabled());
        child<QListWidget>(dialog, "answerColumns")->item(1)->setCheckState(Qt::Unchecked);
        QTRY_VERIFY(dialog.isUpToDate());
        VERIFY_CONTAINS(child<QLabel>(dialog, "summary")->text(), "With full marks: 1. Mean score: 75%.");
        QCOMPARE(child<QTableWidget>(dialog, "classMarks")->horizontalHeaderItem(9)->text(), "First mistake");
        child<QAbstractButton>(dialog, "requireDigits")->click();
        QTRY_VERIFY(dialog.isUpToDate());
        VERIFY_CONTAINS(child<QLabel>(dialog, "summary")->text(), "With full marks: 0.");

        nameFile(folder.filePath("blank"));
        click(dialog, "blankSheet");
        QTRY_VERIFY(dialog.isUpToDate());
        QCOMPARE(contentsOf(folder.filePath("blank.csv")), "name,x1,x2\r\n");
    }

    void choosingTheVariantDoesNotConfirmDoubtfulAnswerColumns() {
        const QTemporaryDir folder;
        writeWhole(folder.filePath("class.csv"), "Name,Grupo,Hoja n,Uno,Dos\nAda,2,1,9.5,9.25\n");
        Page page{"", "", problemOf("x^2-a", "--method=newton --iterations=2 --set a=6")};
        page.vary = "a=5..9";
        ClassDialog dialog(page, folder.filePath("class.csv"), nullptr);
        dialog.show();
        QTRY_VERIFY(dialog.isUpToDate());
        choose(dialog, "variantColumn", "Hoja n");
        QTRY_VERIFY(dialog.isUpToDate());
        VERIFY_CONTAINS(child<QLabel>(dialog, "warning")->text(), "The candidates are “Uno”, “Dos”.");
        click(dialog, "useColumns");
        QTRY_VERIFY(dialog.isUpToDate());
        VERIFY_CONTAINS(child<QLabel>(dialog, "status")->text(), "read from “Uno”, “Dos”, in that order");
    }

    void homeworkIsSetAndThenMarked() {
        const QTemporaryDir folder;
        Driver driver({"", "", problemOf("x^2-a", "--method=newton --x0=3 --set a=12")});
        Document& document = driver.window.workspace.document;
        WorksheetDialog sheet(document, driver.window.appearance, &driver.window);
        sheet.show();
        typeInto(sheet, "vary", "a=10..12");
        child<QSpinBox>(sheet, "variants")->setValue(4);
        QTRY_VERIFY(sheet.isUpToDate());
        VERIFY_CONTAINS(child<QLabel>(sheet, "status")->text(), "Only 3 of the 4 requested variants");
        QVERIFY(!child(sheet, "confirm")->isEnabled());
        child<QSpinBox>(sheet, "variants")->setValue(3);
        QTRY_VERIFY(sheet.isUpToDate());
        VERIFY_LACKS(wordsIn(child<FigureView>(sheet, "preview")->figure()), "Answer key");
        child<QAbstractButton>(sheet, "key")->click();
        VERIFY_CONTAINS(wordsIn(child<FigureView>(sheet, "preview")->figure()), "Answer key");
        nameFile(folder.filePath("key.csv"));
        click(sheet, "confirm");
        sheet.close();
        QCOMPARE(std::get<Lesson>(readLesson(writeLesson(document.lesson()))).pages[0]->vary, "a=10..12");
        ClassDialog marks(document.page(), folder.filePath("key.csv"), &driver.window);
        marks.show();
        QTRY_VERIFY(marks.isUpToDate());
        nameFile(folder.filePath("marks"));
        click(marks, "confirm");
        QCOMPARE(contentsOf(folder.filePath("marks.csv")).count(",0,0,"), 3);
    }
};

ROOTLENS_SUITE(HomeworkDialogsTest);

} // namespace rootlens::testing

#include "test_homework_dialogs.moc"

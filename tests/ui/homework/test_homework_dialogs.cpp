#include "tests/support/cases.h"
#include "tests/support/driver.h"
#include "tests/support/suite.h"
#include "ui/homework/check_dialog.h"
#include "ui/homework/class_dialog.h"
#include "ui/homework/worksheet_dialog.h"

#include <QLabel>
#include <QPlainTextEdit>
#include <QSpinBox>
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

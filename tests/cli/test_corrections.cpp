#include "tests/support/cases.h"
#include "tests/support/process.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace rootlens::testing {

/// Commands that are easy to answer falsely, each with a pattern that a true answer has and one that it
/// lacks.
class CorrectionsTest : public QObject {
    Q_OBJECT

private slots:
    void theAnswerIsTrue_data() {
        QTest::addColumn<Case>("row");
        for (const Case& row : casesIn("corrections.tsv"))
            QTest::newRow(qPrintable(row["command"])) << row;
    }

    void theAnswerIsTrue() {
        QFETCH(const Case, row);
        const Finished finished = Shell().rootlens(row["command"]);
        const QString said = QString::fromUtf8(finished.out).remove('\r') + finished.error;
        QCOMPARE_GE(finished.status, 0);
        QVERIFY2(said.contains(QRegularExpression(row["says"])), qPrintable(said.right(900)));
        if (!row["never says"].isEmpty())
            QCOMPARE(QRegularExpression(row["never says"]).match(said).captured(), QString());
    }
};

ROOTLENS_SUITE(CorrectionsTest);

} // namespace rootlens::testing

#include "test_corrections.moc"

#include "ui/homework/class_dialog.h"

#include "core/text/numbers.h"
#include "ui/homework/saving.h"
#include "ui/kit/controls.h"
#include "ui/model/failure.h"

#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>

namespace rootlens {

ClassDialog::ClassDialog(const Page& page, const QString& path, QWidget* parent)
    : QDialog(parent), table(withNames(new QTableWidget, "classMarks", tr("Marks"))),
      status(withNames(new QLabel(tr("Marking…")), "status", {})),
      save(makeButton("confirm", tr("Save marks…"))),
      marking([this](const QString& cause) { status->setText(cause); }) {
    setWindowTitle(tr("Mark class answers"));
    status->setTextFormat(Qt::PlainText);
    status->setWordWrap(true);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    save->setEnabled(false);
    QPushButton* close = makeButton("cancel", tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, [this, path] { write(path); });
    setLayout(columnOf({{table, 1}, {wrapLayout(rowOf({{status, 1}, {close}, {save}}))}}));
    layout()->setContentsMargins(QMargins() + 12);
    resize(1000, 540);
    marking.start([page, path](const std::stop_token& cancel) { return markClassIn(path, page, cancel); },
                  [this](ClassMarks found) {
                      marks = std::move(found);
                      showMarks();
                  });
}

void ClassDialog::showMarks() {
    constexpr std::size_t maxCells = 30'000;
    const Table& all = marks.table;
    const std::size_t rows = std::min(all.rowCount, maxCells / all.columns.size());
    table->setColumnCount(static_cast<int>(all.columns.size()));
    table->setRowCount(static_cast<int>(rows));
    for (std::size_t column = 0; column < all.columns.size(); ++column) {
        table->setHorizontalHeaderItem(
            static_cast<int>(column),
            new QTableWidgetItem(QString::fromStdString(all.columns[column].key).left(60)));
        for (std::size_t row = 0; row < rows; ++row) {
            const Cell cell = all.cell(row, column);
            const std::string text = std::holds_alternative<double>(cell) ? shortest(std::get<double>(cell))
                                                                          : all.text(row, column, allDigits);
            table->setItem(static_cast<int>(row), static_cast<int>(column),
                           new QTableWidgetItem(QString::fromStdString(text).left(300)));
        }
    }
    table->resizeColumnsToContents();
    // The last column holds the remarks, which wrap in the remaining width.
    const int last = table->columnCount() - 1;
    table->setColumnWidth(
        last, std::max(table->viewport()->width() - table->columnViewportPosition(last) - 16, 320));
    table->resizeRowsToContents();
    status->setText(rows < all.rowCount
                        ? tr("Showing the first %1 of %2 rows. The saved file will contain all rows.")
                              .arg(rows)
                              .arg(all.rowCount)
                        : tr("The score counts the steps that are correct, or that follow correctly from the "
                             "student's earlier answers."));
    save->setEnabled(true);
}

void ClassDialog::write(const QString& answers) {
    const QString path =
        askWhereToSave(this, tr("%1-marked").arg(QFileInfo(answers).completeBaseName()), {tr("CSV (*.csv)")});
    if (path.isEmpty())
        return;
    try {
        writeWhole(path, QByteArray::fromStdString(marksAsCsv(marks)));
        accept();
    } catch (...) {
        status->setText(currentFailure());
    }
}

} // namespace rootlens

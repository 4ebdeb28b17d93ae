#include "ui/homework/class_dialog.h"

#include "core/text/markup_output.h"
#include "core/text/numbers.h"
#include "core/text/strings.h"
#include "ui/homework/saving.h"
#include "ui/kit/controls.h"
#include "ui/model/failure.h"
#include "ui/model/preferences.h"
#include "ui/render/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QTableWidget>

namespace rootlens {
namespace {

QLabel* makeMessage(const char* name) {
    QLabel* label = withNames(new QLabel, name, {});
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QLabel* labelFor(QWidget* control, const QString& text) {
    auto* label = new QLabel(text);
    label->setBuddy(control);
    return label;
}

} // namespace

ClassDialog::ClassDialog(Page marked, const QString& answersPath, QWidget* parent)
    : QDialog(parent), page(std::move(marked)), fileName(makeMessage("fileName")),
      variantColumn(withNames(new QComboBox, "variantColumn", tr("Column of variant numbers"))),
      answerColumns(withNames(new QListWidget, "answerColumns", tr("Columns of answers"))),
      useColumns(makeButton("useColumns", tr("&Use these columns"))),
      encoding(withNames(new QComboBox, "encoding", tr("Encoding of a file that is not Unicode"))),
      requireDigits(withNames(new QCheckBox(tr("Too few &digits is incorrect")), "requireDigits",
                              tr("Count an answer with too few digits as incorrect"))),
      table(withNames(new QTableWidget, "classMarks", tr("Marks"))), summary(makeMessage("summary")),
      warning(makeMessage("warning")), status(makeMessage("status")),
      save(makeButton("confirm", tr("Save marks…"))), marking([this](const QString& cause) {
          table->setRowCount(0);
          showMessages({}, cause, {});
      }) {
    setWindowTitle(tr("Mark class answers"));
    for (const auto& [name, region] : {std::pair{"windows-1252", tr("Western")},
                                       {"windows-1250", tr("Central European")},
                                       {"windows-1251", tr("Cyrillic")},
                                       {"windows-1253", tr("Greek")},
                                       {"windows-1254", tr("Turkish")},
                                       {"windows-1255", tr("Hebrew")},
                                       {"windows-1256", tr("Arabic")},
                                       {"windows-1257", tr("Baltic")}})
        encoding->addItem(tr("%1 (%2)").arg(region, name), name);
    layOut();
    connect(variantColumn, &QComboBox::activated, this, [this](int column) {
        if (!options.answerColumns.empty())
            return useChosenColumns();
        // The ticks are only a suggestion so far, so the answer columns are identified afresh.
        options.variantColumn = column > 0 ? std::to_string(column) : "";
        markAgain();
    });
    connect(answerColumns, &QListWidget::itemChanged, this, &ClassDialog::useChosenColumns);
    connect(useColumns, &QPushButton::clicked, this, &ClassDialog::useChosenColumns);
    connect(encoding, &QComboBox::activated, this, [this] {
        options.encoding = encoding->currentData().toString().toStdString();
        markAgain();
    });
    connect(requireDigits, &QCheckBox::toggled, this, [this](bool on) {
        options.requiresDigits = on;
        markAgain();
    });
    connect(save, &QPushButton::clicked, this, &ClassDialog::saveMarks);
    openFile(answersPath);
}

void ClassDialog::layOut() {
    QPushButton* open = makeButton("openAnswers", tr("&Open answers…"));
    QPushButton* blank = makeButton("blankSheet", tr("Save a &blank class sheet…"));
    QPushButton* close = makeButton("cancel", tr("Close"));
    connect(open, &QPushButton::clicked, this, [this] {
        if (const QString file =
                QFileDialog::getOpenFileName(this, tr("Open class answers"), Preferences().exportFolder.get(),
                                             tr("Spreadsheets (*.csv *.tsv *.txt)"));
            !file.isEmpty())
            openFile(file);
    });
    connect(blank, &QPushButton::clicked, this, &ClassDialog::saveBlankSheet);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    variantColumn->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QFont bold = summary->font();
    bold.setBold(true);
    summary->setFont(bold);
    QPalette alert = warning->palette();
    alert.setColor(
        QPalette::WindowText,
        colourOf({Ink::Alert}, alert.base().color().lightness() < 128 ? Theme::Dark : Theme::Light));
    warning->setPalette(alert);
    choices = wrapLayout(columnOf({{labelFor(variantColumn, tr("&Variant column"))},
                                   {variantColumn},
                                   {labelFor(answerColumns, tr("&Answer columns, ticked in order"))},
                                   {answerColumns, 1},
                                   {useColumns},
                                   {labelFor(encoding, tr("&Encoding"))},
                                   {encoding},
                                   {requireDigits}}));
    choices->setFixedWidth(std::max(250, requireDigits->sizeHint().width()));
    setLayout(columnOf({{wrapLayout(rowOf({{open}, {fileName, 1}, {blank}}))},
                        {summary},
                        {warning},
                        {wrapLayout(rowOf({{choices}, {table, 1}})), 1},
                        {wrapLayout(rowOf({{status, 1}, {close}, {save}}))}}));
    layout()->setContentsMargins(QMargins() + 12);
    resize(1200, 620);
}

void ClassDialog::openFile(const QString& file) {
    path = file;
    options = {.requiresDigits = requireDigits->isChecked()};
    marks = {};
    encoding->setCurrentIndex(0);
    fileName->setText(QFileInfo(path).fileName());
    showChoices();
    markAgain();
}

void ClassDialog::markAgain() {
    save->setEnabled(false);
    choices->setEnabled(!path.isEmpty());
    if (path.isEmpty())
        return showMessages(
            tr("Open a CSV file with one row for each student, or save a blank sheet to fill in."), {}, {});
    showMessages(tr("Marking…"), warning->text(), status->text());
    marking.start([marked = page, file = path, chosen = options](
                      const std::stop_token& cancel) { return previewClassIn(file, marked, chosen, cancel); },
                  [this](ClassMarks found) {
                      marks = std::move(found);
                      showChoices();
                      showMarks();
                  });
}

void ClassDialog::useChosenColumns() {
    // The columns that were ticked already keep their steps, and a newly ticked one takes the next step.
    std::vector<std::size_t> order = marks.finding.columns.answers;
    for (std::size_t column = 0; column < marks.list.headings.size(); ++column)
        if (std::ranges::count(order, column) == 0)
            order.push_back(column);
    std::vector<std::string> numbers;
    for (const std::size_t column : order)
        if (const int row = static_cast<int>(column);
            answerColumns->item(row)->checkState() == Qt::Checked && row + 1 != variantColumn->currentIndex())
            numbers.push_back(std::to_string(column + 1));
    options.answerColumns = join(numbers, ",");
    options.variantColumn =
        variantColumn->currentIndex() > 0 ? std::to_string(variantColumn->currentIndex()) : "";
    markAgain();
}

void ClassDialog::showMessages(const QString& headline, const QString& alert, const QString& details) {
    for (const auto& [label, text] : {std::pair{summary, headline}, {warning, alert}, {status, details}})
        label->setText(text);
    summary->setVisible(!headline.isEmpty());
    warning->setVisible(!alert.isEmpty());
}

void ClassDialog::showChoices() {
    const QSignalBlocker blocker(answerColumns);
    const ClassColumns& columns = marks.finding.columns;
    const int current = answerColumns->currentRow();
    variantColumn->clear();
    answerColumns->clear();
    variantColumn->addItem(page.vary.empty() ? tr("None") : tr("Choose a column"));
    for (std::size_t i = 0; i < marks.list.headings.size(); ++i) {
        const std::string heading = cellAt(marks.list.headings, i);
        const QString name = heading.empty() ? tr("Column %1").arg(i + 1)
                                             : QString::fromStdString(abridged(heading, 60)).simplified();
        variantColumn->addItem(name);
        const auto step = std::ranges::find(columns.answers, i);
        const bool isTicked = step != columns.answers.end();
        (new QListWidgetItem(isTicked ? tr("Step %1: %2").arg(step - columns.answers.begin() + 1).arg(name)
                                      : name,
                             answerColumns))
            ->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    }
    variantColumn->setCurrentIndex(columns.variant ? static_cast<int>(*columns.variant) + 1 : 0);
    answerColumns->setCurrentRow(current);
    useColumns->setVisible(!marks.finding.doubt.empty());
    encoding->setEnabled(marks.list.headings.empty() || marks.isLegacyEncoded);
}

void ClassDialog::showMarks() {
    constexpr std::size_t maxCells = 30'000;
    const Table& all = marks.table;
    const ClassColumns& used = marks.finding.columns;
    const bool isMarked = marks.finding.doubt.empty();
    const std::size_t given = marks.list.headings.size();
    const std::size_t columns = isMarked ? all.columns.size() : given;
    const std::size_t rows = std::min(all.rowCount, maxCells / all.columns.size());
    table->setColumnCount(0); // This undoes any earlier move of the score.
    table->setColumnCount(static_cast<int>(columns));
    table->setRowCount(static_cast<int>(rows));
    for (std::size_t column = 0; column < columns; ++column) {
        const int place = static_cast<int>(column);
        const bool isUsed = column == used.variant || std::ranges::count(used.answers, column) > 0;
        table->setHorizontalHeaderItem(place, new QTableWidgetItem(QString::fromStdString(
                                                  abridged(plainText(all.columns[column].heading), 24))));
        for (std::size_t row = 0; row < rows; ++row) {
            const std::string text =
                column < given ? cellAt(marks.list.students[row], column) : all.text(row, column, allDigits);
            auto* item = new QTableWidgetItem(
                QString::fromStdString(text == "–" && column >= given ? "" : text).left(400));
            if (isUsed)
                item->setBackground(
                    colourOf({column == used.variant ? Ink::Model : Ink::Sample, 0.14}, Theme::Light));
            table->setItem(static_cast<int>(row), place, item);
        }
    }
    if (isMarked) // The score is out of the steps asked, which the saved file lists.
        table->hideColumn(static_cast<int>(given));
    table->resizeColumnsToContents();
    // The last column holds the remarks, which wrap in the remaining width.
    if (const int last = table->columnCount() - 1; isMarked)
        table->setColumnWidth(
            last, std::max(table->viewport()->width() - table->columnViewportPosition(last) - 16, 220));
    table->resizeRowsToContents();
    // The score goes beside the first column, where it needs no scrolling.
    if (const auto score =
            std::ranges::find(std::span(all.columns).subspan(given), "score", &TableColumn::key);
        isMarked)
        table->horizontalHeader()->moveSection(static_cast<int>(&*score - all.columns.data()), 1);
    std::vector<std::string> alerts = marks.warnings;
    if (!isMarked)
        alerts.insert(alerts.begin(), tr("%1 Choose the columns on the left.")
                                          .arg(QString::fromStdString(marks.finding.doubt))
                                          .toStdString());
    QString details = QString::fromStdString(join(marks.notes, " "));
    if (isMarked)
        details += '\n' + (rows < all.rowCount
                               ? tr("Showing the first %1 of %2 rows. The saved file will contain all rows.")
                                     .arg(rows)
                                     .arg(all.rowCount)
                               : tr("The score counts the steps that are correct, or that follow correctly "
                                    "from the student's earlier answers."));
    showMessages(QString::fromStdString(marks.summary), QString::fromStdString(join(alerts, "\n")), details);
    save->setEnabled(isMarked);
}

void ClassDialog::saveMarks() {
    const QString file =
        askWhereToSave(this, tr("%1-marked").arg(QFileInfo(path).completeBaseName()), {tr("CSV (*.csv)")});
    if (file.isEmpty())
        return;
    try {
        writeWhole(file, QByteArray::fromStdString(marksAsCsv(marks)));
        accept();
    } catch (...) {
        showMessages(summary->text(), currentFailure(), status->text());
    }
}

void ClassDialog::saveBlankSheet() {
    const QString file = askWhereToSave(this, tr("class"), {tr("CSV (*.csv)")});
    if (file.isEmpty())
        return;
    saving.start(
        [marked = page, file, decimalComma = QLocale().decimalPoint() == ","](const std::stop_token& cancel) {
            writeWhole(file, QByteArray::fromStdString(blankClassSheet(marked, decimalComma, cancel)));
            return QFileInfo(file).fileName();
        },
        [this](const QString& name) {
            status->setText(tr("Saved %1. Add a row for each student, and then open it here.").arg(name));
        });
}

} // namespace rootlens

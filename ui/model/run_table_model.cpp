#include "ui/model/run_table_model.h"

#include "core/analysis/convergence.h"
#include "core/presentation/reports/reports.h"
#include "core/presentation/tables/estimate_text.h"
#include "core/presentation/tables/run_columns.h"
#include "core/text/markup_output.h"
#include "core/text/numbers.h"

#include <QLocale>

#include <sstream>

namespace rootlens {

namespace {

/// A number of moderate size as a student would write it, or an empty string to leave it in its usual form.
std::string plainNumber(double value, const TableColumn& column) {
    if (column.key == "estimated_order")
        return withDecimals(value, 2);
    const bool isModerate = std::abs(value) >= 1e-3 && std::abs(value) < 1e4;
    return column.style == TableColumn::Style::Size && isModerate ? significant(value, 4) : "";
}

} // namespace

RunTableModel::RunTableModel(const Document& shown, const Solution& solved, const Playback& played)
    : document(shown), solution(solved), playback(played) {
    connect(&document, &Document::changed, this, [this] {
        const Page& page = document.page();
        if (page.columns != columnSpec || digitsOfTable(page.columns, page.digits) != shownDigits)
            rebuildTable();
    });
    connect(&playback, &Playback::runsChanged, this, [this] {
        if (playback.isPredicting()) // The answers must be hidden at once.
            rebuildTable();
        else
            rebuilding.request();
    });
    connect(&playback, &Playback::positionChanged, this, [this] {
        if (playback.isPredicting())
            rebuildTable();
    });
    rebuildTable();
}

void RunTableModel::setShowsRelativeError(bool on) {
    relativeError = on;
    rebuildTable();
}

void RunTableModel::rebuildTable() {
    if (!solution.trace())
        return;
    columnSpec = document.page().columns;
    const int digits = digitsOfTable(columnSpec, document.page().digits);
    const std::vector<ComparedRun> comparedRuns = playback.comparedRuns();
    const TracePointer picked = pickedRun(playback.displaySettings(), comparedRuns);
    const ReportStyle style{.relativeError = relativeError, .columns = columnSpec, .estimatesOrder = true};
    Table fresh = picked ? styledRunTable(picked, style) : styledComparisonTable(comparedRuns, style);
    if (playback.isPredicting())
        fresh.rowCount = std::min(fresh.rowCount, static_cast<std::size_t>(playback.revealedStep()));
    if (playback.hidesOutcome()) {
        const auto whole = std::make_shared<const Table>(fresh);
        fresh.cell = [whole](std::size_t row, std::size_t column) {
            return whole->columns[column].needsRoot ? Cell() : whole->cell(row, column);
        };
        fresh.textFor = [whole](std::size_t row, std::size_t column, int wanted) {
            return whole->columns[column].needsRoot ? std::string() : whole->text(row, column, wanted);
        };
    }
    const auto adopt = [&] {
        trace = picked;
        hideOutcome = playback.hidesOutcome();
        table = std::move(fresh);
        shownDigits = digits;
    };
    const int rows = static_cast<int>(fresh.rowCount);
    // A model reset lays out the whole view again, which is too slow to do on every frame of a drag.
    if (digits != shownDigits || !std::ranges::equal(fresh.columns, table.columns, {},
                                                     &TableColumn::longHeading, &TableColumn::longHeading)) {
        beginResetModel();
        adopt();
        endResetModel();
    } else if (rows > rowCount()) {
        beginInsertRows({}, rowCount(), rows - 1);
        adopt();
        endInsertRows();
    } else if (rows < rowCount()) {
        beginRemoveRows({}, rows, rowCount() - 1);
        adopt();
        endRemoveRows();
    } else {
        adopt();
    }
    if (rows > 0)
        emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
    emit rebuilt();
}

QString RunTableModel::tabSeparated() const {
    std::ostringstream text;
    writeTable(text, table, {.format = TableFormat::Tsv, .decimalComma = QLocale().decimalPoint() == ","});
    return QString::fromStdString(text.str());
}

QVariant RunTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != correctDigitsRole))
        return {};
    const auto row = static_cast<std::size_t>(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    if (role == correctDigitsRole && (table.columns[column].key != "x" || hideOutcome))
        return 0;
    const Cell cell = table.cell(row, column);
    if (const auto* number = std::get_if<double>(&cell); number != nullptr && role == Qt::ToolTipRole)
        return QString::fromStdString(shortest(*number));
    if (const auto* whole = std::get_if<std::string>(&cell); whole != nullptr && role == Qt::ToolTipRole)
        return QString::fromStdString(*whole);
    if (const auto* number = std::get_if<double>(&cell); number != nullptr && role == Qt::DisplayRole)
        if (const std::string plain = plainNumber(*number, table.columns[column]); !plain.empty())
            return QString::fromStdString(plain);
    const std::string text = table.text(row, column, shownDigits);
    if (role == correctDigitsRole)
        return static_cast<int>(QString::fromStdString(correctPart(*trace, index.row() + 1, text)).size());
    return QString::fromStdString(text);
}

QVariant RunTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount() ||
        (role != Qt::DisplayRole && role != Qt::AccessibleDescriptionRole))
        return {};
    const TableColumn& column = table.columns[static_cast<std::size_t>(section)];
    return QString::fromStdString(plainText(role == Qt::DisplayRole ? column.longHeading() : column.meaning));
}

} // namespace rootlens

#pragma once

#include "core/presentation/tables/table.h"
#include "ui/model/after_frame.h"
#include "ui/model/playback.h"

#include <QAbstractTableModel>

namespace rootlens {

/// A table model of the revealed steps of the selected run, or of all the compared runs side by side.
class RunTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// A custom role: the number of correct leading characters of an estimate.
    static constexpr int correctDigitsRole = Qt::UserRole;

    RunTableModel(const Document& shown, const Solution& solved, const Playback& played);

    void setShowsRelativeError(bool on);
    [[nodiscard]] bool showsRelativeError() const { return relativeError; }
    [[nodiscard]] int digits() const { return shownDigits; }
    /// The table as tab-separated text at full precision, for pasting into a spreadsheet.
    [[nodiscard]] QString tabSeparated() const;
    [[nodiscard]] const std::vector<TableColumn>& columns() const { return table.columns; }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(table.rowCount);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(table.columns.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role = Qt::DisplayRole) const override;

signals:
    /// Emitted when the table has caught up with the runs, which it does one frame after the plot.
    void rebuilt();

private:
    const Document& document;
    const Solution& solution;
    const Playback& playback;
    TracePointer trace;
    Table table;
    bool relativeError = false;
    bool hideOutcome = false;
    std::string columnSpec; ///< The value of Page::columns that the table was built with.
    int shownDigits = allDigits;

    AfterFrame rebuilding{[this] { rebuildTable(); }};

    void rebuildTable();
};

} // namespace rootlens

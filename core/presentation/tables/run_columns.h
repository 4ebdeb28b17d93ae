#pragma once

#include "core/presentation/tables/table.h"
#include "core/solving/problem/method.h"

namespace rootlens {

/// A column that the table of a run can have.
struct RunColumn {
    TableColumn column;
    std::string label; ///< Plain words, for a menu.
    std::function<Cell(const Trace&, int k)> read;
    bool usual = false;
};

/// A set of columns in the style of a book.
struct TablePreset {
    std::string_view id;
    const char* label; ///< Untranslated.
    int digits;
};

std::span<const TablePreset> tablePresets();

/// Every column that this run can have, in the order of the table.
std::vector<RunColumn> offeredColumns(const Trace& trace);
/// `choice` is a preset, or keys parted by commas, or empty for the usual columns. Keys that the method has
/// no use for are passed over.
std::vector<RunColumn> chosenColumns(const Trace& trace, std::string_view choice);
/// Why the choice cannot be made: for this run, or with none, for any.
std::optional<std::string> faultInColumns(std::string_view choice, const Trace* trace = nullptr);
/// The digits wanted, or else those of the preset, or else all.
int digitsOfTable(std::string_view choice, std::optional<int> wanted);

} // namespace rootlens

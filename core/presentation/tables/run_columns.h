#pragma once

#include "core/presentation/tables/table.h"
#include "core/solving/problem/run_view.h"

namespace rootlens {

/// A column that the table of a run can have.
struct RunColumn {
    /// Where the values come from, which decides how many of their digits mean anything.
    enum class Source {
        Arithmetic, ///< The run's arithmetic gave them.
        Estimates,  ///< They are measured between estimates, without rounding.
        Root,       ///< They are measured from the root, so they are known only as well as it is.
    };

    TableColumn column;
    std::string label; ///< Plain words, for a menu.
    std::function<std::optional<RunValue>(const Trace&, int k)> value;
    bool usual = false;
    Source source = Source::Arithmetic;

    /// The cell of step k, as a table shows it.
    [[nodiscard]] Cell read(const Trace& trace, int k) const;
    /// Every known digit of the cell, for programs to read. None if the cell is a double, or has no finite
    /// value.
    [[nodiscard]] std::optional<std::string> digitsInFull(const Trace& trace, int k) const;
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
/// `choice` is a preset, or keys separated by commas, or empty for the usual columns. Keys that the method
/// has no use for are passed over.
std::vector<RunColumn> chosenColumns(const Trace& trace, std::string_view choice);
/// Why the choice cannot be made: for this run, or with none, for any.
std::optional<std::string> faultInColumns(std::string_view choice, const Trace* trace = nullptr);
/// The digits wanted, or else those of the preset, or else all.
int digitsOfTable(std::string_view choice, std::optional<int> wanted);

} // namespace rootlens

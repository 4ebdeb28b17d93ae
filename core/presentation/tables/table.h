#pragma once

#include <functional>
#include <ostream>
#include <string>
#include <variant>
#include <vector>

namespace rootlens {

/// Nothing, a count, a number, or plain text. A number that no double holds comes as its text.
using Cell = std::variant<std::monostate, long long, double, std::string>;

struct TableColumn {
    enum class Style {
        Position,
        TowardZero, ///< A position whose leading zeros are written out, since they are its correct digits.
        Size,
        Ratio,
        Percent,
        Count,
        Words,
        Value ///< A size that is worked with, and so is given to the digits chosen.
    };
    std::string key;     ///< For CSV.
    std::string heading; ///< Markup.
    Style style = Style::Words;
    bool needsRoot = false; ///< It is measured from the root, and so would give the ending away.
};

/// Cells are made on demand, so a table of millions of rows takes no memory of its own.
struct Table {
    std::vector<TableColumn> columns;
    std::size_t rowCount = 0;
    std::function<Cell(std::size_t row, std::size_t column)> cell;
    std::vector<std::string> notes{}; ///< Markup, set under the table where the format has room for it.
    /// The digits that a cell needs, given those wanted; if left out, those wanted.
    std::function<int(std::size_t row, std::size_t column, int digits)> digitsFor{};
    /// A cell for people, where it is not the usual one; otherwise empty.
    std::function<std::string(std::size_t row, std::size_t column, int digits)> textFor{};

    /// A cell for people.
    [[nodiscard]] std::string text(std::size_t row, std::size_t column, int digits) const;
};

enum class TableFormat { Text, Json, Csv, Tsv, Markdown, Latex };

inline constexpr int allDigits = 16;

/// A cell for people: positions to `digits` significant digits, and the rest to a few.
std::string cellText(const Cell& cell, TableColumn::Style style, int digits = allDigits);

/// A cell's text as markup: a number is set as mathematics.
std::string cellMarkup(const Cell& cell, const std::string& text);

/// CSV or TSV for a spreadsheet that uses decimal commas; CSV's cells are then parted by semicolons.
void writeWithDecimalCommas(std::ostream& out, const Table& table, TableFormat format);

/// CSV and TSV keep full precision. JSON has its own writers, in reports.h.
void writeTable(std::ostream& out, const Table& table, TableFormat format, int digits = allDigits);

} // namespace rootlens

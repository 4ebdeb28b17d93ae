#pragma once

#include "core/documents/homework/answers.h"
#include "core/documents/homework/spreadsheet.h"

#include <functional>

namespace rootlens {

inline constexpr std::size_t maxStudents = 10'000;

using SpreadsheetRow = std::vector<std::string>;

/// A spreadsheet, divided into its headings and its students.
struct ClassList {
    SpreadsheetRow headings; ///< One for each column. A column without a heading has an empty one.
    std::vector<SpreadsheetRow> students;
    std::vector<std::string> skipped; ///< The first cell of each row of totals or units.

    /// A column's heading in quotation marks, or else its number.
    [[nodiscard]] std::string nameOf(std::size_t column) const;
    [[nodiscard]] std::string namesOf(const std::vector<std::size_t>& columns) const;
    /// The column with this heading or number. Throws std::runtime_error unless there is exactly one.
    [[nodiscard]] std::size_t find(const std::string& name) const;
    /// The columns in a list of headings, numbers and ranges such as 4-6, separated by commas.
    [[nodiscard]] std::vector<std::size_t> findAll(const std::string& names) const;
};

/// `variable` is the name of the problem's unknown. Throws std::runtime_error if there are no students, or
/// too many.
ClassList classListOf(const Spreadsheet& sheet, const std::string& variable);

struct ClassColumns {
    std::optional<std::size_t> variant{};
    std::vector<std::size_t> answers{}; ///< In the order of the steps.
    bool operator==(const ClassColumns&) const = default;
};

/// What is known about the exercise when the columns are identified.
struct ExerciseFacts {
    std::string variable;
    bool isVaried = false;
    std::size_t stepsAsked = 0;
    std::size_t startsFromZero = 0; ///< How many of x₀, x₁, … are starting values rather than answers.
    /// Whether answers, read as those of a variant, begin with a correct estimate.
    std::function<bool(std::size_t variant, const std::vector<Answer>& answers)> beginsCorrectly;
};

struct ColumnFinding {
    ClassColumns columns;
    std::string doubt{};        ///< If not empty, the columns are not certain, and this names the candidates.
    bool isFromAnswers = false; ///< The variant column was identified because the answers agree with it.
};

/// Identifies the columns that `chosen` leaves open.
ColumnFinding findColumns(const ClassList& list, const ExerciseFacts& facts, const ClassColumns& chosen);

/// A cell without its surrounding spaces; empty if the row is too short, or there is no column.
std::string cellAt(const SpreadsheetRow& row, std::optional<std::size_t> column);
std::optional<std::size_t> variantNumberIn(const std::string& cell);
/// A student's answers. A single column may hold all of them as a list.
std::vector<Answer> answersIn(const SpreadsheetRow& row, const std::vector<std::size_t>& columns);

} // namespace rootlens

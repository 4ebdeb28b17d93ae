#pragma once

#include "core/documents/files.h"
#include "core/documents/homework/spreadsheet.h"
#include "core/documents/lesson.h"
#include "core/presentation/reports/reports.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxStudents = 10'000;

struct ClassMarks {
    Table table; ///< The input columns, followed by the marks.
    bool decimalComma = false;
    bool allRight = true;
};

/// Marks a spreadsheet with one row for each student, which holds a variant number and answers among any
/// other columns. A row that cannot be marked gets a remark, and marking continues. Throws std::runtime_error
/// if the columns cannot be identified.
ClassMarks markClass(const Page& page, const Spreadsheet& sheet, const std::stop_token& cancel = {});

/// Marks the spreadsheet in a CSV file, as markClass() does. Throws FileError.
ClassMarks markClassIn(const QString& path, const Page& page, const std::stop_token& cancel = {});

/// The marks as CSV, with the input file's decimal convention. No cell will be run as a spreadsheet formula.
std::string marksAsCsv(const ClassMarks& marks);

} // namespace rootlens

#pragma once

#include "core/documents/files.h"
#include "core/documents/homework/spreadsheet.h"
#include "core/documents/lesson.h"
#include "core/presentation/reports/reports.h"

#include <stop_token>

namespace rootlens {

inline constexpr std::size_t maxStudents = 10'000;

struct ClassMarks {
    Table table; ///< The columns that came in, and then the marks.
    bool decimalComma = false;
    bool allRight = true;
};

/// Marks a row for each student: a variant's number and its answers, among any other columns. A row that
/// cannot be marked says why, and the rest go on. Throws std::runtime_error if the columns cannot be told.
ClassMarks markClass(const Page& page, const Spreadsheet& sheet, const std::stop_token& cancel = {});

/// The same from a file. Throws FileError.
ClassMarks markClassIn(const QString& path, const Page& page, const std::stop_token& cancel = {});

/// CSV in the habits of the file that came in, which a spreadsheet opens without running any of it.
std::string marksAsCsv(const ClassMarks& marks);

} // namespace rootlens

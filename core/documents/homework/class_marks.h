#pragma once

#include "core/documents/files.h"
#include "core/documents/homework/class_columns.h"
#include "core/documents/lesson.h"
#include "core/presentation/reports/reports.h"

#include <stop_token>

namespace rootlens {

struct ClassMarks {
    Table table; ///< The input columns, followed by the marks.
    bool decimalComma = false;
    bool allRight = true;
    ClassList list{};                 ///< The spreadsheet as it was read.
    ColumnFinding finding{};          ///< The columns that were used. If they are in doubt, nobody is marked.
    std::vector<std::string> notes{}; ///< Plain sentences on how the file was read.
    std::vector<std::string> warnings{}; ///< Plain sentences on signs that the marks may be wrong.
    std::string summary{};               ///< Plain sentences on how the class did.
    bool isLegacyEncoded = false;        ///< The file is not Unicode, so the choice of an encoding matters.
};

/// What a lecturer can choose when marking a class.
struct ClassOptions {
    std::string
        variantColumn{}; ///< A heading, or a column's number from 1. If empty, the column is identified.
    std::string
        answerColumns{}; ///< Headings, numbers or ranges, separated by commas. If empty, they are identified.
    std::string encoding{};      ///< For a file that is not Unicode. If empty, Windows-1252 is assumed.
    bool requiresDigits = false; ///< An answer with fewer digits than were asked for counts as wrong.
};

/// Marks a spreadsheet with one row for each student, which holds a variant number and answers among any
/// other columns. A row that cannot be marked gets a remark, and marking continues. Throws std::runtime_error
/// if the columns cannot be identified.
ClassMarks markClass(const Page& page, const Spreadsheet& sheet, const std::stop_token& cancel = {});

/// Marks the spreadsheet in a CSV file, as markClass() does. Throws FileError.
ClassMarks markClassIn(const QString& path, const Page& page, const std::stop_token& cancel = {});

/// Like markClassIn(), but if the columns are in doubt it returns the unmarked rows, so that the user can
/// choose.
ClassMarks previewClassIn(const QString& path, const Page& page, const ClassOptions& options,
                          const std::stop_token& cancel = {});

/// The marks as CSV, with the input file's decimal convention. No cell will be run as a spreadsheet formula.
std::string marksAsCsv(const ClassMarks& marks);

/// A CSV file with just the headings that a class's answers to this page should have.
std::string blankClassSheet(const Page& page, bool decimalComma, const std::stop_token& cancel = {});

} // namespace rootlens

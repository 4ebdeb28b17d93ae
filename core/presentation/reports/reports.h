#pragma once

#include "core/analysis/comparison.h"
#include "core/analysis/continuation.h"
#include "core/analysis/paper.h"
#include "core/analysis/sweep.h"
#include "core/presentation/tables/table.h"

// What the window and the command line both write about a run, a sweep or the paper.
namespace rootlens {

struct ReportStyle {
    TableFormat format = TableFormat::Text;
    int digits = allDigits;
    bool relativeError = false; ///< Add the approximate relative error of engineering books.
    std::string columns{};      ///< Keys parted by commas, or a preset; empty for the usual ones.
    bool decimalComma = false;  ///< For CSV and TSV.
};

inline constexpr std::size_t estimateColumn = 1;

/// A row for each step. `everyColumn` adds those that the window leaves out.
Table runTable(const TracePointer& trace, bool relativeError = false, bool everyColumn = false);

/// The same with the style's columns.
Table styledRunTable(const TracePointer& trace, const ReportStyle& style);

void writeRun(std::ostream& out, const TracePointer& trace, const ReportStyle& style);
/// A row for each step, with each method's estimate and error side by side.
Table comparisonTable(const std::vector<ComparedRun>& comparedRuns);
/// The side-by-side table, with the style's columns for each method if it names any.
Table styledComparisonTable(const std::vector<ComparedRun>& comparedRuns, const ReportStyle& style);
/// That table and each method's ending. JSON is the first run's, with the others' under "compared".
void writeComparison(std::ostream& out, const std::vector<ComparedRun>& comparedRuns,
                     const ReportStyle& style);
/// In any format but JSON.
void writeTable(std::ostream& out, const Table& table, const ReportStyle& style);
/// CSV and JSON list every start; the others sum the starts up by outcome.
void writeSweep(std::ostream& out, const std::vector<StartResult>& results, const ReportStyle& style);
/// The root at each even value of the parameter, and on both sides of every jump or gap.
void writeBranch(std::ostream& out, const ParsedProblem& task, const Branch& branch,
                 const ReportStyle& style);
struct RootSearch;
/// The proved roots and the open intervals, in order.
void writeRoots(std::ostream& out, const ParsedProblem& task, const RootSearch& search,
                const ReportStyle& style);

void writePaper(std::ostream& out, const std::vector<PaperCell>& cells, const Problem& setting,
                const ReportStyle& style);

/// A cell's computed result: its steps, or how it failed.
std::string computedText(const PaperCell& cell);
std::string computedText(const Run& run);

} // namespace rootlens

#pragma once

#include "core/documents/homework/assignment.h"
#include "core/documents/homework/marking.h"
#include "core/presentation/reports/reports.h"

namespace rootlens {

/// Writes each answer with its mark, and the correct working for the step with the first mistake.
void writeMarking(std::ostream& out, const Marking& marking, const ReportStyle& style);

/// The answers of every variant, as CSV or JSON.
void writeKey(std::ostream& out, const Assignment& assignment, const ReportStyle& style);

/// Moodle XML: a category for each step of each exercise, with a numerical question for each variant.
void writeMoodleQuiz(std::ostream& out, const Assignment& assignment);

} // namespace rootlens

#pragma once

#include "app/arguments.h"
#include "core/solve/task.h"

// Each returns the exit status, or throws a std::runtime_error for status 2.
namespace rootlens {

int solveCommand(const Arguments& arguments);
int sweepCommand(const Arguments& arguments);
int paperCommand(const Arguments& arguments);
int lessonCommand(const Arguments& arguments);
int examplesCommand(const Arguments& arguments);
int exportCommand(const Arguments& arguments);
int windowCommand(const Arguments& arguments);

void exportPaperFigure(const Arguments& arguments, const Page& setting);

Task checkedTask(const Problem& problem);
/// The lesson that is named, or a one-page lesson of the formula, with the options laid over every page.
Lesson lessonOf(const Arguments& arguments);

} // namespace rootlens

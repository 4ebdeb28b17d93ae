#pragma once

#include "core/analysis/comparison.h"
#include "core/presentation/figures/worked_lines.h"

// Whole figures that can stand alone: a heading, the plots, and the words beside them.
namespace rootlens {

/// "f(x) = x³ + 4x² − 10", with the values of any parameters, in markup.
std::string problemHeading(const ParsedProblem& task);

/// The same after a page's title, if it has one.
std::string titledProblem(const std::string& title, const ParsedProblem& task);

/// Adds the heading to an empty figure, and returns the room that is left.
Box addHeading(Figure& figure, const std::string& left, const std::string& right, const TextMetrics& metrics);

/// Takes a column of some width from the right of a box, or with none its lower half, and returns it.
Box takeRoomForWords(Box& room, std::optional<double> width);

/// "Step 2 of 6", counting to the end of the longest run.
std::string stepHeading(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position);
/// The worked lines of one run, or the summary of several.
Panel wordsPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                 const WorkedStyle& style, const Box& box, const TextMetrics& metrics);
/// The same as plain text, for screen readers.
std::string spokenWords(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position);
/// The plot of one run, or the small plots of several.
std::vector<Panel> plotPanels(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                              const StepStyle& style, const Box& box, const TextMetrics& metrics);
/// How many beats the first run has at step k: one, if it has ended by then.
int stageCount(const std::vector<ComparedRun>& comparedRuns, int k);
/// The view that plotPanels() chooses when it is given none.
View followingView(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   bool wholeRun);

} // namespace rootlens

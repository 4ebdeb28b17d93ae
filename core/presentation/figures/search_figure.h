#pragma once

#include "core/analysis/proof.h"
#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// The most roots that the figure shows; more could not be distinguished.
inline constexpr std::size_t rootsInFigure = 5000;

/// The number of pictures that show the search: one for each of its first rounds, and one for the result.
int roundsOf(const RootSearch& search);

/// The curve with the boxes of round `stage`, counted from 1, above a chart with a row for each round so far.
std::vector<Panel> searchPanels(const ParsedProblem& task, const RootSearch& search, const View& view,
                                int stage, const Box& box, const TextMetrics& metrics);

/// Describes round `stage` of the search, as markup.
std::string roundWords(const RootSearch& search, int stage);

/// An overlay for a plot, which marks the roots and the undecided intervals that are in view.
Panel rootMarksPanel(const ParsedProblem& task, const RootSearch& search, const Mapping& map,
                     const TextMetrics& metrics);

} // namespace rootlens

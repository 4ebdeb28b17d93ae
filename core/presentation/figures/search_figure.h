#pragma once

#include "core/analysis/proof.h"
#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// More could not be told apart.
inline constexpr std::size_t rootsInFigure = 5000;

/// How many pictures tell the search: one for each of its first rounds, and then the result.
int roundsOf(const RootSearch& search);

/// The curve with one round's boxes, over a ladder of the rounds so far. Stages count from 1.
std::vector<Panel> searchPanels(const ParsedProblem& task, const RootSearch& search, const View& view,
                                int stage, const Box& box, const TextMetrics& metrics);

/// What happens at that stage, in markup.
std::string roundWords(const RootSearch& search, int stage);

/// The roots and the open places that are in view, to lay over a plot.
Panel rootMarksPanel(const ParsedProblem& task, const RootSearch& search, const Mapping& map,
                     const TextMetrics& metrics);

} // namespace rootlens

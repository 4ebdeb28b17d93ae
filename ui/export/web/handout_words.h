#pragma once

#include "ui/export/storyboard.h"

namespace rootlens {

// The parts of a handout that are text.

/// The step's worked lines, for each method; or the question, while the step is concealed.
std::string wordsHtml(const SolvedPage& solved, const PlaybackPosition& position, Theme theme);

/// A table of steps for each method.
std::string tablesHtml(const SolvedPage& solved);

/// The page's title, problem and notes.
std::string headerHtml(const SolvedPage& solved);

std::string cssColour(Paint paint, Theme theme);

} // namespace rootlens

#pragma once

#include "ui/export/storyboard.h"

namespace rootlens {

// The text parts of a handout, as HTML.

/// The working of a step for each method, with the prediction question while the step is concealed.
std::string wordsHtml(const SolvedPage& solved, const PlaybackPosition& position, Theme theme);

/// A table of steps for each method.
std::string tablesHtml(const SolvedPage& solved);

/// The page's title, problem and notes.
std::string headerHtml(const SolvedPage& solved);

/// A link to each page of a lesson; empty if the lesson has only one page.
std::string contentsHtml(const Lesson& lesson);

} // namespace rootlens

#pragma once

#include "core/presentation/figures/slide.h"

namespace rootlens {

struct SlideStyle {
    StepStyle plot{};
    bool heading = true;
    bool worked = false;
    std::string title{}; ///< Markup, as are the notes.
    std::string notes{};
    bool full = false; ///< The worked lines show every sum.
};

/// One step of one run, or of several side by side.
[[deprecated("Compose a slide from addHeading(), wordsPanel() and plotPanels().")]] Figure
stepSlide(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
          const SlideStyle& style, double width, double height, const TextMetrics& metrics);

[[deprecated("Use stageCount().")]] inline int beatCount(const std::vector<ComparedRun>& comparedRuns,
                                                         int k) {
    return stageCount(comparedRuns, k);
}

} // namespace rootlens

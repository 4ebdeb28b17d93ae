#pragma once

#include "core/presentation/figures/step_figure.h"

namespace rootlens {

using Moment [[deprecated("Use PlaybackPosition.")]] = PlaybackPosition;

[[deprecated("Use shownStages().")]] inline std::vector<Stage> shownBeats(const Trace& trace,
                                                                          const PlaybackPosition& position) {
    return shownStages(trace, position);
}

} // namespace rootlens

#pragma once

#include "core/presentation/figures/worked_lines.h"

namespace rootlens {

[[deprecated("Use workedStages().")]] inline std::vector<Stage>
workedBeats(const Trace& trace, const PlaybackPosition& position, bool full) {
    return workedStages(trace, position, full);
}

} // namespace rootlens

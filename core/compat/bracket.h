#pragma once

#include "core/solving/explanations/bracket.h"

namespace rootlens {

[[deprecated("This is a part of a step. Run the method with solve().")]] Samples nextBracket(const Run& run);

[[deprecated("Use bracketStage().")]] inline Stage bracketBeat(const StepWriter& writer) {
    return bracketStage(writer);
}

[[deprecated("Use keepingStage().")]] inline Stage keepingBeat(const StepWriter& writer,
                                                               const std::string& working) {
    return keepingStage(writer, working);
}

} // namespace rootlens

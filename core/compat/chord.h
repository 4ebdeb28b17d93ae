#pragma once

#include "core/solving/explanations/chord.h"

namespace rootlens {

[[deprecated("Use chordStage().")]] inline Stage chordBeat(const StepWriter& writer, const std::string& first,
                                                           const std::string& second,
                                                           const std::string& run) {
    return chordStage(writer, first, second, run);
}

} // namespace rootlens

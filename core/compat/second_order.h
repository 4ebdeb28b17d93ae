#pragma once

#include "core/solving/explanations/second_order.h"

namespace rootlens {

[[deprecated("This is a part of a step. Run the method with solve().")]] double convexity(const Jet& f);
[[deprecated("This is a part of a step. Run the method with solve().")]] StepResult
secondOrderStep(const Run& run, CountingFunction& f, double weight);

[[deprecated("Use derivativesStage().")]] inline Stage derivativesBeat(const StepWriter& writer) {
    return derivativesStage(writer);
}

[[deprecated("Use secondOrderMistakes().")]] inline std::vector<Mistake> secondOrderSlips(const Trace& trace,
                                                                                          int k) {
    return secondOrderMistakes(trace, k);
}

} // namespace rootlens

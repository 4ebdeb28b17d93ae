#pragma once

#include "core/solving/explanations/step_writer.h"

// Explanations shared by the bracketing methods, for which a step's first two samples are the bracket's ends.
namespace rootlens {

/// The part of a step's bracket that holds no sign change, left end first.
inline Samples discardedBracket(const Step& step) {
    return oppositeSigns(step.samples[0].y, step.estimate.y) ? Samples{step.estimate, step.samples[1]}
                                                             : Samples{step.samples[0], step.estimate};
}

/// The table columns for the two ends of the bracket.
std::vector<Column> bracketColumns();

inline Stage bracketStage(const StepWriter& writer) {
    Stage stage = writer.sampleStage(tr("Start with the bracket"), {"a", "b"},
                                     tr("$f$ has opposite signs at the two ends."));
    stage.quantity("a").column = "left";
    stage.quantity("b").column = "right";
    stage.shapes.emplace_back(Stripe{writer.step.samples[0].x, writer.step.samples[1].x, Role::Sample});
    return stage;
}

/// The stage that shows the new estimate and which part of the bracket is kept.
inline Stage keepingStage(const StepWriter& writer, const std::string& working) {
    Stage stage = writer.estimateStage(working);
    const Step& step = writer.step;
    if (step.estimate.y == 0 || !std::isfinite(step.estimate.y))
        return stage;
    const bool keepsLeft = oppositeSigns(step.samples[0].y, step.estimate.y);
    stage.remark = tr("$f(%2)$ has the same sign as $f(%1)$, so $%2$ replaces $%1$ in the next bracket.",
                      keepsLeft ? "b" : "a", writer.name());
    stage.shapes.emplace_back(Stripe{step.samples[keepsLeft ? 0 : 1].x, step.estimate.x, Role::Estimate});
    return stage;
}

} // namespace rootlens

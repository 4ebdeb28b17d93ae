#pragma once

#include "core/solving/methods/narrator.h"

// What bisection and false position share: a step's two samples are the ends of its bracket.
namespace rootlens {

/// The bracket for the next step, left end first: the last estimate replaces the end of its own sign.
Samples nextBracket(const Run& run);

/// The part of a step's bracket that holds no sign change, left end first.
inline Samples discardedBracket(const Step& step) {
    return oppositeSigns(step.samples[0].y, step.estimate.y) ? Samples{step.estimate, step.samples[1]}
                                                             : Samples{step.samples[0], step.estimate};
}

inline std::vector<Column> bracketColumns() {
    return {{"left", "a", Column::Style::Position, [](const Step& step) { return step.samples[0].x; }},
            {"right", "b", Column::Style::Position, [](const Step& step) { return step.samples[1].x; }}};
}

inline Beat bracketBeat(const Narrator& tell) {
    Beat beat =
        tell.sampleBeat(tr("Take the bracket"), {"a", "b"}, tr("$f$ has opposite signs at the two ends."));
    beat.shapes.emplace_back(Stripe{tell.step.samples[0].x, tell.step.samples[1].x, Role::Sample});
    return beat;
}

/// The estimate, and which part of the bracket is kept.
inline Beat keepingBeat(const Narrator& tell, const std::string& working) {
    Beat beat = tell.estimateBeat(working);
    const Step& step = tell.step;
    if (step.estimate.y == 0 || !std::isfinite(step.estimate.y))
        return beat;
    const bool keepsLeft = oppositeSigns(step.samples[0].y, step.estimate.y);
    beat.remark =
        tr("That has the sign of $f(%1)$, so $%2$ replaces $%1$.", keepsLeft ? "b" : "a", tell.name());
    beat.shapes.emplace_back(Stripe{step.samples[keepsLeft ? 0 : 1].x, step.estimate.x, Role::Estimate});
    return beat;
}

} // namespace rootlens

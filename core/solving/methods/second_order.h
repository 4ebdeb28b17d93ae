#pragma once

#include "core/solving/methods/narrator.h"

// Halley's method and modified Newton are one formula, x − (f/f′)/(1 − w·ff″/f′²), with w = ½ and w = 1.
namespace rootlens {

/// ff″/f′², as a product of ratios so that it cannot overflow.
double convexity(const Jet& f);
StepResult secondOrderStep(const Run& run, Probe& f, double weight);

/// Declares the values of derivativesBeat().
inline void willShowDerivatives(Narrator& tell) {
    const Jet& jet = tell.step.as<Jet>();
    const Program& f = tell.trace.task.given;
    tell.willShowSamples();
    tell.willShow(jet.first, {tell.step.samples[0].x},
                  [&f](auto v) { return f.jet(static_cast<double>(v[0])).first; });
    tell.willShow(jet.second, {tell.step.samples[0].x},
                  [&f](auto v) { return f.jet(static_cast<double>(v[0])).second; });
}

inline Beat derivativesBeat(const Narrator& tell) {
    const Jet& jet = tell.step.as<Jet>();
    Beat beat = tell.sampleBeat(tr("Evaluate $f$, $f'$ and $f''$"), {tell.name(1)}, "");
    beat.lines.push_back(
        filled("f'(%1)%2\\quad f''(%1)%3", tell.name(1), tell.equated(jet.first), tell.equated(jet.second)));
    return beat;
}

/// Newton's tangent, drawn faintly for comparison.
inline Curve guideTangent(const Narrator& tell) {
    Curve tangent = Narrator::line(tell.step.samples[0], tell.step.as<Jet>().first, tr("tangent"));
    tangent.role = Role::Guide;
    tangent.style = LineStyle::Dashed;
    return tangent;
}

inline std::vector<Slip> secondOrderSlips(const Trace& trace, int k) {
    const Jet& jet = trace.step(k).as<Jet>();
    return {{trace.at(k - 1).x - jet.value / jet.first,
             tr("That is Newton's step: the term with $f''$ was left out.")}};
}

inline Column slopeColumn() {
    return {"slope", "f'(x_{k-1})", Column::Style::Size,
            [](const Step& step) { return step.as<Jet>().first; }};
}

} // namespace rootlens

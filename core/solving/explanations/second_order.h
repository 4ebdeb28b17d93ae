#pragma once

#include "core/solving/explanations/step_writer.h"

// Halley's method and modified Newton are one formula, x − (f/f′)/(1 − w·ff″/f′²), with w = ½ and w = 1.
namespace rootlens {

/// Declares the values that derivativesStage() shows.
inline void willShowDerivatives(StepWriter& writer) {
    const Jet& jet = writer.step.as<Jet>();
    const CompiledExpression& f = writer.trace.task.given;
    writer.willShowSamples();
    writer.willShow(jet.first, {writer.step.samples[0].x},
                    [&f](auto v) { return f.jet(static_cast<double>(v[0])).first; });
    writer.willShow(jet.second, {writer.step.samples[0].x},
                    [&f](auto v) { return f.jet(static_cast<double>(v[0])).second; });
}

/// The stage that evaluates f and its two derivatives.
Stage derivativesStage(const StepWriter& writer);

/// Newton's tangent, drawn faintly for comparison.
inline Curve guideTangent(const StepWriter& writer) {
    Curve tangent = StepWriter::line(writer.step.samples[0], writer.step.as<Jet>().first, tr("tangent"));
    tangent.role = Role::Guide;
    tangent.style = LineStyle::Dashed;
    return tangent;
}

inline Quantity newtonTangent(const StepWriter& writer) {
    return {"",
            Role::Guide,
            tr("This is the tangent that Newton's method would follow, shown for comparison."),
            {guideTangent(writer)}};
}

inline std::vector<Mistake> secondOrderMistakes(const Trace& trace, int k) {
    const Jet& jet = trace.step(k).as<Jet>();
    return {{trace.at(k - 1).x - jet.value / jet.first,
             tr("This answer comes from Newton's method. The term containing $f''$ is missing.")}};
}

/// The table column for f′ at the estimate from which each step starts.
Column slopeColumn();

} // namespace rootlens

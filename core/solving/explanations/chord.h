#pragma once

#include "core/solving/explanations/step_writer.h"

// Explanations of the chord through two points, shared by several methods.
namespace rootlens {

/// The zero of the chord, computed as an offset from `from` for accuracy. The two values of f must differ.
double chordZero(Point from, Point to);
double chordSlope(Point a, Point b);

/// Declares the calculation that slopeWorking() shows.
inline void willShowSlopeStep(StepWriter& writer, Point from, double slope) {
    writer.willShow(writer.step.estimate.x, {from.x, from.y, slope},
                    [](auto v) { return v[0] - v[1] / v[2]; });
}

/// Declares the calculations of chordStage() and slopeWorking(), for a step from the sample `from`.
inline void willShowChord(StepWriter& writer, Point from) {
    const Samples& samples = writer.step.samples;
    const double slope = chordSlope(samples[0], samples[1]);
    writer.willShowSamples();
    writer.willShow(slope, {samples[0].x, samples[0].y, samples[1].x, samples[1].y},
                    [](auto v) { return (v[3] - v[1]) / (v[2] - v[0]); });
    willShowSlopeStep(writer, from, slope);
}

/// Introduces the chord between two points, and its slope s. `run` and `rise` are the differences, as TeX.
void defineChord(const StepWriter& writer, Stage& stage, Point from, Point to, const std::string& run,
                 const std::string& rise);

/// Introduces the reciprocal of the slope of a chord, as inverse interpolation uses it.
void defineInverseSlope(Stage& stage, const std::string& symbol, Point from, Point to);

/// f′ at the latest estimate, as a quantity that is shown by a slope triangle under the tangent.
Quantity derivativeQuantity(const StepWriter& writer, double slope);

/// The stage that draws the chord between the step's two samples. `run` is their difference in x, as TeX.
inline Stage chordStage(const StepWriter& writer, const std::string& first, const std::string& second,
                        const std::string& run) {
    const Samples& samples = writer.step.samples;
    const double slope = chordSlope(samples[0], samples[1]);
    Stage stage{tr("Draw the chord"),
                Role::Model,
                {filled("s=\\frac{f(%2)-f(%1)}{%3}=\\frac{%5-%6}{%7-%8}%4", first, second, run,
                        writer.equated(slope), writer.number(samples[1].y), writer.term(samples[0].y),
                        writer.number(samples[1].x), writer.term(samples[0].x))},
                tr("The chord, with slope $s$, stands in for $f$.")};
    defineChord(writer, stage, samples[0], samples[1], run, filled("f(%2)-f(%1)", first, second));
    return stage;
}

/// The working "x − f(x)/s", first in symbols and then in numbers.
inline std::string slopeWorking(const StepWriter& writer, const std::string& name, Point from,
                                const std::string& slopeName, double slope) {
    return filled("%1-\\frac{f(%1)}{%2}=%3-\\frac{%4}{%5}", name, slopeName, writer.number(from.x),
                  writer.number(from.y), writer.number(slope));
}

/// The table column for the slope of the chord between each step's two samples.
Column chordColumn();

/// Explains a step along the chord from the latest estimate to a nearby point z, which `remark` describes.
inline Explanation explainChordAside(const Trace& trace, int k, std::string remark) {
    StepWriter writer(trace, k);
    const Samples& samples = writer.step.samples;
    willShowChord(writer, samples[0]);
    const std::string here = writer.name(1);
    Stage points = writer.sampleStage(tr("Evaluate at two points"), {here, "z"}, remark);
    points.quantity("z").meaning = std::move(remark);
    return {{points, chordStage(writer, here, "z", "z-" + here),
             writer.estimateStage(
                 slopeWorking(writer, here, samples[0], "s", chordSlope(samples[0], samples[1])))}};
}

} // namespace rootlens

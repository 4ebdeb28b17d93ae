#include "core/solving/methods/steps/false_position.h"

#include "core/solving/methods/bracket.h"
#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

#include <algorithm>

namespace rootlens {
namespace {

Explanation explainFalsePosition(const Trace& trace, int k) {
    StepWriter writer(trace, k);
    willShowChord(writer, writer.step.samples[1]);
    const Samples& ends = writer.step.samples;
    return {{bracketStage(writer), chordStage(writer, "a", "b", "b-a"),
             keepingStage(writer, slopeWorking(writer, "b", ends[1], "s", chordSlope(ends[0], ends[1])))}};
}

std::vector<Mistake> falsePositionMistakes(const Trace& trace, int k) {
    const Samples& ends = trace.step(k).samples;
    std::vector<Mistake> mistakes{
        {2 * ends[1].x - trace.at(k).x, tr("The step from $b$ has the wrong sign: check the minus.")},
        {ends[0].x / 2 + ends[1].x / 2, tr("That is the middle. False position takes the chord's zero.")}};
    if (k > 1) {
        const Samples other = discardedBracket(trace.step(k - 1));
        mistakes.push_back({chordZero(other[0], other[1]),
                            tr("The wrong end was replaced: keep the two whose signs differ."), other});
    }
    return mistakes;
}

} // namespace

const Method& falsePositionMethod() {
    static const Method method{
        .id = "false-position",
        .name = trLater("False position"),
        .startNames = {"a", "b"},
        .needsBracket = true,
        .columns = bracketColumns(),
        .advance = generic::falsePositionStep,
        .explain = explainFalsePosition,
        .slips = falsePositionMistakes,
        .advancePrecisely = generic::falsePositionStep,
        .formula = "b-\\frac{f(b)(b-a)}{f(b)-f(a)}",
    };
    return method;
}

} // namespace rootlens

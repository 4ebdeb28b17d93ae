#include "core/solving/methods/steps/secant.h"

#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

double secantSlope(const Step& step) {
    return chordSlope(step.samples[0], step.samples[1]);
}

Explanation explainSecant(const Trace& trace, int k) {
    StepWriter writer(trace, k);
    willShowChord(writer, writer.step.samples[1]);
    return {{writer.sampleStage(tr("Take the last two points"), {writer.name(2), writer.name(1)},
                                tr("Both values are known already, so a step costs one evaluation.")),
             chordStage(writer, writer.name(2), writer.name(1), writer.name(1) + "-" + writer.name(2)),
             writer.estimateStage(slopeWorking(writer, writer.name(1), writer.step.samples[1], "s",
                                               secantSlope(writer.step)))}};
}

std::vector<Mistake> secantMistakes(const Trace& trace, int k) {
    const Point older = trace.step(k).samples[0];
    const Point newer = trace.step(k).samples[1];
    const double slope = chordSlope(older, newer);
    std::vector<Mistake> mistakes{
        {older.x - newer.y / slope,
         tr("The step sets out from the older point, but with the newer one's $f$.")},
        {newer.x - older.y / slope,
         tr("The step sets out from the newer point, but with the older one's $f$.")},
        {newer.x - newer.y * slope, tr("The fraction is upside down: the difference in $x$ goes on top.")}};
    if (k > 1)
        mistakes.push_back(
            {chordZero(newer, trace.at(k - 3)), tr("That chord keeps an older point. The secant always takes "
                                                   "the last two, whatever their signs.")});
    return mistakes;
}

} // namespace

const Method& secantMethod() {
    static const Method method{
        .id = "secant",
        .name = trLater("Secant"),
        .startNames = {"x_0", "x_1"},
        .columns = {chordColumn()},
        .advance = generic::secantStep,
        .explain = explainSecant,
        .slips = secantMistakes,
        .advancePrecisely = generic::secantStep,
        .formula = "%1-\\frac{f(%1)(%1-%2)}{f(%1)-f(%2)}",
    };
    return method;
}

} // namespace rootlens

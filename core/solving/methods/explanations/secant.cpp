#include "core/solving/methods/steps/secant.h"

#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

double secantSlope(const Step& step) {
    return chordSlope(step.samples[0], step.samples[1]);
}

Explanation explainSecant(const Trace& trace, int k) {
    Narrator tell(trace, k);
    willShowChord(tell, tell.step.samples[1]);
    return {{tell.sampleBeat(tr("Take the last two points"), {tell.name(2), tell.name(1)},
                             tr("Both values are known already, so a step costs one evaluation.")),
             chordBeat(tell, tell.name(2), tell.name(1), tell.name(1) + "-" + tell.name(2)),
             tell.estimateBeat(
                 slopeWorking(tell, tell.name(1), tell.step.samples[1], "s", secantSlope(tell.step)))}};
}

std::vector<Slip> secantSlips(const Trace& trace, int k) {
    const Point older = trace.step(k).samples[0];
    const Point newer = trace.step(k).samples[1];
    const double slope = chordSlope(older, newer);
    std::vector<Slip> slips{
        {older.x - newer.y / slope,
         tr("The step sets out from the older point, but with the newer one's $f$.")},
        {newer.x - older.y / slope,
         tr("The step sets out from the newer point, but with the older one's $f$.")},
        {newer.x - newer.y * slope, tr("The fraction is upside down: the difference in $x$ goes on top.")}};
    if (k > 1)
        slips.push_back(
            {chordZero(newer, trace.at(k - 3)), tr("That chord keeps an older point. The secant always takes "
                                                   "the last two, whatever their signs.")});
    return slips;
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
        .slips = secantSlips,
        .advancePrecisely = generic::secantStep,
        .formula = "%1-\\frac{f(%1)(%1-%2)}{f(%1)-f(%2)}",
    };
    return method;
}

} // namespace rootlens

#include "core/methods/chord.h"

namespace rootlens {
namespace {

StepResult steffensenStep(const Run& run, const Settings& /*settings*/, Probe& f) {
    const Point here = run.latest();
    const Point aside{here.x + here.y, f(here.x + here.y)};
    if (!std::isfinite(aside.y))
        return Breakdown{trLater("from $%1$, the second point $x+f(x)$ lies where $f$ has no finite value")};
    if (aside.y == here.y)
        return Breakdown{trLater("the chord from $%1$ to $x+f(x)$ is flat, so it never meets the axis")};
    return Proposal{chordZero(here, aside), {here, aside}};
}

double steffensenSlope(const Step& step) {
    return chordSlope(step.samples[0], step.samples[1]);
}

Explanation explainSteffensen(const Trace& trace, int k) {
    const Narrator tell(trace, k);
    const std::string here = tell.name(1);
    return {
        {tell.sampleBeat(tr("Sample two points"), {here, "z"},
                         tr("The second point is $z=%1+f(%1)$, which closes in as $f$ shrinks.", here)),
         chordBeat(tell, here, "z", filled("f(%1)", here)),
         tell.estimateBeat(slopeWorking(tell, here, tell.step.samples[0], "s", steffensenSlope(tell.step)))}};
}

} // namespace

const Method& steffensenMethod() {
    static const Method method{
        .id = "steffensen",
        .name = trLater("Steffensen"),
        .columns = {{"slope", "s", Column::Style::Size, steffensenSlope}},
        .advance = steffensenStep,
        .explain = explainSteffensen,
    };
    return method;
}

} // namespace rootlens

#include "core/solving/methods/steps/steffensen.h"

#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

Explanation explainSteffensen(const Trace& trace, int k) {
    return explainChordAside(
        trace, k,
        tr("The second point is $z=%1+f(%1)$, which closes in as $f$ shrinks.", filled("x_{%1}", k - 1)));
}

std::vector<Mistake> steffensenMistakes(const Trace& trace, int k) {
    const Point here = trace.step(k).samples[0];
    const Point aside = trace.step(k).samples[1];
    const double behind = here.x - here.y;
    return {{here.x - here.y / (aside.y - here.y), tr("The numerator is $f(x)^2$: the square was left out.")},
            {aside.x, tr("That is only the second point, $x+f(x)$. The chord is still to be drawn.")},
            {chordZero(here, {behind, trace.task.given.jet(behind).value}),
             tr("The second point is $x+f(x)$, not $x-f(x)$.")}};
}

} // namespace

const Method& steffensenMethod() {
    static const Method method{
        .id = "steffensen",
        .name = trLater("Steffensen"),
        .columns = {chordColumn()},
        .advance = generic::steffensenStep,
        .explain = explainSteffensen,
        .slips = steffensenMistakes,
        .advancePrecisely = generic::steffensenStep,
        .formula = "%1-\\frac{f(%1)(%1-z)}{f(%1)-f(z)}",
    };
    return method;
}

} // namespace rootlens

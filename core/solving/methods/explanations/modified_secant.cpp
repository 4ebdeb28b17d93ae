#include "core/solving/methods/steps/modified_secant.h"

#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

Explanation explainModifiedSecant(const Trace& trace, int k) {
    return explainChordAside(trace, k,
                             tr("The second point is $z=x+\\delta x$, with $\\delta=%1$.",
                                tex(trace.task.settings.perturbation, 12)));
}

std::vector<Mistake> modifiedSecantMistakes(const Trace& trace, int k) {
    const Point here = trace.at(k - 1);
    const double x = here.x + trace.task.settings.perturbation;
    return {{chordZero(here, {x, trace.task.given.jet(x).value}),
             tr("$\\delta$ is a fraction of $x$: the second point is $x+\\delta x$, not $x+\\delta$.")}};
}

} // namespace

const Method& modifiedSecantMethod() {
    static const Method method{
        .id = "modified-secant",
        .name = trLater("Modified secant"),
        .settings = {Field::Perturbation},
        .columns = {chordColumn()},
        .advance = generic::modifiedSecantStep,
        .explain = explainModifiedSecant,
        .slips = modifiedSecantMistakes,
        .advancePrecisely = generic::modifiedSecantStep,
        .formula = "%1-\\frac{f(%1)(%1-z)}{f(%1)-f(z)}",
    };
    return method;
}

} // namespace rootlens

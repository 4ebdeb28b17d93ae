#include "core/solving/methods/second_order.h"
#include "core/solving/methods/steps/second_order.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

double multiplicity(const Step& step) {
    return 1 / (1 - convexity(step.as<Jet>()));
}

Explanation explainModifiedNewton(const Trace& trace, int k) {
    Narrator tell(trace, k);

    const Jet& jet = tell.step.as<Jet>();
    const double m = multiplicity(tell.step);
    const double x = tell.step.samples[0].x;
    willShowDerivatives(tell);
    tell.willShow(m, {jet.value, jet.first, jet.second},
                  [](auto v) { return v[1] * v[1] / (v[1] * v[1] - v[0] * v[2]); });
    tell.willShow(tell.step.estimate.x, {x, m, jet.value, jet.first},
                  [](auto v) { return v[0] - v[1] * v[2] / v[3]; });
    return {
        {derivativesBeat(tell),
         {tr("Stretch Newton's step"),
          Role::Model,
          {filled("m=\\frac{{f'}^2}{{f'}^2-ff''}=\\frac{%2^2}{%2^2-%3\\cdot %4}%1", tell.equated(m),
                  tell.factor(jet.first), tell.factor(jet.value), tell.factor(jet.second))},
          m < 0 ? tr("$m$ is negative, so the step goes against the tangent.")
                : tr("$m$ estimates the root's multiplicity. The step is $m$ times Newton's."),
          {guideTangent(tell), Narrator::line(tell.step.samples[0], jet.first / m, tr("slope $f'/m$"))}},
         tell.estimateBeat(filled("%1-m\\frac{f}{f'}=%2-%3\\cdot\\frac{%4}{%5}", tell.name(1), tell.number(x),
                                  tell.factor(m), tell.number(jet.value), tell.number(jet.first)))}};
}

} // namespace

const Method& modifiedNewtonMethod() {
    static const Method method{
        .id = "modified-newton",
        .name = trLater("Modified Newton"),
        .columns = {slopeColumn(), {"multiplicity", "m", Column::Style::Ratio, multiplicity}},
        .advance = generic::modifiedNewtonStep,
        .explain = explainModifiedNewton,
        .slips = secondOrderSlips,
        .advancePrecisely = generic::modifiedNewtonStep,
        .formula = "%1-\\frac{f/f'}{1-ff''/{f'}^2}",
    };
    return method;
}

} // namespace rootlens

#include "core/solving/methods/second_order.h"
#include "core/solving/methods/steps/second_order.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

double multiplicity(const Step& step) {
    return 1 / (1 - generic::convexity(step.as<Jet>()));
}

Explanation explainModifiedNewton(const Trace& trace, int k) {
    StepWriter writer(trace, k);

    const Jet& jet = writer.step.as<Jet>();
    const double m = multiplicity(writer.step);
    const double x = writer.step.samples[0].x;
    willShowDerivatives(writer);
    writer.willShow(m, {jet.value, jet.first, jet.second},
                    [](auto v) { return v[1] * v[1] / (v[1] * v[1] - v[0] * v[2]); });
    writer.willShow(writer.step.estimate.x, {x, m, jet.value, jet.first},
                    [](auto v) { return v[0] - v[1] * v[2] / v[3]; });
    return {{derivativesStage(writer),
             {tr("Stretch Newton's step"),
              Role::Model,
              {filled("m=\\frac{{f'}^2}{{f'}^2-ff''}=\\frac{%2^2}{%2^2-%3\\cdot %4}%1", writer.equated(m),
                      writer.factor(jet.first), writer.factor(jet.value), writer.factor(jet.second))},
              m < 0 ? tr("$m$ is negative, so the step goes against the tangent.")
                    : tr("$m$ estimates the root's multiplicity. The step is $m$ times Newton's."),
              {guideTangent(writer),
               StepWriter::line(writer.step.samples[0], jet.first / m, tr("slope $f'/m$"))}},
             writer.estimateStage(filled("%1-m\\frac{f}{f'}=%2-%3\\cdot\\frac{%4}{%5}", writer.name(1),
                                         writer.number(x), writer.factor(m), writer.number(jet.value),
                                         writer.number(jet.first)))}};
}

} // namespace

const Method& modifiedNewtonMethod() {
    static const Method method{
        .id = "modified-newton",
        .name = trLater("Modified Newton"),
        .columns = {slopeColumn(), {"multiplicity", "m", Column::Style::Ratio, multiplicity}},
        .advance = generic::modifiedNewtonStep,
        .explain = explainModifiedNewton,
        .slips = secondOrderMistakes,
        .advancePrecisely = generic::modifiedNewtonStep,
        .formula = "%1-\\frac{f/f'}{1-ff''/{f'}^2}",
    };
    return method;
}

} // namespace rootlens

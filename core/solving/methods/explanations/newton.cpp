#include "core/solving/methods/steps/newton.h"

#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

Explanation explainNewton(const Trace& trace, int k) {
    StepWriter writer(trace, k);

    const Point here = writer.step.samples[0];
    const double slope = writer.step.as<double>();
    writer.willShowSamples();
    writer.willShow(slope, {here.x},
                    [&](auto v) { return trace.task.given.jet(static_cast<double>(v[0])).first; });
    willShowSlopeStep(writer, here, slope);
    return {{writer.sampleStage(tr("Evaluate $f$"), {writer.name(1)}, ""),
             {tr("Draw the tangent"),
              Role::Model,
              {filled("f'(%1)%2", writer.name(1), writer.equated(slope))},
              tr("The tangent stands in for $f$. Its slope is the exact derivative."),
              {StepWriter::line(here, slope, tr("tangent"))}},
             writer.estimateStage(
                 slopeWorking(writer, writer.name(1), here, filled("f'(%1)", writer.name(1)), slope))}};
}

std::vector<Mistake> newtonMistakes(const Trace& trace, int k) {
    const Point here = trace.at(k - 1);

    return {{here.x - trace.step(k).as<double>() / here.y,
             tr("The fraction is upside down: it is $f$ over $f'$.")},
            {here.x - here.y / trace.step(std::max(k - 1, 1)).as<double>(),
             tr("That uses the slope of the step before. Find $f'$ again at each estimate.")},
            {here.x - here.y / trace.step(1).as<double>(),
             tr("That uses the slope at the start. Find $f'$ again at each estimate.")},
            {here.x - here.y, tr("$f$ was not divided by $f'$.")},
            {(here.x - here.y) / trace.step(k).as<double>(),
             tr("Only $f$ is divided by $f'$, not $x$ as well: mind the brackets.")}};
}

} // namespace

const Method& newtonMethod() {
    static const Method method{
        .id = "newton",
        .name = trLater("Newton"),
        .columns = {{"slope", "f'(x_{k-1})", Column::Style::Size,
                     [](const Step& step) { return step.as<double>(); }}},
        .advance = generic::newtonStep,
        .explain = explainNewton,
        .slips = newtonMistakes,
        .advancePrecisely = generic::newtonStep,
        .formula = "%1-\\frac{f(%1)}{f'(%1)}",
    };
    return method;
}

} // namespace rootlens

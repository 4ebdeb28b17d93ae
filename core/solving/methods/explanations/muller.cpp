#include "core/solving/methods/steps/muller.h"

#include "core/solving/methods/narrator.h"
#include "core/numerics/wide.h"
#include "core/solving/problem/precise_run.h"

#include <algorithm>

namespace rootlens {
namespace {

using Parabola = generic::Parabola<double>;
using generic::parabolaThrough;

Explanation explainMuller(const Trace& trace, int k) {
    Narrator tell(trace, k);

    const Parabola fit = parabolaThrough(tell.step.samples);
    const Samples& points = tell.step.samples;
    const double side = fit.b < 0 ? -1 : 1;
    tell.willShowSamples();
    for (const bool isA : {true, false}) {
        tell.willShow(
            isA ? fit.a : fit.b,
            {points[0].x, points[0].y, points[1].x, points[1].y, points[2].x, points[2].y}, [isA](auto v) {
                const auto keyed = parabolaThrough(SamplesOf<Wide>{{v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]}});
                return isA ? keyed.a : keyed.b;
            });
    }
    tell.willShow(tell.step.estimate.x, {points[2].x, fit.a, fit.b, fit.c}, [side](auto v) {
        return v[0] - 2 * v[3] / (v[2] + side * std::sqrt(v[2] * v[2] - 4 * v[1] * v[3]));
    });
    const Curve curve{tell.step.samples[2].x,
                      [=](double t) { return (fit.a * t + fit.b) * t + fit.c; },
                      -infinity,
                      infinity,
                      Role::Model,
                      tr("parabola")};
    return {
        {tell.sampleBeat(tr("Take the last three points"), {tell.name(3), tell.name(2), tell.name(1)}, ""),
         {tr("Draw the parabola"),
          Role::Model,
          {filled("p(x)=a(x-%1)^2+b(x-%1)+c", tell.name(1)),
           filled("a%1\\quad b%2\\quad c%3", tell.equated(fit.a), tell.equated(fit.b), tell.equated(fit.c))},
          tr("Of its two zeros, take the one nearer $%1$.", tell.name(1)),
          {curve}},
         tell.estimateBeat(filled(
             "%1-\\frac{2c}{b%2\\sqrt{b^2-4ac}}=%3-\\frac{2\\cdot %6}{%7%2\\sqrt{%5^2-4\\cdot %4\\cdot %6}}",
             tell.name(1), side < 0 ? "-" : "+", tell.number(points[2].x), tell.factor(fit.a),
             tell.factor(fit.b), tell.factor(fit.c), tell.number(fit.b)))}};
}

std::vector<Slip> mullerSlips(const Trace& trace, int k) {
    const Parabola fit = parabolaThrough(trace.step(k).samples);
    const double from = trace.at(k - 1).x;
    return {{from + fit.c / (fit.a * (trace.at(k).x - from)),
             tr("That is the parabola's other zero: give the root the sign of $b$.")}};
}

} // namespace

const Method& mullerMethod() {
    static const Method method{
        .id = "muller",
        .name = trLater("Muller"),
        .startNames = {"x_0", "x_1", "x_2"},
        .columns = {{"a", "a", Column::Style::Size,
                     [](const Step& step) { return parabolaThrough(step.samples).a; }},
                    {"b", "b", Column::Style::Size,
                     [](const Step& step) { return parabolaThrough(step.samples).b; }}},
        .advance = generic::mullerStep,
        .explain = explainMuller,
        .slips = mullerSlips,
        .advancePrecisely = generic::mullerStep,
        .formula = "%1-\\frac{2c}{b\\pm\\sqrt{b^2-4ac}}",
    };
    return method;
}

} // namespace rootlens

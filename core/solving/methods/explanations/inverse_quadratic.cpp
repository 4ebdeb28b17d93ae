#include "core/solving/methods/steps/inverse_quadratic.h"

#include "core/solving/methods/step_writer.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

using InverseParabola = generic::InverseParabola<double>;

Explanation explainInverseQuadratic(const Trace& trace, int k) {
    StepWriter writer(trace, k);
    const Samples& points = writer.step.samples;
    const InverseParabola fit(points);
    const auto quotient = [](auto v) { return (v[0] - v[1]) / (v[2] - v[3]); };
    writer.willShowSamples();
    writer.willShow(fit.p, {points[2].x, points[1].x, points[2].y, points[1].y}, quotient);
    writer.willShow(fit.q, {points[1].x, points[0].x, points[1].y, points[0].y}, quotient);
    writer.willShow(fit.r(), {fit.p, fit.q, points[2].y, points[0].y}, quotient);
    writer.willShow(writer.step.estimate.x, {points[2].x, fit.p, points[2].y, fit.r(), points[1].y},
                    [](auto v) { return v[0] - v[1] * v[2] + v[3] * v[2] * v[4]; });
    const auto difference = [&](const char* letter, int back, double value) {
        return filled("%1=\\frac{%2-%3}{f(%2)-f(%3)}%4", letter, writer.name(back), writer.name(back + 1),
                      writer.equated(value));
    };
    return {
        {writer.sampleStage(tr("Take the last three points"),
                            {writer.name(3), writer.name(2), writer.name(1)}, ""),
         {tr("Draw the parabola on its side"),
          Role::Model,
          {difference("p", 1, fit.p) + "\\quad " + difference("q", 2, fit.q),
           filled("r=\\frac{p-q}{f(%1)-f(%2)}%3", writer.name(1), writer.name(3), writer.equated(fit.r()))},
          tr("It gives $x$ from the height, so it always meets the axis, and just once."),
          {StepWriter::sidewaysParabola(points, [&](double y) { return fit.at(y); })}},
         writer.estimateStage(filled("%1-pf(%1)+rf(%1)f(%2)=%3-%4\\cdot %5+%6\\cdot %5\\cdot %7",
                                     writer.name(1), writer.name(2), writer.number(points[2].x),
                                     writer.factor(fit.p), writer.factor(points[2].y), writer.factor(fit.r()),
                                     writer.factor(points[1].y)))}};
}

std::vector<Mistake> inverseQuadraticMistakes(const Trace& trace, int k) {
    const InverseParabola fit(trace.step(k).samples);
    return {{fit.points[2].x - fit.p * fit.points[2].y,
             tr("That is the secant's step: the term in $r$ is missing.")}};
}

} // namespace

const Method& inverseQuadraticMethod() {
    static const Method method{
        .id = "inverse-quadratic",
        .name = trLater("Inverse quadratic"),
        .startNames = {"x_0", "x_1", "x_2"},
        .advance = generic::inverseQuadraticStep,
        .explain = explainInverseQuadratic,
        .slips = inverseQuadraticMistakes,
        .advancePrecisely = generic::inverseQuadraticStep,
    };
    return method;
}

} // namespace rootlens

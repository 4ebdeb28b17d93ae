#include "core/solving/explanations/chord.h"

#include "core/solving/explanations/constructions.h"
#include "core/solving/steps/chord.h"

namespace rootlens {

double chordZero(Point from, Point to) {
    return generic::chordZero(from, to);
}

double chordSlope(Point a, Point b) {
    return generic::chordSlope(a, b);
}

void defineChord(const StepWriter& writer, Stage& stage, Point from, Point to, const std::string& run,
                 const std::string& rise) {
    const double slope = chordSlope(from, to);
    stage.define(
        {"s",
         Role::Measure,
         tr("$s$ is the slope of the chord through the two points. It stands in for the derivative."),
         {StepWriter::line(std::abs(from.y) < std::abs(to.y) ? from : to, slope, tr("chord"))},
         slopeTriangle(from, to, tr("slope %1", writer.valueLabel("s", slope)), math(run), math(rise)),
         "slope"});
}

void defineInverseSlope(Stage& stage, const std::string& symbol, Point from, Point to) {
    stage.define({symbol,
                  Role::Measure,
                  tr("$%1$ is the run divided by the rise between two of the points: one over the slope of "
                     "their chord.",
                     symbol),
                  {},
                  slopeTriangle(from, to, tr("slope $1/%1$", symbol), "", "")});
}

Quantity derivativeQuantity(const StepWriter& writer, double slope) {
    const Point here = writer.step.samples[0];
    const std::string symbol = filled("f'(%1)", writer.name(1));
    // The triangle stops halfway to the x-axis, so that its base does not lie on the axis.
    const double run = -here.y / slope / 2;
    return {
        symbol,
        Role::Measure,
        tr("$%1$ is the derivative of $f$ at $%2$: the slope of the tangent there.", symbol, writer.name(1)),
        {},
        slopeTriangle({here.x + run, here.y + slope * run}, here,
                      tr("slope %1", writer.valueLabel(symbol, slope)), "", ""),
        "slope",
        "f'"};
}

} // namespace rootlens

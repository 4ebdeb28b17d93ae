#include "core/solving/explanations/bracket.h"
#include "core/solving/explanations/chord.h"
#include "core/solving/explanations/second_order.h"
#include "core/solving/problem/column_of.h"
#include "core/solving/steps/chord.h"

namespace rootlens {

std::vector<Column> bracketColumns() {
    return {
        columnOf("left", "a", Column::Style::Position, [](const auto& step) { return step.samples[0].x; })
            .described(Role::Sample, trLater("left end"),
                       trLater("$a$ is the left end of the bracket, an interval in which $f$ changes sign.")),
        columnOf("right", "b", Column::Style::Position, [](const auto& step) { return step.samples[1].x; })
            .described(
                Role::Sample, trLater("right end"),
                trLater("$b$ is the right end of the bracket, an interval in which $f$ changes sign."))};
}

Column chordColumn() {
    return columnOf("slope", "s", Column::Style::Size,
                    [](const auto& step) { return generic::chordSlope(step.samples[0], step.samples[1]); })
        .described(
            Role::Measure, trLater("slope"),
            trLater(
                "$s$ is the slope of the chord through the two points. It stands in for the derivative."));
}

Column slopeColumn() {
    return columnOf(
               "slope", "f'(x_{k-1})", Column::Style::Size,
               []<typename Real>(const StepOf<Real>& step) { return step.template as<JetOf<Real>>().first; })
        .described(Role::Measure, trLater("slope"),
                   trLater("The derivative at the estimate that the step starts from is the slope of the "
                           "tangent there."));
}

} // namespace rootlens

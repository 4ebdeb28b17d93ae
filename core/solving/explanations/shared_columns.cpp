#include "core/solving/explanations/bracket.h"
#include "core/solving/explanations/chord.h"
#include "core/solving/explanations/second_order.h"
#include "core/solving/problem/column_of.h"
#include "core/solving/steps/chord.h"

namespace rootlens {

std::vector<Column> bracketColumns() {
    return {
        columnOf("left", "a", Column::Style::Position, [](const auto& step) { return step.samples[0].x; }),
        columnOf("right", "b", Column::Style::Position, [](const auto& step) { return step.samples[1].x; })};
}

Column chordColumn() {
    return columnOf("slope", "s", Column::Style::Size,
                    [](const auto& step) { return generic::chordSlope(step.samples[0], step.samples[1]); });
}

Column slopeColumn() {
    return columnOf("slope", "f'(x_{k-1})", Column::Style::Size, []<typename Real>(const StepOf<Real>& step) {
        return step.template as<JetOf<Real>>().first;
    });
}

} // namespace rootlens

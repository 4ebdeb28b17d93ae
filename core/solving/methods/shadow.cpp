#include "core/solving/methods/shadow.h"

#include "core/solving/methods/steps/brent.h"
#include "core/solving/methods/steps/chord.h"
#include "core/solving/methods/steps/custom.h"
#include "core/solving/methods/steps/illinois.h"
#include "core/solving/methods/steps/muller.h"
#include "core/solving/methods/steps/second_order.h"
#include "core/solving/methods/steps/three_point_record.h"

#include <limits>

namespace rootlens {
namespace {

/// A number too small for doubles keeps its sign, so that it is not taken for an exact zero.
double nearest(const BigFloat& value) {
    const auto nearest = static_cast<double>(value);
    return nearest == 0 && value != 0 ? (value < 0 ? -1 : 1) * std::numeric_limits<double>::denorm_min()
                                      : nearest;
}

Point nearest(const PointOf<BigFloat>& point) {
    return {static_cast<double>(point.x), nearest(point.y)};
}

Samples nearest(const SamplesOf<BigFloat>& points) {
    if (points.size() < 3)
        return points.size() == 1 ? Samples{nearest(points[0])}
                                  : Samples{nearest(points[0]), nearest(points[1])};
    return {nearest(points[0]), nearest(points[1]), nearest(points[2])};
}

ThreePointDetail nearest(const ThreePointDetailOf<BigFloat>& detail) {
    ThreePointDetail shadow;
    if (const auto& fit = detail.fit)
        shadow.fit = PowerFit{{nearest(fit->spacing.delta), fit->spacing.reduced, fit->spacing.floored},
                              {nearest(fit->stencil.points), nearest(fit->stencil.delta), fit->stencil.halved,
                               fit->stencil.widened},
                              nearest(fit->wantedPower),
                              nearest(fit->power),
                              nearest(fit->zero),
                              fit->exact};
    if (const auto& guard = detail.safeguard)
        shadow.safeguard =
            Safeguard{.override = guard->override,
                      .narrowedDelta = guard->narrowedDelta,
                      .distrustedPower = guard->distrustedPower,
                      .bracket = guard->bracket ? std::optional(SignChange{nearest(guard->bracket->first),
                                                                           nearest(guard->bracket->second)})
                                                : std::nullopt,
                      .avoided = {},
                      .heldDelta = guard->heldDelta,
                      .fittedExactly = guard->fittedExactly};
    return shadow;
}

/// A step's record, of whichever kind.
std::any nearestDetail(const std::any& detail) {
    if (const auto* value = std::any_cast<BigFloat>(&detail))
        return nearest(*value);
    if (const auto* jet = std::any_cast<JetOf<BigFloat>>(&detail))
        return Jet{nearest(jet->value), nearest(jet->first), nearest(jet->second)};
    if (const auto* fit = std::any_cast<ThreePointDetailOf<BigFloat>>(&detail))
        return nearest(*fit);
    if (const auto* s = std::any_cast<generic::BrentState<BigFloat>>(&detail))
        return generic::BrentState<double>{
            nearest(s->a),          nearest(s->b), nearest(s->c),     nearest(s->step),
            nearest(s->stepBefore), s->move,       nearest(s->trial), s->nudged};
    if (const auto* s = std::any_cast<generic::IllinoisState<BigFloat>>(&detail))
        return generic::IllinoisState<double>{{nearest(s->weights[0]), nearest(s->weights[1])}, s->kept};
    if (const auto* used = std::any_cast<generic::Evaluations<BigFloat>>(&detail)) {
        generic::Evaluations<double> values;
        for (const auto& [order, at] : *used)
            values.push_back({order, nearest(at)});
        return values;
    }
    return detail;
}

std::optional<BigFloat> recordedColumn(std::string_view key, const std::any& detail) {
    if (const auto* fit = std::any_cast<ThreePointDetailOf<BigFloat>>(&detail);
        fit != nullptr && fit->fit && (key == "delta" || key == "power"))
        return key == "delta" ? fit->fit->stencil.delta : fit->fit->power;
    if (const auto* jet = std::any_cast<JetOf<BigFloat>>(&detail))
        return key == "slope" ? jet->first
                              : (key == "curvature" ? jet->second : 1 / (1 - generic::convexity(*jet)));
    if (const auto* state = std::any_cast<generic::BrentState<BigFloat>>(&detail);
        state != nullptr && key == "width")
        return state->width();
    if (const auto* state = std::any_cast<generic::IllinoisState<BigFloat>>(&detail);
        state != nullptr && key == "weight")
        return std::min(state->weights[0], state->weights[1]);
    const auto* slope = std::any_cast<BigFloat>(&detail);
    return slope != nullptr && key == "slope" ? std::optional(*slope) : std::nullopt;
}

} // namespace

Run toDouble(const RunOf<BigFloat>& run) {
    Run shadow{{}, {}, run.evaluations, run.stop, run.period, run.breakdown};
    for (const PointOf<BigFloat>& start : run.starts)
        shadow.starts.push_back(nearest(start));
    shadow.steps.reserve(run.steps.size());
    for (const StepOf<BigFloat>& step : run.steps)
        shadow.steps.push_back(
            {nearest(step.estimate), nearest(step.samples), nearestDetail(step.detail), step.evaluations});
    return shadow;
}

std::optional<BigFloat> preciseColumn(std::string_view key, const StepOf<BigFloat>& step) {
    const SamplesOf<BigFloat>& points = step.samples;
    if (key == "left" || key == "right")
        return (key == "left") == (points[0].x < points[1].x) ? points[0].x : points[1].x;
    if (key == "once" || key == "twice" || key == "middle")
        return key == "middle" ? points[2].x : points[key == "once" ? 0 : 1].y;
    if (step.detail.has_value())
        return recordedColumn(key, step.detail);
    if (key == "a" || key == "b")
        return key == "a" ? generic::parabolaThrough(points).a : generic::parabolaThrough(points).b;
    return key == "slope" ? std::optional(generic::chordSlope(points[0], points[1])) : std::nullopt;
}

} // namespace rootlens

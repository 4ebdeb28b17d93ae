#include "core/presentation/figures/overlay_figure.h"

#include "core/presentation/drawing/legend.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/comparison_figure.h"
#include "core/presentation/figures/framing.h"
#include "core/presentation/figures/plane_figure.h"
#include "core/presentation/figures/shared_curve.h"
#include "core/solving/explanations/step_writer.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/problem_notation.h"
#include "core/solving/problem/true_root.h"

#include <algorithm>

namespace rootlens {

namespace {

/// Draws in a series' colour whatever `draw` adds to the plot.
template <typename Draw>
void inSeries(Plot& plot, std::size_t series, Draw draw) {
    const std::size_t strokes = plot.panel.strokes.size();
    const std::size_t markers = plot.panel.markers.size();
    draw();
    for (Stroke& stroke : std::span(plot.panel.strokes).subspan(strokes)) {
        stroke.paint = {Ink::Series, stroke.paint.opacity, series};
        stroke.width *= 0.75;
    }
    for (Marker& marker : std::span(plot.panel.markers).subspan(markers))
        marker = {marker.at,
                  marker.mark == Mark::Arrow ? Mark::Arrow : seriesMark(series),
                  {Ink::Series, marker.paint.opacity, series},
                  marker.radius,
                  marker.turn};
}

void addModel(Plot& plot, const Trace& trace, const PlaybackPosition& position) {
    for (const Stage& stage : shownStages(trace, position))
        for (Shape shape : stage.shapes)
            std::visit(
                [&](auto& drawn) {
                    if constexpr (requires {
                                      drawn.label;
                                      drawn.style;
                                  }) {
                        drawn.label.clear();
                        if (drawn.role == Role::Model)
                            plot.add(drawn);
                    }
                },
                shape);
}

} // namespace

View frameOverlay(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position) {
    const Trace& main = *comparedRuns.front().trace;
    if (main.complex) // The overlay shows whole paths, so one view serves every step.
        return frameComparison(comparedRuns, position, true);
    std::optional<View> all;
    for (const ComparedRun& compared : comparedRuns) {
        const TracePointer& trace = compared.trace;
        if (!trace || !shareCurve(*trace, main) || trace->stepCount() < position.step ||
            (!trace->rootBounds() && position.step > 1))
            continue;
        const View own = frameStep(*trace, position.step);
        all = all ? joined(*all, own) : own;
    }
    return all ? drawable(*all) : frameComparison(comparedRuns, position, false);
}

Panel overlayPanel(const std::vector<ComparedRun>& comparedRuns, const PlaybackPosition& position,
                   const StepStyle& style, const Box& box, const TextMetrics& metrics) {
    const Trace& main = *comparedRuns.front().trace;
    const ProblemNotation letters(main.task);
    const CountingFunction f(main.task);
    std::vector<LegendEntry> entries;
    entries.reserve(comparedRuns.size());
    for (const ComparedRun& compared : comparedRuns)
        entries.push_back(seriesEntry(literal(compared.title), entries.size()));
    Box room = box;
    const Panel legend = takeLegend(room, entries, style.scale, metrics);
    if (main.complex) {
        Panel plane = overlayPanelInPlane(comparedRuns, position,
                                          style.view.value_or(frameOverlay(comparedRuns, position)),
                                          style.scale, room, metrics);
        plane.absorb(legend);
        return plane;
    }
    Plot plot(Panel::Kind::Plot,
              {style.view ? drawable(*style.view) : frameOverlay(comparedRuns, position),
               Plot::frameWithin(room, style.scale)},
              metrics, style.scale);
    plot.variable = letters.inTex("x");
    plot.addScales();
    plot.addAxis();
    plot.nameAxis(style.namesAxis ? letters.axisName() : "");
    if (const View& view = plot.panel.map.view; main.task.form().isIteration)
        plot.add(Polyline{
            {main.task.onTarget(view.left), main.task.onTarget(view.right)}, Role::Guide, LineStyle::Thin});
    plot.addFunction([&](double x) { return f.image(x); }, math(letters.inTex(main.task.form().curve)),
                     samplingEffort(main));
    if (const auto root = trueRoot(main); root && (!style.suspense || position.step >= main.stepCount()))
        plot.add(Dot{main.task.onTarget(*root), Role::Function, Mark::Ring});

    for (std::size_t i = 0; i < comparedRuns.size(); ++i) {
        const TracePointer& trace = comparedRuns[i].trace;
        if (!trace)
            continue;
        const int last = std::min(position.step, trace->stepCount());
        inSeries(plot, i, [&] {
            if (last == position.step && shareCurve(*trace, main))
                addModel(plot, *trace, position);
            for (int k = std::max(0, last - 30); k < last; ++k)
                plot.add(Dot{{trace->at(k).x, f.image(trace->at(k).x)}, Role::Sample, Mark::Disc},
                         k + 1 == last ? 0.9 : 0.35);
            const Point landing = main.task.onTarget(trace->at(last).x);
            plot.add(Polyline{{landing, {landing.x, f.image(landing.x)}}, Role::Estimate, LineStyle::Dotted});
            plot.addTarget(Dot{landing, Role::Estimate, Mark::Diamond});
        });
    }
    Panel panel = plot.finish();
    panel.absorb(legend);
    return panel;
}

} // namespace rootlens

#include "core/presentation/figures/overlay_figure.h"

#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/comparison_figure.h"
#include "core/presentation/figures/framing.h"
#include "core/solving/methods/narrator.h"
#include "core/solving/problem/form.h"
#include "core/solving/problem/own_letters.h"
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

void addModel(Plot& plot, const Trace& trace, const Moment& moment) {
    for (const Beat& beat : shownBeats(trace, moment))
        for (Shape shape : beat.shapes)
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

View frameOverlay(const std::vector<Contender>& contenders, const Moment& moment) {
    const Trace& main = *contenders.front().trace;
    std::optional<View> all;
    for (const Contender& contender : contenders) {
        const TracePointer& trace = contender.trace;
        if (!trace || &trace->task.form() != &main.task.form() || trace->stepCount() < moment.step ||
            (!trace->rootBounds() && moment.step > 1))
            continue;
        const View own = frameStep(*trace, moment.step);
        all = all ? joined(*all, own) : own;
    }
    return all ? drawable(*all) : frameComparison(contenders, moment, false);
}

Panel overlayPanel(const std::vector<Contender>& contenders, const Moment& moment, const StepStyle& style,
                   const Box& box, const Ruler& ruler) {
    const Trace& main = *contenders.front().trace;
    const OwnLetters letters(main.task);
    const Probe f(main.task);
    Plot plot(Panel::Kind::Plot,
              {style.view ? drawable(*style.view) : frameOverlay(contenders, moment),
               Plot::frameWithin(box, style.scale)},
              ruler, style.scale);
    plot.addScales();
    plot.addAxis();
    plot.nameAxis(style.namesAxis ? letters.axisName() : "");
    if (const View& view = plot.panel.map.view; main.task.form().isIteration)
        plot.add(Polyline{
            {main.task.onTarget(view.left), main.task.onTarget(view.right)}, Role::Guide, LineStyle::Thin});
    plot.addFunction([&](double x) { return f.image(x); }, math(letters.inTex(main.task.form().curve)),
                     samplingEffort(main));
    if (const auto root = trueRoot(main); root && (!style.suspense || moment.step >= main.stepCount()))
        plot.add(Dot{solutionPoint(main, *root), Role::Function, Mark::Ring});
    std::vector<std::string> names;
    for (std::size_t i = 0; i < contenders.size(); ++i) {
        names.push_back(literal(contenders[i].title));
        const TracePointer& trace = contenders[i].trace;
        if (!trace)
            continue;
        const int last = std::min(moment.step, trace->stepCount());
        inSeries(plot, i, [&] {
            if (last == moment.step && &trace->task.form() == &main.task.form())
                addModel(plot, *trace, moment);
            for (int k = std::max(0, last - 30); k < last; ++k)
                plot.add(Dot{{trace->at(k).x, f.image(trace->at(k).x)}, Role::Sample, Mark::Disc},
                         k + 1 == last ? 0.9 : 0.35);
            const Point landing = solutionPoint(main, trace->at(last).x);
            plot.add(Polyline{{landing, {landing.x, f.image(landing.x)}}, Role::Estimate, LineStyle::Dotted});
            plot.addTarget(Dot{landing, Role::Estimate, Mark::Diamond});
        });
    }
    plot.addLegend(names);
    return plot.finish();
}

} // namespace rootlens

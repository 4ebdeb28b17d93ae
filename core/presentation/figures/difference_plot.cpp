#include "core/presentation/figures/difference_plot.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/plot.h"
#include "core/solving/problem/counting_function.h"
#include "core/solving/problem/problem_notation.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>

namespace rootlens {
namespace {

std::vector<Curve> modelCurvesOf(const std::vector<Stage>& stages) {
    std::vector<Curve> curves;
    for (const Stage& stage : stages)
        for (const Shape& shape : stage.shapes)
            if (const auto* curve = std::get_if<Curve>(&shape);
                curve != nullptr && curve->role == Role::Model)
                curves.push_back(*curve);
    return curves;
}

/// The discs and the diamond of the step, which are the points where the difference matters.
std::vector<Dot> dotsOf(const std::vector<Stage>& stages) {
    std::vector<Dot> dots;
    for (const Stage& stage : stages)
        for (const Shape& shape : stage.shapes)
            if (const auto* dot = std::get_if<Dot>(&shape);
                dot != nullptr && (dot->mark == Mark::Disc || dot->mark == Mark::Diamond))
                dots.push_back({dot->at, dot->role, dot->mark});
    return dots;
}

} // namespace

bool hasModelCurve(const std::vector<Stage>& stages) {
    return !modelCurvesOf(stages).empty();
}

std::optional<Panel> takeDifferencePanel(Box& room, const Trace& trace, const std::vector<Stage>& stages,
                                         const View& view, const TextMetrics& metrics) {
    const std::vector<Curve> model = modelCurvesOf(stages);
    if (model.empty())
        return std::nullopt;
    const CountingFunction f(trace.task);
    const auto difference = [&](double x) {
        for (const Curve& part : model)
            if (const double offset = x - part.origin; offset >= part.from && offset <= part.to)
                return f.image(x) - part.height(offset);
        return notANumber;
    };
    // The height suits the part between the samples and the estimate; beyond it the difference soon grows.
    std::vector<Dot> dots = dotsOf(stages);
    Path places;
    std::ranges::transform(dots, std::back_inserter(places), &Dot::at);
    const View span = places.size() > 1 ? hullOf(places) : view;
    Path values{{span.left, 0}};
    for (int i = 0; i <= 40; ++i)
        values.push_back({span.left, difference(std::lerp(span.left, span.right, i / 40.0))});
    const View heights = padded(hullOf(values), 0, 0.2);
    const double size = std::max(-heights.bottom, heights.top);
    const bool isNoise = size <= 4 * (trace.task.given.bounds({span.left, span.left}).width() +
                                      ulp(std::max(-view.bottom, view.top)));

    const Box box{room.left, room.bottom - std::round(0.36 * room.height()), room.right, room.bottom};
    room.bottom = box.top;
    const double reach = std::max(size, ulp(std::max(-view.bottom, view.top)));
    const View shown = drawable(isNoise ? View{view.left, view.right, -2 * reach, 2 * reach}
                                        : View{view.left, view.right, heights.bottom, heights.top});
    const ProblemNotation letters(trace.task);
    Plot plot(Panel::Kind::Difference, {shown, Plot::frameWithin(box)}, metrics);
    const Box& frame = plot.panel.map.frame;
    plot.addScales(horizontalScaleOf(letters.inTex("x"), view.left, view.right, frame.width() / 125),
                   verticalScale(shown.bottom, shown.top, 3));
    plot.addAxis();
    plot.addFunction(difference, "");
    for (Dot& dot : dots) {
        dot.at.y = difference(dot.at.x);
        plot.add(dot);
    }
    const double times = frame.height() / shown.height() * view.height() / Plot::frameWithin(room).height();
    std::string caption = tr("$f$ minus the method's curve");
    if (isNoise)
        caption = tr("$f$ minus the method's curve is only rounding error");
    else if (times >= 2)
        caption = tr("$f$ minus the method's curve, magnified $%1$ times", tex(times, 2));
    plot.addCaption(letters.inMarkup(caption));
    return plot.finish();
}

} // namespace rootlens

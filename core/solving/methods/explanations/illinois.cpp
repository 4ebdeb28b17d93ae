#include "core/solving/methods/steps/illinois.h"

#include "core/solving/methods/bracket.h"
#include "core/solving/methods/chord.h"
#include "core/solving/problem/precise_run.h"

namespace rootlens {
namespace {

Point weightedEnd(const Step& step, std::size_t end) {
    return {step.samples[end].x,
            step.samples[end].y * step.as<generic::IllinoisState<double>>().weights.at(end)};
}

Explanation explainIllinois(const Trace& trace, int k) {
    Narrator tell(trace, k);
    const Samples& ends = tell.step.samples;
    const std::array used{weightedEnd(tell.step, 0), weightedEnd(tell.step, 1)};
    const double slope = chordSlope(used[0], used[1]);
    tell.willShowSamples();
    tell.willShow(slope, {used[0].x, used[0].y, used[1].x, used[1].y},
                  [](auto v) { return (v[3] - v[1]) / (v[2] - v[0]); });
    willShowSlopeStep(tell, used[1], slope);
    const std::size_t end = used[0] == ends[0] ? 1 : 0;
    const double weight = tell.step.as<generic::IllinoisState<double>>().weights.at(end);
    if (weight == 1)
        return {{bracketBeat(tell), chordBeat(tell, "a", "b", "b-a"),
                 keepingBeat(tell, slopeWorking(tell, "b", ends[1], "s", slope))}};

    tell.willShow(used[end].y, {ends[end].y}, [weight](auto v) { return v[0] * weight; });
    const std::string name = end == 0 ? "a" : "b";
    const std::string left = end == 0 ? "w" : "f(a)";
    const std::string right = end == 1 ? "w" : "f(b)";
    const int halvings = -std::ilogb(weight);
    const Beat chord{
        tr("Halve, and draw the chord"),
        Role::Model,
        {filled("w=f(%1)/%2%3", name, halvings > 12 ? filled("2^{%1}", halvings) : shortest(1 / weight),
                tell.equated(used[end].y)),
         filled("s=\\frac{%1-%2}{b-a}=\\frac{%3-%4}{%5-%6}%7", right, left, tell.number(used[1].y),
                tell.term(used[0].y), tell.number(used[1].x), tell.term(used[0].x), tell.equated(slope))},
        tr("$%1$ was kept %2 steps running, so its height is halved to pull the chord over.", name,
           halvings + 1),
        {Polyline{{ends[0], ends[1]}, Role::Guide, LineStyle::Dashed},
         Narrator::line(used[std::abs(used[0].y) < std::abs(used[1].y) ? 0 : 1], slope, tr("chord")),
         Dot{used[end], Role::Model, Mark::Ring, math("w"), used[end].y > 0 ? 1 : -1}}};
    return {{bracketBeat(tell), chord,
             keepingBeat(tell, filled("b-\\frac{%1}{s}=%2-\\frac{%3}{%4}", right, tell.number(used[1].x),
                                      tell.number(used[1].y), tell.number(slope)))}};
}

std::vector<Slip> illinoisSlips(const Trace& trace, int k) {
    const Samples& ends = trace.step(k).samples;
    if (weightedEnd(trace.step(k), 0) == ends[0] && weightedEnd(trace.step(k), 1) == ends[1])
        return {};
    return {{chordZero(ends[0], ends[1]),
             tr("That is plain false position: the end that stayed has its height halved.")}};
}

std::vector<Column> illinoisColumns() {
    std::vector<Column> columns = bracketColumns();
    columns.push_back({"weight", "w/f", Column::Style::Size, [](const Step& step) {
                           return std::ranges::min(step.as<generic::IllinoisState<double>>().weights);
                       }});
    return columns;
}

} // namespace

const Method& illinoisMethod() {
    static const Method method{
        .id = "illinois",
        .name = trLater("Illinois"),
        .startNames = {"a", "b"},
        .needsBracket = true,
        .columns = illinoisColumns(),
        .advance = generic::illinoisStep,
        .explain = explainIllinois,
        .slips = illinoisSlips,
        .knownOrder = trLater("order 1.44, over each three steps"),
        .advancePrecisely = generic::illinoisStep,
    };
    return method;
}

} // namespace rootlens

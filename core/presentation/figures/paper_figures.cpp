#include "core/presentation/figures/paper_figures.h"

#include "core/presentation/drawing/legend.h"
#include "core/presentation/drawing/paragraph.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/step_figure.h"
#include "core/solving/solver/solver.h"
#include "core/text/markup.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

std::vector<Panel> threeFits(const Box& box, const TextMetrics& metrics) {
    struct Example {
        const char* title;
        const char* formula;
        const char* start;
        const char* power;
    };
    constexpr std::array examples{Example{"$N>1$", "x^3+4x^2-10", "2.5", "auto"},
                                  Example{"$N=1$", "x^3+4x^2-10", "2.5", "1"},
                                  Example{"$N<1$", "ln(x)", "3", "auto"}};
    Figure figure;
    const double width = box.width() / 3;
    double left = box.left;
    for (const Example& example : examples) {
        const Problem problem{{Field::Formula, example.formula},
                              {Field::X0, example.start},
                              {Field::Power, example.power},
                              {Field::Delta, "0.5"}};
        figure.add(stepPanels(*std::get<TracePointer>(solve(problem)), {1}, {.insets = false, .scale = 0.75},
                              {left, box.top + 16, left + width, box.bottom}, metrics));
        figure.panels.push_back(
            {.map = {{}, box},
             .labels = {labelAt(metrics, example.title, {left + width / 2 + 14, box.top + 6}, {0.5, 0}, {20},
                                {Ink::Text})}});
        left += width;
    }
    return std::move(figure.panels);
}

Panel errorTerm(const Box& box, const TextMetrics& metrics) {
    const auto exponent = [](double n) {
        constexpr double error = 1e-22;
        return std::log10(std::pow(error, n / 4) + std::pow(error, 1 / n) - error); // Eq. 42
    };
    const View view{0.9, 4.1, -12, -4.5};
    const Box frame = Plot::frameWithin(box);
    Plot plot(Panel::Kind::Chart, {view, frame}, metrics);
    plot.addScales(horizontalScale(view.left, view.right, 7),
                   logarithmicScale(view.bottom, view.top, frame.height() / 50));
    plot.addCaption(tr("Eq. 42 against $n$, at $E=10^{-22}$. The paper gives its minimum as $10^{-57}$."));
    plot.add(Curve{0, exponent, 1, 4, Role::Function, "$E^{n/4}+E^{1/n}-E$"});
    plot.add(Dot{{2, exponent(2)},
                 Role::Estimate,
                 Mark::Diamond,
                 math("f(2)=" + tex(std::pow(10, exponent(2)), 3)),
                 -1});
    return plot.finish();
}

Panel stepCounts(const std::vector<PaperCell>& allCells, const Box& box, const TextMetrics& metrics) {
    std::vector<PaperCell> cells;
    std::ranges::copy_if(allCells, std::back_inserter(cells),
                         [](const PaperCell& cell) { return cell.table == 1; });
    const double rows = static_cast<double>(cells.size()) / paperMethodCount;
    const View view{0.4, rows + 0.6, 0, 2.9};
    Box room = box;
    const Panel caption = takeCaption(
        room, Edge::Top,
        {tr("Steps for each row of Table 1. Bars: computed here. Markers: published."), {14}, {Ink::Muted}},
        metrics);
    std::vector<LegendEntry> entries;
    for (const PaperCell& cell : std::span(cells).first(std::min(cells.size(), paperMethodCount)))
        entries.push_back(seriesEntry(titleOf(cell.trace->task), entries.size()));
    const Panel legend = takeLegend(room, entries, 1, metrics);
    Plot plot(Panel::Kind::Chart, {view, Plot::frameWithin(room)}, metrics);
    plot.panel.absorb(caption);
    plot.panel.absorb(legend);
    Scale heights;
    for (const int count : {1, 3, 10, 30, 100, 300})
        heights.ticks.push_back({std::log10(count) / view.top, math(std::to_string(count))});
    plot.addScales(countingScale(view.left, view.right, rows + 2), heights);
    plot.panel.gridX.clear();

    const Mapping& map = plot.panel.map;

    for (std::size_t i = 0; i < cells.size(); ++i) {
        const std::size_t method = i % paperMethodCount;
        const std::size_t row = i / paperMethodCount + 1;
        const double x = static_cast<double>(row) - 0.4 + 0.2 * static_cast<double>(method);
        const Paint paint{Ink::Series, 1, method};
        const double height = std::min(std::log10(std::max(cells[i].trace->stepCount(), 1)), view.top);
        if (cells[i].trace->root())
            plot.panel.areas.push_back(
                {cornersOf({map.pageX(x), map.pageY(height), map.pageX(x + 0.18), map.frame.bottom}),
                 {Ink::Series, 0.6, method}});
        plot.panel.markers.push_back({map.toPage({x + 0.09, std::log10(cells[i].printedSteps.value_or(1))}),
                                      seriesMark(method), paint, 4.5});
    }
    return plot.finish();
}

} // namespace

std::vector<Panel> paperPanels(int number, const std::vector<PaperCell>& cells, const Box& box,
                               const TextMetrics& metrics) {
    if (number == 1)
        return threeFits(box, metrics);
    return {number == 2 ? errorTerm(box, metrics) : stepCounts(cells, box, metrics)};
}

} // namespace rootlens

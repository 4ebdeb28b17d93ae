#include "ui/run/fit_drag.h"

#include "core/presentation/drawing/paths.h"
#include "core/text/numbers.h"

#include <cmath>

namespace rootlens {

std::optional<FitDrag> FitDrag::at(const Figure& figure, Point point, const PowerFit& shown) {
    using enum Panel::Kind;
    for (const Panel::Kind kind : {Plot, SquaresByZero, SquaresByPower}) {
        const Panel* panel = figure.first(kind);
        if (panel == nullptr || !panel->map.frame.grown(10).holds(point))
            continue;
        // In the plot of the curve, b is dragged by its marker, so that a drag elsewhere can pan the plot.
        const auto isNearHandle = [&](const Marker& marker) {
            return marker.handle && lengthOf(marker.at, point) < 24;
        };
        if (kind == Plot && std::ranges::none_of(panel->markers, isNearHandle))
            continue;
        FitDrag drag;
        drag.kind = kind;
        drag.map = panel->map;
        drag.snapValues = kind == SquaresByPower
                              ? std::vector<double>{estimatedPower(shown.stencil), 1, 2, 3}
                              : std::vector{exactly(byFormula(shown)).zero, byFormula(shown).zero};
        return drag;
    }
    return std::nullopt;
}

FitTrial FitDrag::moved(FitTrial trial, Point point) const {
    const double x = map.frame.nearestTo(point).x;
    const auto snapped =
        std::ranges::find_if(snapValues, [&](double value) { return std::abs(map.pageX(value) - x) < 2; });
    const double value = snapped != snapValues.end()
                             ? *snapped
                             : simplestBetween(map.fromPage({x - 0.5, 0}).x, map.fromPage({x + 0.5, 0}).x);
    if (kind == Panel::Kind::SquaresByPower)
        return value == 0 ? trial : FitTrial{.power = value};
    return {value, trial.power, kind == Panel::Kind::SquaresByZero ? std::optional(map.view) : std::nullopt};
}

FitTrial nudged(const PowerFit& fit, FitTrial trial, const Figure& figure, int zeroSteps, int powerSteps) {
    const PowerFit shown = tried(fit, trial);
    if (powerSteps != 0) {
        const double twentieths = std::round(shown.power * 20) + powerSteps;
        return {.power = (twentieths == 0 ? powerSteps : twentieths) / 20};
    }
    if (const Panel* chart = figure.first(Panel::Kind::SquaresByZero))
        if (const double zero = shown.zero + zeroSteps * chart->map.view.width() / 40; std::abs(zero) < 1e100)
            trial.zero = zero;
    return trial;
}

} // namespace rootlens

#include "core/presentation/figures/fit_charts.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/fit_figure.h"
#include "core/solving/explanations/fit_words.h"
#include "core/text/numbers.h"
#include "core/text/translate.h"

namespace rootlens {

namespace {

/// √S for the fit with b moved to `zero`.
double misfitAt(PowerFit fit, double zero) {
    fit.zero = zero;
    return misfitOf(fit).size();
}

/// A distance on each side of the minimum of S that shows the shape of the minimum and includes Eq. 12's b.
double reachAround(const PowerFit& best, double formula) {
    const double distance = std::max(std::abs(best.zero - best.stencil.points[1].x), best.stencil.delta);
    const double gap = std::isfinite(formula) ? std::abs(formula - best.zero) : 0;
    const double least = misfitOf(best).size();
    if (gap <= 16 * ulp(best.zero) && equatedSquares(best).front() != '=')
        return 0.3 * distance;
    double reach = std::max({gap * (gap > distance ? 1.15 : 2), 1e-7 * distance, 200 * ulp(best.zero)});
    while (reach < 0.3 * distance && misfitAt(best, best.zero + reach) < 1.7 * least)
        reach *= 1.25;
    return reach;
}

/// Evenly spaced points, with extra points around `dip`, where the minimum may be too narrow for the others.
std::vector<double> placesBetween(double low, double high, double dip, int count) {
    std::vector<double> places{dip};
    for (int i = 0; i <= count; ++i)
        places.push_back(std::lerp(low, high, static_cast<double>(i) / count));
    for (int i = 0; i < 10; ++i)
        for (const int side : {-1, 1})
            places.push_back(dip + side * (high - low) / 12 * std::pow(0.55, i));
    std::erase_if(places, [&](double place) { return !(place >= low && place <= high); });
    std::ranges::sort(places);
    return places;
}

/// Enlarges the ring that marks the displayed fit, so that it surrounds any other marker at the same point.
void enlargeRing(Plot& plot) {
    for (Marker& marker : plot.panel.markers)
        marker.radius *= marker.mark == Mark::Ring ? 2.5 : 0.85;
}

} // namespace

Panel squaresByZero(const PowerFit& shown, const std::optional<View>& held, const ChartPlace& place) {
    const PowerFit formula = byFormula(shown);
    const PowerFit best = exactly(formula);
    const double reach = reachAround(best, formula.zero);
    // If Eq. 12's b is far from the minimum, the view is shifted toward it, or one side would be empty.
    const bool lopsided = std::abs(formula.zero - best.zero) > 0.8 * reach;
    const double shift = lopsided ? std::copysign(0.4 * reach, formula.zero - best.zero) : 0;
    const double half = lopsided ? 0.65 * reach : reach;
    View view = held.value_or(drawable(
        {std::min(best.zero + shift - half, shown.zero - 0.1 * std::abs(shown.zero - best.zero)),
         std::max(best.zero + shift + half, shown.zero + 0.1 * std::abs(shown.zero - best.zero)), 0, 1}));
    // An S that is too large or too small for a double is drawn in units of a power of ten.
    const int exponent = decimalExponent(std::max(misfitAt(shown, view.left), misfitAt(shown, view.right)));
    const int unit = std::abs(exponent) > 120 ? exponent : 0;
    const auto squaresAt = [&](double b) {
        return Point{b, std::pow(misfitAt(shown, b) / std::pow(10.0, unit), 2)};
    };
    Path bowl;
    for (const double b : placesBetween(view.left, view.right, best.zero, 120))
        bowl.push_back(squaresAt(b));
    const double tallest = hullOf(bowl).top;
    if (!held)
        view = drawable({view.left, view.right, -0.08 * tallest, 1.1 * tallest});

    Plot plot(Panel::Kind::SquaresByZero, {view, Plot::frameWithin(place.box, place.scale)}, place.metrics,
              place.scale);
    plot.addScales();
    plot.addAxis();
    plot.addCaption(tr("$%1$ against $b$", unit == 0 ? "S" : filled("S/10^{%1}", 2 * unit)));
    plot.add(Polyline{bowl, Role::Function});

    const bool agree = std::abs(formula.zero - best.zero) < 0.004 * view.width();
    plot.add(Polyline{{{shown.zero, 0}, squaresAt(shown.zero)}, Role::Model, LineStyle::Dotted});
    plot.add(Dot{squaresAt(shown.zero), Role::Model, Mark::Ring});
    plot.add(Dot{squaresAt(best.zero), Role::Estimate, Mark::Diamond,
                 agree ? tr("minimum ≈ formula") : tr("minimum")});
    if (!agree)
        plot.add(Dot{squaresAt(formula.zero), Role::Alert, Mark::Cross, tr("formula")});
    enlargeRing(plot);
    return plot.finish();
}

Panel squaresByPower(const PowerFit& own, const PowerFit& shown, bool estimated, const ChartPlace& place) {
    const double wanted = estimated ? own.wantedPower : estimatedPower(own.stencil);
    const double reach = std::max(1.2, 0.6 * std::abs(own.power) - 1);
    const double marked = std::abs(wanted - own.power) < 5 * reach ? wanted : own.power;
    const double low = std::min({own.power - reach, marked - reach, shown.power});
    const double high = std::max({own.power + reach, marked + reach, shown.power});
    const Samples& y = own.stencil.points;
    const double rounding =
        2 * std::log10(ulp(std::max({std::abs(y[0].y), std::abs(y[1].y), std::abs(y[2].y)})));
    const auto heightOf = [&](const PowerFit& fit) {
        return std::max(2 * std::log10(misfitOf(fit).size()), rounding);
    };
    const auto leastAt = [&](double power) { return Point{power, heightOf(tried(own, {.power = power}))}; };
    Path valley;
    for (const double power : placesBetween(low, high, marked, 36))
        if (std::abs(power) > 0.02) // A flat curve has no b.
            valley.push_back(leastAt(power));
    const View hull = hullOf(valley);
    const double height = std::max(hull.height(), 2.0);
    const View view =
        drawable({low - 0.1, high + 0.1, hull.bottom - 0.14 * height, hull.bottom + 1.14 * height});

    const Box frame = Plot::frameWithin(place.box, place.scale);
    Plot plot(Panel::Kind::SquaresByPower, {view, frame}, place.metrics, place.scale);
    plot.addScales(horizontalScale(view.left, view.right, frame.width() / (70 * place.scale)),
                   logarithmicScale(view.bottom, view.top, frame.height() / (44 * place.scale)));
    plot.addCaption(tr("minimum $S$ for each $N$"));
    plot.add(Polyline{valley, Role::Function});
    plot.add(Dot{leastAt(shown.power), Role::Model, Mark::Ring});
    if (std::isfinite(wanted) && wanted != 0)
        plot.addTarget(Dot{marked == wanted ? leastAt(wanted) : Point{wanted, hull.bottom}, Role::Alert,
                           Mark::Cross, tr("formula")});
    enlargeRing(plot);
    return plot.finish();
}

} // namespace rootlens

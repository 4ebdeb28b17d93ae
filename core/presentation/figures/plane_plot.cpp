#include "core/presentation/figures/plane_plot.h"

#include "core/numerics/contours.h"
#include "core/presentation/drawing/paths.h"
#include "core/text/markup.h"
#include "core/text/translate.h"

#include <numbers>

namespace rootlens {
namespace {

/// The values of f on a grid that covers a frame.
class PortraitGrid {
public:
    PortraitGrid(const Mapping& map, const ComplexExpression& f) : frame(map.frame) {
        constexpr double mostOperations = 250'000;
        const double points =
            std::clamp(mostOperations / static_cast<double>(f.tree().nodes.size()), 300.0, 7000.0);
        const double cell = std::max(7.0, std::sqrt(frame.width() * frame.height() / points));
        columns = 2 + static_cast<std::size_t>(frame.width() / cell);
        rows = 2 + static_cast<std::size_t>(frame.height() / cell);
        Path diagonal; // Point i has the real part of column i and the imaginary part of row i.
        for (std::size_t i = 0; i < std::max(columns, rows); ++i)
            diagonal.push_back(map.fromPage(toPage({static_cast<double>(i), static_cast<double>(i)})));
        directions.reserve(columns * rows);
        logSizes = HeightGrid::of(columns, rows, [&](std::size_t column, std::size_t row) {
            const Complex value = f({diagonal[column].x, diagonal[row].y});
            const double size = abs(value);
            directions.emplace_back(value.re / size, value.im / size);
            return size == 0 ? -1100 : std::min(std::log2(size), 1100.0);
        });
    }

    /// The region in which the phase of f is within a right angle of `angle`, as one polygon.
    [[nodiscard]] Path halfOfPhases(double angle) const {
        const Complex turn(std::cos(angle), -std::sin(angle));
        const HeightGrid cosines = HeightGrid::of(columns, rows, [&](std::size_t column, std::size_t row) {
            return (directions[row * columns + column] * turn).re;
        });
        // The outlines are joined by edges that go out and come back, and so enclose nothing.
        Path polygon;
        for (const Contour& outline : outlinesAbove(cosines, 0)) {
            std::ranges::copy(pathOf(outline), std::back_inserter(polygon));
            polygon.push_back(Point(polygon.front()));
        }
        return polygon;
    }

    /// Level curves at powers of a number that is chosen so that there are about a dozen in view.
    [[nodiscard]] std::vector<Path> levelCurves() const {
        constexpr double wantedLevels = 11;
        std::vector<double> sizes = logSizes.heights;
        std::erase_if(sizes, [](double size) { return !(std::abs(size) < 1100); });
        if (sizes.size() < 100)
            return {};
        // The few most extreme values, which lie at zeros and poles, do not count.
        const auto rank = sizes.begin() + std::lround(0.002 * static_cast<double>(sizes.size() - 1));
        std::ranges::partial_sort(sizes, rank + 1);
        const double low = *rank;
        std::ranges::partial_sort(sizes, rank + 1, std::greater());
        const double high = *rank;
        if (high - low < 1e-9)
            return {};
        const double stride = std::exp2(std::round(std::log2((high - low) / wantedLevels)));
        std::vector<Path> curves;
        for (auto level = std::llround(std::ceil(low / stride)); static_cast<double>(level) * stride < high;
             ++level)
            for (const Contour& contour : contoursOf(logSizes, static_cast<double>(level) * stride))
                if (contour.size() > 6 ||
                    contour.front() != contour.back()) // A tiny loop would look like a marker.
                    curves.push_back(pathOf(contour));
        return curves;
    }

private:
    Box frame;
    std::size_t columns = 0;
    std::size_t rows = 0;
    std::vector<Complex> directions;
    HeightGrid logSizes;

    [[nodiscard]] Point toPage(Complex place) const {
        return frame.nearestTo(
            {std::lerp(frame.left, frame.right, place.re / static_cast<double>(columns - 1)),
             std::lerp(frame.top, frame.bottom, place.im / static_cast<double>(rows - 1))});
    }
    [[nodiscard]] Path pathOf(const Contour& contour) const {
        Path path;
        for (const Complex place : contour)
            path.push_back(toPage(place));
        return simplified(path, 0.15);
    }
};

} // namespace

Plot planePlot(Panel::Kind kind, const View& view, const Box& box, const std::string& variable, double scale,
               const TextMetrics& metrics) {
    const Box frame = Plot::frameWithin(box, scale);
    const View shown = withEqualAxes(drawable(view), frame);
    Plot plot(kind, {shown, frame}, metrics, scale);
    const auto partOf = [&](const char* part) {
        return math(filled("\\operatorname{%1}%2", part, variable));
    };
    Scale vertical = verticalScale(shown.bottom, shown.top, frame.height() / (75 * scale));
    vertical.caption = partOf("Im") + (vertical.caption.empty() ? "" : "\u2003" + vertical.caption);
    plot.addScales(horizontalScale(shown.left, shown.right, frame.width() / (125 * scale)), vertical);
    plot.nameAxis(partOf("Re"));
    plot.addAxis();
    plot.addStroke({{plot.panel.map.pageX(0), frame.top}, {plot.panel.map.pageX(0), frame.bottom}},
                   {Ink::Muted}, 1.3 * scale);
    return plot;
}

void addPhasePortrait(Plot& plot, const ComplexExpression& f, std::optional<CurveMemo>* memo) {
    constexpr std::size_t mostCurves = 150;
    // Three overlapping halves of the circle of phases give six tints.
    constexpr std::array tints{Paint{Ink::Alert, 0.07}, Paint{Ink::Estimate, 0.08}, Paint{Ink::Sample, 0.06}};
    const Mapping& map = plot.panel.map;
    auto portrait = memo != nullptr && *memo ? (*memo)->movedTo(map) : std::nullopt;
    if (!portrait) {
        const PortraitGrid grid(map, f);
        portrait = SampledCurve{grid.levelCurves(), {}};
        for (std::size_t i = 0; i < tints.size(); ++i)
            portrait->bands.push_back(grid.halfOfPhases(2 * std::numbers::pi * static_cast<double>(i) / 3));
    }
    if (memo != nullptr && !*memo)
        *memo = CurveMemo{map, *portrait};
    for (std::size_t i = 0; i < tints.size(); ++i)
        if (portrait->bands[i].size() > 3)
            plot.panel.areas.push_back({std::move(portrait->bands[i]), tints[i]});
    plot.panel.gridX.clear();
    plot.panel.gridY.clear();
    // Labels may lie over these curves, so the layout is not told of them. Very many would be only noise.
    if (portrait->lines.size() > mostCurves)
        return;
    std::vector<Stroke> strokes;
    for (Path& curve : portrait->lines)
        strokes.push_back({std::move(curve), {Ink::Muted, 0.3}, 0.9, LineStyle::Thin});
    plot.panel.strokes.insert(plot.panel.strokes.begin(), strokes.begin(), strokes.end());
}

View framePoints(const std::vector<Complex>& points, double margin) {
    std::vector<Point> finite;
    for (const Complex z : points)
        if (abs(z) < 1e299)
            finite.push_back({z.re, z.im});
    const View hull = hullOf(finite);
    const Complex centre(hull.left / 2 + hull.right / 2, hull.bottom / 2 + hull.top / 2);
    const double size = std::max(hull.width(), hull.height());
    const double room = std::max(
        {margin * size, size == 0 ? generic::scaleAt(centre) : 0, 3000 * ulp(centre) - size, 1e-290});
    return drawable({hull.left - room, hull.right + room, hull.bottom - room, hull.top + room});
}

} // namespace rootlens

#include "core/presentation/figures/pointing.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/plot.h"
#include "core/presentation/drawing/quantity_tags.h"

#include <algorithm>
#include <numbers>

namespace rootlens {
namespace {

constexpr double pointerReach = 7;

/// The distance on the page from the pointer to a shape.
struct DistanceToShape {
    const Mapping& map;
    Point pointer;

    /// A marker is preferred to the lines that pass through it.
    double operator()(const Dot& dot) const {
        return dot.mark == Mark::None ? infinity : lengthOf(pointer, map.toPage(dot.at)) - 8;
    }
    double operator()(const Polyline& line) const {
        double least = infinity;
        for (std::size_t i = 1; i < line.points.size(); ++i)
            least = std::min(least, distanceFromSegment(pointer, map.toPage(line.points[i - 1]),
                                                        map.toPage(line.points[i])));
        return std::max(least, 3.0);
    }
    double operator()(const Curve& curve) const {
        const auto pointAt = [&](double shift) {
            const double offset =
                std::clamp(map.fromPage({pointer.x + shift, 0}).x - curve.origin, curve.from, curve.to);
            return map.toPage({curve.origin + offset, curve.height(offset)});
        };
        return std::max(distanceFromSegment(pointer, pointAt(-pointerReach), pointAt(pointerReach)), 3.0);
    }
    double operator()(const Stripe& stripe) const {
        return std::max(std::abs(map.pageX(stripe.from) - pointer.x), 3.0);
    }
    double operator()(const Residual& bar) const {
        const Point sample = map.toPage(bar.sample);
        const Point fitted{sample.x, map.pageY(bar.fitted)};
        return lengthOf(sample, fitted) > 8 ? distanceFromSegment(pointer, sample, fitted) : infinity;
    }
};

/// Adds a ring round the point that a shape marks, or round a residual, which may be too short to see.
void addRing(Plot& plot, const Shape& shape, Paint paint) {
    const auto* dot = std::get_if<Dot>(&shape);
    const auto* bar = std::get_if<Residual>(&shape);
    if (dot == nullptr && bar == nullptr)
        return;
    const Point at = plot.panel.map.toPage(dot != nullptr ? dot->at : bar->sample);
    Path ring;
    for (int i = 0; i <= 24; ++i)
        ring.push_back({at.x + 13 * std::cos(i * std::numbers::pi / 12),
                        at.y + 13 * std::sin(i * std::numbers::pi / 12)});
    plot.addStroke(ring, paint, 2);
}

} // namespace

std::optional<std::size_t> quantityAt(std::span<const Quantity> quantities, const Mapping& map,
                                      Point pointer) {
    std::optional<std::size_t> nearest;
    double least = pointerReach;
    for (std::size_t i = 0; i < quantities.size() && map.frame.holds(pointer); ++i)
        for (const Shape& mark : quantities[i].marks)
            if (const double distance = std::visit(DistanceToShape{map, pointer}, mark); distance < least) {
                least = distance;
                nearest = i;
            }
    return nearest;
}

bool isLargeEnough(const Quantity& quantity, const Mapping& map) {
    const auto isLine = [](const Shape& shape) { return std::holds_alternative<Polyline>(shape); };
    return std::ranges::none_of(quantity.construction, isLine) ||
           std::ranges::any_of(quantity.construction, [&](const Shape& shape) {
               const auto* line = std::get_if<Polyline>(&shape);
               return line != nullptr &&
                      lengthOf(map.toPage(line->points.front()), map.toPage(line->points.back())) > 24;
           });
}

Panel highlightPanel(const Quantity& quantity, std::size_t series, const Panel& plotted, const Figure& figure,
                     const TextMetrics& metrics) {
    Plot plot(Panel::Kind::Words, plotted.map, metrics,
              plotted.card || plotted.map.frame.width() < 450 ? 0.75 : 1);
    plot.series = series;
    for (const Panel& other : figure.panels)
        if (other.card && &other != &plotted)
            plot.layout.reserve(*other.card);
    for (const Label& label : plotted.labels)
        plot.layout.noteLabel(label.box);
    for (const Marker& marker : plotted.markers)
        plot.layout.reserve(Box::around(marker.at, 1.25 * marker.radius));
    for (const Stroke& stroke : plotted.strokes)
        plot.layout.noteLine(stroke.points, stroke.paint.opacity / 2);

    const bool isLabelled = isLargeEnough(quantity, plotted.map);
    const Paint paint = paintOf(quantity.role, series);
    for (Shape shape : quantity.marks) {
        if (std::string* label = labelOf(shape))
            label->clear();
        if (!std::holds_alternative<Dot>(shape))
            plot.add(shape);
        addRing(plot, shape, paint);
    }
    // A mark that belongs to a larger construction is left as it is, and the other marks get a glow.
    const std::size_t plain = quantity.construction.empty() ? 0 : plot.panel.strokes.size();
    for (Shape shape : quantity.construction) {
        if (std::string* label = labelOf(shape); label != nullptr && !isLabelled)
            label->clear();
        plot.add(shape);
        if (quantity.role != Role::Measure)
            addRing(plot, shape, paint);
    }
    std::vector<Stroke> glows;
    for (const Stroke& stroke : std::span(plot.panel.strokes).subspan(plain))
        if (stroke.points.front() != stroke.points.back() &&
            (stroke.style != LineStyle::Dashed || plot.panel.strokes.size() == 1))
            glows.push_back({stroke.points, {stroke.paint.ink, 0.22, stroke.paint.series}, stroke.width + 7});
    plot.panel.strokes.insert(plot.panel.strokes.begin(), glows.begin(), glows.end());
    return plot.finish();
}

} // namespace rootlens

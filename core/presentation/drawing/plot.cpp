#include "core/presentation/drawing/plot.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/paths.h"
#include "core/presentation/drawing/quantity_tags.h"

#include <algorithm>

namespace rootlens {
namespace {

/// Whether f has a pole between the double with ordinal `place` and the next: f changes sign there, and |f|
/// grows toward that point from both sides.
bool isPoleAfter(const std::function<double(double)>& f, std::int64_t place) {
    const auto at = [&](int offset) { return f(fromOrdinal(place + offset)); };
    const auto grows = [](double outer, double middle, double inner) {
        return outer * inner > 0 && std::abs(outer) < std::abs(middle) && std::abs(middle) < std::abs(inner);
    };
    return oppositeSigns(at(0), at(1)) && grows(at(-2), at(-1), at(0)) && grows(at(3), at(2), at(1));
}

} // namespace

Plot::Plot(Panel::Kind kind, const Mapping& map, const TextMetrics& measure, double scale)
    : panel{kind, map}, layout(map.frame), metrics(measure), size(scale) {}

Paint Plot::paintFor(Role role, double opacity) const {
    Paint paint = paintOf(role, series);
    paint.opacity = opacity;
    return paint;
}

void Plot::addAxis() {
    const double y = panel.map.pageY(0);
    addStroke({{panel.map.frame.left, y}, {panel.map.frame.right, y}}, {Ink::Muted}, 1.3 * size);
}

bool Plot::showsStaircase() const {
    const auto& [view, frame] = panel.map;
    return ulp(std::min(std::abs(view.left), std::abs(view.right))) / view.width() * frame.width() >= 2.5;
}

void Plot::addFunction(const std::function<double(double)>& f, const std::string& label, double effort,
                       std::optional<CurveMemo>* memo) {
    const Mapping& map = panel.map;
    SampledCurve curve;
    if (auto known = memo != nullptr && *memo ? (*memo)->movedTo(map) : std::nullopt) {
        curve = *std::move(known);
    } else if (showsStaircase()) {
        Path stairs;
        for (std::int64_t place = ordinal(map.view.left); place <= ordinal(map.view.right); ++place) {
            const double y = map.pageY(f(fromOrdinal(place)));
            for (const int side : {-1, 1})
                stairs.push_back(
                    {(map.pageX(fromOrdinal(place)) + map.pageX(fromOrdinal(place + side))) / 2, y});
            if (isPoleAfter(f, place))
                stairs.push_back({0, notANumber});
        }
        curve.lines = clipped(stairs, map.frame);
    } else {
        const auto onPage = [&](double x) { return map.pageY(f(map.fromPage({x, 0}).x)); };
        curve = sampleCurve(onPage, map.frame.left, map.frame.right, map.frame, {.effort = effort});
    }
    if (memo != nullptr && !*memo)
        *memo = CurveMemo{map, curve};
    // A rapidly oscillating curve gets a thin line, or it would hide the step.
    const bool busy = lengthOf(curve.lines) > 4 * (map.frame.width() + map.frame.height());
    addSampled(curve, {Ink::Function}, busy ? 1 : widthOf(Role::Function, LineStyle::Solid), LineStyle::Solid,
               label, 0.93);
}

double Plot::widthOf(Role role, LineStyle style) const {
    if (style != LineStyle::Solid)
        return (style == LineStyle::Dashed ? 1.8 : 1.5) * size;
    return (role == Role::Model ? 3.2 : 2.4) * size;
}

void Plot::addStroke(const Path& onPage, Paint paint, double width, LineStyle style) {
    addSampled({clipped(onPage, panel.map.frame), {}}, paint, width, style, "", 0);
}

void Plot::addSampled(const SampledCurve& curve, Paint paint, double width, LineStyle style,
                      const std::string& label, double share) {
    for (const Path& band : curve.bands) {
        panel.areas.push_back({band, {paint.ink, 0.28 * paint.opacity}});
        for (std::size_t i = 0; i < band.size() / 2; ++i)
            layout.noteLine({band[i], band[band.size() - 1 - i]}, 1);
    }
    for (const Path& line : curve.lines) {
        panel.strokes.push_back({line, paint, width, style});
        layout.noteLine(line,
                        paint.opacity * (paint.ink == Ink::Muted || style == LineStyle::Dotted ? 0.5 : 1));
    }
    if (label.empty() || curve.lines.empty())
        return;
    auto same = std::ranges::find(pendingLabels, label, &PendingLabel::markup);
    if (same == pendingLabels.end())
        same = pendingLabels.insert(pendingLabels.end(),
                                    {.markup = label, .paint = paint, .anchor = {}, .share = share});
    same->along.insert(same->along.end(), curve.lines.begin(), curve.lines.end());
}

void Plot::add(const Shape& shape, double opacity) {
    std::visit([&](const auto& particular) { draw(particular, opacity); }, shape);
}

void Plot::draw(const Dot& dot, double opacity) {
    const Box& frame = panel.map.frame;
    Point at = panel.map.toPage(dot.at);
    const bool namesColumn = dot.mark == Mark::None;
    if (namesColumn && dot.label.empty())
        return;
    if (namesColumn) // If the axis is out of view, the label goes where the stem leaves the plot.
        at.y = std::clamp(at.y, frame.top, frame.bottom);
    if (!frame.holds(at))
        return;
    const Paint paint = paintFor(dot.role, opacity);
    const double radius = (dot.mark == Mark::Ring ? 4.5 : 6.5) * size;
    if (namesColumn) {
        if (std::ranges::any_of(namedColumns, [&](double x) { return std::abs(x - at.x) < 30 * size; }))
            return;
        namedColumns.push_back(at.x);
    } else {
        panel.markers.push_back({at, dot.mark, paint, radius, 0, opacity == 1 ? dot.handle : std::nullopt});
        layout.reserve(Box::around(at, radius * 1.25));
    }
    if (!dot.label.empty() && opacity == 1)
        pendingLabels.push_back(
            {dot.label, paint, at, namesColumn ? 7 * size : radius * 1.25 + 6, dot.labelSide});
}

void Plot::addTarget(const Dot& dot) {
    const Point at = panel.map.toPage(dot.at);
    const Box inner = panel.map.frame.grown(-13 * size);
    if (panel.map.frame.holds(at) || std::isnan(at.x + at.y) || inner.width() <= 0 || inner.height() <= 0)
        return draw(dot, 1);
    const Point edge = inner.nearestTo(at);
    panel.markers.push_back({edge, Mark::Arrow, paintFor(dot.role), 8 * size,
                             std::atan2(at.y - edge.y, at.x - edge.x), dot.handle});
    layout.reserve(Box::around(edge, 12 * size));
    if (!dot.label.empty())
        pendingLabels.push_back({dot.label, paintFor(dot.role), edge, 18 * size, dot.labelSide});
}

void Plot::draw(const Polyline& line, double opacity) {
    Path path;
    for (const Point point : line.points)
        path.push_back(panel.map.toPage(point));
    Box room = panel.map.frame;
    if (line.role == Role::Sample && line.style == LineStyle::Dotted) {
        // A stem that runs out of the plot stops short, to leave room for its name.
        room.top += panel.map.view.top < 0 ? 32 * size : 0;
        room.bottom -= panel.map.view.bottom > 0 ? 32 * size : 0;
    }
    addSampled({clipped(path, room), {}}, paintFor(line.role, opacity), widthOf(line.role, line.style),
               line.style, opacity == 1 ? line.label : "", 0.3);
}

bool Plot::liesOnFunction(const std::vector<Path>& lines) const {
    const auto isOnIt = [&](Point p) {
        for (const Stroke& stroke : panel.strokes)
            for (std::size_t i = 1; stroke.paint.ink == Ink::Function && i < stroke.points.size(); ++i)
                if (distanceFromSegment(p, stroke.points[i - 1], stroke.points[i]) < 2.5 * size)
                    return true;
        return false;
    };
    return std::ranges::all_of(evenlyAlong(lines, 8), isOnIt);
}

void Plot::draw(const Curve& curve, double opacity) {
    const Mapping& map = panel.map;
    const double perPoint = map.view.width() / map.frame.width();
    const double leftmost = map.view.left - curve.origin;
    const double from = std::max(map.frame.left, map.frame.left + (curve.from - leftmost) / perPoint);
    const double to = std::min(map.frame.right, map.frame.left + (curve.to - leftmost) / perPoint);
    const auto onPage = [&](double x) {
        // An end inside the frame is evaluated at the end itself, where a steep curve meets the axis.
        if ((x == from && from > map.frame.left) || (x == to && to < map.frame.right))
            return map.pageY(curve.height(x == from ? curve.from : curve.to));
        return map.pageY(curve.height(leftmost + (x - map.frame.left) * perPoint));
    };
    const SampledCurve sampled = sampleCurve(onPage, from, to, map.frame, {.continuous = curve.continuous});
    // A model curve that would cover the function is dashed, so that the function shows through.
    const bool hides =
        curve.role == Role::Model && !sampled.lines.empty() && opacity == 1 && liesOnFunction(sampled.lines);
    modelCoversFunction = modelCoversFunction || hides;
    addSampled(sampled, paintFor(curve.role, opacity), widthOf(curve.role, curve.style),
               hides ? LineStyle::Dashed : curve.style, opacity == 1 ? curve.label : "", 0.3);
}

void Plot::draw(const Stripe& stripe, double opacity) {
    const auto& [view, frame] = panel.map;
    if (stripe.from == stripe.to)
        return draw(Polyline{{{stripe.from, view.top}, {stripe.from, view.bottom}},
                             stripe.role,
                             LineStyle::Dashed,
                             stripe.label},
                    opacity);
    const double left = std::max(frame.left, panel.map.pageX(std::min(stripe.from, stripe.to)));
    const double right = std::min(frame.right, panel.map.pageX(std::max(stripe.from, stripe.to)));
    if (left >= right || opacity < 1)
        return;
    panel.areas.push_back({cornersOf({left, frame.top, right, frame.bottom}), paintFor(stripe.role, 0.09)});
    if (!stripe.label.empty())
        pendingLabels.push_back(
            {stripe.label, paintFor(stripe.role), {(left + right) / 2, frame.top}, 4, -1});
}

void Plot::draw(const Residual& residual, double opacity) {
    const Point sample = panel.map.toPage(residual.sample);
    const double fitted = panel.map.pageY(residual.fitted);
    if (std::abs(fitted - sample.y) > 3 * size)
        addStroke({sample, {sample.x, fitted}}, {Ink::Alert, opacity}, 3 * size);
}

Mark seriesMark(std::size_t series) {
    constexpr std::array marks{Mark::Disc, Mark::Square, Mark::Triangle, Mark::Diamond, Mark::Cross};
    return marks[series % marks.size()];
}

void Plot::addSeries(const Path& points, std::size_t index, const std::string& label) {
    const Paint paint{Ink::Series, 1, index};
    Path path;
    Point marked{-infinity, 0};
    for (const Point point : points) {
        path.push_back(panel.map.toPage(point));
        if (panel.map.frame.holds(path.back()) &&
            std::hypot(path.back().x - marked.x, path.back().y - marked.y) > 11 * size) {
            marked = path.back();
            panel.markers.push_back({marked, seriesMark(index), paint, 4.6 * size});
        }
    }
    addSampled({clipped(path, panel.map.frame), {}}, paint, 2 * size, LineStyle::Solid, label, 0.8);
}

} // namespace rootlens

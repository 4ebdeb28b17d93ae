#include "core/presentation/drawing/plot.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/paths.h"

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

Box Plot::frameWithin(const Box& box, double scale) {
    const Point corner{std::round(box.left + 52 * scale), std::round(box.top + 22 * scale)};
    return {corner.x, corner.y, std::max(std::round(box.right - 14 * scale), corner.x + 10),
            std::max(std::round(box.bottom - 27 * scale), corner.y + 10)};
}

void Plot::addScales() {
    const auto& [view, frame] = panel.map;
    addScales(horizontalScale(view.left, view.right, frame.width() / (125 * size)),
              verticalScale(view.bottom, view.top, frame.height() / (75 * size)));
}

void Plot::addScales(const Scale& horizontal, const Scale& vertical) {
    const Box& frame = panel.map.frame;
    const Font font{std::round(16 * size)};
    const Box room{frame.left - 50 * size, 0, frame.right + 12 * size, 0};
    std::vector<Tick> ticks = horizontal.ticks;
    std::ranges::stable_sort(ticks, std::greater(), &Tick::isBase);
    std::vector<Box> taken;
    for (const Tick& tick : ticks) {
        const double x = frame.left + tick.share * frame.width();
        panel.gridX.push_back(x);
        const double half = metrics(tick.label, font).width / 2;
        const double middle = std::max(room.left + half, std::min(x, room.right - half));
        Label label = labelAt(metrics, tick.label, {middle, frame.bottom + 25 * size}, {0.5, 1}, font,
                              {tick.isBase ? Ink::Text : Ink::Muted});
        const bool crowded =
            std::ranges::any_of(taken, [&](const Box& box) { return box.overlaps(label.box.grown(5)); });
        if (crowded || (std::abs(middle - x) > 6 && !tick.isBase))
            continue;
        taken.push_back(label.box);
        panel.labels.push_back(std::move(label));
    }
    for (const Tick& tick : vertical.ticks) {
        const double y = frame.bottom - tick.share * frame.height();
        panel.gridY.push_back(y);
        const double half = metrics(tick.label, font).height() / 2;
        const double middle = std::max(frame.top + half - 1, std::min(y, frame.bottom - half + 3));
        panel.labels.push_back(fittedLabel(metrics, tick.label, {frame.left - 6 * size, middle}, {1, 0.5},
                                           font, {Ink::Muted}, 45 * size));
    }
    if (!vertical.caption.empty())
        panel.labels.push_back(
            labelAt(metrics, vertical.caption, {room.left + 6, frame.top - 1}, {0, 1}, font, {Ink::Muted}));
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
    if (memo != nullptr && *memo && (*memo)->map.view == map.view &&
        (*memo)->map.frame.width() == map.frame.width() &&
        (*memo)->map.frame.height() == map.frame.height()) {
        curve = (*memo)->curve;
        for (std::vector<Path>* paths : {&curve.lines, &curve.bands})
            for (Path& path : *paths)
                for (Point& point : path)
                    point = {point.x + map.frame.left - (*memo)->map.frame.left,
                             point.y + map.frame.top - (*memo)->map.frame.top};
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
    const Paint paint{inkOf(dot.role), opacity};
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
    panel.markers.push_back(
        {edge, Mark::Arrow, {inkOf(dot.role)}, 8 * size, std::atan2(at.y - edge.y, at.x - edge.x)});
    layout.reserve(Box::around(edge, 12 * size));
    if (!dot.label.empty())
        pendingLabels.push_back({dot.label, {inkOf(dot.role)}, edge, 18 * size, dot.labelSide});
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
    addSampled({clipped(path, room), {}}, {inkOf(line.role), opacity}, widthOf(line.role, line.style),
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
    const bool hides = curve.role == Role::Model && opacity == 1 && liesOnFunction(sampled.lines);
    addSampled(sampled, {inkOf(curve.role), opacity}, widthOf(curve.role, curve.style),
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
    panel.areas.push_back({cornersOf({left, frame.top, right, frame.bottom}), {inkOf(stripe.role), 0.09}});
    if (!stripe.label.empty())
        pendingLabels.push_back({stripe.label, {inkOf(stripe.role)}, {(left + right) / 2, frame.top}, 4, -1});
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

void Plot::addSeries(const Path& points, std::size_t series, const std::string& label) {
    const Paint paint{Ink::Series, 1, series};
    Path path;
    Point marked{-infinity, 0};
    for (const Point point : points) {
        path.push_back(panel.map.toPage(point));
        if (panel.map.frame.holds(path.back()) &&
            std::hypot(path.back().x - marked.x, path.back().y - marked.y) > 11 * size) {
            marked = path.back();
            panel.markers.push_back({marked, seriesMark(series), paint, 4.6 * size});
        }
    }
    addSampled({clipped(path, panel.map.frame), {}}, paint, 2 * size, LineStyle::Solid, label, 0.8);
}

void Plot::addLegend(const std::vector<std::string>& names) {
    const Box frame = panel.map.frame;
    const double pitch = std::min(19 * size, (frame.height() - 26) / static_cast<double>(names.size()));
    const Font font{std::max(6.0, std::floor(pitch * 0.76))};
    double width = 0;
    for (const std::string& name : names)
        width = std::max(width, metrics(name, font).width + 20 * size);
    width = std::min(width, frame.width() - 26);
    const double height = pitch * static_cast<double>(names.size());
    const auto slot = layout.bestSlot(width, height);
    if (!slot || pitch < 7)
        return;
    const Box card = layout.slot(*slot, width, height);
    layout.reserve(card);
    for (std::size_t i = 0; i < names.size(); ++i) {
        const Point at{card.left + 6 * size, card.top + pitch * (static_cast<double>(i) + 0.5)};
        panel.markers.push_back({at, seriesMark(i), {Ink::Series, 1, i}, 4.6 * size});
        panel.labels.push_back(fittedLabel(metrics, names[i], {at.x + 12 * size, at.y}, {0, 0.5}, font,
                                           {Ink::Text}, width - 18 * size));
        panel.labels.back().backed = true;
    }
}

void Plot::nameAxis(const std::string& markup) {
    if (markup.empty())
        return;
    const Box& frame = panel.map.frame;
    Label label = labelAt(metrics, markup, {frame.right + 10 * size, frame.bottom + 25 * size}, {1, 1},
                          {std::round(20 * size)}, {Ink::Text});
    std::erase_if(panel.labels, [&](const Label& tick) {
        return tick.box.top > frame.bottom && tick.box.overlaps(label.box.grown(14));
    });
    panel.labels.push_back(std::move(label));
}

void Plot::addCaption(const std::string& markup) {
    const Box& frame = panel.map.frame;
    double room = frame.width() - (panel.labels.empty() ? 0 : 30);
    for (const Label& label : panel.labels)
        if (label.box.bottom <= frame.top) // The vertical scale's own caption.
            room = std::min(room, std::max(frame.right - label.box.right - 10, 20.0));
    panel.labels.push_back(fittedLabel(metrics, markup, {frame.right, frame.top - 3}, {1, 1},
                                       {std::round(14 * size)}, {Ink::Muted}, room));
}

void Plot::placeLabel(const PendingLabel& pending) {
    const bool isWords = !pending.markup.starts_with('$');
    const bool isEquation = pending.markup.find('=') != std::string::npos;
    for (const double shrink : {1.0, 0.8, 0.62}) {
        const Font font{std::round((isWords ? 16 : 22) * size * shrink)};
        const Extent extent = metrics(pending.markup, font);
        const auto box = pending.along.empty()
                             ? layout.placeNear(pending.anchor, pending.gap, pending.side, extent, isEquation)
                             : layout.placeAlong(pending.along, pending.share, extent);
        if (!box || (extent.width > 0.6 * panel.map.frame.width() && shrink > 0.7))
            continue;
        panel.labels.push_back({pending.markup, *box, box->top + extent.ascent, font, pending.paint,
                                layout.inkUnder(box->grown(-2)) > 0});
        layout.noteLabel(*box);
        const Point nearest = box->nearestTo(pending.anchor);
        if (pending.along.empty() &&
            std::hypot(nearest.x - pending.anchor.x, nearest.y - pending.anchor.y) > pending.gap + 10)
            addStroke({pending.anchor, nearest}, pending.paint, 1.1 * size, LineStyle::Thin);
        return;
    }
}

Panel Plot::finish() {
    // Place the labels nearest their anchors first; the label of a line can go anywhere along it.
    std::ranges::stable_sort(pendingLabels, {}, [](const PendingLabel& pending) {
        return pending.along.empty() ? pending.gap : 1e9;
    });
    for (const PendingLabel& pending : pendingLabels)
        placeLabel(pending);
    return std::move(panel);
}

} // namespace rootlens

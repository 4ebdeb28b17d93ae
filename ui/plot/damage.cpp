#include "ui/plot/damage.h"

#include <algorithm>
#include <span>

namespace rootlens {
namespace {

QRectF rectOf(const Box& box) {
    return {box.left, box.top, box.width(), box.height()};
}

QRectF boundsOf(const Path& path, double margin) {
    if (path.empty())
        return {};
    const auto [left, right] = std::ranges::minmax(path, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(path, {}, &Point::y);
    return rectOf(Box{left.x, top.y, right.x, bottom.y}.grown(margin));
}

QRectF inkBoundsOf(const Area& area) {
    return boundsOf(area.corners, 1);
}

QRectF inkBoundsOf(const Stroke& stroke) {
    return boundsOf(stroke.points, stroke.width + 1);
}

QRectF inkBoundsOf(const Marker& marker) {
    return rectOf(Box::around(marker.at, 2 * marker.radius + 1));
}

auto lookOf(const Area& area) {
    return std::tie(area.paint, area.corners);
}

auto lookOf(const Stroke& stroke) {
    return std::tie(stroke.paint, stroke.width, stroke.style, stroke.points);
}

auto lookOf(const Marker& marker) {
    return std::tie(marker.at, marker.mark, marker.paint, marker.radius, marker.turn);
}

auto lookOf(const Label& label) {
    return std::tie(label.box, label.baseline, label.markup, label.font, label.paint, label.backed);
}

/// The bounds of the parts that differ between two lists. A part that is added or removed shifts the rest,
/// so the lists are first matched from their ends.
template <typename Part>
QRectF damageIn(const std::vector<Part>& before, const std::vector<Part>& after) {
    const auto look = [](const Part& part) { return lookOf(part); };
    std::span<const Part> old(before);
    std::span<const Part> fresh(after);
    while (!old.empty() && !fresh.empty() && look(old.back()) == look(fresh.back())) {
        old = old.first(old.size() - 1);
        fresh = fresh.first(fresh.size() - 1);
    }
    QRectF damage;
    for (std::size_t i = 0; i < std::max(old.size(), fresh.size()); ++i) {
        if (i < std::min(old.size(), fresh.size()) && look(old[i]) == look(fresh[i]))
            continue;
        for (const std::span<const Part> parts : {old, fresh})
            damage |= i < parts.size() ? inkBoundsOf(parts[i]) : QRectF();
    }
    return damage;
}

bool haveSameGround(const Panel& before, const Panel& after) {
    return before.kind == after.kind && before.map.frame == after.map.frame && before.gridX == after.gridX &&
           before.gridY == after.gridY && before.card == after.card && before.rasters.empty() &&
           after.rasters.empty();
}

} // namespace

QRectF inkBoundsOf(const Label& label) {
    return rectOf(label.box.grown(label.font.size / 2));
}

QRectF damageBetween(const Figure& before, const Figure& after) {
    if (before.box() != after.box() || !std::ranges::equal(before.panels, after.panels, haveSameGround))
        return rectOf(after.box());
    QRectF damage;
    for (std::size_t i = 0; i < after.panels.size(); ++i) {
        const Panel& old = before.panels[i];
        const Panel& fresh = after.panels[i];
        damage |= damageIn(old.areas, fresh.areas) | damageIn(old.strokes, fresh.strokes) |
                  damageIn(old.markers, fresh.markers) | damageIn(old.labels, fresh.labels);
    }
    return damage;
}

} // namespace rootlens

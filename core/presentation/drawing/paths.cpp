#include "core/presentation/drawing/paths.h"

#include <algorithm>
#include <cmath>

namespace rootlens {
namespace {

/// Clips one segment to a box by the Liang–Barsky algorithm.
std::optional<std::pair<Point, Point>> clippedSegment(Point a, Point b, const Box& box) {
    if (std::isnan(a.x + a.y + b.x + b.y))
        return std::nullopt;
    double enter = 0;
    double leave = 1;
    const Point d{b.x - a.x, b.y - a.y};
    for (const auto& [toward, room] : {std::pair(-d.x, a.x - box.left), std::pair(d.x, box.right - a.x),
                                       std::pair(-d.y, a.y - box.top), std::pair(d.y, box.bottom - a.y)}) {
        if (toward == 0 && room < 0)
            return std::nullopt;
        if (toward < 0)
            enter = std::max(enter, room / toward);
        if (toward > 0)
            leave = std::min(leave, room / toward);
    }
    const auto along = [&](double t) {
        return box.nearestTo({std::lerp(a.x, b.x, t), std::lerp(a.y, b.y, t)});
    };
    return enter <= leave ? std::optional(std::pair(along(enter), along(leave))) : std::nullopt;
}

} // namespace

std::vector<Path> clipped(const Path& path, const Box& box) {
    std::vector<Path> pieces;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const auto segment = box.holds(path[i - 1]) && box.holds(path[i])
                                 ? std::pair(path[i - 1], path[i])
                                 : clippedSegment(path[i - 1], path[i], box);
        if (!segment || segment->first == segment->second)
            continue;
        if (pieces.empty() || pieces.back().back() != segment->first)
            pieces.push_back({segment->first});
        pieces.back().push_back(segment->second);
    }
    return pieces;
}

double distanceFromSegment(Point p, Point a, Point b) {
    const Point d{b.x - a.x, b.y - a.y};
    const double length = d.x * d.x + d.y * d.y;
    const double t = length > 0 ? std::clamp(((p.x - a.x) * d.x + (p.y - a.y) * d.y) / length, 0.0, 1.0) : 0;
    const Point offset{a.x + t * d.x - p.x, a.y + t * d.y - p.y};
    return std::sqrt(offset.x * offset.x + offset.y * offset.y);
}

Path simplified(const Path& path, double tolerance) {
    // Working in sections keeps a rapidly oscillating path from taking quadratic time.
    constexpr std::size_t stretch = 96;
    Path result{path.front()};
    std::vector<std::size_t> ends;
    for (std::size_t from = 0; from + 1 < path.size();) {
        if (ends.empty())
            ends.push_back(std::min(from + stretch, path.size() - 1));
        std::size_t worst = from;
        double most = tolerance;
        for (std::size_t i = from + 1; i < ends.back(); ++i) {
            if (const double distance = distanceFromSegment(path[i], path[from], path[ends.back()]);
                distance > most) {
                most = distance;
                worst = i;
            }
        }
        if (worst != from) {
            ends.push_back(worst);
            continue;
        }
        from = ends.back();
        ends.pop_back();
        result.push_back(path[from]);
    }
    return result;
}

double lengthOf(Point a, Point b) {
    return std::sqrt((b.x - a.x) * (b.x - a.x) + (b.y - a.y) * (b.y - a.y));
}

double lengthOf(const std::vector<Path>& lines) {
    double total = 0;
    for (const Path& line : lines)
        for (std::size_t i = 1; i < line.size(); ++i)
            total += lengthOf(line[i - 1], line[i]);
    return total;
}

Path evenlyAlong(const std::vector<Path>& lines, int count) {
    const double total = lengthOf(lines);
    Path points;
    const double stride = total / count;
    double next = stride / 2;
    for (const Path& line : lines) {
        for (std::size_t i = 1; i < line.size() && total > 0; ++i) {
            const double length = lengthOf(line[i - 1], line[i]);
            while (next < length) {
                points.push_back({std::lerp(line[i - 1].x, line[i].x, next / length),
                                  std::lerp(line[i - 1].y, line[i].y, next / length)});
                next += stride;
            }
            next -= length;
        }
    }
    return points;
}

} // namespace rootlens

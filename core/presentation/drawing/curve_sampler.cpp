#include "core/presentation/drawing/curve_sampler.h"

#include "core/numerics/floats.h"
#include "core/presentation/drawing/paths.h"

#include <algorithm>
#include <numbers>

namespace rootlens {
namespace {

constexpr double flatness = 0.1;  // In points.
constexpr double densePeriod = 7; // Oscillations with a shorter period merge at any line width in use.

class CurveSampler {
public:
    CurveSampler(const std::function<double(double)>& curve, const Box& box, const Sampling& sampling)
        : pageY(curve), frame(box), how(sampling),
          bisectionsLeft(static_cast<int>(12'000 * sampling.effort)) {}

    SampledCurve run(double from, double to) {
        const double spacing = how.effort < 0.2 ? 8 : 4;
        const int cells = std::max(2, static_cast<int>((to - from) / spacing));
        const int depth = std::clamp(static_cast<int>(4.5 + std::log2(how.effort)), 1, 4);
        points.push_back(at(from));
        for (int i = 1; i <= cells; ++i) {
            // An uneven grid avoids aliasing with a periodic function.
            const double jitter = 0.6 * (std::fmod(i * std::numbers::phi, 1.0) - 0.5);
            const Point end = at(i == cells ? to : std::lerp(from, to, (i + jitter) / cells));
            refine(points.back(), end, how.continuous ? 8 : depth);
        }
        if (!how.continuous)
            replaceDenseStretches();
        for (const Path& piece : clipped(withBreaks(), frame))
            result.lines.push_back(simplified(piece, flatness));
        return std::move(result);
    }

private:
    const std::function<double(double)>& pageY;
    Box frame;
    Sampling how;
    int bisectionsLeft;
    Path points;
    std::vector<bool> bandFollows;
    SampledCurve result;

    [[nodiscard]] Point at(double x) const { return {x, pageY(x)}; }
    [[nodiscard]] double visible(double y) const { return std::clamp(y, frame.top, frame.bottom); }

    void refine(Point a, Point b, int depth) {
        const Point middle = at((a.x + b.x) / 2);
        const bool offPage = visible(a.y) == visible(b.y) && visible(a.y) == visible(middle.y);
        const bool overshoots = (middle.y - a.y) * (middle.y - b.y) > 0 && std::abs(middle.y - a.y) > 1;
        if (depth > 1 && !offPage && (overshoots || distanceFromSegment(middle, a, b) > flatness)) {
            refine(a, middle, depth - 1);
            refine(middle, b, depth - 1);
            return;
        }
        points.insert(points.end(), {middle, b});
    }

    [[nodiscard]] std::vector<std::size_t> turningPoints() const {
        std::vector<std::size_t> turns;
        double heading = 0;
        std::size_t extreme = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const double move = visible(points[i].y) - visible(points[extreme].y);
            if (std::isnan(move) || move * heading > 0) {
                extreme = i;
            } else if (std::abs(move) > 2) {
                turns.push_back(extreme);
                heading = move;
                extreme = i;
            }
        }
        return turns;
    }

    void addBand(std::size_t first, std::size_t last) {
        Path upper;
        Path lower;
        for (std::size_t begin = first; begin < last;) {
            Point range{infinity, -infinity};
            std::size_t end = begin;
            for (; end <= last &&
                   (points[end].x < points[begin].x + densePeriod || points[last].x - points[end].x < 3);
                 ++end)
                range = {std::fmin(range.x, visible(points[end].y)),
                         std::fmax(range.y, visible(points[end].y))};
            const double middle = (points[begin].x + points[end - 1].x) / 2;
            for (const double x :
                 {begin == first ? points[first].x : middle, end >= last ? points[last].x : middle}) {
                if (range.x <= range.y && (upper.empty() || upper.back().x != x)) {
                    upper.push_back({x, range.x});
                    lower.push_back({x, range.y});
                }
            }
            begin = end;
        }
        upper.insert(upper.end(), lower.rbegin(), lower.rend());
        result.bands.push_back(std::move(upper));
        std::fill(bandFollows.begin() + static_cast<std::ptrdiff_t>(first),
                  bandFollows.begin() + static_cast<std::ptrdiff_t>(last), true);
    }

    void replaceDenseStretches() {
        bandFollows.resize(points.size());
        const std::vector<std::size_t> turns = turningPoints();
        const auto isDense = [&](std::size_t i) {
            return points[turns[i + 4]].x - points[turns[i]].x < 2 * densePeriod;
        };
        // A short piece of line between two bands, or at the edge of one, would only be clutter.
        const auto isNear = [&](std::size_t a, std::size_t b) {
            return points[b].x - points[a].x < 6 * densePeriod;
        };
        const std::size_t end = points.size() - 1;
        for (std::size_t i = 0; i + 4 < turns.size(); ++i) {
            if (!isDense(i))
                continue;
            const std::size_t first = i;
            std::size_t last = i;
            for (; i + 4 < turns.size() && (i <= last + 4 || isNear(turns[last + 4], turns[i])); ++i)
                last = isDense(i) ? i : last;
            if (last - first >= 3)
                addBand(isNear(0, turns[first]) ? 0 : turns[first],
                        isNear(turns[last + 4], end) ? end : turns[last + 4]);
            i = last + 3;
        }
    }

    /// Bisects toward the edge of the domain, keeping the points on the way, since f may be steep there.
    Path approachEdge(Point inside, double outside) {
        Path found;
        for (int i = 0; i < 40 && bisectionsLeft-- > 0; ++i) {
            const Point middle = at((inside.x + outside) / 2);
            if (std::isnan(middle.y))
                outside = middle.x;
            else
                found.push_back(inside = middle);
        }
        return found;
    }

    /// The two sides of a pole or a jump: a gap that does not shrink under bisection.
    std::optional<std::pair<Point, Point>> gapBetween(Point a, Point b) {
        const double gap = std::abs(b.y - a.y);
        for (int i = 0; i < 30 && bisectionsLeft-- > 0; ++i) {
            const Point middle = at((a.x + b.x) / 2);
            if (std::isnan(middle.y))
                break;
            (std::abs(middle.y - a.y) > std::abs(b.y - middle.y) ? b : a) = middle;
            if (std::abs(b.y - a.y) < 0.4 * std::min(gap, 2 * frame.height()))
                return std::nullopt;
        }
        return bisectionsLeft > 0 || gap > frame.height() ? std::optional(std::pair(a, b)) : std::nullopt;
    }

    Path withBreaks() {
        const Point pathBreak{0, notANumber};
        Path path{points.front()};
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Point a = points[i - 1];
            const Point b = points[i];
            if (!how.continuous && bandFollows[i - 1]) {
                path.push_back(pathBreak);
            } else if (std::isnan(a.y) != std::isnan(b.y)) {
                Path edge = std::isnan(b.y) ? approachEdge(a, b.x) : approachEdge(b, a.x);
                if (std::isnan(a.y))
                    std::ranges::reverse(edge);
                path.insert(path.end(), edge.begin(), edge.end());
            } else if (!how.continuous && std::abs(visible(b.y) - visible(a.y)) > 3 + 4 * (b.x - a.x)) {
                if (const auto gap = gapBetween(a, b))
                    path.insert(path.end(), {gap->first, pathBreak, gap->second});
            }
            path.push_back(b);
        }
        return path;
    }
};

} // namespace

std::optional<SampledCurve> CurveMemo::movedTo(const Mapping& other) const {
    if (map.view != other.view || map.frame.width() != other.frame.width() ||
        map.frame.height() != other.frame.height())
        return std::nullopt;
    SampledCurve moved = curve;
    for (std::vector<Path>* paths : {&moved.lines, &moved.bands})
        for (Path& path : *paths)
            for (Point& point : path)
                point = {point.x + (other.frame.left - map.frame.left),
                         point.y + (other.frame.top - map.frame.top)};
    return moved;
}

SampledCurve sampleCurve(const std::function<double(double)>& pageY, double from, double to, const Box& frame,
                         const Sampling& how) {
    return from < to ? CurveSampler(pageY, frame, how).run(from, to) : SampledCurve{};
}

} // namespace rootlens

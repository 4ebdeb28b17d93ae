#include "core/numerics/contours.h"

#include <algorithm>
#include <array>
#include <utility>

namespace rootlens {
namespace {

/// The edge from grid point p to the next in its row is 2p, and the edge to the next in its column is 2p + 1.
using Edge = std::size_t;

Complex crossingOn(Edge edge, const HeightGrid& grid, double level) {
    const std::size_t point = edge / 2;
    const bool isInRow = edge % 2 == 0;
    const double from = grid.heights[point];
    const double to = grid.heights[point + (isInRow ? 1 : grid.columns)];
    const double share = std::isinf(from) ? 1 : (level - from) / (to - from);
    const std::size_t row = point / grid.columns;
    return Complex(static_cast<double>(point % grid.columns), static_cast<double>(row)) +
           (isInRow ? Complex(share) : Complex(0, share));
}

/// The passage of a level curve through a cell.
struct Link {
    Edge in;
    Edge out;
    bool isOpening = true; ///< No other link leads to this one.
    bool isUsed = false;
};

/// Adds the links of the cell whose first corner is grid point `p`.
void addLinks(std::vector<Link>& links, const HeightGrid& grid, std::size_t p, double level) {
    const std::size_t width = grid.columns;
    const std::array corners{grid.heights[p], grid.heights[p + 1], grid.heights[p + width + 1],
                             grid.heights[p + width]};
    if (std::ranges::any_of(corners, [](double height) { return std::isnan(height); }))
        return;
    const auto isAbove = [&](std::size_t corner) { return corners[corner % 4] > level; };
    const std::array<Edge, 4> edges{2 * p, 2 * (p + 1) + 1, 2 * (p + width), 2 * p + 1};
    for (std::size_t in = 0; in < 4; ++in) {
        if (isAbove(in) || !isAbove(in + 1))
            continue;
        std::size_t out = in + 1;
        while (isAbove(out + 1))
            ++out;
        links.push_back({edges[in], edges[out % 4]});
    }
}

/// All the links at one level, sorted by the edge of entry.
std::vector<Link> linksOf(const HeightGrid& grid, double level) {
    std::vector<Link> links;
    for (std::size_t row = 0; row + 1 < grid.rows && grid.columns > 0; ++row) {
        const auto cornersAbove = [&](std::size_t p) {
            return static_cast<int>(grid.heights[p] > level) +
                   static_cast<int>(grid.heights[p + grid.columns] > level);
        };
        int left = cornersAbove(row * grid.columns);
        for (std::size_t p = row * grid.columns; p + 1 < (row + 1) * grid.columns; ++p) {
            const int right = cornersAbove(p + 1);
            if (((left + right) & 3) != 0) // Some of the four corners are above the level, but not all.
                addLinks(links, grid, p, level);
            left = right;
        }
    }
    std::ranges::sort(links, {}, &Link::in);
    return links;
}

} // namespace

std::vector<Contour> contoursOf(const HeightGrid& grid, double level) {
    std::vector<Link> links = linksOf(grid, level);
    std::vector<Link*> following;
    following.reserve(links.size());
    for (const Link& link : links) {
        const auto next = std::ranges::lower_bound(links, link.out, {}, &Link::in);
        following.push_back(next != links.end() && next->in == link.out ? &*next : nullptr);
        if (following.back() != nullptr)
            following.back()->isOpening = false;
    }
    // The open curves are followed first, from their beginnings. The links that remain form loops.
    std::vector<Contour> contours;
    for (const bool opensCurve : {true, false}) {
        for (Link& first : links) {
            if (first.isUsed || first.isOpening != opensCurve)
                continue;
            Contour& contour = contours.emplace_back(Contour{crossingOn(first.in, grid, level)});
            for (Link* link = &first; link != nullptr && !std::exchange(link->isUsed, true);
                 link = following[static_cast<std::size_t>(link - links.data())])
                contour.push_back(crossingOn(link->out, grid, level));
        }
    }
    return contours;
}

std::vector<Contour> outlinesAbove(const HeightGrid& grid, double level) {
    const HeightGrid fenced =
        HeightGrid::of(grid.columns + 2, grid.rows + 2, [&](std::size_t column, std::size_t row) {
            const bool isInside = column > 0 && row > 0 && column <= grid.columns && row <= grid.rows;
            const double height = isInside ? grid.heights[(row - 1) * grid.columns + column - 1] : notANumber;
            return std::isnan(height) ? -infinity : height;
        });
    std::vector<Contour> outlines = contoursOf(fenced, level);
    for (Contour& outline : outlines)
        for (Complex& point : outline)
            point = point - Complex(1, 1);
    return outlines;
}

} // namespace rootlens

#pragma once

#include "core/solving/problem/point.h"

#include <algorithm>
#include <span>

namespace rootlens {

/// A rectangle on the page, in points, with y downward.
struct Box {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    [[nodiscard]] double width() const { return right - left; }
    [[nodiscard]] double height() const { return bottom - top; }
    [[nodiscard]] Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    [[nodiscard]] Box grown(double by) const { return {left - by, top - by, right + by, bottom + by}; }
    [[nodiscard]] bool holds(Point p) const {
        return p.x >= left && p.x <= right && p.y >= top && p.y <= bottom;
    }
    [[nodiscard]] bool holds(const Box& b) const {
        return holds(Point{b.left, b.top}) && holds(Point{b.right, b.bottom});
    }
    [[nodiscard]] bool overlaps(const Box& b) const {
        return left < b.right && b.left < right && top < b.bottom && b.top < bottom;
    }
    [[nodiscard]] Point nearestTo(Point p) const {
        return {std::clamp(p.x, left, right), std::clamp(p.y, top, bottom)};
    }
    static Box around(Point p, double radius) { return Box{p.x, p.y, p.x, p.y}.grown(radius); }
    bool operator==(const Box&) const = default;
};

/// A rectangle in the problem's coordinates, with y upward.
struct View {
    double left = -1;
    double right = 1;
    double bottom = -1;
    double top = 1;

    [[nodiscard]] double width() const { return right - left; }
    [[nodiscard]] double height() const { return top - bottom; }
    bool operator==(const View&) const = default;
};

/// The mapping between a view and its frame on the page.
struct Mapping {
    View view;
    Box frame;

    [[nodiscard]] double pageX(double x) const;
    [[nodiscard]] double pageY(double y) const;
    [[nodiscard]] Point toPage(Point p) const { return {pageX(p.x), pageY(p.y)}; }
    [[nodiscard]] Point fromPage(Point p) const;
};

/// The nearest view that doubles can represent: within their range, and at least a few ulps wide.
View drawable(View view);
/// The smallest view that holds every finite point.
View hullOf(std::span<const Point> points);
View joined(const View& a, const View& b);
View padded(const View& view, double xShare, double yShare);
/// The smallest view about the same centre that holds `view` and has the same scale along both axes of the
/// frame.
View withEqualAxes(const View& view, const Box& frame);
View zoomed(const View& view, Point about, double xFactor, double yFactor);
View panned(const View& view, Point by);

/// The view at `progress`, from 0 to 1, of an animation between two views. It zooms at a constant rate.
View interpolateView(const View& from, const View& to, double progress);
/// A comfortable duration for the animation between two views, in seconds.
double animationSeconds(const View& from, const View& to);

} // namespace rootlens

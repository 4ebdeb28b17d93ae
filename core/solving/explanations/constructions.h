#pragma once

#include "core/solving/problem/explanation.h"

// The drawings that show what a quantity measures.
namespace rootlens {

/// A straight line between two points.
inline Polyline segment(Point from, Point to, Role role, std::string label = {},
                        LineStyle style = LineStyle::Solid) {
    return {{from, to}, role, style, std::move(label)};
}

/// The chord between two points, with the run and the rise whose ratio is its slope. The labels are markup.
inline std::vector<Shape> slopeTriangle(Point from, Point to, std::string slope, std::string run,
                                        std::string rise) {
    const Point corner{to.x, from.y};
    return {segment(from, to, Role::Measure, std::move(slope)),
            segment(from, corner, Role::Measure, std::move(run), LineStyle::Dashed),
            segment(corner, to, Role::Measure, std::move(rise), LineStyle::Dashed)};
}

} // namespace rootlens

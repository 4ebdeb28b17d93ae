#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// The pieces of a path that lie inside a box. A point whose y is NaN breaks the path.
std::vector<Path> clipped(const Path& path, const Box& box);

/// The path without the points that move it by less than the tolerance (the Douglas–Peucker algorithm).
Path simplified(const Path& path, double tolerance);

/// Points at even distances along some lines.
Path evenlyAlong(const std::vector<Path>& lines, int count);

double lengthOf(Point a, Point b);
double lengthOf(const std::vector<Path>& lines);
double distanceFromSegment(Point p, Point a, Point b);

} // namespace rootlens

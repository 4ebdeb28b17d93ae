#pragma once

#include "core/solve/point.h"

#include <functional>
#include <optional>
#include <vector>

namespace rootlens {

struct SignSearch {
    double firstReach = 0.01;
    double growth = 1.4;
    std::vector<double> avoided{}; ///< Known poles and jumps: a change across one does not count.
};

using SignChange = std::pair<Point, Point>; ///< The point nearer the start comes first.

/// Whether one of the places lies in the sign change, or within a billionth of it.
bool passesNear(const SignChange& change, const std::vector<double>& places);

/// Walks outward from `start` on both sides, in growing strides and up to the edges of the domain.
std::optional<SignChange> findSignChange(const std::function<double(double)>& f, Point start,
                                         const SignSearch& search);

} // namespace rootlens

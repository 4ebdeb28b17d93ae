#pragma once

#include "core/solving/problem/point.h"

#include <functional>
#include <optional>
#include <vector>

namespace rootlens {

template <typename Real>
struct SignSearchOf {
    Real firstReach = 0.01;
    Real growth = 1.4;
    std::vector<Real> avoided{}; ///< Known poles and jumps. A sign change across one is ignored.
};
using SignSearch = SignSearchOf<double>;

/// Two points at which f has opposite signs. The point nearer the start comes first.
template <typename Real>
using SignChangeOf = std::pair<PointOf<Real>, PointOf<Real>>;
using SignChange = SignChangeOf<double>;

/// Whether one of `places` lies between the two points, to within 1e-9 of its scale.
bool passesNear(const SignChange& change, const std::vector<double>& places);

/// Searches for a sign change on both sides of `start`, in growing strides, up to the edges of the domain.
std::optional<SignChange> findSignChange(const std::function<double(double)>& f, Point start,
                                         const SignSearch& search);

} // namespace rootlens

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
    std::vector<Real> avoided{}; ///< Known poles and jumps: a change across one does not count.
};
using SignSearch = SignSearchOf<double>;

/// The point nearer the start comes first.
template <typename Real>
using SignChangeOf = std::pair<PointOf<Real>, PointOf<Real>>;
using SignChange = SignChangeOf<double>;

/// Whether one of the places lies in the sign change, or within a billionth of it.
bool passesNear(const SignChange& change, const std::vector<double>& places);

/// Walks outward from `start` on both sides, in growing strides and up to the edges of the domain.
std::optional<SignChange> findSignChange(const std::function<double(double)>& f, Point start,
                                         const SignSearch& search);

} // namespace rootlens

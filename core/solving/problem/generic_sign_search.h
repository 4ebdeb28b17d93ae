#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/sign_search.h"

#include <array>

namespace rootlens::generic {

/// Bisects toward the edge of the domain of f, between `inside` and `outside`, looking for a sign change.
template <typename Real, typename Callable>
std::optional<SignChangeOf<Real>> changeBeforeEdge(const Callable& f, PointOf<Real> inside, Real outside) {
    for (int i = 0; i < 50; ++i) {
        const Real x = inside.x / 2 + outside / 2;
        const PointOf<Real> middle{x, f(x)};
        if (!isfinite(middle.y))
            outside = x;
        else if (oppositeSigns(inside.y, middle.y))
            return SignChangeOf<Real>{inside, middle};
        else if (middle.y != 0)
            inside = middle;
    }
    return std::nullopt;
}

template <typename Real, typename Callable>
std::optional<SignChangeOf<Real>> changeBetween(const Callable& f, PointOf<Real> from, PointOf<Real> to) {
    if (isfinite(from.y) == isfinite(to.y))
        return isfinite(to.y) && oppositeSigns(from.y, to.y) ? std::optional(SignChangeOf<Real>{from, to})
                                                             : std::nullopt;
    return isfinite(from.y) ? changeBeforeEdge(f, from, to.x) : changeBeforeEdge(f, to, from.x);
}

template <typename Real>
bool passesNear(const SignChangeOf<Real>& change, const std::vector<Real>& places) {
    return std::ranges::any_of(places, [&](Real place) {
        const Real margin = 1e-9 * scaleAt(place);
        return std::min<Real>(change.first.x, change.second.x) - margin <= place &&
               place <= std::max<Real>(change.first.x, change.second.x) + margin;
    });
}

template <typename Real, typename Callable>
std::optional<SignChangeOf<Real>> findSignChange(const Callable& f, PointOf<Real> start,
                                                 const SignSearchOf<Real>& search) {
    const Real scale = scaleAt(start.x);
    std::array last{start, start};
    for (Real reach = std::max<Real>(search.firstReach, 1e-12 * scale);
         reach < std::min<Real>(1e13 * scale, Arithmetic<Real>::nearMax() / 1e8);) {
        for (std::size_t side = 0; side < 2; ++side) {
            const Real x = start.x + (side == 0 ? reach : -reach);
            const PointOf<Real> next{x, f(x)};
            if (next.y == 0)
                continue; // The zero may be underflow; the sign at the next point decides.
            auto change = changeBetween(f, last[side], next);
            if (change && !generic::passesNear(*change, search.avoided))
                return change;
            last[side] = next;
        }
        reach = reach * (reach > 1e3 * scale ? Real(4) : search.growth);
    }
    return std::nullopt;
}

} // namespace rootlens::generic

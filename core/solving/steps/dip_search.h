#pragma once

#include "core/numerics/real.h"
#include "core/solving/problem/sign_search.h"

#include <array>
#include <utility>

namespace rootlens::generic {

/// A golden-section search of the lowest local minimum of |f| among points where f has one sign. Returns a
/// point beside the minimum and the lowest point found, or a sign change as soon as one appears.
template <typename Real>
std::optional<SignChangeOf<Real>> searchDip(std::vector<PointOf<Real>> seen, CountingFunctionOf<Real>& f) {
    using Point = PointOf<Real>;
    std::sort(seen.begin(), seen.end(), [](const Point& a, const Point& b) { return a.x < b.x; });
    std::size_t deepest = 0;
    for (std::size_t i = 1; i + 1 < seen.size(); ++i) {
        const Real size = abs(seen[i].y);
        if (size > 0 && size < abs(seen[i - 1].y) && size <= abs(seen[i + 1].y) &&
            (deepest == 0 || size < abs(seen[deepest].y)))
            deepest = i;
    }
    if (deepest == 0)
        return std::nullopt;
    Point low = seen[deepest];
    std::array sides{seen[deepest - 1], seen[deepest + 1]};
    for (int tries = 0; tries < 30; ++tries) {
        const std::size_t wider = low.x - sides[0].x > sides[1].x - low.x ? 0 : 1;
        const Real x = low.x + 0.382 * (sides[wider].x - low.x);
        const Point next{x, f(x)};
        if (oppositeSigns(next.y, low.y))
            return SignChangeOf<Real>{low, next};
        if (abs(next.y) < abs(low.y))
            sides[1 - wider] = std::exchange(low, next);
        else
            sides[wider] = next;
    }
    return SignChangeOf<Real>{sides[0], low};
}

} // namespace rootlens::generic

#include "core/solve/sign_search.h"

#include "core/formula/floats.h"

#include <algorithm>
#include <array>

namespace rootlens {
namespace {

/// Closes in on the edge between a point where f is finite and one where it is not.
std::optional<SignChange> changeBeforeEdge(const std::function<double(double)>& f, Point inside,
                                           double outside) {
    for (int i = 0; i < 50; ++i) {
        const double x = inside.x / 2 + outside / 2;
        const Point middle{x, f(x)};
        if (!std::isfinite(middle.y))
            outside = x;
        else if (oppositeSigns(inside.y, middle.y))
            return SignChange{inside, middle};
        else if (middle.y != 0)
            inside = middle;
    }
    return std::nullopt;
}

std::optional<SignChange> changeBetween(const std::function<double(double)>& f, Point from, Point to) {
    if (std::isfinite(from.y) == std::isfinite(to.y))
        return std::isfinite(to.y) && oppositeSigns(from.y, to.y) ? std::optional(SignChange{from, to})
                                                                  : std::nullopt;
    return std::isfinite(from.y) ? changeBeforeEdge(f, from, to.x) : changeBeforeEdge(f, to, from.x);
}

} // namespace

bool passesNear(const SignChange& change, const std::vector<double>& places) {
    return std::ranges::any_of(places, [&](double place) {
        const double margin = 1e-9 * std::max(1.0, std::abs(place));
        return std::min(change.first.x, change.second.x) - margin <= place &&
               place <= std::max(change.first.x, change.second.x) + margin;
    });
}

std::optional<SignChange> findSignChange(const std::function<double(double)>& f, Point start,
                                         const SignSearch& search) {
    const double scale = std::max(1.0, std::abs(start.x));
    std::array last{start, start};
    for (double reach = std::max(search.firstReach, 1e-12 * scale); reach < std::min(1e13 * scale, 1e300);) {
        for (std::size_t side = 0; side < 2; ++side) {
            const double x = start.x + (side == 0 ? reach : -reach);
            const Point next{x, f(x)};
            if (next.y == 0)
                continue; // It may be underflow; the sign beyond it will tell.
            const auto change = changeBetween(f, last[side], next);
            if (change && !passesNear(*change, search.avoided))
                return change;
            last[side] = next;
        }
        reach *= reach > 1e3 * scale ? 4 : search.growth;
    }
    return std::nullopt;
}

} // namespace rootlens

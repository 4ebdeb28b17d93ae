#include "core/solving/solver/bracket_search.h"

#include "core/solving/problem/generic_sign_search.h"
#include "core/text/numbers.h"

#include <utility>

namespace rootlens {

namespace {

/// Whether a sign change is a pole: under bisection, |f| falls toward a root and grows toward a pole.
bool isPole(const std::function<double(double)>& f, SignChange change) {
    auto& [a, b] = change;
    const double before = std::max(std::abs(a.y), std::abs(b.y));
    for (int halving = 0; halving < 16; ++halving) {
        const Point middle{a.x / 2 + b.x / 2, f(a.x / 2 + b.x / 2)};
        (oppositeSigns(middle.y, a.y) ? b : a) = middle;
    }
    return !(std::min(std::abs(a.y), std::abs(b.y)) < before);
}

/// A scan for roots and poles on one side of the start.
class BracketScan {
public:
    /// Scans in short strides, up to the signed offset `reach` from the start.
    BracketScan(const std::function<double(double)>& function, Point start, double reach)
        : f(function), last(start) {
        Point before = start;
        for (double stride = 0.01 * std::max(1.0, std::abs(start.x) / 100);
             !hasPole && stride < 1.4 * std::abs(reach); stride *= 1.4) {
            const Point middle = last;
            const bool crossed = moveTo(start.x + std::copysign(std::min(stride, std::abs(reach)), reach));
            // Around a local minimum of |f|, a root and a pole may both lie within one stride.
            if (!crossed && !pastRoot &&
                std::abs(middle.y) < std::min(std::abs(before.y), std::abs(last.y))) {
                const double end = std::exchange(last, before).x;
                for (int part = 1; part <= 64 && !hasPole; ++part)
                    moveTo(std::lerp(before.x, end, part / 64.0));
            }
            before = middle;
        }
    }

    std::optional<double> pastRoot; ///< Just beyond the nearest root, if no pole comes before it.
    bool hasPole = false;

private:
    const std::function<double(double)>& f;
    Point last;

    /// Advances the scan to x, and returns whether f changed sign on the way.
    bool moveTo(double x) {
        const Point next{x, f(x)};
        if (next.y == 0 || !std::isfinite(next.y))
            return false;
        const Point from = std::exchange(last, next);
        if (!oppositeSigns(from.y, next.y))
            return false;
        hasPole = isPole(f, {from, next});
        if (!hasPole && !pastRoot) {
            const double beyond = x + (x - from.x) / 4;
            const double simple = simplestBetween(std::min(x, beyond), std::max(x, beyond));
            pastRoot = oppositeSigns(f(simple), from.y) ? simple : x;
        }
        return true;
    }
};

} // namespace

std::optional<double> otherEndOfBracket(const std::function<double(double)>& f, Point start) {
    // Long strides give round ends, which suit a hand calculation.
    const auto change = findSignChange(f, start, {.firstReach = 0.5, .growth = 2});
    const std::optional<double> round = change ? std::optional(change->second.x) : std::nullopt;
    const double reach = round ? *round - start.x : 100 * std::max(1.0, std::abs(start.x));
    const BracketScan ahead(f, start, reach);
    if (round && !ahead.hasPole)
        return round;
    const BracketScan behind(f, start, -reach);
    if (ahead.pastRoot && behind.pastRoot)
        return std::abs(*ahead.pastRoot - start.x) <= std::abs(*behind.pastRoot - start.x) ? ahead.pastRoot
                                                                                           : behind.pastRoot;
    if (ahead.pastRoot || behind.pastRoot)
        return ahead.pastRoot ? ahead.pastRoot : behind.pastRoot;
    return round;
}

} // namespace rootlens

#pragma once

#include "core/formulas/functions.h"

#include <cmath>

namespace rootlens {

/// Lower and upper bounds on an exact value. Both are NaN if the value is undefined.
struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool isDefined() const { return !std::isnan(low) && !std::isnan(high); }
    [[nodiscard]] bool isBounded() const { return std::isfinite(low) && std::isfinite(high); }
    [[nodiscard]] bool holds(double value) const { return low <= value && value <= high; }
    [[nodiscard]] double width() const { return high - low; }
    bool operator==(const Interval&) const = default;
};

/// The interval between the two doubles next to x, which contains every real number that rounds to x.
Interval neighbourhood(double x);

Interval operator-(Interval a);
Interval operator+(Interval a, Interval b);
Interval operator-(Interval a, Interval b);
Interval operator*(Interval a, Interval b);
Interval operator/(Interval a, Interval b);

/// Bounds a function over narrow intervals, ignoring any part that lies outside its domain.
Interval enclose(const Function& function, const std::array<Interval, 3>& arguments);

} // namespace rootlens

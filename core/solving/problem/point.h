#pragma once

namespace rootlens {

/// The records of a run are written over any real type. Each has a plain name for doubles.
template <typename Real>
struct PointOf {
    Real x{};
    Real y{};

    bool operator==(const PointOf&) const = default;
};
using Point = PointOf<double>;

} // namespace rootlens

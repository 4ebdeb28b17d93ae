#pragma once

namespace rootlens {

/// A point in any real type. Each record template of a run, `XOf<Real>`, has an alias `X` for doubles.
template <typename Real>
struct PointOf {
    Real x{};
    Real y{};

    bool operator==(const PointOf&) const = default;
};
using Point = PointOf<double>;

} // namespace rootlens

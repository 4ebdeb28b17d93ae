#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

struct SampledCurve {
    std::vector<Path> lines;
    /// Outlines of the regions where the curve oscillates too fast to draw as a line.
    std::vector<Path> bands;
};

/// A cached sampling of a curve, which a plot with the same view and size can reuse.
struct CurveMemo {
    Mapping map;
    SampledCurve curve;

    /// The curve moved into the frame of `other`, or nothing if that has another view or size.
    [[nodiscard]] std::optional<SampledCurve> movedTo(const Mapping& other) const;
};

struct Sampling {
    bool continuous = false;
    double effort = 1; ///< Below 1 for a function that is slow to compute.
};

/// Samples the curve `pageY`, in page coordinates, between `from` and `to`, and clips it to the frame.
SampledCurve sampleCurve(const std::function<double(double)>& pageY, double from, double to, const Box& frame,
                         const Sampling& how);

} // namespace rootlens

#pragma once

#include "core/presentation/drawing/figure.h"

namespace rootlens {

struct SampledCurve {
    std::vector<Path> lines;
    std::vector<Path> bands; ///< Outlines of the stretches that swing too fast to draw as a line.
};

/// A curve as it was sampled for one plot, which another with the same view and size may take over.
struct CurveMemo {
    Mapping map;
    SampledCurve curve;
};

struct Sampling {
    bool continuous = false;
    double effort = 1; ///< Below 1 for a function that is slow to compute.
};

/// Samples a curve that is given on the page, y for x, between two x's, and clips it to the frame.
SampledCurve sampleCurve(const std::function<double(double)>& pageY, double from, double to, const Box& frame,
                         const Sampling& how);

} // namespace rootlens

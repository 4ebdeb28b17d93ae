#pragma once

#include "core/presentation/drawing/curve_sampler.h"
#include "core/solving/problem/trace.h"

namespace rootlens {

/// A place in the playback.
struct PlaybackPosition {
    static constexpr int wholeStep = 1000;
    int step = 0;
    int beats = wholeStep;  ///< How many of the step's beats are shown.
    bool concealed = false; ///< Nothing that gives the new estimate away is shown.
    bool operator==(const PlaybackPosition&) const = default;
};

/// The beats of a step that are shown at a moment.
std::vector<Stage> shownStages(const Trace& trace, const PlaybackPosition& position);

/// What a viewer tries in place of the method's own fit. With an N alone, b is the best for that N.
struct FitTrial {
    std::optional<double> zero{};
    std::optional<double> power{};
    std::optional<View> heldChart{}; ///< The chart of S keeps this view while b is dragged in it.
    bool operator==(const FitTrial&) const = default;
};

struct StepStyle {
    std::optional<View> view{}; ///< Framed on the step if left out.
    bool wholeRun = false;      ///< Earlier steps stay, faded.
    bool insets = true;
    double scale = 1;
    std::optional<double> guess{}; ///< A student's prediction.
    /// While the camera moves, the insets keep the places that they have in this figure.
    const Figure* insetsLike = nullptr;
    std::optional<CurveMemo>* memo = nullptr; ///< Shared by plots of one function.
    std::optional<FitTrial> leastSquares{};   ///< A step that fits a curve is shown as its least squares.
    bool suspense = false;                    ///< The root is not marked before the run has reached it.
    bool framesEach = false; ///< In a comparison, a step that `view` does not suit gets a view of its own.
    bool namesAxis = true;   ///< An unknown other than x is named at the end of its scale.
};

/// The plot of one step, followed by its insets.
std::vector<Panel> stepPanels(const Trace& trace, const PlaybackPosition& position, const StepStyle& style,
                              const Box& box, const TextMetrics& metrics);

/// The values of x and f(x) under a pointer, to lay over a plot.
Panel readoutPanel(const Trace& trace, const Mapping& map, Point pointer, const TextMetrics& metrics);

} // namespace rootlens

#pragma once

#include "core/presentation/drawing/plot.h"
#include "core/presentation/figures/step_figure.h"

// The choice of the one inset that the plot of a step may have.
namespace rootlens {

struct Inset {
    Panel::Kind kind;
    View view;
    Box card;
    std::string title; ///< Markup.
    Point source{};    ///< For a magnifier, the place on the page that it shows.
};

struct InsetRequest {
    const Trace& trace;
    const PlaybackPosition& position;
    const std::vector<Stage>& stages;
    const Figure* settled; ///< During an animation, the figure at its end, whose inset is kept in place.
};

/// The samples of step k that lie too close to another sample on the page.
std::vector<Point> crowdedSamples(const Trace& trace, int k, const Mapping& map, double scale);

/// The most useful inset that fits in an empty part of the plot: a magnifier for crowded samples, or else f
/// at the doubles around the root, or else an overview of the run.
std::optional<Inset> chooseInset(const Plot& plot, const InsetRequest& request, const TextMetrics& metrics);

/// The outline, in an overview, of the view that the main plot shows.
Path outlineIn(const Mapping& overview, const View& seen);

} // namespace rootlens

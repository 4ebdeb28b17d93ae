#pragma once

#include "core/analysis/comparison.h"
#include "core/analysis/sweep.h"
#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// The basins of attraction of one method: the outcome of every starting point across a range.
struct BasinStrip {
    std::string title;
    std::vector<StartResult> results;
    /// The basins of all the strips together, so that a root has the same colour in each strip.
    std::shared_ptr<const std::vector<Basin>> basins{};
    std::vector<std::size_t> colours{}; ///< The colour index of each basin; if empty, the basin's own index.
    std::vector<Interval> roots{};      ///< Every root in view, in order, if the roots have been proved.
};

/// A range of starting points that includes the run's start and its root, with a margin.
SweepRange startsAround(const Trace& trace, std::size_t count);

/// Computes one strip for each compared run. The result is empty if the work is cancelled.
std::vector<BasinStrip> sweepStrips(const std::vector<ComparedRun>& comparedRuns, const SweepRange& range,
                                    const std::stop_token& cancel = {});

/// Computes the strips, and calls `progress` on the caller's thread with the fraction that is done.
std::vector<BasinStrip> sweepStrips(const std::vector<ComparedRun>& comparedRuns, const SweepRange& range,
                                    const std::stop_token& cancel,
                                    const std::function<void(double)>& progress);

/// Colours each root by its index in `seen`, to which new roots are appended. A root therefore keeps its
/// colour whichever other roots are in view.
void colourRoots(std::vector<BasinStrip>& strips, std::vector<Interval>& seen);
/// The initial `seen` for colourRoots(), which gives the run's own root the first colour.
std::vector<Interval> firstRootSeen(const Run& run);

/// The strips stacked in a box that spans the x range of `view`. Each root has a colour, failures are grey,
/// and starts that take more steps are fainter. With `titled`, each strip has its method's name above it.
std::vector<Panel> stripPanels(const std::vector<BasinStrip>& strips, const View& view, const Box& box,
                               const TextMetrics& metrics, bool titled);

/// A scale of starting points, for strips that do not lie under the axis of a single plot.
Panel stripScalePanel(const View& view, const Box& box, const TextMetrics& metrics);

/// The curve with the strips under it, as a figure of its own.
std::vector<Panel> startsPanels(const Trace& trace, const std::vector<BasinStrip>& strips, const Box& box,
                                const TextMetrics& metrics);

/// Like startsPanels(), in a view that the user has chosen.
std::vector<Panel> startsPanelsIn(const View& view, const Trace& trace, const std::vector<BasinStrip>& strips,
                                  const Box& box, const TextMetrics& metrics);

/// The indices in `strip.roots` of the proved roots that no starting point reaches.
std::vector<std::size_t> unreachedRoots(const BasinStrip& strip);

/// Describes the outcome of the starting point nearest x, as markup.
std::string describeStart(const BasinStrip& strip, double x);

} // namespace rootlens

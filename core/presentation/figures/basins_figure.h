#pragma once

#include "core/analysis/comparison.h"
#include "core/analysis/sweep.h"
#include "core/presentation/drawing/figure.h"

namespace rootlens {

/// Where every start across a range ends, for one method.
struct BasinStrip {
    std::string title;
    std::vector<StartResult> results;
    /// Those of all the strips together, so that a root has one colour in each of them.
    std::shared_ptr<const std::vector<Basin>> basins{};
    std::vector<std::size_t>
        colours{};                 ///< For each of those, its turn among the colours; if empty, in order.
    std::vector<Interval> roots{}; ///< If they have been proved: every root in view, in order.
};

/// A range of starts that takes in the run's own, and its root, with room to spare.
SweepRange startsAround(const Trace& trace, std::size_t count);

/// One strip for each contender. It is empty if cancelled.
std::vector<BasinStrip> sweepStrips(const std::vector<ComparedRun>& comparedRuns, const SweepRange& range,
                                    const std::stop_token& cancel = {});

/// The same, telling `progress` the share that is done, on the caller's thread.
std::vector<BasinStrip> sweepStrips(const std::vector<ComparedRun>& comparedRuns, const SweepRange& range,
                                    const std::stop_token& cancel,
                                    const std::function<void(double)>& progress);

/// Gives each root the colour of its place in `seen`, which gains those that are new. A root then keeps its
/// colour whichever others are in view.
void colourRoots(std::vector<BasinStrip>& strips, std::vector<Interval>& seen);
/// What `seen` starts as, so that the run's own root has the first colour.
std::vector<Interval> firstRootSeen(const Run& run);

/// The strips stacked in a box whose sides show `view`'s. Roots have colours, failures are grey, and
/// more steps are paler. With `titled`, each has its method's name above it.
std::vector<Panel> stripPanels(const std::vector<BasinStrip>& strips, const View& view, const Box& box,
                               const TextMetrics& metrics, bool titled);

/// The curve with the strips under it, as a figure of its own.
std::vector<Panel> startsPanels(const Trace& trace, const std::vector<BasinStrip>& strips, const Box& box,
                                const TextMetrics& metrics);

/// The places of the proved roots that no start of the strip reaches.
std::vector<std::size_t> unreachedRoots(const BasinStrip& strip);

/// What the start nearest x comes to, in markup.
std::string describeStart(const BasinStrip& strip, double x);

} // namespace rootlens

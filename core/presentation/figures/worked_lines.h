#pragma once

#include "core/presentation/figures/step_figure.h"

namespace rootlens {

struct WorkedStyle {
    double largestType = 1;  ///< The type grows by up to this much where there is room.
    bool verdict = false;    ///< After the last step, say how the run ended.
    std::string notes{};     ///< Markup, set below.
    bool full = false;       ///< Every sum, where the method has a longer form.
    double smallestType = 0; ///< Rather than shrink past this, it shows less.
    bool suspense = false;   ///< Nothing is said of an ending, or of the number of steps, before it comes.
    std::optional<std::size_t> picked{}; ///< In a comparison, the method whose step is worked.
};

/// "Step 2 of 6".
std::string stepHeading(const PlaybackPosition& position, int steps);
/// In suspense, only "Step 2" until the last.
std::string stepHeading(const PlaybackPosition& position, int steps, bool hideOutcome);

/// All the beats of a step; or, while it is concealed, those that may be seen and then the formulas to work.
std::vector<Stage> workedStages(const Trace& trace, const PlaybackPosition& position, bool full);

/// The step's beats as titles, formulas and remarks, in type as large as fits.
Panel workedPanel(const Trace& trace, const PlaybackPosition& position, const WorkedStyle& style,
                  const Box& box, const TextMetrics& metrics);

/// The same as plain text, for screen readers.
std::string spokenStep(const Trace& trace, const PlaybackPosition& position);

} // namespace rootlens

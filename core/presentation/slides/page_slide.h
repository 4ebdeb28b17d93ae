#pragma once

#include "core/presentation/slides/figure_kind.h"

namespace rootlens {

struct PageStyle {
    StepStyle plot{};
    bool heading = true;
    bool worked = false;
    bool namesAxes = false;  ///< Even those that the page gives no name.
    double smallestType = 0; ///< Of the worked lines.
    bool notes = true;
    /// Which sheet of the notes: the first lies under the figure, and the rest are slides of their own. With
    /// none, all of them are on the one slide, however small.
    std::optional<std::size_t> sheet{};
};

/// The scene's kind of figure, or the steps if its study has no result.
const FigureKind& kindOnShow(const Scene& scene);
/// The run whose table is shown: the only one, or the one that is picked. Null if several stand side by side.
TracePointer pickedRun(const Page& page, const std::vector<ComparedRun>& comparedRuns);
/// The view that the camera takes when it follows.
View sceneView(const Scene& scene);

/// What the figure shows, in plain words, for someone who cannot see it.
std::string describeScene(const Scene& scene, bool hideOutcome);

/// The opening sentence, and then a sentence on each run.
std::string describeRuns(const Scene& scene, const std::string& opening, bool hideOutcome);

/// The figure alone, with the user's edits to it.
std::vector<Panel> scenePanels(const Scene& scene, const PageStyle& style, Box box,
                               const TextMetrics& metrics);
/// The worked lines, or the summary of a comparison.
WorkedStyle workedStyleOf(const Page& page, const PageStyle& style);

/// A whole slide: heading, figure, worked lines and notes.
Figure pageSlide(const Scene& scene, const PageStyle& style, double width, double height,
                 const TextMetrics& metrics);
/// How many slides the page's notes take, the first included.
std::size_t sheetCount(const Page& page, bool isText, double width, double height,
                       const TextMetrics& metrics);

} // namespace rootlens

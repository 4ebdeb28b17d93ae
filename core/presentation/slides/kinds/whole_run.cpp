#include "core/presentation/slides/page_slide.h"
#include "core/text/translate.h"

namespace rootlens {
namespace {

std::vector<Panel> buildWholeRun(const Scene& scene, const StepStyle& style, const Box& box,
                                 const TextMetrics& metrics) {
    StepStyle whole = style;
    whole.wholeRun = true;
    whole.leastSquares.reset();
    return plotPanels(scene.comparedRuns, scene.position, whole, box, metrics);
}

std::string describeWholeRun(const Scene& scene, bool hideOutcome) {
    const std::string heading = stepHeading(scene.position, longestRun(scene.comparedRuns), hideOutcome);
    return describeRuns(scene, tr("%1. The whole run so far, with the earlier steps drawn faintly.", heading),
                        hideOutcome);
}

} // namespace

FigureKind wholeRunKind() {
    return {
        .key = "run",
        .build = buildWholeRun,
        .describe = describeWholeRun,
        .frame = [](const Scene& scene) { return followingView(scene.comparedRuns, scene.position, true); },
        .menu = {trLater("&Whole run"), "wholeRun", {"W", "Ctrl+9"}},
        .tab = {trLater("Whole run"), 2, trLater("All the steps so far, in one picture.")},
        .exportName = trLater("Whole run in one figure"),
        .axisNames = FigureKind::AxisNames::OfCurve,
        .hasWorking = true,
        .opensAtEnd = true,
        .usesPageView = true,
    };
}

} // namespace rootlens
